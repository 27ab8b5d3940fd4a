"""What a user can say about their files, and how messages refer to it."""

import codecs
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, get_args

from changeover._model.calendar import SECONDS_PER_UNIT, Calendar
from changeover._model.checks import is_number, shown, storable_text
from changeover._model.errors import InputError
from changeover._model.job_fields import OPTIONAL_JOB_FIELDS
from changeover._model.limits import MAX_CREWS
from changeover._model.links import checked_copies
from changeover._model.options import checked_values, choice_fault, option, rare
from changeover._model.provenance import Status

# The role of a column is a job's key in files, but for these.
ROLE_OF_KEY = {"can_pause": "pause", "tools": "tool"}
_FIELD_ROLES = [
    ROLE_OF_KEY.get(x.name, x.name) for x in OPTIONAL_JOB_FIELDS.values() if x.is_public
]
LINK_ROLES = ("after", "step", "wait", "tool", "pause")
# These count only where the user names the column: "Weight" is usually in kilograms.
NAMED_ROLES = (*(role for role in _FIELD_ROLES if role not in LINK_ROLES), "line", *LINK_ROLES)
# These are sought only where the processing times need them.
TIME_ROLES = ("quantity", "rate", "unit")
# These say how far an order has got, and also count only where they are named.
PROGRESS_ROLES = ("status", "done")
JOB_ROLES = ("id", "processing", "due", "family", *NAMED_ROLES, *TIME_ROLES, *PROGRESS_ROLES)
LIST_ROLES = ("from", "to", "setup")
ROLES = (*JOB_ROLES, *LIST_ROLES, "attribute")
LINK_OPTIONS = ("crews", "no_crew", "tool_copies", "cleaning", "can_pause")
DECIMAL_MARKS = {"point": ".", "comma": ","}
DUE_FORMATS = ("day-first", "month-first", "serial", "time-of-day", "number")
ROUNDINGS = ("nearest", "down", "up", "none")
STATUSES: tuple[Status, ...] = get_args(Status)
# A later list of orders is read with these too.
_INHERITED = (
    *("time_unit", "default_setup", "decimal", "due_format", "due_time", "sheet", "encoding"),
    *("columns", "status_words", "combine", "can_pause"),
)
_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)")
_FROM_THE_FILE = "as the file shows"
_FOR_ONE_LINE = "With LINE= in front, it is for that line alone."

# One text or several, each for all lines or with LINE= in front; or those texts by line.
ForLines = Sequence[str] | Mapping[str, Sequence[str]]


def _columns_fault(columns: object) -> str | None:
    if not isinstance(columns, Mapping):
        return "expected a heading for each role, as a dict"
    for role, heading in columns.items():
        storable_text(heading, "columns")
        if fault := choice_fault(role, ROLES):
            return fault
    return None


def _status_words_fault(words: object) -> str | None:
    if not isinstance(words, Mapping):
        return "expected a status for each word, as a dict"
    for word in words:
        storable_text(word, "status_words")
    return next(filter(None, (choice_fault(status, STATUSES) for status in words.values())), None)


def _texts_fault(value: Any) -> str | None:
    entries = value.values() if isinstance(value, Mapping) else [value]
    for each in entries:
        texts = each if isinstance(each, list | tuple) else [each]
        if not all(isinstance(text, str) for text in texts):
            return f"{shown(each)} is not text"
    return None


def _lines_fault(lines: Any) -> str | None:
    return None if is_number(lines) else _texts_fault(lines)


def _names_fault(names: Any) -> str | None:
    return "expected a list of names" if isinstance(names, Mapping) else _texts_fault(names)


def _copies_fault(copies: object) -> str | None:
    try:
        checked_copies(copies, "copies")
    except InputError as error:
        return re.sub(r"^copies(: |\[(.*)\](?=: ))", r"\2", str(error))
    return None


_BY_LINE: dict[str, Any] = {"check": _texts_fault, "typed_as": list[str]}


def _encoding_fault(encoding: str) -> str | None:
    try:
        "a".encode(codecs.lookup(encoding).name)
    except (LookupError, ValueError):
        return f"{shown(encoding)} is not an encoding like cp1254"
    return None


def _hour_fault(text: str) -> str | None:
    is_valid = not text or _TIME_OF_DAY.fullmatch(text)
    return None if is_valid else f"{shown(text)} is not a time of day from 00:00 to 24:00"


@dataclass(frozen=True)
class ReadOptions:
    """The options for reading files. A value that is unfit raises InputError.

    Messages name an option as a keyword argument. A subclass overrides `hint` and `column_hint`
    to name it as a flag or as a field of a form.
    """

    start: datetime | None = option(
        "Plan starts",
        "When the plan begins. It is needed where due dates are calendar dates.",
        metavar="2027-03-15T06:00",
        typed_as=str | None,
    )
    initial_state: ForLines | None = option(
        "Line is set up for",
        f"The family or job that ran last. {_FOR_ONE_LINE}",
        metavar="NAME",
        **_BY_LINE,
    )
    lines: Sequence[str] | int | None = option(
        "Lines",
        "A number of like lines, their names as A,B, or which of the named lines to plan.",
        check=_lines_fault,
        typed_as=str | None,
        metavar="N|NAMES",
    )
    shifts: ForLines | None = option(
        "Shifts",
        f"Open hours, like 'Mon-Fri 06:00-22:00'; there may be several. {_FOR_ONE_LINE}",
        "around the clock",
        metavar="HOURS",
        **_BY_LINE,
    )
    closed: ForLines | None = option(
        "Closed",
        f"A day like 2027-03-19, or FROM/TO; there may be several. {_FOR_ONE_LINE}",
        metavar="WHEN",
        **_BY_LINE,
    )
    open: ForLines | None = option(
        "Extra hours",
        f"An extra shift, as FROM/TO; there may be several. {_FOR_ONE_LINE}",
        metavar="WHEN",
        **_BY_LINE,
    )
    crews: int | None = option(
        "Crews", "How many changeovers can be under way at once.", "any number", ge=1, le=MAX_CREWS
    )
    no_crew: Sequence[str] | None = option(
        "Lines that need no crew",
        "A line that changes over by itself; there may be several.",
        check=_names_fault,
        typed_as=list[str],
        metavar="LINE",
    )
    tool_copies: Mapping[str, int] | None = option(
        "Copies of tools",
        "How many there are of a tool, like M1=2; there may be several.",
        "one of each",
        check=_copies_fault,
        typed_as=list[str],
        flag="--tool",
        metavar="TOOL=N",
    )
    cleaning: ForLines | None = option(
        "Cleaning",
        "Like '60min every 16h' of processing, or 'none'. '5h since' says how long a line has run "
        f"since it was cleaned. {_FOR_ONE_LINE}",
        metavar="RULE",
        **_BY_LINE,
    )
    can_pause: bool | None = option(
        "Jobs can pause",
        "Whether a job may stop for closed hours and go on later, unless its own cell says.",
        "as the file says",
        check=lambda value: None if isinstance(value, bool) else f"{shown(value)} is not a bool",
        flag="--can-pause/--no-pause",
    )
    time_unit: str | None = rare(
        "Times are in", "The unit of plain numbers.", "minutes", choices=SECONDS_PER_UNIT
    )
    default_setup: float | None = rare("Missing changeovers take", "A time for each missing pair.")
    combine: str | None = rare(
        "Changes of several attributes",
        "For changeovers by attributes: whether their times add up, or the longest counts.",
        "not given",
        choices=("sum", "max"),
    )
    by_position: str | None = rare(
        "Unlabelled matrix is by",
        "For a square of changeovers without labels: its rows follow the jobs, or the families as "
        "they first appear among the jobs.",
        "its labels",
        choices=("job", "family"),
    )
    decimal: str | None = rare(
        "Decimal mark", "For numbers like 1,250.", _FROM_THE_FILE, choices=DECIMAL_MARKS
    )
    due_format: str | None = rare(
        "Due dates are", "For dates like 03/04/2027.", _FROM_THE_FILE, choices=DUE_FORMATS
    )
    due_time: str | None = rare(
        "Hour of due dates", "For due dates with none; up to 24:00.", "00:00", check=_hour_fault
    )
    # Only for a start that is typed. A datetime carries its own zone.
    time_zone: str | None = rare("Time zone", "Like Europe/Istanbul, so that clock changes count.")
    sheet: str | None = rare("Sheet of jobs", "The sheet with the jobs.")
    setups_sheet: str | None = rare("Sheet of changeovers", "The sheet with the changeovers.")
    encoding: str | None = rare(
        "Text encoding", "Like cp1254, for text that is not Unicode.", check=_encoding_fault
    )
    rounding: str | None = rare(
        "TSPLIB rounding", "For TSPLIB distances.", "as the format says", choices=ROUNDINGS
    )
    columns: Mapping[str, str] = rare(
        "Columns",
        f"A column as ROLE=HEADING; may be repeated. The roles are {', '.join(ROLES)}.",
        default={},
        check=_columns_fault,
        typed_as=list[str],
        flag="--column",
        metavar="ROLE=HEADING",
    )
    status_words: Mapping[str, str] = rare(
        "Status words",
        f"A word of the status column, as WORD=STATUS. The statuses are {', '.join(STATUSES)}.",
        default={},
        check=_status_words_fault,
        typed_as=list[str],
        flag="--status-word",
        metavar="WORD=STATUS",
    )

    # Whether a file of rates goes with the jobs. `read_files` sets it.
    has_rates: bool = False
    # In a replan: how long before `start` lies the time from which plain numbers count, and the
    # lines that there are whether or not a file names them.
    elapsed: float = 0.0
    known_lines: tuple[str, ...] = ()
    # In a replan: the ids of the earlier jobs, open or not. A list may name them as predecessors.
    known_jobs: tuple[str, ...] = ()
    # Those of `closed` and `open`, and those of `tool_copies`, that come from a saved plant.
    saved_periods: tuple[str, ...] = ()
    saved_tools: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        try:
            checked_values(self, ReadOptions)
        except InputError as error:
            name, _, reason = str(error).partition(": ")
            raise self.refusal(name, reason) from None
        _ = self.calendar

    @property
    def unit(self) -> str:
        return self.time_unit or "minutes"

    @property
    def typed_lines(self) -> list[str]:
        """The lines that are known without any file. A number of like lines names none."""
        given = self.lines if isinstance(self.lines, Sequence) else ()
        if isinstance(given, str):
            given = () if given.strip().isdecimal() else given.split(",")
        return [*dict.fromkeys([*self.known_lines, *filter(None, map(str.strip, given))])]

    @property
    def calendar(self) -> Calendar | None:
        return None if self.start is None else Calendar(self.start, self.unit)

    @property
    def inherited(self) -> dict[str, Any]:
        """The given options that a later list of orders is read with too."""
        given = checked_values(self, ReadOptions)
        values = {
            x: dict(given[x]) if isinstance(given[x], Mapping) else given[x] for x in _INHERITED
        }
        return {name: value for name, value in values.items() if value not in (None, {})}

    @property
    def due_time_of_day(self) -> timedelta:
        hours, minutes = map(int, (self.due_time or "0:00").split(":"))
        return timedelta(hours=hours, minutes=minutes)

    @property
    def has_steps(self) -> bool:
        """Whether an id like WO-1/10 is a step of an order."""
        return bool(self.columns.get("step"))

    def hint(self, name: str, value: str | None = None) -> str:
        """An option as its user would type it."""
        return f"`{name}`" if value is None else f"{name}={value!r}"

    def place_of(self, name: str) -> str:
        """An option as the place that a message begins with."""
        return self.hint(name).strip("`")

    def column_hint(self, role: str, heading: str = "HEADING") -> str:
        return f"columns={{{role!r}: {heading!r}}}"

    def refusal(self, name: str, reason: str) -> InputError:
        return InputError(f"{self.place_of(name)}: {reason}", field=name)
