"""Making a plan from two, and telling how far two plans are apart."""

import numpy as np

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB, joined, split
from changeover._solvers.general.kernels.shop import Shop


def crossover(shop: Shop, first: Order, second: Order, random: np.random.Generator) -> Order:
    """Keep a stretch of each of `first`'s lines in its place. The rest run as in `second`."""
    low, high = sorted(random.random(2).tolist())
    by_line = len(shop.lines) > 1 and random.random() < 0.5
    is_kept, stretches = np.zeros(len(shop.jobs), dtype=bool), []
    for jobs, (_, fixed_first, fixed_last) in zip(split(first), shop.lines.tolist(), strict=True):
        if by_line:
            low, high = 0.0, float(random.integers(2))
        free = len(jobs) - fixed_first - fixed_last
        start, stop = fixed_first + round(low * free), fixed_first + round(high * free)
        is_kept[jobs[start:stop]] = True
        stretches.append((start, jobs[start:stop], fixed_last))
    lines = []
    for jobs, (start, stretch, fixed_last) in zip(split(second), stretches, strict=True):
        rest = jobs[~is_kept[jobs]]
        start = min(start, len(rest) - fixed_last)
        lines.append(np.concatenate([rest[:start], stretch, rest[start:]]))
    return joined(lines)


def successors_in(plan: Order, jobs: int) -> Order:
    """The job after each job. Two plans are as far apart as these differ."""
    successors = np.empty(jobs + 1, dtype=np.int64)
    successors[plan] = np.append(plan[1:], NO_JOB)
    return successors[:jobs]
