"""Instances, runs, results, events and workers."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

WHOLE_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "instances",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=True),
        sa.Column("jobs", WHOLE_NUMBER, nullable=False),
        sa.Column("stored_bytes", WHOLE_NUMBER, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_instances")),
    )
    op.create_table(
        "workers",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("host", sa.Text(), nullable=False),
        sa.Column("pid", WHOLE_NUMBER, nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("slots", WHOLE_NUMBER, nullable=False),
        sa.Column("scope", sa.Text(), nullable=True),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("seen_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_workers")),
    )
    op.create_table(
        "instance_parts",
        sa.Column("instance_id", sa.Text(), nullable=False),
        sa.Column("position", WHOLE_NUMBER, nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], name=op.f("fk_instance_parts_instance_id")
        ),
        sa.PrimaryKeyConstraint("instance_id", "position", name=op.f("pk_instance_parts")),
    )
    op.create_table(
        "runs",
        sa.Column("id", WHOLE_NUMBER, nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("instance_id", sa.Text(), nullable=False),
        sa.Column("instance_name", sa.Text(), nullable=True),
        sa.Column("jobs", WHOLE_NUMBER, nullable=False),
        sa.Column("method", sa.Text(), nullable=False),
        sa.Column("alpha", sa.Double(), nullable=False),
        sa.Column("beta", sa.Double(), nullable=False),
        sa.Column("time_limit", sa.Double(), nullable=True),
        sa.Column("seed", WHOLE_NUMBER, nullable=False),
        sa.Column("threads", WHOLE_NUMBER, nullable=False),
        sa.Column("target_gap", sa.Double(), nullable=False),
        sa.Column("iterations", WHOLE_NUMBER, nullable=True),
        sa.Column("options", sa.JSON(), nullable=False),
        sa.Column("from_run_id", WHOLE_NUMBER, nullable=True),
        sa.Column("priority", WHOLE_NUMBER, nullable=False),
        sa.Column("batch", sa.Text(), nullable=True),
        sa.Column("idempotency_key", sa.Text(), nullable=True),
        sa.Column("foreground", sa.Boolean(), nullable=False),
        sa.Column("submitted_by", sa.Text(), nullable=False),
        sa.Column("submitted_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("attempts", WHOLE_NUMBER, nullable=False),
        sa.Column("lease_number", WHOLE_NUMBER, nullable=False),
        sa.Column("lease_expires_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("holder", sa.Text(), nullable=True),
        sa.Column("phase", sa.Text(), nullable=True),
        sa.Column("cancel_requested", sa.Boolean(), nullable=False),
        sa.Column("host", sa.Text(), nullable=True),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("queued_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("finished_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("queue_seconds", sa.Double(), nullable=True),
        sa.Column("solve_seconds", sa.Double(), nullable=True),
        sa.Column("wall_seconds", sa.Double(), nullable=True),
        sa.Column("cpu_seconds", sa.Double(), nullable=True),
        sa.Column("peak_memory_bytes", WHOLE_NUMBER, nullable=True),
        sa.Column("objective", sa.Double(), nullable=True),
        sa.Column("lower_bound", sa.Double(), nullable=True),
        sa.Column("gap", sa.Double(), nullable=True),
        sa.Column("optimal", sa.Boolean(), nullable=False),
        sa.Column("stop_reason", sa.Text(), nullable=True),
        sa.Column("notes", sa.JSON(), nullable=False),
        sa.Column("error", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["from_run_id"], ["runs.id"], name=op.f("fk_runs_from_run_id")),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], name=op.f("fk_runs_instance_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_runs")),
        sa.UniqueConstraint("idempotency_key", name=op.f("uq_runs_idempotency_key")),
    )
    op.create_index("ix_runs_batch_status", "runs", ["batch", "status"])
    op.create_index("ix_runs_gap", "runs", ["gap"])
    op.create_index("ix_runs_instance_id_id", "runs", ["instance_id", "id"])
    op.create_index("ix_runs_method_id", "runs", ["method", "id"])
    op.create_index("ix_runs_objective", "runs", ["objective"])
    op.create_index("ix_runs_queue", "runs", ["status", sa.literal_column("priority DESC"), "id"])
    op.create_index("ix_runs_solve_seconds", "runs", ["solve_seconds"])
    op.create_index("ix_runs_status_id", "runs", ["status", "id"])

    op.create_table(
        "events",
        sa.Column("id", WHOLE_NUMBER, nullable=False),
        sa.Column("run_id", WHOLE_NUMBER, nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("attempt", WHOLE_NUMBER, nullable=False),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("host", sa.Text(), nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("detail", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name=op.f("fk_events_run_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_events")),
    )
    op.create_index("ix_events_run_id", "events", ["run_id"])

    op.create_table(
        "results",
        sa.Column("run_id", WHOLE_NUMBER, nullable=False),
        sa.Column("position", WHOLE_NUMBER, nullable=False),
        sa.Column("total_completion", sa.Double(), nullable=False),
        sa.Column("max_earliness", sa.Double(), nullable=False),
        sa.Column("makespan", sa.Double(), nullable=False),
        sa.Column("total_setup", sa.Double(), nullable=False),
        sa.Column("late_jobs", WHOLE_NUMBER, nullable=False),
        sa.Column("max_lateness", sa.Double(), nullable=False),
        sa.Column("sequence", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name=op.f("fk_results_run_id")),
        sa.PrimaryKeyConstraint("run_id", "position", name=op.f("pk_results")),
    )
    op.create_table(
        "run_details",
        sa.Column("run_id", WHOLE_NUMBER, nullable=False),
        sa.Column("start_from", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("trace", sa.JSON(), nullable=False),
        sa.Column("extra", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name=op.f("fk_run_details_run_id")),
        sa.PrimaryKeyConstraint("run_id", name=op.f("pk_run_details")),
    )
    _make_events_append_only()


def _make_events_append_only() -> None:
    if op.get_context().dialect.name == "sqlite":
        for change in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER events_refuse_{change} BEFORE {change} ON events "
                "BEGIN SELECT RAISE(ABORT, 'events are append-only'); END"
            )
        return
    op.execute(
        "CREATE FUNCTION refuse_event_change() RETURNS trigger LANGUAGE plpgsql AS $$ "
        "BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'events are append-only'; "
        "END $$"
    )
    op.execute(
        "CREATE TRIGGER events_refuse_change BEFORE UPDATE OR DELETE OR TRUNCATE ON events "
        "EXECUTE FUNCTION refuse_event_change()"
    )
