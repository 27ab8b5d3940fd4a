"""The columns of an exported plan. They also identify such a plan when it is read back in."""

import re

from changeover._formats.spelling import folded

PLAN_SHEET = "Plan"
FORBIDDEN_TEXT = "forbidden"
# The keys in JSON, and the headings in a table.
HEADINGS = {
    "position": "Position",
    "line": "Line",
    "job": "Job",
    "family": "Family",
    "weight": "Weight",
    "release": "Release",
    "setup_start": "Setup start",
    "start": "Start",
    "end": "End",
    "due": "Due",
    "setup": "Setup",
    "processing": "Processing",
    "earliness": "Earliness",
    "lateness": "Lateness",
    "setup_if_first": "Setup if first",
}
MOMENTS = ("release", "setup_start", "start", "end", "due")
DURATIONS = ("setup", "processing", "earliness", "lateness", "setup_if_first")
_INPUTS = {"id": "job", "processing": "processing", "due": "due"}
# An export has these only if its instance uses them. The planner's columns come after Lateness.
_OPTIONAL_INPUTS = ("weight", "release", "line")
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
