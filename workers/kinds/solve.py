"""A run of one method."""

import threading

from changeover import Instance, evaluate
from changeover._model import schedule_of
from changeover._solvers import load_method, run_method
from service.queue.messages import Report, ScoredPlan, SolverRequest
from workers.reporter import Reporter


def run(
    request: SolverRequest, instance: Instance, stop: threading.Event, reporter: Reporter
) -> Report:
    settings, plan = request.settings, request.start_plan
    load_method(settings.method, reporter.on_progress)
    reporter.enter("solving")
    start = None if plan is None else schedule_of(instance, plan).order
    result = run_method(instance, settings, start, reporter.on_progress, stop)
    # What is stored is the plain evaluator's score of the very ids that are stored.
    schedule = evaluate(instance, result.sequence)
    return Report(
        schedules=[ScoredPlan.of(schedule)],
        objective=settings.goal.score(schedule),
        lower_bound=result.lower_bound,
        seconds=result.solve_seconds,
        stop_reason=result.stop_reason,
        trace=[(point.seconds, point.objective, point.lower_bound) for point in result.trace],
        notes=list(result.notes),
    )
