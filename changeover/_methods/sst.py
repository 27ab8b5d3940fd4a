"""Shortest setup next."""

from changeover._methods.rules import sst_order
from changeover._task import Task


def run(task: Task) -> None:
    task.offer(sst_order(task))
