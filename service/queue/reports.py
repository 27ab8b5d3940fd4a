"""Reports on schedules that did not come from one solve: a given order, and a frontier."""

from collections.abc import Sequence

from changeover import Instance, Schedule
from changeover._model import Goal
from changeover._solvers import problem_for, simple_bound
from service.queue.messages import Report, ScoredPlan


def cheap_bound(instance: Instance, goal: Goal) -> float:
    return simple_bound(problem_for(instance, goal))


def report_on(schedules: Sequence[Schedule], goal: Goal, bound: float) -> Report:
    """The best schedule by the goal comes first, and stands for the run."""
    ranked = sorted(schedules, key=goal.score)
    objective = goal.score(ranked[0])
    return Report([*map(ScoredPlan.of, ranked)], objective, min(bound, objective), seconds=0.0)


def order_report(schedule: Schedule, goal: Goal) -> Report:
    report = report_on([schedule], goal, cheap_bound(schedule.instance, goal))
    report.stop_reason = "finished"
    return report
