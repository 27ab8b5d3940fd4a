"""A new run. The browser keeps the files and sends them with each try, so the server keeps none."""

from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter, Request, Response

from changeover import InputError
from changeover._model import GoalOptions, values_of
from service.api import intake
from service.api.context import Actor, AppBroker, Db
from service.api.refusals import Refusal
from service.queue.broker import Broker
from service.records.requests import RunRequest
from service.runs import gains, history
from service.store import plants
from service.store.database import Database
from service.views.wording import ON_TIME_FIRST
from service.web.forms import (
    HEAVY_FORM,
    LABELS,
    REFUSALS,
    Fields,
    Posted,
    goal_fields_for,
    refusal_in_form,
    run_request,
)
from service.web.rendering import page, see
from service.web.sources import GENERATED_JOBS, Source, read_source

router = APIRouter()

# The header with which js/new-run.js sends the form.
_BACKGROUND = "changeover-background"


@router.get("/new")
def empty_form(request: Request, db: Db) -> Response:
    return _form_page(request, db, Fields(request.query_params))


@router.post("/new", dependencies=HEAVY_FORM)
def read_or_solve(
    request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor
) -> Response:
    source = None
    try:
        source = read_source(db, form)
        if form.text("action") != "solve":
            return _form_page(request, db, form, source)
        if source is None:
            raise InputError("Choose the file with the jobs first.", field="file")
        address = f"/runs/{_submit(db, broker, form, source, actor)}"
    except REFUSALS as error:
        return _form_page(request, db, form, source, refusal_in_form(error))
    # A script cannot see where a redirect leads without loading that page too.
    if _BACKGROUND in request.headers:
        return Response(status_code=201, headers={"Location": address})
    return see(address)


def _submit(db: Database, broker: Broker, form: Fields, source: Source, actor: str) -> int:
    instance, asked = source.reading.instance, run_request(form, source.reading.instance)
    asked = replace(asked, instance_name=asked.instance_name or source.name)
    run = intake.submit(db, broker, instance, asked, actor).run
    wants_gain = source.has_own_order and form.text("own_order")
    if wants_gain and gains.own_order(db, run["instance_id"]) is None:
        scoring = RunRequest(**values_of(asked, GoalOptions), instance_name=asked.instance_name)
        gains.record_order(db, instance, scoring, actor)
    return run["run_id"]


def _form_page(
    request: Request,
    db: Database,
    form: Fields,
    source: Source | None = None,
    refusal: Refusal | None = None,
) -> Response:
    at_fault = _fields_at_fault(refusal) if refusal else []
    if refusal and at_fault:
        refusal = replace(refusal, field=at_fault[0])
    # A file that raises a question is an ordinary step of this page, and not a failed request.
    is_refused = refusal is not None and form.text("action") == "solve"
    return page(
        request,
        "new_run.html",
        refusal.status if refusal and is_refused else 200,
        form=form,
        source=source,
        refusal=refusal,
        at_fault=at_fault,
        is_background=_BACKGROUND in request.headers,
        plants=[plant["name"] for plant in plants.list_plants(db)],
        suggested=goal_fields_for(_suggested_goal(db, form, source)),
        generated_jobs=GENERATED_JOBS,
    )


def _suggested_goal(db: Database, form: Fields, source: Source | None) -> str | None:
    """The goal to offer: the replanned run's or the plant's, or for a table, due dates first."""
    if form.text("source") == "generate":
        return None
    with suppress(InputError):  # it is reported when the form is sent
        if run_id := form.whole_number("from_run"):
            return history.get_run(db, run_id, with_sequence=False)["minimize"]
        if (plant := form.text("plant")) and (goal := plants.get_plant(db, plant)["minimize"]):
            return goal
    is_a_table = source is None or any(label == "Jobs" for label, _ in source.reading.facts)
    return form.text("minimize") or (ON_TIME_FIRST if is_a_table else None)


def _fields_at_fault(refusal: Refusal) -> list[str]:
    """The fields that the message names, or else the one that it is about."""
    named = [
        name for name, label in LABELS.items() if f"“{label}”" in refusal.message and name != "due"
    ]
    return named or [name for name in LABELS if name == refusal.field]
