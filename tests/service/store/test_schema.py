import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import delete, exc, text, update

from migrations import VERSION_TABLE
from service.runs import history, verifying
from service.runtime.errors import ServiceError
from service.store import schema
from service.store.database import Database
from service.store.models import Base, Event
from tests.support.attempts import complete_next

NEXT_MIGRATION = """
import sqlalchemy as sa
from alembic import op

revision, down_revision = "9000", "{head}"

def upgrade():
    with op.batch_alter_table("instances", recreate="{recreate}") as instances:
        instances.add_column(sa.Column("colour", sa.Text()))
    {then}
"""


@pytest.fixture
def next_release(stack, tmp_path, monkeypatch):
    """Pretend that this is a later release, with one more migration."""

    def install(then="pass"):
        folder = shutil.copytree(schema.MIGRATIONS, tmp_path / "later-migrations")
        source = NEXT_MIGRATION.format(
            head=schema.known_revisions()[-1],
            recreate="auto" if stack.redis else "always",
            then=then,
        )
        (folder / "versions" / "9000_colour.py").write_text(source)
        monkeypatch.setattr(schema, "MIGRATIONS", folder)

    return install


def revision_of(db):
    with db.engine.connect() as connection:
        return schema.current_revision(connection)


def test_the_migrations_make_the_tables_that_the_models_describe(empty_stack):
    with empty_stack.db.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": VERSION_TABLE})
        assert compare_metadata(context, Base.metadata) == []


def test_the_file_names_give_the_migrations_in_their_order():
    newest_first = ScriptDirectory(schema.MIGRATIONS).walk_revisions()
    assert [script.revision for script in newest_first][::-1] == schema.known_revisions()


def test_a_database_from_a_newer_release_is_refused_untouched(stack, cli):
    with stack.db.writing() as session:
        session.execute(text(f"UPDATE {VERSION_TABLE} SET version_num = '9999'"))
    stack.db.close()
    files_before = {path: path.read_bytes() for path in stack.home.glob("*")}

    for command in (["runs"], ["migrate"], ["submit", stack.instance_file()]):
        refusal = cli(*command)
        assert refusal.code == 1
        assert "newer release" in refusal.err

    assert {path: path.read_bytes() for path in stack.home.glob("*")} == files_before
    assert revision_of(stack.db) == "9999"
    assert history.list_runs(stack.db) == []


@pytest.mark.stacks("embedded")
def test_the_embedded_database_upgrades_itself_and_keeps_its_runs(stack, next_release):
    stack.submit()
    before = stack.get(complete_next(stack.db))
    next_release()

    with Database(stack.settings) as upgraded:
        assert revision_of(upgraded) == "9000"
        assert history.list_runs(upgraded, with_sequence=True) == [before]
        assert verifying.verify_run(upgraded, 1)["ok"]
        with upgraded.reading() as session:
            assert session.scalar(text("PRAGMA foreign_keys")) == 1


@pytest.mark.stacks("servers")
def test_a_shared_database_is_upgraded_only_on_request(stack, cli, next_release):
    stack.submit()
    next_release()

    refusal = cli("runs")
    assert refusal.code == 1
    assert "changeover migrate" in refusal.err
    assert cli("migrate").code == 0
    assert len(cli("runs", "--json").json) == 1


def test_a_migration_that_fails_changes_nothing(stack, next_release):
    head = revision_of(stack.db)
    next_release(then="raise RuntimeError('half way')")

    with pytest.raises(RuntimeError, match="half way"):
        Database(stack.settings, upgrade=True)

    assert revision_of(stack.db) == head
    with stack.db.reading() as session:
        assert "colour" not in list(session.execute(text("SELECT * FROM instances")).keys())


@pytest.mark.slow
def test_processes_that_start_at_once_on_an_empty_database_do_not_collide(empty_stack):
    file = empty_stack.instance_file()
    commands = [empty_stack.start("submit", file, "--method", "spt") for _ in range(4)]

    assert [command.wait() for command in commands] == [0] * 4
    assert history.count_runs(empty_stack.db)["queued"] == 4


@pytest.mark.parametrize(
    "change", [update(Event).values(actor="nobody"), delete(Event)], ids=["update", "delete"]
)
def test_events_cannot_be_edited(stack, change):
    stack.submit()
    with pytest.raises(exc.IntegrityError, match="append-only"), stack.db.writing() as session:
        session.execute(change)
    assert history.get_events(stack.db, 1)[0]["actor"] == "tester"


@pytest.mark.stacks("embedded")
def test_a_new_embedded_database_is_private_and_lets_readers_in_during_a_write(empty_stack):
    empty_stack.submit()
    assert empty_stack.home.stat().st_mode & 0o077 == 0
    with closing(sqlite3.connect(empty_stack.home / "changeover.db")) as writer:
        writer.execute("BEGIN EXCLUSIVE")
        assert len(history.list_runs(empty_stack.db)) == 1


@pytest.mark.stacks("embedded")
def test_a_file_that_is_no_database_is_named_and_left_alone(stack):
    file = stack.home / "changeover.db"
    file.write_text("These are somebody's notes. " * 100)

    with pytest.raises(
        ServiceError, match=r"changeover\.db cannot be used: file is not a database"
    ):
        Database(stack.settings)

    assert file.read_text() == "These are somebody's notes. " * 100
