"""Carrying a plan over to an instance with other orders."""

import numpy as np

from changeover._model.checks import Order, listed
from changeover._model.dispatching import dispatched
from changeover._model.instance import Instance, data_of
from changeover._model.plan import FixedJobs, Plan, plan_of, sequence_of, split


def carried_over(instance: Instance, earlier: Plan) -> tuple[Plan, list[str]]:
    """Return the plan without the jobs that are gone and with the new ones, and notes on that."""
    before, known = dict.fromkeys(sequence_of(earlier)), set(instance.ids)
    changes = {
        "New, and added": [job for job in instance.ids if job not in before],
        "Gone, and dropped": [job for job in before if job not in known],
    }
    notes = [f"{what}: {listed(jobs, 20)}." for what, jobs in changes.items() if jobs]
    return plan_of(instance, split(carried_order(instance, FixedJobs(), earlier))), notes


def carried_order(instance: Instance, fixed: FixedJobs, earlier: Plan | None = None) -> Order:
    """An `earlier` plan, by default the instance's own, with the new jobs at the lines' ends."""
    index_of = {job_id: index for index, job_id in enumerate(instance.ids)}
    own = {line: list(jobs) for line, jobs in data_of(instance).earlier_plan.items()}
    kept = remaining(instance, earlier or own)
    lines = [
        [index_of[job] for job in kept.get(line.name, ()) if times[index_of[job]] < np.inf]
        for line, times in zip(instance.lines, data_of(instance).processing, strict=True)
    ]
    waiting = np.setdiff1d(np.arange(len(instance)), [job for jobs in lines for job in jobs])
    return dispatched(instance, waiting[np.argsort(instance.due[waiting])], fixed, lines)


def remaining(instance: Instance, plan: Plan) -> Plan:
    """The jobs that the instance still has. A single line is the same one under any name."""
    known = set(instance.ids)
    if len(instance.lines) == 1 and len(plan) == 1:
        plan = {instance.lines[0].name: sequence_of(plan)}
    kept = {line: [job for job in jobs if job in known] for line, jobs in plan.items()}
    return {line: jobs for line, jobs in kept.items() if jobs}
