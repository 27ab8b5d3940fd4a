"""Engines for SQLite and PostgreSQL, set up so that other code can treat them alike."""

import sqlite3
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from changeover import InputError
from service.runtime.errors import ServiceError
from service.runtime.settings import Settings

# How long a writer waits for SQLite's one write lock. Storing the largest instance takes seconds.
_SQLITE_BUSY_SECONDS = 30
_OLDEST_SQLITE = (3, 35)  # for UPDATE ... RETURNING
# With these, a silent server or network causes an error well before a lease runs out.
_POSTGRESQL_DEFAULTS = {
    "application_name": "changeover",
    "connect_timeout": "5",
    "keepalives_idle": "5",
    "keepalives_interval": "2",
    "keepalives_count": "3",
    "tcp_user_timeout": "15000",
}


def sqlite_file(settings: Settings) -> Path:
    return settings.home / "changeover.db"


def make_engine(settings: Settings) -> Engine:
    if settings.database_url is None:
        return _sqlite_engine(settings)
    return _postgresql_engine(settings.database_url, settings.lease_seconds)


def for_reading(engine: Engine) -> Engine:
    """Return an engine whose transactions see one snapshot of the database and block no writer."""
    if engine.dialect.name == "sqlite":
        return engine.execution_options(sqlite_begin="BEGIN")
    return engine.execution_options(isolation_level="REPEATABLE READ")


def _sqlite_engine(settings: Settings) -> Engine:
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise ServiceError(
            f"This Python has SQLite {sqlite3.sqlite_version}, and 3.35 or later is needed. "
            "Use a newer Python, or set CHANGEOVER_DATABASE_URL to a PostgreSQL database."
        )
    settings.make_home()
    engine = create_engine(
        URL.create("sqlite", database=str(sqlite_file(settings))),
        connect_args={"timeout": _SQLITE_BUSY_SECONDS, "isolation_level": None},
        hide_parameters=True,
        max_overflow=-1,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA synchronous = FULL")  # a commit survives a power cut

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        # Take the write lock at the start. Otherwise a transaction that reads and then writes would
        # fail at once instead of waiting for the lock.
        options = connection.get_execution_options()
        connection.exec_driver_sql(options.get("sqlite_begin", "BEGIN IMMEDIATE"))

    return engine


def _postgresql_engine(database_url: str, lease_seconds: float) -> Engine:
    try:
        url = make_url(database_url).set(drivername="postgresql+psycopg")
        engine = create_engine(
            url.set(query={**_POSTGRESQL_DEFAULTS, **url.query, "client_encoding": "utf8"}),
            # Behind PgBouncer, the next transaction may get a connection that lacks the statement.
            connect_args={"prepare_threshold": None},
            isolation_level="READ COMMITTED",
            hide_parameters=True,
            pool_pre_ping=True,
            max_overflow=35,
        )
    except (ArgumentError, ValueError):
        raise InputError("CHANGEOVER_DATABASE_URL: its hosts and ports do not fit") from None
    relied_on = {
        "DateStyle": "ISO",
        "TimeZone": "UTC",
        "extra_float_digits": 3,
        # A process that freezes inside a transaction must not keep its rows locked for ever.
        "idle_in_transaction_session_timeout": int(1000 * min(max(lease_seconds, 10), 3600)),
    }
    setting = "; ".join(f"SET LOCAL {name} = '{value}'" for name, value in relied_on.items())

    @event.listens_for(engine, "begin")
    def configure(connection: Connection) -> None:
        # For each transaction, since a pooler shares its connections with other programs.
        connection.exec_driver_sql(setting)

    return engine
