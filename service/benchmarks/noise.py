"""Tells a real regression from the noise between two runs of the same code."""

import math
from collections.abc import Sequence
from statistics import fmean, stdev

# Student's t at 99.5%, one-sided, by degrees of freedom. Between entries, the larger t is used.
_CRITICAL_T = {
    **{1: 63.66, 2: 9.925, 3: 5.841, 4: 4.604, 5: 4.032, 6: 3.707, 7: 3.499},
    **{9: 3.250, 11: 3.106, 15: 2.947, 20: 2.845, 30: 2.750, 60: 2.660},
}
# Noise goes both ways, so a loss this many times the largest gain is not noise.
_LOSS_TO_GAIN_RATIO = 5


def is_worse(changes: Sequence[float], tolerance: float, glaring: float) -> bool:
    """Return whether paired changes, where positive means worse, are more than noise.

    They are if their mean is above `tolerance` and passes a paired t-test, or if one change exceeds
    `glaring` and dwarfs the largest gain. The test alone would miss that, because a single large
    change raises the standard error as much as the mean.
    """
    if not changes:
        return False
    if max(changes) > max(glaring, -_LOSS_TO_GAIN_RATIO * min(changes)):
        return True
    if len(changes) < 2 or fmean(changes) <= tolerance:
        return False
    critical = _CRITICAL_T[max(freedom for freedom in _CRITICAL_T if freedom < len(changes))]
    return fmean(changes) > critical * stdev(changes) / math.sqrt(len(changes))
