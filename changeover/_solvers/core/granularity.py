"""The smallest amounts by which the costs of a problem's schedules can differ."""

import math
from fractions import Fraction

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.core.problem import Problem

# A grid is sought among times and weights of up to three decimals.
_STEPS_PER_UNIT = 1000


def cost_grid(problem: Problem) -> Fraction | None:
    """Return a step of which every schedule's cost is a whole multiple, if one can be found."""
    time_step = common_step(np.append(_durations(problem), problem.due))
    weight_step = common_step(np.array([problem.alpha, problem.beta]))
    return time_step * weight_step if time_step and weight_step else None


def finest_detail(problem: Problem) -> float:
    """Return the smallest difference between two times, multiplied by the least positive weight."""
    finest = min(least_difference(_durations(problem)), least_difference(problem.due))
    return finest * min(weight for weight in (problem.alpha, problem.beta) if weight > 0)


def least_difference(times: Times) -> float:
    """Return the smallest gap between two times. That between 0.1 + 0.2 and 0.3 does not count."""
    times = np.unique(times)
    gaps = np.diff(times)
    return float(
        gaps[gaps > 2 * np.spacing(np.maximum(times[1:], -times[:-1]))].min(initial=math.inf)
    )


def _durations(problem: Problem) -> Times:
    """Return the distinct processing and setup times, sorted."""
    times = [problem.processing, problem.initial_setup, problem.setup.ravel()]
    return np.unique(np.concatenate(times))


def common_step(values: Times) -> Fraction | None:
    """Return the largest step of which all the values are whole multiples, if there is one."""
    if abs(values).max() < 2**53 and (values == values.round()).all():
        return Fraction(int(np.gcd.reduce(values.astype(np.int64))))
    divisor = 0
    for value in map(float, values):
        whole, rest = divmod(value, 1)
        steps = int(whole) * _STEPS_PER_UNIT + round(rest * _STEPS_PER_UNIT)
        if abs(steps / _STEPS_PER_UNIT - value) > 2 * math.ulp(value):
            return None
        divisor = math.gcd(divisor, steps)
    return Fraction(divisor, _STEPS_PER_UNIT)
