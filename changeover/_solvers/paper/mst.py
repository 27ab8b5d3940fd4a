"""Minimum slack (due date less processing time) first."""

from changeover._solvers.paper.rules import mst_order
from changeover._solvers.task import Task


def run(task: Task) -> None:
    task.offer_sequence(mst_order(task))
