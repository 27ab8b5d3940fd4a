"""How plans are held against each other: gains, frontiers and rankings."""

from collections.abc import Mapping, Sequence
from typing import Any

from changeover._model import PAPER_TERMS, TERMS, label_of
from service.records.comparisons import RankedRun, RunGroup
from service.records.goals import goal_of
from service.records.plans import ChangeRecord, FrontierRecord, GainRecord
from service.records.runs import SUCCEEDED, BestKnownRecord, RunRecord
from service.views.runs import gap_cell, run_link
from service.views.tables import Cell, Column, Span, Table, table_of
from service.views.wording import counted, duration, goal_text, number, percent


def gain_table(gain: GainRecord, point: int | None = None) -> Table:
    """With `point`, the later plan is that point of a frontier."""

    def change(each: ChangeRecord) -> Cell:
        size, share = each["gain"], each["share"]
        if size == 0:
            return Span("same", "muted")
        part = "" if share is None else f" ({percent(abs(share))})"
        text = f"{number(abs(size))} {'less' if size > 0 else 'more'}{part}"
        return Span(text, "good" if size > 0 else "bad")

    changes = gain["figures"].values()
    after = f"Point {point}" if point else f"Run {gain['after_run_id']}"
    return table_of(
        "Gain over your own order",
        {
            Column("", "key"): [*map(label_of, gain["figures"])],
            Column(f"Own order (run {gain['before_run_id']})"): [
                number(x["before"]) for x in changes
            ],
            Column(after): [number(each["after"]) for each in changes],
            Column("Change"): [*map(change, changes)],
        },
    )


def frontier_table(frontier: FrontierRecord, chosen: int | None = None) -> Table:
    """`chosen` is the number of the point whose plan is being shown."""
    points = frontier["points"]
    links = [
        Span(str(x["point"]), link=f"?point={x['point']}#plan", link_prefix="Point ")
        for x in points
    ]
    columns = {Column("Point", "key"): links, **term_columns(points, PAPER_TERMS)}
    return table_of("Points of the frontier", columns, chosen and chosen - 1)


def frontier_summary(frontier: FrontierRecord) -> str:
    proof = "proved complete" if frontier["exact"] else "the best found, not proved complete"
    return f"{counted(len(frontier['points']), 'non-dominated schedule')}: {proof}."


def ranking_table(group: RunGroup) -> Table:
    entries = group["runs"]
    runs = [entry["run"] for entry in entries]

    def name(run: RunRecord) -> Cell:
        link = run_link(run["run_id"])
        return link if run["status"] == SUCCEEDED else (link, " ", Span(run["status"], "status"))

    def over_best(entry: RankedRun) -> Cell:
        share = entry["gap_to_best_known"]
        return Span("best", "good") if share == 0 else percent(share)

    def gap(entry: RankedRun) -> Cell:
        is_beaten = entry["run"]["optimal"] and entry["gap_to_best_known"] != 0
        return Span("disproved", "bad") if is_beaten else gap_cell(entry["run"])

    in_goal = [name for level in goal_of(group).levels for name, _ in level]
    return table_of(
        f"Ranking by {goal_text(group)}",
        {
            Column("Rank", "text"): [number(entry["rank"]) for entry in entries],
            Column("Run", "key"): [*map(name, runs)],
            Column("Method", "text"): [run["method"] for run in runs],
            Column("Objective"): [number(run["objective"]) for run in runs],
            Column("Over best"): [*map(over_best, entries)],
            Column("Gap"): [*map(gap, entries)],
            Column("Time"): [duration(run["solve_seconds"]) for run in runs],
            **term_columns(runs, in_goal),
        },
    )


def best_known_sentence(best: BestKnownRecord) -> Cell:
    proof: str | Span = ""
    if best["gap"] is not None:
        near = f", within {percent(best['gap'])} of the bound"
        proof = near if best["gap"] else Span(", proved optimal", "good")
    return (
        *(f"Best known for {goal_text(best)}: ", Span(number(best["objective"]), "strong")),
        *(", by run ", run_link(best["run_id"], ""), proof, "."),
    )


def term_columns(
    records: Sequence[Mapping[str, Any]], essential: Sequence[str]
) -> dict[Column, Sequence[Cell]]:
    """A column for each term. A narrow screen keeps only the `essential` ones."""
    return {
        Column(term.label, is_optional=name not in essential): [
            number(record.get(name)) for record in records
        ]
        for name, term in TERMS.items()
    }
