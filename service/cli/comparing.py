"""`changeover compare`."""

from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import RenderableType

from changeover import InputError
from service.benchmarks.wording import finding_line, title_of
from service.cli.common import AsJson, open_database
from service.cli.figure_tables import figure_table
from service.cli.output import cell, display, print_json, tell
from service.records.benchmarks import BenchmarkComparison, MethodFigures
from service.records.runs import SUCCEEDED
from service.views.reports import seconds_text
from service.views.wording import counted, number, percent

if TYPE_CHECKING:
    from service.records.comparisons import RunGroup

_ID_DIGITS = 12
_FIGURES = ("Objective", "ΣC", "E max", "Gap", "Over best", "Seconds")


def compare(
    run_ids: Annotated[
        list[int] | None, typer.Argument(metavar="[RUN]...", help="The runs' numbers.")
    ] = None,
    instance: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Each method's best run on the instance with this id."),
    ] = None,
    benchmarks: Annotated[
        tuple[str, str] | None,
        typer.Option(metavar="OLD NEW", help="Two benchmarks, by number or by their suite's name."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Compare runs, all methods on one instance, or two benchmarks."""
    from service.benchmarks.catalog import resolve_benchmark
    from service.benchmarks.comparing import compare_two_benchmarks
    from service.runs.comparing import compare_methods, compare_runs

    if [bool(run_ids), instance is not None, benchmarks is not None].count(True) != 1:
        raise InputError("RUN: give either runs' numbers, --instance ID or --benchmarks OLD NEW")
    with open_database() as db:
        if benchmarks is not None:
            pairing = compare_two_benchmarks(
                db, *(resolve_benchmark(db, each) for each in benchmarks)
            )
            (print_json if as_json else _print_benchmarks)(pairing)
        else:
            groups = compare_runs(db, run_ids) if run_ids else compare_methods(db, instance or "")
            (print_json if as_json else _print_groups)(groups)


def _print_groups(groups: list["RunGroup"]) -> None:
    parts: list[RenderableType] = []
    for group in groups:
        best = group["best_known"]
        title = (
            f"{group['instance_name'] or 'Instance'} ({counted(group['jobs'], 'job')}, "
            f"id {group['instance_id'][:_ID_DIGITS]}), alpha {group['alpha']:g}, "
            f"beta {group['beta']:g}"
        )
        parts += [cell(title, "bold"), _ranking(group)]
        if best is not None:
            proof = "optimal" if best["gap"] == 0 else f"within {percent(best['gap'])} of the bound"
            known = f"Best known: {number(best['objective'])}, by run {best['run_id']}, {proof}."
            parts.append(cell(known, "dim"))
        parts.append("")
    if parts:
        display(*parts[:-1])
    else:
        tell("No run on this instance has a schedule yet.")
    if len(groups) > 1:
        tell("Runs with other instances or weights are not ranked against each other.")


def _ranking(group: "RunGroup") -> RenderableType:
    rows = []
    for ranked in group["runs"]:
        run = ranked["run"]
        method = run["method"] + ("" if run["status"] == SUCCEEDED else f" ({run['status']})")
        rows.append(
            [
                *(number(ranked["rank"]), str(run["run_id"]), method),
                *map(number, (run["objective"], run["total_completion"], run["max_earliness"])),
                "optimal" if run["optimal"] else percent(run["gap"]),
                percent(ranked["gap_to_best_known"]),
                seconds_text(run["solve_seconds"]),
            ]
        )
    return figure_table(("Rank", "Run", "Method", *_FIGURES), rows, keys=3)


def _print_benchmarks(comparison: BenchmarkComparison) -> None:
    first, second = comparison["first"], comparison["second"]
    parts: list[RenderableType] = [cell(f"{title_of(second)} against {title_of(first)}", "bold")]
    if comparison["methods"]:
        tally, means = [], []
        for each in comparison["methods"]:
            name = each["method"] + ("" if each["same_limits"] else " (other limits)")
            change = f"{100 * each['change']:+.3g}%" if each["change"] else "0%"
            tally.append([name, *map(str, (each["better"], each["same"], each["worse"])), change])
            means.append([each["method"], str(first["benchmark_id"]), *_means(each["first"])])
            means.append(["", str(second["benchmark_id"]), *_means(each["second"])])
        parts += [
            figure_table(("Method", "Better", "Same", "Worse", "Mean change"), tally, keys=1),
            "",
            cell("Means over the paired runs", "bold"),
            figure_table(("Method", "No.", *_FIGURES, "Proved"), means, keys=2),
            "",
        ]
    else:
        parts.append(cell("They have no runs with the same instance, weights, method and seed."))
    for benchmark, count in zip((first, second), comparison["unpaired"], strict=True):
        if count:
            left_out = f"{counted(count, 'run')} of benchmark {benchmark['benchmark_id']}"
            parts.append(cell(f"Left out for want of a counterpart: {left_out}."))
    parts += [cell(finding_line(finding), "red") for finding in comparison["findings"]]
    if comparison["methods"] and not comparison["findings"]:
        parts.append(cell("No regression among the runs with the same limits."))
    display(*parts)


def _means(figures: MethodFigures) -> list[str]:
    totals = (figures["objective"], figures["total_completion"], figures["max_earliness"])
    return [
        *(number(round(mean) if mean and mean > 1000 else mean) for mean in totals),
        percent(figures["gap"]),
        percent(figures["gap_to_best_known"]),
        seconds_text(figures["seconds"]),
        str(figures["proved"]),
    ]
