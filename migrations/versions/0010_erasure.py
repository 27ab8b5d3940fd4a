"""Whether an erasure has reached the files, and the benchmarks of runs that were erased."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"

# Erasing used to take a run out of its benchmark. The two were stored at the same moment.
_ITS_BENCHMARK = """
    SELECT 'benchmark-' || max(benchmarks.id) FROM benchmarks
    WHERE benchmarks.started_at = runs.submitted_at AND benchmarks.started_by = runs.submitted_by
"""


def upgrade() -> None:
    op.add_column(
        "instances",
        sa.Column("is_in_files", sa.Boolean(), server_default=sa.false(), nullable=False),
    )
    op.execute(
        f"""UPDATE runs SET batch = ({_ITS_BENCHMARK})
        WHERE instance_id IN (SELECT id FROM instances WHERE erased_at IS NOT NULL)"""
    )
    op.execute(
        """UPDATE benchmarks SET finished_at = coalesce(
            (SELECT max(finished_at) FROM runs WHERE batch = 'benchmark-' || benchmarks.id),
            started_at)
        WHERE finished_at IS NULL AND under_way IS NULL"""
    )
