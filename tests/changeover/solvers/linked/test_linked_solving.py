"""The solver for linked lines against all plans, and as its users meet it."""

import threading
from dataclasses import replace
from itertools import count, islice
from random import Random

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from changeover import InputError, Instance, Line, evaluate, frontier, methods, solve
from changeover._model import changed, generate_week
from changeover._model.links import checked_links
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.rules import RULES
from changeover._solvers.core.term_bounds import term_bounds
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.proof.bounding import Bounding
from changeover._solvers.general.proof.least_setup import LeastSetup
from changeover._solvers.general.proof.line_loads import LineLoads
from changeover._solvers.linked.enumeration import Enumeration
from changeover._solvers.linked.kernels.plant import plant_of
from changeover._solvers.linked.search import LinkedSearch
from tests.changeover.linked_shops import linked_shops, random_linked_shop
from tests.changeover.oracle import examples
from tests.changeover.shops import TERMS, goal_text, goals
from tests.changeover.solvers.general.parts import assert_bounds_hold, reached, task_for

ON_TIME = "weighted_lateness, total_setup"


@pytest.mark.parametrize("term", TERMS)
@given(shop=linked_shops(), data=st.data())
@examples(10)
def test_the_search_finds_the_optimum_and_auto_proves_it_with_no_false_bound(term, shop, data):
    levels, steps = data.draw(goals(term)), []
    for name, bound in term_bounds(shop.instance).items():
        assert all(bound <= x[name] * shop.size_of(name) * (1 + 1e-10) for x in shop.all_figures)

    task, arrays = task_for(shop, levels, iterations=3000)
    budget, optimum, plant = Budget(task), shop.optimum(levels), plant_of(shop.instance, arrays)
    search = LinkedSearch(task, budget, plant, run_to_end(best_successors(arrays)), 0)
    computation = Computation(search.run(), search.found)
    while reached(shop, levels, task.best) != optimum:
        assert not task.interrupted()
        budget.charge(computation.take_turn(0.002, budget, task.interrupted))
        computation.hand_in(task)

    options = {"iterations": 10**5, "on_progress": steps.append, **shop.fixed}
    result = solve(shop.instance, minimize=goal_text(levels), **options)
    assert result.optimal == bool(shop.all_figures)
    assert reached(shop, levels, result.schedule) == optimum
    for step in [*(step for step in steps if step.schedule), result]:
        assert_bounds_hold(shop, levels, step.schedule, step.levels)


@given(shop=linked_shops(min_jobs=4), data=st.data())
@examples(20)
def test_trying_every_plan_gets_from_any_plan_to_the_optimum_by_itself(shop, data):
    levels = data.draw(goals())
    task, arrays = task_for(shop, levels)
    computation = Enumeration(task, plant_of(shop.instance, arrays)).start()
    run_to_end(computation.work)
    computation.hand_in(task)
    assert reached(shop, levels, task.best) == shop.optimum(levels)


@given(linked_shops(min_jobs=4))
@examples(25)
def test_the_bounds_of_the_linear_programs_hold_with_links(shop):
    levels = [{"total_setup": 1, "makespan": 1}]
    task, arrays = task_for(shop, levels)
    assume(not task.best.forbidden_changeovers)
    least, loads = LeastSetup(task, arrays), LineLoads(task, arrays)
    computations = [Bounding(least.run(), least.found, term_bounds=least.bounds)]
    if len(shop.lines) > 1:
        computations.append(Bounding(loads.run(), [], term_bounds=loads.bounds))
    for computation in computations:
        for _ in islice(computation.work, 200):
            computation.hand_in(task)
        computation.hand_in(task)
    for name, bound in task.term_bounds.items():
        assert all(bound <= x[name] * shop.size_of(name) * (1 + 1e-10) for x in shop.all_figures)


def test_a_frontier_has_just_the_points_that_no_plan_beats():
    shops = (replace(random_linked_shop(Random(seed), 5, 2), unit=1) for seed in count())
    for shop in islice((x for x in shops if x.all_figures), 4):
        points = {(x["total_setup"], x["total_completion"]) for x in shop.all_figures}
        best = [
            p for p in points if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points)
        ]
        found = frontier(shop.instance, between=("total_setup", "total_completion"), **shop.fixed)
        assert [(x.total_setup, x.total_completion) for x in found.schedules] == sorted(best)
        assert found.exact


def like_lines(times, lines, **links):
    names = [Line(f"L{at}") for at in range(lines)]
    return Instance(times, np.zeros((len(times), len(times))), lines=names, **links)


def two_stages(orders):
    """Each order takes 1 on one of two lines, and then 9 on one of three others."""
    times = [[1, None] * orders] * 2 + [[None, 9] * orders] * 3
    lines = [Line(f"L{at}", processing=own) for at, own in enumerate(times)]
    after = [[f"J{at}"] * (at % 2) for at in range(2 * orders)]
    return Instance(None, np.zeros((2 * orders, 2 * orders)), lines=lines, after=after)


@pytest.mark.parametrize(
    ("instance", "bound"),
    [
        (like_lines([7] * 40, 5, tools=[["M"]] * 40, tool_copies={"M": 2}), 140),
        (
            like_lines(
                [7] * 40, 5, after=[[f"J{at}"] * (0 < at < 20) for at in range(40)], wait=[1] * 40
            ),
            159,
        ),
        (two_stages(31), 94),
    ],
    ids=["tool", "chain", "stage"],
)
def test_the_makespan_is_bounded_by_a_tool_a_chain_or_a_stage(instance, bound):
    assert term_bounds(instance)["makespan"] == bound


def test_a_plan_that_meets_such_a_bound_is_proved():
    instance = like_lines(range(1, 41), 5, tools=[["M"]] * 40, tool_copies={"M": 2})
    result = solve(instance, minimize="makespan", iterations=10**4)
    assert (result.objective, result.optimal) == (410, True)


def test_a_wait_that_lowers_the_earliness_does_not_break_its_bound():
    instance = Instance([1, 1], np.zeros((2, 2)), [None, 100], after=[[], ["J1"]], wait=[0, 90])
    result = solve(instance, minimize="max_earliness", method="edd")
    assert result.lower_bound <= result.objective == 8


@pytest.fixture(scope="module")
def week():
    """It is large enough to be searched unlinked first, and then on merged jobs."""
    plain = generate_week(160, 8, 4, 1, 0)
    tools = [[plain.families.names[row]] for row in plain.families.of_job]
    return changed(plain, links=checked_links(plain.ids, None, tools, None, 1))


def test_a_week_with_moulds_beats_the_rules_and_repeats_on_two_threads(week):
    one, other = (solve(week, minimize=ON_TIME, iterations=300, threads=2) for _ in range(2))
    assert one.lines == other.lines
    for rule in RULES:
        assert one.levels[0].objective <= solve(week, minimize=ON_TIME, method=rule).objective
    assert one.schedule.total_setup < evaluate(week).total_setup / 3
    again = solve(week, minimize=ON_TIME, iterations=1, start_from=one.lines)
    assert [x.objective for x in again.levels] <= [x.objective for x in one.levels]


def test_a_cancelled_search_returns_its_best_plan(week):
    stop, seen = threading.Event(), []

    def on_progress(progress):
        seen.append(progress.schedule)
        if (
            progress.schedule
            and progress.schedule.total_setup < seen[-1].instance.processing.sum() / 8
        ):
            stop.set()

    result = solve(week, minimize="total_setup", time_limit=60, stop=stop, on_progress=on_progress)
    assert result.stop_reason == "cancelled"
    assert result.objective == min(x.total_setup for x in seen if x)


def test_a_solve_that_is_cancelled_at_once_gives_the_plan_by_due_date(week):
    stop = threading.Event()
    stop.set()
    result = solve(week, minimize=ON_TIME, stop=stop)
    assert result.lines == solve(week, minimize=ON_TIME, method="edd").lines


@pytest.mark.parametrize("seed", range(5))
def test_jobs_that_are_dealt_out_in_a_hurry_keep_their_links_and_their_pins(seed):
    shop, stop = random_linked_shop(Random(seed), 400, 3), threading.Event()
    stop.set()
    result = solve(shop.instance, minimize=ON_TIME, stop=stop, **shop.fixed)
    assert result.stop_reason == "cancelled"
    assert evaluate(shop.instance, result.lines).makespan == result.schedule.makespan
    for line, jobs in result.lines.items():
        first, last = (shop.fixed.get(end, {}).get(line, []) for end in ("first", "last"))
        assert (jobs[: len(first)], jobs[len(jobs) - len(last) :]) == (first, last)


def test_the_search_does_the_same_in_any_unit():
    shop = random_linked_shop(Random(3), 30, 3)
    plans = [
        solve(
            replace(shop, unit=unit).instance, minimize=ON_TIME, iterations=40, **shop.fixed
        ).lines
        for unit in (1, 1 / 64, 1024)
    ]
    assert plans[0] == plans[1] == plans[2]


@pytest.mark.parametrize("method", sorted(methods().keys() - {"auto", "exact", *RULES}))
def test_the_papers_methods_decline_and_name_auto(method):
    instance = like_lines([1, 2], 1, after=[[], ["J1"]])
    with pytest.raises(InputError, match="does not handle predecessors; use method 'auto'"):
        solve(instance, method=method)
