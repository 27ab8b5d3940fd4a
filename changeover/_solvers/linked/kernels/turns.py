"""Whose turn it is, as a tournament tree. Line k is leaf `len(tree) // 2 + k`, and 1 is the root.

An entry has a `turn` and a `tie_break`, and the lower wins.
"""

import math

import numpy as np

from changeover._model.rounding import NOISE_FACTOR
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel
from changeover._solvers.general.kernels.shop import Records, records

NO_TURN = math.inf


def empty_tree(lines: int) -> Records:
    tree = records(2 << (lines - 1).bit_length(), turn=float, tie_break=float, line=np.int64)
    tree["turn"] = NO_TURN
    return tree


@inline_kernel
def without_noise(time: float) -> float:
    scaled = time * NOISE_FACTOR
    return scaled - (scaled - time)


@inline_kernel
def enter(tree: Records, line: int, turn: float, tie_break: float) -> None:
    index = (len(tree) >> 1) + line
    while True:
        entry = tree[as_uint32(index)]
        entry.turn, entry.tie_break, entry.line = turn, tie_break, line
        if index == 1:
            return
        other = tree[as_uint32(index ^ 1)]
        # The entry on the left has the lines that are listed first.
        wins_tie = (other.tie_break < tie_break) | ((other.tie_break == tie_break) & (index & 1))
        wins = (other.turn < turn) | ((other.turn == turn) & wins_tie)
        # An index picks the winner, since the processor could not predict a branch.
        winner = tree[as_uint32(index ^ wins)]
        turn, tie_break, line, index = winner.turn, winner.tie_break, winner.line, index >> 1
