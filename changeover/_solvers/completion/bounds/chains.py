"""The path relaxation for total completion time alone, where jobs come in families.

Without due dates, each family runs shortest first, so its jobs form a chain. A job is then followed
only by the next in its chain or by another family, and a pass over all positions is cheap.
"""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import as_uint32, inner_kernel, kernel
from changeover._solvers.completion.bounds.graph import Indices, Mask
from changeover._solvers.completion.bounds.volume import (
    VALUE,
    Ascent,
    Volume,
    learn,
    next_path,
    try_prices,
)
from changeover._solvers.core.problem import Problem


class Chains(NamedTuple):
    """The jobs in the form that the bound takes: family by family, the shortest first in each."""

    first_job: Order  # by family, with one more entry for the end
    processing: Times
    within: Times  # by family: the setup between two of its jobs
    between: Times  # by two families, with an infinite diagonal and a last row for the start


class _Labels(NamedTuple):
    """The cheapest walks of one pass."""

    by_job: Times  # for two positions in turn
    leaving: Times  # by position and family: the cheapest walk that ends on one of its jobs
    last_job: Indices  # that job
    entering: Times  # by family: the cheapest walk into it from another, for one position
    is_chained: Mask  # by position and job: whether the walk came from the job before it


def chains_of(problem: Problem, groups: Order, left_out: Order) -> tuple[Chains, Order]:
    """Return the chains of the jobs that are not `left_out`, and those jobs in the chains' order.

    `groups` are those of twins. A setup may go by way of left-out jobs, if that is quicker.
    """
    jobs = np.lexsort((problem.due, problem.processing, groups))
    _, starts, sizes = np.unique(groups[jobs], return_index=True, return_counts=True)
    firsts, lasts = jobs[starts], jobs[starts + sizes - 1]
    setup = np.vstack([problem.setup[np.ix_(lasts, firsts)], problem.initial_setup[firsts]])
    for job in left_out.tolist():
        by_way_of = setup[:, [groups[job]]] + problem.processing[job] + setup[groups[job]]
        np.minimum(setup, by_way_of, out=setup)
    jobs = jobs[~np.isin(jobs, left_out)]
    families, starts = np.unique(groups[jobs], return_index=True)
    between = np.ascontiguousarray(setup[np.ix_(np.append(families, -1), families)])
    within = between.diagonal().copy()
    np.fill_diagonal(between[:-1], math.inf)
    return Chains(np.append(starts, len(jobs)), problem.processing[jobs], within, between), jobs


def effort_of_a_pass(jobs: int, families: int) -> int:
    return jobs * (40 + 3 * jobs + 10 * families + families**2) // 2


class ChainVolume(Volume):
    """Maximises the bound over the prices. Its `value` is 0 until a step finds a higher one."""

    def __init__(self, chains: Chains, prices: Times) -> None:
        super().__init__(prices)
        jobs, families = len(prices), len(chains.within)
        self._chains = chains
        self._labels = _Labels(
            np.empty((2, jobs + 1)),
            np.empty((jobs, families)),
            np.empty((jobs, families), dtype=np.int32),
            np.empty(families),
            np.empty((jobs, jobs), dtype=np.bool_),
        )

    def _effort_of_a_step(self) -> int:
        return effort_of_a_pass(len(self.prices), len(self._chains.within))

    def _take_steps(self, target: float, count: int) -> None:
        _ascend(self._chains, self._labels, self._ascent, target, count)


@kernel
def _ascend(chains: Chains, labels: _Labels, ascent: Ascent, target: float, steps: int) -> None:
    for _ in range(steps):
        if ascent.state[VALUE] >= target:
            return
        earned = try_prices(ascent, target)
        walk = ascent.paths[next_path(ascent)]
        learn(ascent, _cheapest_walk(chains, ascent.trial, labels, walk) + earned)


@inner_kernel
def _cheapest_walk(chains: Chains, prices: Times, labels: _Labels, walk: Indices) -> float:
    """Write the jobs of the cheapest walk to `walk`, and return its cost less the prices earned."""
    jobs, families, entering = len(prices), len(chains.within), labels.entering
    for position in range(jobs):
        weight = float(jobs - position)
        for family in range(families):
            entering[family] = math.inf if position else weight * chains.between[families, family]
        for source in range(families if position else 0):
            cost = labels.leaving[position - 1, source]
            for family in range(families):
                crossed = cost + weight * chains.between[source, family]
                entering[family] = crossed if crossed < entering[family] else entering[family]
        # The label of job j is at j + 1, so that the one before it always has a place.
        before, now = labels.by_job[1 - position % 2], labels.by_job[position % 2]
        is_chained = labels.is_chained[position]
        for family in range(families):
            first, stop = chains.first_job[family], chains.first_job[family + 1]
            # The rest of its chain must fit before and after a job.
            low, high = max(first, stop - (jobs - position)), min(stop, first + position + 1)
            setup, entered = weight * chains.within[family], entering[family]
            best, best_job = math.inf, low
            before[first] = math.inf
            for job in range(as_uint32(low), as_uint32(high)):
                chained = before[job] + setup
                is_chained[job] = chained < entered
                cost = chained if chained < entered else entered
                cost += weight * chains.processing[job] - prices[job]
                now[job + as_uint32(1)] = cost
                if cost < best:
                    best, best_job = cost, job
            labels.leaving[position, family], labels.last_job[position, family] = best, best_job

    family, job, total = -1, -1, math.inf
    for position in range(jobs - 1, -1, -1):
        if job >= 0 and labels.is_chained[position + 1, job]:
            job -= 1
        else:
            best, following = math.inf, family
            for source in range(families):
                cost = labels.leaving[position, source]
                if following >= 0:
                    cost += (jobs - position - 1) * chains.between[source, following]
                if cost < best:
                    best, family = cost, source
            job, total = labels.last_job[position, family], total if following >= 0 else best
        walk[position] = job
    return total
