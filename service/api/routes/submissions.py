"""The headers of a request that makes a run, and of its answer."""

from typing import Annotated

from fastapi import Header, Response

from changeover import InputError
from service.api.intake import Accepted
from service.api.routes.common import PREFIX
from service.records.runs import RunRecord

KeyHeader = Annotated[
    str | None, Header(description="The same request with the same key gives the same run.")
]


def key_of(in_body: str | None, in_header: str | None) -> str | None:
    if in_header is None:
        return in_body
    # Headers are read as Latin-1, and programs send UTF-8.
    key = in_header.encode("latin-1").decode(errors="backslashreplace")
    if in_body not in (None, key):
        raise InputError("idempotency_key: differs from the header", field="idempotency_key")
    return key


def answer(accepted: Accepted, response: Response) -> RunRecord:
    response.headers["Location"] = f"{PREFIX}/runs/{accepted.run['run_id']}"
    if not accepted.is_new:
        response.headers["Idempotent-Replayed"] = "true"
    for warning in accepted.warnings:
        add_warning(response, warning)
    return accepted.run


def add_warning(response: Response, warning: str) -> None:
    response.headers.append("Changeover-Warning", warning.encode("unicode_escape").decode())
