"""`changeover bench schedule`."""

from typing import Annotated

import typer

from service.cli.common import AsJson, open_database
from service.cli.output import EXIT_FAILED, display, print_list, print_record, tell
from service.records.benchmarks import BenchmarkScheduleRecord
from service.runtime.identity import this_user
from service.views.benchmarks import schedules_table

_WHO_FIRES = "Schedules fire while `changeover up` or `changeover scheduler` runs."

app = typer.Typer(no_args_is_help=True, help="Run suites at set times.")

SuiteName = Annotated[
    str, typer.Argument(metavar="SUITE", help="A built-in suite's name, or a .toml file.")
]
Name = Annotated[str, typer.Argument(metavar="NAME", help="The schedule's name.")]


@app.command()
def add(
    suite: SuiteName,
    cron: Annotated[
        str | None,
        typer.Option(help="Minute, hour, day, month and weekday. '0 2 * * *' unless given."),
    ] = None,
    time_zone: Annotated[
        str | None, typer.Option(help="Such as Europe/Istanbul. This machine's unless given.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="The suite's name unless given.")] = None,
    as_json: AsJson = False,
) -> None:
    """Run a suite at set times: every night at 02:00, unless told otherwise."""
    from service.benchmarks.schedules import EVERY_NIGHT, add_schedule
    from service.benchmarks.suites import load_suite

    chosen = load_suite(suite)
    cron = EVERY_NIGHT if cron is None else cron
    with open_database() as db:
        added = add_schedule(db, chosen, this_user(), name=name, cron=cron, time_zone=time_zone)
    _print_schedule(added, as_json)
    tell(_WHO_FIRES)


@app.command("list")
def list_(
    check: Annotated[
        bool, typer.Option("--check", help="Exit 1 if a slot is overdue, as no scheduler fires it.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """List the schedules, with their next and last slots."""
    from service.benchmarks.schedules import list_schedules

    with open_database() as db:
        found = list_schedules(db)
    nothing = "No schedules. `changeover bench schedule add nightly` switches the nightly one on."
    print_list(found, as_json, schedules_table, nothing)
    if any(schedule["overdue"] for schedule in found):
        tell(f"Warning: a slot is overdue. {_WHO_FIRES}")
        if check:
            raise typer.Exit(EXIT_FAILED)


@app.command()
def pause(name: Name, as_json: AsJson = False) -> None:
    """Stop a schedule from firing until it is resumed."""
    from service.benchmarks.schedules import pause_schedule

    with open_database() as db:
        _print_schedule(pause_schedule(db, name, this_user()), as_json)


@app.command()
def resume(name: Name, as_json: AsJson = False) -> None:
    """Let a paused schedule fire again, from its next slot on."""
    from service.benchmarks.schedules import resume_schedule

    with open_database() as db:
        _print_schedule(resume_schedule(db, name, this_user()), as_json)


@app.command()
def remove(name: Name) -> None:
    """Remove a schedule. Its benchmarks stay."""
    from service.benchmarks.schedules import remove_schedule

    with open_database() as db:
        remove_schedule(db, name, this_user())
    display(f"The schedule {name} is removed.")


def _print_schedule(schedule: BenchmarkScheduleRecord, as_json: bool) -> None:
    print_record(schedule, as_json, schedules_table([schedule]))
