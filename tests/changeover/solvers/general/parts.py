"""Running one part of the general solver by itself, so that no other can cover for it."""

import numpy as np
import pytest

from changeover._model import GoalOptions, fixed_jobs
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.task import Task
from changeover._solvers.core.term_bounds import term_bounds
from changeover._solvers.general.kernels.shop import shop_of
from tests.changeover.shops import goal_text


def task_for(shop, levels, iterations=10**6):
    """A task that starts from the instance's own order, and the instance as kernels take it."""
    goal = GoalOptions(minimize=goal_text(levels)).goal()
    fixed = fixed_jobs(shop.instance, **shop.fixed)
    settings = SolveSettings(method="auto", goal=goal, iterations=iterations, fixed=fixed)
    task = Task(shop.instance, settings)
    task.raise_term_bounds(term_bounds(shop.instance))
    task.offer_sequence(np.arange(len(shop.instance)))
    return task, shop_of(shop.instance, fixed, goal)


def reached(shop, levels, schedule):
    """None for a plan with a forbidden setup."""
    figures = shop.figures(shop.plan_of(schedule))
    return None if figures["forbidden"] else shop.objectives(figures, levels)


def assert_bounds_hold(shop, levels, schedule, outcomes):
    """Each bound must hold among the plans that are at least as good in the levels before it."""
    own = reached(shop, levels, schedule)
    if own is None:
        return
    rivals = shop.all_objectives(levels)
    for level, outcome in enumerate(outcomes[-len(levels) :]):
        assert outcome.objective == pytest.approx(float(own[level]), rel=1e-9, abs=1e-9 * shop.unit)
        least = min(rival[level] for rival in rivals)
        assert outcome.lower_bound <= float(least) * (1 + 1e-10)
        assert not outcome.optimal or own[level] == least
        rivals = [rival for rival in rivals if rival[level] <= own[level]]
