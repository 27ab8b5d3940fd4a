"""Reports on schedules that did not come from one solve: a given order, and a frontier."""

from collections.abc import Sequence

from changeover import Instance, Schedule
from changeover._solvers import SolveSettings, problem_of, simple_bound
from service.queue.messages import Report
from service.records.runs import ScheduleRecord, copy_fields


def cheap_bound(instance: Instance, settings: SolveSettings) -> float:
    return simple_bound(problem_of(instance, settings.alpha, settings.beta))


def report_on(schedules: Sequence[Schedule], settings: SolveSettings, bound: float) -> Report:
    """The best under the run's weights comes first, and stands for the run."""
    ranked = sorted(schedules, key=lambda x: x.objective(settings.alpha, settings.beta))
    objective = ranked[0].objective(settings.alpha, settings.beta)
    records = [copy_fields(ScheduleRecord, schedule) for schedule in ranked]
    return Report(records, objective, min(bound, objective), seconds=0.0)


def order_report(schedule: Schedule, settings: SolveSettings) -> Report:
    report = report_on([schedule], settings, cheap_bound(schedule.instance, settings))
    report.stop_reason = "finished"
    return report
