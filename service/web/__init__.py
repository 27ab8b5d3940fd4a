"""The web pages: rendered on the server, from the same service functions as the API."""

from fastapi import FastAPI

from service.web import assets
from service.web.pages import (
    api_docs,
    benchmarks,
    comparison,
    errors,
    history,
    instance,
    login,
    new_run,
    run,
)

_PARTS = (api_docs, assets, benchmarks, comparison, history, instance, login, new_run, run)


def install(app: FastAPI) -> None:
    """Add the pages and their assets to the API's app."""
    for part in _PARTS:
        app.include_router(part.router, include_in_schema=False)
    app.state.error_page = errors.error_page
