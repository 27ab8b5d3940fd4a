"""A line's rule for cleaning, which instances hold as a mapping that JSON can take."""

from collections.abc import Mapping
from typing import Any

from changeover._model import checks
from changeover._model.checks import shown
from changeover._model.errors import InputError

CLEANING_KEYS = {
    "every": "The most processing between two cleanings.",
    "takes": "The least time of a changeover that cleans.",
    "since": "The processing since the last cleaning when the plan starts; 0 unless given.",
}


def checked_cleaning(given: Any, field: str) -> dict[str, float]:
    """Return the rule, which is empty for a line that is never cleaned."""
    if given is None:
        return {}
    if not isinstance(given, Mapping):
        raise InputError(
            f'{field}: expected a rule like {{"every": 960, "takes": 60}}', field=field
        )
    if not given:
        return {}
    for key in given:
        if key not in CLEANING_KEYS:
            reason = f"unknown key {shown(key)}; it takes {', '.join(CLEANING_KEYS)}"
            raise InputError(f"{field}: {reason}", field=field)
    rule = {
        key: checks.amount(given[key], f"{field}.{key}") for key in CLEANING_KEYS if key in given
    }
    for key in ("every", "takes"):
        if not rule.get(key):
            reason = "must be above 0" if key in rule else "is missing"
            raise InputError(f"{field}.{key}: {reason}", field=field)
    return {key: time for key, time in rule.items() if time}
