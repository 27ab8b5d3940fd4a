"""Draft the next migration from the models: python -m migrations.draft "Add the things table"."""

import sys
import tempfile
from pathlib import Path

from alembic import command

from service.runtime.settings import Settings
from service.store import schema
from service.store.engines import make_engine


def draft(message: str) -> None:
    with (
        tempfile.TemporaryDirectory() as home,
        make_engine(Settings(Path(home))).begin() as scratch,
    ):
        config = schema.alembic_config(scratch)
        command.upgrade(config, "head")
        revision = f"{len(schema.known_revisions()) + 1:04}"
        command.revision(config, message, autogenerate=True, rev_id=revision)


if __name__ == "__main__":
    draft(" ".join(sys.argv[1:]))
