"""How far sums of times can be off in floating point.

The error of a sum is a share of that sum. The error of a difference, such as a due date less the
clock, is a share of the two numbers, however small the difference is.
"""

import sys

# A job is late only by more than this share of its end, as sums of decimals are off a little.
LATE_ABOVE = 1e-12


def relative_error(jobs: int) -> float:
    """The share by which a sum can be off: n × epsilon for n terms, and some headroom."""
    return 4 * (jobs + 4) * sys.float_info.epsilon
