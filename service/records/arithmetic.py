"""Errors, means and groups."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from statistics import fmean
from typing import TypeVar

# Objectives that differ by less than this share differ by rounding.
ROUNDING = 1e-9

_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)


def excess(value: float | None, reference: float | None) -> float | None:
    """(value - reference) / reference, the paper's error; None where that has no meaning."""
    if value is None or reference is None:
        return None
    if abs(value - reference) <= ROUNDING * reference:
        return 0.0
    return (value - reference) / reference if reference else None


def mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None


def grouped(items: Iterable[_Item], key: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    """The groups come in the order of their first items."""
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)
