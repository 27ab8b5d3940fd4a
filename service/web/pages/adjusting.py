"""Changing a plan by hand: moving its jobs, and pinning them."""

import msgspec
from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from changeover import InputError
from changeover._model import FixedJobs, Plan
from service.api.context import HEAVY, Actor, Db
from service.runs import adjusting, history
from service.runtime.text import printable
from service.web.forms import HEAVY_FORM, Fields, Posted
from service.web.plans import load_plan, view_of
from service.web.rendering import page, see

router = APIRouter()


@router.get("/runs/{run_id}/adjust", dependencies=[HEAVY])
def board(request: Request, db: Db, run_id: int) -> Response:
    run = history.get_run(db, run_id)
    if not run["lines"]:
        raise InputError(f"run_id: run {run_id} has no plan to adjust", field="run_id")
    ends = {"first": run["first"], "last": run["last"]}
    pins = {job: end for end, plan in ends.items() for jobs in plan.values() for job in jobs}
    return page(request, "adjust.html", run=run, plan=load_plan(db, run), pins=pins)


@router.post("/runs/{run_id}/adjust", dependencies=HEAVY_FORM)
def try_or_keep(form: Posted, db: Db, actor: Actor, run_id: int) -> Response:
    """Keep an adjusted plan as a run, or else answer with its figures, for js/adjust.js."""
    run = history.get_run(db, run_id)
    plan = _jobs_by_line(form, "plan")
    pins = FixedJobs(
        _jobs_by_line(form, "first") if form.text("first") else run["first"],
        _jobs_by_line(form, "last") if form.text("last") else run["last"],
    )
    if form.text("action") == "keep":
        return see(f"/runs/{adjusting.keep_adjusted(db, run, plan, pins, actor)['run_id']}")
    try:
        view = view_of(adjusting.adjusted_schedule(db, run, plan, pins))
    except InputError as error:
        reason = str(error).removeprefix(f"{error.field}: ")
        return JSONResponse({"refusal": printable(reason)})
    figures = [fact.value for fact in view.facts]
    marks = {"late": view.is_late, "forbidden": view.is_forbidden}
    return JSONResponse({"figures": figures, "jobs": view.timings, "waits": view.waits, **marks})


def _jobs_by_line(form: Fields, name: str) -> Plan:
    try:
        return msgspec.json.decode(form.text(name) or "", type=Plan)
    except msgspec.DecodeError:
        raise InputError(f"{name}: is not a list of jobs for each line", field=name) from None
