"""The time at which a replan starts, and how the earlier plan's times carry over to the new one.

On a calendar the new instance counts from now. Without one it counts on from the start of the
chain, as the planner's numbers do, and its lines are closed until now.
"""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.tables.cells.dates import time_at
from changeover._formats.tables.lines.line_options import refusing
from changeover._model.calendar import Calendar
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, provenance_of
from changeover._model.rounding import tidy
from changeover._model.time_words import moment_text


@dataclass(frozen=True)
class Clock:
    """The present, as the earlier instance counts it and from the start of the chain.

    `calendar` is that of the new instance.
    """

    now: float
    elapsed: float
    calendar: Calendar | None

    @property
    def shift(self) -> float:
        """How much lower a time is in the new instance than in the earlier one."""
        return self.now if self.calendar else 0.0

    @property
    def start(self) -> float:
        """The present as the new instance counts it."""
        return self.now - self.shift

    @property
    def typed(self) -> str:
        """The present as it could be given again."""
        return (
            self.calendar.start.isoformat()
            if self.calendar
            else np.format_float_positional(self.now, trim="-")
        )

    def carried(self, times: Times) -> Times:
        return tidy(times - self.shift, abs(times) + self.shift) if self.shift else times


def start_of(instance: Instance) -> float:
    """When an instance's plans begin."""
    return 0.0 if instance.calendar else provenance_of(instance).elapsed


def chain_offset(instance: Instance) -> float:
    """How long before the instance's time 0 its chain began."""
    return provenance_of(instance).elapsed - start_of(instance)


def present_on(calendar: Calendar) -> datetime:
    return datetime.now(calendar.start.tzinfo).replace(second=0, microsecond=0)


def clock_at(text: str | None, earlier: Instance, options: ReadOptions) -> Clock:
    """Start at the typed time, or else at the present. Raises InputError if that is unfit."""
    calendar, start = earlier.calendar, start_of(earlier)
    with refusing(options, "now"):
        if text is not None:
            now = typed_time(text, calendar, chain_offset(earlier))
        elif calendar is not None:
            now = calendar.time_of(present_on(calendar))
        else:
            raise InputError("is needed as a number, since the plan has no calendar")
        if now < start:
            given = moment_text(calendar, now) if text else "the present"
            raise InputError(f"{given} is before the plan's start, {moment_text(calendar, start)}")
        try:
            later = calendar and Calendar(calendar.moment_of(now), calendar.time_unit)
        except OverflowError:
            raise InputError(f"{shown(text)} is off the calendar") from None
    return Clock(now, chain_offset(earlier) + now, later)


def typed_time(text: str, calendar: Calendar | None, elapsed: float) -> float:
    time = time_at(text.strip(), calendar, "a start on the calendar", elapsed)
    if time is None:
        like = "a date and time like 2027-03-16T14:00" if calendar else "a number"
        raise InputError(f"{shown(text)} is not {like}")
    return time
