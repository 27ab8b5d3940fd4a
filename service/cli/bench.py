"""`changeover bench`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from changeover import InputError
from changeover._export import format_of, save
from service.benchmarks.wording import title_of, verdict_lines
from service.cli import bench_schedule, bench_view
from service.cli.bench_run import Check, exit_unless_passed, run
from service.cli.common import AsJson, open_database
from service.cli.output import display, print_json, print_list, print_record, tell
from service.runtime.identity import this_user
from service.views.benchmarks import benchmarks_table, trend_tables
from service.views.tables import Fact

app = typer.Typer(
    no_args_is_help=True, help="Run suites of benchmarks, report on them, and schedule them."
)
app.command()(run)
app.add_typer(bench_schedule.app, name="schedule")


class Format(StrEnum):
    TABLE = "table"
    MARKDOWN = "markdown"
    CSV = "csv"
    JSON = "json"


_WHICH = "A benchmark's number, or a suite's name for its newest."
Which = Annotated[str, typer.Argument(metavar="BENCHMARK", help=_WHICH)]
WhichOrNewest = Annotated[
    str | None,
    typer.Argument(metavar="[BENCHMARK]", help=f"{_WHICH} The newest of all unless given."),
]


@app.command()
def report(
    benchmark: WhichOrNewest = None,
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Write a .md, .csv or .json file, or plots as .png or .svg. Can be repeated.",
        ),
    ] = None,
    shown_as: Annotated[Format | None, typer.Option("--format", help="What to print.")] = None,
    cells: Annotated[
        bool, typer.Option("--cells", help="Add a row for each weights, size and due-date range.")
    ] = False,
    check: Check = False,
    as_json: AsJson = False,
) -> None:
    """Show a benchmark's errors and times, beside the paper's, and its verdict."""
    from service.benchmarks.catalog import resolve_benchmark
    from service.benchmarks.report import get_report
    from service.views.report_files import MEDIA_TYPES, render_report

    if as_json and shown_as not in (None, Format.JSON):
        raise InputError(f"--json: does not go with --format {shown_as}")
    files = {path: format_of(path, MEDIA_TYPES) for path in output or ()}
    with open_database() as db:
        found = get_report(db, resolve_benchmark(db, benchmark))
    for path, file_format in files.items():
        save(render_report(found, file_format, cells=cells), path)
        tell(f"Wrote {path}.")
    if as_json or shown_as is Format.JSON:
        print_json(found)
    elif shown_as in (Format.MARKDOWN, Format.CSV):
        data = render_report(found, "csv" if shown_as is Format.CSV else "md", cells=cells)
        sys.stdout.write(data.decode("utf-8-sig"))
    elif shown_as is Format.TABLE or not files:
        bench_view.print_report(found, cells)
    if check:
        exit_unless_passed(found["benchmark"])


@app.command("list")
def list_(
    suite: Annotated[
        str | None, typer.Argument(metavar="[SUITE]", help="Only this suite's.")
    ] = None,
    limit: Annotated[int, typer.Option(help="How many to list.")] = 20,
    offset: Annotated[int, typer.Option(help="How many to skip.")] = 0,
    as_json: AsJson = False,
) -> None:
    """List benchmarks with their verdicts, the newest first."""
    from service.benchmarks.catalog import list_benchmarks
    from service.benchmarks.verdicts import record_verdicts

    with open_database() as db:
        record_verdicts(db)
        found = list_benchmarks(db, suite, limit=limit, offset=offset)
    nothing = "No benchmarks. `changeover bench run smoke` makes one."
    print_list(found, as_json, benchmarks_table, nothing)


@app.command()
def trend(
    benchmark: WhichOrNewest = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Plot it, as .png or .svg."),
    ] = None,
    limit: Annotated[int, typer.Option(help="How many benchmarks to go back.")] = 30,
    as_json: AsJson = False,
) -> None:
    """Show how each method has done over the benchmarks with the same runs as this one."""
    from service.benchmarks.catalog import resolve_benchmark
    from service.benchmarks.trends import get_trend
    from service.views.report_files import PICTURES

    file_format = format_of(output, PICTURES) if output else ""
    with open_database() as db:
        found = get_trend(db, resolve_benchmark(db, benchmark), limit=limit)
    if output:
        from service.views.plots import plot_trend

        save(plot_trend(found, file_format), output)
        tell(f"Wrote {output}.")
    if as_json:
        print_json(found)
    elif not found["points"]:
        tell("No benchmark with these runs has run to its end yet.")
    elif not output:
        bench_view.print_titled(trend_tables(found))


@app.command()
def suites(
    name: Annotated[
        str | None, typer.Argument(metavar="[SUITE]", help="Print this one's file.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the built-in suites, or print one to start your own from."""
    from service.benchmarks.suites import built_in_names, built_in_suite

    found = [
        {"name": suite.name, "description": suite.definition.description, "text": suite.text}
        for suite in map(built_in_suite, built_in_names() if name is None else [name])
    ]
    if as_json:
        print_json(found if name is None else found[0])
    elif name is None:
        display([Fact(suite["name"], suite["description"]) for suite in found])
    else:
        print(found[0]["text"], end="")


@app.command()
def cancel(benchmark: Which, as_json: AsJson = False) -> None:
    """Cancel a benchmark's runs that have not ended. The others keep their results."""
    from service.benchmarks.catalog import resolve_benchmark
    from service.benchmarks.starting import cancel_benchmark

    with open_database() as db:
        found = cancel_benchmark(db, resolve_benchmark(db, benchmark), this_user())
    print_record(found, as_json, *verdict_lines(found))


@app.command()
def pin(benchmark: Which, as_json: AsJson = False) -> None:
    """Make a benchmark its suite's baseline. This also accepts a change that was meant."""
    from service.benchmarks.catalog import resolve_benchmark, set_pinned

    with open_database() as db:
        found = set_pinned(db, resolve_benchmark(db, benchmark), True)
    print_record(found, as_json, f"{title_of(found)} is now its suite's baseline.")


@app.command()
def unpin(suite: Annotated[str, typer.Argument(metavar="SUITE")]) -> None:
    """Go back to the last good benchmark as a suite's baseline."""
    from service.benchmarks.catalog import unpin_baseline

    with open_database() as db:
        unpin_baseline(db, suite)
    display(f"The baseline of {suite} is its last good benchmark again.")
