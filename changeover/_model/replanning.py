"""Orders that change: adding one, carrying a plan over, and telling what has moved."""

from bisect import bisect_left
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from changeover._model.checks import listed, shown
from changeover._model.dispatching import dispatched
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of, instance_with
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.line import line_fields
from changeover._model.plan import Plan, plan_of, sequence_of, split

# A rush order weighs this many times as much as the heaviest other.
_RUSH_FACTOR = 100

# A line, and a position in it from 1.
Place = tuple[str, int]


class Move(NamedTuple):
    """A job's places in two plans. The place is None in a plan that lacks the job."""

    job: str
    before: Place | None
    after: Place | None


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


def with_rush_order(
    instance: Instance, job_id: str, family: str, time: float, due: float
) -> Instance:
    """Add a job that sets up like the `family`, or like the job of that name where there are none.

    It takes `time` on its quickest line, and as much longer on others as the like jobs do.
    """
    data = data_of(instance)
    families = data.job_families or list(instance.ids)
    alike = [job for job, name in enumerate(families) if name == family]
    if not alike:
        raise InputError(f"family: no job is of the family {shown(family)}", field="family")
    if job_id in instance.ids:
        raise InputError(f"job: there is a job {shown(job_id)} already", field="job")
    times = np.array([line.processing[alike] for line in instance.lines])
    most_free = int((times < np.inf).sum(axis=0).argmax())
    model, times = alike[most_free], times[:, most_free]
    ratios = times / times.min() if times.min() else np.where(times < np.inf, 1.0, np.inf)
    labels = {x: family for x, cells in instance.extra_columns.items() if list(cells) == families}
    own = {"due": due, "weight": _RUSH_FACTOR * (instance.weight.max() or 1)}
    job_values = {
        name: np.append(values, own.get(name, JOB_FIELDS[name].default))
        for name, values in data.job_values.items()
    }
    lines = []
    for line, ratio in zip(instance.lines, ratios, strict=True):
        like_model = {name: getattr(line, name)[model] for name in line_fields("by job")}
        like_model["processing"] = ratio * time if ratio < np.inf else np.inf
        longer: dict[str, Any] = {x: np.append(getattr(line, x), like_model[x]) for x in like_model}
        lines.append(replace(line, **longer))
    return instance_with(
        job_values,
        processing=None,
        setup=None,
        ids=[*instance.ids, job_id],
        name=instance.name,
        families=[*families, family],
        family_names=data.family_names or instance.ids,
        extra_columns={x: [*y, labels.get(x, "")] for x, y in instance.extra_columns.items()},
        calendar=instance.calendar,
        lines=lines,
    )


def moves_between(before: Plan, after: Plan) -> list[Move]:
    """The fewest jobs that must move to get from one plan to the other, and those added or dropped.

    A job that only shifts because others moved is not among them.
    """
    old, new = (
        {job: (line, at) for line, jobs in plan.items() for at, job in enumerate(jobs, 1)}
        for plan in (before, after)
    )
    unmoved: set[str] = set()
    for line, jobs in after.items():
        staying = [job for job in jobs if job in old and old[job][0] == line]
        unmoved.update(staying[at] for at in _longest_rising([old[job][1] for job in staying]))
    return [Move(job, old.get(job), new.get(job)) for job in new | old if job not in unmoved]


def _longest_rising(values: list[int]) -> list[int]:
    """The indices of a longest rising subsequence, from the last to the first."""
    tails: list[int] = []
    parents = []
    for at, value in enumerate(values):
        length = bisect_left(tails, value, key=values.__getitem__)
        parents.append(tails[length - 1] if length else -1)
        tails[length : length + 1] = [at]
    chosen = tails[-1:]
    while chosen and parents[chosen[-1]] >= 0:
        chosen.append(parents[chosen[-1]])
    return chosen
