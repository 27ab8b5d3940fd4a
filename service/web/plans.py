"""A schedule laid out for the Gantt chart and the table under it."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import lru_cache
from itertools import accumulate, pairwise, starmap
from typing import Any

import numpy as np
from numpy.typing import NDArray

from changeover import InputError, Instance, Schedule
from changeover._export import (
    closed_periods,
    crew_columns,
    extra_columns,
    family_colours,
    idle_stretches,
    longest_open_stretches,
    moment,
    order_numbers,
    plan_columns,
    quantity_headings,
    waiting_text,
)
from changeover._formats import links_in_words, pack_provenance, unpack_provenance
from changeover._model import (
    Feature,
    Provenance,
    data_of,
    hours_in_words,
    length_of_time,
    schedule_of,
    timing_of,
    with_provenance,
)
from changeover._replanning import start_of
from service.records.runs import RunRecord
from service.runs import history
from service.runtime.text import printable
from service.store import instances
from service.store.database import Database
from service.views.tables import Fact
from service.views.wording import NOTHING
from service.web.plan_tables import Column, crew_table, jobs_table, short_cell, texts_of

# The chart goes on past the last job, to show due dates.
_SHADED_REACH = 1.5


@dataclass(frozen=True)
class PlanView:
    """A plan as the pages show it. The lists are in running order, line after line.

    Attributes:
        lines: The places in those lists of each line's jobs.
        facts: What a planner asks first.
        late: Each late job and by how much, the latest first.
        timings: When each job runs, in words.
        waits: What each job waited for, in words, or "".
        crew: The table of the changeovers that crews do, if they do any.
        dues: When each job is due, in words, or "".
        is_forbidden: Whether the changeover before each job is a forbidden one.
        can_run: By job and line, whether that line can run it.
        gantt: For js/charts/plan.js.
        legend: Each family with its colour.
        hours: The lines' shifts, closed periods and extra shifts.
        links: What links the lines, if anything.
    """

    jobs: int
    lines: dict[str, range]
    ever_closes: bool
    time_unit: str | None
    facts: list[Fact]
    late: list[tuple[str, str]]
    timings: list[str]
    waits: list[str]
    columns: list[Column]
    crew: list[Column]
    is_late: list[bool]
    dues: list[str]
    is_forbidden: list[bool]
    can_run: NDArray[np.bool_]
    gantt: dict[str, Any]
    legend: list[tuple[str, str]]
    has_due_dates: bool
    hours: list[Fact]
    links: list[Fact]
    # How its spreadsheets were understood.
    summary: str | None = None


def load_plan(db: Database, run: RunRecord) -> PlanView:
    known = history.get_provenance(db, run["run_id"])
    plan, year = json.dumps(run["lines"]), date.today().year
    needed = Provenance(
        elapsed=known.elapsed, quantity_heading=known.quantity_heading, states=known.states
    )
    view = _stored_view(db, run["instance_id"], plan, pack_provenance(needed), year)
    return replace(view, summary=known.summary)


# Neither an instance nor a plan ever changes, and the largest instance takes seconds to load.
@lru_cache(maxsize=16)
def _stored_view(
    db: Database, instance_id: str, plan_json: str, provenance: bytes | None, _year: int
) -> PlanView:
    instance = with_provenance(
        instances.load_instance(db, instance_id), unpack_provenance(provenance)
    )
    return view_of(schedule_of(instance, json.loads(plan_json)))


@lru_cache(maxsize=64)
def load_links(db: Database, instance_id: str) -> list[Fact]:
    try:
        if not instances.prepare_stored(db, instance_id).is_beyond_paper:
            return []
        return _links(instances.load_instance(db, instance_id))
    except InputError:  # a damaged instance must not hide its runs, whose pages report it
        return []


def view_of(schedule: Schedule) -> PlanView:
    instance, data, ours = schedule.instance, data_of(schedule.instance), plan_columns(schedule)
    unit = instance.calendar.time_unit if instance.calendar else None
    years = {x.year for column in ours.values() for x in column if isinstance(x, datetime)}
    has_year = years != {date.today().year}
    if any(waited_for := schedule.waited_for):
        ours["waited_for"] = waited_for
    else:
        ours.pop("waited_for", None)
    texts = texts_of(ours, has_year)
    texts["lateness"] = [length_of_time(x, unit) if x else NOTHING for x in ours["lateness"]]
    is_late = [bool(lateness) for lateness in ours["lateness"]]
    colours, legend = family_colours(schedule)
    chart, lines = _chart(schedule, ours, colours), schedule.lines
    stops = list(accumulate(map(len, lines.values()), initial=0))
    latest_first = np.argsort(-schedule.lateness, kind="stable")[: schedule.late_jobs]
    return PlanView(
        jobs=len(instance),
        lines=dict(zip(lines, starmap(range, pairwise(stops)), strict=True)),
        ever_closes=any(line["closed"] for line in chart["lines"]),
        time_unit=unit,
        facts=_facts(schedule, texts["end"][int(schedule.end.argmax())], unit),
        late=[(texts["job"][at], texts["lateness"][at]) for at in latest_first],
        timings=[
            f"ends {end}, {lateness} late" if late else f"ends {end}"
            for end, lateness, late in zip(texts["end"], texts["lateness"], is_late, strict=True)
        ],
        waits=[f"waited for {printable(waiting_text(*x))}" if x else "" for x in waited_for],
        columns=jobs_table(
            texts, extra_columns(schedule), quantity_headings(instance), unit, data.is_linked
        ),
        crew=crew_table(texts_of(crew_columns(schedule, ours), has_year), unit),
        is_late=is_late,
        dues=["" if due == NOTHING else f"due {due}" for due in texts["due"]],
        is_forbidden=timing_of(schedule).is_forbidden.tolist(),
        can_run=np.column_stack([x[schedule.order] < np.inf for x in data.processing]),
        gantt=chart | {"unit": unit},
        legend=legend,
        has_due_dates=any(due is not None for due in ours["due"]),
        hours=_hours(instance),
        links=_links(instance),
    )


def _facts(schedule: Schedule, end: str, unit: str | None) -> list[Fact]:
    changeover = length_of_time(schedule.total_setup, unit)
    if forbidden := len(schedule.forbidden_changeovers):
        changeover += f", and {forbidden:,} forbidden"
    features = data_of(schedule.instance).features
    # An order of several steps is several jobs.
    late = "Late jobs" if Feature.PREDECESSORS in features else "Late orders"
    cleanings = Fact("Cleanings", f"{timing_of(schedule).is_cleaning.sum():,}")
    return [
        Fact("Ends", end),
        Fact(late, f"{schedule.late_jobs:,} of {len(schedule.order):,}"),
        Fact("Lateness in all", length_of_time(schedule.total_lateness, unit)),
        Fact("Changeover", changeover),
        *([cleanings] if Feature.CLEANING in features else []),
    ]


def _links(instance: Instance) -> list[Fact]:
    return [Fact(label, text) for label, text in links_in_words(instance)]


def _hours(instance: Instance) -> list[Fact]:
    """One fact for all lines if their hours are the same."""
    texts = {
        line.name: "; ".join(hours_in_words(line, instance.calendar, start_of(instance)))
        or "around the clock"
        for line in instance.lines
    }
    if len(distinct := set(texts.values())) == 1:
        return [Fact("Hours", *distinct)]
    return [Fact(f"Hours of {line}", text) for line, text in texts.items()]


def _chart(schedule: Schedule, ours: dict[str, list[Any]], colours: list[str]) -> dict[str, Any]:
    drawn = {key: [_for_the_chart(short_cell(key, x)) for x in ours[key]] for key in ours}
    drawn["name"], drawn["row"] = drawn.pop("job"), schedule.line.tolist()
    drawn["setup_end"] = _places(schedule, schedule.setup_end)
    waiting, free = idle_stretches(schedule)
    if idle_from := dict(zip(waiting.tolist(), _places(schedule, free), strict=True)):
        drawn["idle_from"] = [idle_from.get(at) for at in range(len(schedule.order))]
    if "after" in ours:
        drawn["order"] = order_numbers(schedule)
    if len(schedule.instance.lines) > 1:
        stretches = longest_open_stretches(schedule).T
        drawn["name_from"], drawn["name_to"] = (_places(schedule, times) for times in stretches)
    closed = closed_periods(schedule, _SHADED_REACH * schedule.makespan)
    lines = [
        {"name": printable(line.name), "closed": [_places(schedule, x) for x in periods]}
        for line, periods in zip(schedule.instance.lines, closed, strict=True)
    ]
    return {"columns": drawn | ({"colour": colours} if colours else {}), "lines": lines}


def _places(schedule: Schedule, times: Iterable[float]) -> list[Any]:
    calendar = schedule.instance.calendar
    return [_for_the_chart(moment(calendar, x)) if calendar else float(x) for x in times]


def _for_the_chart(value: Any) -> Any:
    """A value as the chart takes it. A moment is in milliseconds on the plant's wall clock."""
    if isinstance(value, datetime):
        return 1000 * value.replace(tzinfo=UTC).timestamp()
    return printable(value) if isinstance(value, str) else value
