"""The general solver and each of its parts against all plans."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from changeover import solve
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.term_bounds import term_bounds
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.proof.bounding import Bounding
from changeover._solvers.general.proof.labelling import Labelling
from changeover._solvers.general.proof.least_setup import LeastSetup
from changeover._solvers.general.search.annealing_search import AnnealingSearch
from changeover._solvers.general.search.population_search import PopulationSearch
from tests.changeover.oracle import examples
from tests.changeover.shops import TERMS, goal_text, goals, shops
from tests.changeover.solvers.general.parts import assert_bounds_hold, reached, task_for


@given(shops())
@examples(100)
def test_the_evaluator_agrees_with_the_naive_one_and_no_quick_bound_is_above_a_figure(shop):
    schedule, bounds = task_for(shop, [{"makespan": 1}])[0].best, term_bounds(shop.instance)
    figures = shop.figures(shop.plan_of(schedule))
    assert len(schedule.forbidden_changeovers) == figures.pop("forbidden")
    for term, figure in figures.items():
        assert getattr(schedule, term) == pytest.approx(float(figure * shop.size_of(term)))
        for other in {other[term] for other in shop.all_figures}:
            assert bounds[term] <= float(other * shop.size_of(term)) * (1 + 1e-10)


@pytest.mark.parametrize("term", TERMS)
@given(shop=shops(), data=st.data())
@examples(12)
def test_auto_proves_the_optimum_and_no_bound_on_the_way_is_false(term, shop, data):
    levels, steps = data.draw(goals(term)), []
    result = solve(
        shop.instance,
        minimize=goal_text(levels),
        iterations=10**5,
        on_progress=steps.append,
        **shop.fixed,
    )
    ending = (True, "optimal") if shop.all_figures else (False, "finished")
    assert (result.optimal, result.stop_reason) == ending
    assert reached(shop, levels, result.schedule) == shop.optimum(levels)
    for step in [*(step for step in steps if step.schedule), result]:
        assert_bounds_hold(shop, levels, step.schedule, step.levels)


@pytest.mark.parametrize("search", [AnnealingSearch, PopulationSearch])
@pytest.mark.parametrize("term", TERMS)
@given(shop=shops(), data=st.data())
@examples(11)
def test_each_search_finds_the_optimum_by_itself(search, term, shop, data):
    levels = data.draw(goals(term))
    task, arrays = task_for(shop, levels, iterations=3000)
    budget, optimum = Budget(task), shop.optimum(levels)
    searching = search(task, budget, arrays, run_to_end(best_successors(arrays)), 0)
    computation = Computation(searching.run(), searching.found)
    while reached(shop, levels, task.best) != optimum:
        assert not task.interrupted()
        budget.charge(computation.take_turn(0.002, budget, task.interrupted))
        computation.hand_in(task)


@pytest.mark.parametrize("term", TERMS)
@given(shop=shops(min_jobs=4), data=st.data())
@examples(18)
def test_labelling_gets_from_any_plan_to_the_optimum_by_itself(term, shop, data):
    levels = data.draw(goals(term))
    task, arrays = task_for(shop, levels)
    labelling = Labelling(task, arrays)
    while computation := labelling.start():
        for _ in computation.work:
            computation.hand_in(task)
            assert_bounds_hold(shop, levels, task.best, task.levels)
        computation.hand_in(task)
        computation.done = True
    assert task.optimal
    assert reached(shop, levels, task.best) == shop.optimum(levels)


@given(shops(min_jobs=4, max_jobs=7), st.sampled_from(["total_setup", "makespan"]))
@examples(60)
def test_branch_and_cut_gets_from_any_plan_to_the_least_setup_by_itself(shop, term):
    levels = [{term: 1}]
    task, arrays = task_for(shop, levels)
    assume(not task.best.forbidden_changeovers)
    least = LeastSetup(task, arrays)
    computation = Bounding(least.run(), least.found, term_bounds=least.bounds)
    for _ in computation.work if not task.optimal else ():
        computation.hand_in(task)
    computation.hand_in(task)
    # With several lines, or with pauses in the makespan, it gives only a bound.
    is_a_tour = len(shop.lines) == 1 and (term == "total_setup" or arrays.never_pauses)
    assert task.optimal or not is_a_tour
    assert_bounds_hold(shop, levels, task.best, task.levels)
