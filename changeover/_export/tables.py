"""What an export holds, whatever its format."""

import math
import re
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from changeover._export.links import link_columns, waiting_text
from changeover._export.spreadsheets import Sheet
from changeover._formats.link_words import links_text
from changeover._formats.plan_columns import (
    CREW_KEYS,
    CREW_SHEET,
    FIELD_COLUMNS,
    FORBIDDEN_TEXT,
    HEADINGS,
    MOMENTS,
    PLAN_SHEET,
    heading_of,
    key_of,
)
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.name_lists import names_text
from changeover._model.calendar import Calendar
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.schedule import Schedule, Waiting, forbidden_note, timing_of
from changeover._model.terms import TERMS, figures_of
from changeover._solvers.core.result import Frontier

_PLAIN_NUMBER = re.compile(r"(0|[1-9][0-9]{0,11})(\.[0-9]{1,2})?")


def plan_columns(schedule: Schedule) -> dict[str, list[Any]]:
    """The columns of a plan by their keys, in running order. A missing date is None."""
    instance, order = schedule.instance, schedule.order
    data = data_of(instance)
    columns: dict[str, list[Any]] = {
        "position": [at + 1 for jobs in timing_of(schedule).lines for at in range(len(jobs))]
    }
    if Feature.NAMED_LINES in data.features:
        columns["line"] = [instance.lines[line].name for line in schedule.line]
    columns["job"] = schedule.sequence
    if families := data.job_families:
        columns["family"] = [families[job] for job in order]
    given, optional = dict(data.job_values), {}
    given["release"] = np.maximum(given["release"], given["waits_until"])
    for key in FIELD_COLUMNS:
        field, values = JOB_FIELDS[key], given[key][order]
        if not field.is_given(values).any():
            continue
        if field.kind == "flag":
            columns[key] = values.tolist()
        else:
            is_shown = field.is_given(values) | (field.kind != "moment")
            optional[key] = np.where(is_shown, values, np.nan)
    times = {
        **optional,
        "setup_start": schedule.setup_start,
        "start": schedule.start,
        "end": schedule.end,
        "due": instance.due[order],
        "setup": schedule.setup,
        "processing": schedule.processing,
        "earliness": schedule.earliness,
        "lateness": schedule.lateness,
    }
    columns |= {key: _time_column(key, times[key], instance.calendar) for key in times}
    columns |= link_columns(schedule)
    return {key: columns[key] for key in HEADINGS if key in columns}


def _time_column(key: str, times: Times, calendar: Calendar | None) -> list[Any]:
    # The inputs must read back as they are; sums lose the noise in their last digits.
    is_input = key in (*JOB_FIELDS, "processing", "setup")
    numbers = [x if is_input else float(f"{x:.12g}") for x in times.tolist()]
    if key in MOMENTS and calendar is not None:
        return [None if math.isnan(x) else moment(calendar, x, exact=is_input) for x in numbers]
    return [None if math.isnan(x) else _plain(x) for x in numbers]


def crew_columns(schedule: Schedule, plan: dict[str, list[Any]]) -> dict[str, list[Any]]:
    """From the `plan_columns`, the changeovers that crews do, by time. Empty if there are none."""
    instance, places = schedule.instance, [at for at, x in enumerate(plan.get("crew", ())) if x]
    begins = schedule.setup_start
    places.sort(key=lambda at: (begins[at], plan["crew"][at]))
    states, products = provenance_of(instance).states, plan.get("family", plan["job"])
    lines = [instance.lines[line].name for line in schedule.line]
    initial = {line: state.product for line, state in states.items()}
    columns = plan | {
        "setup_end": _time_column("setup_end", schedule.setup_end, instance.calendar),
        "line": lines,
        "from": [
            products[at - 1] if position > 1 else initial.get(lines[at])
            for at, position in enumerate(plan["position"])
        ],
        "to": products,
    }
    if instance.crews == 1:
        del columns["crew"]
    if "family" not in plan:
        del columns["job"]
    return {x: [columns[x][at] for at in places] for x in CREW_KEYS if places and x in columns}


def cell_of(key: str, value: Any) -> Any:
    """A value of a column as a table has it, which holds no lists and no truth values."""
    if isinstance(value, Waiting):
        return waiting_text(*value)
    if isinstance(value, list):
        return names_text(value) or None
    if isinstance(value, bool):
        # Cleanings are few, and stand out only if the other cells are empty.
        return "yes" if value else None if key == "cleaning" else "no"
    return value


def _initial_column(schedule: Schedule) -> dict[str, list[Any]]:
    """The column with which a plan that is read back in starts from the same states."""
    pairs = zip(schedule.instance.lines, timing_of(schedule).lines, strict=True)
    setups = [time for line, jobs in pairs for time in line.initial_setup[jobs].tolist()]
    cells = [FORBIDDEN_TEXT if time == np.inf else _plain(time) for time in setups]
    # Without the column, a cleaning before the first job would be taken for an initial setup.
    is_needed = any(setups) or schedule.setup[np.diff(schedule.line, prepend=-1) > 0].any()
    return {"setup_if_first": cells} if is_needed else {}


def extra_columns(schedule: Schedule) -> dict[str, list[str]]:
    columns = schedule.instance.extra_columns
    return {heading: [columns[heading][job] for job in schedule.order] for heading in columns}


def quantity_headings(instance: Instance) -> list[str]:
    """The extra columns that say how much is ordered."""
    own = provenance_of(instance).quantity_heading
    return [x for x in instance.extra_columns if x == own or looks_like(x, "quantity")]


def _quantities(schedule: Schedule, heading: str, texts: list[str]) -> list[Any]:
    """A text like 1,250 stays one, unless the instance remembers what it was read as."""
    known = provenance_of(schedule.instance)
    orders = known.orders if heading == known.quantity_heading else {}

    def quantity(job: str, text: str) -> float | str:
        has_unit = any(map(str.isalpha, text))
        if job in orders and (read := orders[job].quantity) is not None and not has_unit:
            return _plain(read)
        return _plain(float(text)) if _PLAIN_NUMBER.fullmatch(text) else text

    return [*map(quantity, schedule.sequence, texts)]


def moment(calendar: Calendar, time: float, *, exact: bool = False) -> datetime:
    try:
        if exact:
            return calendar.moment_of(time)
        half_a_second = timedelta(seconds=0.5) / calendar.unit
        return calendar.moment_of(time + half_a_second).replace(microsecond=0)
    except OverflowError:
        limit = "before the year 1" if time < 0 else "past the year 9999"
        raise InputError(f"a time of {time:g} {calendar.time_unit} is {limit}") from None


def closed_periods(schedule: Schedule, until: float) -> list[Times]:
    """For each line, the rows of [from, to] in which it is closed before `until`."""
    return [hours.closed_until(until) for hours in data_of(schedule.instance).hours]


def longest_open_stretches(schedule: Schedule) -> Times:
    """For each job, the [from, to] of the longest part of it in which its line is open."""
    stretches = np.column_stack([schedule.start, schedule.end])
    for line, closed in enumerate(closed_periods(schedule, schedule.makespan)):
        jobs = np.flatnonzero(schedule.line == line)
        for job, (first, stop) in zip(
            jobs, closed[:, 0].searchsorted(stretches[jobs]), strict=True
        ):
            if first < stop:
                parts = np.insert(stretches[job], 1, closed[first:stop].ravel()).reshape(-1, 2)
                stretches[job] = parts[np.diff(parts).argmax()]
    return stretches


def plan_sheet(schedule: Schedule, *, has_numbers: bool = False) -> Sheet:
    """With `has_numbers`, the quantities are numbers in place of the texts that they came as."""
    calendar = schedule.instance.calendar
    ours = plan_columns(schedule)
    theirs: dict[str, list[Any]] = extra_columns(schedule)
    if ours.get("family") in theirs.values():
        del ours["family"]  # it is there under the planner's own heading
    for heading in quantity_headings(schedule.instance) if has_numbers else ():
        theirs[heading] = _quantities(schedule, heading, theirs[heading])
    unit, last = calendar.time_unit if calendar else None, _initial_column(schedule)
    columns = _by_heading(ours, unit)
    for heading, cells in theirs.items():
        while key_of(heading) in (*ours, "setup_if_first") or heading in columns:
            heading += " (input)"
        columns[heading] = cells
    columns |= {heading_of(key, unit): last[key] for key in last}
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    late = [row for row, lateness in enumerate(ours["lateness"]) if lateness]
    return Sheet(PLAN_SHEET, list(columns), rows, late)


def _by_heading(columns: dict[str, list[Any]], unit: str | None) -> dict[str, list[Any]]:
    return {heading_of(key, unit): [cell_of(key, x) for x in columns[key]] for key in columns}


def crew_sheets(schedule: Schedule) -> list[Sheet]:
    """One sheet, if crews do any of the changeovers."""
    calendar = schedule.instance.calendar
    if schedule.instance.crews is None:
        return []
    work = crew_columns(schedule, plan_columns(schedule))
    columns = _by_heading(work, calendar.time_unit if calendar else None)
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    return [Sheet(CREW_SHEET, list(columns), rows)] if rows else []


def line_sheets(schedule: Schedule, whole: Sheet) -> list[Sheet]:
    """The rows of the whole plan again, on a sheet for each of several lines."""
    sheets, first = [], 0
    for line, jobs in zip(schedule.instance.lines, timing_of(schedule).lines, strict=True):
        rows = range(first, first + len(jobs))
        first = rows.stop
        late = [row - rows.start for row in whole.marked if row in rows]
        sheets.append(Sheet(line.name, whole.headings, whole.rows[rows.start : rows.stop], late))
    return sheets if len(sheets) > 1 else []


def frontier_sheet(frontier: Frontier) -> Sheet:
    headings = ["Point", *(term.label for term in TERMS.values())]
    rows = [
        [number, *_figures(schedule).values()]
        for number, schedule in enumerate(frontier.schedules, 1)
    ]
    return Sheet("Frontier", headings, rows)


def summary_of(result: Schedule | Frontier) -> dict[str, object]:
    if isinstance(result, Frontier):
        return {"between": ", ".join(result.between), "exact": result.exact}
    calendar = result.instance.calendar
    clock = {"start": calendar.start, "time_unit": calendar.time_unit} if calendar else {}
    warning = {"warning": forbidden_note(result)} if result.forbidden_changeovers else {}
    links = {"links": text} if (text := links_text(result.instance)) else {}
    return {**clock, **_figures(result), **warning, **links}


def plan_document(result: Schedule | Frontier) -> dict[str, object]:
    if isinstance(result, Frontier):
        points = [
            {"point": at, **_figures(x), "sequence": x.sequence, "lines": x.lines}
            for at, x in enumerate(result.schedules, 1)
        ]
        return {"points": points}
    ours, theirs = plan_columns(result) | _initial_column(result), extra_columns(result)
    if "waited_for" in ours:
        ours["waited_for"] = [x and x._asdict() for x in ours["waited_for"]]
    if theirs:
        ours["extra_columns"] = _records(theirs)
    return {"plan": _records(ours)}


def _records(columns: dict[str, list[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _figures(schedule: Schedule) -> dict[str, float]:
    return {name: _plain(float(f"{value:.15g}")) for name, value in figures_of(schedule).items()}


def _plain(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 2**53 else number
