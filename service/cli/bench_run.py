"""`changeover bench run`."""

import sys
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from changeover import InputError
from changeover._model import shown
from service.benchmarks.wording import progress_of, title_of, verdict_lines
from service.cli import bench_view
from service.cli.bench_schedule import SuiteName
from service.cli.common import AsJson, open_database
from service.cli.operating import Concurrency, default_concurrency
from service.cli.output import EXIT_FAILED, EXIT_INTERRUPTED, print_json, tell
from service.cli.progress import ProgressLine
from service.records.benchmarks import PASSED, BenchmarkRecord
from service.records.runs import FINAL_STATUSES
from service.runtime.identity import this_user
from service.runtime.processes import catching_stop_signals
from service.views.wording import counted

if TYPE_CHECKING:
    from service.store.database import Database

# Where stderr is not a terminal, progress is a line for each such part of the runs.
_PROGRESS_STEPS = 10

Check = Annotated[bool, typer.Option("--check", help="Exit 1 unless the verdict is `passed`.")]


def run(
    suite: SuiteName,
    jobs: Annotated[
        list[int] | None, typer.Option(metavar="N", help="Only this size. Can be repeated.")
    ] = None,
    max_jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Only sizes up to this.")
    ] = None,
    method: Annotated[
        list[str] | None, typer.Option(help="Only this method. Can be repeated.")
    ] = None,
    sample: Annotated[
        list[str] | None,
        typer.Option(
            metavar="[METHOD=]N",
            help="Only the first N instances of each cell, for all methods or for one.",
        ),
    ] = None,
    wait: Annotated[bool, typer.Option(help="Follow it to its end, and report.")] = True,
    concurrency: Concurrency = None,
    check: Check = False,
    as_json: AsJson = False,
) -> None:
    """Run a suite and report on it. After an interruption, the same command goes on."""
    from service.benchmarks.planned_runs import Selection
    from service.benchmarks.report import get_report
    from service.benchmarks.starting import start_benchmark
    from service.benchmarks.suites import load_suite
    from service.queue.broker import Broker
    from service.runs.submitting import wake_workers

    if check and not wait:
        raise InputError("--check: there is no verdict to check with --no-wait")
    samples = dict(map(_parse_sample, sample or ()))
    selection = Selection(jobs or (), max_jobs, method or (), samples.pop("", None), samples)
    chosen = load_suite(suite)
    with open_database() as db:
        with ProgressLine() as progress:
            progress.show("Storing the instances and queueing the runs")
            start = start_benchmark(db, chosen, this_user(), selection)
        benchmark, number = start.benchmark, start.benchmark["benchmark_id"]
        state = "is queued" if start.is_new else "goes on"
        tell(f"{title_of(benchmark)} {state}: {progress_of(benchmark)}.")
        queued = benchmark["runs"]["queued"]
        for warning in wake_workers(db, Broker(db), queued, will_wait=wait):
            tell(f"Warning: {warning}")
        if not wait:
            if as_json:
                print_json(benchmark)
            return
        _follow(db, number, concurrency or default_concurrency())
        found = get_report(db, number)
    if as_json:
        print_json(found)
    else:
        bench_view.print_report(found, cells=False)
    runs = found["benchmark"]["runs"]
    if check:
        exit_unless_passed(found["benchmark"])
    if unsuccessful := sum(runs.values()) - runs["succeeded"]:
        listing = f"changeover runs --benchmark {number}"
        tell(f"{counted(unsuccessful, 'run')} failed or got cancelled; `{listing}` lists them.")
        raise typer.Exit(EXIT_FAILED)


def _parse_sample(text: str) -> tuple[str, int]:
    method, _, count = text.rpartition("=")
    try:
        return method, int(count)
    except ValueError:
        raise InputError(f"--sample: {shown(text)} is not like 2 or random=2") from None


def _follow(db: "Database", number: int, slots: int) -> None:
    """Show progress to the end. Ctrl-C stops that and this command's worker; runs stay queued."""
    from service.benchmarks.following import follow_benchmark
    from service.benchmarks.webhook import post_verdicts

    steps_told = 0
    with (
        catching_stop_signals() as stop,
        ProgressLine() as progress,
        closing(follow_benchmark(db, number, this_user(), tell, slots)) as updates,
    ):
        for benchmark, running in updates:
            if stop.received:
                tell(
                    f"Stopped waiting, with {progress_of(benchmark)}. The same command goes on "
                    f"from there, and `changeover bench cancel {number}` ends it."
                )
                raise typer.Exit(EXIT_INTERRUPTED)
            runs = benchmark["runs"]
            share = sum(runs[status] for status in FINAL_STATUSES) / sum(runs.values())
            progress.show(bench_view.progress_text(benchmark, share, running))
            if not sys.stderr.isatty() and int(share * _PROGRESS_STEPS) > steps_told:
                steps_told = int(share * _PROGRESS_STEPS)
                tell(f"{progress_of(benchmark)}.")
    for fault in post_verdicts(db):
        tell(f"Warning: {fault} A worker or scheduler with the same setting tries again.")


def exit_unless_passed(benchmark: BenchmarkRecord) -> None:
    verdict = benchmark["verdict"]
    if verdict is None or verdict["outcome"] != PASSED:
        tell("\n".join(verdict_lines(benchmark)))
        raise typer.Exit(EXIT_FAILED)
