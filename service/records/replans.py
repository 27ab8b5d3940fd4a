"""A request for a replan, as a flag, a route or a form gives it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from changeover._formats import Source, TypedOptions
from changeover._replanning import TypedOrder
from service.records.requests import RunRequest

# The files that a replan takes one of.
REPLAN_FILES = ("orders", "setups", "rates")


@dataclass(frozen=True)
class ReplanRequest:
    """What a user asks of a replan.

    Attributes:
        typed: The news, the options for reading, `first`, `last` and `plant`, as they were typed.
        solving: The goal if there is a new one, the options of the search and the queue, the name.
        files: By their names in `REPLAN_FILES`.
        reader: It says how messages name the options.
    """

    run_id: int
    typed: Mapping[str, Any]
    solving: RunRequest = field(default_factory=RunRequest)
    files: Mapping[str, Source | None] = field(default_factory=dict)
    add: Sequence[Source] = ()
    typed_orders: Sequence[TypedOrder] = ()
    reader: type[TypedOptions] = TypedOptions
