"""The public functions that read and write instances."""

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from changeover._formats import json_file, npz_file
from changeover._formats.files import naming_errors, replacing
from changeover._formats.options import ForLines, ReadOptions
from changeover._formats.reading import read_files
from changeover._model.errors import InputError, InputWarning
from changeover._model.instance import Instance, check_instance
from changeover._model.options import values_of

_WRITERS: dict[str, Callable[[Instance, BinaryIO], None]] = {
    ".json": json_file.write,
    ".json.gz": json_file.write_gzipped,
    ".npz": npz_file.write,
}


def read_instance(
    path: str | os.PathLike[str],
    *,
    setups: str | os.PathLike[str] | None = None,
    rates: str | os.PathLike[str] | None = None,
    initial_state: ForLines | None = None,
    lines: Sequence[str] | int | None = None,
    shifts: ForLines | None = None,
    closed: ForLines | None = None,
    open: ForLines | None = None,
    crews: int | None = None,
    no_crew: Sequence[str] | None = None,
    tool_copies: Mapping[str, int] | None = None,
    cleaning: ForLines | None = None,
    can_pause: bool | None = None,
    default_setup: float | None = None,
    combine: str | None = None,
    start: datetime | None = None,
    time_unit: str | None = None,
    columns: Mapping[str, str] | None = None,
    status_words: Mapping[str, str] | None = None,
    sheet: str | None = None,
    setups_sheet: str | None = None,
    encoding: str | None = None,
    by_position: str | None = None,
    decimal: str | None = None,
    due_format: str | None = None,
    due_time: str | None = None,
    rounding: str | None = None,
) -> Instance:
    """Read an instance file (JSON, NumPy, or a researchers' format) or a table of jobs.

    What was assumed or left out is told in an InputWarning. The options from `columns` on settle
    what a file leaves open, and an error names the one that is needed.

    Args:
        path: The file. Its content decides how it is read.
        setups: The file of changeovers that goes with a table of jobs, unless they are on another
            sheet of its workbook.
        rates: The file of units an hour by product, for a table of jobs that has quantities.
        initial_state: The family or job that the lines are set up for now. This, `shifts`,
            `closed`, `open` and `cleaning` can also be by the line's name, as in {"L2": "Grey"}.
        lines: A number of like lines, their names, or which of the files' lines to plan.
        shifts: The open hours, such as ["Mon-Fri 06:00-22:00"]. They need `start`.
        closed: Holidays and maintenance, such as ["2027-03-19", "2027-03-22T06:00/09:30"].
        open: Extra shifts, in the same form.
        crews: How many changeovers can be under way at once.
        no_crew: The lines that change over by themselves.
        tool_copies: How many there are of each tool, such as {"M1": 2}. The default is 1.
        cleaning: A rule like "60min every 16h", "60min every 16h, 5h since" or "none".
        can_pause: False if each job has to fit into one open period, unless its cell says not.
        default_setup: The changeover for each pair that the table lacks.
        combine: "sum" or "max", for changeovers by several attributes.
        start: When the plan begins. It is needed where due dates are calendar dates.
        time_unit: "seconds", "minutes", "hours" or "days". The default is minutes.
        columns: The heading of each role, such as {"due": "Ship by"}.
        status_words: What words in the status column mean, such as {"On hold": "waiting"}.
        sheet, setups_sheet: The names of the sheets with the jobs and with the changeovers.
        encoding: The code page of text that is not Unicode, such as "cp1254".
        by_position: "job" or "family", to match a square of changeovers that has no labels.
        decimal: "point" or "comma", for numbers like 1,250.
        due_format: "day-first", "month-first", "serial", "time-of-day" or "number".
        due_time: The hour of due dates that have none, from "00:00" to "24:00".
        rounding: "nearest", "down", "up" or "none", for TSPLIB distances.

    Raises:
        InputError: A file cannot be read or used. The message names it and the place in it.
    """
    columns, status_words = ({} if x is None else x for x in (columns, status_words))
    options = ReadOptions(**values_of(locals(), ReadOptions))
    setups_file, rates_file = (None if x is None else Path(x) for x in (setups, rates))
    reading = read_files(Path(path), setups_file, options, rates_file)
    for note in reading.notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    return reading.instance


def write_instance(instance: Instance, path: str | os.PathLike[str]) -> None:
    """Write an instance to a file. If that fails, an earlier file of that name stays as it was.

    Args:
        instance: What to write.
        path: Where to write it. The ending chooses the format: .json, .json.gz or .npz.

    Raises:
        InputError: The ending is none of these, or the file cannot be written.
    """
    check_instance(instance)
    path = Path(path)
    with naming_errors(path):
        for ending, write in _WRITERS.items():
            if path.name.lower().endswith(ending):
                with replacing(path) as file:
                    return write(instance, file)
        raise InputError(f"the name must end in one of {', '.join(_WRITERS)}")
