"""How far sums of times can be off in floating point.

The error of a sum is a share of that sum. The error of a difference, such as a due date less the
clock, is a share of the two numbers, however small the difference is.
"""

import sys

import numpy as np

from changeover._model.checks import Times

# A job is late only by more than this share of its end, as sums of decimals are off a little.
LATE_ABOVE = 1e-12
# Veltkamp's factor for keeping the first 33 of a number's 53 bits.
NOISE_FACTOR = 2.0**20 + 1


def without_noise(time: float) -> float:
    """Round a time to ten digits, so that ties between lines are the same in every unit."""
    scaled = time * NOISE_FACTOR
    return scaled - (scaled - time)


def relative_error(jobs: int) -> float:
    """The share by which a sum can be off: n × epsilon for n terms, and some headroom."""
    return 4 * (jobs + 4) * sys.float_info.epsilon


def tidy(times: Times, scale: Times | float | None = None) -> Times:
    """Round to six decimals where that takes away only the rounding of numbers of this `scale`."""
    size = np.abs(times if scale is None else scale)
    with np.errstate(invalid="ignore", over="ignore"):
        rounded = np.round(times, 6)
        is_noise = abs(rounded - times) <= 64 * sys.float_info.epsilon * size
    return np.where(is_noise, rounded, times)
