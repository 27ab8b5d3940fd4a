"""One solve in progress: what a method is given, and where it reports what it finds."""

import math
import threading
import time
from collections.abc import Callable
from functools import cached_property

from changeover._model.checks import Order
from changeover._model.dispatching import dispatched
from changeover._model.features import Feature
from changeover._model.goal import FORBIDDEN, Objectives, is_better
from changeover._model.instance import Instance, data_of
from changeover._model.plan import split
from changeover._model.schedule import Schedule, forbidden_note, timing_of
from changeover._model.terms import Figures
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.problem import Problem, problem_of
from changeover._solvers.core.result import (
    LevelResult,
    Progress,
    Result,
    StopReason,
    TracePoint,
    relative_gap,
)
from changeover._solvers.core.term_bounds import level_bounds

# Beyond this the trace is thinned, so that an hours-long run keeps a small record.
_MAX_TRACE_POINTS = 1000


class Task:
    """The clock, the best schedule and the best bounds. Safe to use from several threads.

    Where changeovers are forbidden, `goal` has a level for them before those of the settings.
    """

    def __init__(
        self,
        instance: Instance,
        settings: SolveSettings,
        start: Order | None = None,
        on_progress: Callable[[Progress], None] | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        self.instance = instance
        self.settings = settings
        self.goal = settings.goal
        if Feature.FORBIDDEN_CHANGEOVERS in settings.features_on(instance):
            self.goal = self.goal.after_forbidden()
        self.start = start
        self.best: Schedule | None = None
        self.objectives: Objectives = (math.inf,) * len(self.goal.levels)
        # How close another schedule must come to the best in a level for the next to decide.
        self.tie_margins: Objectives = (0.0,) * len(self.objectives)
        self._bounds = [0.0] * len(self.objectives)
        self.term_bounds: Figures = {}
        self._on_progress = on_progress
        self._stop = stop or threading.Event()
        self._stop_reason: StopReason | None = None
        self._trace: list[TracePoint] = []
        self._notes: list[str] = []
        self._lock = threading.RLock()
        self._began = time.monotonic()

    @cached_property
    def problem(self) -> Problem:
        """The paper's problem as its kernels take it. This expands families to a matrix."""
        weights = self.settings.goal.weights
        assert weights is not None
        return problem_of(self.instance, *weights)

    @property
    def incumbent(self) -> Schedule:
        """The best schedule, for those who run only once there is one."""
        assert self.best is not None
        return self.best

    @property
    def best_plan(self) -> Order:
        return timing_of(self.incumbent).plan

    @property
    def objective(self) -> float:
        return self.objectives[self.goal.first_given]

    @property
    def lower_bound(self) -> float:
        return self._bounds[self.goal.first_given]

    @property
    def levels(self) -> tuple[LevelResult, ...]:
        pairs = zip(self.objectives, self._bounds, strict=True)
        return tuple(LevelResult(objective, min(bound, objective)) for objective, bound in pairs)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def seconds_left(self) -> float:
        limit = self.settings.time_limit
        return math.inf if limit is None else max(0.0, limit - self.seconds)

    @property
    def optimal(self) -> bool:
        return all(level.optimal for level in self.levels)

    def interrupted(self) -> bool:
        """Whether time is up or the caller cancelled. Ask at least ten times a second."""
        if self._stop.is_set():
            self.stop_because("cancelled")
        elif self.seconds_left == 0:
            self.stop_because("time_limit")
        return self._stop_reason is not None

    def should_stop(self) -> bool:
        """Whether the solve is `interrupted`, has a proof or has reached the wanted gap."""
        if self.best is not None and self.gap <= self.settings.gap:
            self.stop_because("gap")
        return self.interrupted()

    @property
    def gap(self) -> float:
        """The widest gap of any level."""
        if self.best is None:
            return 1.0
        return max(relative_gap(x.objective, x.lower_bound) or 0.0 for x in self.levels)

    def stop_because(self, reason: StopReason) -> None:
        """End the solve. The first reason given stands."""
        self._stop_reason = self._stop_reason or reason

    def part(self, instance: Instance, settings: SolveSettings) -> "Task":
        """A task of its own for a part of this solve. It is cancelled when this one is."""
        return Task(instance, settings, stop=self._stop)

    def offer_sequence(self, jobs: Order) -> None:
        """Offer the plan that takes the jobs in this order, as far as they are not fixed."""
        fixed = self.settings.fixed
        self.offer(dispatched(self.instance, jobs, fixed, must_hurry=self.interrupted))

    def offer_untangled(self, order: Order) -> bool:
        """Offer a plan that may have been made with no thought of predecessors."""
        if Feature.PREDECESSORS in data_of(self.instance).features:
            order = dispatched(self.instance, order[:0], self.settings.fixed, split(order))
        return self.offer(order)

    def offer(self, order: Order) -> bool:
        """Score a plan with the plain evaluator, and keep it if it is the best so far."""
        schedule, goal = Schedule(self.instance, order), self.goal
        objectives = goal.scores(schedule)
        with self._lock:
            if not is_better(objectives, self.objectives, self.tie_margins):
                return False
            for level, (old, margin) in enumerate(zip(self.levels, self.tie_margins, strict=True)):
                if old.optimal and abs(objectives[level] - old.objective) <= margin:
                    self._bounds[level] = objectives[level]  # rounding must not undo a proof
            self.best, self.objectives = schedule, objectives
            if len(objectives) > 1:
                self.tie_margins = goal.tie_margins(goal.figures(schedule), len(self.instance))
            self._add_up_term_bounds()
            self._report()
        return True

    def raise_bound(self, bound: float, level: int = 0) -> None:
        """Record that no schedule that is as good as the best in the earlier levels costs less.

        Reaching the level's objective is a proof.
        """
        with self._lock:
            if bound > self._bounds[level]:
                self._bounds[level] = float(bound)
                self._report()

    def raise_term_bounds(self, bounds: Figures) -> None:
        """Record that no schedule has lower figures. The first call must give every term."""
        with self._lock:
            before = self.levels
            self.term_bounds |= {x: max(bounds[x], self.term_bounds.get(x, 0.0)) for x in bounds}
            self._add_up_term_bounds()
            if self.levels != before:
                self._report()

    def prove_optimal(self) -> None:
        for level, objective in enumerate(self.objectives):
            self.raise_bound(objective, level)

    def note(self, text: str) -> None:
        """Tell the user something about the result."""
        self._notes.append(text)

    def result(self) -> Result:
        assert self.best is not None
        alpha, beta = self.settings.goal.weights or (None, None)
        levels, reason, notes = self._given_levels, self._stop_reason or "finished", self._notes
        if self.best.forbidden_changeovers:
            verdict = "exists" if self.levels[0].optimal else "was found"
            notes = [*notes, f"{forbidden_note(self.best)} No plan without any {verdict}."]
            reason = "finished" if reason == "gap" else reason
        optimal = self.optimal and not self.best.forbidden_changeovers
        return Result(
            schedule=self.best,
            method=self.settings.method,
            alpha=alpha,
            beta=beta,
            seed=self.settings.seed,
            objective=self.objective,
            lower_bound=levels[0].lower_bound,
            optimal=optimal,
            stop_reason="optimal" if optimal else reason,
            solve_seconds=self.seconds,
            trace=tuple(self._trace),
            notes=tuple(notes),
            minimize=str(self.settings.goal),
            levels=levels,
            **vars(self.settings.fixed),
        )

    @property
    def _given_levels(self) -> tuple[LevelResult, ...]:
        """The user's levels. Bounds say nothing of a plan that uses a forbidden changeover."""
        levels = self.levels[self.goal.first_given :]
        is_allowed = not self.goal.first_given or self.objectives[0] == 0
        return levels if is_allowed else tuple(LevelResult(x.objective, 0.0) for x in levels)

    def _add_up_term_bounds(self) -> None:
        if self.term_bounds and self.best is not None:
            goal, bounds = self.goal, self.term_bounds | {FORBIDDEN: 0.0}
            sums = level_bounds(goal, bounds, goal.figures(self.best), len(self.instance))
            self._bounds = list(map(max, self._bounds, sums))

    def _report(self) -> None:
        if self.best is None:
            return
        seconds, levels = self.seconds, self._given_levels
        bound = levels[0].lower_bound
        if len(self._trace) >= _MAX_TRACE_POINTS:
            del self._trace[1::2]
        self._trace.append(TracePoint(seconds, self.objective, bound))
        if self._on_progress is not None:
            self._on_progress(
                Progress("solving", seconds, self.best, self.objective, bound, levels)
            )
