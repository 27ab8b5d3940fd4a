"""The problem as the search sees it, and the arcs worth trying."""

import os
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._checks import Order, Times
from changeover._problem import Problem

CANDIDATES = int(os.environ.get("K", 12))


class Landscape(NamedTuple):
    """Index n stands for both ends of the sequence: its row holds the initial setups."""

    setup: Times
    processing: Times
    due: Times
    successors: NDArray[np.int32]
    latest_due: float
    alpha: float
    beta: float
    reversible: bool


def landscape_of(problem: Problem, guide: Order) -> Landscape:
    jobs = len(guide)
    setup = np.zeros((jobs + 1, jobs + 1), dtype=os.environ.get("DT", "f8"))
    setup[:jobs, :jobs] = problem.setup
    setup[jobs, :jobs] = problem.initial_setup
    rank = np.zeros(jobs + 1)
    rank[guide] = np.arange(1, jobs + 1)
    size = np.zeros(jobs + 1)
    size[guide] = np.maximum.accumulate(problem.processing[guide])
    size[jobs] = size[guide[0]]
    count = max(1, min(CANDIDATES, jobs - 1))
    successors = np.zeros((jobs + 1, count), dtype=np.int32)
    for job in range(jobs + 1):
        score = (jobs + 1 - (rank + rank[job]) / 2) * setup[job] + np.abs(
            size - size[job]
        ) * np.abs(rank - rank[job]) * float(os.environ.get("DISP", 0.25))
        if not size.any():
            score = setup[job].copy()
        score[job] = score[jobs] = np.inf
        successors[job] = np.argsort(score, kind="stable")[:count]
    return Landscape(
        setup,
        np.append(problem.processing, 0),
        np.append(problem.due, 0),
        successors,
        float(problem.due.max()) if problem.beta else 0.0,
        problem.alpha,
        problem.beta,
        bool((problem.setup == problem.setup.T).all()),
    )
