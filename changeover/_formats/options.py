"""What a user can say about their files, and how messages refer to it."""

import codecs
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from changeover._model.calendar import SECONDS_PER_UNIT, Calendar
from changeover._model.checks import shown, storable_text
from changeover._model.errors import InputError
from changeover._model.options import checked_values, choice_fault, option, rare

# These count only where the user names the column: "Weight" is usually in kilograms.
NAMED_ROLES = ("weight",)
JOB_ROLES = ("id", "processing", "due", "family", *NAMED_ROLES)
LIST_ROLES = ("from", "to", "setup")
ROLES = JOB_ROLES + LIST_ROLES
DECIMAL_MARKS = {"point": ".", "comma": ","}
DUE_FORMATS = ("day-first", "month-first", "serial", "time-of-day", "number")
ROUNDINGS = ("nearest", "down", "up", "none")
_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)")
_FROM_THE_FILE = "as the file shows"


def _columns_fault(columns: object) -> str | None:
    if not isinstance(columns, Mapping):
        return "expected a heading for each role, as a dict"
    for role, heading in columns.items():
        storable_text(heading, "columns")
        if fault := choice_fault(role, ROLES):
            return fault
    return None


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
    """Raises InputError for a value that is unfit.

    Messages name an option as a keyword argument. A subclass overrides `hint` and `column_hint`
    to name it as a flag or as a field of a form.
    """

    start: datetime | None = option(
        "Plan starts",
        "When the plan begins. It is needed where due dates are calendar dates.",
        metavar="2027-03-15T06:00",
        typed_as=str | None,
    )
    initial_state: str | None = option("Line is set up for", "The family or job that ran last.")
    time_unit: str | None = rare(
        "Times are in", "The unit of plain numbers.", "minutes", choices=SECONDS_PER_UNIT
    )
    default_setup: float | None = rare("Missing changeovers take", "A time for each missing pair.")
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
    def calendar(self) -> Calendar | None:
        return None if self.start is None else Calendar(self.start, self.unit)

    @property
    def due_time_of_day(self) -> timedelta:
        hours, minutes = map(int, (self.due_time or "0:00").split(":"))
        return timedelta(hours=hours, minutes=minutes)

    def hint(self, name: str, value: str | None = None) -> str:
        """An option as its user would type it."""
        return f"`{name}`" if value is None else f"{name}={value!r}"

    def column_hint(self, role: str, heading: str = "HEADING") -> str:
        return f"columns={{{role!r}: {heading!r}}}"

    def refusal(self, name: str, reason: str) -> InputError:
        return InputError(f"{self.hint(name).strip('`')}: {reason}", field=name)
