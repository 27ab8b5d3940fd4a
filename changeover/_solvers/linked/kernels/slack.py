"""Telling from the lines that an edit touches whether it makes jobs late, without timing the plan.

Tools, crews, cleaning and waiting for an open period are left out, as they only delay.
"""

import math
from typing import NamedTuple

from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, inner_kernel
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.linked.kernels.editing import Edit, has_moved, setup_between
from changeover._solvers.linked.kernels.hours import end_of, start_for
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import KEPT, State

_EFFORT_A_JOB = 20
# Times that are added up forwards and backwards differ by their rounding.
_NEARLY = 1 - 1e-9


class Deadlines(NamedTuple):
    """A job's deadline is `after_due` its due date, or the `makespan`, or else its present end.

    Each unit of time beyond it costs at least `price`. If that is 0, there are no deadlines.
    """

    price: float
    after_due: float
    makespan: float


def deadlines_of(shop: Shop, costs: Costs) -> Deadlines:
    """The deadlines of the term that makes delay cost the most."""
    factors, targets = costs.factors, costs.targets
    late = factors.total_lateness + factors.late_jobs / costs.late_ramp
    late += factors.weighted_lateness * float(shop.jobs["weight"].min())
    return max(
        Deadlines(late, 0.0, math.inf),
        Deadlines(factors.max_lateness, targets.max_lateness, math.inf),
        Deadlines(factors.makespan, math.inf, targets.makespan),
    )


@inner_kernel
def find_slack(plant: Plant, state: State, deadlines: Deadlines) -> None:
    """Work out each job's deadline, and its latest start that makes no job miss its own."""
    places, slack, jobs = state.places, state.slack, len(plant.shop.jobs)
    makespan = fast_max(deadlines.makespan, state.totals[KEPT].makespan)
    for step in range(jobs - 1, -1, -1):
        job = state.order[KEPT, as_uint32(step)]
        node, place = plant.nodes[as_uint32(job)], places[as_uint32(job)]
        times, own = state.times[KEPT, as_uint32(job)], slack[as_uint32(job)]
        end = fast_max(plant.shop.jobs[as_uint32(job)].due + deadlines.after_due, times.end)
        end = own.deadline = end if end < makespan else makespan
        for index in range(node.successors, node.lines):
            other = plant.lists[index]
            latest = slack[other].latest_start - plant.nodes[other].wait
            end = latest if latest < end else end
        if place.after < jobs:
            setup = setup_between(plant, place.line, job, place.after, 0.0)
            latest = slack[as_uint32(place.after)].latest_start
            latest = start_for(plant.periods, times.period, latest, setup)
            end = latest if latest < end else end
        processing = plant.shop.on_line[as_uint32(place.line), as_uint32(job)].processing
        own.latest_end = end
        own.latest_start = start_for(plant.periods, times.period, end, processing)
    state.trial[0].effort += _EFFORT_A_JOB * jobs
    state.trial[0].has_slack = True


@inline_kernel
def is_too_late(plant: Plant, state: State, edit: Edit, most: float) -> bool:
    """Whether the edit looks like making some job miss its deadline by more than `most`."""
    places, kept, jobs = state.places, state.times[KEPT], len(plant.shop.jobs)
    for index in range(edit.counts[0].changed):
        first = edit.nodes[index]
        is_relinked = places[as_uint32(first)].after != edit.places[index].after
        if has_moved(places, edit, first) or not is_relinked:
            continue
        # The changes on this line lie between `first` and the node of the step `last`.
        line, last, is_first = places[as_uint32(first)].line, -1, True
        for at in range(edit.counts[0].changed):
            other = as_uint32(edit.nodes[at])
            if places[other].line == line and not has_moved(places, edit, edit.nodes[at]):
                step = kept[other].step
                if places[other].before != edit.places[at].before:
                    last = jobs if step < 0 else step if step > last else last
                if places[other].after != edit.places[at].after:
                    is_first &= step >= kept[as_uint32(first)].step
        if is_first and _is_line_too_late(plant, state, edit, first, last, most):
            return True
    return False


@inline_kernel
def _is_line_too_late(
    plant: Plant, state: State, edit: Edit, before: int, last: int, most: float
) -> bool:
    places, kept, slack, shop = state.places, state.times[KEPT], state.slack, plant.shop
    line, job = places[as_uint32(before)].line, places[as_uint32(before)].after
    clock, period = kept[as_uint32(before)].end, kept[as_uint32(before)].period
    while job < len(shop.jobs):
        state.trial[0].effort += _EFFORT_A_JOB
        node, latest = plant.nodes[as_uint32(job)], slack[as_uint32(job)].deadline
        ready = shop.jobs[as_uint32(job)].ready
        for index in range(node.predecessors, node.lines):
            other = plant.lists[index]
            if has_moved(places, edit, other) or places[other].line == line:
                continue
            if index < node.successors:
                ready = fast_max(ready, kept[other].end + node.wait)
            elif slack[other].latest_start - plant.nodes[other].wait < latest:
                latest = slack[other].latest_start - plant.nodes[other].wait
        setup = setup_between(plant, line, before, job, 0.0)
        clock, period = end_of(plant.periods, period, clock, setup)
        processing = shop.on_line[as_uint32(line), as_uint32(job)].processing
        clock, period = end_of(plant.periods, period, fast_max(clock, ready), processing)
        if kept[as_uint32(job)].step >= last and not has_moved(places, edit, job):
            return clock * _NEARLY > slack[as_uint32(job)].latest_end + most
        if clock * _NEARLY > latest + most:
            return True
        before, job = job, places[as_uint32(job)].after
    return False
