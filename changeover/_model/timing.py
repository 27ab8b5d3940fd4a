"""The timing rule: when each job of a plan is set up and runs, and why it waits.

A line never waits by choice. A setup begins once the job before it has ended and no freeze holds it
back. The job starts once it is set up and released. Both pause while the line is closed, so the
rule counts in the line's working time, and puts the results on the clock at the end.
Linked lines are timed together instead, by `linked_timing.py`.
"""

from enum import IntEnum
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._model.instance import Instance, data_of
from changeover._model.linked_timing import place_all
from changeover._model.placing import NO_CREW, NO_TOOL, Placed
from changeover._model.plan import NO_JOB, split
from changeover._model.rounding import LATE_ABOVE


class Wait(IntEnum):
    """What keeps a job from starting sooner, if not the job before it and its own setup."""

    NOTHING, CLOSED_HOURS, FREEZE, RELEASE, PREDECESSOR, TOOL, CREW = range(7)


class Timing(NamedTuple):
    """Every time of a plan. The arrays follow the running order, line after line.

    Attributes:
        plan, lines: The jobs' indices in one array with NO_JOB between two lines, and by line.
        is_forbidden: Whether the setup is a forbidden one, which counts as taking no time.
        work: When the job ends in its line's working time.
        waited_for: A `Wait` for each job.
        awaited_job: The predecessor that it waited for, or the job that had the tool or the crew.
            It is NO_JOB otherwise, and for a predecessor that was done before the plan starts.
        awaited_tool: The tool that it waited for, as a place in `Links.copies`, or NO_TOOL.
        crew: The number of the crew that does the setup, from 0, or NO_CREW.
        is_cleaning: Whether the setup is long enough to clean a line that has a rule for that.
    """

    plan: Order
    lines: list[Order]
    setup: Times
    is_forbidden: NDArray[np.bool_]
    processing: Times
    setup_start: Times
    setup_end: Times
    start: Times
    end: Times
    work: Times
    waited_for: Order
    awaited_job: Order
    awaited_tool: Order
    crew: Order
    is_cleaning: NDArray[np.bool_]


def time_plan(instance: Instance, plan: Order) -> Timing:
    """Time a plan. Unless the lines are linked, it need not have all of the jobs yet.

    Raises InputError if jobs wait for each other.
    """
    lines = split(plan)
    if data_of(instance).is_linked:
        rows = place_all(instance, [jobs.tolist() for jobs in lines])
        placed = np.fromiter(chain.from_iterable(rows), dtype=float).reshape(len(rows), -1)
        parts = np.split(placed, np.cumsum([*map(len, lines)]))
        by_line = [_linked_line(instance, at, x, parts[at]) for at, x in enumerate(lines)]
    else:
        by_line = [_time_line(instance, line, jobs) for line, jobs in enumerate(lines)]
    return Timing(plan, lines, *map(np.concatenate, zip(*by_line, strict=True)))


def earliest_work(instance: Instance, line: int, jobs: Order | slice) -> tuple[Times, Times]:
    """In the line's working time: when each job's setup may begin, and when the job may start."""
    data = data_of(instance)
    work_by = data.hours[line].work_by
    return work_by(data.job_values["held_until"][jobs]), work_by(data.ready[jobs])


def work_after(
    free: Times | float, setup: Times | float, processing: Times, held: Times, ready: Times
) -> Times:
    """When jobs end if their line is `free` by then, given what `earliest_work` returned."""
    return np.maximum(np.maximum(free, held) + (setup + processing), ready + processing)


def _time_line(instance: Instance, number: int, jobs: Order) -> tuple[np.ndarray, ...]:
    """The arrays of `Timing` for one line."""
    data, line = data_of(instance), instance.lines[number]
    hours, rows, processing = data.hours[number], data.row_of_job[jobs], line.processing[jobs]
    setup = np.concatenate([line.initial_setup[jobs[:1]], line.setup[rows[:-1], rows[1:]]])
    is_forbidden = setup == np.inf
    setup[is_forbidden] = 0.0

    held, ready = earliest_work(instance, number, jobs)
    work = np.cumsum(setup + processing)
    if ready.any():
        work = _one_after_another(setup + processing, work_after(0, setup, processing, held, ready))
    free = _of_job_before(work)
    setup_from = np.maximum(free, held)
    set_up = setup_from + setup

    # A job that takes no time can end while its line is closed, and nothing begins after its end.
    end = np.maximum.accumulate(np.maximum(hours.end_of(work), data.ready[jobs]))
    end_before = _of_job_before(end)
    start = np.maximum(hours.start_after(np.maximum(set_up, ready)), data.ready[jobs])
    start = np.minimum(np.maximum(start, end_before), end)
    setup_start = np.maximum(hours.start_after(setup_from), data.job_values["held_until"][jobs])
    setup_start = np.minimum(np.maximum(setup_start, end_before), start)
    setup_end = np.minimum(np.maximum(hours.end_of(set_up), setup_start), start)

    waited_for, rounding = np.full(len(jobs), Wait.NOTHING), LATE_ABOVE * start
    waited_for[start > end_before + setup + rounding] = Wait.CLOSED_HOURS
    waited_for[held > free + rounding] = Wait.FREEZE
    waited_for[ready > set_up + rounding] = Wait.RELEASE
    times = setup, is_forbidden, processing, setup_start, setup_end, start, end, work
    links = (np.full(len(jobs), nothing) for nothing in (NO_JOB, NO_TOOL, NO_CREW, False))
    return *times, waited_for, *links


def _linked_line(instance: Instance, line: int, jobs: Order, rows: Times) -> tuple[np.ndarray, ...]:
    """The arrays of `Timing` for one line, from a row of `Placed` for each of its jobs."""
    data, placed = data_of(instance), Placed(*rows.T)
    hours, values = data.hours[line], data.job_values

    def opening(clock: Any) -> Times:
        return np.asarray(np.maximum(hours.start_after(hours.work_by(clock)), clock))

    end: Any = placed.end
    start = np.minimum(opening(placed.start), end)
    setup_start = np.minimum(opening(placed.begin), start)
    setup_end = np.maximum(placed.set_up, setup_start)

    # Of what held a job up, the last counts. A wait within closed hours holds nothing up.
    free, rounding = _of_job_before(end), LATE_ABOVE * start
    is_held = opening(placed.begin) > opening(free) + rounding
    is_unready = opening(placed.ready) > opening(placed.set_up) + rounding
    waits_until_ready = is_unready | (is_held & (placed.ready == placed.begin))
    is_after_other = (placed.predecessor != NO_JOB) | (values["waits_until"][jobs] == placed.ready)
    reasons = [
        (waits_until_ready & is_after_other, Wait.PREDECESSOR, placed.predecessor),
        (waits_until_ready & (values["release"][jobs] == placed.ready), Wait.RELEASE, NO_JOB),
        (is_held & (placed.tool_free == placed.begin), Wait.TOOL, placed.tool_user),
        (is_held & (placed.crew_free == placed.begin), Wait.CREW, placed.crew_user),
        (is_held | is_unready, Wait.FREEZE, NO_JOB),
        (start > free + placed.setup + rounding, Wait.CLOSED_HOURS, NO_JOB),
    ]
    holds, waits, awaited = map(list, zip(*reasons, strict=True))
    waited_for = np.select(holds, waits, Wait.NOTHING)
    awaited_job = np.select(holds, awaited, NO_JOB)
    awaited_tool = np.where(waited_for == Wait.TOOL, placed.tool, NO_TOOL)
    return (
        *(np.array(placed.setup), np.array(placed.is_forbidden, bool), np.array(placed.processing)),
        *(setup_start, setup_end, start, np.array(end), hours.work_by(end), waited_for),
        *(np.array(x, np.int64) for x in (awaited_job, awaited_tool, placed.crew)),
        np.array(placed.is_cleaning, bool),
    )


def _one_after_another(durations: Times, earliest_ends: Times) -> Times:
    work, ends = 0.0, []
    for duration, earliest in zip(durations.tolist(), earliest_ends.tolist(), strict=True):
        work = max(work + duration, earliest)
        ends.append(work)
    return np.array(ends)


def _of_job_before(times: Times) -> Times:
    return np.concatenate([[0.0], times])[:-1]
