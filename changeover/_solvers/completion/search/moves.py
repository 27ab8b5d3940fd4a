"""The one kind of move: two blocks trade places, and either may be reversed.

    ... | left | middle | right | ...   becomes   ... | right | middle | left | ...
        a      b        c       d

With no middle it exchanges adjacent blocks; with no right block either, it reverses the left one.
"""

import math

from changeover._solvers.compiling.decorators import as_int64, inline_kernel, inner_kernel
from changeover._solvers.completion.search.landscape import Landscape
from changeover._solvers.completion.search.tour import (
    COST,
    CRITICAL,
    EARLINESS,
    HORIZON,
    Tour,
    find_earliest,
    retime,
)

# The cuts a, b, c and d, then whether the left and the right block are reversed.
Move = tuple[int, int, int, int, bool, bool]
# The front of the new sequence while a move is priced: its last job, its end time, the change in
# total completion time, and the delay of the job with the maximum earliness.
_Prefix = tuple[int, float, float, float]


@inline_kernel
def block_swap(a: int, b: int, c: int, d: int) -> Move:
    """Return the move that swaps two blocks and reverses neither.

    `a < 0` stands for False, because a constant in the tuple would make numba compile each kernel
    once more.
    """
    return as_int64(a), as_int64(b), as_int64(c), as_int64(d), a < 0, a < 0


@inner_kernel
def price(landscape: Landscape, tour: Tour, move: Move, limit: float) -> float:
    """Call `price_inline` without inlining it, which compiles faster where speed matters less."""
    return price_inline(landscape, tour, move, limit)


@inline_kernel
def price_inline(landscape: Landscape, tour: Tour, move: Move, limit: float) -> float:
    """Return the move's change in cost. It may be infinity if the change is `limit` or more."""
    a, b, c, d, reverse_left, reverse_right = move
    prefix = (tour.job_at[a - 1], tour.end[a - 1], 0.0, 0.0)
    if d > c:
        prefix = _append_block(landscape, tour, prefix, c, d, reverse_right)
    if c > b:
        prefix = _append_block(landscape, tour, prefix, b, c, False)
    prefix = _append_block(landscape, tour, prefix, a, b, reverse_left)
    prefix = _append_block(landscape, tour, prefix, d, len(tour.job_at) - 1, False)
    change = landscape.alpha * prefix[2]
    if a > tour.marks[HORIZON]:
        return change
    earliness: float = tour.figures[EARLINESS]
    if change - landscape.beta * min(earliness, prefix[3]) >= limit:
        return math.inf
    return change + landscape.beta * (_earliness_after(landscape, tour, move) - earliness)


@inline_kernel
def _append_block(
    landscape: Landscape, tour: Tour, prefix: _Prefix, first: int, stop: int, reverse: bool
) -> _Prefix:
    """Append the jobs in positions `first` to `stop - 1` to the prefix."""
    last_job, clock, change, critical_delay = prefix
    head = tour.job_at[stop - 1 if reverse else first]
    head_end = clock + landscape.setup[last_job, head] + landscape.processing[head]
    critical = tour.marks[CRITICAL]
    if not reverse:
        delay = head_end - tour.end[first]
        if first <= critical < stop:
            critical_delay = delay
        change += (stop - first) * delay
        return tour.job_at[stop - 1], tour.end[stop - 1] + delay, change, critical_delay
    origin = head_end + tour.backward[stop - 1]
    if first <= critical < stop:
        critical_delay = origin - tour.backward[critical] - tour.end[critical]
    change += (stop - first) * origin - (tour.backward_sum[stop - 1] - tour.backward_sum[first - 1])
    change -= tour.end_sum[stop - 1] - tour.end_sum[first - 1]
    return tour.job_at[first], origin - tour.backward[first], change, critical_delay


@inline_kernel
def _source(move: Move, position: int) -> int:
    """Return the current position of the job that the move would put in `position`."""
    a, b, c, d, reverse_left, reverse_right = move
    if position < a or position >= d:
        return position
    offset = position - a
    if offset < d - c:
        return d - 1 - offset if reverse_right else c + offset
    if offset < d - b:
        return b + offset - (d - c)
    offset -= d - b
    return b - 1 - offset if reverse_left else a + offset


@inner_kernel
def _earliness_after(landscape: Landscape, tour: Tour, move: Move) -> float:
    first, earliness = move[0], float(tour.figures[EARLINESS])
    if tour.marks[CRITICAL] >= first:
        earliness = 0.0
        for position in range(1, first):
            earliness = max(earliness, landscape.due[tour.job_at[position]] - tour.end[position])
    last_job, clock = tour.job_at[first - 1], tour.end[first - 1]
    for position in range(first, len(tour.job_at) - 1):
        if landscape.latest_due - clock <= earliness:
            break
        job = tour.job_at[_source(move, position)]
        clock += landscape.setup[last_job, job] + landscape.processing[job]
        earliness = max(earliness, landscape.due[job] - clock)
        last_job = job
    return earliness


@inner_kernel
def apply(landscape: Landscape, tour: Tour, move: Move, change: float) -> None:
    """Make the move. `change` is its change in cost, as `price` returned it."""
    first, stop = move[0], move[3]
    for position in range(first, stop):
        tour.spare[position] = tour.job_at[_source(move, position)]
    for position in range(first, stop):
        tour.job_at[position] = tour.spare[position]
    retime(landscape, tour, first, stop)
    if first <= tour.marks[HORIZON]:
        find_earliest(landscape, tour)
    tour.figures[COST] += change
