"""A sequence with the running sums that price a move in constant time."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import as_int64, inline_kernel, inner_kernel, kernel
from changeover._solvers.completion.search.landscape import Landscape

# Indices into Tour.figures.
COST, EARLINESS = 0, 1
# Indices into Tour.marks.
CRITICAL, HORIZON = 0, 1


class Tour(NamedTuple):
    """The sequence under search: jobs in positions 1 to n, and end markers at 0 and n + 1."""

    job_at: NDArray[np.int32]
    position_of: NDArray[np.int32]
    end: Times
    end_sum: Times  # of `end` up to each position
    backward: Times  # time to run from each position back to the first
    backward_sum: Times
    figures: Times
    # The position of the job with the maximum earliness (CRITICAL), and the last position in which
    # a job could have that much earliness (HORIZON).
    marks: NDArray[np.int64]
    spare: NDArray[np.int32]


def new_tour(landscape: Landscape, order: Order) -> Tour:
    size = len(order) + 2
    job_at, position_of, spare = np.full((3, size), len(order), dtype=np.int32)
    end, end_sum, backward, backward_sum = np.zeros((4, size))
    marks = np.zeros(2, dtype=np.int64)
    tour = Tour(
        job_at, position_of, end, end_sum, backward, backward_sum, np.zeros(2), marks, spare
    )
    load(landscape, tour, order)
    return tour


def load(landscape: Landscape, tour: Tour, order: Order) -> None:
    tour.job_at[1:-1] = order
    rebuild(landscape, tour)


@kernel
def rebuild(landscape: Landscape, tour: Tour) -> None:
    """Recompute everything from `job_at`, which also clears accumulated rounding."""
    jobs = len(tour.job_at) - 2
    retime(landscape, tour, as_int64(1), jobs + 1)
    find_earliest(landscape, tour)
    total = 0.0
    for position in range(1, jobs + 1):
        total += tour.end[position]
    tour.figures[COST] = landscape.alpha * total + landscape.beta * tour.figures[EARLINESS]


@inner_kernel
def retime(landscape: Landscape, tour: Tour, first: int, stop: int) -> None:
    """Update the sums after positions `first` to `stop - 1` got other jobs."""
    jobs = len(tour.job_at) - 2
    last = min(stop, jobs)
    old_end, clock = tour.end[last], tour.end[first - 1]
    for position in range(first, last + 1):
        job = tour.job_at[position]
        tour.position_of[job] = position
        clock += landscape.setup[tour.job_at[position - 1], job] + landscape.processing[job]
        tour.end[position] = clock
    _shift(tour.end[last + 1 :], clock - old_end)
    if not landscape.reversible:
        return
    old_backward, clock = tour.backward[last], tour.backward[first - 1]
    for position in range(first, last + 1):
        before = tour.job_at[position - 1]
        clock += landscape.setup[tour.job_at[position], before] + landscape.processing[before]
        tour.backward[position] = clock
    _shift(tour.backward[last + 1 :], clock - old_backward)
    end_sum, backward_sum = tour.end_sum[first - 1], tour.backward_sum[first - 1]
    for position in range(first, jobs + 1):
        end_sum += tour.end[position]
        backward_sum += tour.backward[position]
        tour.end_sum[position], tour.backward_sum[position] = end_sum, backward_sum


@inline_kernel
def cost_scale(landscape: Landscape, tour: Tour) -> float:
    """Return the size of the terms in the cost, which determines its rounding error."""
    largest_due = landscape.latest_due if tour.figures[EARLINESS] > 0 else 0.0
    return float(abs(tour.figures[COST]) + landscape.beta * largest_due)


@inner_kernel
def copy_tour(source: Tour, target: Tour) -> None:
    copy_array(source.job_at, target.job_at)
    copy_array(source.position_of, target.position_of)
    copy_array(source.end, target.end)
    copy_array(source.end_sum, target.end_sum)
    copy_array(source.backward, target.backward)
    copy_array(source.backward_sum, target.backward_sum)
    copy_array(source.figures, target.figures)
    copy_array(source.marks, target.marks)


@inner_kernel
def copy_array(source: NDArray[Any], target: NDArray[Any]) -> None:
    for index in range(len(source)):
        target[index] = source[index]


@inline_kernel
def _shift(times: Times, amount: float) -> None:
    if amount != 0:
        for index in range(len(times)):
            times[index] += amount


@inner_kernel
def find_earliest(landscape: Landscape, tour: Tour) -> None:
    """Find the maximum earliness, looking only as far as a job could still be that early."""
    earliness, critical, position = 0.0, 0, 0
    while position < len(tour.job_at) - 2 and landscape.latest_due - tour.end[position] > earliness:
        position += 1
        slack = landscape.due[tour.job_at[position]] - tour.end[position]
        if slack > earliness:
            earliness, critical = slack, position
    tour.figures[EARLINESS] = earliness
    tour.marks[CRITICAL], tour.marks[HORIZON] = critical, position
