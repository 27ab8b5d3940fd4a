"""`changeover replan`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from changeover import InputError
from changeover._replanning import NOTHING_LEFT, NewsOptions
from changeover._solvers import SolveOptions
from service.cli import inputs, solving
from service.cli.backend import open_backend
from service.cli.common import AsJson, RunId, uses_server
from service.cli.flags import Flags, flags_of, with_flags
from service.cli.output import display, print_json, tell
from service.records.replans import ReplanRequest
from service.records.requests import QueueOptions, RunRequest

if TYPE_CHECKING:
    from service.runs.submitting import CheckedRequest
    from service.store.database import Database

_INHERITED_GOAL = "the goal of RUN, with moved_jobs after its first level"
_ORDERS_HELP = "The whole present list. Orders that it lacks are gone, and others are new."


@with_flags("files", inputs.REPLAN_FLAGS)
@with_flags(
    "options",
    flags_of(SolveOptions, minimize=_INHERITED_GOAL) + flags_of(QueueOptions) + [inputs.NAME_FLAG],
)
@with_flags("news", flags_of(NewsOptions) + inputs.FIXED_FLAGS)
def replan(
    *,
    run_id: RunId,
    orders: Annotated[Path | None, typer.Argument(metavar="ORDERS", help=_ORDERS_HELP)] = None,
    add: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="More orders, beside the others.")
    ] = None,
    news: Flags,
    options: Flags,
    submit: inputs.Submit = False,
    wait: inputs.Wait = False,
    as_json: AsJson = False,
    files: Flags,
) -> None:
    """Make a new plan that starts now, from a run and what has happened since.

    Things went as planned unless you say otherwise, and whatever you do not give is inherited.
    Work under way stays first on its line; --first "" frees it.
    """
    typed = {**news, **files}
    given = {"orders": orders, "setups": typed.pop("setups"), "rates": typed.pop("rates")}
    solve = RunRequest(**options)
    request = ReplanRequest(run_id, typed, solve, given, add or (), reader=inputs.FlagOptions)
    wait = wait or (uses_server() and not submit)
    if submit or wait:
        with open_backend() as backend:
            run, is_repeat, warnings = backend.queue_replan(request, will_wait=wait)
            if run is None:
                return _print_nothing_left(warnings, as_json)
            return solving.print_queued(backend, run, is_repeat, warnings, as_json, wait=wait)
    if solve.idempotency_key is not None:
        raise InputError("--idempotency-key: needs --submit or --wait")

    def check(db: "Database") -> "CheckedRequest | None":
        from service.runs.replanning import check_replan

        checked, prepared = check_replan(db, request)
        if checked is None:
            _print_nothing_left(prepared.notes, as_json)
        return checked

    return solving.run_here_and_print(check, solve.method, as_json)


def _print_nothing_left(notes: list[str], as_json: bool) -> None:
    for note in notes:
        tell(f"Note: {note}")
    if as_json:
        tell(NOTHING_LEFT)
        print_json(None)
    else:
        display(NOTHING_LEFT)
