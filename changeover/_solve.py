"""The library's front door."""

import threading
from collections.abc import Callable, Iterable
from types import ModuleType

import numpy as np

from changeover._instance import Instance, check_instance
from changeover._methods import DEFAULT_METHOD, METHODS
from changeover._result import Progress, Result
from changeover._schedule import order_of
from changeover._settings import check_settings
from changeover._simple_bound import simple_bound
from changeover._task import Task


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
    module = load_method(settings.method, on_progress)

    task = Task(instance, settings, start, on_progress, stop)
    task.raise_bound(simple_bound(task.problem))
    if start is not None:
        task.offer(start)
    if len(instance) == 1:
        task.offer(np.arange(1))
        task.prove_optimal()
    module.run(task)
    if task.best is None:
        task.note("The method was stopped before it had a schedule; this is the SPT order.")
        task.offer(np.argsort(instance.processing, kind="stable"))
    return task.result()


def load_method(name: str, on_progress: Callable[[Progress], None] | None = None) -> ModuleType:
    """Import a method and have its kernels ready, so that no compilation runs on the clock."""
    module = METHODS[name].load()
    if hasattr(module, "warm_up"):
        warm_up(module.warm_up, on_progress)
    return module


def warm_up(
    compile_kernels: Callable[[], None], on_progress: Callable[[Progress], None] | None
) -> None:
    from changeover._jit import announcing_compilation

    def announce() -> None:
        if on_progress is not None:
            on_progress(Progress("compiling"))

    with announcing_compilation(announce):
        compile_kernels()
