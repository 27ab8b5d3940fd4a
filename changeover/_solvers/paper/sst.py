"""Shortest setup next."""

from changeover._solvers.paper.rules import sst_order
from changeover._solvers.task import Task


def run(task: Task) -> None:
    task.offer_sequence(sst_order(task))
