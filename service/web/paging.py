"""Long lists, a page at a time. Nothing is counted: one row too many says that there are more."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Generic, TypeVar

from fastapi import Query

ROWS = 50

PageNumber = Annotated[int, Query(alias="page", ge=1, le=1_000_000)]

_Row = TypeVar("_Row")


@dataclass(frozen=True)
class Page(Generic[_Row]):
    rows: list[_Row]
    number: int
    has_more: bool


def page_of(fetch: Callable[..., list[_Row]], number: int, size: int = ROWS) -> Page[_Row]:
    rows = fetch(limit=size + 1, offset=(number - 1) * size)
    return Page(rows[:size], number, len(rows) > size)
