"""Turns every exception into an error response of the same shape."""

import dataclasses
import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from typing_extensions import TypedDict

from changeover import InputError
from service.runtime.errors import (
    ConflictError,
    NotFoundError,
    QueueFullError,
    ServiceError,
    UnavailableError,
    UnfinishedError,
)
from service.runtime.text import printable

log = logging.getLogger(__name__)

CODES = {
    400: "bad_request",
    401: "unauthorized",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    409: "conflict",
    410: "erased",
    413: "too_large",
    415: "unsupported_media_type",
    422: "invalid",
    429: "queue_full",
    500: "internal",
    503: "unavailable",
}
_FOR_PROGRAMS = re.compile(r"/(api(/.*)?|healthz|readyz|metrics)", re.DOTALL)
_LONGEST_FIELD = 200


class ErrorRecord(TypedDict):
    """An error. `code` goes with the status. `field` is any key, parameter or option at fault."""

    code: str
    message: str
    field: str | None


class ErrorResponse(TypedDict):
    error: ErrorRecord


@dataclass(frozen=True)
class Refusal:
    """The status, message, field and headers of an error response."""

    status: int
    message: str
    field: str | None = None
    headers: Mapping[str, str] = dataclasses.field(default_factory=dict)


def refusal_of(error: Exception) -> Refusal:
    """Return what the caller may be told about the error. Internal details go to the log."""
    match error:
        case NotFoundError():
            return Refusal(404, str(error), error.field)
        case ConflictError():
            return Refusal(409, str(error), error.field)
        case InputError():
            return Refusal(422, str(error), error.field)
        case RequestValidationError():
            return _first_fault(error)
        case HTTPException():
            return Refusal(error.status_code, str(error.detail), headers=error.headers or {})
        case QueueFullError():
            return Refusal(429, str(error), headers={"Retry-After": "30"})
        case UnfinishedError():
            return Refusal(503, str(error), headers={"Retry-After": "30"})
        case UnavailableError():
            log.warning("%s", error)
            message = "The server cannot reach its database. Try again in a moment."
            return Refusal(503, message, headers={"Retry-After": "2"})
    log.error("A request failed.", exc_info=error)
    return Refusal(500, "The server failed at this request. Its log has the cause.")


def is_for_programs(request: Request) -> bool:
    return _FOR_PROGRAMS.fullmatch(request.scope["path"]) is not None


def error_response(request: Request, error: Exception) -> Response:
    """Return a JSON error to programs, and the error page, if there is one, to browsers."""
    refusal = refusal_of(error)
    error_page = getattr(request.app.state, "error_page", None)
    response: Response
    if error_page is None or is_for_programs(request):
        record = ErrorRecord(
            code=CODES.get(refusal.status, "error"),
            message=printable(refusal.message),
            field=refusal.field and printable(refusal.field),
        )
        response = JSONResponse(ErrorResponse(error=record), refusal.status)
    else:
        response = error_page(request, refusal)
    response.headers.update(refusal.headers)
    return response


def install(app: FastAPI) -> None:
    for kind in (InputError, ServiceError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, error_response)


def _is_type_name(step: object) -> bool:
    return str(step).startswith(("list[", "dict["))


def _depth_of_choice(fault: Mapping[str, Any]) -> int:
    return len(fault["loc"]) if any(map(_is_type_name, fault["loc"])) else 0


def _first_fault(error: RequestValidationError) -> Refusal:
    first = error.errors()[0]["loc"][:2]
    # A field that takes several types has a fault for each, and the deepest is the telling one.
    fault = max((x for x in error.errors() if x["loc"][:2] == first), key=_depth_of_choice)
    if fault["type"] == "json_invalid":
        return Refusal(422, f"body: is not valid JSON, at character {fault['loc'][-1]}", "body")
    source, *path = (step for step in fault["loc"] if not _is_type_name(step))
    place = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
    place = place.removeprefix(".")[:_LONGEST_FIELD] or source
    if fault["type"] == "missing":
        reason = "is missing"
    elif fault["type"] == "extra_forbidden":
        reason = "is not one of the fields that this takes"
    elif "UploadFile" in fault["msg"]:
        reason = "should be a file, and not text"
    elif not path:
        reason = "should be a JSON object, sent as application/json"
    else:
        reason = re.sub("^(Input|String|List) ", "", fault["msg"])
    return Refusal(422, f"{place}: {reason}", place)
