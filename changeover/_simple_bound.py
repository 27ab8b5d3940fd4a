"""A lower bound that costs one pass over the setups, so that every run has a proven gap."""

import numpy as np

from changeover._problem import Problem


def simple_bound(problem: Problem) -> float:
    """Shortest processing time first with no setups, and the least early first job."""
    completion = np.cumsum(np.sort(problem.processing)).sum()
    first_earliness = (problem.due - problem.initial_setup - problem.processing).min()
    return float(problem.alpha * completion + problem.beta * max(0.0, first_earliness))
