"""An interval of the maximum earliness, and what is proved about it."""

import copy
import math
from typing import Self

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.completion.bounds.graph import Indices
from changeover._solvers.completion.bounds.prune import Limits
from changeover._solvers.completion.proof.shared_state import SharedState
from changeover._solvers.work import Work

# Where the relaxation is tight, halving would close in on one value without ever reaching it.
_MOST_SPLITS = 12


class Branch:
    """The sequences whose maximum earliness is at most `high`, each charged for at least `low`.

    What a branch proves or rules out concerns only those that would beat the best known one.
    """

    def __init__(self, shared: SharedState) -> None:
        self.shared = shared
        self.low, self.high = 0.0, shared.latest_due
        self.bound = 0.0
        self.latest_ends = np.full(shared.jobs, np.inf)
        # The gap at which there was nothing left to try, if it came to that.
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

    def take_over(self, other: "Branch") -> None:
        self.low, self.high, self.bound = other.low, other.high, other.bound
        self.latest_ends, self._completion_bound = other.latest_ends, other._completion_bound
        self._splits = other._splits

    def record(self, completion_bound: float = 0.0) -> None:
        """Take in a lower bound on alpha × total completion time."""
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
        """The soonest that each job may end, erring on the early side."""
        return self.shared.problem.due * (1 - self.shared.rounding) - max_earliness

    def offset(self, prices: Times) -> float:
        """What turns a path's cost at these prices into a bound, erring on the low side."""
        error = self.shared.rounding * (np.abs(prices).sum() + self.shared.objective)
        return float(prices.sum() - error)

    def limits(self, prices: Times) -> Limits:
        problem = self.shared.problem
        ceiling = self.shared.cutoff - problem.beta * self.low - self.offset(prices)
        return Limits(problem.alpha, prices, ceiling, self.releases(self.high), self.latest_ends)

    def price_target(self) -> float:
        """The value to tune prices toward: a little past the one that would close the branch."""
        closing = self.shared.cutoff - self.shared.problem.beta * self.low
        return closing + 0.1 * (closing - self._completion_bound)

    def earliness_of(self, paths: Indices) -> Times:
        """The maximum earliness along each path of the relaxation."""
        problem = self.shared.problem
        durations = problem.processing[paths]
        durations[:, 0] += problem.initial_setup[paths[:, 0]]
        durations[:, 1:] += problem.setup[paths[:, :-1], paths[:, 1:]]
        return (problem.due[paths] - durations.cumsum(axis=1)).max(axis=1)  # type: ignore[no-any-return]

    def uncharged_earliness(self, paths: Indices) -> float:
        """How far, on average, these paths go past `low` for free, if a split may win it back."""
        if len(paths) == 0 or self._splits >= _MOST_SPLITS:
            return 0.0
        return float(self.earliness_of(paths).clip(self.low, self.high).mean()) - self.low
