"""A schedule laid out for the Gantt chart and the table under it."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from changeover import Schedule
from changeover._export import closed_periods, extra_columns, family_colours, moment, plan_columns
from changeover._model import Plan, schedule_of
from service.runtime.text import printable
from service.store import instances
from service.store.database import Database
from service.views.wording import NOTHING, number

_TEXT_COLUMNS = ("line", "job", "family")
# The chart goes on past the last job, to show due dates.
_SHADED_REACH = 1.5


@dataclass(frozen=True)
class Column:
    heading: str
    style: str
    cells: list[str]
    marks_lateness: bool = False


@dataclass(frozen=True)
class PlanView:
    """`gantt` is for js/charts/plan.js. `legend` pairs each family with its colour."""

    jobs: int
    lines: int
    ever_closes: bool
    time_unit: str | None
    columns: list[Column]
    is_late: list[bool]
    gantt: dict[str, Any]
    legend: list[tuple[str, str]]
    has_due_dates: bool


def load_plan(db: Database, instance_id: str, plan: Plan) -> PlanView:
    return _view_of(db, instance_id, json.dumps(plan))


# Neither an instance nor a plan ever changes, and the largest instance takes seconds to load.
@lru_cache(maxsize=16)
def _view_of(db: Database, instance_id: str, plan_json: str) -> PlanView:
    schedule = schedule_of(instances.load_instance(db, instance_id), json.loads(plan_json))
    calendar, ours = schedule.instance.calendar, plan_columns(schedule)
    time_unit = calendar.time_unit if calendar else None
    drawn = {key: [*map(_for_the_chart, values)] for key, values in ours.items()}
    drawn["name"] = drawn.pop("job")
    drawn["setup_end"] = _places(schedule, schedule.setup_end)
    drawn["row"] = schedule.line.tolist()
    closed = closed_periods(schedule, _SHADED_REACH * schedule.makespan)
    lines = [
        {"name": printable(line.name), "closed": [_places(schedule, x) for x in periods]}
        for line, periods in zip(schedule.instance.lines, closed, strict=True)
    ]
    colours, legend = family_colours(schedule)
    if legend:
        drawn["colour"] = colours
    return PlanView(
        jobs=len(schedule.order),
        lines=len(lines),
        ever_closes=any(map(len, closed)),
        time_unit=time_unit,
        columns=_table(ours, extra_columns(schedule)),
        is_late=[bool(lateness) for lateness in ours["lateness"]],
        gantt={"unit": time_unit, "columns": drawn, "lines": lines},
        legend=legend,
        has_due_dates=any(due is not None for due in ours["due"]),
    )


def _table(ours: dict[str, list[Any]], theirs: dict[str, list[str]]) -> list[Column]:
    columns = [
        Column(
            heading=key.replace("_", " ").capitalize(),
            style="text" if key in _TEXT_COLUMNS else "number",
            cells=[*map(_text, values)],
            marks_lateness=key in ("due", "lateness"),
        )
        for key, values in ours.items()
    ]
    extra = [Column(heading, "text", cells) for heading, cells in theirs.items()]
    return columns + [column for column in extra if column.cells != ours.get("family")]


def _text(value: str | float | datetime | None) -> str:
    if isinstance(value, datetime):
        return value.strftime("%a %d %b %H:%M:%S" if value.second else "%a %d %b %H:%M")
    if value is None:
        return NOTHING
    return value if isinstance(value, str) else number(value)


def _places(schedule: Schedule, times: Iterable[float]) -> list[Any]:
    calendar = schedule.instance.calendar
    return [_for_the_chart(moment(calendar, x)) if calendar else float(x) for x in times]


def _for_the_chart(value: Any) -> Any:
    """A moment becomes milliseconds on the plant's wall clock, wherever the reader is."""
    if isinstance(value, datetime):
        return 1000 * value.replace(tzinfo=UTC).timestamp()
    return printable(value) if isinstance(value, str) else value
