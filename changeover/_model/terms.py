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
    label: str
    unit: Unit


# By name, in the order of declaration, which is also their order in tables and in a goal's text.
TERMS: dict[str, Term] = {}


def term(
    label: str, unit: Unit
) -> Callable[[Callable[[Any], _Figure]], "cached_property[_Figure]"]:
    """Make a method of `Schedule` a term of the same name, whose figure is worked out once."""

    def declare(measure: Callable[[Any], _Figure]) -> "cached_property[_Figure]":
        TERMS[measure.__name__] = Term(label, unit)
        return cached_property(measure)

    return declare


def label_of(name: str) -> str:
    """How a term, or any other field of a record, is named for people."""
    return TERMS[name].label if name in TERMS else name.replace("_", " ").capitalize()


def figures_of(schedule: object) -> Figures:
    return {name: getattr(schedule, name) for name in TERMS}
