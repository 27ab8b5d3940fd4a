"""The kernels' form of the timing rule for linked lines, with the cost of the plan."""

import math

from changeover._model.checks import Order
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import (
    as_int64,
    as_uint32,
    inline_kernel,
    inner_kernel,
)
from changeover._solvers.general.kernels.costs import Costs, job_cost, setup_cost
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import KEPT, TRIAL, State, load
from changeover._solvers.linked.kernels.step import (
    UNDER_WAY,
    begin_of,
    keep_crews,
    make_offer,
    place,
    turn_of,
)
from changeover._solvers.linked.kernels.turns import NO_TURN, enter, without_noise

# The effort, in rough nanoseconds, of placing a job and of keeping its times.
_STEP_EFFORT, _KEEPING_EFFORT = 40, 8


@inner_kernel
def try_plan(
    plant: Plant, costs: Costs, state: State, first: int, last: int, allowance: float
) -> float:
    """Time the plan in `state.places` as the trial, and return its cost.

    It differs from the kept one in about the steps from `first` to `last`, and not before. The cost
    is infinite if jobs wait for each other, or once the times look like costing `allowance` more.
    """
    shop, trial, tree, lines = plant.shop, state.trial[0], state.tree, len(state.lines)
    snapshot = first // state.stride
    step = trial.began = snapshot * state.stride
    trial.number += 1
    _resume(plant, state, snapshot)
    sums, kept_totals = state.sums[KEPT, snapshot], state.totals[KEPT]
    for_setups, for_times = sums.for_setups, sums.for_times
    most_for_times = kept_totals.cost - kept_totals.for_setups + allowance
    changed, rise, without_gain = lines, 0.0, 0
    while True:
        for index in range(changed):
            line = state.changed[as_uint32(index)]
            turn = make_offer(plant, state, line)
            enter(tree, line, turn, without_noise(state.lines[as_uint32(line)].tie_break))
        if tree[1].turn == NO_TURN:
            break
        line = _next_line(plant, state)
        offer = state.lines[as_uint32(line)]
        job, changed = offer.job, _list_changed(plant, state, line)
        times, kept = state.times[TRIAL, as_uint32(job)], state.times[KEPT, as_uint32(job)]
        place(plant, state, line, times)
        state.order[TRIAL, as_uint32(step)], times.step, times.trial = job, step, trial.number
        times.cost = costs.factors.total_setup * (offer.setup - offer.plain_setup)
        if costs.has_job_costs:
            times.cost += job_cost(costs, shop.jobs[as_uint32(job)], times.end)
        for_setups += setup_cost(costs, offer.plain_setup)
        for_times += times.cost
        step += 1
        # Once past the change, jobs that end no sooner leave no hope of making up for a rise.
        rise += times.cost - kept.cost
        without_gain = without_gain + 1 if (step > last) & (times.end >= kept.end) else 0
        if for_times > most_for_times or (rise > allowance and without_gain > lines):
            break
        if step == (snapshot + 1) * state.stride:
            snapshot += 1
            _take_snapshot(state, snapshot, for_setups, for_times)
    trial.effort += (step - trial.began + lines) * (_STEP_EFFORT + state.turn_effort)
    if tree[1].turn < NO_TURN or step < len(shop.jobs):
        return math.inf
    totals = state.totals[TRIAL]
    totals.for_setups, totals.for_times, totals.makespan = for_setups, for_times, 0.0
    for line in range(lines):
        totals.makespan = fast_max(totals.makespan, state.lines[line].free)
    excess = fast_max(totals.makespan - costs.targets.makespan, 0.0)
    totals.cost = for_setups + for_times + costs.factors.makespan * excess
    return totals.cost


@inline_kernel
def _next_line(plant: Plant, state: State) -> int:
    """A line's turn only gets later as others take tools and crews, so it is checked when due."""
    while True:
        root = state.tree[1]
        offer = state.lines[as_uint32(root.line)]
        before, offer.begin = offer.begin, begin_of(plant, state.free, offer)
        if offer.begin == before or root.turn == UNDER_WAY:
            return root.line
        enter(state.tree, root.line, turn_of(plant, offer), root.tie_break)
        state.trial[0].effort += state.turn_effort


@inline_kernel
def _list_changed(plant: Plant, state: State, line: int) -> int:
    """List a line and those that await its job, which all need new offers. Returns how many."""
    job = state.lines[as_uint32(line)].job
    node, count = plant.nodes[as_uint32(job)], 1
    state.changed[0] = line
    for index in range(node.successors, node.lines):
        successor = plant.lists[index]
        other = state.changed[as_uint32(count)] = state.places[successor].line
        offer = state.lines[as_uint32(other)]
        count += (offer.job == successor) & (offer.awaited == job)
    return count


@inline_kernel
def _take_snapshot(state: State, snapshot: int, for_setups: float, for_times: float) -> None:
    for line in range(len(state.lines)):
        state.lasts[TRIAL, as_uint32(snapshot), line] = state.lines[line].last
    for index in range(len(state.free)):
        state.pools[TRIAL, as_uint32(snapshot), index] = state.free[index]
    sums = state.sums[TRIAL, as_uint32(snapshot)]
    sums.for_setups, sums.for_times = for_setups, for_times


@inline_kernel
def _resume(plant: Plant, state: State, snapshot: int) -> None:
    """Put the lines and the pools as they were at a snapshot of the kept plan."""
    for index in range(len(state.free)):
        state.free[index] = state.pools[KEPT, snapshot, index]
    for line in range(len(state.lines)):
        offer, last = state.lines[line], state.lasts[KEPT, snapshot, line]
        times = state.times[KEPT, as_uint32(last)]
        offer.last, offer.free, offer.since = last, times.end, times.since
        offer.period, state.changed[line] = times.period, line
    keep_crews(plant, state, snapshot == 0)


@inner_kernel
def keep(state: State) -> None:
    """Make the trial the kept plan."""
    began, jobs = state.trial[0].began, state.order.shape[1]
    state.totals[KEPT] = state.totals[TRIAL]
    for step in range(began, jobs):
        job = state.order[KEPT, as_uint32(step)] = state.order[TRIAL, as_uint32(step)]
        times, own = state.times[TRIAL, as_uint32(job)], state.places[as_uint32(job)]
        state.times[KEPT, as_uint32(job)], own.start, own.end = times, times.start, times.end
    for snapshot in range(began // state.stride + 1, state.sums.shape[1]):
        state.sums[KEPT, snapshot] = state.sums[TRIAL, snapshot]
        for line in range(len(state.lines)):
            state.lasts[KEPT, snapshot, line] = state.lasts[TRIAL, snapshot, line]
        for index in range(len(state.free)):
            state.pools[KEPT, snapshot, index] = state.pools[TRIAL, snapshot, index]
    state.trial[0].effort += _KEEPING_EFFORT * (jobs - began)


@inner_kernel
def take_up(plant: Plant, costs: Costs, state: State, plan: Order) -> bool:
    """Make `plan` the kept one. Returns False if its jobs wait for each other."""
    load(state.places, plan, len(plant.shop.jobs))
    is_timed = try_plan(plant, costs, state, as_int64(0), as_int64(0), math.inf) < math.inf
    if is_timed:
        keep(state)
    return is_timed
