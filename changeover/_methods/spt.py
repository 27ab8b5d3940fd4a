"""Shortest processing time first."""

from changeover._methods.rules import spt_order
from changeover._task import Task


def run(task: Task) -> None:
    task.offer(spt_order(task))
