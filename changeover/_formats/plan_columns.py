"""The columns of an exported plan. They also identify such a plan when it is read back in."""

import re

from changeover._formats.spelling import folded
from changeover._model.job_fields import OPTIONAL_JOB_FIELDS, job_fields_of_kind
from changeover._model.links import JOB_LISTS

PLAN_SHEET = "Plan"
FORBIDDEN_TEXT = "forbidden"
CREW_SHEET = "Crew"
# The fields that only a replan sets have no column. Its running waits are shown as releases.
FIELD_COLUMNS = tuple(
    name for name, field in OPTIONAL_JOB_FIELDS.items() if field.is_public or name == "held_until"
)
# Only a plan of linked lines has these computed columns.
_OF_LINKS = ("cleaning", "crew", "waited_for")
_KEYS = (
    *("position", "line", "job", "family", *JOB_LISTS, *FIELD_COLUMNS, "setup_start", "start"),
    *("end", "due", "setup", "processing", *_OF_LINKS, "earliness", "lateness", "setup_if_first"),
)
CREW_KEYS = (
    *("crew", "setup_start", "setup_end", "line", "from", "to", "job"),
    *("setup", "cleaning", "tools"),
)
# The keys in JSON, and the headings in a table.
HEADINGS = {key: key.replace("_", " ").capitalize() for key in _KEYS}
MOMENTS = ("setup_start", "setup_end", "start", "end", *job_fields_of_kind("moment"))
DURATIONS = (
    *("setup", "processing", "earliness", "lateness", "setup_if_first"),
    *job_fields_of_kind("duration"),
)
_INPUTS = {"id": "job", "processing": "processing", "due": "due"}
# An export has these only if its instance uses them. The planner's columns come after Lateness.
_OPTIONAL_INPUTS = (*FIELD_COLUMNS, *JOB_LISTS, "line")
_DERIVED = ("position", "setup_start", "start", "end", "setup", "earliness", "lateness")
_UNIT = re.compile(r" ?\((seconds|minutes|hours|days)\)$")


def heading_of(key: str, time_unit: str | None) -> str:
    heading = key.replace("_", " ").capitalize()
    return f"{heading} ({time_unit})" if time_unit and key in DURATIONS else heading


def key_of(heading: str) -> str:
    return _UNIT.sub("", folded(heading)).replace(" ", "_")


def is_crew_list(sheet: str | None, headings: list[str]) -> bool:
    """Tell the list in our workbooks from a table of changeovers, which it looks like."""
    keys = set(map(key_of, headings))
    return (sheet or "").startswith(CREW_SHEET) and {"setup_end", "from"} <= keys <= {*CREW_KEYS}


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
        {key: column_of[key] for key in (*_DERIVED, "setup_if_first") if key in column_of}
        | {key: ours[key] for key in _OF_LINKS if key in ours},
    )
