"""What a planner tells a replan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from changeover._formats.options import ReadOptions
from changeover._formats.reading import Source
from changeover._model.goal import Goal
from changeover._model.instance import Instance
from changeover._model.options import option, options_of
from changeover._model.provenance import UsedPlant

# How much may move, from the least to the most.
LEAST, FEW, ANY = MOVES = ("least", "few", "any")
# The options for reading that a replan takes. Its own start is `now`.
READING_NAMES = tuple(x for x in options_of(ReadOptions) if x not in ("start", "time_zone"))

_IDS: dict[str, Any] = {"typed_as": list[str], "metavar": "A,B"}


@dataclass(frozen=True, kw_only=True)
class NewsOptions:
    """What is typed. Each text of a list is one order's id, or several with commas between them."""

    now: str | None = option(
        "Now",
        "When the new plan starts: a date and time, or without a calendar a number.",
        "the present",
        metavar="WHEN",
    )
    done: Sequence[str] | None = option("Done", "Orders that are done.", **_IDS)
    drop: Sequence[str] | None = option("Drop", "Orders that are no longer wanted.", **_IDS)
    waiting: Sequence[str] | None = option("Not begun", "Orders that have not begun.", **_IDS)
    remaining: Sequence[str] | None = option(
        "Time left",
        "An order that is under way, with the time that it still needs; may be repeated.",
        typed_as=list[str],
        metavar="ORDER=TIME",
    )
    rush: Sequence[str] | None = option("Rush", "Orders that come before ordinary ones.", **_IDS)
    freeze_until: str | None = option(
        "Freeze until", "What would begin before this later time stays put too.", metavar="WHEN"
    )
    moves: str | None = option(
        "What may move",
        "Whether moved_jobs is the goal's first level, its second, or no part of it.",
        "as in the goal, or else few",
        choices=MOVES,
    )


@dataclass(frozen=True)
class TypedOrder:
    """An order from a form. It has a quantity, or else a time on its quickest line.

    `after` has the ids of its predecessors and `runs_on` its lines, with commas between them.
    """

    job: str
    product: str
    quantity: float | None = None
    time: float | None = None
    due: str | None = None
    is_rush: bool = False
    after: str | None = None
    runs_on: str | None = None


@dataclass(frozen=True, kw_only=True)
class News(NewsOptions):
    """All that is given. What is not, the replan inherits.

    Attributes:
        orders, add: The whole present list, and more orders beside it.
        reading: The given options for reading. Its class says how messages name any option.
        first, last: The jobs to pin, as they were typed or by line.
        plant: The saved plant from which `setups`, `rates` and `reading` were filled in.
    """

    orders: Source | Instance | None = None
    add: Sequence[Source | Instance] = ()
    typed_orders: Sequence[TypedOrder] = ()
    setups: Source | None = None
    rates: Source | None = None
    reading: ReadOptions = field(default_factory=ReadOptions)
    first: Sequence[str] | Mapping[str, Sequence[str]] | None = None
    last: Sequence[str] | Mapping[str, Sequence[str]] | None = None
    goal: Goal | None = None
    plant: UsedPlant | None = None
