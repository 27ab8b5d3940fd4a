"""The relaxation in which every job pays its cheapest setup, whatever comes before it.

What is left is to assign jobs to positions. A cap on the maximum earliness bars a job from the
positions that cannot end late enough, and shortest-available-first is still optimal.
"""

import heapq

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

# The latest end is computed for at most this many positions. Each of the others takes the value of
# a later position.
_CAPPED_POSITIONS = 300


class Assignment:
    def __init__(
        self, problem: Problem, shortest_setups: Times, longest_setups: Times, rounding: float
    ) -> None:
        """Set the problem up. `rounding` is the relative error to allow for in a sum of times."""
        jobs = len(problem.due)
        self._rounding = rounding
        self._jobs_left = np.arange(jobs, 0, -1.0)
        # The first job's initial setup may be shorter than its shortest setup from another job.
        # Either every job may use its initial setup, or the largest possible saving is subtracted,
        # whichever gives the higher bound.
        or_initial = np.minimum(shortest_setups, problem.initial_setup)
        saving = float((shortest_setups - or_initial).max())
        if self._jobs_left @ np.sort(shortest_setups - or_initial) < 2 * jobs * saving:
            shortest_setups, saving = or_initial, 0.0
        self._shortest, self._first_saving = problem.processing + shortest_setups, saving
        self._ascending = np.sort(self._shortest)
        self.earliest_ends: Times = np.cumsum(self._ascending) * (1 - rounding) - saving
        longest = problem.processing + np.maximum(longest_setups, problem.initial_setup)
        self._longest_ends = np.cumsum(np.sort(longest)[::-1])

    def latest_ends(self, total_completion: float, of_interest: float) -> Work[Times]:
        """Return each position's latest end in a sequence with at most this total completion time.

        Subtracting `multiplier` from the weights of the first k positions lowers the total by
        multiplier × (end of position k). Pairing sorted weights with sorted jobs bounds the rest
        from below. Positions that always end after `of_interest` get only a loose cap.
        """
        jobs = len(self._jobs_left)
        caps = self._longest_ends.copy()
        front = min(jobs, self.positions_ending_before(of_interest) + 1)
        allowed = (total_completion + jobs * self._first_saving) * (1 + self._rounding)
        for count in np.unique(np.linspace(1, front, _CAPPED_POSITIONS).astype(int)).tolist():
            multiplier, previous = jobs - count + 1, np.inf
            while multiplier >= 1 and np.isfinite(allowed):
                weights = self._jobs_left.copy()
                weights[:count] -= multiplier
                least = np.sort(weights, kind="stable")[::-1] * self._ascending
                cap = (allowed - least.sum()) / multiplier - self._first_saving
                yield 8000 + 5 * jobs
                if cap >= previous:
                    break
                caps[count - 1], previous, multiplier = (
                    min(caps[count - 1], cap),
                    cap,
                    multiplier // 2,
                )
        return np.minimum.accumulate(caps[::-1])[::-1] * (1 + self._rounding)

    def positions_ending_before(self, time: float) -> int:
        """Return the largest number of positions that can end before `time`."""
        return int(np.searchsorted(self.earliest_ends, time))

    def best_order(self, first_positions: Order) -> Order | None:
        """Return the best assignment that puts no job j before position `first_positions[j]`.

        Returns None if too many jobs are barred from the early positions.
        """
        jobs = len(first_positions)
        arrivals = np.argsort(first_positions, kind="stable")
        if (first_positions[arrivals] > np.arange(jobs)).any():
            return None
        arrived_by = np.searchsorted(first_positions[arrivals], np.arange(jobs), side="right")
        entries = list(zip(self._shortest[arrivals].tolist(), arrivals.tolist(), strict=True))
        waiting: list[tuple[float, int]] = []
        order, taken = [], 0
        for arrived in arrived_by.tolist():
            for entry in entries[taken:arrived]:
                heapq.heappush(waiting, entry)
            taken = arrived
            order.append(heapq.heappop(waiting)[1])
        return np.array(order)

    def total_completion(self, order: Order) -> float:
        total = (self._jobs_left * self._shortest[order]).sum() * (1 - self._rounding / 4)
        return float(total - len(order) * self._first_saving)

    def job_prices(self, order: Order) -> Times:
        """Return the jobs' dual values for a best assignment, to start the path relaxation from."""
        return _dual_values(self._shortest, order)


def prices_of_two_neighbours(problem: Problem) -> Work[Times]:
    """Return the dual values if each job paid the mean of its two cheapest setups.

    Where setups are about symmetric, a job needs two different neighbours.
    """
    jobs = len(problem.due)
    durations = problem.processing.copy()
    for job in range(jobs if jobs > 2 else 0):
        durations[job] += np.partition(np.delete(problem.setup[:, job], job), 1)[:2].mean()
        yield 20_000 + 10 * jobs
    return _dual_values(durations, np.argsort(durations, kind="stable"))


def _dual_values(durations: Times, order: Order) -> Times:
    marginal = np.maximum.accumulate(durations[order])
    between = (marginal + np.append(marginal[1:], marginal[-1])) / 2
    position_prices = np.cumsum(between[::-1])[::-1]
    prices = np.empty(len(order))
    prices[order] = np.arange(len(order), 0, -1.0) * durations[order] - position_prices
    return prices - prices.mean()  # type: ignore[no-any-return]
