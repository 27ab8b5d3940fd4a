"""The records of runs that are ranked against each other."""

from typing_extensions import TypedDict

from service.records.goals import GoalFields
from service.records.runs import BestKnownRecord, RunRecord


class RankedRun(TypedDict):
    """A run with its rank. Equal objectives share a rank, and a run with no schedule has none."""

    rank: int | None
    gap_to_best_known: float | None
    run: RunRecord


class RunGroup(GoalFields):
    """The runs on one instance with one goal and the same fixed jobs, the best first."""

    instance_id: str
    instance_name: str | None
    jobs: int
    best_known: BestKnownRecord | None
    runs: list[RankedRun]
