"""Instance files. Each format is one module, and `reading` tells which one a file is in."""

import os
import warnings
from collections.abc import Callable, Mapping
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from changeover._formats import json_file, npz_file
from changeover._formats.files import naming_errors, replacing
from changeover._formats.options import ReadOptions
from changeover._model.errors import InputError, InputWarning
from changeover._model.instance import Instance, check_instance

_WRITERS: dict[str, Callable[[Instance, BinaryIO], None]] = {
    ".json": json_file.write,
    ".json.gz": json_file.write_gzipped,
    ".npz": npz_file.write,
}


def read_instance(
    path: str | os.PathLike[str],
    *,
    setups: str | os.PathLike[str] | None = None,
    initial_state: str | None = None,
    default_setup: float | None = None,
    start: datetime | None = None,
    time_unit: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    setups_sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    due_format: str | None = None,
    due_time: str | None = None,
    rounding: str | None = None,
) -> Instance:
    """Read an instance file (JSON, NumPy, TSPLIB, wtsds) or a table of jobs (CSV, TSV, xlsx).

    A table of jobs goes with a table of changeovers: the file `setups`, or another sheet of its
    workbook. `initial_state` is what the line is set up for now, and `default_setup` fills in the
    pairs that are missing. `start` puts the plan on the calendar; times are in `time_unit`, which
    is minutes unless given. `columns` maps a role, such as "due", to its heading. The other
    options settle what a file leaves open, and an error names the one that is needed.

    Raises InputError, naming the file and the place in it, if it cannot be read or used. What was
    assumed or left out is told in an InputWarning.
    """
    from changeover._formats.reading import read_files

    options = ReadOptions(
        initial_state=initial_state,
        default_setup=default_setup,
        start=start,
        time_unit=time_unit,
        columns={} if columns is None else columns,
        sheet=sheet,
        setups_sheet=setups_sheet,
        encoding=encoding,
        decimal=decimal,
        due_format=due_format,
        due_time=due_time,
        rounding=rounding,
    )
    reading = read_files(Path(path), None if setups is None else Path(setups), options)
    for note in reading.notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    return reading.instance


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
