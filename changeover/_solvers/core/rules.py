"""The paper's four dispatching rules. Ties keep the order of the file."""

from itertools import count

import numpy as np

from changeover._model.checks import Order
from changeover._model.instance import data_of
from changeover._solvers.core.task import Task

# A few hundredths of a second on the most jobs, and enough for 250 families.
_STEPS_AT_ONCE = 512


def spt_order(task: Task) -> Order:
    return np.argsort(task.instance.processing, kind="stable")


def edd_order(task: Task) -> Order:
    # Jobs without a due date come last, since NaN sorts last.
    return np.argsort(task.instance.due, kind="stable")


def mst_order(task: Task) -> Order:
    return np.argsort(task.instance.due - task.instance.processing, kind="stable")


def sst_order(task: Task) -> Order:
    """Always run the job with the shortest setup next.

    The paper names no first job. Ours has the shortest initial setup, and then the shortest
    processing time. If the task is interrupted, the remaining jobs follow shortest first.
    """
    instance, data = task.instance, data_of(task.instance)
    order = [int(np.lexsort((instance.processing, instance.initial_setup))[0])]
    barred = np.zeros(len(instance))
    barred[order[0]] = np.inf
    for step in count(1):
        if len(order) == len(barred) or (step % _STEPS_AT_ONCE == 0 and task.interrupted()):
            break
        family = data.row_of_job[order[-1]]
        setups = data.least_setups[family, data.row_of_job] + barred
        setups = setups if setups.min() < np.inf else barred
        nearest = [int(setups.argmin())]
        if data.row_of_job[nearest[0]] == family:
            # Where only its own family is nearest, that stays so until it is used up.
            ties = np.flatnonzero(setups == setups[nearest[0]])
            nearest = ties.tolist() if (data.row_of_job[ties] == family).all() else nearest
        order += nearest
        barred[nearest] = np.inf
    by_time = spt_order(task)
    return np.concatenate([order, by_time[barred[by_time] == 0]])


def listed_order(task: Task) -> Order:
    return np.arange(len(task.instance))


RULES = {"spt": spt_order, "edd": edd_order, "mst": mst_order, "sst": sst_order}
START_RULES = RULES | {"as listed": listed_order}


def run(task: Task) -> None:
    task.offer_sequence(RULES[task.settings.method](task))
