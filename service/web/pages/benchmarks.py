"""Benchmarks: their list, their trends and schedules, and the report of each."""

from collections.abc import Callable
from functools import partial
from typing import Any, Literal

from fastapi import APIRouter, Request, Response

from service.api import intake
from service.api.context import Actor, AppBroker, Db
from service.benchmarks import catalog, schedules, starting
from service.benchmarks.planned_runs import Selection
from service.benchmarks.report import get_report
from service.benchmarks.suites import built_in_names, built_in_suite
from service.benchmarks.trends import get_trend
from service.queue.worker_status import has_worker
from service.records.benchmarks import BenchmarkRecord
from service.store.database import Database
from service.views.reports import report_tables
from service.web import charts
from service.web.forms import HEAVY_FORM, REFUSALS, Fields, Posted, refusal_in_form
from service.web.paging import PageNumber, page_of
from service.web.rendering import page, see

router = APIRouter()

_ROWS = 15
_NIGHTLY = "nightly"
_SCHEDULE_CHANGES: dict[str, Callable[[Database, str, str], object]] = {
    "pause": schedules.pause_schedule,
    "resume": schedules.resume_schedule,
    "remove": schedules.remove_schedule,
}


@router.get("/benchmarks")
def all_benchmarks(request: Request, db: Db, number: PageNumber = 1) -> Response:
    return page(request, "benchmarks.html", **_overview(db, number), **_trend(db))


@router.get("/benchmarks/progress")
def all_progress(request: Request, db: Db, number: PageNumber = 1) -> Response:
    """The list for polls. It has no trend, which loads the runs of many benchmarks."""
    return page(request, "benchmarks.html", **_overview(db, number))


@router.post("/benchmarks", dependencies=HEAVY_FORM)
def start(request: Request, form: Posted, db: Db, broker: AppBroker, actor: Actor) -> Response:
    try:
        suite = built_in_suite(form.text("suite") or "")
        selection = Selection(max_jobs=form.whole_number("max_jobs"))
        benchmark = intake.start_benchmark(db, broker, suite, actor, selection)
    except REFUSALS as error:
        return _refused(request, db, form, error, "start")
    return see(f"/benchmarks/{benchmark['benchmark_id']}")


@router.post("/benchmarks/schedules")
def add_schedule(request: Request, form: Posted, db: Db, actor: Actor) -> Response:
    try:
        intake.add_schedule(
            db,
            built_in_suite(form.text("suite") or ""),
            actor,
            name=form.text("name"),
            cron=form.text("cron") or schedules.EVERY_NIGHT,
            time_zone=form.text("time_zone"),
        )
    except REFUSALS as error:
        return _refused(request, db, form, error, "schedule")
    return see("/benchmarks#schedules")


@router.post("/benchmarks/schedules/{change}")
def change_schedule(
    form: Posted, db: Db, actor: Actor, change: Literal["pause", "resume", "remove"]
) -> Response:
    # The name is in the form, as it may hold a slash.
    _SCHEDULE_CHANGES[change](db, form.text("name") or "", actor)
    return see("/benchmarks#schedules")


@router.get("/benchmarks/{benchmark_id}")
def one_benchmark(request: Request, db: Db, benchmark_id: int, cells: bool = False) -> Response:
    report = get_report(db, benchmark_id)
    return page(
        request,
        "benchmark.html",
        **_progress(db, report["benchmark"]),
        report=report,
        cells=cells,
        tables=report_tables(report, cells=cells),
        trends=charts.trend_figures(get_trend(db, benchmark_id)),
    )


@router.get("/benchmarks/{benchmark_id}/progress")
def benchmark_progress(request: Request, db: Db, benchmark_id: int) -> Response:
    """A benchmark's page for polls. It has no report, which loads every run."""
    benchmark = catalog.get_benchmark(db, benchmark_id)
    return page(request, "benchmark.html", **_progress(db, benchmark), report=None)


@router.post("/benchmarks/{benchmark_id}/{change}")
def change_benchmark(
    db: Db, actor: Actor, benchmark_id: int, change: Literal["cancel", "pin", "unpin"]
) -> Response:
    if change == "cancel":
        starting.cancel_benchmark(db, benchmark_id, actor)
    else:
        catalog.set_pinned(db, benchmark_id, change == "pin")
    return see(f"/benchmarks/{benchmark_id}")


def _progress(db: Database, benchmark: BenchmarkRecord) -> dict[str, Any]:
    has_ended = benchmark["finished_at"] is not None
    return {
        "benchmark": benchmark,
        "has_ended": has_ended,
        "start_command": None if has_ended or has_worker(db) else db.settings.start_command,
    }


def _overview(db: Database, number: int = 1) -> dict[str, Any]:
    return {
        "benchmarks": page_of(partial(catalog.list_benchmarks, db), number, _ROWS),
        "suites": {name: built_in_suite(name).definition.description for name in built_in_names()},
        "schedules": schedules.list_schedules(db),
        "every_night": schedules.EVERY_NIGHT,
        "refused": None,
    }


def _trend(db: Database) -> dict[str, Any]:
    """The trend of the whole nightly suite, or else that of the newest benchmark."""
    nightly = [each for each in catalog.list_benchmarks(db, _NIGHTLY) if not each["selection"]]
    followed = next(iter(nightly or catalog.list_benchmarks(db, limit=1)), None)
    trends = followed and charts.trend_figures(get_trend(db, followed["benchmark_id"]))
    return {"followed": followed, "trends": trends}


def _refused(
    request: Request, db: Database, form: Fields, error: Exception, which: str
) -> Response:
    refusal = refusal_in_form(error)
    context = _overview(db) | _trend(db) | {"form": form, "refusal": refusal, "refused": which}
    return page(request, "benchmarks.html", refusal.status, **context)
