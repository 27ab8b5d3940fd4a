"""Earliest due date first."""

from changeover._solvers.core.task import Task
from changeover._solvers.paper.rules import edd_order


def run(task: Task) -> None:
    task.offer_sequence(edd_order(task))
