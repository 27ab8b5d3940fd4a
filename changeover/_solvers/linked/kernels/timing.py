"""The kernels' form of the timing rule for linked lines, with the cost of the plan."""

import math

from changeover._model.checks import Order, Times
from changeover._model.line_clock import EARLY, LATE
from changeover._model.plan import NO_JOB
from changeover._model.rounding import NOISE_FACTOR
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import (
    as_int64,
    as_uint32,
    inline_kernel,
    inner_kernel,
)
from changeover._solvers.general.kernels.costs import (
    Costs,
    job_cost,
    line_cost,
    setup_cost,
)
from changeover._solvers.general.kernels.shop import Record, setup_before
from changeover._solvers.linked.kernels.hours import end_of, fitting, opening
from changeover._solvers.linked.kernels.plant import CREW_BIT, Plant
from changeover._solvers.linked.kernels.state import KEPT, TRIAL, State, load

# The effort, in rough nanoseconds, of placing a job, and of looking at a line for that.
_STEP_EFFORT, _LINE_EFFORT = 30, 2
_UNDER_WAY = -1.0


@inline_kernel
def _without_noise(time: float) -> float:
    scaled = time * NOISE_FACTOR
    return scaled - (scaled - time)


@inline_kernel
def _begin(plant: Plant, free: Times, offer: Record) -> float:
    begin = offer.earliest
    if offer.sharing:
        if offer.sharing & CREW_BIT:
            begin = fast_max(begin, free[0])
        node = plant.nodes[as_uint32(offer.job)]
        for index in range(node.tools, node.stop):
            begin = fast_max(begin, free[plant.lists[index]])
    return begin


@inline_kernel
def _take(plant: Plant, free: Times, pool: int, until: float) -> None:
    """Take the copy that has been free the longest. Each pool stays in that order."""
    stop = plant.pool_stops[as_uint32(pool)]
    while pool + 1 < stop and free[as_uint32(pool + 1)] < until:
        free[as_uint32(pool)] = free[as_uint32(pool + 1)]
        pool += 1
    free[as_uint32(pool)] = until


@inline_kernel
def _make_offer(plant: Plant, state: State, line: int, began: int, stamp: int) -> None:
    """Work out what the line's next job needs. It has no turn while a predecessor is `awaited`."""
    shop, offer, rule = plant.shop, state.lines[as_uint32(line)], plant.lines[as_uint32(line)]
    job = offer.job = state.places[as_uint32(offer.last)].after
    offer.turn, offer.sharing, offer.awaited = math.inf, 0, NO_JOB
    if job >= len(shop.jobs):
        return
    node, ready, cause = plant.nodes[as_uint32(job)], shop.jobs[as_uint32(job)].ready, NO_JOB
    for index in range(node.predecessors, node.successors):
        other = plant.lists[index]
        is_new = state.times[KEPT, other].step >= began
        times = state.times[as_uint32(is_new), other]
        if is_new & (times.stamp != stamp):
            offer.awaited = other
            return
        if times.end + node.wait > ready:
            ready, cause = times.end + node.wait, as_int64(other)
    is_first = offer.last >= len(shop.jobs)
    is_under_way = is_first & node.has_begun
    # A replan says how long before its start a line became free, which breaks ties.
    offer.free = -node.idle_for if is_first else offer.free
    setup = offer.plain_setup = setup_before(shop, line, NO_JOB if is_first else offer.last, job)
    processing = shop.on_line[as_uint32(line), as_uint32(job)].processing
    if offer.since + processing > rule.every * LATE and offer.since > 0 and not is_under_way:
        setup = fast_max(setup, rule.takes)
    offer.setup, offer.ready, offer.cause = setup, ready, cause
    offer.earliest = fast_max(offer.free, ready if node.sharing else node.held)
    offer.tie_break = _without_noise(offer.free)
    if is_under_way:
        offer.turn, offer.sharing = _UNDER_WAY, node.sharing
    else:
        offer.sharing = node.sharing | (CREW_BIT if rule.needs_crew & (setup > 0) else 0)
        _set_turn(plant, state.free, offer)


@inline_kernel
def _set_turn(plant: Plant, free: Times, offer: Record) -> None:
    clock, _ = opening(plant.periods, offer.period, _begin(plant, free, offer))
    offer.turn = _without_noise(clock)


@inline_kernel
def _resume(plant: Plant, state: State, snapshot: int) -> None:
    """Put the lines and the pools as they were at a snapshot of the kept plan."""
    for index in range(len(state.free)):
        state.free[index] = state.pools[KEPT, snapshot, index]
    for line in range(len(state.lines)):
        offer, last = state.lines[line], state.lasts[KEPT, snapshot, line]
        times = state.times[KEPT, as_uint32(last)]
        offer.last, offer.free, offer.since, offer.period = (
            last,
            times.end,
            times.since,
            times.period,
        )
        offer.tie_break, offer.awaited = _without_noise(times.end), _ANY_JOB
        job = state.places[as_uint32(last)].after
        if snapshot == 0 and plant.nodes[job].has_begun and plant.lines[line].needs_crew:
            setup = plant.shop.on_line[line, job].initial_setup
            if setup > 0:
                set_up, _ = end_of(plant.periods, offer.period, plant.nodes[job].held, setup)
                _take(plant, state.free, as_int64(0), fast_max(set_up, state.free[0]))


_ANY_JOB = -2


@inline_kernel
def _place(plant: Plant, state: State, line: int, times: Record) -> None:
    offer, periods = state.lines[as_uint32(line)], plant.periods
    node = plant.nodes[as_uint32(offer.job)]
    processing = plant.shop.on_line[as_uint32(line), as_uint32(offer.job)].processing
    begin = _begin(plant, state.free, offer)
    set_up, period = end_of(periods, offer.period, begin, offer.setup)
    start = fast_max(set_up, offer.ready)
    if not node.can_pause:
        start, period = fitting(periods, period, start, processing)
    end, period = end_of(periods, period, start, processing)
    if offer.sharing:
        if offer.sharing & CREW_BIT:
            _take(plant, state.free, as_int64(0), set_up)
        for index in range(node.tools, node.stop):
            _take(plant, state.free, as_int64(plant.lists[index]), end)
    is_cleaning = offer.setup >= plant.lines[as_uint32(line)].takes * EARLY
    since = processing + (0.0 if is_cleaning else offer.since)
    times.begin, times.start, times.end, times.since = begin, start, end, since
    times.period, times.setup = period, offer.setup
    times.cause = offer.cause if (offer.ready > set_up) | (offer.ready == begin) else NO_JOB
    offer.last, offer.free, offer.since, offer.period = offer.job, end, since, period
    offer.tie_break = _without_noise(end)


@inner_kernel
def try_plan(
    plant: Plant, costs: Costs, state: State, first: int, last: int, allowance: float
) -> float:
    """Time the plan in `state.places` as the trial, and return its cost.

    It differs from the kept one in about the steps from `first` to `last`, and not before. The cost
    is infinite if jobs wait for each other, or once the times look like costing `allowance` more.
    """
    shop, totals, count = plant.shop, state.totals[0], len(state.lines)
    snapshot = first // state.stride
    step = began = totals.began = snapshot * state.stride
    stamp = totals.stamp = totals.stamp + 1
    for_setups, for_times = (
        state.sums[KEPT, snapshot].for_setups,
        state.sums[KEPT, snapshot].for_times,
    )
    most_for_times = totals.cost - totals.for_setups + allowance
    _resume(plant, state, snapshot)
    next_snapshot, job, taken = began + state.stride, as_int64(_ANY_JOB), as_int64(0)
    rise, without_gain, cost = 0.0, 0, math.inf
    while True:
        line, turn, tie_break = -1, math.inf, math.inf
        for other in range(count):
            offer = state.lines[as_uint32(other)]
            if offer.awaited == job:
                _make_offer(plant, state, other, began, stamp)
            elif offer.sharing & taken and offer.turn != _UNDER_WAY:
                _set_turn(plant, state.free, offer)
            is_sooner = (offer.turn < turn) | ((offer.turn == turn) & (offer.tie_break > tie_break))
            line = other if is_sooner else line
            tie_break = offer.tie_break if is_sooner else tie_break
            turn = offer.turn if is_sooner else turn
        if line < 0:
            break
        offer = state.lines[as_uint32(line)]
        job, taken = offer.job, offer.sharing
        times, kept = state.times[TRIAL, as_uint32(job)], state.times[KEPT, as_uint32(job)]
        _place(plant, state, line, times)
        offer.awaited = state.order[TRIAL, as_uint32(step)] = job
        times.step, times.stamp = step, stamp
        times.cost = costs.factors.total_setup * (offer.setup - offer.plain_setup)
        if costs.has_job_costs:
            times.cost += job_cost(costs, shop.jobs[as_uint32(job)], times.end)
        for_setups += setup_cost(costs, offer.plain_setup)
        for_times += times.cost
        rise += times.cost - kept.cost
        without_gain = without_gain + 1 if (step > last) & (times.end >= kept.end) else 0
        step += 1
        if for_times > most_for_times or (rise > allowance and without_gain > count):
            break
        if step == next_snapshot:
            snapshot, next_snapshot = snapshot + 1, next_snapshot + state.stride
            for other in range(count):
                state.lasts[TRIAL, as_uint32(snapshot), other] = state.lines[other].last
            for index in range(len(state.free)):
                state.pools[TRIAL, as_uint32(snapshot), index] = state.free[index]
            sums = state.sums[TRIAL, as_uint32(snapshot)]
            sums.for_setups, sums.for_times = for_setups, for_times
    totals.effort += (step - began) * (_STEP_EFFORT + _LINE_EFFORT * count) + _STEP_EFFORT * count
    if line < 0 and step == len(shop.jobs):
        cost, totals.trial_for_setups = for_setups + for_times, for_setups
        for other in range(count):
            offer = state.lines[other]
            work = offer.free - plant.periods[offer.period].closed_for
            cost += line_cost(costs, other, work, offer.free)
    return cost


@inner_kernel
def keep(state: State, cost: float) -> None:
    """Make the trial, which has this cost, the kept plan."""
    totals = state.totals[0]
    totals.cost, totals.for_setups = cost, totals.trial_for_setups
    for step in range(totals.began, state.order.shape[1]):
        job = state.order[KEPT, as_uint32(step)] = state.order[TRIAL, as_uint32(step)]
        times = state.times[TRIAL, as_uint32(job)]
        state.times[KEPT, as_uint32(job)] = times
        state.places[as_uint32(job)].start, state.places[as_uint32(job)].end = (
            times.start,
            times.end,
        )
    for snapshot in range(totals.began // state.stride + 1, state.sums.shape[1]):
        state.sums[KEPT, snapshot] = state.sums[TRIAL, snapshot]
        for line in range(len(state.lines)):
            state.lasts[KEPT, snapshot, line] = state.lasts[TRIAL, snapshot, line]
        for index in range(len(state.free)):
            state.pools[KEPT, snapshot, index] = state.pools[TRIAL, snapshot, index]
    totals.effort += 8 * (state.order.shape[1] - totals.began)


@inner_kernel
def take_up(plant: Plant, costs: Costs, state: State, plan: Order) -> bool:
    """Make `plan` the kept one. Returns False if its jobs wait for each other."""
    load(state.places, plan, len(plant.shop.jobs))
    cost = try_plan(plant, costs, state, as_int64(0), as_int64(0), math.inf)
    if cost < math.inf:
        keep(state, cost)
    return cost < math.inf
