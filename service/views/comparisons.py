"""How plans are held against each other: gains, frontiers and rankings."""

from collections.abc import Mapping, Sequence
from typing import Any

from changeover._model import TERMS, Move, label_of, moves_between
from service.records.comparisons import RankedRun, RunGroup
from service.records.goals import goal_of
from service.records.plans import ChangeRecord, FrontierRecord, GainRecord
from service.records.runs import SUCCEEDED, BestKnownRecord, PointRecord, RunRecord
from service.views.reports import seconds_text
from service.views.runs import gap_cell, run_link
from service.views.tables import Cell, Column, Row, Span, Table, table_of
from service.views.wording import (
    NOTHING,
    counted,
    goal_text,
    is_loose,
    number,
    objectives_text,
    open_gap,
    percent,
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

    return table_of("Gain over your own order", (row(*each) for each in gain["figures"].items()))


def frontier_table(frontier: FrontierRecord, chosen: int | None = None) -> Table:
    """A frontier's points. `chosen` is the number of the one whose plan is being shown."""

    def row(point: PointRecord) -> Row:
        link = Span(str(point["point"]), link=f"?point={point['point']}#plan", link_prefix="Point ")
        return {Column("Point", "key"): link, **term_cells(point, frontier.get("between", ()))}

    return table_of("Points of the frontier", map(row, frontier["points"]), chosen and chosen - 1)


def frontier_summary(frontier: FrontierRecord) -> str:
    proof = "proved complete" if frontier["exact"] else "the best found, not proved complete"
    return f"{counted(len(frontier['points']), 'non-dominated schedule')}: {proof}."


def ranking_table(group: RunGroup) -> Table:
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
            **term_cells(run, goal_of(group).terms),
        }

    return table_of(f"Ranking by {goal_text(group)}", map(row, group["runs"]))


def moves_table(before: RunRecord, after: RunRecord) -> Table:
    """The jobs that are elsewhere in the later run's plan, or only in one of the two."""
    plans = before["lines"] or {}, after["lines"] or {}
    has_lines = len({*plans[0], *plans[1]}) > 1

    def place_text(place: tuple[str, int] | None) -> str:
        if place is None:
            return NOTHING
        line, position = place
        return f"{line}, position {position:,}" if has_lines else f"position {position:,}"

    def row(move: Move) -> Row:
        change = "dropped"
        if move.after:
            change = "moved" if move.before else "added"
        return {
            Column("Job", "key"): move.job,
            Column("Change", "text"): change,
            Column(f"In run {before['run_id']}", "name"): place_text(move.before),
            Column(f"In run {after['run_id']}", "name"): place_text(move.after),
        }

    return table_of("Jobs that moved", map(row, moves_between(*plans)))


def best_known_sentence(best: BestKnownRecord) -> Cell:
    proof: str | Span = ""
    if (gap := open_gap(best["levels"])) is not None and not is_loose(gap):
        near = f", within {percent(gap)} of the bound"
        proof = near if gap else Span(", proved optimal", "good")
    objectives = Span(objectives_text(best["levels"]), "strong")
    link = run_link(best["run_id"], "")
    return f"Best known for {goal_text(best)}: ", objectives, ", by run ", link, proof, "."


def term_cells(record: Mapping[str, Any], essential: Sequence[str]) -> Row:
    """A cell for each term. A narrow screen keeps only the `essential` ones."""
    return {
        Column(term.label, is_optional=name not in essential): number(record.get(name))
        for name, term in TERMS.items()
    }
