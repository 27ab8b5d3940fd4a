"""A table that is decoded while it is read, so that a large one is never in memory twice."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class LazyRows:
    """Rows whose count is known in advance. They can be iterated only once."""

    count: int
    rows: Iterator[Any]

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Any]:
        return self.rows
