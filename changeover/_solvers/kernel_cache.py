"""Compiled kernels on disk. It is only a cache, so no fault in it may fail a run.

numba's own cache raises for a damaged file or a full disk, and can run damaged machine code.
"""

import hashlib
import os
import pickle
import sys
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
import platformdirs
from numba.core import caching, compiler, serialize

# These files are part of the machine code of kernels in any folder.
_SHARED_SOURCES = [
    Path(__file__).with_name(f"{name}.py") for name in ("jit", "problem", "randomness", "fast_max")
]
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class KernelCache(caching.NullCache):  # type: ignore[misc]
    """Each signature has a file of its own, which begins with the checksum of the rest."""

    def __init__(self, function: Any) -> None:
        self._name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
        self._folder = cache_folder(Path(function.__code__.co_filename).parent)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        target_context.refresh()
        with suppress(Exception):  # the kernel is then compiled, and saved again
            content = self._path(sig, target_context.codegen()).read_bytes()
            checksum, data = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
            if hashlib.sha256(data).digest() == checksum:
                return compiler.CompileResult._rebuild(target_context, *pickle.loads(data))
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        assert not cres.library.has_dynamic_globals, f"{self._name} holds an address"
        data, path = serialize.dumps(cres._reduce()), self._path(sig, cres.codegen)
        unfinished = path.with_suffix(f".{uuid.uuid4().hex}")
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            unfinished.write_bytes(hashlib.sha256(data).digest() + data)
            unfinished.replace(path)
        except OSError:
            with suppress(OSError):
                unfinished.unlink()

    def _path(self, signature: Any, codegen: Any) -> Path:
        versions = sys.version_info[:2], numba.__version__
        key = repr((signature, codegen.magic_tuple(), versions, numba.config.BOUNDSCHECK))
        return self._folder / f"{self._name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}.bin"


@cache
def cache_folder(package: Path) -> Path:
    """It is named after all of the package's source, as a kernel holds those that it calls."""
    digest = hashlib.sha256()
    for source in (*_SHARED_SOURCES, *sorted(package.glob("*.py"))):
        digest.update(source.read_bytes())
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("changeover")
    return Path(root, "kernels", f"{package.name}-{digest.hexdigest()[:16]}")
