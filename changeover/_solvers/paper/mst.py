"""Minimum slack (due date less processing time) first."""

from changeover._solvers.core.task import Task
from changeover._solvers.paper.rules import mst_order


def run(task: Task) -> None:
    task.offer_sequence(mst_order(task))
