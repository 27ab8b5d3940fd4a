"""For each job, the few others that are worth trying right after it."""

import math

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

Successors = NDArray[np.int32]

_PAIRS_PER_STEP = 2_000_000


def likely_successors(problem: Problem, guide: Order, count: int, reach: int) -> Work[Successors]:
    """Return each job's best `count` successors among the jobs within `reach` in the guide.

    Row j is padded with j itself if there are too few. The extra last row is for the first
    position.
    """
    jobs = len(guide)
    successors = np.zeros((jobs + 1, min(count, jobs)), dtype=np.int32)
    # With a running maximum, a short job that the guide delays for its due date counts as being as
    # long as the jobs around it.
    size = np.maximum.accumulate(problem.processing[guide])
    scores, span = np.empty(successors.shape[1]), min(jobs, 2 * reach)
    rows = max(1, _PAIRS_PER_STEP // span)
    for first in range(-1, jobs, rows):
        stop = min(jobs, first + rows)
        _rank_successors(problem, guide, size, first, stop, reach, scores, successors)
        yield (stop - first) * (1000 + 3 * span)
    return successors


@kernel
def _rank_successors(
    problem: Problem,
    guide: Order,
    size: Times,
    first: int,
    stop: int,
    reach: int,
    scores: Times,
    successors: Successors,
) -> None:
    jobs = len(guide)
    for rank in range(first, stop):
        setups = problem.initial_setup if rank < 0 else problem.setup[guide[rank]]
        row = successors[jobs if rank < 0 else guide[rank]]
        for slot in range(len(scores)):
            scores[slot], row[slot] = math.inf, guide[max(rank, 0)]
        for other in range(max(0, rank - reach), min(jobs, rank + reach + 1)):
            # To become adjacent, both jobs leave shortest-first order, at about this cost.
            detour = (size[other] - size[max(rank, 0)]) * (other - rank) / 4
            score = (jobs - rank) * setups[guide[other]] + detour
            slot = len(scores) - 1
            if other == rank or score >= scores[slot]:
                continue
            while slot > 0 and scores[slot - 1] > score:
                scores[slot], row[slot] = scores[slot - 1], row[slot - 1]
                slot -= 1
            scores[slot], row[slot] = score, guide[other]
