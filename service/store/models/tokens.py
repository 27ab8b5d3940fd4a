"""Who may use the HTTP server. Only hashes are kept, so a copy of the database lets nobody in."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from service.store.models.base import Base


class Token(Base):
    """An access token. A revoked one stays, so its name in events never means somebody else."""

    __tablename__ = "tokens"

    name: Mapped[str] = mapped_column(primary_key=True)
    secret_hash: Mapped[str] = mapped_column(unique=True)
    created_by: Mapped[str]
    created_at: Mapped[datetime]
    revoked_by: Mapped[str | None]
    revoked_at: Mapped[datetime | None]


class Login(Base):
    """A browser that has shown a token, and holds a secret of its own in a cookie."""

    __tablename__ = "logins"

    secret_hash: Mapped[str] = mapped_column(primary_key=True)
    token_name: Mapped[str] = mapped_column(ForeignKey("tokens.name"))
    expires_at: Mapped[datetime]
