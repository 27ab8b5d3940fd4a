"""How kernels are compiled and cached."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from changeover._solvers.kernel_cache import KernelCache
from changeover._solvers.kernel_compiler import InnerCompiler, KernelCompiler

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
    kernel: Any = _compiled(function, pipeline_class=KernelCompiler)
    kernel._cache = KernelCache(function)
    return cast(Function, kernel)


def inline_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but the body is inlined into its callers. Python cannot call it."""
    return _compiled(
        function, forceinline=True, no_cpython_wrapper=True, pipeline_class=InnerCompiler
    )


def inner_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but Python cannot call it, which makes it quicker to compile."""
    return _compiled(function, no_cpython_wrapper=True, pipeline_class=InnerCompiler)


def _compiled(function: Function, **options: Any) -> Function:
    kernel = numba.njit(
        nogil=True, _nrt=False, error_model="numpy", no_cfunc_wrapper=True, **options
    )(function)
    return cast(Function, _without_literal_types(kernel))


def _without_literal_types(kernel: Any) -> Any:
    """numba would compile a kernel anew for each constant that another kernel passes to it."""
    if template_for := getattr(kernel, "get_call_template", None):
        kernel.get_call_template = lambda arguments, keywords: template_for(
            tuple(map(numba.types.unliteral, arguments)), keywords
        )
    return kernel
