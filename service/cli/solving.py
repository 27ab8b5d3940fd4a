"""`changeover solve`, `submit` and `wait`."""

from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from changeover._solvers import DEFAULT_METHOD, SolveOptions
from service.cli import inputs
from service.cli.backend import Backend, open_backend
from service.cli.common import AsJson, RunId, check_is_local, open_database
from service.cli.flags import Flags, flags_of, with_flags
from service.cli.outcome import print_outcome, write_export
from service.cli.output import EXIT_FAILED, EXIT_INTERRUPTED, display, print_json, tell
from service.cli.progress import ProgressLine
from service.records.requests import RunRequest, StartOptions
from service.records.runs import CANCELLED, FINAL_STATUSES, SUCCEEDED, RunRecord
from service.runtime.identity import this_user
from service.runtime.liveness import live_holder_id
from service.runtime.processes import catching_stop_signals
from service.views.wording import lateness_warning

if TYPE_CHECKING:
    from service.runs.submitting import CheckedRequest
    from service.store.database import Database

_Check = Callable[["Database"], "CheckedRequest | None"]


@inputs.reads_files
@with_flags(
    "options",
    flags_of(SolveOptions) + inputs.FIXED_FLAGS + flags_of(StartOptions) + [inputs.NAME_FLAG],
)
def solve(
    *, file: inputs.OptionalFile = None, options: Flags, as_json: AsJson = False, files: Flags
) -> None:
    """Solve here and now, and record the run. Ctrl-C keeps the best schedule so far."""
    solve_and_print(file, files, RunRequest(**options), as_json)


@inputs.reads_files
@with_flags("options", flags_of(RunRequest) + inputs.FIXED_FLAGS + [inputs.NAME_FLAG])
def submit(
    *,
    file: inputs.OptionalFile = None,
    options: Flags,
    wait: Annotated[bool, typer.Option("--wait", help="Follow the run to its end.")] = False,
    as_json: AsJson = False,
    files: Flags,
) -> None:
    """Queue a run for the workers, and return at once."""
    submit_and_print(file, files, RunRequest(**options), as_json, wait=wait)


def wait(run_id: RunId, as_json: AsJson = False) -> None:
    """Follow a run to its end and show it. Exits 1 unless it succeeded."""
    with open_backend() as backend:
        _follow_and_print(backend, run_id, as_json, output=None)


def solve_and_print(
    file: Path | None, files: Flags, request: RunRequest, as_json: bool, output: Path | None = None
) -> None:
    def check(db: "Database") -> "CheckedRequest":
        from service.runs.submitting import check_request

        return check_request(db, *inputs.read_input(file, files, request))

    run_here_and_print(check, request.method, as_json, output)


def run_here_and_print(
    check: _Check, method: str | None, as_json: bool, output: Path | None = None
) -> None:
    """Solve what `check` asks for under this process, unless it asks for nothing."""
    run, was_interrupted = _run_in_foreground(check, method)
    if run is None:
        return
    with open_backend() as backend:
        _print_ended(backend, run, as_json, output)
    if was_interrupted and run["status"] == CANCELLED:
        raise typer.Exit(EXIT_INTERRUPTED if run["objective"] is None else 0)
    _exit_unless_succeeded(run)


def submit_and_print(
    file: Path | None,
    files: Flags,
    request: RunRequest,
    as_json: bool,
    output: Path | None = None,
    *,
    wait: bool,
) -> None:
    with open_backend() as backend:
        queued = backend.queue(*inputs.read_input(file, files, request), will_wait=wait)
        print_queued(backend, *queued, as_json, output, wait=wait)


def print_queued(
    backend: Backend,
    run: RunRecord,
    is_repeat: bool,
    warnings: list[str],
    as_json: bool,
    output: Path | None = None,
    *,
    wait: bool,
) -> None:
    run_id = run["run_id"]
    if is_repeat:
        tell(f"That key was submitted before, as run {run_id}.")
    elif wait:
        # If the waiting breaks off, the user needs the number to find the run again.
        tell(f"Run {run_id} is {run['status']}.")
    for warning in warnings:
        tell(f"Warning: {warning}")
    if wait:
        _follow_and_print(backend, run_id, as_json, output)
    elif as_json:
        print_json(run)
    else:
        advice = "show" if run["status"] in FINAL_STATUSES else "wait"
        notes = [f"Note: {note}" for note in run["notes"]]
        display(*notes, f"Run {run_id}: {run['status']}. Next: changeover {advice} {run_id}")


def _run_in_foreground(check: _Check, method: str | None) -> tuple[RunRecord | None, bool]:
    """Returns the finished run, and whether the user cut it short."""
    from service.queue.solver_process import SolverProcess

    check_is_local()
    # It gets ready while this process reads and stores the input. Which solver the input needs is
    # not known yet, but most of the wait is for numba, which the smallest method loads too.
    solver = SolverProcess(["neh"] if method in (None, DEFAULT_METHOD) else [])
    with closing(solver), open_database() as db:
        from service.queue.attempt import Attempt
        from service.queue.leases import Holder
        from service.runs import history, submitting

        with live_holder_id(db.settings) as holder_id:
            if (checked := check(db)) is None:
                return None, False
            lease = submitting.start_here(db, checked, Holder(holder_id, this_user()))
            del checked  # the solver process gets its own copy of a large instance
            with catching_stop_signals() as stop, ProgressLine() as progress:
                show = partial(progress.show_attempt, lease)
                Attempt(
                    db, lease, solver, lambda: "cancelled" if stop.received else None, show
                ).run()
            return history.get_run(db, lease.run_id), stop.received


def _follow_and_print(backend: Backend, run_id: int, as_json: bool, output: Path | None) -> None:
    """Show a run's progress and then its outcome. Ctrl-C stops the waiting, and not the run."""
    with (
        catching_stop_signals() as stop,
        ProgressLine() as progress,
        closing(backend.follow(run_id)) as updates,
    ):
        for run in updates:
            if stop.received:
                break
            progress.show_run(run)
    run = backend.get_run(run_id)
    if run["status"] not in FINAL_STATUSES:
        tell(
            f"Stopped waiting. Run {run_id} is {run['status']}: `changeover wait {run_id}` "
            f"follows it again, and `changeover cancel {run_id}` ends it."
        )
        raise typer.Exit(EXIT_INTERRUPTED)
    _print_ended(backend, run, as_json, output)
    _exit_unless_succeeded(run)


def _print_ended(backend: Backend, run: RunRecord, as_json: bool, output: Path | None) -> None:
    print_outcome(backend, run, as_json)
    if run["objective"] is not None:
        if as_json:
            if warning := lateness_warning(run):
                tell(f"Warning: {warning}")
            for note in run["notes"]:
                tell(f"Note: {note}")
        if output is not None:
            write_export(backend, run["run_id"], output)


def _exit_unless_succeeded(run: RunRecord) -> None:
    if run["status"] != SUCCEEDED:
        reason = (run["error"] or "").partition("\n")[0]
        tell(f"Run {run['run_id']} did not succeed: {reason or 'it was cancelled.'}")
        raise typer.Exit(EXIT_FAILED)
