"""Runs and their results. Whatever grows with the instance stays out of the `runs` table."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship, validates

from changeover._formats import folded
from changeover._model import Figures, FixedJobs, Goal, Plan, options_of
from changeover._solvers import SearchOptions, SolveSettings
from service.records.goals import ProblemKey
from service.records.runs import LevelRecord
from service.records.scores import Score, level_record, objectives_in, sort_key
from service.store.models.base import Base


class Run(Base):
    __tablename__ = "runs"
    __table_args__ = (
        Index(None, "status", "id"),
        Index(None, "method", "id"),
        Index(None, "batch", "status"),
        Index(None, "instance_id", "id"),
        Index(None, "instance_id", "goal", "objective"),
        Index(None, "plant", "id"),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    status: Mapped[str]

    # What was asked.
    kind: Mapped[str]
    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"))
    instance_name: Mapped[str | None]
    # For searching, since the two databases do not agree on the case of most letters.
    folded_name: Mapped[str | None]
    jobs: Mapped[int]
    method: Mapped[str]
    goal: Mapped[str]
    # A digest of the jobs that must stay in their places. It is empty where there are none.
    fixed_jobs: Mapped[str] = mapped_column(default="")
    # The values of `SearchOptions` by name, so that a new option needs no migration.
    options: Mapped[dict[str, Any]] = mapped_column(JSON)
    from_run_id: Mapped[int | None] = mapped_column(ForeignKey("runs.id"), index=True)
    # For a replan, when its plan starts: a date and time, or a number.
    replan_start: Mapped[str | None]
    # The name of the saved plant that it, or the first run of its chain, was read with.
    plant: Mapped[str | None]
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

    # The result, or the best so far. The first three are those of the goal's first level.
    objective: Mapped[float | None] = mapped_column(index=True)
    lower_bound: Mapped[float | None]
    gap: Mapped[float | None] = mapped_column(index=True)
    # A `LevelRecord` for each level after the first.
    later_levels: Mapped[list[Any]] = mapped_column(JSON, default=list)
    optimal: Mapped[bool] = mapped_column(default=False)
    forbidden_changeovers: Mapped[int] = mapped_column(default=0, server_default="0")
    stop_reason: Mapped[str | None]
    notes: Mapped[list[str]] = mapped_column(JSON, default=list)
    error: Mapped[str | None]

    results: Mapped[list["RunResult"]] = relationship(
        order_by="RunResult.position", cascade="all, delete-orphan"
    )
    detail: Mapped["RunDetail"] = relationship(cascade="all, delete-orphan")

    @validates("instance_name")
    def _fold_name(self, _: str, name: str | None) -> str | None:
        self.folded_name = name and folded(name)
        return name

    @property
    def settings(self) -> SolveSettings:
        """The method, goal and options, without the fixed jobs, which are in `detail`."""
        return SolveSettings.from_stored(self.method, self.goal, self.options)

    @property
    def unknown_options(self) -> dict[str, Any]:
        """The options that a later release stored and this one does not know."""
        known = options_of(SearchOptions)
        return {name: value for name, value in self.options.items() if name not in known}

    @property
    def problem(self) -> ProblemKey:
        return ProblemKey(self.instance_id, self.goal, self.fixed_jobs)

    @property
    def levels(self) -> list[LevelRecord]:
        """The objective and bound in each level of the goal, also before the first plan."""
        blanks = [level_record(None, None)] * self.goal.count(",")
        return [level_record(self.objective, self.lower_bound), *(self.later_levels or blanks)]

    @property
    def sort_key(self) -> list[float]:
        return sort_key(objectives_in(self.levels), self.forbidden_changeovers)

    @property
    def score(self) -> Score:
        """The best plan's score, which is 0 in every level before the first plan."""
        objectives = objectives_in(self.levels)
        goal = Goal.from_text(self.goal)
        figures = self.results[0].figures if self.results else {}
        errors = (0.0,) * len(objectives)
        if figures.keys() >= set(goal.terms):
            errors = goal.rounding_errors(figures, self.jobs)
        return Score(objectives, errors, self.forbidden_changeovers)


# The order in which workers take runs.
Index("ix_runs_queue", Run.status, Run.priority.desc(), Run.id)


class RunResult(Base):
    """A schedule of a run, or its checkpoint. The one at position 0 has the run's objective."""

    __tablename__ = "results"

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    # By the term's name, so that a new term needs no migration.
    figures: Mapped[Figures] = mapped_column(JSON)
    plan: Mapped[Plan] = mapped_column(JSON)


class RunDetail(Base):
    """The bulky parts of a run. `trace` has [seconds, objective, bound] points."""

    __tablename__ = "run_details"

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    start_plan: Mapped[Plan | None] = mapped_column(JSON(none_as_null=True))
    # The fields of `FixedJobs`.
    fixed_plans: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict, server_default="{}")
    # What the request changed in an earlier run's plan. They come first in the run's notes.
    request_notes: Mapped[list[str]] = mapped_column(JSON, default=list, server_default="[]")
    trace: Mapped[list[Any]] = mapped_column(JSON, default=list)
    extra: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # up to the kind of run
    provenance: Mapped[bytes | None] = mapped_column(deferred=True)

    @property
    def fixed(self) -> FixedJobs:
        return FixedJobs(**self.fixed_plans)
