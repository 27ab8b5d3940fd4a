"""`changeover compare`."""

from typing import Annotated

import typer

from changeover import InputError
from service.benchmarks.wording import finding_line, title_of
from service.cli.bench_view import print_titled
from service.cli.common import AsJson, open_database
from service.cli.output import display, print_json, tell
from service.records.benchmarks import BenchmarkComparison
from service.records.comparisons import RunGroup
from service.views.benchmarks import pairing_tables, unpaired_sentences
from service.views.comparisons import best_known_sentence, ranking_table
from service.views.orders import NO_CHANGES, changes_table, cost_facts
from service.views.tables import Span
from service.views.wording import instance_text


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
    from service.runs.comparing import compare_methods, compare_runs, two_plans
    from service.runs.orders import get_changes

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
            if not as_json and (pair := two_plans(db, run_ids or ())):
                changes = get_changes(db, *pair)
                table = changes_table(changes)
                display("", *([cost_facts(changes), "", table] if table.rows else [NO_CHANGES]))


def _print_groups(groups: list[RunGroup]) -> None:
    for index, group in enumerate(groups):
        if index:
            print()
        display(Span(instance_text(group), "strong"), ranking_table(group))
        if group["best_known"] is not None:
            display(best_known_sentence(group["best_known"]))
    if not groups:
        tell("No run on this instance has a schedule yet.")
    if len(groups) > 1:
        tell("Runs with other instances, goals or fixed jobs are not ranked against each other.")


def _print_benchmarks(comparison: BenchmarkComparison) -> None:
    first, second, findings = comparison["first"], comparison["second"], comparison["findings"]
    display(Span(f"{title_of(second)} against {title_of(first)}", "strong"))
    if comparison["methods"]:
        print_titled(pairing_tables(comparison))
        verdict = "" if findings else "No regression among the runs with the same limits."
    else:
        verdict = "They have no runs with the same instance, goal, method and seed."
    regressions = [Span(finding_line(finding), "bad") for finding in findings]
    display("", *unpaired_sentences(comparison), *regressions or [Span(verdict)])
