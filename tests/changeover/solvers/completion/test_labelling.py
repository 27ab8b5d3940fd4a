"""The bounds on labels, against enumeration in exact fractions."""

import math

import numpy as np
import pytest

from changeover import Schedule
from changeover._solvers.completion.bounds.core import Core, graph_of
from changeover._solvers.completion.bounds.dense import DenseLabels
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.labelling import label_pass
from changeover._solvers.completion.proof.shared_state import shared_state_of
from changeover._solvers.core.work import run_to_end
from tests.changeover.solvers.completion.test_families import Case

pytestmark = pytest.mark.slow


def whole_graph(shared):
    jobs = shared.jobs
    dense, prices, none = shared.dense_paths(0.0), np.zeros(jobs), np.zeros((jobs, jobs), bool)
    tables = (run_to_end(each(prices, none)) for each in (dense.forward, dense.backward))
    labels = DenseLabels(prices, dense.banned_from, *tables)
    return run_to_end(graph_of(shared.problem, Core(~none, ~none), labels, math.inf, jobs**3))


def test_at_any_prices_a_pass_finds_the_optimum_and_a_narrow_one_claims_no_more():
    for seed in range(500):
        case = Case(seed, [("1", "0"), ("0.5", "0.5"), ("0.3", "0.7")], most_families=12)
        worse = [order for order in case.ranked if case.cost(order) > case.optimum][:1]
        for order in worse:
            runner_up = Schedule(case.instance, np.array(order))
            shared = run_to_end(shared_state_of(case.problem, runner_up, 1 << 26))
            graph = whole_graph(shared)
            volume = GraphVolume(graph, case.problem.alpha, np.zeros(shared.jobs))
            for steps in (1, 10, 40):
                run_to_end(volume.ascend(shared.objective, steps))
                for width in (1, 1000):
                    branch = Branch(shared)
                    bound = run_to_end(label_pass(branch, graph, volume.prices, width, width))
                    assert bound <= case.optimum + case.error, seed
                assert case.cost(branch.found[0].tolist()) == case.optimum, seed
