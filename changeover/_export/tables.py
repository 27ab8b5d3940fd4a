"""What an export holds, whatever its format."""

from datetime import datetime, timedelta
from typing import Any

from changeover._export.spreadsheets import Sheet
from changeover._formats.plan_columns import MOMENTS, heading_of, key_of
from changeover._model.calendar import Calendar
from changeover._model.errors import InputError
from changeover._model.schedule import Schedule
from changeover._model.terms import TERMS, figures_of
from changeover._solvers.result import Frontier


def plan_columns(schedule: Schedule) -> dict[str, list[Any]]:
    """In running order. A job without a due date has None for it."""
    instance, order = schedule.instance, schedule.order
    columns: dict[str, list[Any]] = {
        "position": list(range(1, len(order) + 1)),
        "job": schedule.sequence,
    }
    if families := instance._family_of_each_job():
        columns["family"] = [families[job] for job in order]
    if instance._has_weights:
        columns["weight"] = [*map(_plain, instance.weight[order].tolist())]
    times = {
        "setup_start": schedule.setup_start,
        "start": schedule.start,
        "end": schedule.end,
        "due": instance.due[order],
        "setup": schedule.setup,
        "processing": instance.processing[order],
        "earliness": schedule.earliness,
        "lateness": schedule.lateness,
    }
    for key, values in times.items():
        # The inputs must read back as they are; sums lose the noise in their last digits.
        is_input = key in ("due", "processing", "setup")
        known = [None if x != x else x if is_input else float(f"{x:.12g}") for x in values.tolist()]
        if key in MOMENTS and instance.calendar is not None:
            calendar = instance.calendar
            columns[key] = [
                None if x is None else moment(calendar, x, exact=is_input) for x in known
            ]
        else:
            columns[key] = [None if x is None else _plain(x) for x in known]
    return columns


def extra_columns(schedule: Schedule) -> dict[str, list[str]]:
    columns = schedule.instance.extra_columns
    return {heading: [columns[heading][job] for job in schedule.order] for heading in columns}


def moment(calendar: Calendar, time: float, *, exact: bool = False) -> datetime:
    try:
        if exact:
            return calendar.moment_of(time)
        half_a_second = timedelta(seconds=0.5) / calendar.unit
        return calendar.moment_of(time + half_a_second).replace(microsecond=0)
    except OverflowError:
        raise InputError(f"a time of {time:g} {calendar.time_unit} is past the year 9999") from None


def plan_sheet(schedule: Schedule) -> Sheet:
    calendar = schedule.instance.calendar
    ours, theirs = plan_columns(schedule), extra_columns(schedule)
    if ours.get("family") in theirs.values():
        del ours["family"]  # it is there under the planner's own heading
    columns = {heading_of(key, calendar.time_unit if calendar else None): ours[key] for key in ours}
    for heading, cells in theirs.items():
        while key_of(heading) in ours or heading in columns:
            heading += " (input)"
        columns[heading] = cells
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    late = [row for row, lateness in enumerate(ours["lateness"]) if lateness]
    return Sheet("Plan", list(columns), rows, late)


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
    return {**clock, **_figures(result)}


def plan_document(result: Schedule | Frontier) -> dict[str, object]:
    if isinstance(result, Frontier):
        points = enumerate(result.schedules, 1)
        return {
            "points": [{"point": at, **_figures(x), "sequence": x.sequence} for at, x in points]
        }
    ours, theirs = plan_columns(result), extra_columns(result)
    if theirs:
        ours["extra_columns"] = _records(theirs)
    return {"plan": _records(ours)}


def _records(columns: dict[str, list[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _figures(schedule: Schedule) -> dict[str, float]:
    return {name: _plain(float(f"{value:.15g}")) for name, value in figures_of(schedule).items()}


def _plain(number: float) -> float:
    return int(number) if number.is_integer() and number < 2**53 else number
