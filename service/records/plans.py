"""The records of gains and frontiers. Like `service.records`, they need no database."""

from typing import Any, cast

from typing_extensions import TypedDict

from service.records.runs import FIGURES, RunRecord, ScheduleRecord


class ChangeRecord(TypedDict):
    """`gain` is before minus after, and `share` is that as a part of before, unless that is 0."""

    before: float
    after: float
    gain: float
    share: float | None


class GainRecord(TypedDict):
    """`figures` has the objective and each of `FIGURES`, under the weights of the run after."""

    before_run_id: int
    after_run_id: int
    figures: dict[str, ChangeRecord]


class PointRecord(ScheduleRecord):
    point: int


class FrontierRecord(TypedDict):
    """`points` are numbered from 1, by rising total completion time."""

    exact: bool
    points: list[PointRecord]


def gain_of(before: RunRecord, after: RunRecord) -> GainRecord:
    old, new = (dict(cast(dict[str, Any], run)) for run in (before, after))
    old["objective"] = new["alpha"] * old["total_completion"] + new["beta"] * old["max_earliness"]
    return GainRecord(
        before_run_id=before["run_id"],
        after_run_id=after["run_id"],
        figures={name: _change(old[name], new[name]) for name in ("objective", *FIGURES)},
    )


def _change(before: float, after: float) -> ChangeRecord:
    gain = before - after
    return ChangeRecord(
        before=before, after=after, gain=gain, share=gain / before if before else None
    )
