"""The paper's insertion heuristic, after Nawaz, Enscore and Ham, in O(n²).

An insertion shifts all later jobs by the same time. So a position's cost takes O(1), given the
largest earliness before it and the largest after it.
"""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import inner_kernel, kernel
from changeover._solvers.core.problem import Problem, sample_problem
from changeover._solvers.core.task import Task
from changeover._solvers.paper.slices import passes_per_slice

# Reading one column of a large matrix misses the cache and the page table at every step. So the
# columns of up to this many jobs are copied out together, in one sweep down the rows.
_COLUMNS_AT_ONCE = 256


class _Partial(NamedTuple):
    """The partial sequence, by position. The placed jobs come first, then the others in order.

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
    setup_from_new: Times


def run(task: Task) -> None:
    task.offer(neh_order(task))


def neh_order(task: Task) -> Order:
    """Return the NEH sequence.

    If the task is interrupted, the jobs not yet placed follow in their order of insertion.
    """
    jobs = len(task.instance)
    partial = _nothing_placed(task.problem)
    step = min(jobs, passes_per_slice(jobs), _COLUMNS_AT_ONCE)
    columns = np.empty((step, jobs))
    for placed in range(0, jobs, step):
        if task.interrupted():
            break
        rows = np.sort(partial.order[: placed + step])
        _insert_jobs(task.problem, partial, columns, placed, rows)
    return partial.order


def warm_up() -> None:
    problem = sample_problem()
    jobs = len(problem.due)
    _insert_jobs(problem, _nothing_placed(problem), np.empty((jobs, jobs)), 0, np.arange(jobs))


def _nothing_placed(problem: Problem) -> _Partial:
    earliness = np.maximum(0, problem.due - problem.processing)
    order = np.argsort(problem.alpha * problem.processing + problem.beta * earliness, kind="stable")
    setup, *scratch = np.zeros((5, len(order) + 1))
    return _Partial(order, problem.processing[order], problem.due[order], setup, *scratch)


@kernel
def _insert_jobs(
    problem: Problem, partial: _Partial, columns: Times, first: int, rows: Order
) -> None:
    """Place the jobs from position `first` on. `rows` lists them and the placed jobs, sorted."""
    end = len(rows)
    order, processing, due, setup, _, _, setup_into_new, setup_from_new = partial
    for row in rows:
        for new in range(first, end):
            columns[new - first, row] = problem.setup[row, order[new]]
    for placed in range(first, end):
        job = order[placed]
        setup_into_new[0] = problem.initial_setup[job]
        for at in range(placed):
            setup_into_new[at + 1] = columns[placed - first, order[at]]
            setup_from_new[at] = problem.setup[job, order[at]]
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
            setup[position + 1] = setup_from_new[position]


@inner_kernel
def _best_position(problem: Problem, partial: _Partial, placed: int) -> int:
    """Return the position in which the next job costs least. Ties go to the earliest."""
    _, processing, due, setup, free_at, earliness_before, setup_into_new, setup_from_new = partial
    new_processing, new_due = processing[placed], due[placed]

    clock = earliness = 0.0
    for at in range(placed):
        clock += setup[at] + processing[at]
        earliness = fast_max(earliness, due[at] - clock)
        free_at[at + 1] = clock
        earliness_before[at + 1] = earliness

    best, best_cost = placed, np.inf
    earliness_after = -np.inf
    for at in range(placed, -1, -1):
        duration = setup_into_new[at] + new_processing
        end = free_at[at] + duration
        shift = 0.0
        if at < placed:
            shift = duration + setup_from_new[at] - setup[at]
            earliness_after = fast_max(earliness_after, due[at] - free_at[at + 1])
        earliness = fast_max(fast_max(earliness_before[at], new_due - end), earliness_after - shift)
        cost = problem.alpha * (end + shift * (placed - at)) + problem.beta * earliness
        if cost <= best_cost:
            best, best_cost = at, cost
    return best
