"""Reports on schedules that did not come from one solve: a given order, and a frontier."""

from collections.abc import Sequence

from changeover import Schedule
from changeover._model import Goal
from changeover._solvers import LevelResult, quick_bounds
from service.queue.messages import Report


def report_on(schedules: Sequence[Schedule], goal: Goal, *, has_optimum: bool = False) -> Report:
    """Report on the schedules. The best by the goal comes first, and stands for the run."""
    best = goal.best_of(schedules)
    objectives = goal.scores(best)
    bounds = objectives if has_optimum else map(min, quick_bounds(best, goal), objectives)
    others = sorted((each for each in schedules if each is not best), key=goal.scores)
    return Report.of([best, *others], [*map(LevelResult, objectives, bounds)], seconds=0.0)


def order_report(schedule: Schedule, goal: Goal) -> Report:
    report = report_on([schedule], goal)
    report.stop_reason = "finished"
    return report
