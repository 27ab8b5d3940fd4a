"""Printing a run, with its frontier or its gain over the planner's own order, and exporting it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from changeover import InputError
from service.cli.backend import Backend
from service.cli.output import display, print_json, tell
from service.records.requests import FRONTIER
from service.records.runs import SUCCEEDED, RunRecord
from service.views.comparisons import frontier_summary, frontier_table, gain_table
from service.views.orders import changes_table, cost_facts, outline_facts
from service.views.runs import figure_facts, objective_facts, run_facts
from service.views.tables import Fact, Span
from service.views.wording import STOP_REASONS, forbidden_warning, instance_text, lateness_warning

_SEQUENCE_HEAD, _SEQUENCE_TAIL = 20, 4
_MOST_CHANGES = 20

_Record = TypeVar("_Record")


def print_outcome(backend: Backend, run: RunRecord, as_json: bool) -> None:
    if as_json:
        print_json(outcome_record(backend, run))
        return
    run_id, changes = run["run_id"], _if_intact(backend.cost_of_replan, run)
    outline = None if run["kind"] == FRONTIER else _if_intact(backend.get_outline, run)
    leading = [
        *(outline_facts(outline, run_id) if outline else ()),
        *(cost_facts(changes) if changes else ()),
    ]
    print_run(run, as_json=False, leading=leading)
    if changes and (table := changes_table(changes)).rows:
        display("", replace(table, rows=table.rows[:_MOST_CHANGES]))
        if len(table.rows) > _MOST_CHANGES:
            display(f"All of them: changeover compare {changes['before_run_id']} {run_id}")
    if run["kind"] != FRONTIER:
        if gain := backend.get_gain(run):
            display("", gain_table(gain))
    elif (frontier := backend.get_frontier(run_id))["points"]:
        advice = "" if frontier["exact"] else " A longer --time-limit may find more."
        display("", Span(frontier_summary(frontier) + advice, "strong"), frontier_table(frontier))
        display(
            "",
            f"The plot: changeover export {run_id} -o frontier.png",
            f"One plan: changeover export {run_id} --point N -o plan.xlsx",
        )


def outcome_record(backend: Backend, run: RunRecord) -> dict[str, object]:
    """The run's record, with a frontier's points or what a replan cost."""
    if changes := _if_intact(backend.cost_of_replan, run):
        return {**run, "changes": changes}
    if run["kind"] == FRONTIER:
        return {**run, "frontier": backend.get_frontier(run["run_id"])}
    return {**run}


def _if_intact(fetch: Callable[[RunRecord], _Record | None], run: RunRecord) -> _Record | None:
    """A damaged instance, or times that are off the calendar, must not hide the run's figures."""
    try:
        return fetch(run)
    except InputError as error:
        tell(f"Warning: the plan's orders cannot be shown: {error}")
        return None


def print_run(run: RunRecord, as_json: bool, leading: Sequence[Fact] = ()) -> None:
    if as_json:
        print_json(run)
        return
    why = run["phase"] or STOP_REASONS.get(run["stop_reason"] or "")
    title = Span(f"Run {run['run_id']}: ", "strong"), Span(run["status"], "status")
    facts = [Fact("Instance", instance_text(run)), *leading]
    if run["objective"] is not None:
        facts += [*objective_facts(run), *figure_facts(run)]
        lines = run.get("lines") or {}
        if len(lines) > 1:
            for line, jobs in lines.items():
                facts.append(Fact(f"On {line}", _abridged(jobs) or "nothing"))
        else:
            facts.append(Fact("Sequence", _abridged(run.get("sequence") or [])))
    if warning := lateness_warning(run):
        facts.append(Fact("Warning", Span(warning, "warning")))
    if warning := forbidden_warning(run):
        facts.append(Fact("Warning", Span(warning, "bad")))
    if run["error"]:
        facts.append(Fact("Error", Span(run["error"], "bad", has_line_breaks=True)))
    display((*title, f", {why}" if why else ""), [*facts, *run_facts(run)])


def write_export(backend: Backend, run_id: int, output: Path, point: int | None = None) -> None:
    status = backend.get_run(run_id)["status"]
    backend.export(run_id, output, point=point)
    so_far = "" if status == SUCCEEDED else f" Run {run_id} is {status}; this is its best so far."
    tell(f"Wrote {output}.{so_far}")


def _abridged(sequence: list[str]) -> str:
    if len(sequence) <= 2 * _SEQUENCE_HEAD:
        return ", ".join(sequence)
    shown = [*sequence[:_SEQUENCE_HEAD], "…", *sequence[-_SEQUENCE_TAIL:]]
    return f"{', '.join(shown)} (--json has all of it)"
