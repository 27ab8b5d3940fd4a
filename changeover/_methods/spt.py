"""Shortest processing time first."""

import numpy as np

from changeover._task import Task


def run(task: Task) -> None:
    task.offer(np.argsort(task.problem.processing, kind="stable"))
