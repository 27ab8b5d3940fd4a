"""Saved plants: the list, and the form that saves one."""

from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response

from changeover import InputError
from changeover._formats import ReadingLog
from changeover._model import shown
from service.api import intake
from service.api.context import HEAVY, Actor, Db
from service.api.refusals import Refusal
from service.records.saved_plants import PLANT_FILES
from service.runs import history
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
from service.web.rendering import BACKGROUND, page, see
from service.web.sources import FormOptions, fields_for, typed_options

router = APIRouter()

# The files can be read before the plant has a name.
_NOT_NAMED_YET = "(not named yet)"


@router.get("/plants", dependencies=[HEAVY])
def all_plants(request: Request, db: Db, name: str | None = None) -> Response:
    """The saved plants and the form, which holds the plant `name` if that is given."""
    if name is None:
        return _page(request, db, Fields({}))
    plant = plants.get_plant(db, name)
    fields = fields_for(plant["options"]) | goal_fields_for(plant["minimize"])
    fields |= {"name": name, "is_editing": "yes", "changed_at": plant["changed_at"]}
    return _read(request, db, Fields(fields))


@router.post("/plants", dependencies=HEAVY_FORM)
def read_or_save(request: Request, form: Posted, db: Db, actor: Actor) -> Response:
    if form.text("action") == "read":
        return _read(request, db, form)
    try:
        plant, _ = plants.save_plant(db, _edit(db, form, form.text("name") or ""), actor)
    except REFUSALS as error:
        refusal = refusal_in_form(error)
        return _page(request, db, form, refusal=refusal, status=refusal.status)
    return see(f"/new?{urlencode({'plant': plant['name']})}")


def _read(request: Request, db: Database, form: Fields) -> Response:
    try:
        checked = plants.check_plant(db, _edit(db, form, form.text("name") or _NOT_NAMED_YET))
    except REFUSALS as error:
        return _page(request, db, form, refusal=refusal_in_form(error))
    return _page(request, db, form, reading=checked.log)


def _edit(db: Database, form: Fields, name: str) -> plants.PlantEdit:
    files = {role: intake.upload_of(db.settings, form.file(role)) for role in PLANT_FILES}
    without = [role for role in PLANT_FILES if form.text(f"without_{role}")]
    for role in PLANT_FILES:
        if (lost := form.text(f"chosen_{role}")) and not (files[role] or role in without):
            raise InputError(f"{role}: choose {shown(lost)} again", field=role)
    return plants.PlantEdit(
        name,
        typed_options(form),
        goal_in(form),
        files,
        # The form shows every option, so one that is empty has been cleared.
        replaced=[*READING_OPTIONS, *without],
        changed_at=form.text("changed_at") if form.text("is_editing") else "",
        reader=FormOptions,
    )


@router.post("/plants/remove")
def remove(form: Posted, db: Db) -> Response:
    plants.remove_plant(db, form.text("name") or "")
    return see("/plants")


def _page(
    request: Request,
    db: Database,
    form: Fields,
    *,
    reading: ReadingLog | None = None,
    refusal: Refusal | None = None,
    status: int = 200,
) -> Response:
    saved = plants.list_plants(db)
    edited = (x for x in saved if form.text("is_editing") and x["name"] == form.text("name"))
    # Without a script, a page that comes back has lost its files.
    chosen = {
        role: (file.filename if (file := form.file(role)) else None) or form.text(f"chosen_{role}")
        for role in PLANT_FILES
    }
    return page(
        request,
        "plants.html",
        status,
        form=form,
        reading=reading,
        is_background=BACKGROUND in request.headers,
        refusal=refusal,
        plant=next(edited, None),
        plants=saved,
        lost_files={role: name for role, name in chosen.items() if name},
        latest=[history.latest_plan(db, each["name"]) for each in saved],
        suggested=goal_fields_for(ON_TIME_FIRST),
    )
