"""Cheapest paths over every (position, job) pair, without storing the n³ arcs between them."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.completion.bounds.graph import Labels, Mask, new_labels
from changeover._solvers.completion.bounds.twins import Positions
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work


class DenseLabels(NamedTuple):
    """The cheapest path costs at `prices`. The tables are indexed by position, from 0, and job."""

    prices: Times
    banned_from: Positions
    forward: Times
    backward: Times


class _Arcs(NamedTuple):
    setup: Times
    banned_from: Positions


class DensePaths:
    """Computes cheapest paths in the Lagrangian relaxation, where a path may repeat a job.

    Each visit to job j lowers the cost by `prices[j]`. The job cannot take position k where
    `barred[k, j]`, and cannot directly follow job i in position `banned_from[i, j]` or later.
    """

    def __init__(self, problem: Problem, transposed_setup: Times, banned_from: Positions) -> None:
        self._problem, self.banned_from = problem, banned_from
        self._onward = _Arcs(problem.setup, banned_from)
        self._back = _Arcs(transposed_setup, np.ascontiguousarray(banned_from.T))
        self._weights = problem.alpha * np.arange(len(problem.due), 0, -1.0)

    def forward(self, prices: Times, barred: Mask, multiplier: float = 0.0) -> Work[Times]:
        """Return the least cost from the start to each pair, including the pair's own cost.

        `multiplier` × the pair's end time is subtracted from the cost. The table covers as many
        positions as `barred` has rows, and none of them may weigh less than `multiplier`.
        """
        weights = self._weights - multiplier
        table = np.empty(barred.shape)
        labels = new_labels(len(prices))
        labels.best[:] = labels.second[:] = weights[0] * self._problem.initial_setup
        labels.neighbour[:] = -1
        for position in range(len(table)):
            if position:
                labels = yield from _cross(self._onward, position, weights[position], labels)
            self._visit(labels, weights[position], prices, barred[position])
            table[position] = labels.best
        return table

    def backward(self, prices: Times, barred: Mask) -> Work[Times]:
        """Return the least cost from each pair to the end, excluding the pair's own cost."""
        jobs = len(prices)
        table = np.zeros((jobs, jobs))
        labels = Labels(np.zeros(jobs), np.zeros(jobs), np.full(jobs, -1, dtype=np.int32))
        for position in range(jobs - 1, 0, -1):
            self._visit(labels, self._weights[position], prices, barred[position])
            labels = yield from _cross(self._back, position, self._weights[position], labels)
            table[position - 1] = labels.best
        return table

    def _visit(self, labels: Labels, weight: float, prices: Times, barred: Mask) -> None:
        cost = weight * self._problem.processing - prices
        cost[barred] = math.inf
        labels.best[:] += cost
        labels.second[:] += cost


def _cross(arcs: _Arcs, position: int, weight: float, labels: Labels) -> Work[Labels]:
    crossed = new_labels(len(arcs.setup))
    rows = _relax_rows(arcs, position, weight, np.argsort(labels.best), labels, crossed)
    yield 15_000 + rows * len(arcs.setup) // 4
    return crossed


@kernel
def _relax_rows(
    arcs: _Arcs, position: int, weight: float, rows: Order, here: Labels, there: Labels
) -> int:
    """Extend the labels over one setup, cheapest first. Returns the number of rows scanned."""
    jobs = len(rows)
    for job in range(jobs):
        there.best[job], there.second[job], there.neighbour[job] = math.inf, math.inf, -1
    for count in range(jobs):
        row = rows[count]
        cost = here.best[row]
        if count % 16 == 0:
            unsettled = 0
            for job in range(jobs):
                unsettled += there.second[job] > cost
            if unsettled == 0:
                return count
        came_from, second_cost = here.neighbour[row], here.second[row]
        for job in range(jobs):
            total = (second_cost if job == came_from else cost) + weight * arcs.setup[row, job]
            total = math.inf if (job == row) | (arcs.banned_from[row, job] <= position) else total
            best, second, neighbour = there.best[job], there.second[job], there.neighbour[job]
            there.second[job] = min(second, max(best, total))
            there.best[job] = min(best, total)
            there.neighbour[job] = row if total < best else neighbour
    return jobs
