"""The workers that are running now."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base


class Worker(Base):
    """A live worker. `id` is the `holder` of its runs. With a `scope`, it takes only those runs."""

    __tablename__ = "workers"

    id: Mapped[str] = mapped_column(primary_key=True)
    host: Mapped[str]
    pid: Mapped[int]
    version: Mapped[str]
    slots: Mapped[int]
    scope: Mapped[str | None]
    started_at: Mapped[datetime]
    seen_at: Mapped[datetime]
    expires_at: Mapped[datetime]


class Installation(Base):
    """One row with a random id, which tells this installation from others on its broker."""

    __tablename__ = "installation"

    id: Mapped[str] = mapped_column(primary_key=True)
