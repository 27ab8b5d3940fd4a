"""The parts of the anytime search."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import Instance, Schedule, generate, solve
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.completion.search.beam import beam_search
from changeover._solvers.completion.search.guide import best_earliness_target, guide_order
from changeover._solvers.completion.search.landscape import landscape_of
from changeover._solvers.completion.search.local_search import LocalSearch
from changeover._solvers.completion.search.moves import apply, price
from changeover._solvers.completion.search.population import Population
from changeover._solvers.completion.search.tour import COST, new_tour
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end
from tests.changeover import oracle

# Python cannot call the kernels themselves.
apply, price = (kernel(inner.py_func) for inner in (apply, price))


@st.composite
def moves(draw, jobs):
    a = draw(st.integers(1, jobs))
    b = draw(st.integers(a + 1, jobs + 1))
    c = draw(st.integers(b, jobs + 1))
    return a, b, c, draw(st.integers(c, jobs + 1)), draw(st.booleans()), draw(st.booleans())


def after(order, move):
    a, b, c, d = (cut - 1 for cut in move[:4])
    left, right = order[a:b][:: -1 if move[4] else 1], order[c:d][:: -1 if move[5] else 1]
    return order[:a] + right + order[b:c] + left + order[d:]


def landscape_for(instance, weights):
    return run_to_end(landscape_of(problem_of(instance, *weights), np.arange(len(instance))))


@oracle.examples(300)
@given(oracle.instances(min_jobs=2, max_jobs=9, exact=True), oracle.weights(), st.data())
def test_each_move_costs_what_a_full_evaluation_says(instance, weights, data):
    landscape = landscape_for(instance, weights)._replace(reversible=True)
    order = data.draw(st.permutations(range(len(instance))))
    tour = new_tour(landscape, np.array(order))
    for move in data.draw(st.lists(moves(len(order)), min_size=3, max_size=6)):
        before, order = oracle.cost(instance, order, *weights), after(order, move)
        change = oracle.cost(instance, order, *weights) - before
        assert price(landscape, tour, move, math.inf) == change
        # The short cut that skips the earliness must never turn down a move under the limit.
        assert price(landscape, tour, move, math.nextafter(change, math.inf)) == change
        apply(landscape, tour, move, change)
        assert tour.job_at[1:-1].tolist() == order
        assert tour.figures[COST] == before + change


@oracle.examples(80)
@given(oracle.instances(min_jobs=2), oracle.weights())
def test_local_search_alone_finds_the_optimum_of_small_instances(instance, weights):
    found = [np.arange(len(instance))]
    search = LocalSearch(
        landscape_for(instance, weights),
        np.random.default_rng(0),
        lambda: found[0],
        found.append,
        lambda: 0.0,
    ).run()
    for _ in range(12):
        next(search)
    best = min(oracle.cost(instance, order, *weights) for order in found)
    assert best == pytest.approx(oracle.optimum(instance, *weights), rel=1e-9)


@oracle.examples(80)
@given(oracle.instances(min_jobs=2), st.integers(1, 3))
def test_a_beam_with_room_for_everything_minimises_total_completion(instance, narrow):
    problem, random = problem_of(instance, 1.0, 0.0), np.random.default_rng(0)
    guide = guide_order(problem, 0.0, math.inf)
    best = run_to_end(beam_search(problem, guide, 0.0, 1000, random))
    assert oracle.cost(instance, best, 1, 0) == pytest.approx(oracle.optimum(instance, 1, 0))
    assert sorted(run_to_end(beam_search(problem, guide, 0.0, narrow, random))) == sorted(guide)


def test_a_narrow_beam_beats_the_papers_tabu_search_on_its_own_kind_of_data():
    instance = generate(200, due_range=2, seed=3)
    problem = problem_of(instance, 0.25, 0.75)
    target = run_to_end(best_earliness_target(problem, 0.0))
    guide = guide_order(problem, 0.0, target)
    order = run_to_end(beam_search(problem, guide, target, 50, np.random.default_rng(0)))
    tabu = solve(instance, alpha=0.25, method="tabu")
    assert Schedule(instance, order).objective(0.25) < 0.99 * tabu.objective


def test_the_guide_holds_a_short_job_back_until_it_is_not_too_early():
    instance = Instance([1, 10, 20, 30], np.zeros((4, 4)), [40, 0, 0, 0])
    problem = problem_of(instance, 0.5, 0.5)
    assert guide_order(problem, 0.0, 39.0).tolist() == [0, 1, 2, 3]
    assert guide_order(problem, 0.0, 29.0).tolist() == [1, 0, 2, 3]
    assert guide_order(problem, 0.0, 9.0).tolist() == [1, 2, 0, 3]


def test_blocks_are_turned_around_only_where_setups_are_about_symmetric():
    points = np.random.default_rng(0).random(30)
    line = Instance(np.zeros(30), np.abs(points[:, None] - points))
    assert landscape_for(line, (1.0, 0.0)).reversible
    assert not landscape_for(generate(30), (1.0, 0.0)).reversible


def test_a_population_keeps_the_better_of_two_like_sequences_and_recombines_the_rest():
    population = Population(np.random.default_rng(0), from_best=False)
    forward, backward = np.arange(200), np.arange(200)[::-1]
    nearly_forward = np.array([1, 0, *range(2, 200)])
    for order, cost in [(forward, 5), (backward, 7), (nearly_forward, 4)]:
        population.add(order, cost)
    starts = [population.next_start(forward).tolist() for _ in range(100)]
    assert all(sorted(start) == forward.tolist() for start in starts)
    assert any(start[:3] == [1, 0, 2] and start[-1] != 199 for start in starts)
    assert not any(start[:3] == [0, 1, 2] for start in starts)
