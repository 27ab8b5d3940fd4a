"""The plain, JSON-ready records that service functions return. Times are ISO 8601, in UTC.

Nothing here needs a database, so that records can be shown wherever they came from.
"""

from datetime import datetime
from typing import Any, NotRequired

from typing_extensions import TypedDict

QUEUED, RUNNING = "queued", "running"
SUCCEEDED, FAILED, CANCELLED = FINAL_STATUSES = ("succeeded", "failed", "cancelled")
STATUSES = (QUEUED, RUNNING, *FINAL_STATUSES)

# The attributes of a `changeover.Schedule` that are stored with it.
FIGURES = (
    "total_completion",
    "max_earliness",
    "makespan",
    "total_setup",
    "late_jobs",
    "max_lateness",
)


class InstanceRecord(TypedDict):
    instance_id: str
    name: str | None
    jobs: int
    stored_bytes: int
    created_at: str


class ScheduleRecord(TypedDict):
    total_completion: float
    max_earliness: float
    makespan: float
    total_setup: float
    late_jobs: int
    max_lateness: float
    sequence: list[str]


class RunRecord(TypedDict):
    """Until a run has ended, its figures are those of its best schedule so far."""

    run_id: int
    status: str
    kind: str
    instance_id: str
    instance_name: str | None
    jobs: int
    method: str
    alpha: float
    beta: float
    time_limit: float | None
    seed: int
    threads: int
    target_gap: float
    iterations: int | None
    options: dict[str, Any]
    from_run_id: int | None
    priority: int
    batch: str | None
    idempotency_key: str | None
    foreground: bool
    attempts: int
    phase: str | None
    host: str | None
    version: str
    submitted_by: str
    submitted_at: str
    started_at: str | None
    finished_at: str | None
    queue_seconds: float | None
    solve_seconds: float | None
    wall_seconds: float | None
    cpu_seconds: float | None
    peak_memory_bytes: int | None
    objective: float | None
    lower_bound: float | None
    gap: float | None
    optimal: bool
    stop_reason: str | None
    notes: list[str]
    error: str | None
    total_completion: float | None
    max_earliness: float | None
    makespan: float | None
    total_setup: float | None
    late_jobs: int | None
    max_lateness: float | None
    sequence: NotRequired[list[str] | None]


class TracePointRecord(TypedDict):
    seconds: float
    objective: float
    lower_bound: float | None


class EventRecord(TypedDict):
    at: str
    kind: str
    status: str
    attempt: int
    actor: str
    host: str
    version: str
    detail: str | None


class BestKnownRecord(TypedDict):
    instance_id: str
    alpha: float
    beta: float
    objective: float
    lower_bound: float | None
    gap: float | None
    run_id: int


class VerdictRecord(TypedDict):
    run_id: int
    ok: bool
    problems: list[str]


class WorkerRecord(TypedDict):
    host: str
    pid: int
    version: str
    slots: int
    scope: str | None
    run_ids: list[int]
    started_at: str
    seen_at: str


class WaitingRunRecord(TypedDict):
    run_id: int
    waiting_seconds: float


class StatusRecord(TypedDict):
    database: str
    broker: str
    broker_error: str | None
    workers: list[WorkerRecord]
    queued: int
    running: int
    oldest_waiting: WaitingRunRecord | None


class TokenRecord(TypedDict):
    name: str
    created_by: str
    created_at: str
    revoked_by: str | None
    revoked_at: str | None


def timestamp(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")


def copy_fields(record_type: type, row: object, **given: Any) -> Any:
    """A record with the `given` values, and the rest taken from the attributes of `row`."""
    record = {}
    for name in record_type.__annotations__:
        value = given[name] if name in given else getattr(row, name)
        record[name] = timestamp(value) if isinstance(value, datetime) else value
    return record
