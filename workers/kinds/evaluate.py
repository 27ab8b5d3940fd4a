"""A given order, scored. `record_order` does the same without the queue."""

import threading

from changeover import Instance, evaluate
from changeover._model import schedule_of
from service.queue.messages import Report, SolverRequest
from service.queue.reports import order_report
from workers.reporter import Reporter


def run(
    request: SolverRequest, instance: Instance, stop: threading.Event, reporter: Reporter
) -> Report:
    plan = request.start_plan
    schedule = evaluate(instance) if plan is None else schedule_of(instance, plan)
    return order_report(schedule, request.settings.goal)
