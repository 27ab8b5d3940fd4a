"""Benchmarks and their schedules."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

WHOLE_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "benchmark_schedules",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("suite", sa.Text(), nullable=False),
        sa.Column("suite_text", sa.Text(), nullable=True),
        sa.Column("cron", sa.Text(), nullable=False),
        sa.Column("time_zone", sa.Text(), nullable=False),
        sa.Column("next_slot", sa.DateTime(timezone=True), nullable=True),
        sa.Column("removed", sa.Boolean(), nullable=False),
        sa.Column("changed_by", sa.Text(), nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_benchmark_schedules")),
    )
    op.create_table(
        "benchmarks",
        sa.Column("id", WHOLE_NUMBER, nullable=False),
        sa.Column("suite", sa.Text(), nullable=False),
        sa.Column("suite_text", sa.Text(), nullable=False),
        sa.Column("selection", sa.JSON(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("under_way", sa.Text(), nullable=True),
        sa.Column("schedule", sa.Text(), nullable=True),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("started_by", sa.Text(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("finished_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("outcome", sa.Text(), nullable=True),
        sa.Column("verdict", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("pinned", sa.Boolean(), nullable=False),
        sa.Column("accepted_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("webhook_due_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("webhook_attempts", WHOLE_NUMBER, nullable=False),
        sa.Column("webhook_posted_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("webhook_error", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_benchmarks")),
        sa.UniqueConstraint("under_way", name=op.f("uq_benchmarks_under_way")),
    )
    op.create_index(op.f("ix_benchmarks_suite_id"), "benchmarks", ["suite", "id"])
    op.create_index(op.f("ix_benchmarks_webhook_due_at"), "benchmarks", ["webhook_due_at"])
    op.create_table(
        "benchmark_slots",
        sa.Column("schedule", sa.Text(), nullable=False),
        sa.Column("slot", sa.DateTime(timezone=True), nullable=False),
        sa.Column("fired_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("outcome", sa.Text(), nullable=False),
        sa.Column("benchmark_id", WHOLE_NUMBER, nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["benchmark_id"], ["benchmarks.id"], name=op.f("fk_benchmark_slots_benchmark_id")
        ),
        sa.ForeignKeyConstraint(
            ["schedule"], ["benchmark_schedules.name"], name=op.f("fk_benchmark_slots_schedule")
        ),
        sa.PrimaryKeyConstraint("schedule", "slot", name=op.f("pk_benchmark_slots")),
    )
    op.create_table(
        "benchmark_entries",
        sa.Column("run_id", WHOLE_NUMBER, nullable=False),
        sa.Column("benchmark_id", WHOLE_NUMBER, nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("due_range", WHOLE_NUMBER, nullable=True),
        sa.ForeignKeyConstraint(
            ["benchmark_id"], ["benchmarks.id"], name=op.f("fk_benchmark_entries_benchmark_id")
        ),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name=op.f("fk_benchmark_entries_run_id")),
        sa.PrimaryKeyConstraint("run_id", name=op.f("pk_benchmark_entries")),
    )
    op.create_index(
        op.f("ix_benchmark_entries_benchmark_id"), "benchmark_entries", ["benchmark_id"]
    )
