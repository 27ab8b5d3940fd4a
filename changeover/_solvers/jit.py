"""How kernels are compiled and cached."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])

# Casts for use inside kernels. `as_int64` avoids compiling a kernel again for each integer width.
# `as_uint32` makes an index unsigned, which skips the check for negative indices.
as_int64 = cast(Callable[[Any], int], np.int64)
as_uint32 = cast(Callable[[Any], int], np.uint32)

# These files are part of the machine code of kernels in any folder.
_SHARED_SOURCES = [
    Path(__file__).with_name(f"{name}.py") for name in ("jit", "problem", "randomness", "fast_max")
]


def lean_kernel(function: Function) -> Function:
    """Compile a function with numba on first use, and cache the machine code on disk.

    The kernel runs without reference counting, so it must not allocate arrays. It may call only
    kernels of its own folder and of `_SHARED_SOURCES`, because the cache is keyed on their source.
    """
    return _compiled(function)


def inline_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but the body is inlined into its callers. Python cannot call it."""
    return _compiled(function, forceinline=True, no_cpython_wrapper=True)


def inner_kernel(function: Function) -> Function:
    """Like `lean_kernel`, but Python cannot call it, which makes it quicker to compile."""
    return _compiled(function, no_cpython_wrapper=True)


def _compiled(function: Function, **options: Any) -> Function:
    folder = _cache_folder(Path(function.__code__.co_filename).parent)
    # numba reads this setting while it decorates; other users of numba keep their own.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder or ""
    try:
        decorate = numba.njit(
            cache=folder is not None,
            nogil=True,
            _nrt=False,
            error_model="numpy",
            no_cfunc_wrapper=True,
            **options,
        )
        return cast(Function, _without_literal_types(decorate(function)))
    finally:
        numba.config.CACHE_DIR = previous


def _without_literal_types(kernel: Any) -> Any:
    """numba would compile a kernel anew for each constant that another kernel passes to it."""
    if template_for := getattr(kernel, "get_call_template", None):
        kernel.get_call_template = lambda arguments, keywords: template_for(
            tuple(map(numba.types.unliteral, arguments)), keywords
        )
    return kernel


@cache
def _cache_folder(package: Path) -> str | None:
    """Return a folder named after a hash of the package's source, or None if it is not writable.

    numba checks only a kernel's own file, and would keep stale copies of the kernels that it calls.
    """
    digest = hashlib.sha256()
    for source in (*_SHARED_SOURCES, *sorted(package.glob("*.py"))):
        digest.update(source.read_bytes())
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("changeover")
    folder = Path(root, "kernels", f"{package.name}-{digest.hexdigest()[:16]}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return str(folder)


def is_first_to_compile(package: Path) -> bool:
    """Return True for only the first caller among all processes that share this package's cache."""
    folder = _cache_folder(package)
    try:
        if folder is not None:
            Path(folder, "claimed").touch(exist_ok=False)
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
