"""Erasing an instance for good. Its runs keep only their numbers, settings, times and events."""

import secrets
from collections.abc import Sequence

from msgspec import structs
from sqlalchemy import ColumnElement, Select, delete, func, select, update
from sqlalchemy.orm import Session

from changeover._formats import folded, pack_provenance, unpack_provenance
from changeover._model import shown
from service.queue.transitions import add_event, finish
from service.records.runs import CANCELLED, ERASED, FINAL_STATUSES, InstanceRecord
from service.runs.cancelling import cancel_run
from service.runtime.errors import UnavailableError
from service.store.database import Database, now
from service.store.instances import full_instance_id, instance_record
from service.store.models import (
    BenchmarkEntry,
    Event,
    InstanceJobIds,
    InstancePart,
    Run,
    RunDetail,
    StoredInstance,
)

# Enough of the id to tell which instance it was.
_KEPT_DIGITS = 12


def erase_instance(db: Database, instance_id: str, actor: str) -> InstanceRecord:
    """Erase an instance, and those that differ from it only in a freeze or an earlier plan.

    Returns the record that stands in its place. Erasing that one only cleans the files again.
    """
    with db.reading() as session:
        instance_id = full_instance_id(session, instance_id)
        unfinished = (
            Run.instance_id.in_(_same_orders(session, instance_id)),
            Run.status.not_in(FINAL_STATUSES),
        )
        # The waiting ones go first, or a worker would take them next.
        under_way = session.scalars(select(Run.id).where(*unfinished).order_by(Run.status)).all()
    for run_id in under_way:
        cancel_run(db, run_id, actor)
    with db.writing() as session:
        for each in _same_orders(session, instance_id):
            instance = session.get_one(StoredInstance, each, with_for_update=True)
            remains = instance if instance.erased_at else _erase(session, instance, actor)
            if each == instance_id:
                record = instance_record(remains)
    try:
        db.discard_deleted_rows()
    except UnavailableError as error:
        again = f"erase {record['instance_id'][:_KEPT_DIGITS]} later"
        raise UnavailableError(
            f"{error}. The instance is deleted; to clean the files, {again}."
        ) from None
    return record


def list_erased(db: Database) -> list[InstanceRecord]:
    erased = select(StoredInstance).where(StoredInstance.erased_at.is_not(None))
    with db.reading() as session:
        return [*map(instance_record, session.scalars(erased.order_by(StoredInstance.erased_at)))]


def continuations_of(db: Database, instance_id: str) -> list[str]:
    """The other instances that were replanned from this one, and so share some of its orders."""
    with db.reading() as session:
        is_own = Run.instance_id.in_(_same_orders(session, instance_id))
        later = select(Run.instance_id).where(Run.id.in_(_later_runs(is_own)), ~is_own)
        return list(session.scalars(later.distinct()))


def _later_runs(is_own: ColumnElement[bool]) -> Select[tuple[int]]:
    """The ids of all runs that go on from these, directly or through others."""
    own = select(Run.id).where(is_own).correlate(None)
    later = select(Run.id).where(Run.from_run_id.in_(own)).correlate(None).cte(recursive=True)
    return select(later.union(select(Run.id).join(later, Run.from_run_id == later.c.id)).c.id)


def _same_orders(session: Session, instance_id: str) -> Sequence[str]:
    """The ids of an instance and of all others with the same orders, lines and hours."""
    unfrozen = session.get_one(StoredInstance, instance_id).unfrozen_id or instance_id
    is_same = func.coalesce(StoredInstance.unfrozen_id, StoredInstance.id) == unfrozen
    return session.scalars(select(StoredInstance.id).where(is_same).order_by("id")).all()


def _erase(session: Session, instance: StoredInstance, actor: str) -> StoredInstance:
    """Move the runs to a row with a random id, so that the same data can be stored again."""
    remains = StoredInstance(
        id=secrets.token_hex(32),
        name=f"Erased instance {instance.id[:_KEPT_DIGITS]}",
        jobs=instance.jobs,
        stored_bytes=0,
        created_at=instance.created_at,
        erased_at=now(session),
        erased_by=actor,
    )
    session.add(remains)
    session.flush()
    locked = select(Run).where(Run.instance_id == instance.id).with_for_update()
    _forget_in_later_runs(session, instance)
    for run in session.scalars(locked).all():
        if run.status not in FINAL_STATUSES:
            finish(session, run, CANCELLED, actor)
        _strip(run, remains)
        add_event(session, run, ERASED, actor)
    session.flush()
    own = select(Run.id).where(Run.instance_id == remains.id).correlate(None)
    session.execute(update(Event).where(Event.run_id.in_(own)).values(detail=None))
    session.execute(delete(BenchmarkEntry).where(BenchmarkEntry.run_id.in_(own)))
    # A later run's notes name the orders that it dropped.
    for later in session.scalars(select(Run).where(Run.from_run_id.in_(own))):
        later.notes = [note for note in later.notes if note not in later.detail.request_notes]
        later.detail.request_notes = []
    for table in (InstancePart, InstanceJobIds):
        session.execute(delete(table).where(table.instance_id == instance.id))
    session.delete(instance)
    return remains


def _forget_in_later_runs(session: Session, instance: StoredInstance) -> None:
    """Take the instance's orders out of what later runs remember as done or dropped."""
    is_own = Run.instance_id == instance.id
    later = session.scalars(select(Run).where(Run.id.in_(_later_runs(is_own)), ~is_own)).all()
    if not later:
        return
    erased = set(session.get_one(InstanceJobIds, instance.id).folded_ids.split("\n"))
    for packed in session.scalars(select(RunDetail.provenance).join(Run).where(is_own)):
        erased.update(map(folded, unpack_provenance(packed).closed))
    for run in later:
        closed = unpack_provenance(run.detail.provenance).closed
        names = [shown(job) for job in closed if folded(job) in erased]
        naming = [note for note in run.detail.request_notes if any(x in note for x in names)]
        run.notes = [note for note in run.notes if note not in naming]
        run.detail.request_notes = [x for x in run.detail.request_notes if x not in naming]
        run.detail.provenance = _without(run.detail.provenance, erased)
        stored = session.get_one(StoredInstance, run.instance_id)
        stored.provenance = _without(stored.provenance, erased)


def _without(packed: bytes | None, erased: set[str]) -> bytes | None:
    known = unpack_provenance(packed)
    closed = {job: order for job, order in known.closed.items() if folded(job) not in erased}
    return pack_provenance(structs.replace(known, closed=closed))


def _strip(run: Run, remains: StoredInstance) -> None:
    run.instance_id, run.instance_name, run.fixed_jobs = remains.id, remains.name, ""
    run.objective = run.lower_bound = run.gap = run.error = run.idempotency_key = run.batch = None
    run.results, run.later_levels, run.notes = [], [], []
    run.optimal, run.forbidden_changeovers = False, 0
    detail = run.detail
    detail.start_plan, detail.trace, detail.request_notes = None, [], []
    detail.fixed_plans, detail.extra = {}, {}
    run.plant = detail.provenance = None
