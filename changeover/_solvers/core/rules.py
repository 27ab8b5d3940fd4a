"""The paper's four dispatching rules. Ties keep the order of the file."""

import numpy as np

from changeover._model.checks import Order
from changeover._model.instance import data_of
from changeover._solvers.core.task import Task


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
    while len(order) < len(barred) and not task.interrupted():
        setups = data.least_setups[data.row_of_job[order[-1]], data.row_of_job] + barred
        order.append(int((setups if setups.min() < np.inf else barred).argmin()))
        barred[order[-1]] = np.inf
    by_time = spt_order(task)
    return np.concatenate([order, by_time[barred[by_time] == 0]])


RULES = {"spt": spt_order, "edd": edd_order, "mst": mst_order, "sst": sst_order}


def run(task: Task) -> None:
    task.offer_sequence(RULES[task.settings.method](task))
