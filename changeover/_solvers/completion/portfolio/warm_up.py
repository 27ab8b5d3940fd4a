"""Calls the kernels of `auto` and `exact` once, to compile them or load them from the cache."""

import math
from functools import cache

import numpy as np

from changeover._model.generator import generate
from changeover._model.schedule import Schedule, evaluate
from changeover._solvers.completion.bounds.chains import ChainVolume, chains_of
from changeover._solvers.completion.bounds.core import core_of, graph_of, widen
from changeover._solvers.completion.bounds.dense import DenseLabels
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.bounds.prune import pruned
from changeover._solvers.completion.bounds.refine import memory_against_cycles, refined
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.labelling import label_pass
from changeover._solvers.completion.proof.shared_state import shared_state_of
from changeover._solvers.completion.search.beam import beam_search
from changeover._solvers.completion.search.landscape import landscape_of
from changeover._solvers.completion.search.local_search import LocalSearch
from changeover._solvers.core.loading import load_method
from changeover._solvers.core.problem import Problem, problem_of
from changeover._solvers.core.work import run_to_end

_JOBS = 4


@cache
def warm_up() -> None:
    load_method("neh")
    instance, order, random = generate(_JOBS), np.arange(_JOBS), np.random.default_rng(0)
    problem = problem_of(instance, 0.5, 0.5)
    landscape = run_to_end(landscape_of(problem, order))
    next(LocalSearch(landscape, random, lambda: order, lambda _: None, lambda: 0.0).run())
    run_to_end(beam_search(problem, order, 0.0, 2, random))
    chains, _ = chains_of(problem, order, np.arange(0))
    run_to_end(ChainVolume(chains, np.zeros(_JOBS)).ascend(1.0, 1))
    _warm_up_proof(problem, evaluate(instance))


def _warm_up_proof(problem: Problem, schedule: Schedule) -> None:
    shared = run_to_end(shared_state_of(problem, schedule, memory=0))
    shared.cutoff = math.inf
    prices, nothing = np.zeros(_JOBS), np.zeros((_JOBS, _JOBS), dtype=np.bool_)
    dense = shared.dense_paths(0.0)
    forward = run_to_end(dense.forward(prices, nothing))
    labels = DenseLabels(
        prices, dense.banned_from, forward, run_to_end(dense.backward(prices, nothing))
    )
    core, branch = core_of(schedule.order), Branch(shared)
    run_to_end(widen(core, problem, labels))
    graph = run_to_end(graph_of(problem, core, labels, math.inf, _JOBS**3))
    assert graph is not None
    volume = GraphVolume(graph, problem.alpha, prices)
    run_to_end(volume.ascend(shared.objective, 1))
    run_to_end(pruned(graph, branch.limits(prices)))
    memory = memory_against_cycles(volume.recent_paths, nothing, 1, math.inf)
    run_to_end(refined(graph, branch.limits(prices), memory, _JOBS**4))
    run_to_end(label_pass(branch, graph, prices, 2, 2))
