"""Submitting runs, and everything that can be read of one."""

from typing import Annotated, Literal

from fastapi import Query, Request, Response
from pydantic import ConfigDict, Field

from changeover._export import MEDIA_TYPES
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.api.routes.common import (
    Body,
    Paging,
    attachment,
    download_of,
    topic,
    with_options,
)
from service.api.routes.submissions import KeyHeader, answer, key_of
from service.benchmarks.catalog import search_runs
from service.records.kinds import KINDS
from service.records.orders import OutlineRecord, PlannedJobRecord
from service.records.plans import FrontierRecord, GainRecord
from service.records.requests import SOLVE, RunRequest
from service.records.runs import STATUSES, EventRecord, RunRecord, TracePointRecord, VerdictRecord
from service.runs import cancelling, exporting, frontiers, gains, history, orders, verifying

router = topic("Runs", "/runs")

_JobIds = list[str] | dict[str, list[str]] | None
_SORTS = [sign + key for key in history.SORT_KEYS for sign in ("", "-")]


@with_options(RunRequest)
class SubmitRequest(Body):
    """A run to queue. The server caps `time_limit`, `threads` and `priority`."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"instance_id": "5f3a", "alpha": 0.5, "time_limit": 10}]}
    )

    instance_id: str | None = Field(None, description="Needed unless there is a `from_run`.")
    kind: str = Field(SOLVE, json_schema_extra={"enum": list(KINDS)})
    start_from: _JobIds = Field(None, description="A plan to improve or score, as ids or by line.")
    first: _JobIds = Field(
        None, description="Jobs fixed at the start of a line, as ids or by line."
    )
    last: _JobIds = Field(None, description="Jobs fixed at the end of a line, as ids or by line.")
    between: str | None = Field(
        None, description="A frontier's two terms, like `total_setup,total_lateness`."
    )
    instance_name: str | None = Field(None, max_length=1000, description="For the history.")


class RunChange(Body):
    instance_name: str = Field(max_length=history.LONGEST_NAME, description="For the history.")


class RunQuery(Paging):
    status: str | None = Field(None, description=", ".join(STATUSES))
    method: str | None = None
    kind: str | None = Field(None, description=", ".join(KINDS))
    instance_id: str | None = None
    name: str | None = Field(None, max_length=1000, description="A part of the instance's name.")
    job: str | None = Field(None, max_length=1000, description="A part of a job's id.")
    benchmark_id: int | None = None
    sort: str = Field("-run_id", json_schema_extra={"enum": list(_SORTS)})
    sequence: bool = Field(False, description="Whether each run comes with its sequence.")


@router.post("", status_code=202)
def submit_run(
    asked: SubmitRequest,
    db: Db,
    broker: AppBroker,
    actor: Actor,
    response: Response,
    idempotency_key: KeyHeader = None,
) -> RunRecord:
    """Queue a run: a solve, a frontier, or the scoring of a given order (`evaluate`).

    A repeat has the header `Idempotent-Replayed: true`. `Changeover-Warning` says why the run may
    have to wait, as when there is no worker.
    """
    fields = asked.model_dump(exclude={"instance_id"})
    fields["idempotency_key"] = key_of(fields["idempotency_key"], idempotency_key)
    return answer(
        intake.submit(db, broker, asked.instance_id, RunRequest(**fields), actor), response
    )


@router.get("")
def list_runs(
    query: Annotated[RunQuery, Query()], db: Db, request: Request, response: Response
) -> list[RunRecord]:
    """The runs that match all of the filters. A `Link` header leads to the next page, if any."""
    found = search_runs(db, **dict(query.model_copy(update={"limit": query.limit + 1})))
    return query.page(found, request, response)


@router.get("/{run_id}")
def get_run(
    run_id: int,
    db: Db,
    sequence: Annotated[bool, Query(description="Leave it out while polling.")] = True,
) -> RunRecord:
    """The run's record. Until it has ended, its figures are those of its best schedule so far."""
    return history.get_run(db, run_id, with_sequence=sequence)


@router.patch("/{run_id}")
def rename_run(run_id: int, change: RunChange, db: Db) -> RunRecord:
    """Give the run another name in the history."""
    return history.rename_run(db, run_id, change.instance_name)


@router.post("/{run_id}/cancel")
def cancel_run(run_id: int, db: Db, actor: Actor) -> RunRecord:
    """End the run, which keeps its best schedule. A run that has already ended stays as it is."""
    return cancelling.cancel_run(db, run_id, actor)


@router.get("/{run_id}/events")
def get_events(run_id: int, db: Db) -> list[EventRecord]:
    """The audit trail: who did what, when, and on which host and version."""
    return history.get_events(db, run_id)


@router.get("/{run_id}/trace")
def get_trace(run_id: int, db: Db) -> list[TracePointRecord]:
    """The objective and the bound over time."""
    return history.get_trace(db, run_id)


@router.get("/{run_id}/frontier")
def get_frontier(run_id: int, db: Db) -> FrontierRecord:
    """The points of a run of the kind `frontier`; while it runs, those found so far."""
    return frontiers.get_frontier(db, run_id)


@router.get("/{run_id}/gain")
def get_gain(run_id: int, db: Db) -> GainRecord | None:
    """What the run gains over the order last scored for its instance; null if there is none."""
    return gains.get_gain(db, history.get_run(db, run_id, with_sequence=False))


@router.get("/{run_id}/outline", dependencies=[HEAVY])
def get_outline(run_id: int, db: Db) -> OutlineRecord | None:
    """When the plan ends and which orders are late; null unless there is a plan on a calendar."""
    return orders.get_outline(db, history.get_run(db, run_id))


@router.get("/{run_id}/plan", dependencies=[HEAVY])
def get_plan(run_id: int, db: Db) -> list[PlannedJobRecord]:
    """Each job's times and what it waited for, in running order, line after line."""
    return orders.get_plan(db, history.get_run(db, run_id))


@router.get("/{run_id}/verify", dependencies=[HEAVY])
def verify_run(run_id: int, db: Db) -> VerdictRecord:
    """Check the instance against its hash, score the plan again, and check bound and events."""
    return verifying.verify_run(db, run_id)


@router.get("/{run_id}/export", dependencies=[HEAVY], **download_of(MEDIA_TYPES.values()))
def export_run(
    run_id: int,
    db: Db,
    file_format: Annotated[
        Literal["csv", "xlsx", "json", "svg", "png"], Query(alias="format")
    ] = "csv",
    point: Annotated[int | None, Query(description="Of a frontier: this point's plan.")] = None,
) -> Response:
    """The plan as a table or a Gantt chart, or a frontier as a table or a plot."""
    file = exporting.export_run(db, run_id, file_format, point=point)
    headers = attachment(file.file_name, file.title)
    return Response(file.data, media_type=file.media_type, headers=headers)
