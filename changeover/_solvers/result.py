"""What a solve reports, while it runs and when it ends."""

from dataclasses import dataclass, field
from typing import Literal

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
class Progress:
    """The state of a running solve. There is no schedule yet while `phase` is "compiling"."""

    phase: Literal["compiling", "solving"]
    seconds: float = 0.0
    schedule: Schedule | None = None
    objective: float | None = None
    lower_bound: float | None = None

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.lower_bound)


@dataclass(frozen=True)
class Result:
    """The best schedule of a solve. `optimal` is true only when that is proved."""

    schedule: Schedule
    method: str
    alpha: float
    beta: float
    seed: int
    objective: float
    lower_bound: float
    optimal: bool
    stop_reason: StopReason
    solve_seconds: float
    trace: tuple[TracePoint, ...] = field(repr=False)
    notes: tuple[str, ...] = ()

    @property
    def gap(self) -> float:
        """(objective - bound) / objective: no schedule is better by more than this share."""
        return relative_gap(self.objective, self.lower_bound) or 0.0

    @property
    def sequence(self) -> list[str]:
        return self.schedule.sequence

    @property
    def total_completion(self) -> float:
        return self.schedule.total_completion

    @property
    def max_earliness(self) -> float:
        return self.schedule.max_earliness


@dataclass(frozen=True)
class Frontier:
    """`schedules` run from the least total completion time to the least maximum earliness.

    With `exact`, it is proved that no point is missing and that none can be beaten.
    """

    schedules: tuple[Schedule, ...]
    exact: bool
    solve_seconds: float
