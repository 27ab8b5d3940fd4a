"""Files and finished runs for the pages to show."""

from changeover import evaluate
from service.queue import leases
from service.queue.leases import Checkpoint, Spent
from service.queue.messages import Report, ScoredPlan
from service.store import instances
from tests.support.attempts import live_holder

# Markup to a browser, to the chart library, and to the library's templates.
TAG = "<img src=x onerror=alert(1)>"
CHART_MARKUP = "<b>%{x}</b> &amp; $y$"
FAMILY = "<i>red</i>"

# Its due dates could be in March or in April.
ORDERS = f"""\
Job,Family,Processing,Due,<u>Note</u>
{TAG},{FAMILY},30,03/04/2027 10:00,<script>alert(2)</script>
{CHART_MARKUP},blue,50,03/04/2027 06:30,
plain,{FAMILY},10,03/04/2027 09:00,
"""
CHANGEOVERS = f"From,To,Setup\n{FAMILY},blue,15\nblue,{FAMILY},25\n"
SETTLED = {"start": "2027-04-03T06:00", "due_format": "day-first"}


def files(orders=ORDERS, changeovers=CHANGEOVERS):
    return {"file": ("week.csv", orders), "setups": ("changeovers.csv", changeovers)}


def finish(db, *sequences):
    """End the next waiting run with these schedules, or with its instance's own order."""
    with live_holder(db) as holder:
        lease = leases.claim_next(db, holder)
        instance, settings = instances.load_instance(db, lease.instance_id), lease.request.settings
        schedules = [evaluate(instance, sequence) for sequence in sequences or [None]]
        objective = schedules[0].objective(*settings.goal.weights)
        trace = [(0.1, 2 * objective, None), (0.5, objective, 1.0)]
        report = Report(
            [*map(ScoredPlan.of, schedules)], objective, 1.0, 1.0, "finished", trace=trace
        )
        leases.release(db, lease, Checkpoint("solving", Spent(1, 1, 1), report=report), "succeeded")
    return lease.run_id
