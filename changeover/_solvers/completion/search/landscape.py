"""The problem data in the form that the local search needs."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.completion.search.successors import Successors, likely_successors
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

_CANDIDATES = 10
_ROWS_PER_STEP = 200
# Reversing a block is tried if the setups to the likely successors differ by less than this share
# between the two directions.
_NEARLY_SYMMETRIC = 0.2


class Landscape(NamedTuple):
    """The problem with a dummy job n at both ends. Row n of `setup` holds the initial setups."""

    setup: Times
    processing: Times
    due: Times
    successors: Successors
    latest_due: float
    alpha: float
    beta: float
    reversible: bool


def landscape_of(problem: Problem, guide: Order) -> Work[Landscape]:
    jobs = len(guide)
    setup = np.zeros((jobs + 1, jobs + 1))
    setup[jobs, :jobs] = problem.initial_setup
    for first in range(0, jobs, _ROWS_PER_STEP):
        rows = problem.setup[first : first + _ROWS_PER_STEP]
        setup[first : first + len(rows), :jobs] = rows
        yield 2 * rows.size
    successors = yield from likely_successors(problem, guide, _CANDIDATES, reach=jobs)
    sources = np.arange(jobs)[:, None]
    there, back = setup[sources, successors[:jobs]], setup[successors[:jobs], sources]
    return Landscape(
        setup,
        np.append(problem.processing, 0.0),
        np.append(problem.due, 0.0),
        successors,
        latest_due=float(problem.due.max()) if problem.beta > 0 else 0.0,
        alpha=problem.alpha,
        beta=problem.beta,
        reversible=bool(np.abs(there - back).sum() < _NEARLY_SYMMETRIC * (there + back).sum()),
    )
