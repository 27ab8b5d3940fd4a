"""The maximum of two times, for the kernels' inner loops."""

from changeover._solvers.jit import inline_kernel


@inline_kernel
def fast_max(first: float, second: float) -> float:
    """Return the larger value in one instruction. `max` also handles NaN, and is much slower."""
    return first if first > second else second


@inline_kernel
def ordered(first: int, second: int) -> tuple[int, int]:
    """Return the lower and the higher. `min` and `max` take much longer to compile."""
    return (first, second) if first < second else (second, first)
