"""Runs migrations on the connection, and in the transaction, that `service.store.schema` opens."""

from typing import Any, Literal

from alembic import context

from migrations import VERSION_TABLE
from service.store.models.base import Base, UtcDateTime, WholeNumber


def render_type(kind: str, item: Any, _: object) -> str | Literal[False]:
    """Write our column types as plain SQLAlchemy, so that a migration never imports the models."""
    if kind == "type" and isinstance(item, UtcDateTime):
        return "sa.DateTime(timezone=True)"
    if kind == "type" and isinstance(item, type(WholeNumber)):
        return "WHOLE_NUMBER"
    return False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    version_table=VERSION_TABLE,
    transactional_ddl=True,
    render_as_batch=True,
    render_item=render_type,
)
with context.begin_transaction():
    context.run_migrations()
