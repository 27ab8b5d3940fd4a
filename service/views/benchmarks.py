"""How benchmarks are shown: their list, their schedules, their trend, and two side by side."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from changeover._model import label_of
from service.benchmarks.wording import progress_of
from service.records.benchmarks import (
    BenchmarkComparison,
    BenchmarkRecord,
    BenchmarkScheduleRecord,
    SlotRecord,
    TrendRecord,
)
from service.views.comparisons import term_columns
from service.views.reports import percent_text, seconds_text
from service.views.tables import Cell, Column, Moment, Span, Style, Table, table_of
from service.views.wording import NOTHING, counted, duration, number, percent

# What a trend follows, by title: each method's mean, the factor to its unit, and that unit.
TREND_MEASURES: dict[str, tuple[Literal["gap_to_best_known", "seconds"], int, str]] = {
    "Mean distance above the best known": ("gap_to_best_known", 100, "%"),
    "Mean time": ("seconds", 1, "s"),
}


def outcome_cell(benchmark: BenchmarkRecord) -> Cell:
    verdict = benchmark["verdict"]
    outcome = Span(verdict["outcome"] if verdict else "under way", "status")
    return (outcome, " ", Span("baseline", "status")) if benchmark["pinned"] else outcome


def benchmarks_table(benchmarks: Sequence[BenchmarkRecord]) -> Table:
    def name(each: BenchmarkRecord) -> Cell:
        return each["suite"] + (", cut down" if each["selection"] else "")

    def findings(each: BenchmarkRecord) -> Cell:
        found = each["verdict"]["findings"] if each["verdict"] else []
        return Span(
            ", ".join(f"{x['method']}: {label_of(x['kind']).lower()}" for x in found), "bad"
        )

    def baseline(each: BenchmarkRecord) -> Cell:
        return _link(each["verdict"]["baseline_id"] if each["verdict"] else None)

    return table_of(
        "Benchmarks",
        {
            Column("No.", "key"): [
                _link(x["benchmark_id"], page_prefix="Benchmark ") for x in benchmarks
            ],
            Column("Suite", "name"): [*map(name, benchmarks)],
            Column("Verdict", "text"): [*map(outcome_cell, benchmarks)],
            Column("Findings", "name"): [*map(findings, benchmarks)],
            Column("Progress", "name"): [*map(progress_of, benchmarks)],
            Column("Against", is_optional=True): [*map(baseline, benchmarks)],
            Column("Started by", "name", is_optional=True): [x["started_by"] for x in benchmarks],
            Column("Started"): [Moment(each["started_at"]) for each in benchmarks],
        },
    )


def schedules_table(schedules: Sequence[BenchmarkScheduleRecord]) -> Table:
    def state(each: BenchmarkScheduleRecord) -> Cell:
        return Span(
            "paused" if each["paused"] else "overdue" if each["overdue"] else "on", "status"
        )

    def last(slot: SlotRecord | None) -> Cell:
        if slot is None:
            return Span("not yet", "muted")
        benchmark = _link(slot["benchmark_id"], "benchmark ")
        outcomes = {
            "started": (benchmark,),
            "skipped": ("skipped, as ", benchmark, " was under way"),
            "failed": (Span(f"failed: {slot['error']}", "bad"),),
        }
        return (Moment(slot["fired_at"]), ", ", *outcomes[slot["outcome"]])

    return table_of(
        "Schedules",
        {
            Column("Name", "name"): [each["name"] for each in schedules],
            Column("State", "text"): [*map(state, schedules)],
            Column("Suite", "name"): [each["suite"] for each in schedules],
            Column("When", "name"): [f"{each['cron']} {each['time_zone']}" for each in schedules],
            Column("Next", "text"): [
                Moment(due) if (due := each["next_slot"]) else NOTHING for each in schedules
            ],
            Column("Last", "prose"): [last(each["last_slot"]) for each in schedules],
        },
    )


def trend_tables(trend: TrendRecord) -> list[Table]:
    points = trend["points"]

    def table(title: str, measure: Literal["gap_to_best_known", "seconds"], unit: str) -> Table:
        text_of = seconds_text if measure == "seconds" else percent_text
        columns: dict[Column, Sequence[Cell]] = {
            Column("No.", "key"): [_link(point["benchmark_id"]) for point in points],
            Column("Started", "text"): [Moment(point["started_at"]) for point in points],
            Column("Verdict", "text"): [Span(point["outcome"], "status") for point in points],
        }
        for method in trend["methods"]:
            columns[Column(method)] = [
                Span(
                    text_of(x["methods"][method][measure]),
                    "bad" if method in x["regressed_methods"] else "",
                )
                for x in points
            ]
        return table_of(f"{title}, {unit}", columns)

    return [table(title, measure, unit) for title, (measure, _, unit) in TREND_MEASURES.items()]


def pairing_tables(comparison: BenchmarkComparison) -> list[Table]:
    """How the second benchmark stands to the first, and the means of both over the paired runs."""
    methods = comparison["methods"]

    def change(share: float | None) -> Cell:
        return f"{percent(abs(share))} {'more' if share > 0 else 'less'}" if share else "same"

    def count(runs: int, style: Style) -> Cell:
        return Span(number(runs), style if runs else "")

    tally: dict[Column, Sequence[Cell]] = {
        Column("Method", "key"): [
            each["method"] + ("" if each["same_limits"] else " (other limits)") for each in methods
        ],
        Column("Better"): [count(each["better"], "good") for each in methods],
        Column("Same"): [number(each["same"]) for each in methods],
        Column("Worse"): [count(each["worse"], "bad") for each in methods],
        Column("Mean objective"): [change(each["change"]) for each in methods],
    }
    means = [_rounded(figures) for each in methods for figures in (each["first"], each["second"])]
    benchmarks = [
        _link(comparison["first"]["benchmark_id"]),
        _link(comparison["second"]["benchmark_id"]),
    ]
    both: dict[Column, Sequence[Cell]] = {
        Column("Method", "key"): [name for each in methods for name in (each["method"], "")],
        Column("No.", "text"): benchmarks * len(methods),
        Column("Objective"): [number(each["objective"]) for each in means],
        Column("Over best"): [percent(each["gap_to_best_known"]) for each in means],
        Column("Gap"): [percent(each["gap"]) for each in means],
        Column("Proved"): [number(each["proved"]) for each in means],
        Column("Time"): [duration(each["seconds"]) for each in means],
        **term_columns(means, ()),
    }
    return [table_of("Paired runs", tally), table_of("Means over the paired runs", both)]


def unpaired_sentences(comparison: BenchmarkComparison) -> list[str]:
    benchmarks = comparison["first"], comparison["second"]
    return [
        f"Left out as unpaired: {counted(runs, 'run')} of benchmark {x['benchmark_id']}."
        for x, runs in zip(benchmarks, comparison["unpaired"], strict=True)
        if runs
    ]


def _rounded(means: Mapping[str, Any]) -> dict[str, Any]:
    """The decimals of a large mean would only widen the table."""
    return {name: round(x) if x and x > 1000 else x for name, x in means.items()}


def _link(benchmark_id: int | None, prefix: str = "", page_prefix: str = "") -> str | Span:
    path = f"/benchmarks/{benchmark_id}"
    return (
        NOTHING
        if benchmark_id is None
        else Span(f"{prefix}{benchmark_id}", link=path, link_prefix=page_prefix)
    )
