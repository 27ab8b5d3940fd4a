"""Saved plants, the texts that a search compares with, and the erasure of instances."""

import io
import json
import zipfile
from contextlib import suppress

import sqlalchemy as sa
from alembic import op

from changeover._formats import folded

revision = "0006"
down_revision = "0005"

_KEPT = ("id", "run_id", "at", "kind", "status", "attempt", "actor", "host", "version")
# The one change that an event allows: its detail goes once the trail says that the run is erased.
# It names no other table, or SQLite could not rebuild that table in a later migration.
_IS_ERASURE = (
    " AND ".join(f"NEW.{column} = OLD.{column}" for column in _KEPT) + " AND NEW.detail IS NULL"
    " AND EXISTS (SELECT 1 FROM events WHERE run_id = OLD.run_id AND kind = 'erased')"
)


def upgrade() -> None:
    op.create_table(
        "plants",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("options", sa.JSON(), nullable=False),
        sa.Column("goal", sa.Text()),
        sa.Column("changed_by", sa.Text(), nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_plants")),
    )
    op.create_table(
        "plant_files",
        sa.Column("plant_name", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("plant_name", "role", name=op.f("pk_plant_files")),
        sa.ForeignKeyConstraint(["plant_name"], ["plants.name"], op.f("fk_plant_files_plant_name")),
    )
    job_ids = op.create_table(
        "instance_job_ids",
        sa.Column("instance_id", sa.Text(), nullable=False),
        sa.Column("folded_ids", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("instance_id", name=op.f("pk_instance_job_ids")),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], op.f("fk_instance_job_ids_instance_id")
        ),
    )
    if op.get_context().dialect.name == "postgresql":
        # Statistics hold copies of values, which would outlast an erasure that empties the table.
        op.execute("ALTER TABLE instance_job_ids ALTER folded_ids SET STATISTICS 0")
    op.add_column("instances", sa.Column("erased_at", sa.DateTime(timezone=True)))
    op.add_column("instances", sa.Column("erased_by", sa.Text()))
    op.add_column("runs", sa.Column("folded_name", sa.Text()))
    _fold_names()
    _fold_job_ids(job_ids)
    _let_events_lose_their_details()


def _fold_names() -> None:
    connection = op.get_bind()
    named = sa.text("SELECT id, instance_name FROM runs WHERE instance_name IS NOT NULL")
    if rows := [{"id": run, "name": folded(name)} for run, name in connection.execute(named)]:
        connection.execute(sa.text("UPDATE runs SET folded_name = :name WHERE id = :id"), rows)


def _fold_job_ids(job_ids: sa.Table) -> None:
    connection = op.get_bind()
    parts = sa.text("SELECT data FROM instance_parts WHERE instance_id = :id ORDER BY position")
    for instance_id in connection.scalars(sa.text("SELECT id FROM instances")).all():
        ids = []
        packed = b"".join(connection.scalars(parts, {"id": instance_id}))
        # A damaged instance must not stop the upgrade, and `verify` reports it.
        with suppress(Exception), zipfile.ZipFile(io.BytesIO(packed)) as archive:
            ids = [*map(folded, json.loads(archive.read("labels.json"))["ids"])]
        connection.execute(
            job_ids.insert(), {"instance_id": instance_id, "folded_ids": "\n".join(ids)}
        )


def _let_events_lose_their_details() -> None:
    if op.get_context().dialect.name == "sqlite":
        op.execute("DROP TRIGGER events_refuse_update")
        op.execute(
            f"CREATE TRIGGER events_refuse_update BEFORE UPDATE ON events WHEN NOT ({_IS_ERASURE}) "
            "BEGIN SELECT RAISE(ABORT, 'events are append-only'); END"
        )
        return
    op.execute("DROP TRIGGER events_refuse_change ON events")
    op.execute(
        "CREATE TRIGGER events_refuse_change BEFORE DELETE OR TRUNCATE ON events "
        "EXECUTE FUNCTION refuse_event_change()"
    )
    op.execute(
        "CREATE FUNCTION refuse_event_update() RETURNS trigger LANGUAGE plpgsql AS $$ "
        f"BEGIN IF {_IS_ERASURE} THEN RETURN NEW; END IF; "
        "RAISE integrity_constraint_violation USING MESSAGE = 'events are append-only'; END $$"
    )
    op.execute(
        "CREATE TRIGGER events_refuse_update BEFORE UPDATE ON events FOR EACH ROW "
        "EXECUTE FUNCTION refuse_event_update()"
    )
