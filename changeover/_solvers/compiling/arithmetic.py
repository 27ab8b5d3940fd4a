"""Small operations on numbers, for the kernels' inner loops."""

import math

from changeover._solvers.compiling.decorators import inline_kernel


@inline_kernel
def fast_max(first: float, second: float) -> float:
    """Return the larger value in one instruction. `max` also handles NaN, and is much slower."""
    return first if first > second else second


@inline_kernel
def ordered(first: int, second: int) -> tuple[int, int]:
    """Return the lower and the higher. `min` and `max` take much longer to compile."""
    return (first, second) if first < second else (second, first)


@inline_kernel
def trailing_zeros(word: int) -> int:
    """Return the place of the lowest bit that is set."""
    return math.frexp(float(word & -word))[1] - 1
