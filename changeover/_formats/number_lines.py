"""Reads numbers that are separated by white space, as in the research file formats."""

import re

import numpy as np

from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.limits import MAX_VALUE

_NOT_A_NUMBER = re.compile(
    r"(?<!\S)(?![-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?(?!\S))\S+"
)


def numbers_in(text: str, section: str, count: int | None = None) -> Times:
    """Parse the numbers of a section. With `count`, there must be exactly that many."""
    if not_a_number := _NOT_A_NUMBER.search(text):
        raise InputError(f"{section}: {shown(not_a_number[0])} is not a number")
    numbers = np.fromstring(text, sep=" ") if text.strip() else np.empty(0)
    if count is not None and len(numbers) != count:
        raise InputError(f"{section}: has {len(numbers):,} numbers, but {count:,} are needed")
    if (np.abs(numbers) > MAX_VALUE).any():
        raise InputError(f"{section}: holds a number that is too large")
    return numbers
