"""The maximum of two times, for the kernels' inner loops."""

from changeover._solvers.jit import inline_kernel


@inline_kernel
def fast_max(first: float, second: float) -> float:
    """Return the larger value in one instruction. `max` also handles NaN, and is much slower."""
    return first if first > second else second
