"""Saved plants: what stays the same from week to week."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from changeover import InputError
from changeover._formats import ReadingLog, ReadOptions, TypedOptions, Upload, read_plant
from changeover._model import GoalOptions, listed, options_of, shown, storable_text
from service.records.fields import copy_fields, timestamp
from service.records.saved_plants import (
    PLANT_FILES,
    PlantRecord,
    changed_options,
    over_saved,
)
from service.runtime.errors import ConflictError, NotFoundError
from service.store.database import Database, insert_if_absent, now
from service.store.models import PlantFile, SavedPlant

# As `replaced`, this forgets whatever is not given.
ALL_PARTS = (*options_of(ReadOptions), *PLANT_FILES, "goal")
_LONGEST_NAME = 100


@dataclass(frozen=True)
class PlantEdit:
    """What to save under a name. What is not given stays, unless it is `replaced`.

    Attributes:
        replaced: Names of options and files, and "goal".
        changed_at: That of the plant as its editor saw it, or "" if it is to be a new one. With
            None, the edit applies to the plant as it is.
        reader: It says how messages name the options.
    """

    name: str
    options: Mapping[str, Any]
    goal: GoalOptions
    files: Mapping[str, Upload | None]
    replaced: Collection[str] = ()
    changed_at: str | None = None
    reader: type[TypedOptions] = TypedOptions


@dataclass(frozen=True)
class CheckedPlant:
    """A plant that can be saved in place of the one that was `changed_at`, or "" for none."""

    name: str
    options: dict[str, Any]
    goal: str | None
    files: dict[str, Upload]
    changed_at: str
    log: ReadingLog


def check_plant(db: Database, edit: PlantEdit) -> CheckedPlant:
    """Apply an edit and read the result. That can take seconds, so it holds no lock."""
    name = _checked_name(edit.name)
    with db.reading() as session:
        old = session.get(SavedPlant, name)
        changed_at = _check_unchanged(old, edit.changed_at)
        old = old or SavedPlant(options={})
        kept = {key: value for key, value in old.options.items() if key not in edit.replaced}
        files = {x.role: Upload(x.name, x.data) for x in old.files if x.role not in edit.replaced}
        goal = None if "goal" in edit.replaced else old.goal
    files |= {role: file for role, file in edit.files.items() if file}
    goal = str(edit.goal.goal()) if edit.goal.gives_goal else goal
    options = changed_options(kept, dict(edit.options))
    typed = edit.reader.from_typed(over_saved(options, {}))
    log = read_plant(files.get("setups"), files.get("rates"), typed)
    for key, value in kept.items():
        if isinstance(value, list) and (gone := [x for x in value if x not in options[key]]):
            log.note(typed.place_of(key), f"the plant no longer has {listed(gone, 12)}")
    return CheckedPlant(name, options, goal, files, changed_at, log)


def save_plant(db: Database, edit: PlantEdit, actor: str) -> tuple[PlantRecord, ReadingLog]:
    """Create or change a plant, and say how it is read. An overtaken edit is refused."""
    checked = check_plant(db, edit)
    with db.writing() as session:
        moment, values = now(session), {"options": checked.options, "goal": checked.goal}
        is_new = not checked.changed_at and insert_if_absent(
            session, SavedPlant, name=checked.name, changed_by=actor, changed_at=moment, **values
        )
        plant = session.get(SavedPlant, checked.name, with_for_update=True)
        if not is_new:
            _check_unchanged(plant, checked.changed_at)
        assert plant is not None
        plant.options, plant.goal, plant.changed_by = checked.options, checked.goal, actor
        # The time tells the versions apart, so no two may share a millisecond.
        plant.changed_at = max(moment, plant.changed_at + timedelta(milliseconds=not is_new))
        plant.files = [
            PlantFile(role=role, name=x.name, data=x.data) for role, x in checked.files.items()
        ]
        return _record(plant), checked.log


def _check_unchanged(plant: SavedPlant | None, expected: str | None) -> str:
    """Return the plant's `changed_at`, or "" if there is none. It must be as `expected`."""
    changed_at = "" if plant is None else timestamp(plant.changed_at)
    if expected in (None, changed_at):
        return changed_at
    if plant is None:
        raise ConflictError("The plant has been removed meanwhile, so nothing is saved.")
    if not expected:
        raise ConflictError(
            "name: is that of another plant; open that one to change it", field="name"
        )
    raise ConflictError(
        f"{plant.changed_by} has changed the plant meanwhile, so nothing is saved. Look at it as "
        "it is now, and make your change again.",
        field="changed_at",
    )


def list_plants(db: Database) -> list[PlantRecord]:
    with db.reading() as session:
        return [*map(_record, session.scalars(select(SavedPlant).order_by(SavedPlant.name)))]


def get_plant(db: Database, name: str) -> PlantRecord:
    with db.reading() as session:
        return _record(_find(session, name))


def get_files(db: Database, name: str) -> dict[str, Upload]:
    with db.reading() as session:
        return {file.role: Upload(file.name, file.data) for file in _find(session, name).files}


def remove_plant(db: Database, name: str) -> None:
    with db.writing() as session:
        session.delete(_find(session, name))


def _checked_name(name: str) -> str:
    name = storable_text(name, "name").strip()
    if not (name.strip(".") and len(name) <= _LONGEST_NAME and name.isprintable()) or "/" in name:
        reason = f"must have 1 to {_LONGEST_NAME} characters, and no slash"
        raise InputError(f"name: {shown(name)} {reason}", field="name")
    return name


def _find(session: Session, name: str) -> SavedPlant:
    plant = session.get(SavedPlant, storable_text(name, "plant"))
    if plant is None:
        names = session.scalars(select(SavedPlant.name).order_by(SavedPlant.name)).all()
        known = f" among {listed(names)}" if names else ""
        raise NotFoundError(f"plant: there is no plant {shown(name)}{known}", field="plant")
    return plant


def _record(plant: SavedPlant) -> PlantRecord:
    files = {file.role: file.name for file in sorted(plant.files, key=lambda x: x.role)}
    return copy_fields(PlantRecord, plant, files=files, minimize=plant.goal)
