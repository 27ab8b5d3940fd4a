"""A short stretch of simulated annealing at one temperature."""

import math

from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.compiling.randomness import random_below, random_fraction
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.moves import choose, make, unmark_displaced
from changeover._solvers.general.kernels.partners import Partners
from changeover._solvers.general.kernels.proposals import propose
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.kernels.timeline import Timeline, load, save
from changeover._solvers.general.kernels.walk import (
    PRICE_EFFORT,
    PROPOSAL_EFFORT,
    RETIME_EFFORT,
    Walk,
)

# Proposals come in groups of one kind, which the processor predicts better.
_GROUP = 12


@kernel
def anneal(
    shop: Shop,
    partners: Partners,
    costs: Costs,
    walk: Walk,
    timeline: Timeline,
    temperature: float,
    effort: int,
) -> int:
    """Change `walk.plan` for about this effort, and return the effort spent."""
    cost = lowest = load(shop, costs, timeline, walk.plan)
    spent, is_lowest_unsaved, moves = RETIME_EFFORT * len(walk.plan), True, walk.moves
    while spent < effort:
        kind = walk.kinds[walk.shares[random_below(walk.random, len(walk.shares))]]
        propose(shop, partners, timeline, walk.random, kind, moves, _GROUP)
        limit = -temperature * math.log(random_fraction(walk.random))
        chosen, price, steps = choose(shop, costs, timeline, moves, _GROUP, limit, walk.estimates)
        taken = _GROUP * PROPOSAL_EFFORT * (1 + 2 * kind.by_batch) + PRICE_EFFORT * steps
        if chosen >= 0:
            if price > 0 and is_lowest_unsaved:
                save(timeline, walk.lowest)
                is_lowest_unsaved = False
            if costs.factors.moved_jobs > 0:
                unmark_displaced(timeline, moves[chosen])
            taken += RETIME_EFFORT * make(shop, costs, timeline, moves[chosen], walk.moved_jobs)
            kind.change += abs(price)
            cost += price
            if cost < lowest:
                lowest, is_lowest_unsaved = cost, True
        kind.effort += taken
        spent += taken
    save(timeline, walk.plan)
    if is_lowest_unsaved:
        save(timeline, walk.lowest)
    return spent
