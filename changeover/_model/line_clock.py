"""A line's hours for one moment at a time, as linked lines are timed job by job on the clock."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable

import numpy as np

from changeover._model.checks import Times
from changeover._model.hours import Hours
from changeover._model.rounding import LATE_ABOVE

# A line this close to its closing time is closed, and work that overruns by as little is done.
EARLY, LATE = 1 - LATE_ABOVE, 1 + LATE_ABOVE


class LineClock:
    """It answers from plain lists, and leaves what lies beyond the first weeks to `hours`."""

    def __init__(self, hours: Hours) -> None:
        layout = hours.first_weeks
        closes, opens = layout.closed.T
        self._hours, self._horizon = hours, layout.last_cycle_clock
        # By open period.
        self._opens: list[float] = [0.0, *opens.tolist()]
        self._closes: list[float] = [*closes.tolist(), math.inf]
        self._ends: list[float] = layout.ends.tolist()
        self._closed_for: list[float] = layout.closed_for.tolist()

    def opening(self, clock: float) -> float:
        """The first time from `clock` on at which the line is open."""
        if clock >= self._horizon:
            return max(clock, self._by_hours(self._hours.start_after, clock, 0.0))
        opens = self._opens[bisect_right(self._closes, clock * LATE)]
        return opens if opens > clock else clock

    def end_of(self, clock: float, work: float) -> float:
        """When work that begins at `clock` is done. It pauses while the line is closed."""
        if not work:
            return clock
        period = bisect_right(self._closes, clock * LATE)
        end = max(clock, self._opens[period]) + work
        if end > self._closes[period] * LATE:
            done = end - self._closed_for[period]
            end = done + self._closed_for[bisect_left(self._ends, done)]
        return end if end < self._horizon else self._by_hours(self._hours.end_of, clock, work)

    def fitting(self, clock: float, work: float) -> float:
        """The first time from `clock` on at which the work can be done without a pause."""
        while work:
            clock = self.opening(clock)
            end = self.end_of(clock, work)
            if end * EARLY <= (clock + work) * LATE:
                break
            clock = self._closing_before(clock, end)
        return clock

    def _closing_before(self, clock: float, end: float) -> float:
        """When the line first closes after `clock`, given that it does so before `end`."""
        if end < self._horizon:
            return self._closes[bisect_right(self._closes, clock * LATE)]
        return self._hours.whole.closing_after(clock * LATE)

    def _by_hours(self, to_clock: Callable[[Times], Times], clock: float, work: float) -> float:
        return float(to_clock(self._hours.work_by(np.array([clock])) + work)[0])
