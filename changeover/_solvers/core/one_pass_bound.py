"""A lower bound that costs one pass over the setups, so that every run has a proven gap."""

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work, run_to_end

_ROWS_AT_ONCE = 8


def simple_bound(problem: Problem) -> float:
    """Return a lower bound on the objective.

    It tries each job in first place, followed by the others shortest first, each after its shortest
    setup.
    """
    jobs = len(problem.processing)
    durations = problem.processing + run_to_end(setup_extremes(problem))[0]
    order = np.argsort(durations)
    ascending, jobs_after = durations[order], np.arange(jobs - 1, -1, -1)
    # The two sums are kept apart and never subtracted, so that the rounding error of one huge time
    # cannot swamp the small ones.
    shorter = np.append(0.0, np.cumsum(ascending * jobs_after)[:-1])
    longer = np.append(np.cumsum((ascending * (jobs_after + 1))[::-1])[::-1][1:], 0.0)
    first_end = (problem.initial_setup + problem.processing)[order]
    earliness = np.maximum(0.0, problem.due[order] - first_end)
    costs = problem.alpha * (jobs * first_end + shorter + longer) + problem.beta * earliness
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
