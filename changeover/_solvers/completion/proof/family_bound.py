"""A bound for jobs in families, from the total completion time of all jobs or of all but a few.

The maximum earliness is at least d_j - C_j for any job j. Charging a share of beta for that takes
the same amount off the weight of C_j, and a job with no weight left can be left out.
"""

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.rounding import relative_error
from changeover._solvers.completion.bounds.chains import ChainVolume, chains_of
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

# Tuning ends when a round gains less than `_STALL` of what is left to its target.
_STEPS_PER_ROUND, _LEAST_ROUNDS, _MOST_ROUNDS, _STALL = 100, 3, 30, 0.005


class FamilyBound:
    """A bound that is valid after every step, and its `prices` for all jobs together, by job."""

    def __init__(self, problem: Problem, groups: Order) -> None:
        self._problem, self._groups = problem, groups
        self._rounding = relative_error(len(groups))
        self.bound = 0.0
        # These are the best prices where there are no setups.
        ascending = np.sort(problem.processing)
        shorter = np.searchsorted(ascending, problem.processing)
        self.prices: Times = np.append(0.0, ascending.cumsum())[shorter]
        self.prices += (len(groups) - shorter) * problem.processing
        self._least_total = 0.0

    def bound_completion(self, total_completion: float) -> Work[None]:
        """Bound the goal by its first term. `total_completion` is that of any sequence."""
        nobody, alpha = np.arange(0), self._problem.alpha
        self._least_total = yield from self._tune(nobody, self.prices, total_completion, alpha, 0.0)

    def bound_earliness(self, order: Order, total_completion: float) -> Work[None]:
        """Add the second term, through jobs that are due late and could run early in `order`."""
        problem = self._problem
        alpha, beta = problem.alpha, problem.beta
        gains = problem.due - (yield from self._insertion_costs(order))
        most = min(int((gains > 0).sum()), len(order) - 1)
        whole = int(min(most, beta / alpha))
        chosen = np.argsort(-gains, kind="stable")[: min(whole + 1, most)]
        # The jobs before the last take alpha each from beta, and the last takes what is left.
        rest = min(alpha, max(0.0, beta - whole * alpha)) * (len(chosen) > whole)
        shares = np.append(np.full(whole, alpha), rest)[: len(chosen)]
        known = float(shares @ problem.due[chosen]) - 2 * beta * self._rounding * problem.due.max()
        total = self._least_total
        for left_out, weight in ((chosen[:whole], alpha - rest), (chosen, rest)):
            if len(left_out) and weight > 0:
                delays = np.minimum(problem.processing[left_out, None], problem.processing)
                tuned = self.prices - delays.sum(axis=0)
                total = yield from self._tune(left_out, tuned, total_completion, weight, known)
            known += weight * total

    def _tune(
        self, left_out: Order, prices: Times, target: float, weight: float, known: float
    ) -> Work[float]:
        """Tune `prices` in place, and return a bound on the other jobs' total completion time.

        The goal costs at least `known` and `weight` times that bound.
        """
        chains, jobs = chains_of(self._problem, self._groups, left_out)
        volume, total = ChainVolume(chains, prices[jobs]), 0.0
        for done in range(1, _MOST_ROUNDS + 1):
            before = volume.value
            yield from volume.ascend(target, _STEPS_PER_ROUND)
            error = 2 * self._rounding * (np.abs(volume.prices).sum() + volume.value)
            total = max(total, float(volume.value - error))
            self.bound = max(self.bound, known + weight * total)
            if done >= _LEAST_ROUNDS and volume.value - before <= _STALL * (target - volume.value):
                break
        prices[jobs] = volume.prices
        return total

    def _insertion_costs(self, order: Order) -> Work[Times]:
        """By job, about the least that one more job like it adds to the total completion time."""
        problem, jobs = self._problem, len(order)
        setups = np.append(problem.initial_setup[order[0]], problem.setup[order[:-1], order[1:]])
        free_at = (setups + problem.processing[order]).cumsum() - setups - problem.processing[order]
        waiting, costs = np.arange(jobs, 0, -1), np.empty(jobs)
        for job in range(jobs):
            into = np.append(problem.initial_setup[job], problem.setup[order[:-1], job])
            duration = into + problem.processing[job]
            delay = duration + problem.setup[job, order] - setups
            costs[job] = (free_at + duration + waiting * delay).min()
            yield 15_000 + 8 * jobs
        return costs
