"""The source that a kernel's machine code depends on.

numba compiles in the kernels that it calls, the constants that it reads and the order of its
tuples' fields. Those can stand in any of our modules that its own imports, directly or not.
"""

import hashlib
import re
from functools import cache
from pathlib import Path

_ROOT = Path(__file__).parents[3]
# Parsing all of these files would slow down every solve, so a pattern finds their imports.
_IMPORT = re.compile(rb"^(?:from|import) (changeover[\w.]*)(?: import (\([^)]*\)|.*))?", re.M)


@cache
def digest_with_imports(source: Path) -> str:
    """A name that changes with this file, and with each of our modules that it imports."""
    found, waiting = {source}, [source]
    while waiting:
        new = _read(waiting.pop())[1] - found
        found |= new
        waiting += new
    return hashlib.sha256(b"".join(sorted(_read(path)[0] for path in found))).hexdigest()[:16]


@cache
def _read(source: Path) -> tuple[bytes, set[Path]]:
    """The file's checksum, and the files that it imports."""
    text, candidates = source.read_bytes(), set()
    for module, names in _IMPORT.findall(text):
        path = _ROOT.joinpath(*module.decode().split("."))
        candidates.add(path.with_suffix(".py"))
        if path.is_dir():
            modules = ["__init__", *re.findall(r"\w+", names.decode())]
            candidates.update(path / f"{name}.py" for name in modules)
    return hashlib.sha256(text).digest(), {path for path in candidates if path.is_file()}
