"""Errors, means and groups."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from statistics import fmean
from typing import TypeVar

# A MIP proves its optimum only to this share, so objectives that are closer count as equal.
_SAME_OBJECTIVE = 1e-9

_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)


def tolerance(objective: float, rounding_error: float = 0.0) -> float:
    """How far another objective can be from this one and still count as equal.

    `rounding_error` is the goal's. It does not shrink with the objective, as that may be a small
    difference of large times.
    """
    return _SAME_OBJECTIVE * objective + rounding_error


def excess(
    value: float | None, reference: float | None, rounding_error: float = 0.0
) -> float | None:
    """The paper's error, (value - reference) / reference, or None where that has no meaning."""
    if value is None or reference is None:
        return None
    if abs(value - reference) <= tolerance(reference, rounding_error):
        return 0.0
    return (value - reference) / reference if reference else None


def disproves(objective: float, bound: float, rounding_error: float) -> bool:
    """Whether a schedule with this objective shows the lower bound to be false."""
    return bound > objective + tolerance(objective, rounding_error)


def mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None


def grouped(items: Iterable[_Item], key: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    """Group the items by their key. The groups come in the order of their first items."""
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)
