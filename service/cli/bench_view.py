"""How a benchmark's report and progress look on a terminal."""

from service.benchmarks.wording import progress_of, title_of, verdict_lines
from service.cli.output import display
from service.records.benchmarks import INCOMPLETE, PASSED, REGRESSED, BenchmarkRecord, ReportRecord
from service.records.runs import RunRecord
from service.views.reports import report_tables
from service.views.tables import Span, Style, Table

_OUTCOME_STYLES: dict[str, Style] = {PASSED: "good", REGRESSED: "bad", INCOMPLETE: "warning"}
_BAR_WIDTH = 20


def print_report(report: ReportRecord, cells: bool) -> None:
    benchmark, verdict = report["benchmark"], report["benchmark"]["verdict"]
    description = f": {report['description']}" if report["description"] else ""
    notes = [Span(note, "muted") for note in report["notes"]]
    display(Span(f"{title_of(benchmark)}{description}", "strong"), *notes)
    print_titled(report_tables(report, cells=cells))
    headline, *details = verdict_lines(benchmark)
    display("", Span(headline, _OUTCOME_STYLES[verdict["outcome"]] if verdict else ""), *details)
    if benchmark["webhook_error"]:
        display(Span(f"The verdict was not posted: {benchmark['webhook_error']}.", "warning"))


def print_titled(tables: list[Table]) -> None:
    for table in tables:
        display("", Span(table.title, "strong"), table)


def progress_text(benchmark: BenchmarkRecord, share: float, running: list[RunRecord]) -> str:
    bar = ("█" * int(share * _BAR_WIDTH)).ljust(_BAR_WIDTH, "░")
    doing = dict.fromkeys(
        f"compiling {run['method']} (once)"
        if run["phase"] == "compiling"
        else f"{run['method']} on {run['jobs']} jobs"
        for run in running
    )
    return f"{bar} {'; '.join([progress_of(benchmark), *doing])}"
