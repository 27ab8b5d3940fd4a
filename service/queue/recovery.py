"""Recovers the runs of processes that have died or stopped renewing their leases."""

import logging
from datetime import datetime

from sqlalchemy import select

from service.queue.subsets import RunSubset, within
from service.queue.transitions import fail_attempt
from service.records.runs import RUNNING
from service.runtime.liveness import is_alive
from service.runtime.settings import Settings
from service.store.database import Database, now
from service.store.models import Run

log = logging.getLogger(__name__)


def recover_runs(
    db: Database, actor: str, subset: RunSubset | None = None, *, expire_leases: bool = False
) -> list[int]:
    """Requeue or fail the runs whose holder is gone, and return their ids.

    Any command may call this, so that the history is right even while no worker runs. Only a
    sweeper passes `expire_leases`: after an outage of the database every lease has run out, and
    it alone knows whether the workers have had time to renew theirs.
    """
    running = select(Run).where(Run.status == RUNNING, *within(subset))
    with db.reading() as session:
        suspects = [
            run.id
            for run in session.scalars(running)
            if _why_abandoned(db.settings, run, now(session), expire_leases)
        ]
    if not suspects:
        return []
    causes = {}
    with db.writing() as session:
        locked = running.where(Run.id.in_(suspects)).with_for_update(skip_locked=True)
        for run in session.scalars(locked).all():
            if cause := _why_abandoned(db.settings, run, now(session), expire_leases):
                fail_attempt(session, run, actor, cause)
                causes[run.id] = f"{cause} The run is now {run.status}."
    for run_id, cause in causes.items():
        log.info(cause, extra={"run_id": run_id})
    return list(causes)


def _why_abandoned(
    settings: Settings, run: Run, moment: datetime, expire_leases: bool
) -> str | None:
    assert run.holder is not None
    assert run.lease_expires_at is not None
    who = f"The {'command' if run.foreground else 'worker'} that was solving it on {run.host}"
    holder_is_alive = is_alive(settings, run.holder)
    if holder_is_alive is False:
        return f"{who} died."
    # No other process would take a foreground run, so it is kept while its command is only
    # suspended (Ctrl-Z).
    may_expire = holder_is_alive is None if run.foreground else expire_leases
    if may_expire and run.lease_expires_at < moment:
        return f"{who} stopped answering, and its lease ran out."
    return None
