"""Our position-based model, which is exact on every instance."""

from changeover._methods import tabu
from changeover._mip.referee import Referee
from changeover._mip.scaling import scale_for_model
from changeover._task import Task


def run(task: Task) -> None:
    if task.start is None:
        tabu.run(task)
    scaled = scale_for_model(task, allows_idling=False)
    while not task.should_stop():
        referee = Referee(task, scaled)
        referee.solve("position_model")
        # A start that pays a huge setup makes the scale coarse; a better schedule refines it.
        coarse, scaled = scaled, scale_for_model(task, allows_idling=False)
        if scaled.magnitude >= coarse.magnitude / 2:
            referee.explain_missing_proof()
            return


def warm_up() -> None:
    tabu.warm_up()
