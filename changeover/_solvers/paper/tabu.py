"""The paper's tabu search over swaps of adjacent jobs, in O(n) an iteration.

The tabu list holds the pairs of jobs swapped last, and there is no aspiration rule.
"""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.core.problem import Problem, sample_problem
from changeover._solvers.core.rules import RULES
from changeover._solvers.core.task import Task
from changeover._solvers.paper import neh
from changeover._solvers.paper.slices import passes_per_slice

_STARTS = (*RULES.values(), neh.neh_order)
_LARGEST_SMALL_INSTANCE = 12
_NO_MOVE = -1


class _State(NamedTuple):
    order: Order
    best_order: Order
    tabu_pairs: Order  # a ring buffer, with a row for each of the last moves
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
    jobs = len(task.instance)
    state = _initial_state(task.problem, task.incumbent.order)
    counts = _Counts(0, 0, _time_jobs(task.problem, state))
    while counts.moves_since_best < jobs and not task.interrupted():
        counts = _Counts(*_search(task.problem, state, *counts, passes_per_slice(jobs)))
        task.offer(state.best_order)


def warm_up() -> None:
    neh.warm_up()
    problem = sample_problem()
    _search(problem, _initial_state(problem, np.arange(len(problem.due))), 0, 0, math.inf, 1)


def list_length(jobs: int) -> int:
    """Return the length of the tabu list."""
    return jobs if jobs <= _LARGEST_SMALL_INSTANCE else round(2 * math.sqrt(jobs))


def _initial_state(problem: Problem, order: Order) -> _State:
    # A job paired with itself bars no swap.
    tabu_pairs = np.zeros((list_length(len(order)), 2), dtype=np.int64)
    state = _State(order.copy(), order.copy(), tabu_pairs, *np.zeros((5, len(order) + 1)))
    _look_up_setups(problem, state, 0, len(order))
    return state


@kernel
def _search(
    problem: Problem,
    state: _State,
    moves: int,
    moves_since_best: int,
    best_cost: float,
    budget: int,
) -> tuple[int, int, float]:
    order, jobs = state.order, len(state.order)
    for _ in range(budget):
        at = _best_swap(problem, state)
        if at == _NO_MOVE:
            return moves, jobs, best_cost
        order[at], order[at + 1] = order[at + 1], order[at]
        state.tabu_pairs[moves % len(state.tabu_pairs), 0] = min(order[at], order[at + 1])
        state.tabu_pairs[moves % len(state.tabu_pairs), 1] = max(order[at], order[at + 1])
        _look_up_setups(problem, state, max(0, at - 1), min(jobs, at + 4))
        moves += 1
        moves_since_best += 1
        # The cost is recomputed, so that rounding cannot make a cycle look like endless progress.
        cost = _time_jobs(problem, state)
        if cost < best_cost:
            best_cost, moves_since_best = cost, 0
            for position in range(jobs):
                state.best_order[position] = order[position]
        if moves_since_best == jobs:
            break
    return moves, moves_since_best, best_cost


@kernel
def _look_up_setups(problem: Problem, state: _State, first: int, end: int) -> None:
    order = state.order
    for at in range(first, end):
        job = order[at]
        initial = problem.initial_setup[job]
        state.setup[at] = problem.setup[order[at - 1], job] if at >= 1 else initial
        state.setup_skipping_one[at] = problem.setup[order[at - 2], job] if at >= 2 else initial
        if at + 1 < len(order):
            state.setup_from_next[at] = problem.setup[order[at + 1], job]


@kernel
def _time_jobs(problem: Problem, state: _State) -> float:
    """Fill in `free_at` and `earliness_from`, and return the cost of the order."""
    order, jobs = state.order, len(state.order)
    clock = total_completion = 0.0
    for at in range(jobs):
        clock += state.setup[at] + problem.processing[order[at]]
        total_completion += clock
        state.free_at[at + 1] = clock
    earliness = state.earliness_from[jobs] = -np.inf
    for at in range(jobs - 1, -1, -1):
        earliness = fast_max(earliness, problem.due[order[at]] - state.free_at[at + 1])
        state.earliness_from[at] = earliness
    return problem.alpha * total_completion + problem.beta * max(0.0, earliness)


@kernel
def _best_swap(problem: Problem, state: _State) -> int:
    """Return the first position of the best swap that is not tabu. Ties go to the earliest."""
    order, free_at, jobs = state.order, state.free_at, len(state.order)
    best, best_cost = _NO_MOVE, np.inf
    earliness_before = 0.0
    for at in range(jobs - 1):
        delayed, advanced = order[at], order[at + 1]
        first_end = free_at[at] + state.setup_skipping_one[at + 1] + problem.processing[advanced]
        second_end = first_end + state.setup_from_next[at] + problem.processing[delayed]
        shift = second_end - free_at[at + 2]
        # Behind the last job both setups are 0.
        tail_shift = shift + state.setup_skipping_one[at + 2] - state.setup[at + 2]
        added_completion = first_end - free_at[at + 1] + shift + tail_shift * (jobs - at - 2)
        earliness = fast_max(
            fast_max(problem.due[advanced] - first_end, problem.due[delayed] - second_end),
            fast_max(earliness_before, state.earliness_from[at + 2] - tail_shift),
        )
        cost = problem.alpha * added_completion + problem.beta * earliness
        if cost < best_cost and not _is_tabu(state.tabu_pairs, delayed, advanced):
            best, best_cost = at, cost
        earliness_before = fast_max(earliness_before, problem.due[delayed] - free_at[at + 1])
    return best


@kernel
def _is_tabu(tabu_pairs: Order, job: int, other: int) -> bool:
    low, high = min(job, other), max(job, other)
    for row in range(len(tabu_pairs)):
        if tabu_pairs[row, 0] == low and tabu_pairs[row, 1] == high:
            return True
    return False
