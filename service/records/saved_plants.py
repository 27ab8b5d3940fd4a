"""The record of a saved plant."""

from typing import Any

from typing_extensions import TypedDict

# The files that go with a table of jobs.
PLANT_FILES = ("setups", "rates")


class PlantRecord(TypedDict):
    """A saved plant: its `options` for reading, and the names of its `setups` and `rates` files."""

    name: str
    options: dict[str, Any]
    files: dict[str, str]
    minimize: str | None
    changed_by: str
    changed_at: str


def over_saved(saved: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """Merge typed options over the plant's. Three kinds add to them, and the rest replace them."""
    merged = saved | {name: value for name, value in given.items() if value not in (None, [], "")}
    for name in ("columns", "closed", "initial_state"):
        merged[name] = [*saved.get(name, ()), *(given.get(name) or ())]
    if merged.get("start") is None and not given.get("time_zone"):
        merged.pop("time_zone", None)
    return merged
