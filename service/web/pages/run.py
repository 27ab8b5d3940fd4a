"""One run: its progress, its plan and its audit trail."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from changeover import InputError
from changeover._model import MAX_SEED
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.queue import worker_status
from service.records.kinds import takes_start
from service.records.requests import EVALUATE, FRONTIER, RunRequest
from service.records.runs import FINAL_STATUSES, QUEUED, options_in
from service.runs import cancelling, frontiers, gains, history, orders, verifying
from service.store.database import Database
from service.web import charts
from service.web.forms import Posted
from service.web.paging import PageNumber
from service.web.plans import load_plan
from service.web.rendering import page, see

router = APIRouter()

_Point = Annotated[int | None, Query(ge=1)]


@router.get("/runs/{run_id}", dependencies=[HEAVY])
def one_run(
    request: Request,
    db: Db,
    run_id: int,
    point: _Point = None,
    number: PageNumber = 1,
    verify: bool = False,
    whole: bool = False,
) -> Response:
    context = _progress(db, run_id, point)
    plan, changes, plan_error = None, None, None
    try:
        plan = context["shown"]["lines"] and load_plan(db, context["shown"])
        changes = orders.cost_of_replan(db, context["run"])
    except InputError as error:  # a damaged instance must not hide the figures and the trail
        plan_error = str(error)
    return page(
        request,
        "run.html",
        **context,
        plan=plan,
        changes=changes,
        plan_error=plan_error,
        plan_page=None if whole else number,
        verdict=verifying.verify_run(db, run_id) if verify else None,
    )


@router.get("/runs/{run_id}/progress")
def run_progress(request: Request, db: Db, run_id: int, point: _Point = None) -> Response:
    """The run's page for polls. It has no plan, for which the instance would have to be loaded."""
    return page(request, "run.html", **_progress(db, run_id, point), verdict=None)


@router.post("/runs/{run_id}/cancel")
def cancel(db: Db, actor: Actor, run_id: int) -> Response:
    cancelling.cancel_run(db, run_id, actor)
    return see(f"/runs/{run_id}")


@router.post("/runs/{run_id}/rename")
def rename(form: Posted, db: Db, run_id: int) -> Response:
    history.rename_run(db, run_id, form.text("instance_name") or "")
    return see(f"/runs/{run_id}")


@router.post("/runs/{run_id}/continue")
def search_on(db: Db, broker: AppBroker, actor: Actor, run_id: int) -> Response:
    earlier = history.get_run(db, run_id, with_sequence=False)
    options = options_in(earlier)
    time_limit = options.time_limit if takes_start(earlier["method"]) else None
    # With the same seed, it would go over the same ground again.
    asked = RunRequest(
        from_run=run_id,
        time_limit=time_limit and min(time_limit, db.settings.max_time_limit),
        seed=(options.seed + 1) % (MAX_SEED + 1),
    )
    return see(f"/runs/{intake.submit(db, broker, None, asked, actor).run['run_id']}")


def _progress(db: Database, run_id: int, point: int | None) -> dict[str, Any]:
    run = history.get_run(db, run_id)
    shown = run if point is None else frontiers.at_point(db, run, point)
    is_frontier = run["kind"] == FRONTIER
    is_unattended = run["status"] == QUEUED and not worker_status.has_worker(db)
    return {
        "run": run,
        "point": point,
        "shown": shown,
        "has_ended": run["status"] in FINAL_STATUSES,
        "is_frontier": is_frontier,
        "is_scoring": run["kind"] == EVALUATE,
        "no_worker": worker_status.no_worker_warning(db.settings) if is_unattended else None,
        "trace": charts.trace_figures(db, run),
        "frontier": charts.frontier_figures(db, shown, marks_plan=True) if is_frontier else None,
        "gain": gains.get_gain(db, shown),
        "later_runs": history.later_runs(db, run_id),
        "events": history.get_events(db, run_id),
    }
