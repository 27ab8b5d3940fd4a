"""The order that would be best if all setups were equal. Good sequences often stay near it."""

import heapq
import math

import numpy as np

from changeover._model.checks import Order
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

_TARGETS_PER_SCAN = 9
_SCANS = 4


def guide_order(problem: Problem, setup: float, max_earliness: float) -> Order:
    """Return the order that always runs the shortest job whose earliness is within the cap.

    Every setup is taken to last `setup`. If all jobs would be too early, the least early goes next.
    """
    releases = problem.due - max_earliness - problem.processing - setup
    arrivals = np.argsort(releases, kind="stable")[::-1]
    coming = list(
        zip(
            releases[arrivals].tolist(),
            problem.processing[arrivals].tolist(),
            arrivals.tolist(),
            strict=True,
        )
    )
    waiting: list[tuple[float, int]] = []
    order, clock = [], 0.0
    while coming or waiting:
        while coming and (coming[-1][0] <= clock or not waiting):
            heapq.heappush(waiting, coming.pop()[1:])
        processing, job = heapq.heappop(waiting)
        order.append(job)
        clock += setup + processing
    return np.array(order)


def best_earliness_target(problem: Problem, setup: float) -> Work[float]:
    """Return the cap on earliness whose guide order costs least, found by ever finer scans."""
    low, high = 0.0, float(problem.due.max())
    best_cost, best_target = math.inf, high
    for _ in range(_SCANS if problem.beta * high > 0 else 0):
        for target in np.linspace(low, high, _TARGETS_PER_SCAN).tolist():
            order = guide_order(problem, setup, target)
            ends = np.cumsum(problem.processing[order] + setup)
            earliness = max(0.0, float((problem.due[order] - ends).max()))
            cost = problem.alpha * ends.sum() + problem.beta * earliness
            if cost < best_cost:
                best_cost, best_target = cost, earliness
            yield 30_000 + 700 * len(order)
        spacing = (high - low) / (_TARGETS_PER_SCAN - 1)
        low, high = max(0.0, best_target - spacing), best_target + spacing
    return best_target
