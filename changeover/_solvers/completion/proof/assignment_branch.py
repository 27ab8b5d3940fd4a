"""The first stage of a branch: the assignment bound, which suits an instance of any size."""

import math

import numpy as np

from changeover._model.checks import Order
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.core.work import Work

# An interval is narrow enough when its width costs less than this share of the gap.
NARROW = 0.03
_MOST_TRIMS = 30


class AssignmentBranch(Branch):
    def step(self) -> Work[list[Branch]]:
        yield from self.bound_by_assignment()
        if self.closed:
            return []
        if self.shared.problem.beta * (self.high - self.low) > NARROW * self.gap:
            return self.split((self.low + self.high) / 2)
        self.exhausted_at_gap = self.gap
        return [self]

    def bound_by_assignment(self) -> Work[None]:
        """Raise the branch's bound to the assignment bound.

        This also raises `low` past the earliness values at which that bound reaches the cutoff.
        """
        shared, problem = self.shared, self.shared.problem
        affordable = shared.objective - problem.beta * self.low
        total = affordable / problem.alpha if problem.alpha > 0 else math.inf
        ends = yield from shared.assignment.latest_ends(total, shared.latest_due - self.low)
        self.latest_ends = np.minimum(self.latest_ends, ends)
        self.record((yield from self._assignment_cost(self.high)))
        trim_width = (self.high - self.low) / 2
        for _ in range(_MOST_TRIMS):
            if self.closed or problem.beta * trim_width <= NARROW * self.gap:
                break
            cost = yield from self._assignment_cost(self.low + trim_width)
            if cost + problem.beta * self.low >= shared.cutoff:
                self.low += trim_width
                self.record()
            trim_width = min(trim_width, self.high - self.low) / 2

    def best_assignment(self, max_earliness: float) -> Order | None:
        first_positions = np.searchsorted(self.latest_ends, self.releases(max_earliness))
        return self.shared.assignment.best_order(first_positions)

    def _assignment_cost(self, max_earliness: float) -> Work[float]:
        order = self.best_assignment(max_earliness)
        yield 30_000 + 600 * self.shared.jobs
        if order is None:
            return math.inf
        return self.shared.problem.alpha * self.shared.assignment.total_completion(order)
