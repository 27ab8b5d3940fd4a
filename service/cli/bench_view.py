"""How benchmarks look on a terminal. It needs nothing but their records."""

from collections.abc import Callable

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from service.benchmarks.wording import progress_of, title_of, verdict_lines
from service.cli.figure_tables import figure_table
from service.cli.output import cell, display, local_time, table
from service.records.benchmarks import (
    INCOMPLETE,
    PASSED,
    REGRESSED,
    BenchmarkRecord,
    MethodFigures,
    ReportRecord,
    TrendRecord,
)
from service.records.runs import RunRecord
from service.views.reports import percent_text, report_tables, seconds_text

_OUTCOME_STYLES = {PASSED: "green", REGRESSED: "red", INCOMPLETE: "yellow"}
_BAR_WIDTH = 20


def print_report(report: ReportRecord, cells: bool) -> None:
    benchmark = report["benchmark"]
    description = f": {report['description']}" if report["description"] else ""
    parts: list[RenderableType] = [cell(f"{title_of(benchmark)}{description}", "bold")]
    parts += [cell(note, "dim") for note in report["notes"]]
    for each in report_tables(report, cells=cells):
        drawn = figure_table(each["headings"], each["rows"], each["keys"])
        parts += ["", cell(each["title"], "bold"), drawn]
    headline, *details = verdict_lines(benchmark)
    parts += ["", cell(headline, str(_outcome_cell(benchmark).style)), *map(cell, details)]
    if benchmark["webhook_error"]:
        parts.append(cell(f"The verdict was not posted: {benchmark['webhook_error']}.", "yellow"))
    display(*parts)


def print_trend(trend: TrendRecord) -> None:
    measures: dict[str, Callable[[MethodFigures], str]] = {
        "Mean distance above the best known, %": lambda of: percent_text(of["gap_to_best_known"]),
        "Mean time, seconds": lambda of: seconds_text(of["seconds"]),
    }
    for index, (title, text_of) in enumerate(measures.items()):
        rows = []
        for point in trend["points"]:
            row = [
                cell(point["benchmark_id"]),
                cell(local_time(point["started_at"], "%Y-%m-%d")),
                cell(point["outcome"], _OUTCOME_STYLES[point["outcome"]]),
            ]
            for method in trend["methods"]:
                style = "red" if method in point["regressed_methods"] else ""
                row.append(cell(text_of(point["methods"][method]), style))
            rows.append(row)
        drawn = figure_table(["No.", "Day", "Verdict", *trend["methods"]], rows, keys=3)
        display(*[""] * index, cell(title, "bold"), drawn)


def benchmarks_table(benchmarks: list[BenchmarkRecord]) -> Table:
    headings = ("No.", "Suite", "Started", "By", "Runs", "Verdict", "Baseline")
    result = table(*headings, numeric=("No.", "Runs", "Baseline"), folding=("Suite", "By"))
    for each in benchmarks:
        done, total = each["runs"]["succeeded"], sum(each["runs"].values())
        result.add_row(
            cell(each["benchmark_id"]),
            cell(each["suite"] + (" (cut down)" if each["selection"] else "")),
            cell(local_time(each["started_at"], "%Y-%m-%d %H:%M")),
            cell(each["started_by"]),
            cell(f"{total:,}" if done == total else f"{done:,} of {total:,}"),
            _outcome_cell(each) + (", pinned" if each["pinned"] else ""),
            cell(each["verdict"] and each["verdict"]["baseline_id"]),
        )
    return result


def progress_text(benchmark: BenchmarkRecord, share: float, running: list[RunRecord]) -> str:
    bar = ("█" * int(share * _BAR_WIDTH)).ljust(_BAR_WIDTH, "░")
    doing = dict.fromkeys(
        f"compiling {run['method']} (once)"
        if run["phase"] == "compiling"
        else f"{run['method']} on {run['jobs']} jobs"
        for run in running
    )
    return f"{bar} {'; '.join([progress_of(benchmark), *doing])}"


def _outcome_cell(benchmark: BenchmarkRecord) -> Text:
    verdict = benchmark["verdict"]
    if verdict is None:
        return cell("under way", "cyan")
    return cell(verdict["outcome"], _OUTCOME_STYLES[verdict["outcome"]])
