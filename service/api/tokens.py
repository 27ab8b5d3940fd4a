"""Named tokens for the HTTP server, and the logins that browsers get for one."""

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

# Lets people and secret scanners tell a token when they see one.
_PREFIX = "chg_"
_NAME = re.compile(r"\w[\w.@-]{0,63}")


def create_token(db: Database, name: str, actor: str) -> str:
    """The secret, which cannot be had again."""
    _check_name(name)
    secret = _PREFIX + secrets.token_urlsafe(32)
    with db.writing() as session:
        if not insert_if_absent(
            session,
            Token,
            name=name,
            secret_hash=_hash(secret),
            created_by=actor,
            created_at=now(session),
        ):
            raise ConflictError(
                f"name: there has been a token {name!r}, and the audit trail may name it; "
                "choose another name",
                field="name",
            )
    return secret


def list_tokens(db: Database) -> list[TokenRecord]:
    with db.reading() as session:
        tokens = session.scalars(select(Token).order_by(Token.name))
        return [copy_fields(TokenRecord, token) for token in tokens]


def revoke_token(db: Database, name: str, actor: str) -> TokenRecord:
    """It ends the token's logins too. Its runs go on."""
    _check_name(name)
    with db.writing() as session:
        token = session.get(Token, name, with_for_update=True)
        if token is None:
            raise NotFoundError(f"name: there is no token {name!r}", field="name")
        if token.revoked_at is None:
            token.revoked_by, token.revoked_at = actor, now(session)
        record: TokenRecord = copy_fields(TokenRecord, token)
        return record


def has_token(db: Database) -> bool:
    return any(token["revoked_at"] is None for token in list_tokens(db))


def name_of_token(db: Database, secret: str) -> str | None:
    """None unless the token is valid."""
    valid = select(Token.name).where(Token.secret_hash == _hash(secret), Token.revoked_at.is_(None))
    with db.reading() as session:
        return session.scalar(valid)


def open_login(db: Database, token_name: str) -> str:
    """A secret that stands for the token until it expires, or either of them is ended."""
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
            f"name: {shown(name)} is not up to 64 letters, digits and _.@-", field="name"
        )


def _hash(secret: str) -> str:
    """A secret is 256 random bits, so a slow or salted hash would add nothing."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
