"""What the service offers and how it stands, for people, probes and Prometheus."""

from typing import Literal

import anyio
from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST
from typing_extensions import TypedDict

from changeover._solvers import METHODS
from service.api.context import AppBroker, Db
from service.api.routes.common import ERRORS, TOKEN, operation_id, topic
from service.queue import worker_status
from service.records.fields import copy_fields
from service.records.service import StatusRecord
from service.runtime.errors import UnavailableError
from service.store.database import now

router = topic("Service")
probes = APIRouter(tags=["Service"], responses=ERRORS, generate_unique_id_function=operation_id)

_READY_SECONDS = 3


class MethodRecord(TypedDict):
    name: str
    summary: str
    default_time_limit: float
    max_jobs: int
    takes_start: bool
    takes_iterations: bool


class Health(TypedDict):
    status: Literal["ok"]


@router.get("/methods")
def list_methods() -> list[MethodRecord]:
    return [copy_fields(MethodRecord, method) for method in METHODS.values()]


@router.get("/status")
def get_status(db: Db, broker: AppBroker) -> StatusRecord:
    """The workers, the depth of the queue and the oldest waiting run."""
    return worker_status.get_status(db, broker)


@probes.get("/healthz")
async def get_health() -> Health:
    """Whether this process answers."""
    return Health(status="ok")


@probes.get("/readyz")
async def get_readiness(db: Db) -> Health:
    """Whether runs can be accepted: 503 while the database is down or silent.

    That needs neither a broker nor a worker.
    """

    def ask() -> None:
        with db.reading() as session:
            now(session)

    with anyio.move_on_after(_READY_SECONDS):
        # The usual threads may all be waiting for the same database.
        await anyio.to_thread.run_sync(
            ask, abandon_on_cancel=True, limiter=anyio.CapacityLimiter(1)
        )
        return Health(status="ok")
    raise UnavailableError(f"The database at {db.location} gave no answer in {_READY_SECONDS} s")


@probes.get(
    "/metrics",
    dependencies=[TOKEN],
    response_class=Response,
    responses={200: {"content": {"text/plain": {}}}},
)
def get_metrics(request: Request) -> Response:
    """The metrics of the requests and of the service, in the text format of Prometheus."""
    return Response(request.app.state.metrics.render(), media_type=CONTENT_TYPE_LATEST)
