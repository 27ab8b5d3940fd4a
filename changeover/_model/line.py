"""A production line, and the checks on the lines of an instance."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from changeover._model import checks
from changeover._model.checks import Times, listed, read_only, shown
from changeover._model.errors import InputError
from changeover._model.hours import checked_periods
from changeover._model.limits import MAX_JOBS, MAX_LINES
from changeover._model.shifts import checked_shifts

DEFAULT_LINE = "L1"
# What a line takes from the instance unless it has its own.
LINE_FIELDS = ("processing", "setup", "initial_setup", "closed", "shifts")


@dataclass(frozen=True, eq=False, repr=False)
class Line:
    """One of an instance's lines. What it is not given, it takes from the instance.

    In `Instance.lines` every field is filled in, and infinity stands in place of None.

    Args:
        name: Its name in plans and exports.
        processing: The time that each job takes here, or None for a job that cannot run here.
        setup, initial_setup, closed, shifts: As in `Instance`. An empty list is a line's own.
    """

    name: str
    _: KW_ONLY
    processing: Any = None
    setup: Any = None
    initial_setup: Any = None
    closed: Any = None
    shifts: Any = None

    def __repr__(self) -> str:
        return f"<Line {self.name!r}>"


def checked_lines(
    lines: Any, shared: Line, ids: Sequence[str], family_names: Sequence[str] | None
) -> tuple[Line, ...]:
    """Fill each line in from `shared`. Lines that are given the same object share one array."""
    lines = [Line(DEFAULT_LINE)] if lines is None else lines
    check_line_count(checks.length(lines, "lines"))
    for index, line in enumerate(lines):
        if not isinstance(line, Line):
            raise InputError(f"lines[{index}]: expected a changeover.Line", field="lines")
    names = checks.distinct_labels((line.name for line in lines), "lines")
    tables = {id(shared.setup if line.setup is None else line.setup) for line in lines}
    if len(tables) * len(family_names or ids) ** 2 > MAX_JOBS**2:
        reason = f"their tables are over the limit of {MAX_JOBS**2:,} setups in all"
        raise InputError(f"lines: {reason}", field="lines")
    known: dict[tuple[str, int], Any] = {}

    def value_of(index: int, key: str) -> Any:
        value, field = getattr(lines[index], key), f"lines[{index}].{key}"
        if value is None:
            value, field = getattr(shared, key), key
        if (key, id(value)) not in known:
            known[key, id(value)] = _checked(key, value, field, ids, family_names)
        return known[key, id(value)]

    return tuple(
        Line(name, **{key: value_of(index, key) for key in LINE_FIELDS})
        for index, name in enumerate(names)
    )


def check_line_count(count: int) -> None:
    if not 0 < count <= MAX_LINES:
        raise InputError(f"lines: there must be 1 to {MAX_LINES}, not {count:,}", field="lines")


def _checked(
    key: str, value: Any, field: str, ids: Sequence[str], family_names: Sequence[str] | None
) -> Any:
    if key == "shifts":
        return checked_shifts(() if value is None else value, field)
    if key == "closed":
        return checked_periods(() if value is None else value, field)
    if key == "setup":
        table = checks.setup_table(value, field, family_names or ids)
        if family_names is None:
            np.fill_diagonal(table, 0)
        return read_only(table)
    if key == "initial_setup" and value is None:
        return read_only(np.zeros(len(ids)))
    return read_only(checks.times(value, field, ids, may_bar=field != "processing"))


def distinct(arrays: Sequence[Times]) -> tuple[list[Times], list[int]]:
    """The arrays that differ, and for each given one its place among them."""
    kept: list[Times] = []
    places = []
    for array in arrays:
        same = (at for at, x in enumerate(kept) if x is array or np.array_equal(x, array))
        places.append(next(same, len(kept)))
        kept += [array] * (places[-1] == len(kept))
    return kept, places


def line_number(names: Sequence[str], name: Any, field: str) -> int:
    """Letter case counts only where it tells two lines apart."""
    name = checks.label(name, field)
    found = [at for at, each in enumerate(names) if each == name]
    found = found or [at for at, each in enumerate(names) if each.casefold() == name.casefold()]
    if len(found) != 1:
        raise InputError(
            f"{field}: there is no line {shown(name)} among {listed(names, 12)}", field=field
        )
    return found[0]
