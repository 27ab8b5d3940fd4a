"""Instances, each stored once."""

from datetime import datetime

from sqlalchemy import ForeignKey, false
from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base


class StoredInstance(Base):
    """An instance under its content hash, with the name that it first came with.

    The runs of an erased instance belong to a row with a random id and no data.
    """

    __tablename__ = "instances"

    id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str | None]
    jobs: Mapped[int]
    # Whether it has a feature that the paper's methods do not handle.
    is_beyond_paper: Mapped[bool] = mapped_column("is_plant", server_default=false())
    # If it has a freeze or an earlier plan, the hash of the same orders without. That one need not
    # be stored.
    unfrozen_id: Mapped[str | None]
    # What it was last read from, packed. A run that names the instance by its id takes a copy.
    provenance: Mapped[bytes | None] = mapped_column(deferred=True)
    stored_bytes: Mapped[int]
    created_at: Mapped[datetime]
    erased_at: Mapped[datetime | None]
    erased_by: Mapped[str | None]
    # It is erased, but its deleted rows may still be in the database's files.
    is_in_files: Mapped[bool] = mapped_column(server_default=false())


class InstanceJobIds(Base):
    """An instance's job ids, folded for searching, one on each line."""

    __tablename__ = "instance_job_ids"

    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"), primary_key=True)
    folded_ids: Mapped[str]


class InstancePart(Base):
    """A piece of the packed instance. Whole, the largest would not fit in one database value."""

    __tablename__ = "instance_parts"

    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    data: Mapped[bytes]
