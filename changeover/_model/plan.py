"""Plans, which say what each line runs and in which order, and the jobs that are fixed in them.

A `Plan` has job ids by line name, and is what users give and runs store. Solvers use one array of
job indices, with NO_JOB between two lines.
"""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from changeover._model import checks
from changeover._model.checks import Order, listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._model.line import line_number

Plan = dict[str, list[str]]
# Job ids in order: for each line by its name, or in one list.
GivenJobs = Iterable[str | int] | Mapping[str, Iterable[str | int]]
# The indices of some jobs, for each line.
JobsByLine = list[list[int]]

NO_JOB = -1


@dataclass(frozen=True)
class FixedJobs:
    """The jobs that must open and close lines, in their order. Other lines are left out."""

    first: Plan = field(default_factory=dict)
    last: Plan = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.first or self.last)

    @property
    def digest(self) -> str:
        """A hash by which stored runs are compared, so it must never change."""
        text = json.dumps([self.first, self.last], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest() if self else ""

    def are_kept_in(self, plan: Plan) -> bool:
        opens = (plan[line][: len(jobs)] == jobs for line, jobs in self.first.items())
        closes = (plan[line][-len(jobs) :] == jobs for line, jobs in self.last.items())
        return all(opens) and all(closes)

    def indices(self, instance: Instance) -> tuple[JobsByLine, JobsByLine]:
        first = jobs_by_line(instance, self.first, "first")
        return first, jobs_by_line(instance, self.last, "last")


def jobs_by_line(instance: Instance, plan: Mapping[str, Any], name: str) -> JobsByLine:
    """Turn ids into indices. Each job must exist, come once, and be able to run on its line."""
    lines: JobsByLine = [[] for _ in instance.lines]
    names = data_of(instance).line_names
    for line, ids in plan.items():
        number = line_number(names, line, name)
        jobs = indices_of(instance, ids, name, f"[{shown(line)}]" if len(names) > 1 else "")
        check_can_run(instance, number, np.array(jobs, dtype=np.int64), name)
        lines[number] += jobs
    counts = np.bincount([job for jobs in lines for job in jobs] or [0])
    if (job := checks.first(counts > 1)) is not None:
        raise InputError(f"{name}: {shown(instance.ids[job])} is given twice", field=name)
    return lines


def check_can_run(instance: Instance, line: int, jobs: Order, name: str) -> None:
    if (at := checks.first(data_of(instance).processing[line][jobs] == np.inf)) is not None:
        job, own = int(jobs[at]), instance.lines[line]
        why = "" if own.processing[job] == np.inf else ", as it cannot pause and fits in no shift"
        raise InputError(
            f"{name}: {shown(instance.ids[job])} cannot run on {shown(own.name)}{why}, "
            f"only on {listed(able_lines(instance, [job]))}",
            field=name,
        )


def able_lines(instance: Instance, jobs: list[int]) -> list[str]:
    data = data_of(instance)
    pairs = zip(data.line_names, data.processing, strict=True)
    return [name for name, times in pairs if (times[jobs] < np.inf).all()]


def indices_of(instance: Instance, ids: Any, name: str, line: str = "") -> list[int]:
    if isinstance(ids, str) or not isinstance(ids, Iterable):
        raise InputError(f"{name}{line}: expected a list of job ids", field=name)
    index_of = {job_id: index for index, job_id in enumerate(instance.ids)}
    labels = checks.distinct_labels(ids, name + line)
    for position, job_id in enumerate(labels):
        if job_id not in index_of:
            raise InputError(f"{name}{line}[{position}]: there is no job {job_id!r}", field=name)
    return [index_of[job_id] for job_id in labels]


def plan_of(instance: Instance, lines: Iterable[Iterable[int]]) -> Plan:
    pairs = zip(instance.lines, lines, strict=True)
    return {line.name: [instance.ids[job] for job in jobs] for line, jobs in pairs}


def sequence_of(plan: Plan) -> list[str]:
    """The lines' jobs end to end."""
    return [job for jobs in plan.values() for job in jobs]


def split(plan: Order) -> list[Order]:
    stops = [-1, *np.flatnonzero(plan == NO_JOB).tolist(), len(plan)]
    return [plan[start + 1 : stop] for start, stop in pairwise(stops)]


def joined(lines: Iterable[Order | Sequence[int]]) -> Order:
    parts = [np.asarray(part, dtype=np.int64) for line in lines for part in (line, [NO_JOB])]
    return np.concatenate(parts)[:-1]
