"""A branch of the proof: an interval of the maximum earliness, with its lower bound."""

import copy
import math
from typing import Self

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.completion.bounds.graph import Indices
from changeover._solvers.completion.bounds.prune import Limits
from changeover._solvers.completion.proof.shared_state import SharedState
from changeover._solvers.core.work import Work

# Splits are limited because, where the relaxation is tight, halving would approach one value
# without ever reaching it.
_MOST_SPLITS = 12


class Branch:
    """The sequences whose maximum earliness is at most `high`, each charged for at least `low`.

    A branch's bounds and pruning hold only for sequences that would beat the incumbent.
    """

    def __init__(self, shared: SharedState) -> None:
        self.shared = shared
        self.low, self.high = 0.0, shared.latest_due
        self.bound = 0.0
        self.latest_ends = np.full(shared.jobs, np.inf)
        # The gap at which the branch had nothing left to try. It is infinite until then.
        self.exhausted_at_gap = math.inf
        self.found: list[Order] = []
        self._completion_bound = 0.0
        self._splits = 0

    def step(self) -> Work[list["Branch"]]:
        """Do the next piece of work, and return the branches that take this one's place."""
        raise NotImplementedError

    @property
    def gap(self) -> float:
        return self.shared.objective - self.bound

    @property
    def bytes_held(self) -> int:
        return 0

    @property
    def closed(self) -> bool:
        return self.bound >= self.shared.cutoff or self.low > self.high

    def copy_state_from(self, other: "Branch") -> None:
        self.low, self.high, self.bound = other.low, other.high, other.bound
        self.latest_ends, self._completion_bound = other.latest_ends, other._completion_bound
        self._splits = other._splits

    def record(self, completion_bound: float = 0.0) -> None:
        """Tighten `bound` and `high` with a lower bound on alpha × total completion time."""
        shared, beta = self.shared, self.shared.problem.beta
        self._completion_bound = max(self._completion_bound, completion_bound)
        self.bound = max(self.bound, self._completion_bound + beta * self.low)
        if beta > 0:
            affordable = (shared.cutoff - self._completion_bound + shared.cost_error) / beta
            self.high = min(self.high, affordable)

    def split(self, earliness: float) -> list["Branch"]:
        self.exhausted_at_gap = math.inf
        self._splits += 1
        upper = self.duplicate()
        upper.low = self.high = earliness
        upper.record()
        return [self, upper]

    def duplicate(self) -> Self:
        return copy.copy(self)

    def releases(self, max_earliness: float) -> Times:
        """Return the earliest time at which each job may end, lowered to allow for rounding."""
        return self.shared.problem.due * (1 - self.shared.rounding) - max_earliness

    def offset(self, prices: Times) -> float:
        """Return the constant that turns a path's cost at these prices into a lower bound.

        It is lowered to allow for rounding.
        """
        error = self.shared.rounding * (np.abs(prices).sum() + self.shared.objective)
        return float(prices.sum() - error)

    def limits(self, prices: Times) -> Limits:
        problem = self.shared.problem
        ceiling = self.shared.cutoff - problem.beta * self.low - self.offset(prices)
        return Limits(problem.alpha, prices, ceiling, self.releases(self.high), self.latest_ends)

    def price_target(self) -> float:
        """Return the target for price tuning: a little above the value that closes the branch."""
        closing = self.shared.cutoff - self.shared.problem.beta * self.low
        return closing + 0.1 * (closing - self._completion_bound)

    def earliness_of(self, paths: Indices) -> Times:
        """Return the maximum earliness along each path of the relaxation."""
        problem = self.shared.problem
        durations = problem.processing[paths]
        durations[:, 0] += problem.initial_setup[paths[:, 0]]
        durations[:, 1:] += problem.setup[paths[:, :-1], paths[:, 1:]]
        return (problem.due[paths] - durations.cumsum(axis=1)).max(axis=1)  # type: ignore[no-any-return]

    def uncharged_earliness(self, paths: Indices) -> float:
        """Return the mean earliness of these paths above `low`, which the bound does not charge.

        A split can recover some of it. Returns 0 if the branch may not be split again.
        """
        if len(paths) == 0 or self._splits >= _MOST_SPLITS:
            return 0.0
        return float(self.earliness_of(paths).clip(self.low, self.high).mean()) - self.low
