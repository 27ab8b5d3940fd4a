"""What a user can say about their files, and how messages refer to it."""

import codecs
import re
import shlex
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from changeover._model import checks
from changeover._model.calendar import SECONDS_PER_UNIT, Calendar
from changeover._model.errors import InputError

JOB_ROLES = ("id", "processing", "due", "family")
LIST_ROLES = ("from", "to", "setup")
DECIMAL_MARKS = {"point": ".", "comma": ","}
DUE_FORMATS = ("day-first", "month-first", "serial", "time-of-day", "number")
ROUNDINGS = ("nearest", "down", "up", "none")


@dataclass(frozen=True)
class ReadOptions:
    """The keyword arguments of `read_instance`. With `as_flags`, messages name them as flags."""

    initial_state: str | None = None
    default_setup: float | None = None
    start: datetime | None = None
    time_unit: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    setups_sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    due_format: str | None = None
    due_time: str | None = None
    rounding: str | None = None
    as_flags: bool = False

    def __post_init__(self) -> None:
        self._check_choice("time_unit", self.time_unit, SECONDS_PER_UNIT)
        self._check_choice("decimal", self.decimal, DECIMAL_MARKS)
        self._check_choice("due_format", self.due_format, DUE_FORMATS)
        self._check_choice("rounding", self.rounding, ROUNDINGS)
        if not isinstance(self.columns, Mapping):
            raise self.refusal("columns", "expected a heading for each role, as a dict")
        for role, heading in self.columns.items():
            self._check_choice("columns", role, JOB_ROLES + LIST_ROLES)
            checks.storable_text(heading, "columns")
        for name in ("initial_state", "sheet", "setups_sheet", "encoding", "due_time"):
            if getattr(self, name) is not None:
                checks.storable_text(getattr(self, name), name)
        if self.default_setup is not None:
            try:
                checks.amount(self.default_setup, "default_setup")
            except InputError:
                reason = f"{checks.shown(self.default_setup)} is not a time of 0 or more"
                raise self.refusal("default_setup", reason) from None
        if self.encoding is not None:
            self._check_encoding(self.encoding)
        _ = self.calendar, self.due_time_of_day

    @property
    def unit(self) -> str:
        return self.time_unit or "minutes"

    @property
    def calendar(self) -> Calendar | None:
        return None if self.start is None else Calendar(self.start, self.unit)

    @property
    def due_time_of_day(self) -> timedelta:
        found = re.fullmatch(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)", self.due_time or "0:00")
        if found is None:
            shown = checks.shown(self.due_time)
            raise self.refusal("due_time", f"{shown} is not a time of day from 00:00 to 24:00")
        return timedelta(hours=int(found[1]), minutes=int(found[2]))

    def hint(self, name: str, value: str | None = None) -> str:
        """An option as its user would type it."""
        if self.as_flags:
            flag = "--column" if name == "columns" else f"--{name.replace('_', '-')}"
            return flag if value is None else f"{flag} {shlex.quote(value)}"
        return f"`{name}`" if value is None else f"{name}={value!r}"

    def column_hint(self, role: str, heading: str = "HEADING") -> str:
        if self.as_flags:
            return self.hint("columns", f"{role}={heading}")
        return f"columns={{{role!r}: {heading!r}}}"

    def refusal(self, name: str, reason: str) -> InputError:
        return InputError(f"{self.hint(name).strip('`')}: {reason}", field=name)

    def _check_choice(self, name: str, value: object, choices: Collection[str]) -> None:
        if value is not None and not (isinstance(value, str) and value in choices):
            raise self.refusal(name, f"{checks.shown(value)} is not one of {', '.join(choices)}")

    def _check_encoding(self, encoding: str) -> None:
        try:
            "a".encode(codecs.lookup(encoding).name)
        except (LookupError, ValueError):
            shown = checks.shown(encoding)
            raise self.refusal("encoding", f"{shown} is not an encoding like cp1254") from None


def parse_columns(typed: Iterable[str], options: ReadOptions) -> dict[str, str]:
    """The `columns` option, from texts like "due=Ship by"."""
    columns = {}
    for text in typed:
        role, sign, heading = text.partition("=")
        if not sign:
            raise options.refusal("columns", f"{checks.shown(text)} is not like due='Ship by'")
        columns[role.strip().lower()] = heading.strip()
    return columns
