"""Claiming a run, and the writes that only the holder of its lease may make."""

from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Literal

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from changeover import __version__
from changeover._solvers import relative_gap
from service.queue import transitions
from service.queue.messages import Report, SolverRequest, TracePoint
from service.queue.subsets import RunSubset, within
from service.records.kinds import KINDS
from service.records.runs import CANCELLED, FAILED, QUEUED, RUNNING, SUCCEEDED
from service.records.scores import sort_key
from service.runtime.identity import this_host
from service.store.database import Database, now
from service.store.models import Run, RunResult

# A retry with no time left still has to load its checkpoint and hand it in.
_SHORTEST_RETRY_SECONDS = 0.1

Ending = Literal["succeeded", "cancelled", "handed_back", "crashed", "refused"]


@dataclass(frozen=True)
class Holder:
    """A process that takes runs: its id from `live_holder_id`, and its name in events."""

    id: str
    actor: str


@dataclass(frozen=True)
class Spent:
    solve_seconds: float = 0.0
    wall_seconds: float = 0.0
    cpu_seconds: float = 0.0


@dataclass(frozen=True)
class Lease:
    """The right to work on a run, with what earlier attempts have spent and found."""

    run_id: int
    number: int
    attempt: int
    actor: str
    instance_id: str
    request: SolverRequest
    earlier: Spent
    earlier_trace: list[TracePoint]


@dataclass(frozen=True)
class Checkpoint:
    """The state of an attempt. `report` is None if there is nothing new to store."""

    phase: str
    spent: Spent
    peak_memory_bytes: int | None = None
    report: Report | None = None


def claim_next(db: Database, holder: Holder, subset: RunSubset | None = None) -> Lease | None:
    """Take the waiting run with the highest priority, and among those the oldest."""
    first_in_line = (
        select(Run.id)
        .where(Run.status == QUEUED, *within(subset))
        .order_by(Run.priority.desc(), Run.id)
        .limit(1)
        .with_for_update(skip_locked=True)
        .correlate(None)
    )
    with db.writing() as session:
        return claim(db, session, holder, Run.id == first_in_line.scalar_subquery())


def claim(
    db: Database, session: Session, holder: Holder, which: ColumnElement[bool]
) -> Lease | None:
    run = session.scalar(
        update(Run)
        .where(which, Run.status == QUEUED)
        .values(status=RUNNING, attempts=Run.attempts + 1, lease_number=Run.lease_number + 1)
        .returning(Run)
        .execution_options(synchronize_session=False, populate_existing=True)
    )
    if run is None:
        return None
    _extend(db, session, run)
    run.holder, run.host, run.version, run.phase = holder.id, this_host(), __version__, "preparing"
    run.started_at = run.started_at or now(session)
    transitions.end_wait(session, run)
    with session.no_autoflush:
        lease, resumption = _lease_on(run, holder)
    transitions.add_event(session, run, "started", holder.actor, resumption)
    return lease


def lease_state(db: Database, lease: Lease) -> Literal["held", "cancelling", "lost"]:
    with db.reading() as session:
        cancel_requested = session.scalar(select(Run.cancel_requested).where(*_fence(lease)))
    if cancel_requested is None:
        return "lost"
    return "cancelling" if cancel_requested else "held"


def renew(db: Database, lease: Lease, checkpoint: Checkpoint) -> bool:
    """Extend the lease and store the checkpoint. Returns False if the lease has been lost."""
    with db.writing() as session:
        run = _held_run(session, lease)
        if run is not None:
            _extend(db, session, run)
            _store(run, lease, checkpoint)
        return run is not None


def release(
    db: Database, lease: Lease, checkpoint: Checkpoint, ending: Ending, cause: str | None = None
) -> str | None:
    """End the attempt. Gives the run's new status, or None where the write was refused."""
    with db.writing() as session:
        run = _held_run(session, lease)
        if run is None:
            return None
        _store(run, lease, checkpoint, is_result=ending == "succeeded")
        if ending == "handed_back":
            transitions.hand_back(session, run, lease.actor)
        elif ending == "crashed":
            transitions.fail_attempt(session, run, lease.actor, cause or "The solver crashed.")
        else:
            if ending == "cancelled" and not run.cancel_requested:
                cause = "The command was interrupted."
            status = {"succeeded": SUCCEEDED, "cancelled": CANCELLED, "refused": FAILED}[ending]
            transitions.finish(session, run, status, lease.actor, cause)
        return run.status


def _fence(lease: Lease) -> list[ColumnElement[bool]]:
    # A lease that has run out is still good until somebody takes the run away.
    return [Run.id == lease.run_id, Run.lease_number == lease.number, Run.status == RUNNING]


def _held_run(session: Session, lease: Lease) -> Run | None:
    return session.scalar(select(Run).where(*_fence(lease)).with_for_update())


def _extend(db: Database, session: Session, run: Run) -> None:
    run.lease_expires_at = now(session) + timedelta(seconds=db.settings.lease_seconds)


def _lease_on(run: Run, holder: Holder) -> tuple[Lease, str | None]:
    """Return the lease and, if the run resumes from a checkpoint, a sentence that says so."""
    settings, start_plan = replace(run.settings, fixed=run.detail.fixed), run.detail.start_plan
    trace, solved_for, resumption = [], 0.0, None
    if run.objective is not None and run.kind in KINDS and KINDS[run.kind].resumes(settings):
        start_plan, trace = run.results[0].plan, run.detail.trace
        solved_for = run.solve_seconds or 0.0
        resumption = f"Goes on from its checkpoint, objective {run.objective:,.12g}"
        if settings.time_limit is not None:
            time_left = max(settings.time_limit - solved_for, _SHORTEST_RETRY_SECONDS)
            settings = replace(settings, time_limit=time_left)
            resumption += f", with {time_left:,.1f} s left"
        resumption += "."
    lease = Lease(
        run_id=run.id,
        number=run.lease_number,
        attempt=run.attempts,
        actor=holder.actor,
        instance_id=run.instance_id,
        request=SolverRequest(run.kind, settings, start_plan, [*run.unknown_options]),
        earlier=Spent(solved_for, run.wall_seconds or 0.0, run.cpu_seconds or 0.0),
        earlier_trace=trace,
    )
    return lease, resumption


def _store(run: Run, lease: Lease, checkpoint: Checkpoint, *, is_result: bool = False) -> None:
    if checkpoint.report is not None:
        _store_report(run, lease, checkpoint.report, is_result)
    run.phase = checkpoint.phase
    run.solve_seconds = lease.earlier.solve_seconds + checkpoint.spent.solve_seconds
    run.wall_seconds = lease.earlier.wall_seconds + checkpoint.spent.wall_seconds
    run.cpu_seconds = lease.earlier.cpu_seconds + checkpoint.spent.cpu_seconds
    if checkpoint.peak_memory_bytes is not None:
        run.peak_memory_bytes = max(run.peak_memory_bytes or 0, checkpoint.peak_memory_bytes)


def _store_report(run: Run, lease: Lease, report: Report, is_result: bool) -> None:
    # An attempt that started afresh must not replace a better checkpoint until it is done.
    earlier, objectives = run.levels, (report.objective, *(x for x, _ in report.later_levels))
    merit = sort_key(objectives, report.forbidden_changeovers)
    if is_result or run.objective is None or merit <= run.sort_key:
        detail, offset = run.detail, lease.earlier.solve_seconds
        run.results = [
            RunResult(position=position, plan=schedule.plan, figures=schedule.figures)
            for position, schedule in enumerate(report.schedules)
        ]
        run.objective, detail.extra = report.objective, report.extra
        run.notes = detail.request_notes + report.notes
        run.forbidden_changeovers = report.forbidden_changeovers
        run.later_levels = report.levels[1:]
        detail.trace = lease.earlier_trace + [
            (offset + seconds, objective, bound) for seconds, objective, bound in report.trace
        ]
    # The bound of an earlier attempt still counts, unless a schedule has now disproved it.
    levels = run.score.with_bounds([earlier, report.levels])
    run.lower_bound, run.later_levels = levels[0]["lower_bound"], levels[1:]
    run.gap = relative_gap(run.objective, run.lower_bound)
    run.optimal = all(level["optimal"] for level in levels)
    if is_result:
        run.stop_reason = report.stop_reason
