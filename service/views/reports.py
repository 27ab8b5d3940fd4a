"""A report laid out as tables of text, for a terminal, Markdown or a page to draw."""

import math
from collections.abc import Callable
from typing import Literal

from service.records.arithmetic import grouped
from service.records.benchmarks import ReportRecord, ReportRow
from service.views.tables import Column, Table
from service.views.wording import NOTHING

_Measure = Literal["error", "above_best", "gap", "seconds"]
_Key = tuple[str, Callable[[ReportRow], str]]

_WEIGHTS: _Key = ("α/β", lambda row: f"{row['alpha']:g}/{row['beta']:g}")
_JOBS: _Key = ("Jobs", lambda row: str(row["jobs"]))
_DUE_RANGE: _Key = ("Due range", lambda row: str(row["due_range"] or NOTHING))


def report_tables(report: ReportRecord, *, cells: bool = False) -> list[Table]:
    """`cells` adds the long tables, with a row for each weights, size and due-date range."""
    by_weights, by_jobs, by_range = report["by_weights"], report["by_jobs"], report["by_due_range"]
    methods = report["methods"]
    tables = [
        _pivot("Mean error by weights, %", by_weights, [_WEIGHTS], methods, "error"),
        _pivot("Mean error by size, %", by_jobs, [_JOBS], methods, "error"),
        _pivot("Mean error by due-date range, %", by_range, [_DUE_RANGE], methods, "error"),
    ]
    if any(row["error"] != row["above_best"] for row in by_jobs):
        title = "Mean distance above the best of all methods, %"
        tables.append(_pivot(title, by_jobs, [_JOBS], methods, "above_best"))
    tables += [
        _pivot("Mean proven gap by size, %", by_jobs, [_JOBS], methods, "gap"),
        _pivot("Mean time by size, seconds", by_jobs, [_JOBS], methods, "seconds"),
    ]
    # A table of one row would repeat the overview, unless it brings the published times.
    tables = [
        table
        for table in tables
        if len(table.rows) > 1 or any("(paper)" in heading for heading in table.headings)
    ]
    if cells:
        keys = [_WEIGHTS, _JOBS, _DUE_RANGE]
        tables += [
            _pivot("Mean error by cell, %", report["cells"], keys, methods, "error"),
            _pivot("Mean time by cell, seconds", report["cells"], keys, methods, "seconds"),
        ]
    return [_overview(report["overall"]), *tables]


def percent_text(share: float | None) -> str:
    if share is None:
        return NOTHING
    if 0 < abs(share) < 5e-6:  # what is not 0 must not read as 0
        return "<0.001" if share > 0 else ">-0.001"
    return f"{100 * share:.{3 if abs(share) < 1e-3 else 2}f}" if share else "0"


def seconds_text(seconds: float | None) -> str:
    """Two significant digits, and all of them before the point."""
    if seconds is None:
        return NOTHING
    decimals = 1 - math.floor(math.log10(seconds)) if seconds > 0 else 0
    return f"{seconds:,.{min(max(decimals, 0), 5)}f}"


def _overview(rows: list[ReportRow]) -> Table:
    columns = {
        "Method": [row["method"] for row in rows],
        "Runs": [_share_of(row["succeeded"], row["runs"]) for row in rows],
        "Error %": [percent_text(row["error"]) for row in rows],
        "Paper %": [_published_text(row, "error") for row in rows],
        "Worst %": [percent_text(row["worst_error"]) for row in rows],
        "Best in": [f"{row['best']:,}" for row in rows],
        "Proved": [f"{row['proved']:,}" for row in rows],
        "Gap %": [percent_text(row["gap"]) for row in rows],
        "Seconds": [seconds_text(row["seconds"]) for row in rows],
    }
    if set(columns["Paper %"]) == {NOTHING}:
        del columns["Paper %"]
    body = [list(line) for line in zip(*columns.values(), strict=True)]
    return _table("All problems", list(columns), 1, body)


def _pivot(
    title: str, rows: list[ReportRow], keys: list[_Key], methods: list[str], measure: _Measure
) -> Table:
    """A column for each method, with the paper's figures next to it where there are any."""
    ours = seconds_text if measure == "seconds" else percent_text
    in_paper = {row["method"] for row in rows if _published_text(row, measure) != NOTHING}
    headings = [heading for heading, _ in keys]
    for method in methods:
        headings += [method, f"{method} (paper)"] if method in in_paper else [method]
    body = []
    for group in grouped(rows, lambda row: (row["alpha"], row["beta"], *_cell_of(row))).values():
        by_method = {row["method"]: row for row in group}
        line = [text_of(group[0]) for _, text_of in keys]
        for method in methods:
            row = by_method.get(method)
            line.append(ours(row[measure]) if row else NOTHING)
            if method in in_paper:
                line.append(_published_text(row, measure) if row else NOTHING)
        body.append(line)
    return _table(title, headings, len(keys), body)


def _table(title: str, headings: list[str], keys: int, rows: list[list[str]]) -> Table:
    columns = [Column(heading, "key") for heading in headings[:keys]]
    for heading in headings[keys:]:
        is_published = heading.endswith(("(paper)", "Paper %"))
        columns.append(Column(heading, "published" if is_published else "number"))
    return Table(title, columns, rows)


def _cell_of(row: ReportRow) -> tuple[int | None, int | None]:
    return row["jobs"], row["due_range"]


def _published_text(row: ReportRow, measure: _Measure) -> str:
    ends = []
    if measure == "error":
        ends = [f"{100 * end:.2f}".removesuffix(".00") for end in row["published_error"] or ()]
    elif measure == "seconds":
        ends = [f"{end:,g}" for end in row["published_seconds"] or ()]
    return "–".join(dict.fromkeys(ends)) or NOTHING


def _share_of(part: int, whole: int) -> str:
    return f"{whole:,}" if part == whole else f"{part:,} of {whole:,}"
