"""Weekly shifts, as text like "Mon-Fri 06:00-22:00"."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from changeover._model import checks
from changeover._model.errors import InputError

MINUTES_A_DAY = 24 * 60

_DAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_HOUR = r"(\d\d?)[:.]([0-5]\d)"
_SPAN = re.compile(f"{_HOUR}-{_HOUR}")
_DASH = re.compile(r" ?[-‐‑–—−] ?")


class Shift(NamedTuple):
    """Minutes on the wall clock from the midnight before it begins. Monday is day 0."""

    begins: int
    ends: int
    day: int


def checked_shifts(texts: Any, field: str) -> tuple[str, ...]:
    """Return one text or several in the one spelling that files and hashes have."""
    texts = [texts] if isinstance(texts, str) else texts
    checks.length(texts, field)
    shifts = shifts_in((checks.storable_text(text, field) for text in texts), field)
    return tuple(
        f"{_days_text([shift.day for shift in same])} {_hour_text(begins)}-{_hour_text(ends)}"
        for (begins, ends), same in groupby(shifts, lambda shift: shift[:2])
    )


def shifts_in(texts: Iterable[str], field: str = "shifts") -> list[Shift]:
    return sorted({shift for text in texts for shift in _parsed(text, field)})


def _parsed(text: str, field: str) -> Iterable[Shift]:
    def refuse(reason: str = "is not like 'Mon-Fri 06:00-22:00'") -> InputError:
        return InputError(f"{field}: {checks.shown(text)} {reason}", field=field)

    parts = _DASH.sub("-", " ".join(text.lower().split())).replace(",", " ").split()
    first_span = next((at for at, part in enumerate(parts) if part[0].isdigit()), len(parts))
    days = [_days_in(part) for part in parts[:first_span] or ["daily"]]
    if not all(days) or first_span == len(parts):
        raise refuse()
    for part in parts[first_span:]:
        if not (span := _SPAN.fullmatch(part)):
            raise refuse()
        begins, ends = (60 * int(span[at]) + int(span[at + 1]) for at in (1, 3))
        if begins >= MINUTES_A_DAY or ends > MINUTES_A_DAY:
            raise refuse("has an hour that is not from 00:00 to 24:00")
        if begins == ends:
            raise refuse("never opens, as it ends when it begins; a whole day is 00:00-24:00")
        ends += MINUTES_A_DAY * (ends < begins)
        yield from (Shift(begins, ends, day) for some in days for day in some)


def _days_in(text: str) -> list[int]:
    """The days that a name or a range like "sun-thu" stands for, or none."""
    if text == "daily":
        return [*range(7)]
    ends = [
        [day for day, name in enumerate(_DAYS) if len(word) > 1 and name.lower().startswith(word)]
        for word in text.split("-")
    ]
    if len(ends) > 2 or not all(ends):
        return []
    first, last = ends[0][0], ends[-1][0]
    return [(first + step) % 7 for step in range((last - first) % 7 + 1)]


def _days_text(days: list[int]) -> str:
    runs = groupby(enumerate(days), lambda pair: pair[1] - pair[0])
    names = ([_DAYS[day][:3] for _, day in run] for _, run in runs)
    return ",".join(f"{run[0]}-{run[-1]}" if run[1:] else run[0] for run in names)


def _hour_text(minutes: int) -> str:
    hours, minutes = divmod(minutes - MINUTES_A_DAY * (minutes > MINUTES_A_DAY), 60)
    return f"{hours:02}:{minutes:02}"
