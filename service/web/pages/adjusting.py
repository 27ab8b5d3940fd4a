"""Changing a plan: moving its jobs by hand, and replanning around a rush order."""

import math

import msgspec
from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from changeover import InputError, Instance
from changeover._formats import time_at
from changeover._model import Plan, sequence_of, shown, with_rush_order
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.api.refusals import Refusal
from service.records.goals import goal_of
from service.records.requests import RunRequest
from service.records.runs import RunRecord
from service.runs import adjusting, history
from service.runtime.text import printable
from service.store import instances
from service.store.database import Database
from service.views.wording import ON_TIME_FIRST
from service.web.forms import HEAVY_FORM, NO_FIELDS, REFUSALS, Fields, Posted, refusal_in_form
from service.web.plans import load_plan, view_of
from service.web.rendering import page, see

router = APIRouter()


@router.get("/runs/{run_id}/adjust", dependencies=[HEAVY])
def board(request: Request, db: Db, run_id: int) -> Response:
    return _page(request, db, history.get_run(db, run_id), NO_FIELDS)


@router.post("/runs/{run_id}/adjust", dependencies=HEAVY_FORM)
def try_or_keep(form: Posted, db: Db, actor: Actor, run_id: int) -> Response:
    """Keep an adjusted plan as a run, or else answer with its figures, for js/adjust.js."""
    run = history.get_run(db, run_id)
    try:
        plan = msgspec.json.decode(form.text("plan") or "", type=Plan)
    except msgspec.DecodeError:
        raise InputError("plan: is not a list of jobs for each line", field="plan") from None
    if form.text("action") == "keep":
        return see(f"/runs/{adjusting.keep_adjusted(db, run, plan, actor)['run_id']}")
    try:
        view = view_of(adjusting.adjusted_schedule(db, run, plan))
    except InputError as error:
        return JSONResponse({"refusal": printable(str(error).removeprefix("sequence: "))})
    figures = [fact.value for fact in view.facts]
    return JSONResponse({"figures": figures, "jobs": view.timings, "late": view.is_late})


@router.post("/runs/{run_id}/rush", dependencies=HEAVY_FORM)
def replan(
    request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor, run_id: int
) -> Response:
    run = history.get_run(db, run_id)
    try:
        instance, goal = instances.load_instance(db, run["instance_id"]), goal_of(run)
        has_order = any(form.text(name) for name in ("job", "time", "due"))
        # Only that term lets a weight bring an order forward.
        keeps_goal = not has_order or "weighted_lateness" in dict(goal.levels[0])
        asked = RunRequest(
            from_run=run_id,
            minimize=None if keeps_goal else ON_TIME_FIRST,
            freeze_until=form.text("freeze_until"),
            time_limit=form.number("time_limit"),
            instance_name=run["instance_name"],
        )
        changed = _with_order(instance, form) if has_order else instance
        return see(f"/runs/{intake.submit(db, broker, changed, asked, actor).run['run_id']}")
    except REFUSALS as error:
        return _page(request, db, run, form, refusal_in_form(error))


def _with_order(instance: Instance, form: Fields) -> Instance:
    for name in ("job", "family", "time", "due"):
        if form.text(name) is None:
            raise InputError(f"{name}: is needed for a rush order", field=name)
    time = form.number("time") or 0.0
    if not 0 <= time < math.inf:
        raise InputError("time: must be a number from 0 up", field="time")
    text = form.text("due") or ""
    due = time_at(text, instance.calendar, "a start on the calendar")
    if due is None:
        raise InputError(f"due: {shown(text)} is not a date or a time", field="due")
    return with_rush_order(instance, form.text("job") or "", form.text("family") or "", time, due)


def _page(
    request: Request, db: Database, run: RunRecord, form: Fields, refusal: Refusal | None = None
) -> Response:
    if not run["lines"]:
        raise InputError(f"run_id: run {run['run_id']} has no plan to adjust", field="run_id")
    return page(
        request,
        "adjust.html",
        refusal.status if refusal else 200,
        run=run,
        plan=load_plan(db, run["instance_id"], run["lines"]),
        fixed={*sequence_of(run["first"]), *sequence_of(run["last"])},
        form=form,
        refusal=refusal,
    )
