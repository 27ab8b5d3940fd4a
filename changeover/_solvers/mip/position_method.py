"""Our position-based model, which is exact on every instance."""

from changeover._solvers.core.loading import load_method
from changeover._solvers.core.registry import find_method
from changeover._solvers.core.task import Task
from changeover._solvers.mip.bound_checker import BoundChecker
from changeover._solvers.mip.scaling import scale_for_model


def run(task: Task) -> None:
    if task.start is None:
        find_method("tabu").load().run(task)
    scaled = scale_for_model(task, allows_idling=False)
    while not task.should_stop():
        checker = BoundChecker(task, scaled)
        checker.solve("position_model")
        # A start that pays a huge setup makes the scale coarse; a better schedule refines it.
        coarse, scaled = scaled, scale_for_model(task, allows_idling=False)
        if scaled.magnitude >= coarse.magnitude / 2:
            checker.explain_missing_proof()
            return


def warm_up() -> None:
    load_method("tabu")
