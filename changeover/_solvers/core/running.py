"""Running one method on one instance."""

import threading
from collections.abc import Callable

import numpy as np

from changeover._model.checks import Order
from changeover._model.dispatching import dispatched
from changeover._model.features import PAPER_FEATURES
from changeover._model.goal import Goal, Objectives
from changeover._model.instance import Instance, data_of
from changeover._model.plan import split
from changeover._model.schedule import Schedule
from changeover._model.terms import figures_of
from changeover._solvers.core.loading import load_method
from changeover._solvers.core.one_pass_bound import simple_bound
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.result import Progress, Result
from changeover._solvers.core.task import Task
from changeover._solvers.core.term_bounds import level_bounds, term_bounds


def run_method(
    instance: Instance,
    settings: SolveSettings,
    start: Order | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    on_loaded: Callable[[], None] = lambda: None,
) -> Result:
    """Load and run a method. However early it is stopped, the result has a plan and a bound."""
    module = load_method(settings.method, on_progress, (instance, settings))
    on_loaded()

    if start is not None and settings.fixed:
        start = dispatched(instance, start[:0], settings.fixed, split(start))
    task = Task(instance, settings, start, on_progress, stop)
    if settings.needs_general_solver(instance):
        task.raise_term_bounds(term_bounds(instance))
    else:
        task.raise_bound(simple_bound(instance, task.problem.alpha, task.problem.beta))
    if start is not None:
        task.offer(start)
    if len(instance) == len(instance.lines) == 1:
        task.offer(np.arange(1))
        task.prove_optimal()
    module.run(task)
    if task.best is None:
        task.note("The method was stopped before it had a schedule; this is the SPT order.")
        task.offer_sequence(np.argsort(instance.processing, kind="stable"))
    return task.result()


def quick_bounds(schedule: Schedule, goal: Goal) -> Objectives:
    """A bound on each level that needs no solver, for a schedule that no method made."""
    instance = schedule.instance
    if goal.weights is None or not data_of(instance).features <= PAPER_FEATURES:
        return level_bounds(goal, term_bounds(instance), figures_of(schedule), len(instance))
    return (simple_bound(instance, *goal.weights),)
