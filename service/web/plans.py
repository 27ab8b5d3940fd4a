"""A schedule laid out for the Gantt chart and the table under it."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from changeover import evaluate
from changeover._export import extra_columns, family_colours, plan_columns
from service.runtime.text import printable
from service.store import instances
from service.store.database import Database
from service.views.wording import NOTHING, number

_TEXT_COLUMNS = ("job", "family")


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
    time_unit: str | None
    columns: list[Column]
    is_late: list[bool]
    gantt: dict[str, Any]
    legend: list[tuple[str, str]]
    has_due_dates: bool


# Neither an instance nor a sequence ever changes, and the largest instance takes seconds to load.
@lru_cache(maxsize=16)
def load_plan(db: Database, instance_id: str, sequence: tuple[str, ...]) -> PlanView:
    schedule = evaluate(instances.load_instance(db, instance_id), sequence)
    calendar, ours = schedule.instance.calendar, plan_columns(schedule)
    time_unit = calendar.time_unit if calendar else None
    drawn = {key: [*map(_for_the_chart, values)] for key, values in ours.items()}
    drawn["name"] = drawn.pop("job")
    colours, legend = family_colours(schedule)
    if legend:
        drawn["colour"] = colours
    return PlanView(
        jobs=len(sequence),
        time_unit=time_unit,
        columns=_table(ours, extra_columns(schedule)),
        is_late=[bool(lateness) for lateness in ours["lateness"]],
        gantt={"unit": time_unit, "columns": drawn},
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


def _for_the_chart(value: Any) -> Any:
    """A moment becomes milliseconds on the plant's wall clock, wherever the reader is."""
    if isinstance(value, datetime):
        return 1000 * value.replace(tzinfo=UTC).timestamp()
    return printable(value) if isinstance(value, str) else value
