"""The library's front door for trade-offs."""

import threading
from collections.abc import Callable

from changeover._model.instance import Instance, check_instance
from changeover._solvers.frontier_search import check_frontier, find_frontier
from changeover._solvers.result import Frontier


def frontier(
    instance: Instance,
    *,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    on_progress: Callable[[Frontier], None] | None = None,
    stop: threading.Event | None = None,
) -> Frontier:
    """Find the trade-offs between total completion time and maximum earliness.

    `time_limit` is for the whole, 30 seconds unless given. `on_progress` gets the frontier so far
    after each step. Setting `stop` ends the search, which then returns what it has.
    """
    check_instance(instance)
    settings = check_frontier(len(instance), time_limit=time_limit, seed=seed, threads=threads)
    return find_frontier(instance, settings, on_progress, stop or threading.Event())
