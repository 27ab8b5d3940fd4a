"""The state of one search, which the kernels carry on from call to call."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.randomness import RandomState
from changeover._solvers.general.kernels.moves import PIECES, empty_moves
from changeover._solvers.general.kernels.neighbourhood import MOST_MOVES
from changeover._solvers.general.kernels.proposals import kinds_for
from changeover._solvers.general.kernels.shop import Records, Shop

# The effort, in rough nanoseconds, of each kind of step.
PROPOSAL_EFFORT, WEIGHING_EFFORT, PRICE_EFFORT, RETIME_EFFORT = 60, 6, 28, 15

_SHARES = 512


class Walk(NamedTuple):
    """The plans, the proposals and the random numbers of one search.

    Attributes:
        plan: The present plan.
        lowest: The plan with the lowest cost during the last call.
        kinds: The kinds of proposal. Each adds up its effort and the changes in cost that it made.
        shares: Indices of `kinds`, each as often as it is to be drawn.
        moves, estimates, moved_jobs: Scratch space.
    """

    plan: Order
    lowest: Order
    kinds: Records
    shares: Order
    random: RandomState
    moves: Records
    estimates: Times
    moved_jobs: Order


def new_walk(shop: Shop, plan: Order, seed: int) -> Walk:
    kinds = kinds_for(shop)
    return Walk(
        plan.copy(),
        plan.copy(),
        kinds,
        np.arange(_SHARES) % len(kinds),
        np.array([seed], dtype=np.uint64),
        empty_moves(MOST_MOVES),
        np.zeros(PIECES),
        plan.copy(),
    )
