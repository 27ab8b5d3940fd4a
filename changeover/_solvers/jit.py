"""How kernels are compiled and cached."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event

from changeover._solvers.kernel_cache import KernelCache, cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

# Casts for use inside kernels. `as_int64` avoids compiling a kernel again for each integer width.
# `as_uint32` makes an index unsigned, which skips the check for negative indices.
as_int64 = cast(Callable[[Any], int], np.int64)
as_uint32 = cast(Callable[[Any], int], np.uint32)


def lean_kernel(function: Function) -> Function:
    """Compile a function with numba on first use, and cache the machine code on disk.

    The kernel runs without reference counting, so it must not allocate arrays. It may call only
    kernels of its own folder and the shared ones, because the cache is keyed on their source.
    """
    return _compiled(function)


def inline_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but the body is inlined into its callers. Python cannot call it."""
    return _compiled(function, forceinline=True, no_cpython_wrapper=True)


def inner_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but Python cannot call it, which makes it quicker to compile."""
    return _compiled(function, no_cpython_wrapper=True)


def _compiled(function: Function, **options: Any) -> Function:
    kernel = numba.njit(
        nogil=True, _nrt=False, error_model="numpy", no_cfunc_wrapper=True, **options
    )(function)
    kernel._cache = KernelCache(function)
    return cast(Function, _without_literal_types(kernel))


def _without_literal_types(kernel: Any) -> Any:
    """numba would compile a kernel anew for each constant that another kernel passes to it."""
    if template_for := getattr(kernel, "get_call_template", None):
        kernel.get_call_template = lambda arguments, keywords: template_for(
            tuple(map(numba.types.unliteral, arguments)), keywords
        )
    return kernel


def is_first_to_compile(package: Path) -> bool:
    """Return True for only the first caller among all processes that share this package's cache."""
    try:
        cache_folder(package).mkdir(parents=True, exist_ok=True)
        (cache_folder(package) / "claimed").touch(exist_ok=False)
    except OSError:
        return False
    return True


@contextmanager
def announcing_compilation(announce: Callable[[], None]) -> Iterator[None]:
    """Call `announce` once if a kernel has to be compiled, and not if all come from the cache."""
    announce_once = cache(announce)

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            announce_once()

        def on_end(self, _: object) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield
