"""The proof on its own, without the searches that would hand it the optimum."""

import math
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import Instance
from changeover._solvers.completion.bounds.assignment import Assignment
from changeover._solvers.completion.bounds.twins import twin_groups
from changeover._solvers.completion.proof import graph_branch
from changeover._solvers.completion.proof.assignment_branch import AssignmentBranch
from changeover._solvers.completion.proof.dense_branch import DenseBranch
from changeover._solvers.core.one_pass_bound import setup_extremes, simple_bound
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end
from tests.changeover import oracle
from tests.changeover.solvers.completion.proving import prove, take_the_long_way

pytestmark = pytest.mark.slow

ROUNDING = 1e-12


def ranked_orders(instance, alpha, beta):
    costs = {
        order: oracle.cost(instance, order, alpha, beta)
        for order in permutations(range(len(instance)))
    }
    return sorted(costs, key=costs.get), min(costs.values())


def best_by_subsets(instance, alpha, beta):
    """The optimum, keeping every way to do a set of jobs that no other beats on all counts."""
    jobs, due = len(instance), np.nan_to_num(instance.due).tolist()
    setup = [*instance.setup.tolist(), instance.initial_setup.tolist()]
    processing, layer = instance.processing.tolist(), {(0, jobs): {0.0: [(0.0, 0.0)]}}
    for _ in range(jobs):
        grown = {}
        for (done, last), by_clock in layer.items():
            for job in (job for job in range(jobs) if not done >> job & 1):
                target = grown.setdefault((done | 1 << job, job), {})
                for clock, pairs in by_clock.items():
                    end = clock + (setup[last][job] + processing[job])
                    new = [(total + end, max(early, due[job] - end)) for total, early in pairs]
                    kept = []
                    for total, early in sorted(target.get(end, []) + new):
                        if not kept or early < kept[-1][1]:
                            kept.append((total, early))
                    target[end] = kept
        layer = grown
    ways = [pair for by_clock in layer.values() for pairs in by_clock.values() for pair in pairs]
    return min(alpha * total + beta * early for total, early in ways)


@st.composite
def general_shops(draw):
    """The oracle's instances, with their jobs spread over at most three families."""
    base = draw(oracle.instances(min_jobs=3))
    member = draw(st.lists(st.integers(0, 2), min_size=len(base), max_size=len(base)))
    setup, initial = base.setup[np.ix_(member, member)], base.initial_setup[member]
    within = draw(st.sampled_from([0, base.processing[0]]))
    return Instance(base.processing, setup + within, base.due, initial_setup=initial)


@pytest.mark.parametrize("long_way", [False, True])
@oracle.examples(60)
@given(
    oracle.instances(min_jobs=2) | general_shops(),
    oracle.weights(),
    st.sampled_from([0, 1, 2, 5, -1]),
)
def test_the_proof_reaches_the_optimum_from_any_start(long_way, instance, weights, rank):
    orders, optimum = ranked_orders(instance, *weights)
    with pytest.MonkeyPatch.context() as patch:
        if long_way:
            take_the_long_way(patch)
        objective, bounds = prove(instance, *weights, orders[min(rank, len(orders) - 1)])
    assert objective == pytest.approx(optimum, rel=ROUNDING, abs=0)
    assert max(bounds) <= optimum * (1 + ROUNDING)
    assert bounds[-1] == objective


@pytest.mark.parametrize("seed", range(6))
def test_splitting_and_refining_keep_the_optimum_of_nine_jobs(seed, monkeypatch):
    take_the_long_way(monkeypatch)
    random = np.random.default_rng(seed)
    points = random.integers(0, 8, (9, 2))
    distances = np.abs(points[:, None] - points).sum(axis=2)
    instance = Instance(random.integers(0, 12, 9), distances, random.integers(0, 90, 9))
    alpha, beta = [(0.25, 0.75), (0.1, 0.9), (1, 0)][seed % 3]
    objective, bounds = prove(instance, alpha, beta, range(9))
    assert objective == pytest.approx(best_by_subsets(instance, alpha, beta), rel=ROUNDING)
    assert max(bounds) == objective


def test_a_proof_that_must_split_and_refine_agrees_with_one_that_need_not(monkeypatch):
    random = np.random.default_rng(2)
    family, table = random.integers(0, 4, 15), 15 * random.integers(1, 9, (4, 4)) * (1 - np.eye(4))
    setup = table[np.ix_(family, family)]
    instance = Instance(random.integers(10, 90, 15), setup, random.integers(0, 900, 15))
    optimum, _ = prove(instance, 0.2, 0.8, range(15))

    take_the_long_way(monkeypatch)
    calls = []
    for owner, name in [(graph_branch, "refined"), (DenseBranch, "split")]:
        real = getattr(owner, name)
        monkeypatch.setattr(
            owner, name, lambda *args, real=real, name=name: calls.append(name) or real(*args)
        )
    objective, bounds = prove(instance, 0.2, 0.8, range(15))
    assert set(calls) == {"refined", "split"}
    assert max(bounds) == objective == optimum


@oracle.examples(100)
@given(oracle.instances(min_jobs=2), oracle.weights(), st.sampled_from([0, 3000, 20_000]))
def test_a_proof_short_of_memory_keeps_a_valid_bound(instance, weights, memory):
    orders, optimum = ranked_orders(instance, *weights)
    _, bounds = prove(instance, *weights, orders[-1], memory=memory, steps=60)
    assert max(bounds) <= optimum * (1 + ROUNDING)


@oracle.examples(150)
@given(oracle.instances(min_jobs=2), oracle.weights(), st.sampled_from([0, 3, -1]))
def test_the_assignment_bound_is_valid(instance, weights, rank):
    orders, optimum = ranked_orders(instance, *weights)
    start = orders[min(rank, len(orders) - 1)]
    _, bounds = prove(instance, *weights, start, stage=AssignmentBranch, steps=200)
    assert max(bounds) <= optimum * (1 + ROUNDING)


@oracle.examples(100)
@given(oracle.instances(min_jobs=2, max_jobs=5), st.integers(0, 119))
def test_no_sequence_within_the_total_ends_a_position_after_its_cap(instance, rank):
    problem = problem_of(instance, 1, 1)
    ends = [
        oracle.completion_times(instance, order) for order in permutations(range(len(instance)))
    ]
    total = sorted(map(sum, ends))[rank % len(ends)]
    assignment = Assignment(problem, *run_to_end(setup_extremes(problem)), rounding=1e-14)
    caps = run_to_end(assignment.latest_ends(total, math.inf))
    assert (np.array([times for times in ends if sum(times) <= total]) <= caps).all()


@oracle.examples(200)
@given(oracle.instances(), oracle.weights())
def test_the_simple_bound_is_valid(instance, weights):
    bound = simple_bound(instance, *weights)
    assert bound <= oracle.optimum(instance, *weights) * (1 + ROUNDING)


def test_the_simple_bound_counts_setups_that_cannot_be_avoided():
    instance = Instance([1, 2, 3], [[0, 10, 10], [10, 0, 10], [10, 10, 0]], [5, 5, 5])
    # Shortest first ends at 1, 13 and 26, and the first job is 4 early.
    assert simple_bound(instance, 1, 0.5) == 40 + 2


def test_twins_are_jobs_with_the_same_setups_both_ways_and_the_same_initial_one():
    table, member = np.array([[2, 9], [7, 2]]), [0, 1, 0, 1, 0]
    instance = Instance(range(5), table[np.ix_(member, member)], initial_setup=[0, 0, 0, 0, 1])
    assert run_to_end(twin_groups(problem_of(instance, 1, 1))).tolist() == [0, 1, 0, 1, 2]


def test_the_simple_bound_does_not_expand_the_table_of_families():
    instance = Instance([1, 2, 3], [[4]], families=["F"] * 3, family_names=["F"])
    assert simple_bound(instance, 1, 0) == 1 + 7 + 14
    assert "setup" not in vars(instance)
