"""What instances and runs remember of their files, a run's plant, and when a replan starts."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("instances", sa.Column("provenance", sa.LargeBinary(), nullable=True))
    op.add_column("run_details", sa.Column("provenance", sa.LargeBinary(), nullable=True))
    op.add_column("runs", sa.Column("plant", sa.Text(), nullable=True))
    op.add_column("runs", sa.Column("replan_start", sa.Text(), nullable=True))
    op.create_index("ix_runs_plant_id", "runs", ["plant", "id"])
    op.create_index("ix_runs_from_run_id", "runs", ["from_run_id"])
