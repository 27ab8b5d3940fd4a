"""Cancelling a run."""

import time

from service.queue.transitions import add_event, finish
from service.records.runs import CANCELLED, QUEUED, RUNNING, RunRecord
from service.runs import history
from service.store.database import Database

# This is long enough for a worker to notice, stop its solver and store its latest schedule.
_GRACE_SECONDS = 1.3
_POLL_SECONDS = 0.03


def cancel_run(db: Database, run_id: int, actor: str) -> RunRecord:
    """Cancel a run unless it has ended, and wait until it has. It keeps its best schedule."""
    with db.writing() as session:
        run = history.find_run(session, run_id, lock=True)
        if run.status == QUEUED:
            finish(session, run, CANCELLED, actor)
        elif run.status == RUNNING and not run.cancel_requested:
            run.cancel_requested = True
            add_event(session, run, "cancel_requested", actor)

    deadline = time.monotonic() + _GRACE_SECONDS
    while _is_running(db, run_id) and time.monotonic() < deadline:
        time.sleep(_POLL_SECONDS)

    with db.writing() as session:
        run = history.find_run(session, run_id, lock=True)
        if run.status == RUNNING:
            detail = "Its worker did not answer in time; the last checkpoint is kept."
            finish(session, run, CANCELLED, actor, detail)
        return history.run_record(run)


def _is_running(db: Database, run_id: int) -> bool:
    with db.reading() as session:
        return history.find_run(session, run_id).status == RUNNING
