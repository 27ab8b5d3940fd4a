"""Our position-based model, which is exact on every instance."""

from changeover._methods import tabu
from changeover._mip.referee import Referee
from changeover._mip.scaling import scale_for_model
from changeover._task import Task


def run(task: Task) -> None:
    if task.start is None:
        tabu.run(task)
    if not task.should_stop():
        Referee(task, scale_for_model(task, allows_idling=False)).solve("position_model")


def warm_up() -> None:
    tabu.warm_up()
