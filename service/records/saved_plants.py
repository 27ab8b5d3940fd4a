"""The record of a saved plant, and how what is given beside one goes over it."""

from collections.abc import Mapping
from typing import Any

from msgspec import structs
from typing_extensions import TypedDict

from changeover import Instance
from changeover._formats import ReadOptions, folded, gives_a_rule
from changeover._model import UsedPlant, listed, provenance_of, shown, with_provenance

# The files that go with a table of jobs.
PLANT_FILES = ("setups", "rates")
ADDING_OPTIONS = ("columns", "status_words", "closed", "open", "initial_state")
# What is given for one line or tool leaves the others as they are saved.
_KEYED_OPTIONS = ("shifts", "cleaning", "tool_copies")


class PlantRecord(TypedDict):
    """A saved plant: its `options` for reading, and the names of its `setups` and `rates` files."""

    name: str
    options: dict[str, Any]
    files: dict[str, str]
    minimize: str | None
    changed_by: str
    changed_at: str


def option_text(value: object, between: str = "; ") -> str:
    """A saved option as people read and type it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return between.join(value) if isinstance(value, list) else str(value)


def used_plant(plant: PlantRecord) -> UsedPlant:
    return UsedPlant(plant["name"], plant["options"], plant["changed_at"])


def read_with(plant: PlantRecord, instance: Instance) -> Instance:
    """Have an instance remember the plant that it was read with."""
    known = structs.replace(provenance_of(instance), plant=used_plant(plant))
    return with_provenance(instance, known)


def over_saved(saved: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """Merge typed options over the plant's. Some kinds add to them, and the rest replace them."""
    merged = changed_options(saved, given)
    for name in ADDING_OPTIONS:
        merged[name] = [*saved.get(name, ()), *(given.get(name) or ())]
    if merged.get("start") is None and not given.get("time_zone"):
        merged.pop("time_zone", None)
    tools = [x for x in saved.get("tool_copies", ()) if x not in (given.get("tool_copies") or ())]
    return merged | {
        "saved_periods": [*saved.get("closed", ()), *saved.get("open", ())],
        "saved_tools": [text.rpartition("=")[0].strip() for text in tools],
    }


def changed_options(saved: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """The saved options with the given ones in their place."""
    changed = saved | _filled_in(given)
    for name in _KEYED_OPTIONS:
        if (texts := given.get(name)) and all(texts):
            others = [text for text in saved.get(name, ()) if not _is_replaced(name, text, texts)]
            changed[name] = [*others, *texts]
    return changed


def notes_beside(
    plant: PlantRecord, given: dict[str, Any], files: Mapping[str, str], reader: ReadOptions
) -> list[str]:
    """Say where the options and `files` that are given beside a plant meet what it has saved."""
    notes = [
        f"{files[role]} counts in place of the plant's {name}."
        for role, name in plant["files"].items()
        if role in files
    ]
    for name, value in _filled_in(given).items():
        if name in ("closed", "open") or (saved := plant["options"].get(name)) is None:
            continue
        option = reader.place_of(name)
        if isinstance(value, list):
            if name == "initial_state" and (winning := _winning_states(saved, value)):
                notes.append(
                    f"{option}: the plant's {listed(winning)} wins over that for all lines."
                )
            new = [text for text in value if text not in saved]
            saved, value = _overridden(name, saved, value), new or value
        if saved not in ([], value):
            notes.append(f"{option}: {_said(value)} counts in place of the plant's {_said(saved)}.")
    return notes


def _overridden(name: str, saved: list[str], given: list[str]) -> list[str]:
    """The saved texts that no longer count for some line, role or word."""
    own = set(map(_key_of, saved))

    def is_overridden(text: str) -> bool:
        rivals = _rivals(name, text, given)
        keys, values = set(map(_key_of, rivals)), {x.rpartition("=")[2] for x in rivals}
        if _key_of(text) in keys or (name in _KEYED_OPTIONS and "" in keys):
            return text not in given
        return not (keys <= own or _key_of(text) or values == {text})

    return [*filter(is_overridden, saved)]


def _is_replaced(name: str, text: str, given: list[str]) -> bool:
    return any(_key_of(rival) in ("", _key_of(text)) for rival in _rivals(name, text, given))


def _rivals(name: str, text: str, given: list[str]) -> list[str]:
    """A rule for cleaning and the time since the last one do not stand in for each other."""
    return [x for x in given if name != "cleaning" or gives_a_rule(x) == gives_a_rule(text)]


def _winning_states(saved: list[str], given: list[str]) -> list[str]:
    keys = set(map(_key_of, given))
    return [text for text in saved if "" in keys and _key_of(text) not in keys]


def _filled_in(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value not in (None, [], "")}


def _key_of(text: str) -> str:
    """The line, role or word that a text is for. It is empty for one that is for all lines."""
    return folded(text.partition("=")[0]) if "=" in text else ""


def _said(value: object) -> str:
    value = option_text(value) if isinstance(value, bool) else value
    return listed(value) if isinstance(value, list) else shown(value)
