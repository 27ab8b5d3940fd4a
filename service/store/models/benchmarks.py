"""Benchmarks, and the timetable that starts them."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base

# What the name of a benchmark's batch of runs begins with.
BATCH_PREFIX = "benchmark-"


class Benchmark(Base):
    """One run of a suite. It keeps the suite's text, which may change or go away."""

    __tablename__ = "benchmarks"
    __table_args__ = (Index(None, "suite", "id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    suite: Mapped[str]
    suite_text: Mapped[str]
    selection: Mapped[dict[str, Any]] = mapped_column(JSON)
    fingerprint: Mapped[str]
    # The fingerprint until the benchmark ends, so that the same one is never under way twice.
    under_way: Mapped[str | None] = mapped_column(unique=True)
    schedule: Mapped[str | None]
    version: Mapped[str]
    started_by: Mapped[str]
    started_at: Mapped[datetime]
    finished_at: Mapped[datetime | None]

    outcome: Mapped[str | None]
    verdict: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    pinned: Mapped[bool] = mapped_column(default=False)
    # Outlasts the pin: what was accepted once is not held against later benchmarks as drift.
    accepted_at: Mapped[datetime | None]

    webhook_due_at: Mapped[datetime | None] = mapped_column(index=True)
    webhook_attempts: Mapped[int] = mapped_column(default=0)
    webhook_posted_at: Mapped[datetime | None]
    webhook_error: Mapped[str | None]

    @property
    def batch(self) -> str:
        return f"{BATCH_PREFIX}{self.id}"


class BenchmarkEntry(Base):
    """A run's place in its benchmark."""

    __tablename__ = "benchmark_entries"

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    benchmark_id: Mapped[int] = mapped_column(ForeignKey("benchmarks.id"), index=True)
    label: Mapped[str]
    due_range: Mapped[int | None]


class BenchmarkSchedule(Base):
    """When a suite runs.

    `suite_text` is None for a built-in suite, and `next_slot` while the schedule is off.
    A removed schedule keeps its row, so that `scheduler --nightly` does not bring it back.
    """

    __tablename__ = "benchmark_schedules"

    name: Mapped[str] = mapped_column(primary_key=True)
    suite: Mapped[str]
    suite_text: Mapped[str | None]
    cron: Mapped[str]
    time_zone: Mapped[str]
    next_slot: Mapped[datetime | None]
    removed: Mapped[bool]
    changed_by: Mapped[str]
    changed_at: Mapped[datetime]


class BenchmarkSlot(Base):
    """What became of a moment at which a schedule was due."""

    __tablename__ = "benchmark_slots"

    schedule: Mapped[str] = mapped_column(ForeignKey("benchmark_schedules.name"), primary_key=True)
    slot: Mapped[datetime] = mapped_column(primary_key=True)
    fired_at: Mapped[datetime]
    outcome: Mapped[str]
    benchmark_id: Mapped[int | None] = mapped_column(ForeignKey("benchmarks.id"))
    error: Mapped[str | None]
