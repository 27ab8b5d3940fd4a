"""Running one part of the general solver by itself, so that no other can cover for it."""

import pytest

from changeover._model import GoalOptions
from changeover._solvers.general.kernels.plant import plant_of
from changeover._solvers.options import SolveSettings
from changeover._solvers.task import Task
from changeover._solvers.term_bounds import term_bounds
from tests.changeover.oracle import goal_text


def task_for(shop, levels, iterations=10**6):
    """Returns a task that starts from the instance's own order, and the plant."""
    goal = GoalOptions(minimize=goal_text(levels)).goal()
    task = Task(shop.instance, SolveSettings(method="auto", goal=goal, iterations=iterations))
    task.raise_term_bounds(term_bounds(shop.instance))
    task.offer(range(len(shop.instance)))
    return task, plant_of(shop.instance)


def reached(shop, levels, schedule):
    return shop.objectives(shop.figures(schedule.order.tolist()), levels)


def assert_bounds_hold(shop, levels, schedule, outcomes):
    """Each bound must hold among the plans that are at least as good in the levels before it."""
    own = reached(shop, levels, schedule)
    rivals = [shop.objectives(figures, levels) for figures in shop.all_figures]
    for level, outcome in enumerate(outcomes):
        assert outcome.objective == pytest.approx(float(own[level]), rel=1e-9, abs=1e-9 * shop.unit)
        least = min(rival[level] for rival in rivals)
        assert outcome.lower_bound <= float(least) * (1 + 1e-10)
        assert not outcome.optimal or own[level] == least
        rivals = [rival for rival in rivals if rival[level] <= own[level]]
