"""The paper's random search.

Each iteration draws n - 1 random sequences, and the search stops after n iterations without an
improvement.
"""

import math

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.core.problem import Problem, sample_problem
from changeover._solvers.core.task import Task
from changeover._solvers.paper.slices import passes_per_slice

# SplitMix64 (Steele, Lea and Flood). With our own generator, a seed gives the same result after any
# upgrade of a dependency.
_INCREMENT = np.uint64(0x9E3779B97F4A7C15)
_FIRST_MIXER = np.uint64(0xBF58476D1CE4E5B9)
_SECOND_MIXER = np.uint64(0x94D049BB133111EB)


def run(task: Task) -> None:
    jobs = len(task.instance)
    draws, step = max(1, jobs - 1), passes_per_slice(jobs)
    order, best_order = np.arange(jobs), np.arange(jobs)
    generator = np.array([task.settings.seed], dtype=np.uint64)
    best_cost = math.inf
    iterations_since_best = 0
    while iterations_since_best < jobs:
        iterations_since_best += 1
        for drawn in range(0, draws, step):
            count = min(step, draws - drawn)
            cost = _draw(task.problem, generator, count, order, best_order, best_cost)
            if cost < best_cost:
                best_cost, iterations_since_best = cost, 0
                task.offer(best_order)
            if task.interrupted():
                return


def warm_up() -> None:
    problem = sample_problem()
    order = np.arange(len(problem.due))
    _draw(problem, np.zeros(1, dtype=np.uint64), 1, order, order.copy(), math.inf)


@kernel
def _draw(
    problem: Problem,
    generator: NDArray[np.uint64],
    count: int,
    order: Order,
    best_order: Order,
    best_cost: float,
) -> float:
    """Score `count` random sequences. Keep any that beats `best_cost`, and return the best cost."""
    for _ in range(count):
        _shuffle(order, generator)
        clock = problem.initial_setup[order[0]] + problem.processing[order[0]]
        total_completion, earliness = clock, max(0.0, problem.due[order[0]] - clock)
        for at in range(1, len(order)):
            # Unsigned indices spare the check for negative ones, in the hottest loop.
            previous, job = np.uint64(order[at - 1]), np.uint64(order[at])
            clock += problem.setup[previous, job] + problem.processing[job]
            total_completion += clock
            earliness = fast_max(earliness, problem.due[job] - clock)
        cost = problem.alpha * total_completion + problem.beta * earliness
        if cost < best_cost:
            best_cost = cost
            for at in range(len(order)):
                best_order[at] = order[at]
    return best_cost


@kernel
def _shuffle(order: Order, generator: NDArray[np.uint64]) -> None:
    """Fisher and Yates's shuffle."""
    state = generator[0]
    for at in range(1, len(order)):
        state += _INCREMENT
        bits = (state ^ (state >> np.uint64(30))) * _FIRST_MIXER
        bits = (bits ^ (bits >> np.uint64(27))) * _SECOND_MIXER
        bits ^= bits >> np.uint64(31)
        # The top 48 bits, as a fraction of at + 1; the product fits for up to 65,536 jobs.
        other = ((bits >> np.uint64(16)) * np.uint64(at + 1)) >> np.uint64(48)
        order[at], order[other] = order[other], order[at]
    generator[0] = state
