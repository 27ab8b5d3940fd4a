"""Earliest due date first."""

from changeover._methods.rules import edd_order
from changeover._task import Task


def run(task: Task) -> None:
    task.offer(edd_order(task))
