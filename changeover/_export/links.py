"""What a plan shows of its links: why jobs waited, orders of several steps, and the crews' work."""

from typing import Any

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.features import Feature
from changeover._model.instance import data_of
from changeover._model.links import successors_of
from changeover._model.placing import NO_CREW
from changeover._model.schedule import Schedule, timing_of
from changeover._model.timing import Wait

_REASONS = {
    "closed_hours": "closed hours",
    "freeze": "the freeze",
    "release": "its release",
    "predecessor": "the wait after finished work",
    "tool": "the tool {tool}",
    "crew": "the crew",
}
_REASONS_WITH_A_JOB = {
    "predecessor": "the order {job}",
    "tool": "the tool {tool}, held by {job}",
    "crew": "the crew, busy with {job}",
}


def waiting_text(reason: str, job: str | None, tool: str | None) -> str:
    """An entry of `Schedule.waited_for` in words that can follow "waited for"."""
    return (_REASONS if job is None else _REASONS_WITH_A_JOB)[reason].format(job=job, tool=tool)


def link_columns(schedule: Schedule) -> dict[str, list[Any]]:
    """The columns that only a plan of linked lines has, as far as it uses them."""
    instance, timing, order = schedule.instance, timing_of(schedule), schedule.order.tolist()
    data, columns = data_of(instance), dict[str, list[Any]]()
    for key, names in (("after", instance.after), ("tools", instance.tools)):
        if any(names):
            columns[key] = [list(names[job]) for job in order]
    if Feature.CLEANING in data.features:
        columns["cleaning"] = timing.is_cleaning.tolist()
    if Feature.CREWS in data.features:
        columns["crew"] = crew_numbers(schedule)
    if data.is_linked:
        columns["waited_for"] = schedule.waited_for
    return columns


def crew_numbers(schedule: Schedule) -> list[int | None]:
    """The crew that does each job's changeover, from 1."""
    return [None if x == NO_CREW else x + 1 for x in timing_of(schedule).crew.tolist()]


def idle_stretches(schedule: Schedule) -> tuple[Order, Times]:
    """The places of the jobs for which an open line stood idle, and since when each was free."""
    waited_for = timing_of(schedule).waited_for
    places = np.flatnonzero((waited_for != Wait.NOTHING) & (waited_for != Wait.CLOSED_HOURS))
    follows = (places > 0) & (schedule.line[places - 1] == schedule.line[places])
    return places, np.where(follows, schedule.end[places - 1], 0.0)


def order_numbers(schedule: Schedule) -> list[int | None]:
    """For each job, a number that it shares with all that predecessors link it to, if any do."""
    predecessors = data_of(schedule.instance).links.predecessors
    successors = successors_of(predecessors)
    numbers: dict[int, int] = {}
    for first in range(len(predecessors)):
        reached = [first] if predecessors[first] else []
        while reached:
            if (job := reached.pop()) not in numbers:
                numbers[job] = first
                reached += [*predecessors[job], *successors[job]]
    return [numbers.get(job) for job in schedule.order.tolist()]
