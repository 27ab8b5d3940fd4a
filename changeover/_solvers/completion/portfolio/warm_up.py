"""Calls the kernels of `auto` and `exact` once, to compile them or load them from the cache."""

import math

import numpy as np

from changeover._model.generator import generate
from changeover._model.instance import Instance
from changeover._model.schedule import Schedule, evaluate
from changeover._solvers.compiling.side_by_side import Step, take_steps
from changeover._solvers.completion.bounds.chains import ChainVolume, chains_of
from changeover._solvers.completion.bounds.core import core_of, graph_of, widen
from changeover._solvers.completion.bounds.dense import DenseLabels
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.bounds.prune import pruned
from changeover._solvers.completion.bounds.refine import memory_against_cycles, refined
from changeover._solvers.completion.portfolio.families import families_of
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.labelling import label_pass
from changeover._solvers.completion.proof.shared_state import shared_state_of
from changeover._solvers.completion.search.beam import beam_search
from changeover._solvers.completion.search.landscape import landscape_of
from changeover._solvers.completion.search.local_search import LocalSearch
from changeover._solvers.core.loading import load_method
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.problem import Problem, problem_of
from changeover._solvers.core.work import run_to_end

_JOBS = 4
_steps_taken: set[Step] = set()


def warm_up(instance: Instance | None = None, _: SolveSettings | None = None) -> None:
    """Compile the kernels. Those for families wait if the instance has none."""
    # The two long steps are at the ends, from which two processes start.
    all_steps = (_local_search, _neh, _chains, _beam_search, _proof)
    steps = [x for x in all_steps if x not in _steps_taken]
    if instance is not None and _chains in steps:
        # A frontier goes on to other weights, so the goal's own must not decide.
        families = run_to_end(families_of(problem_of(instance, 1.0, 0.0)))
        steps = [x for x in steps if x is not _chains or families is not None]
    take_steps(steps)
    _steps_taken.update(steps)


def _sample() -> tuple[Problem, Schedule]:
    instance = generate(_JOBS)
    return problem_of(instance, 0.5, 0.5), evaluate(instance)


def _local_search() -> None:
    problem, order = _sample()[0], np.arange(_JOBS)
    landscape, random = run_to_end(landscape_of(problem, order)), np.random.default_rng(0)
    next(LocalSearch(landscape, random, lambda: order, lambda _: None, lambda: 0.0).run())


def _beam_search() -> None:
    run_to_end(beam_search(_sample()[0], np.arange(_JOBS), 0.0, 2, np.random.default_rng(0)))


def _neh() -> None:
    load_method("neh")


def _chains() -> None:
    chains, _ = chains_of(_sample()[0], np.arange(_JOBS), np.arange(0))
    run_to_end(ChainVolume(chains, np.zeros(_JOBS)).ascend(1.0, 1))


def _proof() -> None:
    problem, schedule = _sample()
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
