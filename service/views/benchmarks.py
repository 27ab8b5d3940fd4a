"""How benchmarks are shown: their list, their schedules, their trend, and two side by side."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from changeover._model import label_of
from service.benchmarks.wording import progress_of
from service.records.benchmarks import (
    BenchmarkComparison,
    BenchmarkRecord,
    BenchmarkScheduleRecord,
    MethodComparison,
    SlotRecord,
    TrendPoint,
    TrendRecord,
)
from service.views.comparisons import term_cells
from service.views.reports import percent_text, seconds_text
from service.views.tables import Cell, Column, Moment, Row, Span, Style, Table, table_of
from service.views.wording import NOTHING, counted, number, percent, terms_shown

Measure = Literal["gap_to_best_known", "seconds"]
# What a trend follows, by title: each method's mean, the factor to its unit, and that unit.
TREND_MEASURES: dict[str, tuple[Measure, int, str]] = {
    "Mean distance above the best known": ("gap_to_best_known", 100, "%"),
    "Mean time": ("seconds", 1, "s"),
}


def outcome_cell(benchmark: BenchmarkRecord) -> Cell:
    verdict = benchmark["verdict"]
    outcome = Span(verdict["outcome"] if verdict else "under way", "status")
    return (outcome, " ", Span("baseline", "status")) if benchmark["pinned"] else outcome


def benchmarks_table(benchmarks: Sequence[BenchmarkRecord]) -> Table:
    def row(each: BenchmarkRecord) -> Row:
        verdict = each["verdict"]
        findings = verdict["findings"] if verdict else []
        baseline = verdict["baseline_id"] if verdict else None
        troubles = ", ".join(f"{x['method']}: {label_of(x['kind']).lower()}" for x in findings)
        return {
            Column("Benchmark", "key"): _link(each["benchmark_id"], "Benchmark "),
            Column("Suite", "name"): each["suite"] + (", cut down" if each["selection"] else ""),
            Column("Verdict", "text"): outcome_cell(each),
            Column("Findings", "name"): Span(troubles, "bad"),
            Column("Progress", "name"): progress_of(each),
            Column("Baseline", is_optional=True): _link(baseline),
            Column("Started by", "name", is_optional=True): each["started_by"],
            "Started": Moment(each["started_at"]),
        }

    return table_of("Benchmarks", map(row, benchmarks))


def schedules_table(schedules: Sequence[BenchmarkScheduleRecord]) -> Table:
    def last(slot: SlotRecord) -> Cell:
        outcomes = {
            "started": ("benchmark ", _link(slot["benchmark_id"])),
            "skipped": ("skipped, as benchmark ", _link(slot["benchmark_id"]), " was under way"),
            "failed": (Span(f"failed: {slot['error']}", "bad"),),
        }
        return (Moment(slot["fired_at"]), ", ", *outcomes[slot["outcome"]])

    def row(each: BenchmarkScheduleRecord) -> Row:
        state = "overdue" if each["overdue"] else "on"
        if each["paused"]:
            state = "paused"
        return {
            Column("Name", "name"): each["name"],
            Column("State", "text"): Span(state, "status"),
            Column("Suite", "name"): each["suite"],
            Column("When", "prose"): f"{each['cron']} {each['time_zone']}",
            Column("Next", "text"): Moment(each["next_slot"]) if each["next_slot"] else NOTHING,
            Column("Last", "prose"): last(each["last_slot"]) if each["last_slot"] else "not yet",
        }

    return table_of("Schedules", map(row, schedules))


def trend_tables(trend: TrendRecord) -> list[Table]:
    def row(point: TrendPoint, measure: Measure) -> Row:
        text_of = seconds_text if measure == "seconds" else percent_text
        cells: Row = {
            Column("No.", "key"): _link(point["benchmark_id"]),
            Column("Started", "text"): Moment(point["started_at"]),
            Column("Verdict", "text"): Span(point["outcome"], "status"),
        }
        for method in trend["methods"]:
            style: Style = "bad" if method in point["regressed_methods"] else ""
            cells[method] = Span(text_of(point["methods"][method][measure]), style)
        return cells

    return [
        table_of(f"{title}, {unit}", (row(point, measure) for point in trend["points"]))
        for title, (measure, _, unit) in TREND_MEASURES.items()
    ]


def pairing_tables(comparison: BenchmarkComparison) -> list[Table]:
    """How the second benchmark stands to the first, and the means of both over the paired runs."""

    def tally(each: MethodComparison) -> Row:
        change = each["change"] or 0
        more_or_less = f"{percent(abs(change))} {'more' if change > 0 else 'less'}"
        limits = "" if each["same_limits"] else " (other limits)"
        return {
            Column("Method", "key"): each["method"] + limits,
            "Better": Span(number(each["better"]), "good" if each["better"] else ""),
            "Same": number(each["same"]),
            "Worse": Span(number(each["worse"]), "bad" if each["worse"] else ""),
            "Mean objective": more_or_less if change else "same",
        }

    def means(each: MethodComparison, which: Literal["first", "second"]) -> Row:
        # The decimals of a large mean would only widen the table.
        exact: Mapping[str, Any] = each[which]
        mean = {name: round(x) if x and x > 1000 else x for name, x in exact.items()}
        return {
            Column("Method", "key"): each["method"] if which == "first" else "",
            Column("No.", "text"): _link(comparison[which]["benchmark_id"]),
            "Objective": number(mean["objective"]),
            "Over best": percent(mean["gap_to_best_known"]),
            "Gap": percent(mean["gap"]),
            "Proved": number(mean["proved"]),
            "Seconds": seconds_text(mean["seconds"]),
            **term_cells(mean, names, ()),
        }

    methods = comparison["methods"]
    names = terms_shown([*(x["first"] for x in methods), *(x["second"] for x in methods)])
    both = [row for each in methods for row in (means(each, "first"), means(each, "second"))]
    return [table_of("Paired runs", map(tally, methods)), table_of("Means of paired runs", both)]


def unpaired_sentences(comparison: BenchmarkComparison) -> list[str]:
    benchmarks = comparison["first"], comparison["second"]
    erased = [
        f"Erased with their instances: {counted(runs, 'run')} of benchmark {x['benchmark_id']}."
        for x in benchmarks
        if (runs := x["erased_runs"])
    ]
    return erased + [
        f"Left out as unpaired: {counted(runs, 'run')} of benchmark {x['benchmark_id']}."
        for x, runs in zip(benchmarks, comparison["unpaired"], strict=True)
        if runs
    ]


def _link(benchmark_id: int | None, prefix: str = "") -> str | Span:
    link = Span(str(benchmark_id), link=f"/benchmarks/{benchmark_id}", link_prefix=prefix)
    return NOTHING if benchmark_id is None else link
