"""Which workers are alive, and the state of the queue."""

import os
from datetime import timedelta

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from changeover import __version__
from service.queue.broker import Broker
from service.queue.subsets import RunSubset, within
from service.records.fields import copy_fields
from service.records.runs import QUEUED, RUNNING
from service.records.service import StatusRecord, WaitingRunRecord, WorkerRecord
from service.runtime.errors import UnavailableError
from service.runtime.identity import this_host
from service.runtime.liveness import is_alive
from service.runtime.settings import Settings
from service.store.database import Database, now
from service.store.models import Run, Worker

# The row of a worker that died is deleted once it has been silent for this long.
_FORGET_AFTER = timedelta(days=1)


def report_alive(db: Database, worker_id: str, slots: int, subset: RunSubset | None = None) -> None:
    with db.writing() as session:
        moment = now(session)
        worker = session.get(Worker, worker_id)
        if worker is None:
            session.execute(delete(Worker).where(Worker.expires_at < moment - _FORGET_AFTER))
            worker = Worker(
                id=worker_id,
                host=this_host(),
                pid=os.getpid(),
                version=__version__,
                slots=slots,
                scope=subset and subset.label,
                started_at=moment,
            )
            session.add(worker)
        worker.seen_at = moment
        worker.expires_at = moment + timedelta(seconds=db.settings.lease_seconds)


def report_gone(db: Database, worker_id: str) -> None:
    with db.writing() as session:
        session.execute(delete(Worker).where(Worker.id == worker_id))


def has_worker(db: Database, subset: RunSubset | None = None) -> bool:
    """Return whether a live worker takes all runs, or at least those of `subset`."""
    with db.reading() as session:
        scopes = (None, subset and subset.label)
        return any(worker.scope in scopes for worker in _live_workers(db, session))


def no_worker_warning(settings: Settings) -> str:
    return f"No worker is running, so the run waits. Start one with `{settings.start_command}`."


def count_waiting(db: Database, subset: RunSubset | None, at_most: int) -> int:
    with db.reading() as session:
        waiting = select(Run.id).where(Run.status == QUEUED, *within(subset)).limit(at_most)
        return len(session.scalars(waiting).all())


def get_status(db: Database, broker: Broker) -> StatusRecord:
    try:
        broker.check()
        broker_error = None
    except UnavailableError as error:
        broker_error = str(error)
    with db.reading() as session:
        running = session.execute(
            select(Run.id, Run.holder).where(Run.status == RUNNING).order_by(Run.id)
        ).all()
        workers = [
            copy_fields(
                WorkerRecord, worker, run_ids=[run.id for run in running if run.holder == worker.id]
            )
            for worker in _live_workers(db, session)
        ]
        return StatusRecord(
            database=db.location,
            broker=broker.location,
            broker_error=broker_error,
            workers=workers,
            queued=session.execute(select(func.count()).where(Run.status == QUEUED)).scalar_one(),
            running=len(running),
            oldest_waiting=_oldest_waiting(session),
        )


def _oldest_waiting(session: Session) -> WaitingRunRecord | None:
    run = session.scalar(select(Run).where(Run.status == QUEUED).order_by(Run.id).limit(1))
    if run is None:
        return None
    waited = (now(session) - run.queued_at).total_seconds()
    return WaitingRunRecord(run_id=run.id, waiting_seconds=max(0.0, waited))


def _live_workers(db: Database, session: Session) -> list[Worker]:
    heard_from = select(Worker).where(Worker.expires_at > now(session)).order_by(Worker.started_at)
    return [
        worker
        for worker in session.scalars(heard_from)
        if is_alive(db.settings, worker.id) is not False
    ]
