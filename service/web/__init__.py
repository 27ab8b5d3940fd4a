"""The web pages: rendered on the server, from the same service functions as the API."""

from fastapi import FastAPI


def install(app: FastAPI) -> None:
    """Add the pages and their assets to the API's app."""
