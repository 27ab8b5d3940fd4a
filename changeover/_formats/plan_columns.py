"""The columns of an exported plan. They also identify such a plan when it is read back in."""

import re

from changeover._formats.spelling import folded
from changeover._model.job_fields import OPTIONAL_JOB_FIELDS, job_fields_of_kind

PLAN_SHEET = "Plan"
FORBIDDEN_TEXT = "forbidden"
_KEYS = (
    *("position", "line", "job", "family", *OPTIONAL_JOB_FIELDS, "setup_start", "start", "end"),
    *("due", "setup", "processing", "earliness", "lateness", "setup_if_first"),
)
# The keys in JSON, and the headings in a table.
HEADINGS = {key: key.replace("_", " ").capitalize() for key in _KEYS}
MOMENTS = ("setup_start", "start", "end", *job_fields_of_kind("moment"))
DURATIONS = (
    *("setup", "processing", "earliness", "lateness", "setup_if_first"),
    *job_fields_of_kind("duration"),
)
_INPUTS = {"id": "job", "processing": "processing", "due": "due"}
# An export has these only if its instance uses them. The planner's columns come after Lateness.
_OPTIONAL_INPUTS = (*OPTIONAL_JOB_FIELDS, "line")
_DERIVED = ("position", "setup_start", "start", "end", "setup", "earliness", "lateness")
_UNIT = re.compile(r" ?\((seconds|minutes|hours|days)\)$")


def heading_of(key: str, time_unit: str | None) -> str:
    return f"{HEADINGS[key]} ({time_unit})" if time_unit and key in DURATIONS else HEADINGS[key]


def key_of(heading: str) -> str:
    return _UNIT.sub("", folded(heading)).replace(" ", "_")


def columns_of_export(headings: list[str]) -> tuple[dict[str, int], dict[str, int]]:
    """Return an exported plan's input columns by role, and its computed columns by key.

    Both are empty for any other table.
    """
    column_of = {key_of(heading): column for column, heading in enumerate(headings)}
    if not all(key in column_of for key in (*_INPUTS.values(), *_DERIVED)):
        return {}, {}
    ours = {key_of(heading): at for at, heading in enumerate(headings[: column_of["lateness"]])}
    optional = {role: ours[role] for role in _OPTIONAL_INPUTS if role in ours}
    return (
        {role: column_of[key] for role, key in _INPUTS.items()} | optional,
        {key: column_of[key] for key in (*_DERIVED, "setup_if_first") if key in column_of},
    )
