"""Drives the proof on its own, without the searches that would hand it the optimum."""

import math

from changeover import Schedule
from changeover._solvers.completion.bounds import twins
from changeover._solvers.completion.proof import dense_branch, graph_branch
from changeover._solvers.completion.proof.dense_branch import DenseBranch
from changeover._solvers.completion.proof.shared_state import shared_state_of
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end


def prove(instance, alpha, beta, start, *, stage=DenseBranch, memory=1 << 26, steps=5000):
    """Branch until done. Returns the best cost found, and the bound after every step."""
    best = Schedule(instance, start)
    shared = run_to_end(shared_state_of(problem_of(instance, alpha, beta), best, memory))
    branches, bounds = [stage(shared)], []
    while branches and len(bounds) < steps:
        branch = min(branches, key=lambda branch: branch.bound)
        if branch.exhausted_at_gap < math.inf:
            break
        branches.remove(branch)
        branch.found = []
        branches += run_to_end(branch.step())
        for order in branch.found:
            if Schedule(instance, order).objective(alpha, beta) < shared.objective:
                shared.set_incumbent(Schedule(instance, order))
        branches = [branch for branch in branches if not branch.closed]
        bounds.append(min([shared.objective, *(branch.bound for branch in branches)]))
    return shared.objective, bounds


def take_the_long_way(patch):
    """Make small instances go through tuning, splitting and refinement, as large ones do."""
    patch.setattr(twins, "_MOST_SETS", 0)
    patch.setattr(dense_branch, "_FEW_ARCS", 0)
    patch.setattr(dense_branch, "_WORTH_A_SPLIT", 0.1)
    patch.setattr(dense_branch, "_WORTH_A_SPLIT_WITH_TWINS", 0.05)
    patch.setattr(dense_branch, "_HEURISTIC_WIDTH", 1)
    patch.setattr(graph_branch, "_LABELS_PER_ARC", 0)
    patch.setattr(graph_branch, "_LEAST_WIDTH", 4)
