"""The arguments of `Client.replan` as the fields and files of a request."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from changeover._formats.files import naming_errors, read_bytes, shown_name
from changeover._formats.options import ReadOptions
from changeover._formats.packed import pack
from changeover._formats.reading import Upload
from changeover._model.instance import Instance
from changeover._model.options import options_of
from changeover._replanning.news import READING_NAMES
from changeover._solvers.core.options import SolveOptions

File = str | os.PathLike[str] | Instance | Upload


def part_for(file: File) -> tuple[str, bytes]:
    """A file's name and content."""
    if isinstance(file, Instance):
        return "instance.npz", pack(file, with_provenance=True)
    if isinstance(file, Upload):
        return file.name, file.data
    path = Path(file)
    with naming_errors(path), path.open("rb") as opened:
        return shown_name(path.name), bytes(read_bytes(opened))


def option_texts(options: Mapping[str, Any]) -> dict[str, Any]:
    """Options of `read_instance` and `solve` as they would be typed."""
    if unknown := options.keys() - {*READING_NAMES, *options_of(SolveOptions)}:
        raise TypeError(f"replan() got an unexpected keyword argument {min(unknown)!r}")
    texts = {name: value for name, value in options.items() if value is not None}
    ReadOptions(**{name: texts[name] for name in READING_NAMES if name in texts})
    for name, value in texts.items():
        if isinstance(value, Mapping):
            lists = ((key, [x] if isinstance(x, str | int) else x) for key, x in value.items())
            texts[name] = [f"{key}={text}" for key, some in lists for text in some]
        elif name == "lines" and isinstance(value, list | tuple):
            texts[name] = ",".join(value) + ","
    return texts
