"""Erasing an instance for good. Its runs keep only their numbers, settings, times and events."""

import secrets
from collections.abc import Collection, Iterable

from msgspec import structs
from sqlalchemy import ColumnElement, Select, delete, func, select, update
from sqlalchemy.orm import Session, aliased

from changeover._formats import folded, pack_provenance, unpack_provenance
from changeover._model import shown
from service.queue.transitions import add_event, finish
from service.records.runs import CANCELLED, ERASED, FINAL_STATUSES, InstanceRecord
from service.runs.cancelling import cancel_run
from service.runtime.errors import UnavailableError, UnfinishedError
from service.store.database import Database, now
from service.store.instances import erased_name, full_instance_id, get_instance, instance_record
from service.store.models import (
    BenchmarkEntry,
    Event,
    InstanceJobIds,
    InstancePart,
    Run,
    RunDetail,
    StoredInstance,
)
from service.store.models.benchmarks import BATCH_PREFIX
from service.store.rewriting import discard_deleted_rows

_IS_WHOLE = StoredInstance.erased_at.is_(None)


def erase_instance(
    db: Database, instance_id: str, actor: str, *, chain: bool = False
) -> InstanceRecord:
    """Erase an instance, and those that differ from it only in a freeze or an earlier plan.

    With `chain`, its `relatives_of` go too. Returns the record that stands in its place. Erasing
    that one only cleans the files again. Raises UnfinishedError if they could not be cleaned.
    """
    with db.reading() as session:
        instance_id = full_instance_id(session, instance_id)
        ids = _chain_of(session, instance_id) if chain else _same_orders(session, [instance_id])
        unfinished = select(Run.id).where(
            Run.instance_id.in_(ids), Run.status.not_in(FINAL_STATUSES)
        )
        # The waiting ones go first, or a worker would take them next.
        under_way = session.scalars(unfinished.order_by(Run.status)).all()
    for run_id in under_way:
        cancel_run(db, run_id, actor)
    with db.writing() as session:
        # Meanwhile a copy may have been stored, or another erasure may have come first.
        ids = _same_orders(session, ids)
        whole = select(StoredInstance).where(StoredInstance.id.in_(ids), _IS_WHOLE)
        for instance in session.scalars(whole.order_by("id").with_for_update()).all():
            _erase(session, instance, actor)
    _clean_files(db, instance_id)
    return get_instance(db, instance_id)


def _clean_files(db: Database, instance_id: str) -> None:
    with db.reading() as session:
        due = session.scalars(select(StoredInstance.id).where(StoredInstance.is_in_files)).all()
    try:
        discard_deleted_rows(db)
    except UnavailableError as error:
        reason = str(error).replace(f" at {db.location}", "")
        raise UnfinishedError(
            f"The erasure is not finished. The instance is deleted, but may still be in the "
            f"database's files. {reason}. Then erase {instance_id[:12]} again."
        ) from None
    with db.writing() as session:
        cleaned = update(StoredInstance).where(StoredInstance.id.in_(due))
        session.execute(cleaned.values(is_in_files=False))


def list_erased(db: Database) -> list[InstanceRecord]:
    erased = select(StoredInstance).where(~_IS_WHOLE)
    with db.reading() as session:
        return [*map(instance_record, session.scalars(erased.order_by(StoredInstance.erased_at)))]


def relatives_of(db: Database, instance_id: str) -> list[InstanceRecord]:
    """The other instances of its chain of plans, which share orders with it. Oldest first."""
    with db.reading() as session:
        others = _chain_of(session, instance_id) - _same_orders(session, [instance_id])
        whole = select(StoredInstance).where(StoredInstance.id.in_(others), _IS_WHOLE)
        return [*map(instance_record, session.scalars(whole.order_by(StoredInstance.created_at)))]


def _chain_of(session: Session, instance_id: str) -> set[str]:
    """The instances that runs link to this one, before it or after it, and however far away."""
    earlier, later = aliased(Run), aliased(Run)
    links = select(earlier).join(later, later.from_run_id == earlier.id)
    chain, found = set[str](), {instance_id}
    while found:
        found = _same_orders(session, found)
        chain |= found
        before = links.with_only_columns(earlier.instance_id).where(later.instance_id.in_(found))
        after = links.with_only_columns(later.instance_id).where(earlier.instance_id.in_(found))
        found = set(session.scalars(before.union(after))) - chain
    return chain


def _later_runs(is_own: ColumnElement[bool]) -> Select[tuple[int]]:
    """The ids of all runs that go on from these, directly or through others."""
    own = select(Run.id).where(is_own).correlate(None)
    later = select(Run.id).where(Run.from_run_id.in_(own)).correlate(None).cte(recursive=True)
    return select(later.union(select(Run.id).join(later, Run.from_run_id == later.c.id)).c.id)


def _same_orders(session: Session, instance_ids: Collection[str]) -> set[str]:
    """The ids of these instances, and of all others with the same orders, lines and hours."""
    unfrozen = func.coalesce(StoredInstance.unfrozen_id, StoredInstance.id)
    own = session.scalars(select(unfrozen).where(StoredInstance.id.in_(instance_ids))).all()
    is_same = StoredInstance.id.in_(own) | StoredInstance.unfrozen_id.in_(own)
    return set(session.scalars(select(StoredInstance.id).where(is_same)))


def _erase(session: Session, instance: StoredInstance, actor: str) -> None:
    """Move the runs to a row with a random id, so that the same data can be stored again."""
    remains = StoredInstance(
        id=secrets.token_hex(32),
        name=erased_name(instance.id),
        jobs=instance.jobs,
        stored_bytes=0,
        created_at=instance.created_at,
        erased_at=now(session),
        erased_by=actor,
        is_in_files=True,
    )
    session.add(remains)
    session.flush()
    # PostgreSQL would keep its old samples of this table's values if the table became empty.
    session.add(InstanceJobIds(instance_id=remains.id, folded_ids=""))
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
        known = unpack_provenance(run.detail.provenance)
        remembered = {x for order in known.orders.values() for x in order.unplanned_predecessors}
        remembered = remembered.difference(known.orders).union(known.closed)
        names = [shown(job) for job in remembered if folded(job) in erased]
        naming = [note for note in run.detail.request_notes if any(x in note for x in names)]
        run.notes = [note for note in run.notes if note not in naming]
        run.detail.request_notes = [x for x in run.detail.request_notes if x not in naming]
        run.detail.provenance = _without(run.detail.provenance, erased)
        stored = session.get_one(StoredInstance, run.instance_id)
        stored.provenance = _without(stored.provenance, erased)


def _without(packed: bytes | None, erased: set[str]) -> bytes | None:
    known = unpack_provenance(packed)

    def kept(jobs: Iterable[str]) -> tuple[str, ...]:
        """An order that is still open is part of the later run's own instance."""
        return tuple(job for job in jobs if job in known.orders or folded(job) not in erased)

    closed = {
        job: structs.replace(order, after=kept(order.after))
        for job, order in known.closed.items()
        if folded(job) not in erased
    }
    orders = {
        job: structs.replace(order, unplanned_predecessors=kept(order.unplanned_predecessors))
        for job, order in known.orders.items()
    }
    return pack_provenance(structs.replace(known, closed=closed, orders=orders))


def _strip(run: Run, remains: StoredInstance) -> None:
    run.instance_id, run.instance_name, run.fixed_jobs = remains.id, remains.name, ""
    run.objective = run.lower_bound = run.gap = run.error = run.idempotency_key = None
    # By this, a benchmark still counts the run, and so knows that it has lost it.
    if not (run.batch or "").startswith(BATCH_PREFIX):
        run.batch = None
    run.results, run.later_levels, run.notes = [], [], []
    run.optimal, run.forbidden_changeovers = False, 0
    detail = run.detail
    detail.start_plan, detail.trace, detail.request_notes = None, [], []
    detail.fixed_plans, detail.extra = {}, {}
    run.plant = detail.provenance = None
