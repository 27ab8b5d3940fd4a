"""The figures of a plan on linked lines."""

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.limits import MAX_LINES
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_uint32, inner_kernel, kernel
from changeover._solvers.general.kernels.costs import AT, TERM_COUNT, Costs, Terms, add_job
from changeover._solvers.general.kernels.shop import Records, setup_before
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import KEPT, TRIAL, State
from changeover._solvers.linked.kernels.timing import take_up

NO_COSTS = Costs(Terms(), Terms(), 1.0, 0.0, np.ones(MAX_LINES), False, False)


def figures_of_plan(plant: Plant, state: State, plan: Order) -> Terms:
    """The figures of a plan in which no jobs wait for each other. It becomes the kept one."""
    figures = np.zeros(TERM_COUNT)
    is_timed = add_figures(plant, NO_COSTS, state, plan, figures)
    assert is_timed
    return Terms(*figures.tolist())


@kernel
def add_figures(plant: Plant, costs: Costs, state: State, plan: Order, figures: Times) -> bool:
    """Put a plan's figures in `figures`. Returns False if its jobs wait for each other."""
    shop = plant.shop
    if not take_up(plant, costs, state, plan):
        return False
    for term in range(len(figures)):
        figures[term] = 0.0
    for job in range(len(shop.jobs)):
        place, times = state.places[job], state.times[KEPT, job]
        add_job(shop, figures, figures, job, fast_max(times.setup, 0.0), times.end)
        before = place.before if place.before < len(shop.jobs) else NO_JOB
        figures[AT.forbidden] += setup_before(shop, place.line, before, job) < 0
    if shop.counts_moves:
        figures[AT.moved_jobs] = moved_jobs(shop.jobs, state.places, state.order[TRIAL])
    return True


@inner_kernel
def moved_jobs(jobs: Records, places: Records, tails: Order) -> int:
    """As `moved_jobs_in`, for the lists of a plan. `tails` is scratch space."""
    moved = 0
    for line in range(len(places) - len(jobs)):
        job, longest = places[len(jobs) + line].after, 0
        while job < len(jobs):
            length, position = longest, jobs[as_uint32(job)].earlier_position
            if jobs[as_uint32(job)].earlier_line == line:
                while length and tails[as_uint32(length - 1)] > position:
                    length -= 1
                tails[as_uint32(length)], longest = position, longest + (length == longest)
            moved, job = moved + (position > 0), places[as_uint32(job)].after
        moved -= longest
    return moved
