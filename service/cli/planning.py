"""`changeover evaluate`, `frontier` and `export`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from changeover import InputError, Instance
from changeover._export import format_of
from changeover._formats import ReadingLog, plan_in, read_book, typed_jobs
from changeover._model import GoalOptions
from changeover._solvers import FRONTIER_TIME_LIMIT, SearchOptions
from service.cli import inputs, solving
from service.cli.backend import open_backend
from service.cli.common import AsJson, RunId, open_database
from service.cli.flags import Flags, flags_of, with_flags
from service.cli.outcome import print_outcome, write_export
from service.cli.output import print_json
from service.records.requests import EVALUATE, FRONTIER, JobIds, QueueOptions, RunRequest
from service.runtime.identity import this_user


@inputs.reads_files
@with_flags("goal", flags_of(GoalOptions))
def evaluate(
    *,
    file: inputs.File,
    sequence: Annotated[
        list[str] | None,
        typer.Option(
            metavar="IDS", help="The job ids in order, as A3,A1, or L2=A3,A1 for each line."
        ),
    ] = None,
    sequence_file: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The same as a list or a table, such as an edited plan."),
    ] = None,
    goal: Flags,
    as_json: AsJson = False,
    files: Flags,
) -> None:
    """Score and record your own order: that of the file's rows, unless another is given.

    Runs on the same files then show what they gain over it.
    """
    from service.cli.local_backend import LocalBackend
    from service.runs.gains import record_order

    if sequence is not None and sequence_file is not None:
        raise InputError("--sequence: give either this or --sequence-file", field="sequence")
    files, request = inputs.with_plant(files, RunRequest(EVALUATE, **goal))
    instance = inputs.read_file(file, files)
    request = replace(
        request,
        start_from=_given_order(instance, sequence, sequence_file, files),
        instance_name=inputs.name_of(instance, file),
    )
    with open_database() as db:
        print_outcome(LocalBackend(db), record_order(db, instance, request, this_user()), as_json)


@inputs.reads_files
@with_flags(
    "options",
    flags_of(SearchOptions, "seed", "threads") + inputs.FIXED_FLAGS + flags_of(QueueOptions),
)
def frontier(
    *,
    file: inputs.OptionalFile = None,
    from_run: Annotated[
        int | None,
        typer.Option(
            metavar="RUN",
            help="Take that run's orders and fixed jobs, and by default weigh its goal's first "
            "term against moved_jobs.",
        ),
    ] = None,
    between: Annotated[
        str | None,
        typer.Option(
            metavar="TERM,TERM",
            help="The two terms, such as total_setup,total_lateness. "
            "Default: total_completion,max_earliness.",
        ),
    ] = None,
    time_limit: Annotated[
        float, typer.Option(metavar="SECONDS", help="For the whole frontier.")
    ] = FRONTIER_TIME_LIMIT,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Also write the plot (.png, .svg) or the table."),
    ] = None,
    options: Flags,
    submit: inputs.Submit = False,
    wait: inputs.Wait = False,
    as_json: AsJson = False,
    files: Flags,
) -> None:
    """List the trade-offs between two terms: the plans that no other beats in both."""
    if output is not None:
        format_of(output)
        if submit and not wait:
            raise InputError("--output: needs --wait; or else use `changeover export` later")
    request = RunRequest(
        FRONTIER, from_run=from_run, between=between, time_limit=time_limit, **options
    )
    if request.idempotency_key is not None and not (submit or wait):
        raise InputError("--idempotency-key: needs --submit or --wait")
    if submit or wait:
        solving.submit_and_print(file, files, request, as_json, output, wait=wait)
    else:
        solving.solve_and_print(file, files, request, as_json, output)


def export(
    run_id: RunId,
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The .csv, .xlsx, .json, .svg or .png to write.")
    ],
    point: Annotated[
        int | None, typer.Option(metavar="N", help="Of a frontier: the plan of this point.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Write a run's plan as a table or a Gantt chart, or its frontier as a table or a plot."""
    format_of(output)
    with open_backend() as backend:
        write_export(backend, run_id, output, point)
    if as_json:
        print_json({"run_id": run_id, "file": str(output)})


def _given_order(
    instance: Instance, typed: list[str] | None, file: Path | None, files: Flags
) -> JobIds | None:
    if file is None:
        return typed_jobs(typed, "--sequence", instance)
    return plan_in(read_book(file, inputs.FlagOptions.from_typed(files), ReadingLog()), instance)
