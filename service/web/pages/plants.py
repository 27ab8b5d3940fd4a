"""Saved plants: the list, and the form that saves one."""

from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response

from service.api import intake
from service.api.context import Actor, Db
from service.api.refusals import Refusal
from service.records.saved_plants import PLANT_FILES, PlantRecord
from service.runs import history
from service.runtime.errors import ConflictError
from service.store import plants
from service.store.database import Database
from service.views.wording import ON_TIME_FIRST
from service.web.forms import (
    HEAVY_FORM,
    READING_OPTIONS,
    REFUSALS,
    Fields,
    Posted,
    goal_fields_for,
    goal_in,
    refusal_in_form,
)
from service.web.rendering import page, see
from service.web.sources import FormOptions, fields_for, typed_options

router = APIRouter()


@router.get("/plants")
def all_plants(request: Request, db: Db, name: str | None = None) -> Response:
    """The saved plants and the form, which holds the plant `name` if that is given."""
    if name is None:
        return _page(request, db, Fields({}), None)
    plant = plants.get_plant(db, name)
    fields = fields_for(plant["options"]) | goal_fields_for(plant["minimize"]) | {"name": name}
    return _page(request, db, Fields(fields), plant)


@router.post("/plants", dependencies=HEAVY_FORM)
def save(request: Request, form: Posted, db: Db, actor: Actor) -> Response:
    name = form.text("name") or ""
    known = {plant["name"]: plant for plant in plants.list_plants(db)}
    try:
        if name in known and not form.text("is_editing"):
            raise ConflictError(
                "name: is that of another plant; open that one to change it", field="name"
            )
        files = {role: intake.upload_of(db.settings, form.file(role)) for role in PLANT_FILES}
        # The form shows every option, so one that is empty has been cleared.
        replaced = list(READING_OPTIONS)
        replaced += [role for role in PLANT_FILES if form.text(f"without_{role}")]
        options, goal = typed_options(form), goal_in(form)
        plant = plants.save_plant(
            db, name, options, goal, files, actor, replaced=replaced, reader=FormOptions
        )
    except REFUSALS as error:
        edited = known.get(name) if form.text("is_editing") else None
        return _page(request, db, form, edited, refusal_in_form(error))
    return see(f"/new?{urlencode({'plant': plant['name']})}")


@router.post("/plants/remove")
def remove(form: Posted, db: Db) -> Response:
    plants.remove_plant(db, form.text("name") or "")
    return see("/plants")


def _page(
    request: Request,
    db: Database,
    form: Fields,
    plant: PlantRecord | None,
    refusal: Refusal | None = None,
) -> Response:
    saved = plants.list_plants(db)
    return page(
        request,
        "plants.html",
        refusal.status if refusal else 200,
        form=form,
        refusal=refusal,
        plant=plant,
        plants=saved,
        latest=[history.latest_plan(db, each["name"]) for each in saved],
        suggested=goal_fields_for(ON_TIME_FIRST),
    )
