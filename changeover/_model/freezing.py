"""Freezing a plan at a time: what has begun stays put, and nothing else begins before then.

The frozen jobs are fixed at the start of their lines, which belongs to the run. The others are held
back, which belongs to the instance, since a plan's times follow from its instance alone.
"""

from collections.abc import Collection

import numpy as np

from changeover._model.errors import InputError
from changeover._model.instance import Instance, changed, data_of
from changeover._model.plan import Plan, plan_of
from changeover._model.schedule import Schedule


def begun_before(schedule: Schedule, time: float) -> Plan:
    """The jobs whose changeover or processing has begun by then, or that have their tools.

    A predecessor of one of these counts too if it is next on its line, and only waits to start.
    """
    data = data_of(schedule.instance)
    links, is_first = data.links, np.diff(schedule.line, prepend=-1) > 0
    has_tools = np.array([bool(tools) for tools in links.tools])[schedule.order]
    has_line = schedule.setup_start < time
    has_begun = np.where((schedule.setup > 0) | has_tools, has_line, schedule.start < time)
    has_begun |= is_first & data.job_values["has_begun"][schedule.order].astype(bool)
    place_of, begun = np.argsort(schedule.order).tolist(), np.flatnonzero(has_begun).tolist()
    for place in begun:
        for other in (place_of[job] for job in links.predecessors[schedule.order[place]]):
            if has_line[other] and not has_begun[other]:
                has_begun[other] = True
                begun.append(other)
    lines = range(len(schedule.instance.lines))
    return plan_of(
        schedule.instance, (schedule.order[has_begun & (schedule.line == at)] for at in lines)
    )


def frozen_until(instance: Instance) -> float:
    """The time of the freeze that an instance has, or 0."""
    return float(data_of(instance).job_values["held_until"].max())


def with_freeze(
    instance: Instance, earlier: Instance, until: float, unchanged: Collection[str]
) -> Instance:
    """Hold the jobs back `until` a time on the `earlier` instance's clock.

    The `unchanged` ones stay held as they were there, so that a frozen job keeps its times.
    """
    before = zip(earlier.ids, data_of(earlier).job_values["held_until"].tolist(), strict=True)
    kept = {job: time for job, time in before if job in unchanged}
    times = {x: _on_clock_of(instance, x, earlier) for x in {until, *kept.values()}}
    return changed(instance, held_until=[times[kept.get(job, until)] for job in instance.ids])


def without_freeze(instance: Instance) -> Instance:
    return changed(instance, held_until=None)


def with_work_freed(instance: Instance, freed: Collection[str]) -> Instance:
    """Those of these jobs that may move to another line give up their tools and their crews."""
    data = data_of(instance)
    may_move = np.isin(instance.ids, [*freed]) & (np.isfinite(data.processing).sum(axis=0) > 1)
    return changed(instance, has_begun=(data.job_values["has_begun"] > may_move).tolist())


def _on_clock_of(instance: Instance, time: float, earlier: Instance) -> float:
    """Convert an `earlier` time, as the instance may have another start, unit or time zone."""
    own, other = instance.calendar, earlier.calendar
    if time > 0 and own is not None and other is not None and own != other:
        try:
            moment = other.moment_of(time)
            time = own.time_of(moment if own.start.tzinfo else moment.replace(tzinfo=None))
        except OverflowError:
            raise InputError(f"a freeze at {time:g} is off the calendar") from None
    return max(time, 0.0)
