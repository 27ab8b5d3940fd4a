"""A line's open hours. They map the clock to working time, which stands still in between."""

import math
from collections.abc import Sequence
from datetime import datetime, time, timedelta
from typing import Any, Literal

import numpy as np

from changeover._model import checks
from changeover._model.calendar import Calendar
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.rounding import LATE_ABOVE
from changeover._model.shifts import MINUTES_A_DAY, shifts_in

# Shifts are laid on the calendar for about 50 years at most. After that the last weeks repeat.
_MOST_WEEKS, _REPEATING_WEEKS = 2610, 2
_WEEK = timedelta(weeks=1)


class Hours:
    """Closed periods, as rows of [from, to] in order and apart. The rest are the open periods.

    After `horizon`, the hours of the `cycle` before it repeat without end. A plan can get that far
    only if the list `is_cut_short`.

    Attributes:
        ends: The working time at which each open period ends, with room for the rounding of a sum.
        closed_for: How long the line has been closed when each open period begins.
    """

    def __init__(
        self, closed: Times, horizon: float = math.inf, cycle: float = 0, is_cut_short: bool = False
    ) -> None:
        self.is_cut_short = is_cut_short
        self.closed, self.horizon, self._cycle = closed, horizon, cycle
        closes, opens = closed.T
        self.closed_for: Times = np.append(0.0, np.cumsum(opens - closes))
        self._exact_ends = np.append(closes - self.closed_for[:-1], np.inf)
        room = LATE_ABOVE * np.append(closes, 0.0)
        self.ends: Times = np.maximum.accumulate(self._exact_ends + room)
        self._nearly_ends = np.maximum.accumulate(self._exact_ends - room)
        self._work_by_horizon, self._work_a_cycle = math.inf, 1.0
        if cycle:
            before, self._work_by_horizon = self.work_by(np.array([horizon - cycle, horizon]))
            self._work_a_cycle = self._work_by_horizon - before

    def work_by(self, clock: Times) -> Times:
        """How long the line has been open by these times."""
        if not len(self.closed):
            return clock
        cycles = np.ceil(np.maximum(clock - self.horizon, 0) / (self._cycle or 1))
        clock = clock - cycles * self._cycle
        period = self.closed[:, 1].searchsorted(clock, side="right")
        work = np.minimum(clock - self.closed_for[period], self._exact_ends[period])
        return np.asarray(work + cycles * self._work_a_cycle)

    def end_of(self, work: Times) -> Times:
        """When this much work is done. Work that ends just as the line closes ends then."""
        return self._clock(work, self.ends, "left")

    def start_after(self, work: Times) -> Times:
        """When the next work can begin, once this much is done."""
        return self._clock(work, self._nearly_ends, "right")

    def _clock(self, work: Times, ends: Times, side: Literal["left", "right"]) -> Times:
        if not len(self.closed):
            return work
        cycles = np.ceil(np.maximum(work - self._work_by_horizon, 0) / self._work_a_cycle)
        work = work - cycles * self._work_a_cycle
        period = ends.searchsorted(work, side)
        return np.asarray(work + self.closed_for[period] + cycles * self._cycle)


def checked_periods(periods: Any, field: str) -> Times:
    checks.length(periods, field)
    rows = []
    for index, period in enumerate(periods):
        start, end = checks.times(period, f"{field}[{index}]", ("from", "to"))
        if end < start:
            reason = f"ends at {end:g}, before it begins at {start:g}"
            raise InputError(f"{field}[{index}]: {reason}", field=field)
        rows.append((start, end))
    return checks.read_only(merged(np.array(rows).reshape(-1, 2)))


def merged(periods: Times) -> Times:
    """Sort periods, join those that touch, and drop the empty ones."""
    periods = periods[periods[:, 0] < periods[:, 1]]
    starts, ends = periods[np.argsort(periods[:, 0])].T
    ends = np.maximum.accumulate(ends)
    is_first = np.append(True, starts[1:] > ends[:-1])[: len(starts)]
    return np.column_stack([starts[is_first], ends[np.roll(is_first, -1)]])


def without(periods: Times, others: Times) -> Times:
    """What is left of `periods` outside of the `others`."""
    return _gaps(merged(np.concatenate([_gaps(merged(periods), math.inf), others])), math.inf)


def _gaps(periods: Times, end: float) -> Times:
    """The time from 0 to `end` that lies between periods which are in order and apart."""
    gaps = np.concatenate([[0], periods.ravel(), [end]]).reshape(-1, 2)
    return np.asarray(gaps[gaps[:, 0] < gaps[:, 1]])


def hours_of(
    closed: Times,
    shifts: Sequence[str],
    extra_shifts: Times,
    calendar: Calendar | None,
    release: float,
    work: float,
) -> Hours:
    """Lay the shifts out far enough for this much `work` that begins at `release`."""
    if not shifts:
        return Hours(closed)
    if calendar is None:
        raise InputError(
            "shifts: need a calendar, which says when the plan begins", field="calendar"
        )
    minutes = np.array(shifts_in(shifts), dtype=float)
    minutes = merged(minutes[:, :2] + MINUTES_A_DAY * minutes[:, 2:])
    week, last_opening = _WEEK / calendar.unit, 0.0
    for name, periods in (("closed", closed), ("open", extra_shifts)):
        last_opening = float(periods.max(initial=last_opening))
        if last_opening / week > _MOST_WEEKS - 2 * _REPEATING_WEEKS:
            raise InputError(f"{name}: with shifts, it must end within 50 years", field=name)
    # Half of the hours is a safe floor, whatever clock changes and overlaps take away.
    open_share = np.diff(minutes).sum() / (7 * MINUTES_A_DAY) / 2
    needed = (max(release, last_opening) + work / open_share) / week
    weeks = min(_MOST_WEEKS, math.ceil(needed) + 2 * _REPEATING_WEEKS)
    try:
        monday = datetime.combine(calendar.start, time()) - timedelta(calendar.start.weekday())
        steps = [timedelta(minutes=edge) for edge in minutes.ravel().tolist()]
        edges = [
            calendar.time_of(monday + at * _WEEK + x) for at in range(-1, weeks) for x in steps
        ]
        before, horizon = (
            calendar.time_of(monday + (weeks - x) * _WEEK) for x in (_REPEATING_WEEKS, 0)
        )
    except OverflowError:
        raise InputError("shifts: the plan runs off the calendar", field="shifts") from None
    opened = merged(np.concatenate([np.reshape(edges, (-1, 2)).clip(0, horizon), extra_shifts]))
    closed = merged(np.concatenate([closed, _gaps(opened, horizon)]))
    return Hours(closed, horizon, horizon - before, is_cut_short=weeks == _MOST_WEEKS)
