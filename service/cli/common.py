"""What most commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from service.identity import this_user
from service.settings import load_settings

if TYPE_CHECKING:
    from service.store.database import Database

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON value on stdout.")]
RunId = Annotated[int, typer.Argument(metavar="RUN", help="The run's number.")]


@contextmanager
def open_database() -> Iterator["Database"]:
    """The database, with no run shown as running whose process is known to be dead."""
    from service.recovery import recover_runs
    from service.store.database import Database

    with Database(load_settings()) as db:
        recover_runs(db, this_user())
        yield db
