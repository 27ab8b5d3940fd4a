"""A lower bound that costs one pass over the setups, so that every run has a proven gap."""

import numpy as np

from changeover._model.checks import Times
from changeover._model.instance import Instance, data_of
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.term_bounds import shortest_into
from changeover._solvers.core.work import Work

_ROWS_AT_ONCE = 8


def simple_bound(instance: Instance, alpha: float, beta: float) -> float:
    """Return a lower bound on the objective.

    It tries each job in first place, followed by the others shortest first, each after its shortest
    setup.
    """
    jobs, families = len(instance), data_of(instance).row_of_job
    setups = shortest_into(instance.lines[0].setup, families)[families] if jobs > 1 else 0.0
    durations = instance.processing + setups
    order = np.argsort(durations)
    ascending, jobs_after = durations[order], np.arange(jobs - 1, -1, -1)
    # The two sums are kept apart and never subtracted, so that the rounding error of one huge time
    # cannot swamp the small ones.
    shorter = np.append(0.0, np.cumsum(ascending * jobs_after)[:-1])
    longer = np.append(np.cumsum((ascending * (jobs_after + 1))[::-1])[::-1][1:], 0.0)
    first_end = (instance.initial_setup + instance.processing)[order]
    earliness = np.maximum(0.0, np.nan_to_num(instance.due)[order] - first_end)
    costs = alpha * (jobs * first_end + shorter + longer) + beta * earliness
    return float(costs.min())


def setup_extremes(problem: Problem) -> Work[tuple[Times, Times]]:
    """Return the shortest and the longest setup into each job from any other job.

    Both are 0 if there is only one job.
    """
    jobs = len(problem.processing)
    shortest, longest = np.full(jobs, np.inf if jobs > 1 else 0.0), np.zeros(jobs)
    for first in range(0, jobs, _ROWS_AT_ONCE):
        rows = problem.setup[first : first + _ROWS_AT_ONCE].copy()
        np.maximum(longest, rows.max(axis=0), out=longest)
        np.fill_diagonal(rows[:, first:], np.inf)
        np.minimum(shortest, rows.min(axis=0), out=shortest)
        yield 10_000 + rows.size
    return shortest, longest
