"""The decorators that make a function a kernel, which numba compiles on first use.

Kernels run without reference counting, which would make them several times slower. So they must
not allocate arrays.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from changeover._solvers.compiling.numba_internals import attach_cache, known_options

Function = TypeVar("Function", bound=Callable[..., Any])

# Casts for use inside kernels. `as_int64` avoids compiling a kernel again for each integer width
# and each constant. `as_uint32` makes an index unsigned, which skips the check for negative ones.
as_int64 = cast(Callable[[Any], int], np.int64)
as_uint32 = cast(Callable[[Any], int], np.uint32)


def kernel(function: Function) -> Function:
    """Make a kernel that Python calls. Its machine code is kept on disk."""
    compiled = _compiled(function)
    attach_cache(compiled)
    return compiled


def inner_kernel(function: Function) -> Function:
    """Make a kernel that only kernels call. It compiles sooner, but Python must not call it."""
    return _compiled(function, no_cpython_wrapper=True)


def inline_kernel(function: Function) -> Function:
    """Make an inner kernel whose body becomes a part of its callers."""
    return _compiled(function, no_cpython_wrapper=True, forceinline=True)


def _compiled(function: Function, **hints: bool) -> Function:
    options = known_options(_nrt=False, no_cfunc_wrapper=True, **hints)
    return cast(Function, numba.njit(nogil=True, error_model="numpy", **options)(function))
