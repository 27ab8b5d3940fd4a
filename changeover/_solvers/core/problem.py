"""An instance and its weights in the form that kernels take."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Times
from changeover._model.instance import Instance


class Problem(NamedTuple):
    """The paper's problem in read-only arrays, so that each kernel compiles for one signature.

    A job that is overdue or has no due date has `due` 0, with which it is never early either.
    """

    processing: Times
    due: Times
    setup: Times
    initial_setup: Times
    alpha: float
    beta: float


def problem_of(instance: Instance, alpha: float, beta: float) -> Problem:
    due = np.nan_to_num(instance.due).clip(min=0)
    due.flags.writeable = False
    return Problem(instance.processing, due, instance.setup, instance.initial_setup, alpha, beta)


def sample_problem() -> Problem:
    """A tiny problem to call a kernel with, so that it gets compiled."""
    instance = Instance([2, 1, 3], [[0, 1, 2], [2, 0, 1], [1, 2, 0]], [9, 4, 6])
    return problem_of(instance, 0.5, 0.5)
