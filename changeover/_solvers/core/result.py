"""What a solve reports, while it runs and when it ends."""

from dataclasses import dataclass, field
from typing import Literal

from changeover._model.goal import PAPER_TERMS
from changeover._model.plan import Plan
from changeover._model.schedule import Schedule

StopReason = Literal[
    "optimal", "gap", "finished", "time_limit", "iterations", "memory_limit", "cancelled"
]


def relative_gap(objective: float | None, lower_bound: float | None) -> float | None:
    """(objective - bound) / objective; 0 where the objective is 0."""
    if objective is None or lower_bound is None:
        return None
    return max(0.0, (objective - lower_bound) / objective) if objective > 0 else 0.0


@dataclass(frozen=True)
class TracePoint:
    """The best objective and bound after `seconds` of solving."""

    seconds: float
    objective: float
    lower_bound: float | None


@dataclass(frozen=True)
class LevelResult:
    """The outcome in one level of the goal.

    The bound holds among the schedules that are at least as good in the levels before this one.
    """

    objective: float
    lower_bound: float

    @property
    def optimal(self) -> bool:
        return self.lower_bound >= self.objective


@dataclass(frozen=True)
class Progress:
    """The state of a running solve, as `on_progress` gets it.

    Attributes:
        phase: "compiling" or "solving". There is no schedule or bound while it is compiling.
        seconds: The time spent solving.
        schedule, objective: The best schedule so far, and its objective.
        lower_bound: The best bound so far.
        levels: As in `Result`.
    """

    phase: Literal["compiling", "solving"]
    seconds: float = 0.0
    schedule: Schedule | None = None
    objective: float | None = None
    lower_bound: float | None = None
    levels: tuple[LevelResult, ...] = ()

    @property
    def gap(self) -> float | None:
        """As `Result.gap`, or None while there is no schedule."""
        return relative_gap(self.objective, self.lower_bound)


@dataclass(frozen=True)
class Result:
    """What `solve` returns. `sequence`, `lines` and the two figures are those of `schedule`.

    Attributes:
        schedule, objective: The best schedule found, and its objective by the plain evaluator.
            The objective, the bound, the gap and the trace are those of the goal's first level.
        method, minimize, seed: The settings that were used.
        alpha, beta: The weights, or None where the goal is not a sum of their two terms.
        lower_bound: No schedule has a lower objective than this.
        optimal: Whether the schedule is proved to be optimal in every level.
        levels: For each level its `objective`, its `lower_bound` and whether it is `optimal`. A
            bound holds among the schedules that are at least as good in the levels before it.
        stop_reason: Why the solve ended. "finished" means that a heuristic ran to its end.
        solve_seconds: The time taken, without compilation.
        trace: The objective and the bound over time, in up to 1,000 points.
        notes: What else to know, such as why there is no proof.
        first, last: By line, the jobs that were fixed.
    """

    schedule: Schedule
    method: str
    alpha: float | None
    beta: float | None
    seed: int
    objective: float
    lower_bound: float
    optimal: bool
    stop_reason: StopReason
    solve_seconds: float
    trace: tuple[TracePoint, ...] = field(repr=False)
    notes: tuple[str, ...] = ()
    minimize: str = ""
    levels: tuple[LevelResult, ...] = ()
    first: Plan = field(default_factory=dict, repr=False, hash=False)
    last: Plan = field(default_factory=dict, repr=False, hash=False)

    @property
    def gap(self) -> float:
        """(objective - bound) / objective: no schedule is better by more than this share."""
        return relative_gap(self.objective, self.lower_bound) or 0.0

    @property
    def sequence(self) -> list[str]:
        return self.schedule.sequence

    @property
    def lines(self) -> Plan:
        return self.schedule.lines

    @property
    def total_completion(self) -> float:
        return self.schedule.total_completion

    @property
    def max_earliness(self) -> float:
        return self.schedule.max_earliness


@dataclass(frozen=True)
class Frontier:
    """What `frontier` returns: schedules that no other beats in both figures.

    Attributes:
        schedules: They run from the least of the first term to the least of the second.
        exact: Whether it is proved that no point is missing and that none can be beaten.
        solve_seconds: The time taken, without compilation.
        between: The names of the two terms.
    """

    schedules: tuple[Schedule, ...]
    exact: bool
    solve_seconds: float
    between: tuple[str, str] = PAPER_TERMS
