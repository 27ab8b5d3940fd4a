"""The earlier plan as it stands at the time of a replan, before any list is read."""

from dataclasses import replace
from datetime import timedelta

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._model.checks import read_only
from changeover._model.instance import changed, data_of, provenance_of
from changeover._model.job_fields import job_fields_of_kind
from changeover._model.periods import merged
from changeover._model.schedule import Schedule, timing_of
from changeover._model.time_words import moment_text
from changeover._replanning.clock import Clock, chain_offset
from changeover._replanning.expecting import expectations
from changeover._replanning.orders import orders_of
from changeover._replanning.progress import Tracker

_LONG_AFTER = timedelta(weeks=2)


def tracker_for(
    schedule: Schedule, clock: Clock, options: ReadOptions, notes: list[str]
) -> Tracker:
    instance, values = schedule.instance, data_of(schedule.instance).job_values
    calendar, end = instance.calendar, schedule.makespan
    if calendar is not None and clock.now - end >= _LONG_AFTER / calendar.unit:
        days = int((clock.now - end) * calendar.unit / timedelta(days=1))
        notes.append(
            f"The earlier plan ended on {moment_text(calendar, end)}, {days:,} days before this "
            f"one starts; check {options.hint('now')}."
        )
    expected = expectations(schedule, clock.now)
    if options.closed is not None:
        delayed = expectations(_with_closed(schedule, clock, options), clock.now)
        if delayed != expected:
            notes.append("No work is taken as done in the closed hours that have passed.")
        expected = delayed
    orders = orders_of(
        instance, {x: clock.carried(values[x]) for x in job_fields_of_kind("moment")}
    )
    known, has_steps = provenance_of(instance), options.has_steps
    return Tracker(schedule.lines, orders, instance.tool_copies, expected, known, clock, has_steps)


def _with_closed(schedule: Schedule, clock: Clock, options: ReadOptions) -> Schedule:
    """Time the plan again with what has passed of the given closed periods."""
    instance = schedule.instance
    names = [*dict.fromkeys([*data_of(instance).line_names, *options.known_lines])]
    hours = replace(
        options, lines=None, shifts=None, initial_state=None, elapsed=chain_offset(instance)
    )
    given = LineOptions(names, hours).with_hours(instance, ReadingLog())
    lines = tuple(
        replace(
            old,
            closed=read_only(merged(np.concatenate([old.closed, new.closed.clip(max=clock.now)]))),
        )
        for old, new in zip(instance.lines, given.lines, strict=True)
    )
    if all(np.array_equal(x.closed, y.closed) for x, y in zip(instance.lines, lines, strict=True)):
        return schedule
    return Schedule(changed(instance, lines=lines), timing_of(schedule).plan)
