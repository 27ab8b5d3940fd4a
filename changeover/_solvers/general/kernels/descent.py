"""A short stretch of iterated local search: kick the plan, descend, and keep it or go back."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import ordered
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, kernel
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.moves import Move, choose, make, set_move
from changeover._solvers.general.kernels.neighbourhood import list_moves
from changeover._solvers.general.kernels.partners import Partners
from changeover._solvers.general.kernels.shop import Records, Shop, records
from changeover._solvers.general.kernels.timeline import Timeline, load, save
from changeover._solvers.general.kernels.walk import (
    PRICE_EFFORT,
    RETIME_EFFORT,
    WEIGHING_EFFORT,
    Walk,
)

_WIDEST_KICK = 16
_JOB_EFFORT = 150
# A gain must be above this share of the cost, or rounding could let moves undo each other.
_LEAST_GAIN = 1e-11
# The temperature settles where about one worse plan in five is kept.
_WARMING, _COOLING = 1.03, 0.9


class Descent(NamedTuple):
    """What a descent carries on from call to call.

    Attributes:
        kept: The plan to go back to.
        queue, is_queued: The jobs around which moves are still to be sought.
        state: One record, with the queue's length, the temperature and the number of kicks.
    """

    kept: Order
    queue: Order
    is_queued: Order
    state: Records

    def start_from(self, plan: Order, is_queued: NDArray[np.bool_]) -> None:
        queued = np.flatnonzero(is_queued)
        self.kept[:], self.queue[: len(queued)], self.is_queued[:] = plan, queued, is_queued
        self.state["queued"], self.state["kicks"] = len(queued), 0


def new_descent(shop: Shop, plan: Order) -> Descent:
    state = records(1, queued=int, temperature=float, kicks=int)
    queue = np.zeros(len(shop.jobs), dtype=np.int64)
    return Descent(plan.copy(), queue, queue.copy(), state)


@inline_kernel
def _queue_around(timeline: Timeline, descent: Descent, move: Move) -> None:
    state = descent.state[0]
    cuts = move.first_start, move.first_stop, move.second_start, move.second_stop
    for side in range(8):
        job = timeline.slots[as_uint32(cuts[side >> 1] - (side & 1))].job
        if job != NO_JOB and not descent.is_queued[job]:
            descent.queue[state.queued], descent.is_queued[job] = job, True
            state.queued += 1


@inline_kernel
def _draw_kick(timeline: Timeline, random: RandomState, move: Move) -> None:
    """Exchange two long blocks that are near each other, or two short ones on two lines."""
    line = timeline.places[random_below(random, len(timeline.places))].line
    other_line = random_below(random, len(timeline.lines))
    origin, other_origin = timeline.lines[line].origin, timeline.lines[other_line].origin
    cuts = timeline.lines[line].stop - origin
    other_cuts = timeline.lines[other_line].stop - other_origin
    width = (
        ordered(cuts, 4 + random_below(random, _WIDEST_KICK - 4))[0] if line == other_line else 3
    )
    start = other_start = 1 + random_below(random, cuts - width + 1)
    if line != other_line:
        start = random_below(random, cuts)
        other_start = (start * other_cuts + random_below(random, other_cuts)) // cuts
    start, other_start = origin + start, other_origin + other_start
    cut, end = start + random_below(random, width), start + random_below(random, width)
    other_cut = other_start + random_below(random, width)
    set_move(move, line, cut, end, other_line, other_cut, other_start + random_below(random, width))


@kernel
def descend(
    shop: Shop,
    partners: Partners,
    costs: Costs,
    walk: Walk,
    timeline: Timeline,
    descent: Descent,
    allowance: float,
    kicks: int,
    effort: int,
) -> int:
    """Change `walk.plan` for about this effort or up to this kick, and return the effort spent."""
    state, random, moves = descent.state[0], walk.random, walk.moves
    kept_cost = lowest = load(shop, costs, timeline, descent.kept)
    save(timeline, walk.lowest)
    cost = load(shop, costs, timeline, walk.plan)
    spent = 0
    while spent < effort and state.kicks < kicks:
        if state.queued == 0:
            rise = cost - kept_cost
            if rise < -state.temperature * math.log(random_fraction(random)):
                save(timeline, descent.kept)
                kept_cost = cost
                state.temperature *= _COOLING if rise > _LEAST_GAIN * cost else 1.0
                if cost < lowest:
                    save(timeline, walk.lowest)
                    lowest = cost
            else:
                cost = load(shop, costs, timeline, descent.kept)
                state.temperature = _WARMING * (state.temperature or rise / 100)
            spent += RETIME_EFFORT * len(walk.plan)
            count, limit = 8, math.inf
            for index in range(count):
                _draw_kick(timeline, random, walk.moves[index])
            state.kicks += 1
        else:
            index = random_below(random, state.queued)
            job = descent.queue[index]
            state.queued -= 1
            descent.queue[index], descent.is_queued[job] = descent.queue[state.queued], False
            count, weighed = list_moves(
                shop, partners, timeline, random, job, allowance, walk.moves
            )
            spent += WEIGHING_EFFORT * weighed
            limit = -_LEAST_GAIN * abs(cost)
        chosen, price, steps = choose(shop, costs, timeline, moves, count, limit, walk.estimates)
        spent += _JOB_EFFORT + PRICE_EFFORT * steps
        if chosen >= 0:
            _queue_around(timeline, descent, moves[chosen])
            spent += RETIME_EFFORT * make(shop, costs, timeline, moves[chosen], walk.moved_jobs)
            cost += price
    save(timeline, walk.plan)
    if cost < lowest:
        save(timeline, walk.lowest)
    return spent
