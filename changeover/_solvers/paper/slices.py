"""Kernels do a limited slice of work in each call, so that the caller can check the time."""

# A step looks at one job. This many take about 10 ms, even if each misses the processor's cache.
_STEPS_PER_SLICE = 500_000


def passes_per_slice(jobs: int) -> int:
    """Return how many times a kernel may go over a whole sequence before it returns."""
    return max(1, _STEPS_PER_SLICE // jobs)
