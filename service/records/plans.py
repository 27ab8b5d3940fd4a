"""The records of gains and frontiers."""

from typing_extensions import TypedDict

from service.records.goals import goal_of
from service.records.runs import PointRecord, RunRecord, figures_in


class ChangeRecord(TypedDict):
    """How one figure changed.

    `gain` is before minus after, and `share` is that as a part of before, unless that is 0.
    """

    before: float
    after: float
    gain: float
    share: float | None


class GainRecord(TypedDict):
    """What one run gains over another, all by the later run's goal.

    `figures` has `objective`, then `level_2` and so on, and each term.
    """

    before_run_id: int
    after_run_id: int
    figures: dict[str, ChangeRecord]


class FrontierRecord(TypedDict):
    """The trade-off `between` two terms. `points` are numbered from 1, by the rising first term."""

    between: list[str]
    exact: bool
    points: list[PointRecord]


def gain_of(before: RunRecord, after: RunRecord) -> GainRecord:
    goal, old, new = goal_of(after), figures_in(before), figures_in(after)
    changes = {name: _change(old[name], new[name]) for name in old if name in new}
    names = ["objective", *(f"level_{number}" for number in range(2, len(goal.levels) + 1))]
    levels = dict(zip(names, map(_change, goal.objectives(old), goal.objectives(new)), strict=True))
    return GainRecord(
        before_run_id=before["run_id"], after_run_id=after["run_id"], figures=levels | changes
    )


def _change(before: float, after: float) -> ChangeRecord:
    gain = before - after
    return ChangeRecord(
        before=before, after=after, gain=gain, share=gain / before if before else None
    )
