"""The audit trail."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base


class Event(Base):
    """Something that happened to a run, which left it in `status`.

    Triggers in the database refuse to change or delete a row. Only an erasure clears `detail`.
    """

    __tablename__ = "events"

    id: Mapped[int] = mapped_column(primary_key=True)
    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), index=True)
    at: Mapped[datetime]
    kind: Mapped[str]
    status: Mapped[str]
    attempt: Mapped[int]
    actor: Mapped[str]
    host: Mapped[str]
    version: Mapped[str]
    detail: Mapped[str | None]
