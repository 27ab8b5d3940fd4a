"""The record of a saved plant."""

from typing import Any

from msgspec import structs
from typing_extensions import TypedDict

from changeover import Instance
from changeover._model import UsedPlant, provenance_of, with_provenance

# The files that go with a table of jobs.
PLANT_FILES = ("setups", "rates")
ADDING_OPTIONS = ("columns", "status_words", "closed", "open", "initial_state")


class PlantRecord(TypedDict):
    """A saved plant: its `options` for reading, and the names of its `setups` and `rates` files."""

    name: str
    options: dict[str, Any]
    files: dict[str, str]
    minimize: str | None
    changed_by: str
    changed_at: str


def used_plant(plant: PlantRecord) -> UsedPlant:
    return UsedPlant(plant["name"], plant["options"], plant["changed_at"])


def read_with(plant: PlantRecord, instance: Instance) -> Instance:
    """Have an instance remember the plant that it was read with."""
    known = structs.replace(provenance_of(instance), plant=used_plant(plant))
    return with_provenance(instance, known)


def over_saved(saved: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """Merge typed options over the plant's. Some kinds add to them, and the rest replace them."""
    merged = saved | {name: value for name, value in given.items() if value not in (None, [], "")}
    for name in ADDING_OPTIONS:
        merged[name] = [*saved.get(name, ()), *(given.get(name) or ())]
    if merged.get("start") is None and not given.get("time_zone"):
        merged.pop("time_zone", None)
    return merged
