"""The instance file, for the OpenAPI document. The library's reader is what checks a body."""

from typing import Any

from changeover._model import MAX_JOBS, MAX_LINES, SECONDS_PER_UNIT


def _list_of(items: dict[str, Any], **more: object) -> dict[str, Any]:
    return {"type": "array", "items": items, **more}


_TIME = {"type": "number", "minimum": 0}
_LABEL = {"type": ["string", "integer"]}
_JOB = {
    "type": "object",
    "required": ["id", "processing"],
    "properties": {
        "id": _LABEL,
        "processing": {
            "anyOf": [_TIME, {"type": "object", "additionalProperties": _TIME}],
            "description": "One time, or a time by name for each line that can run the job.",
        },
        "release": {**_TIME, "default": 0, "description": "It does not start before this."},
        "due": {**_TIME, "type": ["number", "null"], "description": "Without it, never early."},
        "weight": {**_TIME, "default": 1, "description": "Its factor in the weighted terms."},
        "family": {**_LABEL, "description": "One of `family_names`."},
    },
}
_CALENDAR = {
    "type": "object",
    "required": ["start"],
    "properties": {
        "start": {"type": "string", "examples": ["2027-03-15T06:00"]},
        "time_unit": {"enum": list(SECONDS_PER_UNIT), "default": "minutes"},
        "time_zone": {"type": "string", "examples": ["Europe/Istanbul"]},
    },
}
_LINE_FIELDS = {
    "setup": _list_of(
        _list_of({"anyOf": [_TIME, {"type": "null"}]}),
        description="`setup[i][j]` is the changeover when job (or family) j follows i. "
        "null forbids it.",
    ),
    "initial_setup": {
        "anyOf": [_list_of(_TIME), _TIME],
        "description": "Before each job if it comes first; 0 unless given.",
    },
    "closed": _list_of(
        _list_of(_TIME, minItems=2, maxItems=2), description="Work pauses in each [from, to]."
    ),
    "shifts": _list_of(
        {"type": "string", "examples": ["Mon-Fri 06:00-22:00"]},
        description="The open hours of each week. They need a `calendar`.",
    ),
}
_LINE = {"type": "object", "required": ["name"], "properties": {"name": _LABEL, **_LINE_FIELDS}}
_INSTANCE = {
    "title": "Instance",
    "description": "It needs `setup`, unless every line has its own.",
    "type": "object",
    "required": ["jobs"],
    "properties": {
        "name": {"type": "string"},
        "jobs": _list_of(_JOB, minItems=1, maxItems=MAX_JOBS),
        **_LINE_FIELDS,
        "lines": _list_of(
            _LINE,
            minItems=1,
            maxItems=MAX_LINES,
            description="One line unless given. What a line lacks, it takes from the top level.",
        ),
        "family_names": _list_of(_LABEL, description="The rows of `setup`, if they are families."),
        "extra_columns": {
            "type": "object",
            "additionalProperties": {"type": "array"},
            "description": "A value for each job, by heading. They come back in exports.",
        },
        "calendar": _CALENDAR,
    },
}
_EXAMPLE = {
    "name": "week-12",
    "jobs": [
        {"id": "J1", "processing": 90, "due": 150},
        {"id": "J2", "processing": 110, "due": 120},
    ],
    "setup": [[0, 4], [7, 0]],
}

INSTANCE_BODY = {
    "required": True,
    "content": {"application/json": {"schema": _INSTANCE, "example": _EXAMPLE}},
}
