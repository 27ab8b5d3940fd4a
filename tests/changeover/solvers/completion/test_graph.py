"""The layered graph: its cheapest paths, and what pruning and refinement may take away."""

import math
from itertools import pairwise, permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import Instance
from changeover._solvers.completion.bounds.core import Core, graph_of
from changeover._solvers.completion.bounds.dense import DenseLabels, DensePaths
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.bounds.prune import Limits, pruned
from changeover._solvers.completion.bounds.refine import memory_against_cycles, refined
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end
from tests.changeover import oracle

small_instances = oracle.instances(min_jobs=3, max_jobs=5, exact=True)


def random_prices(instance, seed):
    """Coarse enough that adding them to the instance's times rounds nothing."""
    longest = max(instance.setup.max(), instance.initial_setup.max())
    scale = 2.0 ** math.ceil(math.log2(1 + instance.processing.max() + longest / 2**20))
    return scale / 8 * np.random.default_rng(seed).integers(-16, 17, len(instance))


def whole_graph(problem, prices):
    jobs, transposed = len(prices), problem.setup.T.copy()
    transposed.flags.writeable = False
    dense = DensePaths(problem, transposed, np.full((jobs, jobs), jobs, dtype=np.int16))
    free = np.zeros((jobs, jobs), dtype=bool)
    forward, backward = (
        run_to_end(dense.forward(prices, free)),
        run_to_end(dense.backward(prices, free)),
    )
    labels = DenseLabels(prices, dense.banned_from, forward, backward)
    return run_to_end(graph_of(problem, Core(~free, ~free), labels, math.inf, jobs**3)), labels


def path_cost(instance, path, prices):
    return sum(oracle.completion_times(instance, path)) - sum(prices[job] for job in path)


def nodes_reached(graph, path):
    reached = {0}
    for position, job in enumerate(path, start=1):
        reached = {
            node
            for node in range(*graph.first_node[position : position + 2])
            if graph.job[node] == job
            and reached & set(graph.source[graph.first_arc[node] : graph.first_arc[node + 1]])
        }
    return reached


@oracle.examples(60)
@given(small_instances, st.integers(0, 99))
def test_the_relaxation_is_the_cheapest_walk_that_never_returns_within_two_steps(instance, seed):
    prices, jobs = random_prices(instance, seed), len(instance)
    cheapest = min(
        path_cost(instance, walk, prices)
        for walk in product(range(jobs), repeat=jobs)
        if all(one != other for one, other in [*pairwise(walk), *zip(walk, walk[2:], strict=False)])
    )
    graph, labels = whole_graph(problem_of(instance, 1.0, 1.0), prices)
    assert labels.forward[-1].min() == cheapest
    assert GraphVolume(graph, 1.0, prices).value == cheapest + prices.sum()


@oracle.examples(120)
@given(small_instances, st.integers(0, 999), st.sampled_from([math.inf, 1, 7, 2**31]))
def test_every_sequence_of_interest_keeps_exactly_one_path(instance, seed, time_step):
    random, jobs = np.random.default_rng(seed), len(instance)
    problem, prices = problem_of(instance, 1.0, 1.0), random_prices(instance, seed)
    orders = list(permutations(range(jobs)))
    limit, cap = oracle.parts(instance, orders[random.integers(len(orders))])
    ceiling = math.nextafter(limit - prices.sum(), math.inf)
    limits = Limits(1.0, prices, ceiling, problem.due - cap, np.full(jobs, math.inf))

    graph, remembered_at = whole_graph(problem, prices)[0], np.zeros((jobs, jobs), dtype=bool)
    for _ in range(2):
        walks = random.integers(0, jobs, (3, jobs)).astype(np.int32)
        memory = memory_against_cycles(walks, remembered_at, 3, float(time_step))
        graph = run_to_end(pruned(run_to_end(refined(graph, limits, memory, 10_000)), limits))
    for order in orders:
        total, earliness = oracle.parts(instance, order)
        if total <= limit and earliness <= cap:
            assert len(nodes_reached(graph, order)) == 1


@pytest.fixture
def five_jobs():
    instance = Instance([10] * 5, np.zeros((5, 5)), [0, 0, 0, 0, 35])
    return whole_graph(problem_of(instance, 1.0, 1.0), np.zeros(5))[0]


def limits_with(releases):
    return Limits(1.0, np.zeros(5), math.inf, np.array(releases, float), np.full(5, math.inf))


def test_refinement_cuts_the_cycle_that_it_is_shown(five_jobs):
    walk = np.array([[0, 1, 2, 0, 3]], dtype=np.int32)
    memory = memory_against_cycles(walk, np.zeros((5, 5), dtype=bool), 1, math.inf)
    finer = run_to_end(refined(five_jobs, limits_with([0] * 5), memory, 1000))
    assert nodes_reached(five_jobs, walk[0])
    assert not nodes_reached(finer, walk[0])
    assert run_to_end(refined(five_jobs, limits_with([0] * 5), memory, 20)) is None


def test_pruning_drops_a_job_from_positions_where_it_would_be_too_early(five_jobs):
    kept = run_to_end(pruned(five_jobs, limits_with([0, 0, 0, 0, 30])))
    assert not nodes_reached(kept, [0, 4, 1, 2, 3])
    assert nodes_reached(kept, [0, 1, 4, 2, 3])
