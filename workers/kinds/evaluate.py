"""A given order, scored. `service.planning.record_order` does the same without the queue."""

import threading

from changeover import Instance, evaluate
from service.queue.messages import Job, Report
from service.queue.reports import order_report
from workers.reporter import Reporter


def run(job: Job, instance: Instance, stop: threading.Event, reporter: Reporter) -> Report:
    return order_report(evaluate(instance, job.start_from), job.settings)
