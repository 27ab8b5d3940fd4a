"""Creating and upgrading the tables."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine, inspect, text

import migrations
from changeover import __version__
from service.runtime.errors import ServiceError
from service.runtime.locks import wait_for_lock
from service.runtime.settings import Settings
from service.store.engines import for_reading

if TYPE_CHECKING:
    from alembic.config import Config

MIGRATIONS = Path(migrations.__file__).parent
_ADVISORY_LOCK = int.from_bytes(b"chngover")


def known_revisions() -> list[str]:
    """Return the revisions, oldest first.

    They are read from the file names, as importing Alembic would slow every command.
    """
    return sorted(path.name[:4] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def current_revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table(migrations.VERSION_TABLE):
        return None
    query = text(f"SELECT version_num FROM {migrations.VERSION_TABLE}")
    revision: str | None = connection.scalar(query)
    return revision


def bring_up_to_date(engine: Engine, settings: Settings, *, upgrade: bool) -> None:
    """Create or migrate the tables. A shared database is migrated only with `upgrade`.

    Raises ServiceError if the schema is newer than this release, or older and not to be migrated.
    """
    may_upgrade = upgrade or settings.database_url is None
    with for_reading(engine).connect() as connection:
        if not _needs_migration(connection, may_upgrade):
            return
    from alembic import command

    with exclusive_transaction(engine, settings) as connection:
        # Another process may have done it while this one waited.
        if _needs_migration(connection, may_upgrade):
            command.upgrade(alembic_config(connection), "head")


def alembic_config(connection: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


@contextmanager
def exclusive_transaction(engine: Engine, settings: Settings) -> Iterator[Connection]:
    """Open a transaction for a migration. Only one process at a time can have one."""
    if settings.database_url is not None:
        with engine.begin() as connection:
            for limit in ("idle_in_transaction_session", "statement", "lock"):
                connection.execute(text(f"SET LOCAL {limit}_timeout = 0"))
            connection.execute(text(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})"))
            yield connection
        return
    # Two processes that switch to WAL at once fail without waiting, hence the file lock.
    with wait_for_lock(settings.home / "migration.lock"), engine.connect() as connection:
        cursor = connection.connection.cursor()
        cursor.execute("PRAGMA journal_mode = WAL")
        # SQLite alters a table by copying it and dropping the old one, which others refer to.
        cursor.execute("PRAGMA foreign_keys = OFF")
        cursor.close()
        connection.detach()
        with connection.begin():
            yield connection


def _needs_migration(connection: Connection, may_upgrade: bool) -> bool:
    revision, known = current_revision(connection), known_revisions()
    if revision is None:
        _check_encoding(connection)
        return True
    if revision not in known:
        raise ServiceError(
            f"The database was written by a newer release (schema {revision}; Changeover "
            f"{__version__} knows up to {known[-1]}). It is untouched. Upgrade Changeover."
        )
    if revision != known[-1] and not may_upgrade:
        raise ServiceError(
            f"The database has schema {revision}, and Changeover {__version__} needs {known[-1]}. "
            "Stop the parts that run the old release, then run `changeover migrate`."
        )
    return revision != known[-1]


def _check_encoding(connection: Connection) -> None:
    """Refuse a new database that cannot hold every name. One with data must always open."""
    if connection.dialect.name == "postgresql":
        encoding = connection.scalar(text("SHOW server_encoding"))
        # SQL_ASCII stores the bytes as they come.
        if encoding not in ("UTF8", "SQL_ASCII"):
            raise ServiceError(
                f"The database has the encoding {encoding}, which cannot hold every name. "
                "Make one with `createdb --encoding=UTF8 --template=template0`."
            )
