"""Instances, each stored once."""

from datetime import datetime

from sqlalchemy import ForeignKey, false
from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base


class StoredInstance(Base):
    """`id` is the content hash. `name` is the one it first came with; each run keeps its own.

    The runs of an erased instance belong to a row with a random id and no data.
    """

    __tablename__ = "instances"

    id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str | None]
    jobs: Mapped[int]
    # Whether it is more than the paper's methods can take.
    is_plant: Mapped[bool] = mapped_column(server_default=false())
    stored_bytes: Mapped[int]
    created_at: Mapped[datetime]
    erased_at: Mapped[datetime | None]
    erased_by: Mapped[str | None]


class InstanceJobIds(Base):
    """The ids as a search compares with them, one on each line."""

    __tablename__ = "instance_job_ids"

    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"), primary_key=True)
    folded_ids: Mapped[str]


class InstancePart(Base):
    """A piece of the packed instance. Whole, the largest would not fit in one database value."""

    __tablename__ = "instance_parts"

    instance_id: Mapped[str] = mapped_column(ForeignKey("instances.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    data: Mapped[bytes]
