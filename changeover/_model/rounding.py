"""How far sums of times can be off in floating point.

The error of a sum is a share of that sum. The error of a difference, such as a due date less the
clock, is a share of the two numbers, however small the difference is.
"""

import sys

# A job is late only by more than this share of its end, as sums of decimals are off a little.
LATE_ABOVE = 1e-12


def relative_error(jobs: int) -> float:
    """A sum of n terms is off by at most n × epsilon of its size. The rest is headroom."""
    return 4 * (jobs + 4) * sys.float_info.epsilon
