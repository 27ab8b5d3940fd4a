"""Getting a method ready to run."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import ModuleType

from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._solvers.compiling.kernel_cache import compiling
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.registry import find_method
from changeover._solvers.core.result import Progress


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pause the garbage collector, which would search numba's many objects again and again."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


@_collector_paused()
def load_method(
    name: str,
    on_progress: Callable[[Progress], None] | None = None,
    problem: tuple[Instance, SolveSettings] | None = None,
) -> ModuleType:
    """Import a method and compile its kernels, so that no compilation runs on the clock.

    `on_progress` is told if the kernels are not in the cache and have to be compiled. Without
    `problem`, it is the module for the paper's problem.
    """
    method = find_method(name)
    is_general = is_linked = False
    if problem is not None:
        instance, settings = problem
        method.check_goal(settings.goal)
        method.check_features(settings.features_on(instance))
        is_general = settings.needs_general_solver(instance)
        is_linked = data_of(instance).is_linked
    module = method.load(is_general=is_general, is_linked=is_linked)
    if hasattr(module, "warm_up"):
        _check_numba_compiles(name)

        def announce() -> None:
            if on_progress is not None:
                on_progress(Progress("compiling"))

        with compiling(announce):
            if is_general:
                module.warm_up(instance, settings)
            else:
                module.warm_up()
    return module


def _check_numba_compiles(method: str) -> None:
    """Refuse to run kernels as plain Python, where they cannot read their records."""
    import numba

    if numba.config.DISABLE_JIT:
        raise InputError(
            f"method: {method!r} needs numba's compiler, which NUMBA_DISABLE_JIT switches off; "
            "unset that variable, or use a dispatching rule such as 'edd'",
            field="method",
        )
