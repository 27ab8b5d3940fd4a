"""One instance: the best that is known of it, and every run on it."""

from dataclasses import replace
from functools import partial

from fastapi import APIRouter, Request, Response

from changeover import InputError
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.records.kinds import GIVEN_ORDER
from service.records.plans import gain_of
from service.records.requests import FRONTIER, RunRequest
from service.records.runs import QUEUED, RUNNING, RunRecord
from service.runs import comparing, erasing, gains, history
from service.store import instances
from service.store.database import Database
from service.web import charts
from service.web.forms import (
    HEAVY_FORM,
    REFUSALS,
    Posted,
    goal_fields_for,
    refusal_in_form,
    run_request,
)
from service.web.paging import PageNumber, page_of
from service.web.plans import load_links
from service.web.rendering import page, see

router = APIRouter()


@router.get("/instances/{instance_id}", dependencies=[HEAVY])
def one_instance(
    request: Request, db: Db, instance_id: str, number: PageNumber = 1, sort: str = "-run_id"
) -> Response:
    return page(request, "instance.html", **_context(db, instance_id, number, sort))


@router.post("/instances/{instance_id}")
def solve(
    request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor, instance_id: str
) -> Response:
    try:
        accepted = intake.submit(db, broker, instance_id, run_request(form), actor)
    except REFUSALS as error:
        refusal, context = refusal_in_form(error), _context(db, instance_id)
        return page(request, "instance.html", refusal.status, form=form, refusal=refusal, **context)
    return see(f"/runs/{accepted.run['run_id']}")


@router.post("/instances/{instance_id}/own-order", dependencies=HEAVY_FORM)
def score_own_order(form: Posted, db: Db, actor: Actor, instance_id: str) -> Response:
    # The page offers the newest run's goal, so the scoring must not change that.
    newest = history.list_runs(db, history.RunFilter(instance_id=instance_id), limit=1)
    goal = newest[0]["minimize"] if newest else None
    scoring = RunRequest(minimize=goal, instance_name=form.text("instance_name"))
    run = gains.record_order(db, instance_id, scoring, actor)
    return see(f"/instances/{run['instance_id']}")


@router.post("/instances/{instance_id}/erase", dependencies=HEAVY_FORM)
def erase(form: Posted, db: Db, actor: Actor, instance_id: str) -> Response:
    if not form.text("is_sure"):
        raise InputError("Tick the box to confirm that the instance is to be erased.")
    erased = erasing.erase_instance(db, instance_id, actor, chain=bool(form.text("chain")))
    return see(f"/instances/{erased['instance_id']}")


def _context(
    db: Database, instance_id: str, number: int = 1, sort: str = "-run_id"
) -> dict[str, object]:
    instance = instances.get_instance(db, instance_id)
    on_it = history.RunFilter(instance_id=instance["instance_id"])
    newest, counts = history.list_runs(db, on_it, limit=1), history.count_runs(db, on_it)
    groups = comparing.compare_methods(db, instance_id)
    leaders = [group["runs"][0]["run"] for group in groups]
    frontier = _last_frontier(db, on_it)
    return {
        "instance": instance,
        # A table has no name of its own, only the one that its runs were given.
        "name": (newest[0]["instance_name"] if newest else None) or instance["name"],
        "links": [] if instance["erased_at"] else load_links(db, instance["instance_id"]),
        "runs": page_of(partial(history.list_runs, db, on_it, sort=sort), number),
        "sort": sort,
        "suggested": goal_fields_for(newest[0]["minimize"] if newest else None),
        "relatives": erasing.relatives_of(db, instance["instance_id"]),
        "run_count": sum(counts.values()),
        "is_active": counts[QUEUED] + counts[RUNNING] > 0,
        "groups": groups,
        "own_order": (own_order := gains.own_order(db, instance_id)),
        "gains": [
            (run, gain_of(own_order, run))
            for run in leaders
            if own_order and run["method"] != GIVEN_ORDER
        ],
        "frontier": frontier and charts.frontier_figures(db, frontier),
    }


def _last_frontier(db: Database, on_it: history.RunFilter) -> RunRecord | None:
    frontiers = history.list_runs(db, replace(on_it, kind=FRONTIER))
    return next((run for run in frontiers if run["objective"] is not None), None)
