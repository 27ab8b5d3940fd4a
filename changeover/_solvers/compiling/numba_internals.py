"""All that we use of numba beyond its public interface.

Any release of numba may change these parts. So a failure here only means that kernels are not
cached or are slower, and never fails a solve.
"""

import pickle
import sys
from contextlib import suppress
from typing import Any

import numba

from changeover._solvers.compiling.kernel_cache import KernelCache


def known_options(**options: bool) -> dict[str, bool]:
    """Keep the options that this numba has. They only save time, and most are undocumented."""
    with suppress(Exception):
        from numba.core.cpu import CPUTargetOptions

        return {name: value for name, value in options.items() if hasattr(CPUTargetOptions, name)}
    return {}


def attach_cache(dispatcher: Any) -> None:
    """Have numba look into our cache before it compiles this kernel, and save there afterwards."""
    with suppress(Exception):
        dispatcher._cache = _CacheAdapter(dispatcher._cache, KernelCache(dispatcher.py_func))


class _CacheAdapter:
    """Takes over two methods of the empty cache that numba gives to every function."""

    def __init__(self, empty_cache: Any, cache: KernelCache) -> None:
        self._empty_cache, self._cache = empty_cache, cache

    def __getattr__(self, name: str) -> Any:
        return getattr(self._empty_cache, name)

    def load_overload(self, *arguments: Any, **_: Any) -> Any:
        """If this returns None, numba compiles the kernel and calls `save_overload`."""
        with suppress(Exception):
            from numba.core.compiler import CompileResult

            signature, context = arguments
            context.refresh()
            if data := self._cache.load(_key(signature, context.codegen())):
                return CompileResult._rebuild(context, *pickle.loads(data))
        return None

    def save_overload(self, *arguments: Any, **_: Any) -> None:
        with suppress(Exception):
            from numba.core.serialize import dumps

            signature, result = arguments
            # Machine code that holds an address is valid only in this process.
            if not result.library.has_dynamic_globals:
                self._cache.save(_key(signature, result.codegen), dumps(result._reduce()))
        self._cache.unlock()


def _key(signature: Any, generator: Any) -> str:
    """What decides the machine code, apart from our source."""
    versions = sys.version_info[:2], numba.__version__
    return repr((signature, generator.magic_tuple(), versions, numba.config.BOUNDSCHECK))
