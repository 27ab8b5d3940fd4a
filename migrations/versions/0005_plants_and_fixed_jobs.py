"""Plants, fixed jobs and forbidden changeovers. Nothing that was stored before has any."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    for table, name, column_type, default in (
        ("instances", "is_plant", sa.Boolean(), sa.false()),
        (
            "runs",
            "forbidden_changeovers",
            sa.BigInteger().with_variant(sa.Integer(), "sqlite"),
            "0",
        ),
        ("run_details", "fixed_plans", sa.JSON(), "{}"),
        ("run_details", "request_notes", sa.JSON(), "[]"),
    ):
        op.add_column(table, sa.Column(name, column_type, nullable=False, server_default=default))
