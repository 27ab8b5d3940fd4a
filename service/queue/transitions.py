"""Every change of a run's state, each with its event in the same transaction."""

from sqlalchemy.orm import Session

from changeover import __version__
from service.records.runs import CANCELLED, FAILED, QUEUED
from service.runtime.identity import this_host
from service.store.database import now
from service.store.models import Event, Run

MAX_ATTEMPTS = 3


def add_event(session: Session, run: Run, kind: str, actor: str, detail: str | None = None) -> None:
    session.add(
        Event(
            run_id=run.id,
            at=now(session),
            kind=kind,
            status=run.status,
            attempt=run.attempts,
            actor=actor,
            host=this_host(),
            version=__version__,
            detail=detail,
        )
    )


def end_wait(session: Session, run: Run) -> None:
    """Add the time since the run was last queued to its `queue_seconds`."""
    waited = max(0.0, (now(session) - run.queued_at).total_seconds())
    run.queue_seconds = (run.queue_seconds or 0.0) + waited


def finish(session: Session, run: Run, status: str, actor: str, detail: str | None = None) -> None:
    """Give the run a final status and release its lease. For a failure, `detail` is the error."""
    if run.status == QUEUED:
        end_wait(session, run)
    _release(run, status)
    run.finished_at = now(session)
    if status == CANCELLED:
        run.stop_reason = "cancelled"
    elif status == FAILED:
        run.error = detail
    add_event(session, run, status, actor, detail)


def hand_back(session: Session, run: Run, actor: str) -> None:
    """Requeue a run whose worker is shutting down, without counting the attempt.

    If it was asked to cancel, it is cancelled instead.
    """
    if run.cancel_requested:
        finish(session, run, CANCELLED, actor)
    else:
        _requeue(session, run, "handed_back", actor, "The worker was shut down.")
        run.attempts -= 1


def fail_attempt(session: Session, run: Run, actor: str, cause: str) -> None:
    """Requeue the run if it has attempts left, and otherwise end it.

    A foreground run is never requeued, because nobody asked for a worker to take it.
    """
    if run.cancel_requested:
        finish(session, run, CANCELLED, actor, cause)
    elif run.foreground:
        finish(session, run, FAILED, actor, cause)
    elif run.attempts >= MAX_ATTEMPTS:
        finish(session, run, FAILED, actor, f"Gave up after {run.attempts} attempts. {cause}")
    else:
        _requeue(session, run, "requeued", actor, cause)


def _requeue(session: Session, run: Run, kind: str, actor: str, detail: str) -> None:
    _release(run, QUEUED)
    run.queued_at = now(session)
    add_event(session, run, kind, actor, detail)


def _release(run: Run, status: str) -> None:
    run.status = status
    run.holder = run.lease_expires_at = run.phase = None
