"""One solve in progress: what a method is given, and where it reports what it finds."""

import math
import threading
import time
from collections.abc import Callable

from changeover._model.checks import Order
from changeover._model.instance import Instance
from changeover._model.schedule import Schedule
from changeover._solvers.options import SolveSettings
from changeover._solvers.problem import problem_for
from changeover._solvers.result import Progress, Result, StopReason, TracePoint, relative_gap

# Beyond this the trace is thinned, so that an hours-long run keeps a small record.
_MAX_TRACE_POINTS = 1000


class Task:
    """The clock, the best schedule and the best bound. Safe to use from several threads."""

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
        self.problem = problem_for(instance, settings.goal)
        self.start = start
        self.best: Schedule | None = None
        self.objective = math.inf
        self.lower_bound = 0.0
        self._on_progress = on_progress
        self._stop = stop or threading.Event()
        self._stop_reason: StopReason | None = None
        self._trace: list[TracePoint] = []
        self._notes: list[str] = []
        self._lock = threading.RLock()
        self._began = time.monotonic()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def seconds_left(self) -> float:
        limit = self.settings.time_limit
        return math.inf if limit is None else max(0.0, limit - self.seconds)

    @property
    def optimal(self) -> bool:
        return self.lower_bound >= self.objective

    def interrupted(self) -> bool:
        """Whether time is up or the caller cancelled. Ask at least ten times a second."""
        if self._stop.is_set():
            self.stop_because("cancelled")
        elif self.seconds_left == 0:
            self.stop_because("time_limit")
        return self._stop_reason is not None

    def should_stop(self) -> bool:
        """As `interrupted`, and also true once there is a proof or the wanted gap is reached."""
        if self.best is not None and self.gap <= self.settings.gap:
            self.stop_because("gap")
        return self.interrupted()

    @property
    def gap(self) -> float:
        if self.best is None:
            return 1.0
        return relative_gap(self.objective, self.lower_bound) or 0.0

    def stop_because(self, reason: StopReason) -> None:
        """End the solve. The first reason given stands."""
        self._stop_reason = self._stop_reason or reason

    def offer(self, order: Order) -> bool:
        """Score a sequence with the plain evaluator, and keep it if it is the best so far."""
        schedule = Schedule(self.instance, order)
        objective = self.settings.goal.score(schedule)
        with self._lock:
            if objective >= self.objective:
                return False
            self.best, self.objective = schedule, objective
            self._report()
        return True

    def raise_bound(self, bound: float) -> None:
        """Record that no schedule costs less than `bound`. Reaching the objective is a proof."""
        with self._lock:
            if bound > self.lower_bound:
                self.lower_bound = float(bound)
                self._report()

    def prove_optimal(self) -> None:
        self.raise_bound(self.objective)

    def note(self, text: str) -> None:
        """Tell the user something about the result."""
        self._notes.append(text)

    def result(self) -> Result:
        assert self.best is not None
        return Result(
            schedule=self.best,
            method=self.settings.method,
            alpha=self.problem.alpha,
            beta=self.problem.beta,
            seed=self.settings.seed,
            objective=self.objective,
            lower_bound=min(self.lower_bound, self.objective),
            optimal=self.optimal,
            stop_reason="optimal" if self.optimal else self._stop_reason or "finished",
            solve_seconds=self.seconds,
            trace=tuple(self._trace),
            notes=tuple(self._notes),
        )

    def _report(self) -> None:
        if self.best is None:
            return
        seconds, bound = self.seconds, min(self.lower_bound, self.objective)
        if len(self._trace) >= _MAX_TRACE_POINTS:
            del self._trace[1::2]
        self._trace.append(TracePoint(seconds, self.objective, bound))
        if self._on_progress is not None:
            self._on_progress(Progress("solving", seconds, self.best, self.objective, bound))
