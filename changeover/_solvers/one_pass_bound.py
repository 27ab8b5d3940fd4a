"""A lower bound that costs one pass over the setups, so that every run has a proven gap."""

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.problem import Problem
from changeover._solvers.work import Work, finish

_ROWS_AT_ONCE = 8


def simple_bound(problem: Problem) -> float:
    """Try each job in first place, and the others shortest first after their cheapest setups."""
    jobs = len(problem.processing)
    durations = problem.processing + finish(setup_extremes(problem))[0]
    order = np.argsort(durations)
    ascending, jobs_after = durations[order], np.arange(jobs - 1, -1, -1)
    # Summed apart and never subtracted, so that one huge time cannot swamp the small ones.
    shorter = np.append(0.0, np.cumsum(ascending * jobs_after)[:-1])
    longer = np.append(np.cumsum((ascending * (jobs_after + 1))[::-1])[::-1][1:], 0.0)
    first_end = (problem.initial_setup + problem.processing)[order]
    earliness = np.maximum(0.0, problem.due[order] - first_end)
    costs = problem.alpha * (jobs * first_end + shorter + longer) + problem.beta * earliness
    return float(costs.min())


def setup_extremes(problem: Problem) -> Work[tuple[Times, Times]]:
    """The shortest and the longest setup into each job from any other; 0 for a job on its own."""
    jobs = len(problem.processing)
    cheapest, dearest = np.full(jobs, np.inf if jobs > 1 else 0.0), np.zeros(jobs)
    for first in range(0, jobs, _ROWS_AT_ONCE):
        rows = problem.setup[first : first + _ROWS_AT_ONCE].copy()
        np.maximum(dearest, rows.max(axis=0), out=dearest)
        np.fill_diagonal(rows[:, first:], np.inf)
        np.minimum(cheapest, rows.min(axis=0), out=cheapest)
        yield 10_000 + rows.size
    return cheapest, dearest
