"""How runs are shown: as a list, and one by one."""

from collections.abc import Iterator, Sequence
from typing import cast
from urllib.parse import urlencode

from changeover._model import Plan, label_of, listed, options_of, values_of
from changeover._solvers import SearchOptions
from service.records.goals import goal_of
from service.records.kinds import takes_start
from service.records.requests import EVALUATE, FRONTIER
from service.records.runs import (
    SUCCEEDED,
    EventRecord,
    LevelRecord,
    RunRecord,
    TracePointRecord,
    figures_in,
    options_in,
)
from service.records.scores import levels_in
from service.views.tables import Column, Fact, Moment, Row, Span, Table, table_of
from service.views.wording import (
    duration,
    goal_text,
    instance_name,
    is_loose,
    number,
    objectives_text,
    open_gap,
    percent,
    short_goal_text,
    terms_shown,
)


def run_link(run_id: int, prefix: str = "Run ") -> Span:
    return Span(str(run_id), link=f"/runs/{run_id}", link_prefix=prefix)


def gap_cell(run: RunRecord) -> Span:
    return _standing(run, levels_in(run))


def _standing(run: RunRecord, levels: Sequence[LevelRecord]) -> Span:
    if run.get("forbidden_changeovers"):
        return Span("forbidden", "bad")
    if all(level["optimal"] for level in levels):
        return Span("optimal", "good")
    if not is_loose(gap := open_gap(levels)):
        return Span(percent(gap))
    has_searched = run["kind"] == FRONTIER or takes_start(run["method"])
    return Span("best found" if has_searched else "unproved")


def runs_table(runs: Sequence[RunRecord], *, with_instance: bool = True) -> Table:
    def row(run: RunRecord) -> Row:
        link = Span(instance_name(run), link=f"/runs/{run['run_id']}")
        instance: Row = {
            Column("Name", "name"): link,
            Column("Jobs", is_optional=True): number(run["jobs"]),
        }
        return {
            Column("Run", "key", sort_key="run_id"): run_link(run["run_id"]),
            Column("Status", "text"): Span(run["status"], "status"),
            **(instance if with_instance else {}),
            Column("Method", "text"): run["method"],
            Column("Goal", "name"): short_goal_text(run),
            Column("Objective", sort_key="objective"): objectives_text(levels_in(run)),
            Column("Gap", sort_key="gap"): gap_cell(run),
            Column("Time", sort_key="solve_seconds"): duration(run["solve_seconds"]),
            Column("Submitted", is_optional=True): Moment(run["submitted_at"]),
        }

    return table_of("Runs", map(row, runs))


def events_table(events: Sequence[EventRecord]) -> Table:
    def row(event: EventRecord) -> Row:
        text = f": {event['detail']}" if event["detail"] else ""
        detail = Span(text, "muted", has_line_breaks=True)
        return {
            Column("When", "text"): Moment(event["at"], with_seconds=True),
            Column("Event", "prose"): (Span(label_of(event["kind"]), "strong"), detail),
            Column("By", "name"): event["actor"],
            Column("Host", "name"): event["host"],
            Column("Version", "text"): event["version"],
            "Attempt": number(event["attempt"] or None),
        }

    return table_of("Events", map(row, events))


def trace_table(points: Sequence[TracePointRecord]) -> Table:
    rows = [
        [f"{x['seconds']:,.3f}", number(x["objective"]), number(x["lower_bound"])] for x in points
    ]
    return Table("Trace", [*map(Column, ("Seconds", "Objective", "Lower bound"))], rows)


def objective_facts(run: RunRecord) -> list[Fact]:
    levels, bound = levels_in(run), run["lower_bound"]
    label = "Objective" if run["status"] == SUCCEEDED else "Best so far"
    objective = Fact(label, Span(objectives_text(levels), "strong"))
    if len(levels) == 1 and not is_loose(run["gap"]):
        note = None if bound is None else f"bound {number(bound)}"
        return [objective, Fact("Proven gap", gap_cell(run), note)]
    if run["objective"] is None:
        return [objective]
    note = None
    if len({_standing(run, [level]) for level in levels}) > 1:
        each = (f"level {at}: {_standing(run, [x]).text}" for at, x in enumerate(levels, 1))
        note = ", ".join(each)
    elif is_loose(open_gap(levels)):
        note = "no close bound is known"
    return [objective, Fact("Standing", gap_cell(run), note)]


def figure_facts(run: RunRecord) -> list[Fact]:
    figures = figures_in(run)
    names = terms_shown([figures], goal_of(run).terms)
    return [Fact(label_of(name), number(figures.get(name))) for name in names]


def run_facts(run: RunRecord) -> Iterator[Fact]:
    """What was asked for, what it took, and the solver's notes."""
    is_solved = run["kind"] != EVALUATE
    yield Fact("Method", run["method"])
    yield Fact("Goal", goal_text(run))
    if is_solved:
        yield Fact("Settings", _listed(*_settings(run)))
    for name in ("first", "last"):
        for line, jobs in cast(Plan, run.get(name, {})).items():
            where = "" if len(run.get("lines") or ()) == 1 else f" on {line}"
            yield Fact(f"Fixed {name}{where}", listed(jobs, 10))
    if run["from_run_id"]:
        label = "Replans" if run.get("replan_start") else "Continues"
        yield Fact(label, ("run ", run_link(run["from_run_id"], "")))
    if plant := run.get("plant"):
        yield Fact("Plant", plant)
    if run["batch"]:
        yield Fact("Batch", Span(run["batch"], link=f"/runs?{urlencode({'batch': run['batch']})}"))
    if is_solved and run["solve_seconds"] is not None:
        yield Fact("Effort", _effort(run))
    yield Fact("Submitted", (Moment(run["submitted_at"], True), f" by {run['submitted_by']}"))
    if run["host"]:
        yield Fact("Solved on", f"{run['host']}, version {run['version']}")
    for note in run["notes"]:
        yield Fact("Note", Span(note, has_line_breaks=True))


def _settings(run: RunRecord) -> Iterator[object]:
    for name, value in values_of(options_in(run), SearchOptions).items():
        option = options_of(SearchOptions)[name]
        if option.unit == "share":
            yield value and f"{option.label.lower()} {percent(value)}"
        elif option.unit == "seconds":
            yield value and f"{option.label.lower()} {number(value)} s"
        elif value is not None:
            yield f"{option.label.lower()} {value}"
    yield run["priority"] and f"priority {run['priority']}"


def _effort(run: RunRecord) -> str:
    return _listed(
        f"{duration(run['solve_seconds'])} solving",
        f"{duration(run['wall_seconds'])} in all",
        f"{duration(run['cpu_seconds'])} CPU",
        run["peak_memory_bytes"] and f"{run['peak_memory_bytes'] / 1e6:,.0f} MB",
        not run["foreground"] and f"{duration(run['queue_seconds'])} queued",
        run["attempts"] > 1 and f"{run['attempts']} attempts",
    )


def _listed(*parts: object) -> str:
    return ", ".join(str(part) for part in parts if part)
