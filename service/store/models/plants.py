"""Saved plants. A run copies what it needs of one, so changing a plant changes no run."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from service.store.models.base import Base


class SavedPlant(Base):
    """A plant under its name. `options` are those for reading files, as they were typed."""

    __tablename__ = "plants"

    name: Mapped[str] = mapped_column(primary_key=True)
    options: Mapped[dict[str, Any]] = mapped_column(JSON)
    goal: Mapped[str | None]
    changed_by: Mapped[str]
    changed_at: Mapped[datetime]

    files: Mapped[list["PlantFile"]] = relationship(cascade="all, delete-orphan")


class PlantFile(Base):
    """A plant's file, kept whole so that it has the products that nobody has ordered yet."""

    __tablename__ = "plant_files"

    plant_name: Mapped[str] = mapped_column(ForeignKey("plants.name"), primary_key=True)
    role: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str]
    data: Mapped[bytes] = mapped_column(deferred=True)
