"""For an instance that a freeze has made, the instance that it is without the freeze."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.add_column("instances", sa.Column("unfrozen_id", sa.Text(), nullable=True))
