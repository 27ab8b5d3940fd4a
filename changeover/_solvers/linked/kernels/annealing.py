"""A short stretch of simulated annealing at one temperature, on linked lines."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import (
    as_uint32,
    inline_kernel,
    inner_kernel,
    kernel,
)
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.general.kernels.costs import Costs, job_cost
from changeover._solvers.general.kernels.partners import Partners
from changeover._solvers.general.kernels.shop import Record, Records
from changeover._solvers.general.kernels.walk import Walk
from changeover._solvers.linked.kernels.editing import (
    Edit,
    begin_edit,
    changed_steps,
    move_block,
    new_edit,
    undo,
)
from changeover._solvers.linked.kernels.figures import moved_jobs
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.proposals import (
    FOLLOW,
    STAY,
    added_setups,
    empty_move,
    kinds_for,
    propose,
)
from changeover._solvers.linked.kernels.relatives import may_wait_for_each_other, move_relatives
from changeover._solvers.linked.kernels.state import KEPT, State, save
from changeover._solvers.linked.kernels.timing import keep, take_up, try_plan

_PROPOSAL_EFFORT, _EDIT_EFFORT, _RELATIVE_EFFORT = 70, 25, 150
_SHARES, _GROUP = 2048, 8


class Scratch(NamedTuple):
    """The space that a search works in. `critical` lists jobs that hold up a costly one."""

    move: Records
    edit: Edit
    critical: Order
    staying: Order


def new_linked_walk(plant: Plant, state: State, walk: Walk) -> tuple[Walk, Scratch]:
    """Give a walk the kinds of proposal for linked lines."""
    kinds = kinds_for(plant)
    scratch = Scratch(empty_move(), new_edit(state), walk.plan.copy(), walk.plan.copy())
    return walk._replace(kinds=kinds, shares=np.arange(_SHARES) % len(kinds)), scratch


@inner_kernel
def _list_critical(
    plant: Plant, costs: Costs, state: State, random: RandomState, critical: Order
) -> int:
    """List a costly job, that which it waits for, and so on. Returns how many those are."""
    kept, jobs, totals = state.times[KEPT], len(plant.shop.jobs), state.totals[0]
    left = random_fraction(random) * (totals.cost - totals.for_setups)
    job, latest = state.order[KEPT, jobs - 1], -1.0
    for line in range(len(state.lines)):
        last = state.places[jobs + line].before
        end = kept[last].end * (1 + 1e-9 * random_fraction(random))
        if last < jobs and end > latest:
            job, latest = last, end
    snapshot = 0
    while snapshot + 1 < state.sums.shape[1] and state.sums[KEPT, snapshot + 1].for_times < left:
        snapshot += 1
    left -= state.sums[KEPT, snapshot].for_times
    for step in range(snapshot * state.stride, jobs):
        left -= kept[state.order[KEPT, step]].cost
        if left < 0:
            job = state.order[KEPT, step]
            break
    count = 0
    while 0 <= job < jobs:
        critical[count], count, times = job, count + 1, kept[as_uint32(job)]
        before = state.places[as_uint32(job)].before
        if times.cause != NO_JOB:
            job = times.cause
        elif times.begin == kept[as_uint32(before)].end:
            job = before
        else:
            job = NO_JOB
            for step in range(times.step - 1, -1, -1):
                other = kept[state.order[KEPT, step]]
                if other.end == times.begin or other.start == times.begin:
                    job = state.order[KEPT, step]
                    break
    return count


@inline_kernel
def _make(plant: Plant, costs: Costs, state: State, edit: Edit, move: Record) -> float:
    """Make a move. Returns about the least that its jobs will cost, or infinity if it is barred."""
    places, kept = state.places, state.times[KEPT]
    before = places[as_uint32(move.first)].before
    other_first, other_last = (
        places[as_uint32(move.left)].after,
        places[as_uint32(move.right)].before,
    )
    time, other_time = kept[as_uint32(move.left)].end, kept[as_uint32(before)].end
    is_same_line = places[as_uint32(before)].line == places[as_uint32(move.left)].line
    if is_same_line:
        # The block that goes later leaves room ahead of its new place.
        if time > other_time:
            time -= (
                kept[as_uint32(move.last)].end - kept[as_uint32(other_last)].end + time - other_time
            )
        else:
            other_time -= (
                kept[as_uint32(other_last)].end - kept[as_uint32(move.last)].end + other_time - time
            )
    if other_first != move.right:
        move_block(places, edit, other_first, other_last, before, other_time)
    move_block(places, edit, move.first, move.last, move.left, time)
    cost, previous, clock = 0.0, NO_JOB, 0.0
    for index in range(edit.counts[0].moved):
        job = as_uint32(edit.moved[index])
        place = places[job]
        processing = plant.shop.on_line[as_uint32(place.line), job].processing
        if processing == math.inf:
            return math.inf
        clock = clock if place.before == previous else place.start
        clock, previous = (
            fast_max(clock, plant.shop.jobs[job].ready) + processing,
            edit.moved[index],
        )
        if costs.has_job_costs and costs.factors.max_earliness == 0:
            cost += job_cost(costs, plant.shop.jobs[job], clock)
    return cost


@kernel
def anneal(
    plant: Plant,
    partners: Partners,
    costs: Costs,
    walk: Walk,
    scratch: Scratch,
    state: State,
    typical_setup: float,
    temperature: float,
    effort: int,
) -> int:
    """Change `walk.plan` for about this effort, and return the effort spent."""
    jobs, totals, random, edit, move = (
        len(plant.shop.jobs),
        state.totals[0],
        walk.random,
        scratch.edit,
        scratch.move[0],
    )
    factors, counts = costs.factors, edit.counts[0]
    totals.effort = 0
    take_up(plant, costs, state, walk.plan)
    staying = (
        -moved_jobs(plant.shop.jobs, state.places, scratch.staying) if factors.moved_jobs > 0 else 0
    )
    lowest, is_lowest_unsaved = totals.cost - factors.moved_jobs * staying, True
    thrifty_price = fast_max(factors.total_setup, 1 / typical_setup)
    forbidden = (
        factors.forbidden / factors.total_setup if factors.total_setup > 0 else typical_setup
    )
    while totals.effort < effort:
        kind, effort_before = (
            walk.kinds[walk.shares[random_below(random, len(walk.shares))]],
            totals.effort,
        )
        critical = (
            _list_critical(plant, costs, state, random, scratch.critical) if kind.is_critical else 0
        )
        totals.effort += 6 * critical
        for _ in range(_GROUP):
            totals.effort += _PROPOSAL_EFFORT
            job = (
                scratch.critical[random_below(random, critical)]
                if critical
                else random_below(random, jobs)
            )
            if not propose(plant, partners, state, random, kind, job, move):
                continue
            counts.setups = added_setups(plant, state.places, move, forbidden)
            limit = -temperature * math.log(random_fraction(random))
            most = limit + totals.cost - totals.for_setups + factors.moved_jobs * (kind.source == 4)
            if factors.total_setup * counts.setups > most or (
                kind.is_thrifty and thrifty_price * counts.setups > limit
            ):
                continue
            begin_edit(edit)
            least = _make(plant, costs, state, edit, move)
            totals.effort += _EDIT_EFFORT * counts.changed
            is_hopeful = least + factors.total_setup * counts.setups <= most
            if is_hopeful and kind.relatives == STAY:
                is_hopeful = not may_wait_for_each_other(plant, state, edit)
            elif is_hopeful:
                moved = counts.moved
                is_hopeful = move_relatives(
                    plant, state, edit, random, kind.relatives == FOLLOW, forbidden
                )
                totals.effort += _RELATIVE_EFFORT * (counts.moved - moved)
                is_hopeful &= factors.total_setup * counts.setups <= most
                is_hopeful &= not (kind.is_thrifty and thrifty_price * counts.setups > limit)
            now_staying = 0
            if is_hopeful and factors.moved_jobs > 0:
                now_staying = -moved_jobs(plant.shop.jobs, state.places, scratch.staying)
                totals.effort += 3 * jobs
                limit -= factors.moved_jobs * (staying - now_staying)
            cost = math.inf
            if is_hopeful:
                first, last = changed_steps(state, edit)
                cost = try_plan(
                    plant, costs, state, first, last, limit - factors.total_setup * counts.setups
                )
            if cost - totals.cost > limit:
                undo(state.places, edit)
                continue
            price = cost - totals.cost + factors.moved_jobs * (staying - now_staying)
            if price > 0 and is_lowest_unsaved:
                _save_unedited(state, edit, walk.lowest)
                is_lowest_unsaved = False
            keep(state, cost)
            kind.change, staying = kind.change + abs(price), now_staying
            if cost - factors.moved_jobs * staying < lowest:
                lowest, is_lowest_unsaved = cost - factors.moved_jobs * staying, True
            if critical:
                break
        kind.effort += totals.effort - effort_before
    save(state.places, walk.plan, jobs)
    if is_lowest_unsaved:
        save(state.places, walk.lowest, jobs)
    return totals.effort


@inner_kernel
def _save_unedited(state: State, edit: Edit, plan: Order) -> None:
    for turn in range(2):
        for index in range(edit.counts[0].changed):
            place, old = state.places[edit.nodes[index]], edit.places[index]
            place.after, old.after = old.after, place.after
        if turn == 0:
            save(state.places, plan, state.order.shape[1])
