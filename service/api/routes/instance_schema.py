"""The instance file, for the OpenAPI document. The library's reader is what checks a body."""

from typing import Any

from changeover._model import MAX_JOBS, SECONDS_PER_UNIT


def _list_of(items: dict[str, Any], **more: object) -> dict[str, Any]:
    return {"type": "array", "items": items, **more}


_TIME = {"type": "number", "minimum": 0}
_LABEL = {"type": ["string", "integer"]}
_JOB = {
    "type": "object",
    "required": ["id", "processing"],
    "properties": {
        "id": _LABEL,
        "processing": _TIME,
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
_INSTANCE = {
    "title": "Instance",
    "type": "object",
    "required": ["jobs", "setup"],
    "properties": {
        "name": {"type": "string"},
        "jobs": _list_of(_JOB, minItems=1, maxItems=MAX_JOBS),
        "setup": _list_of(
            _list_of(_TIME),
            description="`setup[i][j]` is the changeover when job (or family) j follows i.",
        ),
        "initial_setup": {
            "anyOf": [_list_of(_TIME), _TIME],
            "description": "Before each job if it comes first; 0 unless given.",
        },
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
