"""All runs, under the state of the workers and the queue."""

from dataclasses import replace
from functools import partial
from typing import Any

from fastapi import APIRouter, Request, Response

from changeover._replanning import CARRIED
from service.api.context import AppBroker, Db
from service.queue import worker_status
from service.records.kinds import ADJUSTED, GIVEN_ORDER
from service.records.requests import FRONTIER
from service.records.runs import STATUSES
from service.runs import history
from service.web.forms import Fields
from service.web.paging import PageNumber, page_of
from service.web.rendering import page, see

router = APIRouter()

_FILTERS = ("name", "status", "method", "batch")


@router.get("/")
def first_page(db: Db) -> Response:
    return see("/runs" if history.list_runs(db, limit=1) else "/new")


@router.get("/runs")
def all_runs(
    request: Request, db: Db, broker: AppBroker, number: PageNumber = 1, sort: str = "-run_id"
) -> Response:
    form = Fields(request.query_params)
    filters: dict[str, Any] = {name: form.text(name) for name in _FILTERS}
    asked = history.RunFilter(**filters, text=form.text("search"))
    matching = replace(asked, are_plans=not any(map(form.text, ("all", "method", "batch"))))
    return page(
        request,
        "history.html",
        form=form,
        runs=page_of(partial(history.list_runs, db, matching, sort=sort), number),
        sort=sort,
        has_runs=bool(history.list_runs(db, limit=1)),
        is_filtered=asked != history.ALL_RUNS,
        statuses=STATUSES,
        other_methods=(FRONTIER, GIVEN_ORDER, ADJUSTED, CARRIED),
        service=worker_status.get_status(db, broker),
        start_command=db.settings.start_command,
    )
