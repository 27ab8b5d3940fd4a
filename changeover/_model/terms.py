"""Terms: the quantities that a schedule is measured by, and that a goal adds up.

A term's value for one schedule is called a figure. Each term is declared on `Schedule`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeVar

Figures = dict[str, float]
Unit = Literal["time", "count"]
_Figure = TypeVar("_Figure", int, float)


@dataclass(frozen=True)
class Term:
    """A term's label and unit, and what says how finely it varies and how rounding moves it.

    Attributes:
        is_weighted: It multiplies by the jobs' weights.
        is_sum: It only adds times up, where others take one time from another.
        unweighted: The term that it would be if every job's weight were 1.
        is_rare: It is 0 for most plans, so tables for people have it only where it matters.
    """

    label: str
    unit: Unit
    is_weighted: bool = False
    is_sum: bool = False
    unweighted: str | None = None
    is_rare: bool = False


# By name, in the order of declaration, which is also their order in tables and in a goal's text.
TERMS: dict[str, Term] = {}


def term(
    label: str, unit: Unit, **details: Any
) -> Callable[[Callable[[Any], _Figure]], "cached_property[_Figure]"]:
    """Make a method of `Schedule` a term of the same name, whose figure is worked out once."""

    def declare(measure: Callable[[Any], _Figure]) -> "cached_property[_Figure]":
        TERMS[measure.__name__] = Term(label, unit, **details)
        return cached_property(measure)

    return declare


def label_of(name: str) -> str:
    """How a term, or any other field of a record, is named for people."""
    return TERMS[name].label if name in TERMS else name.replace("_", " ").capitalize()


def figures_of(schedule: object) -> Figures:
    return {name: getattr(schedule, name) for name in TERMS}
