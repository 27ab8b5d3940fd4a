"""The paper's tabu search over swaps of adjacent jobs, in O(n) an iteration.

The tabu list holds the pairs of jobs swapped last, and there is no aspiration rule.
"""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.jit import lean_kernel
from changeover._solvers.paper import neh, rules
from changeover._solvers.paper.fast_max import fast_max
from changeover._solvers.paper.slices import passes_per_slice
from changeover._solvers.problem import Problem, sample_problem
from changeover._solvers.task import Task

_STARTS = (rules.spt_order, rules.edd_order, rules.mst_order, rules.sst_order, neh.neh_order)
_LARGEST_SMALL_INSTANCE = 12
_NO_MOVE = -1


class _Walk(NamedTuple):
    order: Order
    best_order: Order
    tabu_pairs: Order  # a ring, with a row for each of the last moves
    # By position, the three setups that a swap can bring in. They change only around a swap,
    # so an iteration hardly touches the matrix.
    setup: Times
    setup_skipping_one: Times
    setup_from_next: Times
    # By position, and worked out again after each move.
    free_at: Times
    earliness_from: Times


class _Counts(NamedTuple):
    moves: int
    moves_since_best: int
    best_cost: float


def run(task: Task) -> None:
    for start in _STARTS:
        task.offer(start(task))
        if task.interrupted():
            return
    assert task.best is not None
    jobs = len(task.instance)
    walk = _walk_from(task.problem, task.best.order)
    counts = _Counts(0, 0, _time_jobs(task.problem, walk))
    while counts.moves_since_best < jobs and not task.interrupted():
        counts = _Counts(*_search(task.problem, walk, *counts, passes_per_slice(jobs)))
        task.offer(walk.best_order)


def warm_up() -> None:
    neh.warm_up()
    problem = sample_problem()
    _search(problem, _walk_from(problem, np.arange(len(problem.due))), 0, 0, math.inf, 1)


def list_length(jobs: int) -> int:
    return jobs if jobs <= _LARGEST_SMALL_INSTANCE else round(2 * math.sqrt(jobs))


def _walk_from(problem: Problem, order: Order) -> _Walk:
    # A job paired with itself bars no swap.
    tabu_pairs = np.zeros((list_length(len(order)), 2), dtype=np.int64)
    walk = _Walk(order.copy(), order.copy(), tabu_pairs, *np.zeros((5, len(order) + 1)))
    _look_up_setups(problem, walk, 0, len(order))
    return walk


@lean_kernel
def _search(
    problem: Problem, walk: _Walk, moves: int, moves_since_best: int, best_cost: float, budget: int
) -> tuple[int, int, float]:
    order, jobs = walk.order, len(walk.order)
    for _ in range(budget):
        at = _best_swap(problem, walk)
        if at == _NO_MOVE:
            return moves, jobs, best_cost
        order[at], order[at + 1] = order[at + 1], order[at]
        walk.tabu_pairs[moves % len(walk.tabu_pairs), 0] = min(order[at], order[at + 1])
        walk.tabu_pairs[moves % len(walk.tabu_pairs), 1] = max(order[at], order[at + 1])
        _look_up_setups(problem, walk, max(0, at - 1), min(jobs, at + 4))
        moves += 1
        moves_since_best += 1
        # Scored afresh, so that rounding cannot make a cycle look like endless progress.
        cost = _time_jobs(problem, walk)
        if cost < best_cost:
            best_cost, moves_since_best = cost, 0
            for position in range(jobs):
                walk.best_order[position] = order[position]
        if moves_since_best == jobs:
            break
    return moves, moves_since_best, best_cost


@lean_kernel
def _look_up_setups(problem: Problem, walk: _Walk, first: int, end: int) -> None:
    order = walk.order
    for at in range(first, end):
        job = order[at]
        initial = problem.initial_setup[job]
        walk.setup[at] = problem.setup[order[at - 1], job] if at >= 1 else initial
        walk.setup_skipping_one[at] = problem.setup[order[at - 2], job] if at >= 2 else initial
        if at + 1 < len(order):
            walk.setup_from_next[at] = problem.setup[order[at + 1], job]


@lean_kernel
def _time_jobs(problem: Problem, walk: _Walk) -> float:
    """Fill in `free_at` and `earliness_from`, and return the cost of the order."""
    order, jobs = walk.order, len(walk.order)
    clock = total_completion = 0.0
    for at in range(jobs):
        clock += walk.setup[at] + problem.processing[order[at]]
        total_completion += clock
        walk.free_at[at + 1] = clock
    earliness = walk.earliness_from[jobs] = -np.inf
    for at in range(jobs - 1, -1, -1):
        earliness = fast_max(earliness, problem.due[order[at]] - walk.free_at[at + 1])
        walk.earliness_from[at] = earliness
    return problem.alpha * total_completion + problem.beta * max(0.0, earliness)


@lean_kernel
def _best_swap(problem: Problem, walk: _Walk) -> int:
    """The first position of the best swap that is not tabu; the earliest such swap."""
    order, free_at, jobs = walk.order, walk.free_at, len(walk.order)
    best, best_cost = _NO_MOVE, np.inf
    earliness_before = 0.0
    for at in range(jobs - 1):
        delayed, advanced = order[at], order[at + 1]
        first_end = free_at[at] + walk.setup_skipping_one[at + 1] + problem.processing[advanced]
        second_end = first_end + walk.setup_from_next[at] + problem.processing[delayed]
        shift = second_end - free_at[at + 2]
        # Behind the last job both setups are 0.
        tail_shift = shift + walk.setup_skipping_one[at + 2] - walk.setup[at + 2]
        added_completion = first_end - free_at[at + 1] + shift + tail_shift * (jobs - at - 2)
        earliness = fast_max(
            fast_max(problem.due[advanced] - first_end, problem.due[delayed] - second_end),
            fast_max(earliness_before, walk.earliness_from[at + 2] - tail_shift),
        )
        cost = problem.alpha * added_completion + problem.beta * earliness
        if cost < best_cost and not _is_tabu(walk.tabu_pairs, delayed, advanced):
            best, best_cost = at, cost
        earliness_before = fast_max(earliness_before, problem.due[delayed] - free_at[at + 1])
    return best


@lean_kernel
def _is_tabu(tabu_pairs: Order, job: int, other: int) -> bool:
    low, high = min(job, other), max(job, other)
    for row in range(len(tabu_pairs)):
        if tabu_pairs[row, 0] == low and tabu_pairs[row, 1] == high:
            return True
    return False
