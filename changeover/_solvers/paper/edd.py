"""Earliest due date first."""

from changeover._solvers.paper.rules import edd_order
from changeover._solvers.task import Task


def run(task: Task) -> None:
    task.offer_sequence(edd_order(task))
