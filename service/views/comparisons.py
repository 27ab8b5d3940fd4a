"""How plans are held against each other: gains, frontiers and rankings."""

from collections.abc import Mapping, Sequence
from typing import Any

from changeover._model import TERMS, label_of
from service.records.comparisons import RankedRun, RunGroup
from service.records.goals import goal_of
from service.records.plans import ChangeRecord, FrontierRecord, GainRecord
from service.records.runs import SUCCEEDED, BestKnownRecord, PointRecord
from service.views.reports import seconds_text
from service.views.runs import gap_cell, run_link
from service.views.tables import Cell, Column, Row, Span, Table, table_of
from service.views.wording import (
    counted,
    goal_text,
    is_loose,
    number,
    objectives_text,
    open_gap,
    percent,
    terms_shown,
)


def gain_table(gain: GainRecord, point: int | None = None) -> Table:
    """What a run, or its frontier's `point`, gains over the planner's own order."""
    own, later = gain["before_run_id"], gain["after_run_id"]
    after = Column(f"Point {point}") if point else Column(f"Run {later}", link=f"/runs/{later}")

    def row(name: str, change: ChangeRecord) -> Row:
        size, share = change["gain"], change["share"]
        text = f"{number(abs(size))} {'less' if size > 0 else 'more'}"
        return {
            Column("", "key"): label_of(name),
            Column(f"Own order (run {own})", link=f"/runs/{own}"): number(change["before"]),
            after: number(change["after"]),
            "Change": Span(text, "good" if size > 0 else "bad") if size else Span("same", "muted"),
            Column("Share", is_optional=True): percent(abs(share) if share else None),
        }

    figures = gain["figures"]
    hidden = TERMS.keys() - terms_shown(
        [{x: y["before"] or y["after"] for x, y in figures.items()}]
    )
    rows = (row(name, change) for name, change in figures.items() if name not in hidden)
    return table_of("Gain over your own order", rows)


def frontier_table(frontier: FrontierRecord, chosen: int | None = None) -> Table:
    """A frontier's points. `chosen` is the number of the one whose plan is being shown."""

    between = frontier.get("between", ())
    names = terms_shown(frontier["points"], between)

    def row(point: PointRecord) -> Row:
        link = Span(str(point["point"]), link=f"?point={point['point']}#plan", link_prefix="Point ")
        return {Column("Point", "key"): link, **term_cells(point, names, between)}

    return table_of("Points of the frontier", map(row, frontier["points"]), chosen and chosen - 1)


def frontier_summary(frontier: FrontierRecord) -> str:
    proof = "proved complete" if frontier["exact"] else "the best found, not proved complete"
    return f"{counted(len(frontier['points']), 'non-dominated schedule')}: {proof}."


def ranking_table(group: RunGroup) -> Table:
    terms = goal_of(group).terms
    names = terms_shown((entry["run"] for entry in group["runs"]), terms)

    def row(entry: RankedRun) -> Row:
        run, over_best = entry["run"], entry["gap_to_best_known"]
        status = () if run["status"] == SUCCEEDED else (" ", Span(run["status"], "status"))
        return {
            Column("Rank", "text"): number(entry["rank"]),
            Column("Run", "key"): (run_link(run["run_id"]), *status),
            Column("Method", "text"): run["method"],
            "Objective": objectives_text(run["levels"]),
            "Over best": Span("best", "good") if over_best == 0 else percent(over_best),
            "Gap": Span("disproved", "bad") if run["optimal"] and over_best != 0 else gap_cell(run),
            "Seconds": seconds_text(run["solve_seconds"]),
            **term_cells(run, names, terms),
        }

    return table_of(f"Ranking by {goal_text(group)}", map(row, group["runs"]))


def best_known_sentence(best: BestKnownRecord) -> Cell:
    proof: str | Span = ""
    if (gap := open_gap(best["levels"])) is not None and not is_loose(gap):
        near = f", within {percent(gap)} of the bound"
        proof = near if gap else Span(", proved optimal", "good")
    objectives = Span(objectives_text(best["levels"]), "strong")
    link = run_link(best["run_id"], "")
    return f"Best known for {goal_text(best)}: ", objectives, ", by run ", link, proof, "."


def term_cells(record: Mapping[str, Any], names: Sequence[str], essential: Sequence[str]) -> Row:
    """A cell for each of the terms. A narrow screen keeps only the `essential` ones."""
    return {
        Column(label_of(x), is_optional=x not in essential): number(record.get(x)) for x in names
    }
