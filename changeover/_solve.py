"""The library's front door."""

import threading
from collections.abc import Callable, Iterable

from changeover._model.instance import Instance, check_instance
from changeover._model.schedule import order_of
from changeover._solvers.options import check_settings
from changeover._solvers.registry import DEFAULT_METHOD
from changeover._solvers.result import Progress, Result
from changeover._solvers.running import run_method


def solve(
    instance: Instance,
    *,
    alpha: float | None = None,
    beta: float | None = None,
    method: str = DEFAULT_METHOD,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    gap: float = 0.0,
    iterations: int | None = None,
    start_from: Iterable[str | int] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Result:
    """Minimise alpha × total completion time + beta × maximum earliness.

    The weights default to 0.5 each, and one given alone sets the other to 1 minus it.
    `time_limit` is in seconds and starts after compilation. `gap` ends the solve once the proven
    gap is that small (0.01 is 1%). `iterations` in place of a time limit makes a run repeat
    exactly. `start_from` is a sequence of job ids to improve on.

    `on_progress` hears of each better schedule or bound, possibly from another thread. Setting
    `stop` ends the solve, which then returns its best schedule so far.
    """
    check_instance(instance)
    settings = check_settings(
        len(instance),
        method=method,
        alpha=alpha,
        beta=beta,
        time_limit=time_limit,
        seed=seed,
        threads=threads,
        gap=gap,
        iterations=iterations,
        has_start=start_from is not None,
    )
    start = None if start_from is None else order_of(instance, start_from, "start_from")
    return run_method(instance, settings, start, on_progress, stop)
