"""Which jobs of a replan stay at the front or the end of their lines."""

from collections.abc import Mapping, Sequence

import numpy as np

from changeover._formats.job_lists import typed_jobs
from changeover._formats.options import ReadOptions
from changeover._formats.tables.lines.line_options import refusing
from changeover._model.errors import InputError
from changeover._model.fixing import fixed_jobs
from changeover._model.freezing import begun_before, with_freeze
from changeover._model.instance import Instance, data_of
from changeover._model.line import line_number
from changeover._model.plan import FixedJobs, Plan, sequence_of
from changeover._model.schedule import Schedule, timing_of
from changeover._replanning.going_on import SHARING_FEATURES
from changeover._replanning.news import News

_Given = Sequence[str] | Mapping[str, Sequence[str]] | None


def pinned_jobs(
    instance: Instance, earlier: FixedJobs, under_way: Plan, news: News, options: ReadOptions
) -> FixedJobs:
    """Work under way comes first, and then the earlier pins.

    A line for which jobs are given has those in place of its earlier pins. If they are none, even
    its work under way is free.
    """
    first = _given(instance, news.first, "first", options)
    last = _given(instance, news.last, "last", options)
    taken = {*sequence_of(first), *sequence_of(last)}
    kept_first, kept_last = Plan(), Plan()
    data = data_of(instance)
    able = {
        name: {instance.ids[job] for job in np.flatnonzero(times < np.inf)}
        for name, times in zip(data.line_names, data.processing, strict=True)
    }
    for name in able:
        own = first.get(name, [])
        going_on = [x for x in under_way.get(name, []) if x in own or x in able[name] - taken]
        kept_first[name] = [] if first.get(name) == [] else [*dict.fromkeys(going_on + own)]
    taken |= set(sequence_of(kept_first))
    for line in instance.lines:
        free = able[line.name] - taken
        if line.name not in first:
            kept_first[line.name] += [x for x in earlier.first.get(line.name, []) if x in free]
        still_last = [x for x in earlier.last.get(line.name, []) if x in free]
        kept_last[line.name] = last.get(line.name, still_last)
    try:
        return fixed_jobs(instance, kept_first, kept_last)
    except InputError as error:
        name = error.field or "last"
        reason = str(error).removeprefix(f"{name}: ")
        if data.is_linked and (first if name == "first" else last) == {}:
            reason += f"; these pins are inherited, and an empty {options.hint(name)} frees them"
        raise options.refusal(name, reason) from None


def frozen(carried: Schedule, fixed: FixedJobs, until: float) -> tuple[Schedule, FixedJobs]:
    """Pin what would begin before then, and keep other jobs from its tools and its crews."""
    old = [job for jobs in data_of(carried.instance).earlier_plan.values() for job in jobs]
    undisturbed = _with_others_held(carried, [*old, *sequence_of(fixed.first)], until)
    fixed = _with_begun(fixed, undisturbed, until)
    return _with_others_held(carried, sequence_of(fixed.first), until), fixed


def _with_begun(fixed: FixedJobs, carried: Schedule, until: float) -> FixedJobs:
    """Also pin what would begin before then, up to a job that is new or not released by then."""
    instance, first = carried.instance, dict(fixed.first)
    released = {instance.ids[job] for job in np.flatnonzero(instance.release <= until)}
    for line, begun in begun_before(carried, until).items():
        may_freeze = released.intersection(data_of(instance).earlier_plan.get(line, ()))
        may_freeze.difference_update(fixed.last.get(line, ()))
        jobs = first[line] = list(first.get(line, []))
        for job in begun[len(jobs) :]:
            if job not in may_freeze:
                break
            jobs.append(job)
    return fixed_jobs(instance, first, fixed.last)


def _with_others_held(carried: Schedule, jobs: list[str], until: float) -> Schedule:
    instance = carried.instance
    if not data_of(instance).features & SHARING_FEATURES:
        return carried
    begun = np.flatnonzero(data_of(instance).job_values["has_begun"])
    unchanged = {*jobs, *(instance.ids[job] for job in begun)}
    held = with_freeze(instance, instance, until, unchanged)
    return Schedule(held, timing_of(carried).plan)


def _given(instance: Instance, given: _Given, name: str, options: ReadOptions) -> Plan:
    """The given jobs by line, with an empty list for each line that is to be free."""
    names = data_of(instance).line_names
    with refusing(options, name):
        jobs = given if isinstance(given, Mapping) else typed_jobs(given, name, instance)
        if given is not None and not jobs:
            return {line: [] for line in names}
        named = jobs if isinstance(jobs, Mapping) else {}
        freed: Plan = {names[line_number(names, line, name)]: [] for line in named}
        ends = fixed_jobs(instance, *((jobs, None) if name == "first" else (None, jobs)))
        return freed | ends.first | ends.last
