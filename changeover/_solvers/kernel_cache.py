"""Compiled kernels on disk. It is only a cache, so no fault in it may fail a run.

numba's own cache raises for a damaged file or a full disk, and can run damaged machine code.
"""

import hashlib
import os
import pickle
import sys
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import numba
import platformdirs
from numba.core import caching, compiler, serialize

# These files are part of the machine code of kernels in any folder.
_SHARED_SOURCES = [
    Path(__file__).with_name(f"{name}.py")
    for name in ("jit", "kernel_compiler", "kernel_lowering", "problem", "randomness", "fast_max")
]
_CHECKSUM_BYTES = hashlib.sha256().digest_size
# A process that holds a lock for longer than this is taken to be frozen.
_LONGEST_WAIT_SECONDS = 30
_ON_MISS: ContextVar[Callable[[], None]] = ContextVar("on_miss", default=lambda: None)


class KernelCache(caching.NullCache):  # type: ignore[misc]
    """Each signature has a file of its own, which begins with the checksum of the rest.

    While one process compiles a kernel, the others that need it wait and then load it.
    """

    def __init__(self, function: Any) -> None:
        self._name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
        self._folder = cache_folder(Path(function.__code__.co_filename).parent)
        self._lock = ExitStack()

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """If this returns None, numba compiles the kernel and calls `save_overload`."""
        target_context.refresh()
        path = self._path(sig, target_context.codegen())
        if (kernel := _loaded(path, target_context)) is None:
            _ON_MISS.get()()
            self._lock = _locked(path.with_suffix(".lock"))
            if (kernel := _loaded(path, target_context)) is not None:
                self._lock.close()
        return kernel

    def save_overload(self, sig: Any, cres: Any) -> None:
        assert not cres.library.has_dynamic_globals, f"{self._name} holds an address"
        data, path = serialize.dumps(cres._reduce()), self._path(sig, cres.codegen)
        unfinished = path.with_suffix(f".{uuid.uuid4().hex}")
        with self._lock, suppress(OSError):
            try:
                unfinished.write_bytes(hashlib.sha256(data).digest() + data)
                unfinished.replace(path)
            finally:
                unfinished.unlink(missing_ok=True)

    def _path(self, signature: Any, codegen: Any) -> Path:
        versions = sys.version_info[:2], numba.__version__
        key = repr((signature, codegen.magic_tuple(), versions, numba.config.BOUNDSCHECK))
        return self._folder / f"{self._name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}.bin"


@contextmanager
def announcing_compilation(announce: Callable[[], None]) -> Iterator[None]:
    """Call `announce` once if a kernel has to be compiled, and not if all come from the cache."""
    outer = _ON_MISS.get()

    @cache
    def announce_once() -> None:
        outer()
        announce()

    token = _ON_MISS.set(announce_once)
    try:
        yield
    finally:
        _ON_MISS.reset(token)


def _loaded(path: Path, target_context: Any) -> Any:
    with suppress(Exception):  # the kernel is then compiled, and saved again
        content = path.read_bytes()
        checksum, data = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(data).digest() == checksum:
            return compiler.CompileResult._rebuild(target_context, *pickle.loads(data))
    return None


def _locked(path: Path) -> ExitStack:
    """Wait for the file's lock, and go on without it where that fails or takes too long."""
    held, deadline = ExitStack(), time.monotonic() + _LONGEST_WAIT_SECONDS
    with suppress(OSError, ImportError):
        import fcntl

        path.parent.mkdir(parents=True, exist_ok=True)
        file = held.enter_context(path.open("a"))
        while time.monotonic() < deadline:
            with suppress(BlockingIOError):
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            time.sleep(0.02)
    return held


@cache
def cache_folder(package: Path) -> Path:
    """It is named after all of the package's source, as a kernel holds those that it calls."""
    digest = hashlib.sha256()
    for source in (*_SHARED_SOURCES, *sorted(package.glob("*.py"))):
        digest.update(source.read_bytes())
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("changeover")
    return Path(root, "kernels", f"{package.name}-{digest.hexdigest()[:16]}")
