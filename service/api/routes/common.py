"""What the routes share."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response
from fastapi.routing import APIRoute
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict, Field, create_model

from changeover._formats import ReadOptions
from changeover._model import Option, options_of, values_of
from service.api.refusals import ErrorResponse

PREFIX = "/api/v1"

ERRORS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": ErrorResponse, "description": "Refused, and nothing was stored."},
    "5XX": {"model": ErrorResponse, "description": "The server failed. A 503 may be retried."},
}
# Only for the OpenAPI document: `access.AccessMiddleware` has checked the token by now.
TOKEN = Depends(HTTPBearer(auto_error=False, scheme_name="token"))

_LONGEST_PAGE = 500

Item = TypeVar("Item")
Model = TypeVar("Model", bound=BaseModel)


class Body(BaseModel):
    """A request's JSON body. A misspelt key is refused, and so is "1" or true for a number."""

    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


def with_options(holder: type, *only: str) -> Callable[[type[Model]], type[Model]]:
    """Give a request's model a field for each option of a dataclass, or for `only` some."""

    def field(option: Option) -> Any:
        limits: dict[str, Any] = {name: getattr(option, name) for name in ("ge", "gt", "le", "lt")}
        kind, default = option.typed_as or option.type, option.default
        if option.is_repeatable and default is None:
            kind = list[str] | str | None
        elif option.is_repeatable:
            default = []
        return kind, Field(default, description=option.description, **limits)

    def add(model: type[Model]) -> type[Model]:
        options = options_of(holder)
        fields = {name: field(options[name]) for name in only or options}
        return create_model(model.__name__, __base__=model, __doc__=model.__doc__, **fields)

    return add


class Paging(BaseModel):
    model_config = ConfigDict(extra="forbid")

    limit: int = Field(20, ge=1, le=_LONGEST_PAGE)
    offset: int = Field(0, ge=0, le=10**15)

    def page(self, found: list[Item], request: Request, response: Response) -> list[Item]:
        """Cut `found`, fetched with one more than the limit, to a page, and link to any next."""
        if len(found) > self.limit:
            following = request.url.include_query_params(offset=self.offset + self.limit)
            response.headers["Link"] = f'<{following.path}?{following.query}>; rel="next"'
        return found[: self.limit]


def topic(name: str, path: str = "") -> APIRouter:
    return APIRouter(
        prefix=PREFIX + path,
        tags=[name],
        responses=ERRORS,
        dependencies=[TOKEN],
        generate_unique_id_function=operation_id,
    )


def operation_id(route: APIRoute) -> str:
    return route.name


def download_of(media_types: Iterable[str]) -> dict[str, Any]:
    """The arguments that declare a route to answer with a file."""
    content: dict[str, Any] = {each.partition(";")[0]: {} for each in media_types}
    responses = {200: {"description": "The file.", "content": content}}
    return {"response_class": Response, "responses": responses}


def attachment(file_name: str, title: str | None = None) -> dict[str, str]:
    """The header that names a download. Only `title`, which browsers prefer, may be users' text."""
    encoded = f"; filename*=UTF-8''{quote(title, safe='')}" if title and title != file_name else ""
    return {"Content-Disposition": f'attachment; filename="{file_name}"{encoded}'}


def typed_options(form: BaseModel, holder: type = ReadOptions) -> dict[str, Any]:
    """The options that a dataclass declares, with a list for each that may be repeated."""
    typed = values_of(dict(form), holder)
    for name, value in typed.items():
        if options_of(holder)[name].is_repeatable:
            texts = [value] if isinstance(value, str) else value or ()
            typed[name] = [text for text in texts if text]
    return typed
