"""Solves the paper's big-M model, and reports its bound and its proof only where they are valid.

The model lets the machine idle. That only adds solutions, so its bound is valid, though it may stay
below the cost of every real schedule. The model also charges a setup between all pairs of jobs,
adjacent or not. Where that overcharges a real schedule, its bound is not valid.
"""

import numpy as np

from changeover._solvers.core.loading import load_method
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.registry import find_method
from changeover._solvers.core.task import Task
from changeover._solvers.mip.bound_checker import BoundChecker
from changeover._solvers.mip.scaling import scale_for_model

# Sums of decimals are off in their last digits. So small a difference is not a shortcut.
_ROUNDING = 1e-14


def run(task: Task) -> None:
    if task.start is None:
        find_method("tabu").load().run(task)
    if task.should_stop():
        return
    scaled = scale_for_model(task, allows_idling=True)
    shortcut = _find_shortcut(scaled.problem)
    if shortcut is not None:
        names = [*map(repr, task.instance.ids), "the initial state"]
        source, via, target = (names[job] for job in shortcut)
        task.note(
            f"Going from {source} to {target} by way of {via} is quicker than the direct setup, "
            "which the paper's model charges all the same. So its bound and its optimum do not "
            "hold for this instance and are not reported. Method 'mip' is exact."
        )
    checker = BoundChecker(task, scaled, bound_holds=shortcut is None)
    checker.solve("paper_model")
    checker.explain_missing_proof()


def warm_up() -> None:
    load_method("tabu")


def _find_shortcut(problem: Problem) -> tuple[int, int, int] | None:
    """Find jobs j, l, k with s_jk > s_jl + p_l + s_lk, where j = n is the initial state."""
    direct = np.vstack([problem.setup, problem.initial_setup])
    for via, processing in enumerate(problem.processing):
        detour = direct[:, via, None] + (processing + problem.setup[via])
        quicker = direct > detour * (1 + _ROUNDING)
        if quicker.any():
            source, target = np.argwhere(quicker)[0].tolist()
            return source, via, target
    return None
