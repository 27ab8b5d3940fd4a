"""What most commands share."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from changeover import InputError
from service.cli.output import tell
from service.runtime.identity import this_user
from service.runtime.settings import load_settings

if TYPE_CHECKING:
    from service.store.database import Database

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON value on stdout.")]
RunId = Annotated[int, typer.Argument(metavar="RUN", help="The run's number.")]


def uses_server() -> bool:
    return bool(os.environ.get("CHANGEOVER_URL", "").strip())


def check_is_local() -> None:
    """Refuse to go on if CHANGEOVER_URL is set, as local runs would be taken for the server's."""
    if uses_server():
        raise InputError(
            "CHANGEOVER_URL: is set, and this command cannot use a server; submit, replan, wait, "
            "runs, show, cancel, export and frontier --wait can. To run it on this machine's own "
            "history, put `CHANGEOVER_URL=` in front of it."
        )


@contextmanager
def open_database(*, for_operator: bool = False) -> Iterator["Database"]:
    """Open the database, with no run shown as running whose process is known to be dead.

    An operator's command is meant for this machine even where CHANGEOVER_URL is set.
    """
    if not for_operator:
        check_is_local()
    from service.queue.recovery import recover_runs
    from service.store.database import Database

    with Database(load_settings()) as db:
        if uses_server():
            tell(f"Note: this acts on the database at {db.location}, and not on CHANGEOVER_URL.")
        recover_runs(db, this_user())
        yield db
