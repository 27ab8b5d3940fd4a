"""The schedules that no other beats in both total completion time and maximum earliness.

This is the epsilon-constraint method: minimise total completion time under a cap on the maximum
earliness, for caps that cover its whole range. Unlike weights, caps also reach the points that
lie off the convex hull.
"""

import heapq
import math
import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from changeover._model.goal import Goal
from changeover._model.instance import Instance
from changeover._model.rounding import relative_error
from changeover._model.schedule import Schedule
from changeover._solvers.granularity import cost_grid, finest_detail
from changeover._solvers.options import SolveOptions, SolveSettings
from changeover._solvers.problem import problem_of
from changeover._solvers.registry import DEFAULT_METHOD, load_method
from changeover._solvers.result import Frontier, Progress, Result
from changeover._solvers.running import run_method

FRONTIER_TIME_LIMIT = 30.0

# A solve first gets this share of the time. If time is left, those without a proof get more.
_FIRST_SHARE, _GROWTH = 1 / 30, 4
# Seeking a common step of the times means sorting the matrix, and pays only for a proof.
_MAX_GRID_JOBS = 400
# A cap moves in steps of at least this many times the rounding error of an earliness.
_ERRORS_PER_STEP = 100


def find_frontier(
    instance: Instance,
    settings: SolveSettings,
    on_progress: Callable[[Frontier], None] | None,
    stop: threading.Event,
) -> Frontier:
    """Compile the solver if need be, and then search until the frontier is exact or time is up."""
    load_method(DEFAULT_METHOD)
    return _Search(instance, settings, on_progress, stop).run()


def frontier_settings(options: SolveOptions, jobs: int) -> SolveSettings:
    """Raises InputError for options that cannot run. The time limit is for the whole frontier."""
    limit = FRONTIER_TIME_LIMIT if options.time_limit is None else options.time_limit
    return replace(options, time_limit=limit).settings(jobs)


def non_dominated(schedules: Iterable[Schedule]) -> list[Schedule]:
    """By rising total completion time. Figures that differ only by rounding count as equal."""
    kept: list[Schedule] = []
    for schedule in sorted(schedules, key=lambda x: (x.total_completion, x.max_earliness)):
        rounding = relative_error(len(schedule.order))
        if kept:
            last = kept[-1]
            error = rounding * np.fmax.reduce(schedule.instance.due, initial=0.0)
            if schedule.max_earliness >= last.max_earliness - error:
                continue
            if schedule.total_completion <= last.total_completion * (1 + rounding):
                kept.pop()
        kept.append(schedule)
    return kept


class _Search:
    """A cap on the earliness is given as a whole number of `_step`s."""

    def __init__(
        self,
        instance: Instance,
        settings: SolveSettings,
        on_progress: Callable[[Frontier], None] | None,
        stop: threading.Event,
    ) -> None:
        self._instance, self._settings = instance, settings
        self._on_progress, self._stop = on_progress, stop
        self._began = time.monotonic()
        self._limit = settings.time_limit or FRONTIER_TIME_LIMIT
        self._seconds_a_solve = self._limit * _FIRST_SHARE
        self._due = np.nan_to_num(instance.due)
        grid = cost_grid(problem_of(instance, 1, 1)) if len(instance) <= _MAX_GRID_JOBS else None
        self._finest_step = _ERRORS_PER_STEP * relative_error(len(instance)) * self._due.max()
        self._is_on_grid = bool(grid is not None and grid >= self._finest_step)
        self._step = float((grid if self._is_on_grid else self._finest_step) or 1)
        self._points: list[Schedule] = []
        self._ends: dict[Goal, Result] = {}
        # Ranges of caps, for all of which one schedule is proved to be the best.
        self._proved: list[tuple[int, int]] = []

    def run(self) -> Frontier:
        while not (is_proved := self._sweep()) and not self._is_over():
            self._seconds_a_solve *= _GROWTH
        return self._frontier(is_proved and self._tells_times_apart())

    def _tells_times_apart(self) -> bool:
        """Points within a step of each other count as one, so no two times may be that close."""
        return self._is_on_grid or bool(
            finest_detail(problem_of(self._instance, 1, 1)) > 2 * self._finest_step
        )

    def _sweep(self) -> bool:
        """Cover every cap, the widest gap first. True if that is done, and all of it proved."""
        quickest = self._end_point(Goal.of_weights(1, 0))
        top = self._cap_of(quickest.schedule)
        if top == 0 or self._is_over():
            return quickest.optimal and top == 0
        least_early = self._end_point(Goal.of_weights(0, 1))
        is_proved = quickest.optimal and least_early.optimal
        bottom = self._cap_of(self._points[-1])
        # Each gap is (minus its width, lowest cap, highest cap, the cap to ask for).
        gaps = [(0, bottom, top - 1, bottom)] if bottom < top else []
        while gaps:
            if self._is_over():
                return False
            _, low, high, asked = heapq.heappop(gaps)
            reached, has_proof = self._best_under(asked, quickest.lower_bound)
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
            start = min(self._points, key=goal.score, default=None)
            known = self._ends[goal] = self._solve(self._instance, goal, start)
        return known

    def _best_under(self, cap: int, least_completion: float) -> tuple[int, bool]:
        """The cap of the best schedule under a cap, and whether it is proved to be the best.

        With the due dates moved forward by the cap, earliness is what exceeds the cap, and its
        weight is so high that no schedule with any excess beats one that is already known.
        """
        for low, high in self._proved:
            if low <= cap <= high:
                return low, True
        start = self._first_under(cap)
        # Half a step of room keeps the rounding of decimals from counting as an excess.
        room = 0 if self._is_on_grid and self._step.is_integer() else self._step / 2
        capped = self._instance._with(due=np.maximum(0, self._due - (cap * self._step + room)))
        at_stake = max(0, start.total_completion - least_completion)
        weight = math.ceil(at_stake / (self._step - room)) + 1
        result = self._solve(capped, Goal.of_weights(1, weight), start)
        reached = min(cap, self._cap_of(self._first_under(cap)))
        if self._cap_of(Schedule(self._instance, result.schedule.order)) > cap:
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
        result = run_method(instance, settings, start.order if start else None, keep, self._stop)
        found = [Schedule(self._instance, x.order) for x in (result.schedule, *seen.values())]
        self._points = non_dominated(self._points + found)
        if self._on_progress is not None:
            self._on_progress(self._frontier(is_exact=False))
        return result

    def _cap_of(self, schedule: Schedule) -> int:
        return round(schedule.max_earliness / self._step)

    @property
    def _seconds(self) -> float:
        return time.monotonic() - self._began

    def _is_over(self) -> bool:
        return self._stop.is_set() or self._seconds >= self._limit

    def _frontier(self, is_exact: bool) -> Frontier:
        return Frontier(tuple(self._points), is_exact, self._seconds)
