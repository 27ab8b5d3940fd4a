"""One run: its progress, its plan and its audit trail."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from changeover import InputError
from changeover._limits import MAX_SEED
from service import audit, cancelling, fleet, frontiers, history, planning
from service.api import intake
from service.api.context import Actor, Db, Wakeups
from service.errors import NotFoundError
from service.kinds import EVALUATE, FRONTIER, RunRequest, takes_start
from service.plan_records import PointRecord
from service.records import FINAL_STATUSES, QUEUED
from service.store.database import Database
from service.web import charts
from service.web.paging import PageNumber
from service.web.plans import load_plan
from service.web.rendering import is_poll, page, see

router = APIRouter()


@router.get("/runs/{run_id}")
async def one_run(
    request: Request,
    db: Db,
    run_id: int,
    point: Annotated[int | None, Query(ge=1)] = None,
    number: PageNumber = 1,
    verify: bool = False,
) -> Response:
    """A poll leaves the plan out until the run has ended, and so never waits for a turn."""
    context = await run_in_threadpool(_progress, db, run_id, point)
    context |= {"with_plan": context["has_ended"] or not is_poll(request), "plan_page": number}
    if context["with_plan"]:
        async with request.app.state.heavy_turns:
            context |= await run_in_threadpool(_from_the_instance, db, context, verify)
    return await run_in_threadpool(page, request, "run.html", **context)


@router.post("/runs/{run_id}/cancel")
def cancel(db: Db, actor: Actor, run_id: int) -> Response:
    cancelling.cancel_run(db, run_id, actor)
    return see(f"/runs/{run_id}")


@router.post("/runs/{run_id}/continue")
def search_on(db: Db, broker: Wakeups, actor: Actor, run_id: int) -> Response:
    earlier = history.get_run(db, run_id, with_sequence=False)
    time_limit = earlier["time_limit"] if takes_start(earlier["method"]) else None
    # With the same seed, it would go over the same ground again.
    asked = RunRequest(
        from_run=run_id,
        time_limit=time_limit and min(time_limit, db.settings.max_time_limit),
        seed=(earlier["seed"] + 1) % (MAX_SEED + 1),
    )
    return see(f"/runs/{intake.submit(db, broker, None, asked, actor).run['run_id']}")


def _progress(db: Database, run_id: int, point: int | None) -> dict[str, Any]:
    run = history.get_run(db, run_id)
    is_frontier = run["kind"] == FRONTIER
    is_unattended = run["status"] == QUEUED and not fleet.has_worker(db)
    return {
        "run": run,
        "point": point,
        "shown": run if point is None else _point(db, run_id, point),
        "has_ended": run["status"] in FINAL_STATUSES,
        "is_frontier": is_frontier,
        "is_scoring": run["kind"] == EVALUATE,
        "no_worker": fleet.no_worker_warning(db.settings) if is_unattended else None,
        "trace": charts.trace_figures(db, run),
        "frontier": charts.frontier_figures(db, run, point) if is_frontier else None,
        "gain": planning.get_gain(db, run),
        "events": history.get_events(db, run_id),
    }


def _point(db: Database, run_id: int, point: int) -> PointRecord:
    points = frontiers.get_frontier(db, run_id)["points"]
    if point > len(points):
        raise NotFoundError(f"point: run {run_id} has no point {point}", field="point")
    return points[point - 1]


def _from_the_instance(db: Database, context: dict[str, Any], verify: bool) -> dict[str, Any]:
    """A damaged instance must not hide the run's figures and its trail."""
    run, sequence = context["run"], context["shown"]["sequence"]
    plan, plan_error = None, None
    try:
        plan = sequence and load_plan(db, run["instance_id"], tuple(sequence))
    except InputError as error:
        plan_error = str(error)
    verdict = audit.verify_run(db, run["run_id"]) if verify else None
    return {"plan": plan, "plan_error": plan_error, "verdict": verdict}
