"""Finding the jobs that hold up a costly one, since moving others seldom helps."""

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.linked.kernels.state import KEPT, State

_EFFORT_A_JOB = 6


@inline_kernel
def list_critical(state: State, random: RandomState, critical: Order) -> int:
    """List a costly job, that which it waits for, and so on. Returns how many those are."""
    kept, job, count = state.times[KEPT], _costly_job(state, random), 0
    while 0 <= job < state.order.shape[1]:
        critical[count], count, times = job, count + 1, kept[as_uint32(job)]
        before, job = state.places[as_uint32(job)].before, times.cause
        if job == NO_JOB and times.begin == kept[as_uint32(before)].end:
            job = before
        step = times.step
        while job == NO_JOB and step > 0:
            # It waited for a tool or a crew, or for nothing that can move.
            step -= 1
            other = kept[state.order[KEPT, step]]
            if other.end == times.begin or other.start == times.begin:
                job = state.order[KEPT, step]
    state.trial[0].effort += _EFFORT_A_JOB * count
    return count


@inline_kernel
def _costly_job(state: State, random: RandomState) -> int:
    """Draw a job by its cost. That of the makespan goes to one of the jobs that end last."""
    kept, jobs, totals = state.times[KEPT], state.order.shape[1], state.totals[KEPT]
    left, snapshot = random_fraction(random) * (totals.cost - totals.for_setups), 0
    if left < totals.for_times:
        while (
            snapshot + 1 < state.sums.shape[1] and state.sums[KEPT, snapshot + 1].for_times < left
        ):
            snapshot += 1
        left -= state.sums[KEPT, snapshot].for_times
        for step in range(snapshot * state.stride, jobs):
            left -= kept[state.order[KEPT, step]].cost
            if left < 0:
                return state.order[KEPT, step]
    job, ties = state.order[KEPT, jobs - 1], 0
    for line in range(len(state.lines)):
        last = state.places[jobs + line].before
        if last < jobs and kept[last].end == totals.makespan:
            ties += 1
            job = job if random_below(random, ties) else last
    return job
