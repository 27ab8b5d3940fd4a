"""A report as a file."""

import re
from typing import Any

from changeover._export import Sheet, csv_bytes, json_bytes
from service.benchmarks.wording import title_of, verdict_lines
from service.records.benchmarks import ReportRecord, ReportRow
from service.runtime.text import printable
from service.views.reports import report_tables
from service.views.tables import Table

MEDIA_TYPES = {
    "md": "text/markdown; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "json": "application/json",
    "svg": "image/svg+xml",
    "png": "image/png",
}
PICTURES = ("svg", "png")

_GROUPINGS = ("overall", "by_weights", "by_jobs", "by_due_range", "cells")
_RANGES = ("published_error", "published_seconds")
_MARKDOWN_SYNTAX = re.compile(r"[\\`*_\[\]<>|&#~$]")


def render_report(report: ReportRecord, file_format: str, *, cells: bool = False) -> bytes:
    """A report as a file. `cells` is for Markdown; CSV and JSON always hold every figure."""
    if file_format in PICTURES:
        from service.views.plots import plot_report

        return plot_report(report, file_format)
    if file_format == "md":
        return _markdown(report, cells).encode()
    return csv_bytes(_sheet(report)) if file_format == "csv" else json_bytes(report)


def _markdown(report: ReportRecord, cells: bool) -> str:
    benchmark = report["benchmark"]
    blocks = [f"## {_escaped(title_of(benchmark))}"]
    if report["description"]:
        blocks.append(_escaped(report["description"]))
    blocks.append(_bullets(report["notes"]))
    for table in report_tables(report, cells=cells):
        blocks += [f"### {table.title}", _markdown_table(table)]
    blocks += ["### Verdict", _bullets(verdict_lines(benchmark))]
    return "\n\n".join(blocks) + "\n"


def _markdown_table(table: Table) -> str:
    rule = ["---:" if column.holds_figures else "---" for column in table.columns]
    lines = [[*map(_escaped, table.headings)], rule]
    lines += [[_escaped(str(cell)) for cell in row] for row in table.rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _bullets(lines: list[str]) -> str:
    return "\n".join(f"- {_escaped(line)}" for line in lines)


def _escaped(text: str) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", printable(text))


def _sheet(report: ReportRecord) -> Sheet:
    plain = [name for name in ReportRow.__annotations__ if name not in _RANGES]
    ends = [f"{name}_{end}" for name in _RANGES for end in ("low", "high")]
    fields: dict[str, Any] = dict(report)
    rows = [
        [
            grouping,
            *(row[name] for name in plain),
            *(end for name in _RANGES for end in row[name] or (None, None)),
        ]
        for grouping in _GROUPINGS
        for row in fields[grouping]
    ]
    return Sheet("Report", ["grouping", *plain, *ends], rows)
