"""A production line, its fields, and the checks on the lines of an instance."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields
from typing import Any, Literal, NamedTuple

import numpy as np

from changeover._model import checks
from changeover._model.checks import Times, listed, read_only, shown
from changeover._model.cleaning import CLEANING_KEYS, checked_cleaning
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.limits import MAX_JOBS, MAX_LINES
from changeover._model.periods import checked_periods
from changeover._model.shifts import checked_shifts

DEFAULT_LINE = "L1"
TIME_SCHEMA = {"type": "number", "minimum": 0}


class JobNames(NamedTuple):
    ids: Sequence[str]
    family_names: Sequence[str] | None


@dataclass(frozen=True)
class LineField:
    """What a line takes from the instance unless it has its own. Files and the hash follow it.

    Attributes:
        shape: A time for each job, the table of setups, or a setting that JSON can hold.
        checked: Takes a caller's value or None, its place for messages, and the jobs' names.
        schema: Its JSON schema, where a line in an instance file has it.
        feature: What an instance uses once any line has a setting that is neither empty nor true.
    """

    shape: Literal["by job", "table", "setting"]
    checked: Callable[[Any, str, JobNames], Any]
    schema: dict[str, Any] | None = None
    feature: Feature | None = None

    def is_given(self, value: Any) -> bool:
        if isinstance(value, bool):
            return not value
        return bool(np.any(value) if self.shape == "by job" else len(value))


def _line_field(*arguments: Any) -> Any:
    return field(default=None, metadata={LineField: LineField(*arguments)})


def _checked_processing(value: Any, place: str, jobs: JobNames) -> Times:
    return read_only(checks.times(value, place, jobs.ids, may_bar=place != "processing"))


def _checked_setup(value: Any, place: str, jobs: JobNames) -> Times:
    table = checks.setup_table(value, place, jobs.family_names or jobs.ids)
    if jobs.family_names is None:
        np.fill_diagonal(table, 0)
    return read_only(table)


def _checked_initial_setup(value: Any, place: str, jobs: JobNames) -> Times:
    value = np.zeros(len(jobs.ids)) if value is None else value
    return read_only(checks.times(value, place, jobs.ids, may_bar=True))


def list_schema(items: dict[str, Any], **more: object) -> dict[str, Any]:
    return {"type": "array", "items": items, **more}


def _periods_field(description: str, feature: Feature) -> Any:
    return _line_field(
        "setting",
        lambda value, place, _: checked_periods(() if value is None else value, place),
        list_schema(list_schema(TIME_SCHEMA, minItems=2, maxItems=2), description=description),
        feature,
    )


@dataclass(frozen=True, eq=False, repr=False)
class Line:
    """One of an instance's lines. What it is not given, it takes from the instance.

    In `Instance.lines` every field is filled in, and infinity stands in place of None.

    Args:
        name: Its name in plans and exports.
        processing: The time that each job takes here, or None for a job that cannot run here.
        setup, initial_setup, closed, shifts, open, needs_crew, cleaning: As in `Instance`. An
            empty list or mapping is a line's own.
    """

    name: str
    _: KW_ONLY
    processing: Any = _line_field("by job", _checked_processing)
    setup: Any = _line_field(
        "table",
        _checked_setup,
        list_schema(
            list_schema({"anyOf": [TIME_SCHEMA, {"type": "null"}]}),
            description="`setup[i][j]` is the changeover when job (or family) j follows i. "
            "null forbids it.",
        ),
    )
    initial_setup: Any = _line_field(
        "by job",
        _checked_initial_setup,
        {
            "anyOf": [list_schema(TIME_SCHEMA), TIME_SCHEMA],
            "description": "Before each job if it comes first; 0 unless given.",
        },
    )
    closed: Any = _periods_field("Work pauses in each [from, to].", Feature.CLOSED_HOURS)
    shifts: Any = _line_field(
        "setting",
        lambda value, place, _: checked_shifts(() if value is None else value, place),
        list_schema(
            {"type": "string", "examples": ["Mon-Fri 06:00-22:00"]},
            description="The open hours of each week. They need a `calendar`.",
        ),
        Feature.CLOSED_HOURS,
    )
    open: Any = _periods_field(
        "Each [from, to] is an extra shift, unless it is `closed`.", Feature.EXTRA_SHIFTS
    )
    needs_crew: Any = _line_field(
        "setting",
        lambda value, place, _: value is None or checks.flag(value, place),
        {"type": "boolean", "description": "False for a line that changes over by itself."},
        Feature.CREWLESS_LINES,
    )
    cleaning: Any = _line_field(
        "setting",
        lambda value, place, _: checked_cleaning(value, place),
        {
            "type": "object",
            "properties": {x: TIME_SCHEMA | {"description": y} for x, y in CLEANING_KEYS.items()},
            "description": "It needs `every` and `takes`. An empty one means no cleaning.",
        },
        Feature.CLEANING,
    )

    def __repr__(self) -> str:
        return f"<Line {self.name!r}>"


LINE_FIELDS: dict[str, LineField] = {x.name: x.metadata[LineField] for x in fields(Line)[1:]}


def line_fields(shape: str) -> dict[str, LineField]:
    return {name: each for name, each in LINE_FIELDS.items() if each.shape == shape}


def checked_lines(lines: Any, shared: Mapping[str, Any], jobs: JobNames) -> tuple[Line, ...]:
    """Fill each line in from `shared`. Lines that are given the same object share one array."""
    lines = [Line(DEFAULT_LINE)] if lines is None else lines
    check_line_count(checks.length(lines, "lines"))
    for index, line in enumerate(lines):
        if not isinstance(line, Line):
            raise InputError(f"lines[{index}]: expected a changeover.Line", field="lines")
    names = checks.distinct_labels((line.name for line in lines), "lines")
    tables = {id(shared["setup"] if line.setup is None else line.setup) for line in lines}
    if len(tables) * len(jobs.family_names or jobs.ids) ** 2 > MAX_JOBS**2:
        reason = f"their tables are over the limit of {MAX_JOBS**2:,} setups in all"
        raise InputError(f"lines: {reason}", field="lines")
    known: dict[tuple[str, int], Any] = {}

    def value_of(index: int, key: str) -> Any:
        value, place = getattr(lines[index], key), f"lines[{index}].{key}"
        if value is None:
            value, place = shared[key], key
        if (key, id(value)) not in known:
            known[key, id(value)] = LINE_FIELDS[key].checked(value, place, jobs)
        return known[key, id(value)]

    return tuple(
        Line(name, **{key: value_of(index, key) for key in LINE_FIELDS})
        for index, name in enumerate(names)
    )


def check_line_count(count: int) -> None:
    if not 0 < count <= MAX_LINES:
        raise InputError(f"lines: there must be 1 to {MAX_LINES}, not {count:,}", field="lines")


def line_number(names: Sequence[str], name: Any, place: str) -> int:
    """Find a line by its name. Letter case counts only where it tells two lines apart."""
    name = name if name == "" else checks.label(name, place)
    found = [at for at, each in enumerate(names) if each == name]
    found = found or [at for at, each in enumerate(names) if each.casefold() == name.casefold()]
    if len(found) != 1:
        raise InputError(
            f"{place}: there is no line {shown(name)} among {listed(names, 12)}", field=place
        )
    return found[0]
