"""Saved plants."""

from typing import Annotated, Literal

from fastapi import Form, Response, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from changeover._formats import ReadOptions
from changeover._model import GoalOptions, values_of
from service.api import intake
from service.api.context import HEAVY, Actor, Db
from service.api.routes.common import attachment, download_of, topic, typed_options, with_options
from service.api.routes.submissions import add_warning
from service.records.saved_plants import PLANT_FILES, PlantRecord
from service.runtime.errors import NotFoundError
from service.store import plants

router = topic("Plants", "/plants")

_ANY_FILE = "application/octet-stream"


@with_options(GoalOptions)
@with_options(ReadOptions)
class PlantForm(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    name: str
    setups: UploadFile | None = Field(None, description="A matrix, or a from/to list.")
    rates: UploadFile | None = Field(None, description="Units an hour by product.")
    replace: bool = Field(False, description="Whether to forget what is not given.")
    changed_at: str | None = Field(
        None, description="Refuse with 409 unless the plant's `changed_at` is still this."
    )


@router.get("")
def list_plants(db: Db) -> list[PlantRecord]:
    return plants.list_plants(db)


@router.post("", dependencies=[HEAVY])
def save_plant(
    form: Annotated[PlantForm, Form(media_type="multipart/form-data")],
    db: Db,
    actor: Actor,
    response: Response,
) -> PlantRecord:
    """Save a plant, or change what is given in one. No earlier run changes."""
    files = {role: intake.upload_of(db.settings, getattr(form, role)) for role in PLANT_FILES}
    goal = GoalOptions(**values_of(dict(form), GoalOptions))
    replaced = plants.ALL_PARTS if form.replace else ()
    edit = plants.PlantEdit(form.name, typed_options(form), goal, files, replaced, form.changed_at)
    plant, reading = plants.save_plant(db, edit, actor)
    for note in reading.notes:
        add_warning(response, note)
    return plant


@router.get("/{name}")
def get_plant(name: str, db: Db) -> PlantRecord:
    return plants.get_plant(db, name)


@router.get("/{name}/{role}", dependencies=[HEAVY], **download_of([_ANY_FILE]))
def get_plant_file(name: str, role: Literal["setups", "rates"], db: Db) -> Response:
    """One of the plant's files, as it was saved."""
    file = plants.get_files(db, name).get(role)
    if file is None:
        raise NotFoundError(f"role: the plant has no {role}", field="role")
    return Response(file.data, media_type=_ANY_FILE, headers=attachment(role, file.name))


@router.delete("/{name}", status_code=204)
def remove_plant(name: str, db: Db) -> None:
    """Forget a plant. The runs that were made with it stay."""
    plants.remove_plant(db, name)
