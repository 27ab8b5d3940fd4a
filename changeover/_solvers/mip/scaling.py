"""Restate a problem in numbers of moderate size, since HiGHS's tolerances are absolute.

Every step keeps the cost of an optimal schedule, so a bound for the result is a real bound.
"""

import math
from dataclasses import dataclass

import numpy as np

from changeover._solvers.core.problem import Problem
from changeover._solvers.core.task import Task

# The sizes that the horizon and the objective are brought to, within a factor of two.
_HORIZON = 2**10
_MAGNITUDE = 2**21


@dataclass(frozen=True)
class Scaled:
    """A rescaled problem, with the constants that convert its costs back to real units."""

    problem: Problem
    cost_unit: float
    fixed_cost: float
    # In real units, the size of the objective's terms. HiGHS's errors are in proportion to it.
    magnitude: float
    allows_idling: bool

    def real_cost(self, model_cost: float) -> float:
        return self.fixed_cost + self.cost_unit * model_cost


def scale_for_model(task: Task, *, allows_idling: bool) -> Scaled:
    """Rescale the task's problem for HiGHS.

    The task must have a schedule, since its cost shows which times cannot matter.
    """
    problem = _without_needless_size(task.problem, task.objective)
    processing, due, setup, initial_setup, alpha, beta = problem
    horizon = longest_makespan(problem)
    certain_earliness = 0.0
    if allows_idling:
        horizon += due.max()
    else:
        if alpha > 0:
            horizon = min(horizon, task.objective / alpha)
        # Distant due dates would dwarf the other times, so the earliness that no order avoids is
        # taken out as a constant.
        certain_earliness = max(0.0, due.max() - horizon)
        due = np.maximum(0.0, due - certain_earliness)
    magnitude = alpha * len(due) * horizon + beta * due.max()
    time_unit, cost_unit = _unit(horizon, _HORIZON), _unit(magnitude, _MAGNITUDE)
    weight_unit = cost_unit / time_unit
    scaled = Problem(
        processing / time_unit,
        due / time_unit,
        setup / time_unit,
        initial_setup / time_unit,
        alpha / weight_unit,
        beta / weight_unit if due.any() else 0.0,
    )
    return Scaled(scaled, cost_unit, beta * certain_earliness, magnitude, allows_idling)


def longest_makespan(problem: Problem) -> float:
    """Return an upper bound on the makespan of any schedule without idle time."""
    longest_setups = np.maximum(problem.setup.max(axis=0), problem.initial_setup)
    return float(problem.processing.sum() + longest_setups.sum())


def _without_needless_size(problem: Problem, known_cost: float) -> Problem:
    """Cap huge times, such as the setups that stand for "never"."""
    processing, due, setup, initial_setup, alpha, beta = problem
    # If alpha > 0, a schedule with one time this long costs more than the known one, capped or not.
    # If alpha is 0, only earliness counts, and no job is early after a time this long.
    cap = 2 * known_cost / alpha if alpha > 0 else due.max()
    return Problem(
        np.minimum(processing, cap),
        due if beta > 0 else np.zeros_like(due),
        np.minimum(setup, cap),
        np.minimum(initial_setup, cap),
        alpha,
        beta,
    )


def _unit(size: float, wanted: int) -> float:
    """Return a power of two near `size / wanted`. Dividing by it causes no rounding error."""
    return max(math.ldexp(1.0, math.frexp(size)[1]) / wanted, math.ulp(0.0))
