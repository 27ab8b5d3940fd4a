"""A short stretch of simulated annealing at one temperature, on linked lines."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import inline_kernel, kernel
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.partners import Partners
from changeover._solvers.general.kernels.shop import Record, Records, Shop
from changeover._solvers.general.kernels.walk import Walk
from changeover._solvers.linked.kernels.critical import list_critical
from changeover._solvers.linked.kernels.editing import (
    Edit,
    begin_edit,
    changed_steps,
    new_edit,
    save_unedited,
    undo,
)
from changeover._solvers.linked.kernels.figures import moved_jobs
from changeover._solvers.linked.kernels.moves import added_setups, empty_move, make_move
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.proposals import FOLLOW, STAY, propose
from changeover._solvers.linked.kernels.relatives import may_wait_for_each_other, move_relatives
from changeover._solvers.linked.kernels.slack import (
    Deadlines,
    deadlines_of,
    find_slack,
    is_too_late,
)
from changeover._solvers.linked.kernels.state import KEPT, State, save
from changeover._solvers.linked.kernels.timing import keep, take_up, try_plan

_PROPOSAL_EFFORT, _COUNTING_EFFORT = 120, 3
# Proposals come in groups of one kind, which the processor predicts better.
_GROUP = 8
# A change counts for its kind up to this many times the temperature. Larger ones are flukes.
_LARGEST_CHANGE = 4.0
# Setups that cost nothing get this cost, so that a forbidden changeover can be put as a time.
_LEAST_SETUP_COST = 1e-6


class Scratch(NamedTuple):
    """The space that a search works in."""

    move: Records
    edit: Edit
    critical: Order
    tails: Order


def new_scratch(state: State) -> Scratch:
    critical, tails = np.zeros_like(state.order)
    return Scratch(empty_move(), new_edit(state), critical, tails)


class Prices(NamedTuple):
    """What a move is held against before it is timed.

    Attributes:
        setup, thrifty_setup: The cost of a unit of setup time, and what a thrifty move counts.
        forbidden: The setup time that costs as much as a forbidden changeover.
    """

    setup: float
    thrifty_setup: float
    forbidden: float
    deadlines: Deadlines


def prices_of(shop: Shop, costs: Costs, typical_setup: float) -> Prices:
    setup = max(costs.factors.total_setup, _LEAST_SETUP_COST / typical_setup)
    thrifty, forbidden = max(setup, 1 / typical_setup), costs.factors.forbidden / setup
    return Prices(setup, thrifty, forbidden, deadlines_of(shop, costs))


@kernel
def anneal(
    plant: Plant,
    partners: Partners,
    costs: Costs,
    prices: Prices,
    walk: Walk,
    scratch: Scratch,
    state: State,
    temperature: float,
    effort: int,
) -> int:
    """Change `walk.plan` for about this effort, and return the effort spent."""
    jobs, trial, kept = len(plant.shop.jobs), state.trial[0], state.totals[KEPT]
    random, edit = walk.random, scratch.edit
    trial.effort, trial.has_slack = 0, False
    take_up(plant, costs, state, walk.plan)
    for_moves = _cost_of_moves(plant, costs, state, scratch)
    lowest, is_lowest_unsaved = kept.cost + for_moves, True
    while trial.effort < effort:
        kind = walk.kinds[walk.shares[random_below(random, len(walk.shares))]]
        effort_before = trial.effort
        critical = list_critical(state, random, scratch.critical) if kind.is_critical else 0
        for _ in range(_GROUP):
            trial.effort += _PROPOSAL_EFFORT
            job = random_below(random, critical or jobs)
            job = scratch.critical[job] if critical else job
            if not propose(plant, partners, state, random, kind, job, scratch.move[0]):
                continue
            limit = -temperature * math.log(random_fraction(random))
            begin_edit(edit)
            price, now_for_moves = math.inf, for_moves
            if _edit(plant, prices, state, scratch, random, kind, limit, for_moves):
                now_for_moves = _cost_of_moves(plant, costs, state, scratch)
                price = now_for_moves - for_moves
                allowance = limit - price - prices.setup * edit.counts[0].setups
                first, last = changed_steps(state, edit)
                price += try_plan(plant, costs, state, first, last, allowance) - kept.cost
            if price > limit:
                undo(state.places, edit)
                continue
            if price > 0 and is_lowest_unsaved:
                save_unedited(state, edit, walk.lowest)
                is_lowest_unsaved = False
            keep(state)
            for_moves, trial.has_slack = now_for_moves, False
            kind.change += min(abs(price) / temperature, _LARGEST_CHANGE)
            if kept.cost + for_moves < lowest:
                lowest, is_lowest_unsaved = kept.cost + for_moves, True
            if critical:
                break
        kind.effort += trial.effort - effort_before
    save(state.places, walk.plan, jobs)
    if is_lowest_unsaved:
        save(state.places, walk.lowest, jobs)
    return trial.effort


@inline_kernel
def _cost_of_moves(plant: Plant, costs: Costs, state: State, scratch: Scratch) -> float:
    if costs.factors.moved_jobs == 0:
        return 0.0
    state.trial[0].effort += _COUNTING_EFFORT * len(state.places)
    return costs.factors.moved_jobs * moved_jobs(plant.shop.jobs, state.places, scratch.tails)


@inline_kernel
def _edit(
    plant: Plant,
    prices: Prices,
    state: State,
    scratch: Scratch,
    random: RandomState,
    kind: Record,
    limit: float,
    for_moves: float,
) -> bool:
    """Make the proposed move. Returns False as soon as it looks like costing more than `limit`."""
    edit, kept, deadlines = scratch.edit, state.totals[KEPT], prices.deadlines
    price, most_for_setups, most = prices.thrifty_setup, limit, limit
    if not kind.is_thrifty:
        # It might save all other costs, though not that of the makespan if a job ends too late.
        price, most = prices.setup, limit + kept.for_times + for_moves
        most_for_setups = limit + kept.cost - kept.for_setups + for_moves
    counts = edit.counts[0]
    counts.setups = added_setups(plant, state.places, scratch.move[0], prices.forbidden)
    if price * counts.setups > most_for_setups:
        return False
    if deadlines.price > 0 and not state.trial[0].has_slack:
        find_slack(plant, state, deadlines)
    if not make_move(plant, state, edit, scratch.move[0]):
        return False
    if kind.relatives == STAY:
        if may_wait_for_each_other(plant, state, edit):
            return False
    elif not move_relatives(plant, state, edit, random, kind.relatives == FOLLOW, prices.forbidden):
        return False
    if price * counts.setups > most_for_setups:
        return False
    spare = fast_max(most - prices.setup * counts.setups, 0.0)
    return deadlines.price == 0 or not is_too_late(plant, state, edit, spare / deadlines.price)
