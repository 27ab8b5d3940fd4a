"""Making a whole plan from an order of jobs, or from a part of a plan."""

from collections.abc import Callable, Iterable, Mapping

import numpy as np

from changeover._model.checks import Order, Times, listed
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._model.linked_dispatching import linked_dispatched
from changeover._model.linked_timing import mutual_waits
from changeover._model.plan import (
    FixedJobs,
    GivenJobs,
    JobsByLine,
    indices_of,
    jobs_by_line,
    joined,
)
from changeover._model.timing import earliest_work, time_plan, work_after


def order_of(instance: Instance, given: GivenJobs, field: str) -> Order:
    """The plan, as solvers have it, for ids that name every job once."""
    waiting: list[int] = []
    if isinstance(given, Mapping):
        lines = jobs_by_line(instance, given, field)
    elif len(instance.lines) == 1:
        lines = [indices_of(instance, given, field)]
    else:
        lines, waiting = [[] for _ in instance.lines], indices_of(instance, given, field)
    named = set(waiting).union(*lines)
    if absent := [job_id for job, job_id in enumerate(instance.ids) if job not in named]:
        raise InputError(f"{field}: leaves out {listed(absent)}", field=field)
    if waiting:
        return _from_one_list(instance, waiting)
    if reason := mutual_waits(instance, lines):
        raise InputError(f"{field}: {reason}", field=field)
    return joined(lines)


def own_order(instance: Instance) -> Order:
    """The plan that takes the jobs as the instance lists them."""
    return _from_one_list(instance, [*range(len(instance))])


def _from_one_list(instance: Instance, jobs: list[int]) -> Order:
    plan = _on_only_lines(instance, jobs) if data_of(instance).is_linked else None
    return joined(plan) if plan else dispatched(instance, np.array(jobs, dtype=np.int64))


def _on_only_lines(instance: Instance, jobs: list[int]) -> JobsByLine | None:
    """Each line's jobs in this order, if no job has a choice of lines and that can be carried out.

    Such a list may go line after line, which pulling in the predecessors would upset.
    """
    can_run = np.array(data_of(instance).processing)[:, jobs] < np.inf
    if can_run.sum() > len(jobs):
        return None
    lines: JobsByLine = [np.compress(own, jobs).tolist() for own in can_run]
    return None if mutual_waits(instance, lines) else lines


def dispatched(
    instance: Instance,
    jobs: Order,
    fixed: FixedJobs | None = None,
    placed: Iterable[Iterable[int]] | None = None,
    must_hurry: Callable[[], bool] = lambda: False,
) -> Order:
    """Put each of `jobs` in turn on the line where it ends first, after those that are `placed`.

    Fixed jobs go to their own places. Once it `must_hurry`, the rest are only dealt out.
    """
    lines, last = (fixed or FixedJobs()).indices(instance)
    is_free = np.ones(len(instance), dtype=bool)
    is_free[[job for some in (*lines, *last) for job in some]] = False
    kept = [[int(job) for job in some if is_free[job]] for some in placed or [()] * len(lines)]
    waiting = jobs[is_free[jobs]].tolist()
    if data_of(instance).is_linked:
        return joined(linked_dispatched(instance, lines, kept, last, waiting, must_hurry))
    lines = [first + some for first, some in zip(lines, kept, strict=True)]
    if len(lines) == 1:
        lines[0] += waiting
    elif waiting:
        _append_where_soonest(instance, lines, waiting, must_hurry)
    return joined(line + end for line, end in zip(lines, last, strict=True))


def _append_where_soonest(
    instance: Instance, lines: JobsByLine, jobs: list[int], must_hurry: Callable[[], bool]
) -> None:
    """Append each job to the line where it ends first. A forbidden changeover is a last resort."""
    data = data_of(instance)
    hours, family = data.hours, data.row_of_job
    # By job and line.
    processing = np.column_stack([line.processing for line in instance.lines])
    initial = np.column_stack([line.initial_setup for line in instance.lines])
    held, ready = np.dstack([earliest_work(instance, at, slice(None)) for at in range(len(lines))])
    # By line: the setups from its last job, the work so far, and the hours closed.
    rows = np.full((len(lines), len(data.least_setups)), np.nan)
    done, closed_for = np.zeros(len(lines)), np.zeros(len(lines))
    work_so_far, stops = time_plan(instance, joined(lines)).work, np.cumsum([*map(len, lines)])
    for at, line in enumerate(instance.lines):
        if lines[at]:
            done[at], rows[at] = work_so_far[stops[at] - 1], line.setup[family[lines[at][-1]]]
    for count, job in enumerate(jobs):
        if count % 256 == 255 and must_hurry():
            _deal_out(lines, jobs[count:], processing)
            return
        setups = rows[:, family[job]]
        setups = np.where(np.isnan(setups), initial[job], setups)
        work = work_after(done, setups, processing[job], held[job], ready[job])
        if work.min() == np.inf:
            work = work_after(done, 0.0, processing[job], held[job], ready[job])
        # These are never too late, so only the earliest need be worked out.
        ends, checked = work + closed_for, set()
        while (at := int(ends.argmin())) not in checked and hours[at].ever_closes:
            ends[at] = hours[at].end_of(work[at])
            checked.add(at)
        lines[at].append(job)
        done[at], closed_for[at] = work[at], ends[at] - work[at]
        rows[at] = instance.lines[at].setup[family[job]]


def _deal_out(lines: JobsByLine, jobs: list[int], processing: Times) -> None:
    """Give the jobs in turn to the lines on which they take at most twice their least time."""
    times = processing[jobs]
    so_far = np.cumsum(times <= 2 * times.min(axis=1, keepdims=True), axis=1)
    turns = np.arange(len(jobs)) % so_far[:, -1]
    for job, line in zip(
        jobs, (so_far > turns[:, np.newaxis]).argmax(axis=1).tolist(), strict=True
    ):
        lines[line].append(job)
