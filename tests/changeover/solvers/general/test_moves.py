"""Each move's price against timing the whole plan again."""

import math

import numba
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from changeover import Instance, Line, Schedule
from changeover._model.goal import Goal
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels.costs import Terms
from changeover._solvers.general.kernels.moves import (
    PIECES,
    choose,
    empty_moves,
    make,
    set_move,
    unmark_displaced,
)
from changeover._solvers.general.kernels.partners import best_successors, partners_in
from changeover._solvers.general.kernels.rebuilding import new_undo, rebuild
from changeover._solvers.general.kernels.shop import shop_of
from changeover._solvers.general.kernels.staying import moved_jobs_in, staying_jobs
from changeover._solvers.general.kernels.timeline import empty_timeline, figures_of_plan, load, save
from changeover._solvers.general.kernels.walk import new_walk
from changeover._solvers.general.search.weighting import Weighting
from tests.changeover.oracle import examples
from tests.changeover.shops import TERMS, goals, shops
from tests.changeover.solvers.general.parts import task_for

pytestmark = pytest.mark.slow


@numba.njit
def tried(arrays, costs, timeline, plan, moves, cuts, is_reversed, limit, estimates, after):
    """The price, or NaN if the move is turned down, and the cost before and after it is made."""
    before = load(arrays, costs, timeline, plan)
    set_move(moves[0], cuts[0], cuts[1], cuts[2], cuts[3], cuts[4], cuts[5])
    moves[0].is_reversed = is_reversed
    chosen, price, _ = choose(arrays, costs, timeline, moves, 1, limit, estimates)
    if chosen < 0:
        return math.nan, before, before
    unmark_displaced(timeline, moves[0])
    make(arrays, costs, timeline, moves[0], after)
    save(timeline, after)
    return price, before, load(arrays, costs, timeline, after)


@pytest.mark.parametrize("term", TERMS)
@given(shop=shops(min_jobs=5, max_jobs=14), data=st.data(), seed=st.integers(0, 1000))
@examples(9)
def test_a_price_is_the_change_in_the_whole_plans_cost(term, shop, data, seed):
    task, arrays = task_for(shop, data.draw(goals(term)))
    weighting = Weighting(arrays, task.goal, run_to_end(best_successors(arrays)))
    random, plan = np.random.default_rng(seed), task.best_plan.copy()
    figures = figures_of_plan(arrays, plan)
    costs = weighting.costs(task.goal.first_given, figures, figures, 0.1)
    costs = costs._replace(line_weights=random.uniform(0.1, 10, len(arrays.lines)))
    timeline, after, made = empty_timeline(arrays), plan.copy(), 0
    for _ in range(150):
        lines = random.integers(len(arrays.lines), size=2)
        sizes = np.diff([-1, *np.flatnonzero(plan < 0), len(plan)])
        origins = timeline.lines["origin"]
        cuts = tuple(
            int(x)
            for line in lines
            for x in (line, *origins[line] + 1 + random.integers(sizes[line], size=2))
        )
        move = arrays, costs, timeline, plan, empty_moves(1), cuts, random.random() < 0.2
        timeline.places["stays"] = stays = staying_jobs(arrays, plan)
        price, before, cost = tried(*move, math.inf, np.zeros(PIECES), after)
        if math.isnan(price):
            continue
        still_marked = timeline.places["stays"].sum()
        assert still_marked <= staying_jobs(arrays, after).sum()
        cost += costs.factors.moved_jobs * (stays.sum() - still_marked)
        timeline.places["stays"] = stays
        made, noise = made + 1, 1e-9 * (before + cost + 1)
        assert price == pytest.approx(cost - before, abs=noise)
        # A limit lets pricing give up early, which must never let a dearer move through.
        assert math.isnan(tried(*move, price - 2 * noise, np.zeros(PIECES), after.copy())[0])
        plan, schedule = after.copy(), Schedule(shop.instance, after)
        expected = task.goal.after_forbidden().figures(schedule)
        expected["moved_jobs"] *= arrays.counts_moves
        assert figures_of_plan(arrays, plan)._asdict() == pytest.approx(expected)
    assume(made > 2)  # some shops allow hardly any move; Hypothesis fails if all are like that


@pytest.mark.parametrize("term", TERMS)
@given(shop=shops(min_jobs=8, max_jobs=20), data=st.data())
@examples(8)
def test_ruin_and_recreate_keeps_a_plan_whole_and_without_heat_never_makes_it_dearer(
    term, shop, data
):
    task, arrays = task_for(shop, data.draw(goals(term)))
    successors, plan = run_to_end(best_successors(arrays)), task.best_plan
    figures, timeline, walk = (
        figures_of_plan(arrays, plan),
        empty_timeline(arrays),
        new_walk(arrays, plan, 1),
    )
    costs = Weighting(arrays, task.goal, successors).costs(
        task.goal.first_given, figures, figures, 0.1
    )
    state = arrays, partners_in(arrays, successors, plan), costs, walk, timeline, new_undo(timeline)
    for temperature in (100.0, 0.0) * 20:
        before = cost_of(arrays, costs, timeline, walk.plan)
        timeline.places["stays"] = staying_jobs(arrays, walk.plan)
        rebuild(*state, temperature, 5000)
        shop.plan_of(Schedule(shop.instance, walk.plan))  # both refuse a plan that is not allowed
        after = walk.lowest if temperature else walk.plan
        assert cost_of(arrays, costs, timeline, after) <= before * (1 + 1e-9) + 1e-9


def cost_of(arrays, costs, timeline, plan):
    moving = costs.factors.moved_jobs * moved_jobs_in(arrays, plan)
    return moving + loaded(arrays, costs, timeline, plan)


@numba.njit
def loaded(arrays, costs, timeline, plan):
    return load(arrays, costs, timeline, plan)


@pytest.mark.parametrize(("goal", "is_weighed"), [("makespan", True), ("total_setup", False)])
def test_a_line_that_keeps_ending_too_late_weighs_more_until_it_is_relieved(goal, is_weighed):
    instance = Instance([1, 2, 3], np.ones((3, 3)), lines=[Line("A"), Line("B")])
    arrays, best = shop_of(instance), Terms(makespan=5)
    weighting = Weighting(arrays, Goal.of_terms(goal), run_to_end(best_successors(arrays)))

    def ratio_after(line_ends):
        for _ in range(500):
            weighting.adapt_lines(0, np.array(line_ends), best)
        first, second = weighting.costs(0, best, best, 0).line_weights
        return first / second

    assert (10 < ratio_after([5, 3]) < 100) == is_weighed
    assert ratio_after([4, 4]) == pytest.approx(1)
