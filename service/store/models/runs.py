"""Runs and their results. Whatever grows with the instance stays out of the `runs` table."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from service.store.models.base import Base


class Run(Base):
    __tablename__ = "runs"
    __table_args__ = (
        Index(None, "status", "id"),
        Index(None, "method", "id"),
        Index(None, "batch", "status"),
        Index(None, "instance_id", "id"),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    status: Mapped[str]

    # What was asked.
    kind: Mapped[str]
    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"))
    instance_name: Mapped[str | None]
    jobs: Mapped[int]
    method: Mapped[str]
    alpha: Mapped[float]
    beta: Mapped[float]
    time_limit: Mapped[float | None]
    seed: Mapped[int]
    threads: Mapped[int]
    target_gap: Mapped[float]
    iterations: Mapped[int | None]
    options: Mapped[dict[str, Any]] = mapped_column(JSON)
    from_run_id: Mapped[int | None] = mapped_column(ForeignKey("runs.id"))
    priority: Mapped[int]
    batch: Mapped[str | None]
    idempotency_key: Mapped[str | None] = mapped_column(unique=True)
    # Solved by the command that made it, and never handed to a worker.
    foreground: Mapped[bool]
    submitted_by: Mapped[str]
    submitted_at: Mapped[datetime]

    # Who has it. A hand-back takes one off `attempts`, so writes are fenced by `lease_number`.
    attempts: Mapped[int] = mapped_column(default=0)
    lease_number: Mapped[int] = mapped_column(default=0)
    lease_expires_at: Mapped[datetime | None]
    holder: Mapped[str | None]
    phase: Mapped[str | None]
    cancel_requested: Mapped[bool] = mapped_column(default=False)
    host: Mapped[str | None]
    version: Mapped[str]

    # What it took.
    queued_at: Mapped[datetime]
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    queue_seconds: Mapped[float | None]
    solve_seconds: Mapped[float | None] = mapped_column(index=True)
    wall_seconds: Mapped[float | None]
    cpu_seconds: Mapped[float | None]
    peak_memory_bytes: Mapped[int | None]

    # What came of it, or has so far.
    objective: Mapped[float | None] = mapped_column(index=True)
    lower_bound: Mapped[float | None]
    gap: Mapped[float | None] = mapped_column(index=True)
    optimal: Mapped[bool] = mapped_column(default=False)
    stop_reason: Mapped[str | None]
    notes: Mapped[list[str]] = mapped_column(JSON, default=list)
    error: Mapped[str | None]

    results: Mapped[list["RunResult"]] = relationship(
        order_by="RunResult.position", cascade="all, delete-orphan"
    )
    detail: Mapped["RunDetail"] = relationship(cascade="all, delete-orphan")


# The order in which workers take runs.
Index("ix_runs_queue", Run.status, Run.priority.desc(), Run.id)


class RunResult(Base):
    """A schedule of a run, or its checkpoint. The one at position 0 has the run's objective."""

    __tablename__ = "results"

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    total_completion: Mapped[float]
    max_earliness: Mapped[float]
    makespan: Mapped[float]
    total_setup: Mapped[float]
    late_jobs: Mapped[int]
    max_lateness: Mapped[float]
    sequence: Mapped[list[str]] = mapped_column(JSON)


class RunDetail(Base):
    """`trace` has [seconds, objective, bound] points; `extra` is up to the kind of run."""

    __tablename__ = "run_details"

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    start_from: Mapped[list[str] | None] = mapped_column(JSON(none_as_null=True))
    trace: Mapped[list[Any]] = mapped_column(JSON, default=list)
    extra: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
