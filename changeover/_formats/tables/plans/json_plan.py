"""Reads a plan that was exported as JSON into the same table as its CSV export would give."""

import math
import re
from typing import Any

from changeover._formats import json_text
from changeover._formats.plan_columns import HEADINGS, heading_of
from changeover._formats.tables.cells.grid import Cell, Table
from changeover._formats.tables.cells.name_lists import names_text
from changeover._model import checks, limits
from changeover._model.errors import InputError
from changeover._model.links import JOB_LISTS, checked_names

_HAS_A_PLAN = re.compile(rb'"plan"\s*:\s*\[')


def read_json_plan(data: bytes | bytearray, name: str) -> Table | None:
    """Return the plan as a table, or None if the data is not an exported plan."""
    if len(data) > limits.MAX_TEXT_BYTES or not _HAS_A_PLAN.search(data):
        return None
    document = json_text.members_of(json_text.decode(data))
    if "setup" in document or not isinstance(document.get("plan"), list):
        return None
    records = [_record(entry, f"plan[{at}]") for at, entry in enumerate(document["plan"])]
    keys = list(records[0]) if records else list(HEADINGS)
    unit = document.get("time_unit")
    rows: list[list[Cell]] = [
        [heading_of(key, unit) if key in HEADINGS else key[1:] for key in keys]
    ]
    rows += [[record.get(key, "") for key in keys] for record in records]
    return Table(name, "an exported plan", rows, list(range(1, len(rows) + 1)))


def _record(entry: Any, place: str) -> dict[str, Cell]:
    """Flatten one entry. The planner's columns get a "+" in front, to keep them apart from ours."""
    members = json_text.members_of(entry, place)
    extra = json_text.members_of(members.get("extra_columns", {}), f"{place}.extra_columns")
    values = {key: members[key] for key in HEADINGS if key in members}
    values.pop("waited_for", None)
    for key in values.keys() & JOB_LISTS:
        values[key] = names_text(checked_names(values[key], f"{place}.{key}"))
    values |= {f"+{heading}": value for heading, value in extra.items()}
    return {key: _cell(value, f"{place}.{key}") for key, value in values.items()}


def _cell(value: Any, place: str) -> Cell:
    if value is None or isinstance(value, str):
        return checks.storable_text(value or "", place).strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if checks.is_number(value):
        # A due date may be negative. The reader of its column refuses any other such number.
        return math.copysign(checks.amount(abs(value), place), value)
    raise InputError(f"{place}: {checks.shown(value)} is neither text nor a number")
