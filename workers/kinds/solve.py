"""A run of one method."""

import threading

from changeover import Instance
from changeover._model import schedule_of, timing_of
from changeover._solvers import run_method
from service.queue.messages import Report, SolverRequest
from workers.reporter import Reporter


def run(
    request: SolverRequest, instance: Instance, stop: threading.Event, reporter: Reporter
) -> Report:
    settings, plan = request.settings, request.start_plan
    start = None if plan is None else timing_of(schedule_of(instance, plan)).plan
    result = run_method(
        instance, settings, start, reporter.on_progress, stop, lambda: reporter.enter("solving")
    )
    report = Report.of([result.schedule], result.levels, result.solve_seconds)
    report.stop_reason, report.notes = result.stop_reason, list(result.notes)
    report.trace = [(point.seconds, point.objective, point.lower_bound) for point in result.trace]
    return report
