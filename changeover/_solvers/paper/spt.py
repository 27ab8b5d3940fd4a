"""Shortest processing time first."""

from changeover._solvers.paper.rules import spt_order
from changeover._solvers.task import Task


def run(task: Task) -> None:
    task.offer_sequence(spt_order(task))
