"""The instance file, for the OpenAPI document. The library's reader is what checks a body."""

import math
from typing import Any

from changeover._model import (
    JOB_FIELDS,
    JOB_LISTS,
    LINE_FIELDS,
    MAX_JOBS,
    MAX_LINES,
    SECONDS_PER_UNIT,
    TIME_SCHEMA,
    JobField,
    list_schema,
)


def _schema_of(field: JobField) -> dict[str, Any]:
    if field.kind == "flag":
        return {"type": "boolean", "default": field.default, "description": field.description}
    number = {"type": "number"} if field.may_be_negative else TIME_SCHEMA
    if math.isnan(field.default):
        return {**number, "type": ["number", "null"], "description": field.description}
    return {**number, "default": int(field.default), "description": field.description}


_LABEL = {"type": ["string", "integer"]}
_COUNT = {"type": "integer", "minimum": 1}
_JOB = {
    "type": "object",
    "required": ["id", "processing"],
    "properties": {
        "id": _LABEL,
        "processing": {
            "anyOf": [TIME_SCHEMA, {"type": "object", "additionalProperties": TIME_SCHEMA}],
            "description": "One time, or a time by name for each line that can run the job.",
        },
        **{name: _schema_of(field) for name, field in JOB_FIELDS.items()},
        **{name: list_schema(_LABEL, description=text) for name, text in JOB_LISTS.items()},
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
_LINE_FIELDS = {name: field.schema for name, field in LINE_FIELDS.items() if field.schema}
_LINE = {"type": "object", "required": ["name"], "properties": {"name": _LABEL, **_LINE_FIELDS}}
_INSTANCE = {
    "title": "Instance",
    "description": "It needs `setup`, unless every line has its own.",
    "type": "object",
    "required": ["jobs"],
    "properties": {
        "name": {"type": "string"},
        "jobs": list_schema(_JOB, minItems=1, maxItems=MAX_JOBS),
        **_LINE_FIELDS,
        "lines": list_schema(
            _LINE,
            minItems=1,
            maxItems=MAX_LINES,
            description="One line unless given. What a line lacks, it takes from the top level.",
        ),
        "family_names": list_schema(
            _LABEL, description="The rows of `setup`, if they are families."
        ),
        "extra_columns": {
            "type": "object",
            "additionalProperties": {"type": "array"},
            "description": "A value for each job, by heading. They come back in exports.",
        },
        "calendar": _CALENDAR,
        "tools": {
            "type": "object",
            "additionalProperties": _COUNT,
            "description": "How many there are of each tool, by its name; 1 unless given.",
        },
        "crews": {**_COUNT, "description": "How many changeovers can be under way at once."},
        "earlier_plan": {
            "type": "object",
            "additionalProperties": list_schema(_LABEL),
            "description": "Job ids in order by line, against which `moved_jobs` counts.",
        },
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
