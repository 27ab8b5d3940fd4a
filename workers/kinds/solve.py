"""A run of one method."""

import threading

from changeover import Instance, evaluate, solve
from changeover._solvers import find_method, load_method
from service.queue.messages import Job, Report
from workers.reporter import Reporter, schedule_record


def run(job: Job, instance: Instance, stop: threading.Event, reporter: Reporter) -> Report:
    load_method(find_method(job.settings.method).name, reporter.on_progress)
    reporter.enter("solving")
    result = solve(
        instance,
        **vars(job.settings),
        start_from=job.start_from,
        on_progress=reporter.on_progress,
        stop=stop,
    )
    # What is stored is the plain evaluator's score of the very ids that are stored.
    schedule = evaluate(instance, result.sequence)
    return Report(
        schedules=[schedule_record(schedule)],
        objective=schedule.objective(result.alpha, result.beta),
        lower_bound=result.lower_bound,
        seconds=result.solve_seconds,
        stop_reason=result.stop_reason,
        trace=[(point.seconds, point.objective, point.lower_bound) for point in result.trace],
        notes=list(result.notes),
    )
