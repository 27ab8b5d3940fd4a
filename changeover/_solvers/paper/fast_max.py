"""The maximum of two times, for the kernels' inner loops."""

from changeover._solvers.jit import inline_kernel


@inline_kernel
def fast_max(first: float, second: float) -> float:
    """One instruction. `max` also provides for NaN, which makes a running maximum much slower."""
    return first if first > second else second
