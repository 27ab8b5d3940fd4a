"""Access to the database: transactions, and the database's clock."""

import hashlib
import logging
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from importlib import import_module
from typing import Any, Self

from sqlalchemy import Connection, exc, func, select, text
from sqlalchemy.orm import Session

from changeover import InputError
from service.runtime.errors import UnavailableError
from service.runtime.processes import StopSignal
from service.runtime.settings import Settings
from service.runtime.text import first_line, without_passwords
from service.store import schema
from service.store.engines import for_reading, make_engine, sqlite_file
from service.store.models import Installation
from service.store.models.base import Base, UtcDateTime

log = logging.getLogger(__name__)

_UNTRANSLATABLE_CHARACTER = "22P05"


class Database:
    """The connection pool of one process. It is safe to share between threads.

    Opening it creates the tables where there are none, and upgrades the embedded database.
    A shared one is upgraded only with `upgrade`, since other hosts may still run the old release.
    """

    def __init__(self, settings: Settings, *, upgrade: bool = False) -> None:
        self.settings = settings
        self.location = without_passwords(settings.database_url or str(sqlite_file(settings)))
        self.engine = make_engine(settings)
        self._reading_engine = for_reading(self.engine)
        try:
            with self._reporting_outages():
                schema.bring_up_to_date(self.engine, settings, upgrade=upgrade)
            self.installation_id = self._find_installation_id()
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with self._reporting_outages(), Session(self._reading_engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, committed when the block ends. Keep it short: SQLite has one writer."""
        with (
            self._reporting_outages(),
            Session(self.engine, expire_on_commit=False) as session,
            session.begin(),
        ):
            yield session

    @contextmanager
    def outside_transactions(self) -> Iterator[Connection]:
        with self._reporting_outages(), self.engine.connect() as connection:
            if self.engine.dialect.name == "postgresql":
                yield connection.execution_options(isolation_level="AUTOCOMMIT")
            else:
                yield connection.execution_options(sqlite_begin="SELECT 1")

    def _find_installation_id(self) -> str:
        """Return an id that is the same on every host, and differs for a copy of the database."""
        with self.reading() as session:
            place: object = sqlite_file(self.settings)
            if self.settings.database_url is not None:
                own = "SELECT oid FROM pg_database WHERE datname = current_database()"
                place = session.scalar(text(own))
            key = ascii((session.scalar(select(Installation.id)), place))
        return hashlib.sha256(key.encode()).hexdigest()[:16]

    @contextmanager
    def _reporting_outages(self) -> Iterator[None]:
        try:
            yield
        except (exc.IntegrityError, exc.DataError) as error:
            if getattr(error.orig, "sqlstate", None) != _UNTRANSLATABLE_CHARACTER:
                raise
            raise InputError(
                f"The database's encoding cannot hold this text: {first_line(error.orig or error)}"
                ". Restore a backup into a database with the encoding UTF8."
            ) from error
        except (exc.DBAPIError, exc.TimeoutError, sqlite3.Error) as error:
            cause = first_line(getattr(error, "orig", error))
            raise UnavailableError(
                f"The database at {self.location} cannot be used: {cause}"
            ) from error


def now(session: Session) -> datetime:
    """Return the time by the database's clock, which all hosts share. It is fixed for a session."""
    if "now" not in session.info:
        clock = (
            func.strftime("%Y-%m-%d %H:%M:%f", "now", type_=UtcDateTime())
            if session.get_bind().dialect.name == "sqlite"
            else func.clock_timestamp(type_=UtcDateTime())
        )
        session.info["now"] = session.scalar(select(clock))
    moment: datetime = session.info["now"]
    return moment


def insert_if_absent(session: Session, model: type[Base], **values: Any) -> bool:
    """Add a row unless one with the same unique key exists or is being added right now.

    Returns whether the row was added.
    """
    dialect = import_module(f"sqlalchemy.dialects.{session.get_bind().dialect.name}")
    statement = dialect.insert(model).values(**values).on_conflict_do_nothing()
    return session.execute(statement.returning(*model.__table__.primary_key)).first() is not None


def open_when_available(settings: Settings, stop: StopSignal) -> Database | None:
    """Open the database, and wait for its server if that has not started yet.

    Returns None if a stop signal arrives first.
    """
    last_error = None
    while not stop.received:
        try:
            return Database(settings)
        except UnavailableError as error:
            if settings.database_url is None:
                raise
            if str(error) != last_error:
                log.warning("%s. Waiting for it.", error)
            last_error = str(error)
            time.sleep(settings.sweep_seconds)
    return None
