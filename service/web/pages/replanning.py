"""The Replan page. Like a new run's, it shows what the form comes to before anything is stored."""

from datetime import timedelta
from typing import NamedTuple

from fastapi import APIRouter, Request, Response

from changeover import Schedule
from changeover._model import provenance_of
from changeover._replanning import (
    FEW,
    NOTHING_LEFT,
    Replan,
    moves_in,
    names_predecessors,
    present_on,
    products_of,
    start_of,
)
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.api.refusals import Refusal
from service.queue.broker import Broker
from service.records.goals import goal_fields, goal_of
from service.records.runs import RunRecord
from service.runs import history, replanning
from service.runs.orders import load_schedule
from service.store.database import Database
from service.web import replan_form
from service.web.forms import (
    HEAVY_FORM,
    REFUSALS,
    Fields,
    Posted,
    goal_fields_for,
    refusal_in_form,
    with_fields_at_fault,
)
from service.web.plans import load_plan
from service.web.rendering import page, see

router = APIRouter()

_STATUS_WORDS = {"done": "done", "cancelled": "gone", "started": "under way", "waiting": "waiting"}
# These have no one field to go to.
_IN_ROWS = (
    "job",
    "family",
    "quantity",
    "time",
    "due",
    "after",
    "runs_on",
    "add",
    "closed",
    "open",
    "done",
    "drop",
    "waiting",
    "remaining",
)


class _Earlier(NamedTuple):
    run: RunRecord
    schedule: Schedule


@router.get("/runs/{run_id}/replan", dependencies=[HEAVY])
def opening_form(request: Request, db: Db, run_id: int) -> Response:
    earlier = _load(db, run_id)
    values = {"now": _start(earlier.schedule, or_present=True)}
    if plant := replanning.changed_plant(db, earlier.schedule):
        values["plant"] = plant["name"]
    form = Fields(values)
    try:
        asked = replan_form.replan_request(db.settings, earlier.run, form, is_final=False)
        return _page(request, db, earlier, form, replanning.prepared(db, *earlier, asked))
    except REFUSALS as error:
        return _page(request, db, earlier, form, None, refusal_in_form(error))


@router.post("/runs/{run_id}/replan", dependencies=HEAVY_FORM)
def show_or_replan(
    request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor, run_id: int
) -> Response:
    return _answer(request, db, broker, actor, _load(db, run_id), form)


@router.post("/runs/{run_id}/rush", dependencies=HEAVY_FORM)
def rush(
    request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor, run_id: int
) -> Response:
    """Take the rush form of release 0.2.0, whose freeze is the present."""
    earlier = _load(db, run_id)
    values = {"now": form.text("freeze_until") or _start(earlier.schedule, or_present=False)}
    values |= {
        "action": "solve",
        "knows_of_goal": "yes",
        "time_limit": form.text("time_limit") or "",
    }
    if any(form.text(name) for name in ("job", "time", "due")):
        values |= {f"order-1-{x}": form.text(x) or "" for x in ("job", "family", "time", "due")}
        values["order-1-rush"] = "on"
    return _answer(request, db, broker, actor, earlier, Fields(values))


def _answer(
    request: Request, db: Database, broker: Broker, actor: str, earlier: _Earlier, form: Fields
) -> Response:
    is_final, replan = form.text("action") == "solve", None
    try:
        asked = replan_form.replan_request(db.settings, earlier.run, form, is_final=is_final)
        replan = replanning.prepared(db, *earlier, asked)
        # A change of goal that the planner did not ask for must have been shown to her.
        may_go_on = is_final and (form.text("knows_of_goal") or not replan.rush_changes_goal)
        if may_go_on and (checked := replanning.checked_run(db, earlier.run, asked, replan)):
            run = intake.submit_checked(db, broker, checked, actor).run
            return see(f"/runs/{run['run_id']}")
    except REFUSALS as error:
        return _page(request, db, earlier, form, replan, refusal_in_form(error))
    return _page(request, db, earlier, form, replan)


def _load(db: Database, run_id: int) -> _Earlier:
    run = history.get_run(db, run_id)
    return _Earlier(run, load_schedule(db, run))


def _start(schedule: Schedule, *, or_present: bool) -> str:
    """The plan's start, or the present if that is later, as a field holds it."""
    calendar = schedule.instance.calendar
    if calendar is None:
        return f"{start_of(schedule.instance):.15g}"
    if not or_present:
        return calendar.start.isoformat()
    # The field has whole minutes.
    start = calendar.start + timedelta(seconds=-calendar.start.second % 60)
    return f"{max(start, present_on(calendar)):%Y-%m-%dT%H:%M}"


def _page(
    request: Request,
    db: Database,
    earlier: _Earlier,
    form: Fields,
    replan: Replan | None,
    refusal: Refusal | None = None,
) -> Response:
    run, schedule = earlier
    refusal, at_fault = with_fields_at_fault(refusal)
    verdicts = replan.progress.verdicts if replan else {}
    return page(
        request,
        "replan.html",
        refusal.status if refusal and form.text("action") == "solve" else 200,
        run=run,
        plan=load_plan(db, run),
        form=form,
        refusal=refusal,
        at_fault=[name for name in at_fault if name not in _IN_ROWS],
        replan=replan,
        new_goal=replan and goal_fields(replan.goal),
        nothing_left=NOTHING_LEFT,
        statuses=[
            _STATUS_WORDS[verdicts[x].status] if x in verdicts else "" for x in schedule.sequence
        ],
        products=replan.products.names if replan else products_of(schedule.instance),
        has_predecessors=names_predecessors(schedule.instance),
        has_steps=bool(provenance_of(schedule.instance).options.get("columns", {}).get("step")),
        changed_plant=replanning.changed_plant(db, schedule),
        later_runs=history.later_runs(db, run["run_id"]),
        row_counts={x: max(1, len(replan_form.rows_in(form, x))) for x in ("order", "period")},
        suggested=goal_fields_for(str(replan_form.own_goal(run))),
        moves=moves_in(goal_of(run)) or FEW,
        MOVES=replan_form.MOVES,
        PERIODS=replan_form.PERIODS,
    )
