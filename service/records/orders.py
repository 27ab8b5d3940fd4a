"""The records that speak of single orders: which are late, and what a plan cost against another."""

from typing import Literal

from typing_extensions import TypedDict


class PlacementRecord(TypedDict):
    """Where and when an order runs. Its times are ISO 8601 on a calendar, and else numbers.

    `follows` is the job before it on its line.
    """

    job: str
    product: str | None
    line: str
    follows: str | None
    start: str | float
    end: str | float
    due: str | float | None
    lateness: float


class WaitingRecord(TypedDict):
    """What last held a job up.

    `job` is the predecessor, or the job that had the `tool` or the crew. It is null for the other
    reasons, and for a predecessor that was done before the plan starts.
    """

    reason: Literal["release", "freeze", "closed_hours", "predecessor", "tool", "crew"]
    job: str | None
    tool: str | None


class PlannedJobRecord(PlacementRecord):
    """A job of a plan, with its changeover. `crew` is the number of the one that does that, from 1.

    `waited_for` is null if only the job before it and its own changeover held it up.
    """

    setup_start: str | float
    setup_end: str | float
    cleaning: bool
    crew: int | None
    waited_for: WaitingRecord | None


class ShiftedRecord(TypedDict):
    before: PlacementRecord
    after: PlacementRecord


class OutlineRecord(TypedDict):
    """When a plan on a calendar starts and ends, and its late orders, the latest first.

    `waits` says how many jobs waited, by the reason.
    """

    time_unit: str
    start: str
    end: str
    late: list[PlacementRecord]
    waits: dict[str, int]


class ChangesRecord(TypedDict):
    """What one run's plan costs against another's. `gone` lacks what a replan took as done.

    `time_unit` is that of the later plan, or null without a calendar.
    """

    before_run_id: int
    after_run_id: int
    time_unit: str | None
    newly_late: list[ShiftedRecord]
    newly_on_time: list[ShiftedRecord]
    moved: list[ShiftedRecord]
    new: list[PlacementRecord]
    gone: list[PlacementRecord]
