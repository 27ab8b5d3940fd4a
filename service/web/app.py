"""The application that the web process serves."""

from fastapi import FastAPI

from service.api.app import create_api
from service.runtime.settings import Settings
from service.store.database import Database
from service.web import assets
from service.web.pages import (
    adjusting,
    api_docs,
    benchmarks,
    comparison,
    errors,
    history,
    instance,
    login,
    new_run,
    plants,
    replanning,
    run,
)

_PARTS = (
    *(adjusting, api_docs, assets, benchmarks, comparison, history),
    *(instance, login, new_run, plants, replanning, run),
)


def create_app(settings: Settings, db: Database | None = None) -> FastAPI:
    """The API with the pages and their assets. It opens the database unless one is given."""
    app = create_api(settings, db)
    for part in _PARTS:
        app.include_router(part.router, include_in_schema=False)
    app.state.error_page = errors.error_page
    return app
