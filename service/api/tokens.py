"""Named tokens for the HTTP server, and the browser logins that are opened with them."""

import hashlib
import re
import secrets
from datetime import timedelta

from sqlalchemy import delete, select

from changeover import InputError
from changeover._model import shown
from service.records.fields import copy_fields
from service.records.service import TokenRecord
from service.runtime.errors import ConflictError, NotFoundError
from service.store.database import Database, insert_if_absent, now
from service.store.models import Login, Token

LOGIN_LIFETIME = timedelta(days=14)

# The prefix lets people and secret scanners recognise a token.
_PREFIX = "chg_"
_NAME = re.compile(r"\w[\w.@-]{0,63}")


def create_token(db: Database, name: str, actor: str) -> str:
    """Create a token and return its secret. Only a hash is stored, so it cannot be shown again."""
    _check_name(name)
    secret = _PREFIX + secrets.token_urlsafe(32)
    with db.writing() as session:
        values = {"secret_hash": _hash(secret), "created_by": actor, "created_at": now(session)}
        if not insert_if_absent(session, Token, name=name, **values):
            raise ConflictError(
                f"name: a token {name!r} exists or once existed, and the audit trail may refer to "
                "it; choose another name",
                field="name",
            )
    return secret


def list_tokens(db: Database) -> list[TokenRecord]:
    with db.reading() as session:
        tokens = session.scalars(select(Token).order_by(Token.name))
        return [copy_fields(TokenRecord, token) for token in tokens]


def revoke_token(db: Database, name: str, actor: str) -> TokenRecord:
    """Revoke a token and end its logins. The runs that it submitted continue."""
    _check_name(name)
    with db.writing() as session:
        token = session.get(Token, name, with_for_update=True)
        if token is None:
            raise NotFoundError(f"name: there is no token {name!r}", field="name")
        if token.revoked_at is None:
            token.revoked_by, token.revoked_at = actor, now(session)
        return copy_fields(TokenRecord, token)


def has_token(db: Database) -> bool:
    return any(token["revoked_at"] is None for token in list_tokens(db))


def name_of_token(db: Database, secret: str) -> str | None:
    """Return the name of the token with this secret, or None if it is unknown or revoked."""
    valid = select(Token.name).where(Token.secret_hash == _hash(secret), Token.revoked_at.is_(None))
    with db.reading() as session:
        return session.scalar(valid)


def open_login(db: Database, token_name: str) -> str:
    """Return a login secret that stands for the token.

    It is valid until it expires, the login is closed or the token is revoked.
    """
    secret = secrets.token_urlsafe(32)
    with db.writing() as session:
        session.execute(delete(Login).where(Login.expires_at < now(session)))
        expires_at = now(session) + LOGIN_LIFETIME
        session.add(Login(secret_hash=_hash(secret), token_name=token_name, expires_at=expires_at))
    return secret


def name_of_login(db: Database, secret: str) -> str | None:
    valid = select(Token.name).join(Login).where(Token.revoked_at.is_(None))
    with db.reading() as session:
        current = Login.secret_hash == _hash(secret), Login.expires_at > now(session)
        return session.scalar(valid.where(*current))


def close_login(db: Database, secret: str) -> None:
    with db.writing() as session:
        session.execute(delete(Login).where(Login.secret_hash == _hash(secret)))


def _check_name(name: str) -> None:
    if name.startswith(_PREFIX):
        raise InputError("name: that is a token itself; give its name", field="name")
    if not _NAME.fullmatch(name):
        raise InputError(
            f"name: {shown(name)} must be 1 to 64 letters, digits or _.@- and not start with .@-",
            field="name",
        )


def _hash(secret: str) -> str:
    # A secret is 256 random bits, so a slow or salted hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
