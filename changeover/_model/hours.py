"""A line's open hours. They map the clock to working time, which stands still in between."""

import math
from collections.abc import Callable, Sequence
from datetime import datetime, time, timedelta
from functools import cached_property, partial
from typing import Literal

import numpy as np

from changeover._model.calendar import Calendar, times_on_wall_clock
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.periods import gaps, merged
from changeover._model.rounding import LATE_ABOVE
from changeover._model.shifts import MINUTES_A_DAY, shifts_in

# Shifts are laid on the calendar for about 50 years at most. After that the last weeks repeat.
_MOST_WEEKS, _REPEATING_WEEKS = 2610, 2
_FIRST_WEEKS = 52
WEEK, _MINUTES_A_WEEK = timedelta(weeks=1), 7 * MINUTES_A_DAY


class Layout:
    """Closed periods, as rows of [from, to] in order and apart. The rest are the open periods.

    After `horizon`, the hours of the `cycle` before it repeat without end. A plan can get that far
    only if the list `is_cut_short`.

    Attributes:
        ends: The working time at which each open period ends, with room for the rounding of a sum.
        nearly_ends: The same with that room taken off.
        closed_for: How long the line has been closed when each open period begins.
        last_cycle_clock, last_cycle_work: When the last cycle begins, and in working time.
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
        self.nearly_ends: Times = np.maximum.accumulate(self._exact_ends - room)
        self._work_by_horizon, self._work_a_cycle = math.inf, 1.0
        self.last_cycle_clock = self.last_cycle_work = horizon - cycle
        if cycle:
            edges = np.array([self.last_cycle_clock, horizon])
            self.last_cycle_work, self._work_by_horizon = self.work_by(edges)
            self._work_a_cycle = self._work_by_horizon - self.last_cycle_work

    def work_by(self, clock: Times) -> Times:
        if not len(self.closed):
            return clock
        cycles = np.ceil(np.maximum(clock - self.horizon, 0) / (self._cycle or 1))
        clock = clock - cycles * self._cycle
        period = self.closed[:, 1].searchsorted(clock, side="right")
        work = np.minimum(clock - self.closed_for[period], self._exact_ends[period])
        return np.asarray(work + cycles * self._work_a_cycle)

    def clock_at(self, work: Times, ends: Times, side: Literal["left", "right"]) -> Times:
        if not len(self.closed):
            return work
        cycles = np.ceil(np.maximum(work - self._work_by_horizon, 0) / self._work_a_cycle)
        work = work - cycles * self._work_a_cycle
        period = ends.searchsorted(work, side)
        return np.asarray(work + self.closed_for[period] + cycles * self._cycle)

    def closing_after(self, clock: float) -> float:
        """When a line on shifts next closes, given that it does so in every cycle."""
        shift = math.ceil(max(clock - self.horizon, 0) / self._cycle) * self._cycle
        closes = self.closed[:, 0]
        repeated = closes[closes >= self.last_cycle_clock] + self._cycle
        later = np.concatenate([closes, repeated]) + shift
        return float(later[later > clock].min())


class Hours:
    """A line's hours. `lay_out` gives them for a number of weeks, of which a plan may need `weeks`.

    One huge changeover can make that decades. So only the `first_weeks` are laid out, until a time
    beyond them is asked for.
    """

    def __init__(self, lay_out: Callable[[int], Layout], first_weeks: int, weeks: int) -> None:
        self.first_weeks = lay_out(min(first_weeks, weeks))
        self._lay_out_whole = partial(lay_out, weeks) if weeks > first_weeks else None
        self.ever_closes = len(self.first_weeks.closed) > 0

    @cached_property
    def whole(self) -> Layout:
        return self._lay_out_whole() if self._lay_out_whole else self.first_weeks

    def closed_until(self, until: float) -> Times:
        closed = self._reaching(until, self.first_weeks.last_cycle_clock).closed
        return np.asarray(closed[closed[:, 0] < until].clip(max=until))

    def work_by(self, clock: Times) -> Times:
        """How long the line has been open by these times."""
        return self._reaching(clock, self.first_weeks.last_cycle_clock).work_by(clock)

    def end_of(self, work: Times) -> Times:
        """When this much work is done. Work that ends just as the line closes ends then."""
        layout = self._reaching(work, self.first_weeks.last_cycle_work)
        return layout.clock_at(work, layout.ends, "left")

    def start_after(self, work: Times) -> Times:
        """When the next work can begin, once this much is done."""
        layout = self._reaching(work, self.first_weeks.last_cycle_work)
        return layout.clock_at(work, layout.nearly_ends, "right")

    def _reaching(self, times: Times | float, limit: float) -> Layout:
        is_beyond = self._lay_out_whole and np.max(times, initial=0.0) >= limit
        return self.whole if is_beyond else self.first_weeks


def longest_shift(shifts: Sequence[str], calendar: Calendar | None) -> float:
    """The longest open period that comes every week."""
    if not shifts or calendar is None:
        return math.inf
    week = _minutes_of(shifts)
    longest = np.diff(merged(np.concatenate([week, week + _MINUTES_A_WEEK]))).max()
    return math.inf if longest >= _MINUTES_A_WEEK else timedelta(minutes=longest) / calendar.unit


def hours_of(
    closed: Times,
    shifts: Sequence[str],
    extra_shifts: Times,
    calendar: Calendar | None,
    release: float,
    work: float,
) -> Hours:
    """The hours, as far as this much `work` that begins at `release` can reach."""
    if not shifts:
        return Hours(partial(_without_shifts, closed), 0, 0)
    if calendar is None:
        raise InputError(
            "shifts: need a calendar, which says when the plan begins", field="calendar"
        )
    minutes = _minutes_of(shifts)
    week, last_opening = WEEK / calendar.unit, 0.0
    for name, periods in (("closed", closed), ("open", extra_shifts)):
        last_opening = float(periods.max(initial=last_opening))
        if last_opening / week > _MOST_WEEKS - 2 * _REPEATING_WEEKS:
            raise InputError(f"{name}: with shifts, it must end within 50 years", field=name)
    # Half of the hours is a safe floor, whatever clock changes and overlaps take away.
    open_share = np.diff(minutes).sum() / _MINUTES_A_WEEK / 2
    needed = (max(release, last_opening) + work / open_share) / week
    weeks = min(_MOST_WEEKS, math.ceil(needed) + 2 * _REPEATING_WEEKS)
    try:
        calendar.time_of(_monday_of(calendar) - WEEK)
        calendar.time_of(_monday_of(calendar) + (weeks + 1) * WEEK)
    except OverflowError:
        raise InputError("shifts: the plan runs off the calendar", field="shifts") from None
    lay_out = partial(_with_shifts, closed, minutes, extra_shifts, calendar)
    return Hours(lay_out, math.ceil(last_opening / week) + _FIRST_WEEKS, weeks)


def _minutes_of(shifts: Sequence[str]) -> Times:
    minutes = np.array(shifts_in(shifts), dtype=float)
    return merged(minutes[:, :2] + MINUTES_A_DAY * minutes[:, 2:])


def _without_shifts(closed: Times, _weeks: int) -> Layout:
    return Layout(closed)


def _with_shifts(
    closed: Times, minutes: Times, extra_shifts: Times, calendar: Calendar, weeks: int
) -> Layout:
    """`minutes` are the shifts of a week on the wall clock, from the midnight before Monday."""
    monday = _monday_of(calendar)
    week_starts = _MINUTES_A_WEEK * np.arange(weeks + 1)
    edges = times_on_wall_clock(calendar, monday - WEEK, np.add.outer(week_starts, minutes))
    before, horizon = (calendar.time_of(monday + (weeks - x) * WEEK) for x in (_REPEATING_WEEKS, 0))
    opened = merged(np.concatenate([edges.reshape(-1, 2).clip(0, horizon), extra_shifts]))
    closed = merged(np.concatenate([closed, gaps(opened, horizon)]))
    return Layout(closed, horizon, horizon - before, is_cut_short=weeks == _MOST_WEEKS)


def _monday_of(calendar: Calendar) -> datetime:
    return datetime.combine(calendar.start, time()) - timedelta(calendar.start.weekday())
