"""Saved plants: what stays the same from week to week."""

from collections.abc import Collection, Mapping
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from changeover import InputError
from changeover._formats import ReadOptions, TypedOptions, Upload, check_plant
from changeover._model import GoalOptions, listed, options_of, shown, storable_text
from service.records.fields import copy_fields
from service.records.saved_plants import PLANT_FILES, PlantRecord, over_saved
from service.runtime.errors import NotFoundError
from service.store.database import Database, insert_if_absent, now
from service.store.models import PlantFile, SavedPlant

# As `replaced`, this forgets whatever is not given.
ALL_PARTS = (*options_of(ReadOptions), *PLANT_FILES, "goal")
_LONGEST_NAME = 100


def save_plant(
    db: Database,
    name: str,
    options: Mapping[str, Any],
    goal: GoalOptions,
    files: Mapping[str, Upload | None],
    actor: str,
    *,
    replaced: Collection[str] = (),
    reader: type[TypedOptions] = TypedOptions,
) -> PlantRecord:
    """Create or change a plant. `reader` says how messages name the options.

    What is not given stays as it was saved, but for the `replaced` options, files and "goal".
    """
    name = _checked_name(name)
    given = {key: value for key, value in options.items() if value not in (None, [], "")}
    with db.reading() as session:
        old = session.get(SavedPlant, name) or SavedPlant(options={})
        kept = {key: value for key, value in old.options.items() if key not in replaced}
        uploads = {x.role: Upload(x.name, x.data) for x in old.files if x.role not in replaced}
        goal_text = None if "goal" in replaced else old.goal
    uploads |= {role: file for role, file in files.items() if file}
    goal_text = str(goal.goal()) if goal.gives_goal else goal_text
    typed = reader.from_typed(over_saved(kept | given, {}))
    check_plant(uploads.get("setups"), uploads.get("rates"), typed)
    with db.writing() as session:
        values = {
            "options": kept | given,
            "goal": goal_text,
            "changed_by": actor,
            "changed_at": now(session),
        }
        insert_if_absent(session, SavedPlant, name=name, **values)
        plant = session.get_one(SavedPlant, name, with_for_update=True)
        for key, value in values.items():
            setattr(plant, key, value)
        plant.files = [
            PlantFile(role=role, name=x.name, data=x.data) for role, x in uploads.items()
        ]
        return _record(plant)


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
