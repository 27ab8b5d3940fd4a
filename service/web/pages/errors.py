"""What a person sees of an error. It needs neither the database nor a login."""

from http import HTTPStatus

from fastapi import Request, Response

from service.api.refusals import Refusal
from service.web.rendering import page

_TITLES = {
    401: "Sign in first",
    403: "That is not allowed",
    404: "Nothing is here",
    409: "That cannot be done now",
    413: "That is too large",
    422: "That request cannot be used",
    429: "The queue is full",
    500: "Something went wrong",
    503: "The service is unavailable",
}


def error_page(request: Request, refusal: Refusal) -> Response:
    phrase = HTTPStatus(refusal.status).phrase
    message = refusal.message
    if message == phrase:
        message = "Check the address, or go on from the history."
    elif refusal.status == HTTPStatus.NOT_FOUND:
        reason = message.removeprefix(f"{refusal.field}: ").removeprefix("benchmark: ")
        message = f"{reason[:1].upper()}{reason[1:]}."
    title = _TITLES.get(refusal.status, phrase)
    context = {"title": title, "message": message, "status": refusal.status}
    return page(request, "error.html", refusal.status, **context)
