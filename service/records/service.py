"""The records of the workers, the queue and the tokens."""

from typing_extensions import TypedDict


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
