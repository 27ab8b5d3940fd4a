"""Instance files. Each format is one module; this one picks it by the file's name."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from changeover._errors import InputError
from changeover._formats import json_file, npz_file
from changeover._formats.files import naming_errors, read_bytes, replacing
from changeover._instance import Instance, check_instance

_WRITERS: dict[str, Callable[[Instance, BinaryIO], None]] = {
    ".json": json_file.write,
    ".json.gz": json_file.write_gzipped,
    ".npz": npz_file.write,
}


def read_instance(path: str | os.PathLike[str]) -> Instance:
    """Read a .json, .json.gz or .npz file. A file with another name is read as JSON.

    Raises InputError, naming the file and the place in it, if it cannot be read or used.
    """
    path = Path(path)
    with naming_errors(path), path.open("rb") as file:
        if path.suffix.lower() == ".npz":
            return npz_file.read(file)
        return json_file.parse(read_bytes(file))


def write_instance(instance: Instance, path: str | os.PathLike[str]) -> None:
    """Write a .json, .json.gz or .npz file. If that fails, an earlier file stays as it was."""
    check_instance(instance)
    path = Path(path)
    with naming_errors(path):
        for ending, write in _WRITERS.items():
            if path.name.lower().endswith(ending):
                with replacing(path) as file:
                    return write(instance, file)
        raise InputError(f"the name must end in one of {', '.join(_WRITERS)}")
