"""Beam search for the least total completion time where each family runs shortest first.

A partial sequence is then only how far each family has got, and which ran last. It is judged by its
cost so far, the relaxation's cheapest walk onward, and what its open jobs lose by having waited.
"""

import math

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.completion.bounds.chains import Chains
from changeover._solvers.core.work import Work

# These keep a step under a tenth of a second, and the way back under 100 MB.
_MOST_CHOICES_A_STEP, _MOST_KEPT = 1_000_000, 16_000_000


class FamilyBeam:
    """A beam search on the jobs as `chains` numbers them. One more number ends every chain."""

    def __init__(self, chains: Chains, prices: Times) -> None:
        self._chains, self._prices = chains, prices
        jobs, sizes = len(prices), np.diff(chains.first_job)
        self._family = np.repeat(np.arange(len(sizes)), sizes)
        self._chain_start = chains.first_job[self._family]
        self._chain_stop = chains.first_job[self._family + 1]
        self._next_job = np.arange(1, jobs + 2)
        self._next_job[[*(chains.first_job[1:] - 1), jobs]] = jobs
        self._setup = chains.between.copy()
        np.fill_diagonal(self._setup[:-1], chains.within)
        # Both are by position and job.
        self._onward, self._waiting_loss = np.zeros((2, jobs + 1, jobs + 1))
        self.widest = min(_MOST_CHOICES_A_STEP // len(sizes), _MOST_KEPT // jobs)

    def prepare(self) -> Work[None]:
        """Work out the cheapest walk onward from each job, and what waiting costs it."""
        chains, family, jobs = self._chains, self._family, len(self._prices)
        heads, between = chains.first_job[:-1], chains.between[:-1]
        after_own = np.where(np.arange(jobs) == self._chain_start, math.inf, chains.within[family])
        onward, through = self._onward[:jobs, :jobs], self._waiting_loss[:jobs, :jobs]
        effort = 40_000 + 15 * jobs + 2 * between.size
        for position in range(jobs - 1, 0, -1):
            weight, cost = jobs - position, onward[position] + self._visits(position)
            leaving = (weight * between + np.minimum.reduceat(cost, heads)).min(axis=1)
            onward[position - 1] = np.minimum(
                leaving[family], np.roll(cost + weight * after_own, -1)
            )
            yield effort
        cost = jobs * chains.between[-1, family]
        for position in range(jobs):
            weight, cost = jobs - position - 1, cost + self._visits(position)
            through[position] = cost + onward[position]
            if weight:
                entering = (np.minimum.reduceat(cost, heads)[:, None] + weight * between).min(
                    axis=0
                )
                cost = np.minimum(entering[family], np.roll(cost, 1) + weight * after_own)
            yield effort
        for position in range(jobs - 2, -1, -1):
            np.minimum(through[position], through[position + 1], out=through[position])
        best = through[0].copy()
        for loss in through:
            # A job loses nothing more once it has no later place. Its chain shares its loss.
            own = np.where(loss < math.inf, loss, best) - best
            behind = np.append(own[::-1].cumsum()[::-1], 0.0)
            loss[:] = behind[:-1] - behind[self._chain_stop]
            yield effort

    def search(self, width: int, loss_weight: float, random: np.random.Generator) -> Work[Order]:
        jobs, families = len(self._prices), len(self._chains.within)
        job_keys, family_keys = (random.integers(2**62, size=x) for x in (jobs, families))
        open_jobs = self._chains.first_job[None, :-1].copy()
        last, cost, key = np.array([families]), np.zeros(1), np.zeros(1, dtype=np.int64)
        history = []
        for position in range(jobs):
            weight, loss = jobs - position, loss_weight * self._waiting_loss[position + 1]
            own = np.append(weight * self._chains.processing - self._prices, math.inf)
            estimate = (own + self._onward[position] - loss + loss[self._next_job])[open_jobs]
            estimate += (weight * self._setup)[last]
            estimate += (cost + loss[open_jobs].sum(axis=1))[:, None]
            parent, family = np.divmod(_lowest(estimate.ravel(), 2 * width), families)
            job = open_jobs[parent, family]
            key = key[parent] ^ job_keys[job]
            kept = np.sort(np.unique(key ^ family_keys[family], return_index=True)[1])[:width]
            parent, family, job, key = parent[kept], family[kept], job[kept], key[kept]
            cost = cost[parent] + own[job] + weight * self._setup[last[parent], family]
            open_jobs, last = open_jobs[parent], family
            open_jobs[np.arange(len(job)), family] = self._next_job[job]
            history.append((parent.astype(np.int32), job.astype(np.int16)))
            yield 70_000 + 8 * jobs + len(job) * (300 + 15 * families)
        index, order = int(cost.argmin()), np.empty(jobs, dtype=np.int64)
        for position, (parents, last_jobs) in reversed(list(enumerate(history))):
            order[position], index = last_jobs[index], parents[index]
        return order

    def _visits(self, position: int) -> Times:
        """By job, the cost of running it here, which needs room for the rest of its chain."""
        jobs = len(self._prices)
        numbers, weight = np.arange(jobs), jobs - position
        fits = (numbers - self._chain_start <= position) & (self._chain_stop - numbers <= weight)
        return np.where(fits, weight * self._chains.processing - self._prices, math.inf)


def _lowest(values: Times, count: int) -> Order:
    """The indices of up to `count` finite values, the lowest first."""
    chosen = np.argpartition(values, min(count, len(values) - 1))[:count]
    chosen = chosen[values[chosen] < math.inf]
    return chosen[np.argsort(values[chosen])]
