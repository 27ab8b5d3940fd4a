"""Attempts played by the test itself, for what needs a database but no process."""

from contextlib import contextmanager
from datetime import timedelta

from sqlalchemy import update

from changeover import evaluate
from service.queue import leases
from service.queue.leases import Checkpoint, Holder, Spent
from service.queue.messages import Report, ScoredPlan
from service.runs import submitting
from service.runtime.liveness import live_holder_id
from service.store.database import now
from service.store.models import Run
from tests.support.stack import SMALL_INSTANCE

_BY_TIME = [SMALL_INSTANCE.ids[job] for job in SMALL_INSTANCE.processing.argsort()]
GOOD, BAD = evaluate(SMALL_INSTANCE, _BY_TIME), evaluate(SMALL_INSTANCE, _BY_TIME[::-1])


@contextmanager
def live_holder(db):
    with live_holder_id(db.settings) as holder_id:
        yield Holder(holder_id, "test worker")


def checkpoint(schedule=GOOD, *, seconds=1.0, bound=1.0, stop_reason=None, alpha=0.5):
    objective = schedule.objective(alpha)
    report = Report(
        [ScoredPlan.of(schedule)],
        objective,
        bound,
        seconds,
        stop_reason,
        trace=[(seconds, objective, bound)],
    )
    return Checkpoint("solving", Spent(seconds, seconds, seconds), 1000, report)


def complete_next(db, schedule=GOOD, **figures):
    """Claim the first run in line and make it succeed."""
    with live_holder(db) as holder:
        lease = leases.claim_next(db, holder)
        leases.release(
            db, lease, checkpoint(schedule, stop_reason="finished", **figures), "succeeded"
        )
    return lease.run_id


def let_leases_run_out(db):
    with db.writing() as session:
        past = now(session) - timedelta(seconds=1)
        session.execute(update(Run).where(Run.status == "running").values(lease_expires_at=past))


def submit_many(db, requests, actor):
    checked = [submitting.check_request(db, *each) for each in requests]
    return submitting.submit_checked(db, checked, actor)
