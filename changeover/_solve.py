"""The public function `solve`."""

import threading
from collections.abc import Callable
from dataclasses import replace

from changeover._model.dispatching import order_of
from changeover._model.fixing import first_unless_given, fixed_jobs
from changeover._model.instance import Instance, check_instance
from changeover._model.options import values_of
from changeover._model.plan import GivenJobs
from changeover._solvers.core.options import SolveOptions
from changeover._solvers.core.registry import DEFAULT_METHOD
from changeover._solvers.core.result import Progress, Result
from changeover._solvers.core.running import run_method


def solve(
    instance: Instance,
    *,
    minimize: str | None = None,
    alpha: float | None = None,
    beta: float | None = None,
    method: str = DEFAULT_METHOD,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    gap: float = 0.0,
    iterations: int | None = None,
    proof_memory: int | None = None,
    first: GivenJobs | None = None,
    last: GivenJobs | None = None,
    start_from: GivenJobs | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Result:
    """Find the best schedule for a goal.

    Args:
        instance: The jobs.
        minimize: The goal. It is a sum of terms, such as "weighted_lateness + 10*total_setup", or
            several sums with the most important first, such as "weighted_lateness, total_setup".
            The terms are the figures of `Schedule`.
        alpha, beta: Without `minimize`, the goal is alpha × total completion time + beta × maximum
            earliness. Both default to 0.5, and one given alone sets the other to 1 minus it.
        method: A name from `methods()`. "auto" searches and proves side by side, "exact" gives
            nearly all of the time to the proof, and the others are the paper's methods and MIPs.
        time_limit: The seconds after which the best schedule so far is returned, not counting
            compilation. The default is 10 for "auto", and 600 for the other methods.
        seed: The seed of the methods that draw random numbers.
        threads: How many cores "auto", "exact" and the MIPs may use.
        gap: The proven gap at which those methods stop; 0.01 is 1%.
        iterations: For "auto" and "exact", a budget in place of the time limit. The same seed,
            threads and iterations then give the same result.
        proof_memory: How many MiB the proof of "auto" or "exact" may use; 2048 unless given.
        first, last: The ids of jobs that are fixed at the start or the end of a line, in their
            order. With several lines, give them by the line's name: {"L2": ["A", "B"]}.
        start_from: A plan as `evaluate` takes it, for "auto", "exact" or a MIP to improve on.
        on_progress: Called for each better schedule or bound, possibly from another thread.
        stop: Setting this event ends the solve, which then returns its best schedule so far.

    Raises:
        InputError: An argument is unfit, or the method cannot take it or this instance.
    """
    options = SolveOptions(**values_of(locals(), SolveOptions))
    check_instance(instance)
    settings = options.settings(len(instance), has_start=start_from is not None)
    settings = replace(
        settings, fixed=fixed_jobs(instance, first_unless_given(instance, first), last)
    )
    start = None if start_from is None else order_of(instance, start_from, "start_from")
    return run_method(instance, settings, start, on_progress, stop)
