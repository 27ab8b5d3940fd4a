"""The epsilon-constraint method: minimise the first term under a cap on the second.

The caps cover the second term's whole range. Unlike weights, they also reach the points that lie
off the convex hull.
"""

import heapq
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from operator import attrgetter

import numpy as np

from changeover._model.goal import Goal
from changeover._model.instance import Instance
from changeover._model.schedule import Schedule, timing_of
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.registry import DEFAULT_METHOD
from changeover._solvers.core.result import Frontier, Progress, Result
from changeover._solvers.core.running import run_method

# A solve first gets this share of the time. If time is left, those without a proof get more.
_FIRST_SHARE, _GROWTH = 1 / 30, 4
# Seeking a common step of the times means sorting the matrix, and pays only for a proof.
_MAX_GRID_JOBS = 400
# A cap moves in steps of at least this many times the rounding error of the second term.
_ERRORS_PER_STEP = 100


class Sweep(ABC):
    """Finds a frontier by solving under one cap after another. A cap counts whole `_step`s."""

    def __init__(
        self,
        instance: Instance,
        settings: SolveSettings,
        between: tuple[str, str],
        on_progress: Callable[[Frontier], None] | None,
        stop: threading.Event,
    ) -> None:
        assert settings.time_limit is not None
        self._instance, self._settings, self._between = instance, settings, between
        self._on_progress, self._stop = on_progress, stop
        self._began, self._limit = time.monotonic(), settings.time_limit
        self._seconds_a_solve = self._limit * _FIRST_SHARE
        self._step = self._finest_step = 0.0
        self._is_on_grid = False
        self._points: list[Schedule] = []
        self._ends: dict[Goal, Result] = {}
        # Ranges of caps, for all of which one schedule is proved to be the best.
        self._proved: list[tuple[int, int]] = []

    def run(self) -> Frontier:
        while not (is_proved := self._sweep()) and not self._is_over():
            self._seconds_a_solve *= _GROWTH
        # Points within a step of each other count as one, so no two times may be that close.
        is_exact = is_proved and (self._is_on_grid or self._finest_detail() > 2 * self._finest_step)
        return self._frontier(is_exact)

    @abstractmethod
    def _end_goals(self) -> tuple[Goal, Goal]:
        """The goals that give the least of the first term, and the least of the second."""

    @abstractmethod
    def _solve_under(self, cap: int, start: Schedule, least_first: float) -> Result:
        """Minimise the first term under the cap. `least_first` is a bound on it."""

    @abstractmethod
    def _errors(self, schedule: Schedule) -> tuple[float, float]:
        """How far rounding can have moved the two figures."""

    @abstractmethod
    def _grid(self) -> Fraction | None:
        """A step of which each figure of the second term is a whole multiple."""

    @abstractmethod
    def _finest_detail(self) -> float:
        """The least that a difference between two inputs changes the second term by."""

    def _choose_step(self, highest: Schedule) -> None:
        grid = self._grid() if len(self._instance) <= _MAX_GRID_JOBS else None
        self._finest_step = _ERRORS_PER_STEP * self._errors(highest)[1]
        self._is_on_grid = bool(grid is not None and grid >= self._finest_step)
        self._step = float((grid if self._is_on_grid else self._finest_step) or 1)

    def _sweep(self) -> bool:
        """Cover every cap, the widest gap first. True if that is done, and all of it proved."""
        first = self._end_point(self._end_goals()[0])
        if not self._step:
            self._choose_step(first.schedule)
        top = self._cap_of(first.schedule)
        if top == 0 or self._is_over():
            return first.optimal and top == 0
        is_proved = self._end_point(self._end_goals()[1]).optimal and first.optimal
        bottom = self._cap_of(self._points[-1])
        # Each gap is (minus its width, lowest cap, highest cap, the cap to ask for).
        gaps = [(0, bottom, top - 1, bottom)] if bottom < top else []
        while gaps:
            if self._is_over():
                return False
            _, low, high, asked = heapq.heappop(gaps)
            reached, has_proof = self._best_under(asked, first.lower_bound)
            is_proved &= has_proof
            if low < reached:
                heapq.heappush(gaps, (low - reached, low, reached - 1, (low + reached) // 2))
            if asked < high:
                # Where halving found nothing new the gap may be empty, and its top will tell.
                next_cap = high if reached < low else (asked + high + 1) // 2
                heapq.heappush(gaps, (asked - high, asked + 1, high, next_cap))
        return is_proved

    def _end_point(self, goal: Goal) -> Result:
        known = self._ends.get(goal)
        if known is None or not known.optimal:
            start = min(self._points, key=goal.scores, default=None)
            known = self._ends[goal] = self._solve(self._instance, goal, start)
        return known

    def _best_under(self, cap: int, least_first: float) -> tuple[int, bool]:
        """The cap of the best schedule under a cap, and whether it is proved to be the best."""
        for low, high in self._proved:
            if low <= cap <= high:
                return low, True
        result = self._solve_under(cap, self._first_under(cap), least_first)
        reached = min(cap, self._cap_of(self._first_under(cap)))
        if self._cap_of(self._on_own_instance(result.schedule)) > cap:
            # Off any grid, an excess can be too small to lose. Then this proves one cap only.
            reached = cap
        if result.optimal:
            self._proved.append((reached, cap))
        return reached, result.optimal

    def _first_under(self, cap: int) -> Schedule:
        return next((x for x in self._points if self._cap_of(x) <= cap), self._points[-1])

    def _solve(self, instance: Instance, goal: Goal, start: Schedule | None) -> Result:
        seen: dict[int, Schedule] = {}

        def keep(progress: Progress) -> None:
            if progress.schedule is not None:
                seen[id(progress.schedule)] = progress.schedule

        time_limit = max(1e-3, min(self._seconds_a_solve, self._limit - self._seconds))
        settings = replace(self._settings, method=DEFAULT_METHOD, goal=goal, time_limit=time_limit)
        plan = timing_of(start).plan if start else None
        result = run_method(instance, settings, plan, keep, self._stop)
        found = [*map(self._on_own_instance, (result.schedule, *seen.values()))]
        self._points = self._non_dominated(self._points + found)
        if self._on_progress is not None:
            self._on_progress(self._frontier(is_exact=False))
        return result

    def _on_own_instance(self, schedule: Schedule) -> Schedule:
        """Time a plan again, as its solve may have been given other due dates."""
        return Schedule(self._instance, timing_of(schedule).plan)

    def _non_dominated(self, schedules: list[Schedule]) -> list[Schedule]:
        """Those that no other beats by more than rounding, by the rising first term."""
        figures = attrgetter(*self._between)
        kept: list[Schedule] = []
        fewest = min(len(schedule.forbidden_changeovers) for schedule in schedules)
        allowed = (x for x in schedules if len(x.forbidden_changeovers) == fewest)
        for schedule in sorted(allowed, key=figures):
            if kept:
                first, second = np.subtract(figures(schedule), figures(kept[-1]))
                errors = self._errors(kept[-1])
                if second >= -errors[1]:
                    continue
                if first <= errors[0]:
                    kept.pop()
            kept.append(schedule)
        return kept

    def _cap_of(self, schedule: Schedule) -> int:
        return round(float(getattr(schedule, self._between[1])) / self._step)

    @property
    def _seconds(self) -> float:
        return time.monotonic() - self._began

    def _is_over(self) -> bool:
        return self._stop.is_set() or self._seconds >= self._limit

    def _frontier(self, is_exact: bool) -> Frontier:
        return Frontier(tuple(self._points), is_exact, self._seconds, self._between)
