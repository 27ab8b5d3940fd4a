"""Closed periods and extra shifts, as people type them."""

import re
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import NamedTuple

from changeover._formats.options import ReadOptions
from changeover._formats.tables.cells.dates import parse_moment, time_at
from changeover._model.calendar import Calendar
from changeover._model.checks import shown
from changeover._model.errors import InputError

_HOUR = re.compile(r"\d\d?:\d\d")
# A bare hyphen parts two ends only between hours, since dates have hyphens too.
_BETWEEN_ENDS = re.compile(r"/| - |–| to |(?<=:\d\d)-(?=\d\d?:\d\d$)")
_TWO_NUMBERS = re.compile(r"(\d\d?)\s*/\s*(\d\d?)|(\d\d?)\.(\d\d?)\s*/\s*\d\d?\.\d\d?")
_LONGEST_TEXT = 100


class Period(NamedTuple):
    """A period as it was typed and in the instance's time. It `is_own` if it is for one line."""

    text: str
    start: float
    end: float
    is_own: bool

    def overlaps(self, other: "Period") -> bool:
        return self.start < other.end and other.start < self.end

    def is_exception_to(self, other: "Period") -> bool:
        """Whether it lies within the other period, and is for no more lines than that."""
        return other.start <= self.start and self.end <= other.end and self.is_own >= other.is_own


def period_in(text: str, calendar: Calendar | None, options: ReadOptions) -> tuple[float, float]:
    """Parse a period. A date without an hour is that whole day, at either end."""
    # So few minutes are hardly meant, where so few hours may well be.
    if calendar and calendar.time_unit in ("seconds", "minutes") and is_like_a_date(text):
        raise InputError(
            f"{shown(text)} looks like a date without its year; write it like 2027-03-16, or for "
            f"{calendar.time_unit} from the start like 3.0/16.0"
        )
    for ends in _possible_ends(text):
        start, end = (time_at(x, calendar, options.hint("start"), options.elapsed) for x in ends)
        if start is not None and end is not None:
            if end <= start:
                raise InputError(f"{shown(text)} must end after it begins")
            return start, end
    raise InputError(f"{shown(text)} is not like 2027-03-19 or 2027-03-19 15:00-17:30")


def is_like_a_date(text: str) -> bool:
    """Whether two numbers, as in 3/16 or 16.3/17.3, could be a day and a month."""
    found = _TWO_NUMBERS.fullmatch(text.strip())
    low, high = sorted(int(x) for x in found.groups() if x) if found else (0, 0)
    return 1 <= low <= 12 and high <= 31


def _possible_ends(text: str) -> Iterator[tuple[str, str]]:
    cuts = [*_BETWEEN_ENDS.finditer(text.rstrip()[:_LONGEST_TEXT])]
    # Taken whole, a text that ends in 10:00-12:00 would be one moment with a time zone.
    if all(cut[0] == "/" for cut in cuts):
        yield text.strip(), _with_its_day(text.strip())
    for cut in cuts:
        first, last = text[: cut.start()].strip(), text[cut.end() :].strip()
        if _HOUR.fullmatch(last) and (moment := parse_moment(first)):
            # As with a shift, 22:00-02:00 goes past midnight.
            is_overnight = cut[0] != "/" and last.zfill(5) < f"{moment:%H:%M}"
            last = f"{(_day_after(moment) if is_overnight else moment).date()} {last}"
        yield first, _with_its_day(last)


def _with_its_day(last: str) -> str:
    day = None if ":" in last else parse_moment(last)
    return str(_day_after(day)) if day and day.time() == time() else last


def _day_after(moment: datetime) -> datetime:
    return moment + timedelta(days=moment.date() < datetime.max.date())
