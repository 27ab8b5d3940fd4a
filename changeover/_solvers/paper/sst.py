"""Shortest setup next."""

from changeover._solvers.core.task import Task
from changeover._solvers.paper.rules import sst_order


def run(task: Task) -> None:
    task.offer_sequence(sst_order(task))
