"""Which jobs stay in their places of the earlier plan. All others of that plan have moved.

The jobs that stay on a line are a longest run of them, gaps allowed, in their earlier order. That
is no sum over jobs, so a search marks them before each call of a kernel. During the call, a job
loses its mark when it is taken past a marked one, and gets it when it is put back between its
neighbours. The marks then count too many moved jobs at worst.
"""

import numpy as np

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.general.kernels.shop import Shop


def staying_jobs(shop: Shop, plan: Order) -> Order:
    """For each job, 1 if it stays and else 0."""
    stays, tails, parents = (np.zeros(len(shop.jobs), dtype=np.int64) for _ in range(3))
    if shop.counts_moves:
        _mark(shop, plan, stays, tails, parents)
    return stays


def moved_jobs_in(shop: Shop, plan: Order) -> int:
    return int(np.count_nonzero(shop.jobs["earlier_position"]) - staying_jobs(shop, plan).sum())


@kernel
def _mark(shop: Shop, plan: Order, stays: Order, tails: Order, parents: Order) -> None:
    """`tails` has, for each length, the job with the earliest place that ends such a run."""
    line = longest = 0
    for index in range(len(plan) + 1):
        job = plan[index] if index < len(plan) else NO_JOB
        if job == NO_JOB:
            job = tails[longest - 1] if longest else NO_JOB
            while job != NO_JOB:
                stays[job], job = 1, parents[job]
            line, longest = line + 1, 0
        elif shop.jobs[job].earlier_line == line:
            low, high = 0, longest
            while low < high:
                middle = (low + high) >> 1
                if shop.jobs[tails[middle]].earlier_position < shop.jobs[job].earlier_position:
                    low = middle + 1
                else:
                    high = middle
            parents[job] = tails[low - 1] if low else NO_JOB
            tails[low], longest = job, longest + (low == longest)
