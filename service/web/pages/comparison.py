"""Runs side by side, and two benchmarks."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from service.api.context import HEAVY, Db
from service.benchmarks.comparing import compare_two_benchmarks
from service.runs import comparing, orders
from service.web.rendering import page

router = APIRouter()


@router.get("/compare", dependencies=[HEAVY])
def runs(
    request: Request, db: Db, run_ids: Annotated[list[int] | None, Query(alias="run")] = None
) -> Response:
    groups = comparing.compare_runs(db, run_ids) if run_ids else []
    pair = comparing.two_plans(db, run_ids or ())
    changes = pair and orders.get_changes(db, *pair)
    return page(request, "compare_runs.html", groups=groups, changes=changes)


@router.get("/compare/benchmarks")
def benchmarks(request: Request, db: Db, first: int, second: int) -> Response:
    comparison = compare_two_benchmarks(db, first, second)
    return page(request, "compare_benchmarks.html", comparison=comparison)
