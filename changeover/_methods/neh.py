"""The paper's insertion heuristic, after Nawaz, Enscore and Ham, in O(n²).

An insertion shifts all later jobs by the same time. So a position's cost takes O(1), given the
largest earliness before it and the largest after it.
"""

from typing import NamedTuple

import numpy as np

from changeover._checks import Order, Times
from changeover._jit import kernel
from changeover._methods.slices import passes_per_slice
from changeover._problem import Problem, sample_problem
from changeover._task import Task


class _Partial(NamedTuple):
    """By position: the placed jobs come first, and the others wait behind them in turn.

    Times move with their jobs, so that the passes over them read memory in order.
    """

    order: Order
    processing: Times
    due: Times
    setup: Times
    # Scratch space, with one more entry for the position behind the last job.
    free_at: Times
    earliness_before: Times
    setup_into_new: Times


def run(task: Task) -> None:
    task.offer(neh_order(task))


def neh_order(task: Task) -> Order:
    """If the task is interrupted, the jobs not yet placed follow in their order of insertion."""
    jobs = len(task.instance)
    partial = _nothing_placed(task.problem)
    step = passes_per_slice(jobs)
    for placed in range(0, jobs, step):
        if task.interrupted():
            break
        _insert_jobs(task.problem, partial, placed, min(jobs, placed + step))
    return partial.order


def warm_up() -> None:
    problem = sample_problem()
    _insert_jobs(problem, _nothing_placed(problem), 0, 1)


def _nothing_placed(problem: Problem) -> _Partial:
    earliness = np.maximum(0, problem.due - problem.processing)
    order = np.argsort(problem.alpha * problem.processing + problem.beta * earliness, kind="stable")
    setup, *scratch = np.zeros((4, len(order) + 1))
    return _Partial(order, problem.processing[order], problem.due[order], setup, *scratch)


@kernel
def _insert_jobs(problem: Problem, partial: _Partial, first: int, end: int) -> None:
    order, processing, due, setup, _, _, setup_into_new = partial
    for placed in range(first, end):
        job = order[placed]
        position = _best_position(problem, partial, placed)
        for at in range(placed, position, -1):
            order[at] = order[at - 1]
            processing[at] = processing[at - 1]
            due[at] = due[at - 1]
            setup[at] = setup[at - 1]
        order[position] = job
        processing[position] = problem.processing[job]
        due[position] = problem.due[job]
        setup[position] = setup_into_new[position]
        if position < placed:
            setup[position + 1] = problem.setup[job, order[position + 1]]


@kernel
def _best_position(problem: Problem, partial: _Partial, placed: int) -> int:
    """Where the next job costs least; the earliest such position."""
    order, processing, due, setup, free_at, earliness_before, setup_into_new = partial
    job, new_processing, new_due = order[placed], processing[placed], due[placed]

    # A column of the matrix misses the cache at every step. Alone in a loop, the misses overlap.
    setup_into_new[0] = problem.initial_setup[job]
    for at in range(placed):
        setup_into_new[at + 1] = problem.setup[order[at], job]

    clock = earliness = 0.0
    for at in range(placed):
        clock += setup[at] + processing[at]
        earliness = max(earliness, due[at] - clock)
        free_at[at + 1] = clock
        earliness_before[at + 1] = earliness

    best, best_cost = placed, np.inf
    earliness_after = -np.inf
    for at in range(placed, -1, -1):
        duration = setup_into_new[at] + new_processing
        end = free_at[at] + duration
        shift = 0.0
        if at < placed:
            shift = duration + problem.setup[job, order[at]] - setup[at]
            earliness_after = max(earliness_after, due[at] - free_at[at + 1])
        earliness = max(earliness_before[at], new_due - end, earliness_after - shift)
        cost = problem.alpha * (end + shift * (placed - at)) + problem.beta * earliness
        if cost <= best_cost:
            best, best_cost = at, cost
    return best
