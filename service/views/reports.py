"""A report laid out as tables of text, for a terminal, Markdown or a page to draw."""

import math
from collections.abc import Callable
from typing import Literal

from service.records.arithmetic import grouped
from service.records.benchmarks import ReportRecord, ReportRow
from service.views.tables import Column, Row, Table, table_of
from service.views.wording import NOTHING

_Measure = Literal["error", "above_best", "gap", "seconds"]
_Key = tuple[str, Callable[[ReportRow], str]]

_JOBS: _Key = ("Jobs", lambda row: str(row["jobs"]))
_DUE_RANGE: _Key = ("Due range", lambda row: str(row["due_range"] or NOTHING))


def goal_key(rows: list[ReportRow]) -> _Key:
    """The heading for these rows' goals, and the text of each."""

    def text_of(row: ReportRow) -> str:
        return str(row["minimize"]) if row["alpha"] is None else f"{row['alpha']:g}/{row['beta']:g}"

    return "α/β" if all(row["alpha"] is not None for row in rows) else "Goal, or α/β", text_of


def report_tables(report: ReportRecord, *, cells: bool = False) -> list[Table]:
    """A report's tables. `cells` adds those with a row for each goal, size and due-date range."""
    by_weights, by_jobs, by_range = report["by_weights"], report["by_jobs"], report["by_due_range"]
    methods, goal = report["methods"], goal_key(by_weights)
    goals = "weights" if goal[0] == "α/β" else "goal"
    tables = [
        _pivot(f"Mean error by {goals}, %", by_weights, [goal], methods, "error"),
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
        keys = [goal, _JOBS, _DUE_RANGE]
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
    in_paper = any(row["published_error"] for row in rows)

    def cells(row: ReportRow) -> Row:
        paper: Row = {Column("Paper %", "published"): _published_text(row, "error")}
        return {
            Column("Method", "key"): row["method"],
            "Runs": _share_of(row["succeeded"], row["runs"]),
            "Error %": percent_text(row["error"]),
            **(paper if in_paper else {}),
            "Worst %": percent_text(row["worst_error"]),
            "Best in": f"{row['best']:,}",
            "Proved": f"{row['proved']:,}",
            "Gap %": percent_text(row["gap"]),
            "Seconds": seconds_text(row["seconds"]),
        }

    return table_of("All problems", map(cells, rows))


def _pivot(
    title: str, rows: list[ReportRow], keys: list[_Key], methods: list[str], measure: _Measure
) -> Table:
    """A column for each method, with the paper's figures next to it where there are any."""
    ours = seconds_text if measure == "seconds" else percent_text
    in_paper = {row["method"] for row in rows if _published_text(row, measure) != NOTHING}

    def cells(group: list[ReportRow]) -> Row:
        by_method = {row["method"]: row for row in group}
        line: Row = {Column(heading, "key"): text_of(group[0]) for heading, text_of in keys}
        for method in methods:
            row = by_method.get(method)
            line[method] = ours(row[measure]) if row else NOTHING
            if method in in_paper:
                published = _published_text(row, measure) if row else NOTHING
                line[Column(f"{method} (paper)", "published")] = published
        return line

    groups = grouped(rows, lambda row: (row["minimize"], row["jobs"], row["due_range"]))
    return table_of(title, map(cells, groups.values()))


def _published_text(row: ReportRow, measure: _Measure) -> str:
    ends = []
    if measure == "error":
        ends = [f"{100 * end:.2f}".removesuffix(".00") for end in row["published_error"] or ()]
    elif measure == "seconds":
        ends = [f"{end:,g}" for end in row["published_seconds"] or ()]
    return "–".join(dict.fromkeys(ends)) or NOTHING


def _share_of(part: int, whole: int) -> str:
    return f"{whole:,}" if part == whole else f"{part:,} of {whole:,}"
