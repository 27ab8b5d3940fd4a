"""Compiled kernels on disk.

numba's own cache raises for a damaged file or a full disk, can run damaged machine code, and goes
stale when a kernel or a constant in another file changes.
"""

import hashlib
import os
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from changeover._solvers.compiling.sources import digest_with_imports

_CHECKSUM_BYTES = hashlib.sha256().digest_size
# A process that holds a lock for longer than this is taken to be frozen.
_LONGEST_WAIT_SECONDS = 60
# For each `compiling` block that is open: what to call on a miss, and the locks to release.
_BLOCKS: ContextVar[tuple[tuple[Callable[[], None], ExitStack], ...]]
_BLOCKS = ContextVar("compiling", default=())


@contextmanager
def compiling(announce: Callable[[], None]) -> Iterator[None]:
    """Compile kernels in this block, so that processes wait for each other and share the work.

    `announce` is called once if a kernel is not in the cache. However the block ends, it leaves no
    kernel locked.
    """
    with ExitStack() as locks:
        locks.callback(_BLOCKS.reset, _BLOCKS.set((*_BLOCKS.get(), (cache(announce), locks))))
        yield


class KernelCache:
    """The files of one kernel. Each begins with the checksum of the rest."""

    def __init__(self, function: Any) -> None:
        self._name, self._lock = function.__name__, ExitStack()
        source = Path(function.__code__.co_filename)
        root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("changeover")
        self._folder = Path(root, "kernels", f"{source.stem}-{digest_with_imports(source)}")

    def load(self, key: str) -> bytes | None:
        """Return the saved kernel. If there is none, others wait for it until `unlock`."""
        path, blocks = self._path(key), _BLOCKS.get()
        data = _intact_content(path)
        if data is None and blocks:
            for announce, _ in blocks:
                announce()
            _, locks = blocks[-1]
            self._lock = locks.enter_context(ExitStack())
            _wait_for_lock(path.with_suffix(".lock"), self._lock)
            data = _intact_content(path)
            if data is not None:
                self.unlock()
        return data

    def save(self, key: str, data: bytes) -> None:
        path = self._path(key)
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(f".{uuid.uuid4().hex}")
        try:
            unfinished.write_bytes(hashlib.sha256(data).digest() + data)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)

    def unlock(self) -> None:
        self._lock.close()

    def _path(self, key: str) -> Path:
        return self._folder / f"{self._name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}.bin"


def _intact_content(path: Path) -> bytes | None:
    with suppress(OSError):
        content = path.read_bytes()
        checksum, data = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(data).digest() == checksum:
            return data
    return None


def _wait_for_lock(path: Path, held: ExitStack) -> None:
    """Lock the file until `held` closes. Go on without the lock if that fails or takes too long."""
    deadline = time.monotonic() + _LONGEST_WAIT_SECONDS
    with suppress(OSError, ImportError):
        import fcntl

        path.parent.mkdir(parents=True, exist_ok=True)
        file = held.enter_context(path.open("a"))
        while time.monotonic() < deadline:
            with suppress(BlockingIOError):
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                return
            time.sleep(0.02)
