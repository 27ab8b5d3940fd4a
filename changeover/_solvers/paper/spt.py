"""Shortest processing time first."""

from changeover._solvers.core.task import Task
from changeover._solvers.paper.rules import spt_order


def run(task: Task) -> None:
    task.offer_sequence(spt_order(task))
