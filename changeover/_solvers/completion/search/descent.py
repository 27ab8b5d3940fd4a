"""Make improving moves around the jobs whose neighbours changed, until there is none."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._solvers.compiling.decorators import as_int64, inline_kernel, inner_kernel
from changeover._solvers.completion.search.landscape import Landscape
from changeover._solvers.completion.search.moves import Move, apply, block_swap, price_inline
from changeover._solvers.completion.search.tour import CRITICAL, HORIZON, Tour, cost_scale

# Blocks of up to this many jobs are tried without regard to the third new setup.
_SHORT_BLOCK = 2
# This many of a job's successors are always tried; the others only if they shorten its setup.
_ALWAYS_TRIED = 1
# A gain below this share of `cost_scale` may be rounding error, and accepting it could cycle.
_LEAST_GAIN = 1e-13


class Worklist(NamedTuple):
    """A stack of the jobs still to look at."""

    jobs: NDArray[np.int32]
    listed: NDArray[np.bool_]
    size: NDArray[np.int64]


def new_worklist(jobs: int) -> Worklist:
    return Worklist(
        np.zeros(jobs + 1, dtype=np.int32),
        np.zeros(jobs + 1, dtype=np.bool_),
        np.zeros(1, dtype=np.int64),
    )


@inline_kernel
def push(worklist: Worklist, job: int) -> None:
    if not worklist.listed[job]:
        worklist.listed[job], worklist.jobs[worklist.size[0]] = True, job
        worklist.size[0] += 1


@inner_kernel
def make_move(
    landscape: Landscape, tour: Tour, worklist: Worklist, move: Move, change: float
) -> None:
    """Apply a move, and push the jobs on both sides of its cuts onto the worklist."""
    earliest = tour.job_at[tour.marks[CRITICAL]]
    for cut in (move[0], move[1], move[2], move[3]):
        push(worklist, tour.job_at[cut - 1])
        push(worklist, tour.job_at[cut])
    apply(landscape, tour, move, change)
    if tour.job_at[tour.marks[CRITICAL]] != earliest:
        push(worklist, tour.job_at[tour.marks[CRITICAL]])


@inner_kernel
def descend(landscape: Landscape, tour: Tour, worklist: Worklist, effort_limit: int) -> int:
    """Make improving moves until the worklist is empty or `effort_limit` is reached.

    Returns the effort spent.
    """
    jobs, effort = len(tour.job_at) - 2, 0
    while worklist.size[0] > 0 and effort < effort_limit:
        worklist.size[0] -= 1
        job = worklist.jobs[worklist.size[0]]
        worklist.listed[job] = False
        cut = tour.position_of[job] + 1 if job < jobs else 1
        change, move = -_LEAST_GAIN * cost_scale(landscape, tour), block_swap(cut, cut, cut, cut)
        present_setup = landscape.setup[job, tour.job_at[cut]]
        for index in range(landscape.successors.shape[1]):
            successor = landscape.successors[job, index]
            target = as_int64(tour.position_of[successor])
            longer = landscape.setup[job, successor] > present_setup
            if target == cut or (longer and index >= _ALWAYS_TRIED):
                continue
            change, move = _best_exchange(landscape, tour, cut, target, change, move)
            if landscape.reversible:
                change, move = _best_reversal(landscape, tour, cut - 1, target, change, move)
            effort += 300 + min(tour.marks[HORIZON], 3000) // 8
        if move[3] > move[0]:
            make_move(landscape, tour, worklist, move, change)
            effort += 100 + jobs // 2
    return effort


@inline_kernel
def _best_exchange(
    landscape: Landscape, tour: Tour, cut: int, target: int, best_change: float, best: Move
) -> tuple[float, Move]:
    """Try the exchanges of adjacent blocks that bring the job at `target` to `cut`."""
    end = len(tour.job_at) - 1
    candidates = landscape.successors[tour.job_at[target - 1]]
    for index in range(-2 * _SHORT_BLOCK - 1, len(candidates)):
        if index >= 0:
            third = tour.position_of[candidates[index]]
        elif index >= -_SHORT_BLOCK:
            third = target - index
        elif index >= -2 * _SHORT_BLOCK:
            third = cut + index + _SHORT_BLOCK
        else:
            third = end
        # The three cuts must come in cyclic order, or some jobs would close into a loop.
        if (cut < target) + (target < third) + (third < cut) != 2 or not 1 <= third <= end:
            continue
        first, last = min(cut, target, third), max(cut, target, third)
        middle = cut + target + third - first - last
        move = block_swap(first, middle, middle, last)
        change = price_inline(landscape, tour, move, best_change)
        if change < best_change:
            best_change, best = change, move
    return best_change, best


@inline_kernel
def _best_reversal(
    landscape: Landscape, tour: Tour, one: int, other: int, best_change: float, best: Move
) -> tuple[float, Move]:
    """Try the moves that make two positions adjacent by reversing a block."""
    early, late = min(one, other), max(one, other)
    for kind in range(10):
        length = 2 + kind % 2
        if kind == 0:  # reverse what follows `early`, up to `late`
            move = (early + 1, late + 1, late + 1, late + 1, True, False)
        elif kind == 1:  # reverse from `early` up to what precedes `late`
            move = (early, late, late, late, True, False)
        elif kind < 4:  # a block that ends at `late` goes after `early`
            move = (early + 1, late + 1 - length, late + 1 - length, late + 1, False, True)
        elif kind < 6:  # a block that starts at `late` goes before `early`
            move = (early, late, late, late + length, False, True)
        elif kind < 8:  # a block that starts at `early` goes before `late`
            move = (early, early + length, early + length, late, True, False)
        else:  # a block that ends at `early` goes after `late`
            move = (early + 1 - length, early + 1, early + 1, late + 1, True, False)
        if 1 <= move[0] < move[1] <= move[3] < len(tour.job_at):
            change = price_inline(landscape, tour, move, best_change)
            if change < best_change:
                best_change, best = change, move
    return best_change, best
