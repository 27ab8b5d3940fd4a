"""Suites, benchmarks and their reports."""

from typing import Annotated, Literal

from fastapi import Query, Request, Response
from pydantic import Field
from typing_extensions import TypedDict

from changeover import InputError
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.api.routes.common import PREFIX, Body, Paging, attachment, download_of, topic
from service.benchmarks import catalog, report, starting, suites, trends
from service.benchmarks.planned_runs import Selection
from service.records.benchmarks import BenchmarkRecord, ReportRecord, TrendRecord
from service.views.report_files import MEDIA_TYPES, render_report

router = topic("Benchmarks")


class SuiteRecord(TypedDict):
    name: str
    description: str
    definition: str


class SuiteChoice(Body):
    suite: str = Field(description="A built-in suite, or a name for your own.", examples=["smoke"])
    definition: str | None = Field(None, description="Your own suite, as the text of its TOML.")

    def chosen(self) -> suites.Suite:
        """The suite that is named or defined here, which is never a file of the server."""
        if self.definition is None:
            return suites.built_in_suite(self.suite, otherwise="sent with a definition")
        suites.checked_name(self.suite, "suite")
        try:
            return suites.parse_suite(self.suite, self.definition)
        except InputError as error:
            raise InputError(f"definition: {error}", field="definition") from None


class BenchmarkRequest(SuiteChoice):
    jobs: list[int] = Field([], description="Only these sizes.")
    max_jobs: int | None = Field(None, ge=1, description="Only the sizes up to this.")
    methods: list[str] = Field([], description="Only these methods.")
    sample: int | None = Field(None, ge=1, description="Only so many instances of each cell.")


class BenchmarkChange(Body):
    pinned: bool = Field(description="Whether its suite's later benchmarks are held against it.")


class BenchmarkQuery(Paging):
    suite: str | None = None


@router.get("/suites")
def list_suites() -> list[SuiteRecord]:
    """The built-in suites."""
    return [
        SuiteRecord(name=each.name, description=each.definition.description, definition=each.text)
        for each in map(suites.built_in_suite, suites.built_in_names())
    ]


@router.post("/benchmarks", status_code=202, dependencies=[HEAVY])
def start_benchmark(
    asked: BenchmarkRequest, db: Db, broker: AppBroker, actor: Actor, response: Response
) -> BenchmarkRecord:
    """Queue a suite's runs. If the same benchmark is still under way, this answers with that."""
    selection = Selection(asked.jobs, asked.max_jobs, asked.methods, asked.sample)
    benchmark = intake.start_benchmark(db, broker, asked.chosen(), actor, selection)
    response.headers["Location"] = f"{PREFIX}/benchmarks/{benchmark['benchmark_id']}"
    return benchmark


@router.get("/benchmarks")
def list_benchmarks(
    query: Annotated[BenchmarkQuery, Query()], db: Db, request: Request, response: Response
) -> list[BenchmarkRecord]:
    """The benchmarks, the newest first. A `Link` header leads to the next page, if any."""
    found = catalog.list_benchmarks(db, query.suite, limit=query.limit + 1, offset=query.offset)
    return query.page(found, request, response)


@router.get("/benchmarks/{benchmark_id}")
def get_benchmark(benchmark_id: int, db: Db) -> BenchmarkRecord:
    """A benchmark, with its runs counted by status, and once they have all ended, its verdict."""
    return catalog.get_benchmark(db, benchmark_id)


@router.patch("/benchmarks/{benchmark_id}")
def change_benchmark(benchmark_id: int, change: BenchmarkChange, db: Db) -> BenchmarkRecord:
    """Pin a benchmark as its suite's baseline, in place of any other, or unpin it."""
    return catalog.set_pinned(db, benchmark_id, change.pinned)


@router.post("/benchmarks/{benchmark_id}/cancel")
def cancel_benchmark(benchmark_id: int, db: Db, actor: Actor) -> BenchmarkRecord:
    """Cancel the runs that have not ended."""
    return starting.cancel_benchmark(db, benchmark_id, actor)


@router.get("/benchmarks/{benchmark_id}/report", dependencies=[HEAVY])
def get_report(benchmark_id: int, db: Db) -> ReportRecord:
    """Each method's error and time: overall, and by weights, size and due-date range."""
    return report.get_report(db, benchmark_id)


@router.get("/benchmarks/{benchmark_id}/trend", dependencies=[HEAVY])
def get_trend(
    benchmark_id: int, db: Db, limit: Annotated[int, Query(ge=1, le=1000)] = 30
) -> TrendRecord:
    """The last finished benchmarks with the same runs as this one, oldest first."""
    return trends.get_trend(db, benchmark_id, limit=limit)


@router.get(
    "/benchmarks/{benchmark_id}/export", dependencies=[HEAVY], **download_of(MEDIA_TYPES.values())
)
def export_benchmark(
    benchmark_id: int,
    db: Db,
    file_format: Annotated[
        Literal["csv", "md", "json", "svg", "png"], Query(alias="format")
    ] = "csv",
) -> Response:
    """The report as a table or a plot."""
    return Response(
        render_report(report.get_report(db, benchmark_id), file_format),
        media_type=MEDIA_TYPES[file_format],
        headers=attachment(f"benchmark-{benchmark_id}.{file_format}"),
    )
