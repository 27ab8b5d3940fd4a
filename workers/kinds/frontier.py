"""The non-dominated schedules. The run's own figures are those of the best by its goal."""

import math
import threading

from changeover import Frontier, Instance
from changeover._solvers import DEFAULT_METHOD, find_frontier, load_method
from service.queue.messages import Report, SolverRequest
from service.queue.reports import report_on
from workers.reporter import Reporter

_NOT_EXACT = "The frontier is not exact: points may be missing, and some may be beaten."


def run(
    request: SolverRequest, instance: Instance, stop: threading.Event, reporter: Reporter
) -> Report:
    settings = request.settings
    load_method(DEFAULT_METHOD, reporter.on_progress, (instance, settings))

    def report_of(found: Frontier) -> Report:
        # For a goal in the same two terms, an optimal schedule lies on the exact frontier.
        report = report_on(found.schedules, settings.goal, has_optimum=found.exact)
        report.seconds, report.extra = found.solve_seconds, {"exact": found.exact}
        if not found.exact:
            report.notes.append(_NOT_EXACT)
        return report

    reporter.enter("solving")
    found = find_frontier(
        instance, settings, lambda so_far: reporter.offer(lambda: report_of(so_far)), stop
    )
    report = report_of(found)
    if found.exact:
        report.stop_reason = "optimal"
    elif stop.is_set():
        report.stop_reason = "cancelled"
    elif found.solve_seconds >= (settings.time_limit or math.inf):
        report.stop_reason = "time_limit"
    else:
        report.stop_reason = "finished"
    return report
