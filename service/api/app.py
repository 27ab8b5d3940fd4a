"""The API's application, with the checks that the pages share."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from fastapi import FastAPI
from starlette.concurrency import run_in_threadpool
from starlette.middleware.gzip import GZipMiddleware

from changeover import __version__
from service.api import refusals
from service.api.access import AccessMiddleware
from service.api.bodies import BodyLimit
from service.api.metrics import Metrics
from service.api.responses import ResponseMiddleware
from service.api.routes import ROUTERS
from service.api.routes.common import PREFIX
from service.queue.broker import Broker
from service.queue.recovery import recover_runs
from service.runtime.errors import UnavailableError
from service.runtime.settings import Settings
from service.store.database import Database

log = logging.getLogger(__name__)

_DESCRIPTION = """\
Sequences jobs on one or several lines with sequence-dependent setup times. Unless a run names its
goal, it minimises α · total completion time + β · maximum earliness.

Store an instance, submit a run on it, and poll the run until its status is `succeeded`, `failed`
or `cancelled`. Times are ISO 8601, in UTC. Gaps are shares: 0.01 is 1%.
"""


def create_api(settings: Settings, db: Database | None = None) -> FastAPI:
    """Build the API. It opens the database unless one is given, and closes it when it stops."""
    app = FastAPI(
        title="Changeover",
        description=_DESCRIPTION,
        version=__version__,
        openapi_url=f"{PREFIX}/openapi.json",
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
    )
    app.state.settings = settings
    app.state.db = db or Database(settings)
    app.state.broker = Broker(app.state.db)
    app.state.metrics = Metrics(app.state.db, app.state.broker)
    refusals.install(app)
    for router in ROUTERS:
        app.include_router(router)
    # A request meets these from the last to the first.
    app.add_middleware(GZipMiddleware, minimum_size=4096, compresslevel=1)
    app.add_middleware(BodyLimit, settings.max_upload_bytes)
    app.add_middleware(AccessMiddleware)
    app.add_middleware(ResponseMiddleware, app.state.metrics)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    with app.state.db as db:
        async with anyio.create_task_group() as tasks:
            tasks.start_soon(_keep_recovering, db)
            yield
            tasks.cancel_scope.cancel()


async def _keep_recovering(db: Database) -> None:
    """Recover the runs whose process has died, so that even with no worker none shows running."""
    while True:
        try:
            await run_in_threadpool(recover_runs, db, "server")
        except UnavailableError:
            pass  # the requests report it
        except Exception:
            log.exception("Looking for abandoned runs failed.")
        await anyio.sleep(db.settings.sweep_seconds)
