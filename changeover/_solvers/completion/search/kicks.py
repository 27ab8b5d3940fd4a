"""Moves that make a sequence worse on purpose, to get it out of a local optimum."""

import math

from changeover._solvers.compiling.decorators import as_int64, inline_kernel, inner_kernel
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.completion.search.descent import Worklist, make_move
from changeover._solvers.completion.search.landscape import Landscape
from changeover._solvers.completion.search.moves import Move, block_swap, price
from changeover._solvers.completion.search.tour import CRITICAL, EARLINESS, Tour

_LONGEST_NEARBY_BLOCK = 30
_MOST_NEARBY_DRAWS = 4
_MOST_BATCH_DRAWS = 70
_MOST_DELAYS = 8
_DELAY_ONE_IN = 12
# A setup this many times the sequence's mean marks the start of a batch.
_BATCH_SETUP = 1.5


@inner_kernel
def kick(landscape: Landscape, tour: Tour, worklist: Worklist, random: RandomState) -> None:
    """Perturb the tour with random block moves, or by delaying the jobs with the most earliness."""
    if tour.figures[EARLINESS] > 0 and random_below(random, _DELAY_ONE_IN) == 0:
        _delay_earliest_jobs(landscape, tour, worklist, random)
        return
    for _ in range(1 + random_below(random, 2)):
        # Take the cheapest of several draws, since most random moves are far too costly.
        nearby = random_below(random, 2) == 0
        batch_starts = 0 if nearby else _list_batch_starts(landscape, tour)
        best_change, best = math.inf, block_swap(1, 1, 1, 1)
        for _ in range(
            1 + random_below(random, _MOST_NEARBY_DRAWS if nearby else _MOST_BATCH_DRAWS)
        ):
            if nearby:
                move = _nearby_swap(tour, random)
            else:
                move = _batch_move(landscape, tour, random, batch_starts)
            if move[0] < move[1] and move[2] < move[3] < len(tour.job_at):
                change = price(landscape, tour, move, best_change)
                if change < best_change:
                    best_change, best = change, move
        if best_change < math.inf:
            make_move(landscape, tour, worklist, best, best_change)


@inline_kernel
def _nearby_swap(tour: Tour, random: RandomState) -> Move:
    jobs = len(tour.job_at) - 2
    span = 2 + random_below(random, min(_LONGEST_NEARBY_BLOCK, 1 + jobs // 3))
    a = 1 + random_below(random, jobs)
    b = a + 1 + random_below(random, span)
    c = b + random_below(random, span)
    return block_swap(a, b, c, c + 1 + random_below(random, span))


@inline_kernel
def _list_batch_starts(landscape: Landscape, tour: Tour) -> int:
    """List both ends and the positions after long setups in `tour.spare`; return how many."""
    jobs, total = len(tour.job_at) - 2, 0.0
    for position in range(2, jobs + 1):
        total += _setup_before(landscape, tour, position)
    tour.spare[0], tour.spare[1], count = 1, jobs + 1, 2
    for position in range(2, jobs + 1):
        tour.spare[count] = position
        count += _setup_before(landscape, tour, position) * jobs > _BATCH_SETUP * total
    return count


@inline_kernel
def _setup_before(landscape: Landscape, tour: Tour, position: int) -> float:
    elapsed = tour.end[position] - tour.end[position - 1]
    return float(elapsed - landscape.processing[tour.job_at[position]])


@inline_kernel
def _batch_move(landscape: Landscape, tour: Tour, random: RandomState, batch_starts: int) -> Move:
    """Move or swap runs of whole batches; half the time one cut splits a batch instead."""
    if random_below(random, 2) == 0:
        a = 1 + random_below(random, len(tour.job_at) - 1)
    else:
        a = tour.spare[random_below(random, batch_starts)]
    b = as_int64(tour.spare[random_below(random, batch_starts)])
    c = as_int64(tour.spare[random_below(random, batch_starts)])
    d = tour.spare[random_below(random, batch_starts)] if random_below(random, 4) == 0 else c
    a, b, c, d = min(a, b), max(a, b), min(c, d), max(c, d)
    a, b, c, d = min(a, c), min(b, d), max(a, c), max(b, d)
    b, c = min(b, c), max(b, c)
    if a == b:
        b = c
    elif c == d:
        c = b
    reversals = random_below(random, 4) if landscape.reversible else 0
    return a, b, c, d, reversals % 2 == 1, reversals >= 2


@inline_kernel
def _delay_earliest_jobs(
    landscape: Landscape, tour: Tour, worklist: Worklist, random: RandomState
) -> None:
    """Delay several of the jobs with the most earliness. That can pay where one delay does not."""
    jobs = len(tour.job_at) - 2
    target = tour.figures[EARLINESS] - tour.end[jobs] * random_fraction(random) ** 3 / 4
    for _ in range(1 + random_below(random, _MOST_DELAYS)):
        if tour.figures[EARLINESS] <= max(target, 0.0):
            return
        position = tour.marks[CRITICAL]
        late_enough = min(landscape.due[tour.job_at[position]] - target, tour.end[jobs])
        best_change, best = math.inf, block_swap(1, 1, 1, 1)
        for stop in range(position + 2, jobs + 2):
            if tour.end[stop - 1] >= late_enough:
                move = block_swap(position, position + 1, position + 1, stop)
                change = price(landscape, tour, move, best_change)
                if change < best_change:
                    best_change, best = change, move
        if best_change == math.inf:
            return
        make_move(landscape, tour, worklist, best, best_change)
