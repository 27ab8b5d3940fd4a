"""Running one method on one instance."""

import threading
from collections.abc import Callable

import numpy as np

from changeover._model.checks import Order
from changeover._model.instance import Instance
from changeover._solvers.one_pass_bound import simple_bound
from changeover._solvers.options import SolveSettings
from changeover._solvers.registry import load_method
from changeover._solvers.result import Progress, Result
from changeover._solvers.task import Task


def run_method(
    instance: Instance,
    settings: SolveSettings,
    start: Order | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Result:
    """The result always has a schedule and a valid bound, however early the method is stopped."""
    module = load_method(settings.method, on_progress)

    task = Task(instance, settings, start, on_progress, stop)
    task.raise_bound(simple_bound(task.problem))
    if start is not None:
        task.offer(start)
    if len(instance) == 1:
        task.offer(np.arange(1))
        task.prove_optimal()
    module.run(task)
    if task.best is None:
        task.note("The method was stopped before it had a schedule; this is the SPT order.")
        task.offer(np.argsort(instance.processing, kind="stable"))
    return task.result()
