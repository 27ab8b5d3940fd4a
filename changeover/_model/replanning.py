"""Carrying a plan over to orders that have changed."""

import numpy as np

from changeover._model.checks import listed
from changeover._model.dispatching import dispatched
from changeover._model.instance import Instance
from changeover._model.plan import Plan, plan_of, sequence_of, split
from changeover._model.schedule import Schedule


def carried_over(instance: Instance, earlier: Plan) -> tuple[Plan, list[str]]:
    """Return the plan without the jobs that are gone and with the new ones, and notes on that."""
    index_of = {job_id: index for index, job_id in enumerate(instance.ids)}
    kept = remaining(instance, earlier)
    lines = [
        [
            index_of[job]
            for job in kept.get(line.name, ())
            if line.processing[index_of[job]] < np.inf
        ]
        for line in instance.lines
    ]
    waiting = np.setdiff1d(np.arange(len(instance)), [job for jobs in lines for job in jobs])
    plan = dispatched(instance, waiting[np.argsort(instance.due[waiting])], placed=lines)
    before = dict.fromkeys(sequence_of(earlier))
    changes = {
        "New, and added": [job for job in instance.ids if job not in before],
        "Gone, and dropped": [job for job in before if job not in index_of],
    }
    notes = [f"{what}: {listed(jobs, 20)}." for what, jobs in changes.items() if jobs]
    return plan_of(instance, split(plan)), notes


def remaining(instance: Instance, plan: Plan) -> Plan:
    """The jobs that the instance still has. A single line is the same one under any name."""
    known = set(instance.ids)
    if len(instance.lines) == 1 and len(plan) == 1:
        plan = {instance.lines[0].name: sequence_of(plan)}
    kept = {line: [job for job in jobs if job in known] for line, jobs in plan.items()}
    return {line: jobs for line, jobs in kept.items() if jobs}


def started_before(schedule: Schedule, time: float) -> Plan:
    has_started, lines = schedule.start < time, range(len(schedule.instance.lines))
    return plan_of(
        schedule.instance, (schedule.order[has_started & (schedule.line == at)] for at in lines)
    )
