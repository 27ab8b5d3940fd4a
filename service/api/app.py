"""The application: the API and the pages, behind the checks that they share."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from fastapi import FastAPI

from changeover import __version__
from service import web
from service.api import problems
from service.api.access import Gate
from service.api.bodies import BodyLimit
from service.api.envelope import Envelope
from service.broker import Broker
from service.settings import Settings
from service.store.database import Database

# The largest instance takes some gigabytes while it is read.
_HEAVY_REQUESTS_AT_ONCE = 2


def create_app(settings: Settings, db: Database | None = None) -> FastAPI:
    """It opens the database unless one is given, and closes it when it stops."""
    app = FastAPI(
        title="Changeover",
        version=__version__,
        openapi_url="/api/v1/openapi.json",
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
    )
    app.state.settings = settings
    app.state.db = db or Database(settings)
    app.state.broker = Broker(settings)
    app.state.heavy_turns = anyio.Semaphore(_HEAVY_REQUESTS_AT_ONCE)
    problems.install(app)

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        return {"status": "ok"}

    web.install(app)
    # A request meets these from the last to the first.
    app.add_middleware(BodyLimit, settings.max_upload_bytes)
    app.add_middleware(Gate)
    app.add_middleware(Envelope)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    with app.state.db:
        yield
