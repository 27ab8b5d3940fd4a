"""Storing and fetching instances."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import insert, select, update
from sqlalchemy.orm import Session

from changeover import Instance
from changeover._formats import (
    content_hash,
    folded,
    pack,
    pack_provenance,
    unpack,
    unpack_provenance,
)
from changeover._model import (
    NO_PROVENANCE,
    PAPER_FEATURES,
    Feature,
    Provenance,
    changed,
    data_of,
    provenance_of,
    without_freeze,
)
from service.records.fields import copy_fields
from service.records.runs import InstanceRecord
from service.runtime.errors import NotFoundError
from service.store.database import Database, insert_if_absent, now
from service.store.models import InstanceJobIds, InstancePart, StoredInstance

_PART_BYTES = 4 << 20
# Enough of an erased instance's id to tell which one it was.
_KEPT_DIGITS = 12


@dataclass(frozen=True)
class PreparedInstance:
    """An instance that is hashed and packed. `packed` is None where it is stored already."""

    id: str
    name: str | None
    jobs: int
    is_beyond_paper: bool = False
    packed: bytes | None = None
    ids: Sequence[str] = ()
    unfrozen_id: str | None = None
    provenance: Provenance = NO_PROVENANCE


def prepare(db: Database, instance: Instance) -> PreparedInstance:
    """Hash and pack the instance. This is slow, so it must not happen inside a transaction."""
    instance_id = content_hash(instance)
    with db.reading() as session:
        is_stored = session.get(StoredInstance, instance_id) is not None
    packed = None if is_stored else pack(instance)
    features = data_of(instance).features
    unfrozen_id = None
    if not is_stored and features & {Feature.FREEZE, Feature.EARLIER_PLAN}:
        unfrozen_id = content_hash(
            changed(without_freeze(instance), earlier_plan={}, has_begun=None)
        )
    return PreparedInstance(
        instance_id,
        instance.name,
        len(instance),
        is_beyond_paper=not features <= PAPER_FEATURES,
        packed=packed,
        ids=instance.ids,
        unfrozen_id=unfrozen_id,
        provenance=provenance_of(instance),
    )


def prepare_stored(db: Database, instance_id: str) -> PreparedInstance:
    with db.reading() as session:
        row = _find_whole(session, instance_id)
        known = unpack_provenance(row.provenance)
        return PreparedInstance(row.id, row.name, row.jobs, row.is_beyond_paper, provenance=known)


def add(session: Session, instance: PreparedInstance) -> None:
    """Store a prepared instance, unless it is stored already, and what it was read from."""
    _add_content(session, instance)
    hold(session, instance.id)
    if (provenance := pack_provenance(instance.provenance)) is not None:
        is_other = StoredInstance.provenance.is_distinct_from(provenance)
        stored = update(StoredInstance).where(StoredInstance.id == instance.id, is_other)
        session.execute(
            stored.values(provenance=provenance).execution_options(synchronize_session=False)
        )


def hold(session: Session, instance_id: str) -> None:
    """Keep an instance from being erased until the transaction ends, or refuse if it just was."""
    whole = select(StoredInstance.id).filter_by(id=instance_id, erased_at=None)
    if session.scalar(whole.with_for_update(read=True, key_share=True)) is None:
        raise _erased()


def _add_content(session: Session, instance: PreparedInstance) -> None:
    if instance.packed is None or not insert_if_absent(
        session,
        StoredInstance,
        id=instance.id,
        name=instance.name,
        jobs=instance.jobs,
        is_plant=instance.is_beyond_paper,
        unfrozen_id=instance.unfrozen_id,
        stored_bytes=len(instance.packed),
        created_at=now(session),
    ):
        return
    folded_ids = "\n".join(map(folded, instance.ids))
    session.add(InstanceJobIds(instance_id=instance.id, folded_ids=folded_ids))
    for position, offset in enumerate(range(0, len(instance.packed), _PART_BYTES)):
        data = instance.packed[offset : offset + _PART_BYTES]
        session.execute(
            insert(InstancePart), {"instance_id": instance.id, "position": position, "data": data}
        )


def store_instance(db: Database, instance: Instance) -> InstanceRecord:
    """Store an instance. The same content, under whatever name, always gives the same record."""
    prepared = prepare(db, instance)
    with db.writing() as session:
        add(session, prepared)
        return instance_record(_find(session, prepared.id))


def get_instance(db: Database, instance_id: str) -> InstanceRecord:
    with db.reading() as session:
        return instance_record(_find(session, instance_id))


def load_instance(db: Database, instance_id: str) -> Instance:
    return unpack(b"".join(read_packed(db, instance_id)))


def read_packed(db: Database, instance_id: str) -> list[bytes]:
    with db.reading() as session:
        parts = (
            select(InstancePart.data)
            .where(InstancePart.instance_id == _find_whole(session, instance_id).id)
            .order_by(InstancePart.position)
        )
        return list(session.scalars(parts))


def full_instance_id(session: Session, prefix: str) -> str:
    """Return the one id that starts with `prefix`, since people type only the first few digits.

    For an instance that was erased, it is the id of what stands in its place. Raises NotFoundError
    if there is none, or more than one.
    """
    matches: list[str] = []
    if re.fullmatch("[0-9a-f]{4,64}", prefix):
        starting = StoredInstance.id.between(prefix.ljust(64, "0"), prefix.ljust(64, "f"))
        matches = list(session.scalars(select(StoredInstance.id).where(starting).limit(2)))
        matches = matches or _remains_of(session, prefix)
    if len(matches) != 1:
        how_many = "more than one" if matches else "no"
        raise NotFoundError(
            f"instance_id: there is {how_many} instance {prefix[:80]!r}", field="instance_id"
        )
    return matches[0]


def erased_name(instance_id: str) -> str:
    return f"Erased instance {instance_id[:_KEPT_DIGITS]}"


def _remains_of(session: Session, prefix: str) -> list[str]:
    """The same data may have been erased more than once, and then the last time counts."""
    remains = select(StoredInstance.name, StoredInstance.id).where(
        StoredInstance.erased_at.is_not(None), StoredInstance.name.startswith(erased_name(prefix))
    )
    return list(dict(session.execute(remains.order_by(StoredInstance.erased_at)).all()).values())


def _erased() -> NotFoundError:
    return NotFoundError("instance_id: that instance has been erased", field="instance_id")


def _find(session: Session, instance_id: str) -> StoredInstance:
    return session.get_one(StoredInstance, full_instance_id(session, instance_id))


def _find_whole(session: Session, instance_id: str) -> StoredInstance:
    row = _find(session, instance_id)
    if row.erased_at is not None:
        raise _erased()
    return row


def instance_record(row: StoredInstance) -> InstanceRecord:
    return copy_fields(InstanceRecord, row, instance_id=row.id)
