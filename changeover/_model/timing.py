"""When the jobs of one line run. A line never waits by choice."""

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._model.instance import Instance


def setups_along(instance: Instance, line: int, jobs: Order) -> tuple[Times, NDArray[np.bool_]]:
    """The setup before each job, and whether it is forbidden. A forbidden one takes no time."""
    rows, own = instance._row_of_job[jobs], instance.lines[line]
    setups = np.concatenate([own.initial_setup[jobs[:1]], own.setup[rows[:-1], rows[1:]]])
    is_forbidden = setups == np.inf
    return np.where(is_forbidden, 0.0, setups), is_forbidden


def work_along(instance: Instance, line: int, jobs: Order, setups: Times) -> Times:
    """When each job ends, in the line's working time. A setup need not wait for the release."""
    processing, release = instance.lines[line].processing[jobs], instance.release[jobs]
    if not release.any():
        return np.cumsum(setups + processing)
    soonest = instance._hours[line].work_by(release) + processing
    work, ends = 0.0, []
    for duration, earliest in zip((setups + processing).tolist(), soonest.tolist(), strict=True):
        work = max(work + duration, earliest)
        ends.append(work)
    return np.array(ends)


def ends_along(instance: Instance, line: int, jobs: Order, work: Times) -> Times:
    """The same on the clock. A job that takes no time can end while the line is closed."""
    hours = instance._hours[line]
    if not len(hours.closed):
        return work
    return np.maximum.accumulate(np.maximum(hours.end_of(work), instance.release[jobs]))
