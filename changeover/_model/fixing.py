"""Checking the jobs that users fix at the starts and the ends of lines."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from changeover._model.checks import listed, shown
from changeover._model.dispatching import dispatched
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.plan import (
    FixedJobs,
    GivenJobs,
    able_lines,
    indices_of,
    jobs_by_line,
    plan_of,
    sequence_of,
)


def fixed_jobs(instance: Instance, first: GivenJobs | None, last: GivenJobs | None) -> FixedJobs:
    """Check the jobs to fix. Each must exist, be fixed once, and be able to run on its line."""
    ends = [
        plan_of(instance, jobs_by_line(instance, _by_line(instance, given, name), name))
        for name, given in (("first", first), ("last", last))
    ]
    if twice := set(sequence_of(ends[0])) & set(sequence_of(ends[1])):
        job = shown(min(twice))
        raise InputError(f"last: {job} is fixed twice, as first and as last", field="last")
    fixed = FixedJobs(*({line: jobs for line, jobs in end.items() if jobs} for end in ends))
    if fixed and any(data_of(instance).links.predecessors):
        # This refuses jobs that are fixed against their order.
        dispatched(instance, np.arange(len(instance)), fixed, must_hurry=lambda: True)
    return fixed


def first_unless_given(instance: Instance, first: GivenJobs | None) -> GivenJobs | None:
    """The given first jobs, or else those that are under way when the instance's plans start."""
    return provenance_of(instance).under_way if first is None else first


def _by_line(instance: Instance, given: GivenJobs | None, name: str) -> Mapping[str, Any]:
    """The given jobs by line. Those in one list go to the only line that can run them all."""
    if given is None or isinstance(given, Mapping):
        return given or {}
    jobs = indices_of(instance, given, name)
    lines = able_lines(instance, jobs)
    ids = [instance.ids[job] for job in jobs]
    if ids and len(lines) != 1:
        reason = f"could run on {listed(lines)}; say on which line" if lines else "share no line"
        raise InputError(f"{name}: {listed(ids)} {reason}", field=name)
    return {lines[0]: ids} if ids else {}
