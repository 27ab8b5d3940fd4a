"""Eren and Güner's model as published, with our initial setups added to its first constraint."""

from collections.abc import Sequence
from itertools import combinations

import pulp

from changeover._solvers.mip.messages import Request


class PaperModel:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._jobs = range(len(request.processing))
        self.program = pulp.LpProblem("paper")
        variable = self.program.add_variable
        # Job k comes anywhere after job j, for j < k.
        self._before = {
            (j, k): variable(f"Y_{j}_{k}", cat=pulp.LpBinary)
            for j, k in combinations(self._jobs, 2)
        }
        self._end = [variable(f"C_{j}", 0) for j in self._jobs]
        self._earliness = variable("E", 0)
        self.program += request.alpha * pulp.lpSum(self._end) + request.beta * self._earliness
        self._run_after_time_zero()
        self._keep_jobs_apart()
        self._bound_earliness()

    def _run_after_time_zero(self) -> None:
        """Constraint 1."""
        request = self._request
        for j in self._jobs:
            self.program += self._end[j] >= request.initial_setup[j] + request.processing[j]

    def _keep_jobs_apart(self) -> None:
        """Constraints 2 and 3: of any two jobs, one waits for the other and for a setup."""
        setup, processing, big = self._request.setup, self._request.processing, self._big_m()
        for (j, k), before in self._before.items():
            lead = self._end[j] - self._end[k]
            self.program += lead + big * before >= setup[k][j] + processing[j]
            self.program += -lead + big * (1 - before) >= setup[j][k] + processing[k]

    def _bound_earliness(self) -> None:
        """Constraint 4."""
        for j in self._jobs:
            self.program += self._earliness >= self._request.due[j] - self._end[j]

    def _big_m(self) -> float:
        """Return an M that cuts off no optimum. It is kept small, as it multiplies the tolerances.

        It allows for idling up to the last due date, since idling any longer gains nothing.
        """
        request = self._request
        steps = [
            request.processing[k] + max(request.initial_setup[k], *(r[k] for r in request.setup))
            for k in self._jobs
        ]
        return max(request.due) + sum(steps) + max(steps)

    def values_for(self, order: list[int]) -> list[tuple[pulp.LpVariable, float]]:
        """Return the solution that runs the jobs in `order`, each as early as the model allows."""
        request = self._request
        ends: dict[int, float] = {}
        for k in order:
            waits = [end + request.setup[j][k] for j, end in ends.items()]
            ends[k] = max([request.initial_setup[k], *waits]) + request.processing[k]
        earliness = max(0.0, *(request.due[j] - end for j, end in ends.items()))
        return [
            *((self._before[j, k], 1.0) for j, k in combinations(order, 2) if j < k),
            *((self._end[j], end) for j, end in ends.items()),
            (self._earliness, earliness),
        ]

    def order_in(self, columns: Sequence[float]) -> list[int]:
        """Return the sequence in a solution.

        Jobs are sorted by their number of predecessors and not by their ends, since jobs that take
        no time can end together.
        """
        jobs_before = [0] * len(self._jobs)
        for (j, k), before in self._before.items():
            jobs_before[k if columns[before.index] > 0.5 else j] += 1
        return sorted(self._jobs, key=jobs_before.__getitem__)
