"""The kernels' form of `PlantState`: what a line's next job needs, and placing it."""

from changeover._model.checks import Times
from changeover._model.line_clock import EARLY, LATE
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_int64, as_uint32, inline_kernel
from changeover._solvers.general.kernels.shop import Record, setup_before
from changeover._solvers.linked.kernels.hours import end_of, fitting, opening
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import KEPT, State
from changeover._solvers.linked.kernels.turns import NO_TURN, without_noise

UNDER_WAY = -1.0


@inline_kernel
def begin_of(plant: Plant, free: Times, offer: Record) -> float:
    """When the changeover can begin, given when the crews and the copies of tools are `free`."""
    begin = fast_max(offer.earliest, free[0]) if offer.needs_crew else offer.earliest
    node = plant.nodes[as_uint32(offer.job)]
    for index in range(node.tools, node.stop):
        begin = fast_max(begin, free[plant.lists[index]])
    return begin


@inline_kernel
def turn_of(plant: Plant, offer: Record) -> float:
    return without_noise(opening(plant.periods, offer.period, offer.begin)[0])


@inline_kernel
def _take(plant: Plant, free: Times, pool: int, until: float) -> None:
    """Take the copy that has been free the longest. Each pool stays in that order."""
    stop = plant.pool_stops[as_uint32(pool)]
    while pool + 1 < stop and free[as_uint32(pool + 1)] < until:
        free[as_uint32(pool)] = free[as_uint32(pool + 1)]
        pool += 1
    free[as_uint32(pool)] = until


@inline_kernel
def keep_crews(plant: Plant, state: State, is_at_start: bool) -> None:
    """Leave crews with the changeovers that are under way. A later snapshot has that in it."""
    jobs, spare = len(plant.shop.jobs), as_int64(plant.pool_stops[0])
    for line in range(len(state.lines)):
        job, offer, rule = state.places[jobs + line].after, state.lines[line], plant.lines[line]
        node = plant.nodes[as_uint32(job)]
        offer.keeps_crew = node.has_begun & rule.needs_crew & (not node.has_tools) & (spare > 0)
        if offer.keeps_crew:
            setup = plant.shop.on_line[line, job].initial_setup
            offer.keeps_crew, spare = setup > 0, spare - (setup > 0)
            if offer.keeps_crew & is_at_start:
                set_up, _ = end_of(plant.periods, as_int64(rule.period), node.held, setup)
                _take(plant, state.free, as_int64(0), set_up)


@inline_kernel
def make_offer(plant: Plant, state: State, line: int) -> float:
    """Work out what a line's next job needs. It has no turn while a predecessor is `awaited`."""
    shop, offer, rule = plant.shop, state.lines[as_uint32(line)], plant.lines[as_uint32(line)]
    job = offer.job = state.places[as_uint32(offer.last)].after
    offer.awaited = NO_JOB
    if job >= len(shop.jobs):
        return NO_TURN
    node, ready, cause = plant.nodes[as_uint32(job)], shop.jobs[as_uint32(job)].ready, NO_JOB
    for index in range(node.predecessors, node.successors):
        other = plant.lists[index]
        is_on_trial = state.times[KEPT, other].step >= state.trial[0].began
        times = state.times[as_uint32(is_on_trial), other]
        if is_on_trial & (times.trial != state.trial[0].number):
            offer.awaited = other
            return NO_TURN
        if times.end + node.wait > ready:
            ready, cause = times.end + node.wait, as_int64(other)
    is_first = offer.last >= len(shop.jobs)
    is_under_way = is_first & node.has_begun
    setup = offer.plain_setup = setup_before(shop, line, NO_JOB if is_first else offer.last, job)
    processing = shop.on_line[as_uint32(line), as_uint32(job)].processing
    if offer.since + processing > rule.every * LATE and offer.since > 0 and not is_under_way:
        setup = fast_max(setup, rule.takes)
    offer.setup, offer.ready, offer.cause = setup, ready, cause
    offer.earliest = fast_max(offer.free, ready if node.has_tools else node.held)
    offer.tie_break = node.idle_for if is_first else -offer.free
    offer.needs_crew = rule.needs_crew & (setup > 0) & (not (is_first & offer.keeps_crew))
    offer.begin = begin_of(plant, state.free, offer)
    return UNDER_WAY if is_under_way else turn_of(plant, offer)


@inline_kernel
def place(plant: Plant, state: State, line: int, times: Record) -> None:
    """Place the job that a line offers, and put its times in `times`."""
    offer, periods = state.lines[as_uint32(line)], plant.periods
    node = plant.nodes[as_uint32(offer.job)]
    processing = plant.shop.on_line[as_uint32(line), as_uint32(offer.job)].processing
    set_up, period = end_of(periods, offer.period, offer.begin, offer.setup)
    start = fast_max(set_up, offer.ready)
    if not node.can_pause:
        start, period = fitting(periods, period, start, processing)
    end, period = end_of(periods, period, start, processing)
    if offer.needs_crew:
        _take(plant, state.free, as_int64(0), set_up)
    for index in range(node.tools, node.stop):
        _take(plant, state.free, as_int64(plant.lists[index]), end)
    is_cleaning = offer.setup >= plant.lines[as_uint32(line)].takes * EARLY
    since = processing + (0.0 if is_cleaning else offer.since)
    times.begin, times.start, times.end = offer.begin, start, end
    times.period, times.setup, times.since = period, offer.setup, since
    times.cause = offer.cause if (offer.ready > set_up) | (offer.ready == offer.begin) else NO_JOB
    offer.last, offer.free, offer.since, offer.period = offer.job, end, since, period
