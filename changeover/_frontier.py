"""The public function `frontier`."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

from changeover._model.fixing import first_unless_given, fixed_jobs
from changeover._model.instance import Instance, check_instance
from changeover._model.options import values_of
from changeover._model.plan import GivenJobs
from changeover._solvers.core.options import SolveOptions
from changeover._solvers.core.result import Frontier
from changeover._solvers.frontier.finding import find_frontier, frontier_settings


def frontier(
    instance: Instance,
    *,
    between: str | Sequence[str] | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    first: GivenJobs | None = None,
    last: GivenJobs | None = None,
    on_progress: Callable[[Frontier], None] | None = None,
    stop: threading.Event | None = None,
) -> Frontier:
    """Find the trade-offs between two terms: the schedules that no other beats in both.

    Args:
        instance: The jobs.
        between: The two terms, such as ("total_setup", "total_lateness"). The default is total
            completion time and maximum earliness.
        time_limit: The seconds for the whole frontier. The default is 30.
        seed, threads, first, last: As in `solve`.
        on_progress: Called with the frontier so far after each step.
        stop: Setting this event ends the search, which then returns what it has.

    Raises:
        InputError: An argument is unfit.
    """
    options = SolveOptions(**values_of(locals(), SolveOptions))
    check_instance(instance)
    settings = frontier_settings(options, len(instance), between)
    settings = replace(
        settings, fixed=fixed_jobs(instance, first_unless_given(instance, first), last)
    )
    return find_frontier(instance, settings, on_progress, stop or threading.Event())
