"""Random numbers whose whole state is one array element, so that each search has its own."""

import numpy as np
from numpy.typing import NDArray

from changeover._solvers.compiling.decorators import as_int64, inline_kernel

RandomState = NDArray[np.uint64]


@inline_kernel
def random_below(state: RandomState, count: int) -> int:
    """Return an integer from 0 to `count - 1`, from the high half of Knuth's MMIX generator."""
    state[0] = state[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return as_int64(state[0] >> np.uint64(33)) * count >> 31


@inline_kernel
def random_fraction(state: RandomState) -> float:
    """Return a number strictly between 0 and 1."""
    return (random_below(state, 1 << 30) + 0.5) / (1 << 30)
