"""`changeover runs`, `show`, `cancel`, `rename`, `verify` and `erase`."""

from typing import Annotated, Any

import typer

from changeover import InputError
from service.cli.backend import open_backend
from service.cli.common import AsJson, RunId, open_database
from service.cli.outcome import outcome_record, print_outcome, print_run
from service.cli.output import EXIT_FAILED, display, print_json, print_list, print_record, tell
from service.records.runs import CANCELLED, STATUSES
from service.runtime.identity import this_user
from service.views.orders import plan_table
from service.views.plants import erased_table
from service.views.runs import events_table, runs_table, trace_table
from service.views.tables import Span
from service.views.wording import counted, short_id


def runs(
    status: Annotated[str | None, typer.Option(help=f"One of {', '.join(STATUSES)}.")] = None,
    method: Annotated[str | None, typer.Option(help="Only this method's runs.")] = None,
    instance: Annotated[
        str | None, typer.Option(metavar="ID", help="An instance's id, or its first digits.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="A part of the instance's name.")] = None,
    job: Annotated[
        str | None, typer.Option(help="A part of a job's id, such as an order number.")
    ] = None,
    benchmark: Annotated[
        int | None, typer.Option(metavar="NUMBER", help="Only this benchmark's runs.")
    ] = None,
    sort: Annotated[
        str, typer.Option(help="run_id, objective, gap or solve_seconds; - in front reverses.")
    ] = "-run_id",
    limit: Annotated[int, typer.Option(help="How many to list.")] = 20,
    offset: Annotated[int, typer.Option(help="How many to skip.")] = 0,
    as_json: AsJson = False,
) -> None:
    """List runs, the newest first."""
    filters: dict[str, Any] = {"status": status, "method": method, "name": name, "job": job}
    filters |= {"instance_id": instance, "benchmark_id": benchmark}
    query = {**filters, "sort": sort, "limit": limit, "offset": offset, "sequence": as_json}
    with open_backend() as backend:
        found = backend.search_runs(**query)
    is_filtered = offset or any(value is not None for value in filters.values())
    nothing = "No runs yet. Make one with `changeover solve FILE` or `changeover submit FILE`."
    print_list(found, as_json, runs_table, "No runs match." if is_filtered else nothing)
    if len(found) == limit and not as_json:
        tell(f"There may be more: add --offset {offset + limit}, or raise --limit.")


def show(
    run_id: RunId,
    events: Annotated[
        bool, typer.Option("--events", help="Also list who did what, when and where.")
    ] = False,
    trace: Annotated[
        bool, typer.Option("--trace", help="Also list each improvement, and when it came.")
    ] = False,
    plan: Annotated[
        bool, typer.Option("--plan", help="Also list each job, its times and what it waited for.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Show a run: its request, its result or best so far, and what it took."""
    with open_backend() as backend:
        run = backend.get_run(run_id)
        trail = backend.get_events(run_id) if events else None
        points = backend.get_trace(run_id) if trace else None
        jobs = backend.get_plan(run) if plan else None
        if as_json:
            extras = {"events": trail, "trace": points, "plan": jobs}
            wanted = {key: value for key, value in extras.items() if value is not None}
            print_json({**outcome_record(backend, run), **wanted})
            return
        print_outcome(backend, run, as_json=False)
    if jobs:
        display("", plan_table(jobs))
    if points:
        display("", trace_table(points))
    if trail:
        display("", events_table(trail))


def cancel(run_id: RunId, as_json: AsJson = False) -> None:
    """End a queued or running run. It keeps its best schedule so far."""
    with open_backend() as backend:
        run = backend.cancel_run(run_id)
    if run["status"] != CANCELLED:
        tell(f"Run {run_id} had already {run['status']}, and stays as it is.")
    print_run(run, as_json)


def rename(
    run_id: RunId,
    name: Annotated[str, typer.Argument(metavar="NAME", help="What the history is to call it.")],
    as_json: AsJson = False,
) -> None:
    """Give a run another name."""
    from service.runs.history import rename_run

    with open_database() as db:
        print_run(rename_run(db, run_id, name), as_json)


def erase(
    instance_id: Annotated[
        str | None, typer.Argument(metavar="INSTANCE", help="Its id, or the first digits.")
    ] = None,
    yes: Annotated[bool, typer.Option("--yes", help="Confirm it. It cannot be undone.")] = False,
    chain: Annotated[
        bool, typer.Option("--chain", help="Also those of the plans before and after it.")
    ] = False,
    list_all: Annotated[
        bool, typer.Option("--list", help="List who erased what, and when.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Remove an instance and the plans of its runs for good. Runs under way are cancelled."""
    from service.runs import erasing
    from service.store.instances import get_instance

    if list_all == (instance_id is not None):
        raise InputError("INSTANCE: give either an instance's id or --list")
    with open_database() as db:
        if instance_id is None:
            return print_list(erasing.list_erased(db), as_json, erased_table, "Nothing is erased.")
        instance = get_instance(db, instance_id)
        relatives = erasing.relatives_of(db, instance["instance_id"])
        others = ", ".join(short_id(each["instance_id"]) for each in relatives)
        if others and not chain:
            tell(f"Note: these plans before and after it share its orders, and stay: {others}.")
            tell(f"To erase them all: changeover erase {instance_id} --chain --yes")
        if not yes:
            what = f"{short_id(instance['instance_id'])} ({counted(instance['jobs'], 'job')})"
            what += f" with {others}," if others and chain else ""
            raise InputError(
                f"--yes: is needed to erase the instance {what} and its plans for good"
            )
        erased = erasing.erase_instance(db, instance["instance_id"], this_user(), chain=chain)
    if others and chain:
        tell(f"Erased with it: {others}.")
    return print_record(erased, as_json, erased_table([erased]))


def verify(
    run_id: Annotated[int | None, typer.Argument(metavar="RUN", help="The run's number.")] = None,
    every_run: Annotated[bool, typer.Option("--all", help="Check every run.")] = False,
    as_json: AsJson = False,
) -> None:
    """Check a run's instance, figures, bound and events. Exits 1 on a mismatch."""
    from service.runs.verifying import verify_all, verify_run

    if every_run == (run_id is not None):
        raise InputError("RUN: give either a run's number or --all")
    with open_database() as db:
        verdicts = list(verify_all(db)) if run_id is None else [verify_run(db, run_id)]
    verdicts.sort(key=lambda verdict: verdict["run_id"])
    faulty = [verdict for verdict in verdicts if not verdict["ok"]]
    problems = [Span(f"Run {x['run_id']}: {text}", "bad") for x in faulty for text in x["problems"]]
    outcome = f"{len(faulty):,} with a mismatch" if faulty else "no mismatch"
    summary = f"Checked {counted(len(verdicts), 'run')}: {outcome}."
    if erased := sum("erased" in verdict for verdict in verdicts):
        summary += f" Of {counted(erased, 'erased run')}, only the events could be checked."
    print_record(verdicts if every_run else verdicts[0], as_json, *problems, summary)
    if faulty:
        raise typer.Exit(EXIT_FAILED)
