"""Periods of time, as rows of [from, to]."""

import math
from typing import Any

import numpy as np

from changeover._model import checks
from changeover._model.checks import Times
from changeover._model.errors import InputError


def checked_periods(periods: Any, field: str) -> Times:
    checks.length(periods, field)
    rows = []
    for index, period in enumerate(periods):
        start, end = checks.times(period, f"{field}[{index}]", ("from", "to"))
        if end < start:
            reason = f"ends at {end:g}, before it begins at {start:g}"
            raise InputError(f"{field}[{index}]: {reason}", field=field)
        rows.append((start, end))
    return checks.read_only(merged(np.array(rows).reshape(-1, 2)))


def merged(periods: Times) -> Times:
    """Sort periods, join those that touch, and drop the empty ones."""
    periods = periods[periods[:, 0] < periods[:, 1]]
    starts, ends = periods[np.argsort(periods[:, 0])].T
    ends = np.maximum.accumulate(ends)
    is_first = np.append(True, starts[1:] > ends[:-1])[: len(starts)]
    return np.column_stack([starts[is_first], ends[np.roll(is_first, -1)]])


def without(periods: Times, others: Times) -> Times:
    """What is left of `periods` outside of the `others`."""
    return gaps(merged(np.concatenate([gaps(merged(periods), math.inf), others])), math.inf)


def gaps(periods: Times, end: float) -> Times:
    """The time from 0 to `end` that lies between periods which are in order and apart."""
    between = np.concatenate([[0], periods.ravel(), [end]]).reshape(-1, 2)
    return np.asarray(between[between[:, 0] < between[:, 1]])
