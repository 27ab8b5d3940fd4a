"""Our model: a job for each position, and flows between positions that carry the setups."""

from collections.abc import Sequence
from itertools import permutations

import pulp

from changeover._solvers.mip.messages import Request


class PositionModel:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._jobs = self._positions = range(len(request.processing))
        self.program = pulp.LpProblem("positions")
        variable = self.program.add_variable
        # Job j is in position k.
        self._placed = {
            (j, k): variable(f"x_{j}_{k}", cat=pulp.LpBinary)
            for j in self._jobs
            for k in self._positions
        }
        # Job j is in position k, right after job i. These are integral if the placements are.
        self._follows = {
            (i, j, k): variable(f"f_{i}_{j}_{k}", 0, 1)
            for i, j in permutations(self._jobs, 2)
            for k in self._positions[1:]
        }
        self._end = [variable(f"C_{k}", 0) for k in self._positions]
        self._earliness = variable("E", 0)
        self.program += request.alpha * pulp.lpSum(self._end) + request.beta * self._earliness
        self._assign_jobs_to_positions()
        self._link_neighbours()
        self._run_without_idling()
        self._bound_earliness()

    def _assign_jobs_to_positions(self) -> None:
        for j in self._jobs:
            self.program += pulp.lpSum(self._placed[j, k] for k in self._positions) == 1
        for k in self._positions:
            self.program += pulp.lpSum(self._placed[j, k] for j in self._jobs) == 1

    def _link_neighbours(self) -> None:
        """One unit of flow leaves the job in each position, and enters the job in the next."""
        for j in self._jobs:
            others = [i for i in self._jobs if i != j]
            for k in self._positions[1:]:
                leaving = pulp.lpSum(self._follows[j, i, k] for i in others)
                entering = pulp.lpSum(self._follows[i, j, k] for i in others)
                self.program += leaving == self._placed[j, k - 1]
                self.program += entering == self._placed[j, k]

    def _run_without_idling(self) -> None:
        """A position ends exactly one setup and one processing time after the one before."""
        request = self._request
        self.program += self._end[0] == pulp.LpAffineExpression(
            (self._placed[j, 0], request.initial_setup[j] + request.processing[j])
            for j in self._jobs
        )
        for k in self._positions[1:]:
            setup = pulp.LpAffineExpression(
                (self._follows[i, j, k], request.setup[i][j])
                for i, j in permutations(self._jobs, 2)
            )
            processing = self._of_job_in(k, request.processing)
            self.program += self._end[k] == self._end[k - 1] + setup + processing

    def _bound_earliness(self) -> None:
        for k in self._positions:
            self.program += self._earliness >= self._of_job_in(k, self._request.due) - self._end[k]

    def _of_job_in(self, position: int, times: list[float]) -> pulp.LpAffineExpression:
        return pulp.LpAffineExpression((self._placed[j, position], times[j]) for j in self._jobs)

    def values_for(self, order: list[int]) -> list[tuple[pulp.LpVariable, float]]:
        """Return the solution that runs the jobs in `order`. Variables that are left out are 0."""
        request = self._request
        values = []
        clock = earliness = 0.0
        for k, j in enumerate(order):
            if k == 0:
                clock += request.initial_setup[j] + request.processing[j]
            else:
                clock += request.setup[order[k - 1]][j] + request.processing[j]
                values.append((self._follows[order[k - 1], j, k], 1.0))
            earliness = max(earliness, request.due[j] - clock)
            values += [(self._placed[j, k], 1.0), (self._end[k], clock)]
        return [*values, (self._earliness, earliness)]

    def order_in(self, columns: Sequence[float]) -> list[int]:
        def position_of(j: int) -> float:
            return sum(k * columns[self._placed[j, k].index] for k in self._positions)

        return sorted(self._jobs, key=position_of)
