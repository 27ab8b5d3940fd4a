"""An instance in the form that the general kernels take. Families are never expanded.

Kernels count in working time, which stands still while a line is closed.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times, read_only
from changeover._model.features import NONSTOP_FEATURES, Feature
from changeover._model.goal import Goal
from changeover._model.instance import Instance, data_of
from changeover._model.plan import NO_JOB, FixedJobs
from changeover._model.rounding import relative_error
from changeover._model.timing import earliest_work
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel

Records = NDArray[Any]
# One element of `Records`, whose fields kernels read as attributes.
Record = Any

NO_LINE = -1
# A forbidden changeover is told by its sign. It is too small to change any sum of times.
_FORBIDDEN_MARK = -1e-200


def records(shape: int | tuple[int, ...], /, **fields: type) -> Records:
    return np.zeros(shape, np.dtype(list(fields.items()), align=True))


class Shop(NamedTuple):
    """An instance in fields of one type and layout, so that each kernel compiles only once.

    Attributes:
        jobs: `due` is infinite for a job without a due date. `earlier_position` counts from 1, and
            is 0 for a job that is new. `earlier_line` is NO_LINE then, or if that line is gone.
        on_line: By line and job. `processing` is infinite where the line cannot run the job.
            `held` and `ready` are what `earliest_work` gives.
        lines: Each line's table in `setups`, and how many jobs are fixed at its start and its end.
        periods: By line, the open periods in order. One `ends` at a working time, and the line has
            been `closed_for` so long when it begins. The last one never ends.
        setups: Tables from family to family. Here and in `on_line`, a forbidden one is below 0.
        fixed: By line, the jobs that are fixed at its start and then those fixed at its end.
        never_pauses: No line closes or waits, so jobs that stay in order all shift alike.
        counts_moves: The goal has `moved_jobs`. If not, all jobs are taken as new.
    """

    jobs: Records
    on_line: Records
    lines: Records
    periods: Records
    setups: Times
    fixed: NDArray[np.int64]
    ever_closes: bool
    never_pauses: bool
    counts_moves: bool
    relative_error: float


def shop_of(
    instance: Instance, fixed_jobs: FixedJobs | None = None, goal: Goal | None = None
) -> Shop:
    data, count = data_of(instance), len(instance)
    hours = [each.whole for each in data.hours]
    first, last = (fixed_jobs or FixedJobs()).indices(instance)
    earlier = dict.fromkeys(("earlier_line", "earlier_position"), np.int16)
    jobs = records(count, due=float, weight=float, ready=float, family=np.uint32, **earlier)
    jobs["earlier_line"] = NO_LINE
    if counts_moves := bool(data.earlier_plan and goal and "moved_jobs" in goal.terms):
        _add_earlier_places(jobs, instance)
    jobs["due"], jobs["weight"] = np.nan_to_num(instance.due, nan=np.inf), instance.weight
    jobs["ready"], jobs["family"] = data.ready, data.row_of_job
    on_line = records(
        (len(hours), count), processing=float, initial_setup=float, held=float, ready=float
    )
    on_line["processing"] = data.processing
    on_line["initial_setup"] = _marked(np.array([x.initial_setup for x in instance.lines]))
    lines = records(len(hours), table=np.uint32, fixed_first=int, fixed_last=int)
    lines[:] = [*zip(data.table_of_line, map(len, first), map(len, last), strict=True)]
    periods = records((len(hours), max(len(x.ends) for x in hours)), ends=float, closed_for=float)
    periods["ends"] = np.inf
    fixed = np.full((len(hours), (lines["fixed_first"] + lines["fixed_last"]).max()), NO_JOB)
    for line, each in enumerate(hours):
        on_line["held"][line], on_line["ready"][line] = earliest_work(instance, line, slice(None))
        periods["ends"][line, : len(each.ends)] = each.ends
        periods["closed_for"][line, : len(each.ends)] = each.closed_for
        own = first[line] + last[line]
        fixed[line, : len(own)] = own
        on_line["processing"][np.ix_(np.arange(len(hours)) != line, own)] = np.inf
    setups = data.tables[0][np.newaxis] if len(data.tables) == 1 else np.stack(data.tables)
    if Feature.FORBIDDEN_CHANGEOVERS in data.features:
        setups = _marked(setups)
    ever_closes = periods.shape[1] > 1
    # Shifts around the clock never close.
    hours_features = {Feature.CLOSED_HOURS, Feature.EXTRA_SHIFTS}
    never_pauses = not ever_closes and data.features - hours_features <= NONSTOP_FEATURES
    arrays = jobs, on_line, lines, periods, read_only(setups), fixed
    return Shop(*arrays, ever_closes, never_pauses, counts_moves, relative_error(count))


def _add_earlier_places(jobs: Records, instance: Instance) -> None:
    data, index_of = data_of(instance), {job: at for at, job in enumerate(instance.ids)}
    for line, ids in data.earlier_plan.items():
        own = [index_of[job] for job in ids]
        jobs["earlier_position"][own] = range(1, len(own) + 1)
        if line in data.line_names:
            jobs["earlier_line"][own] = data.line_names.index(line)


def _marked(setups: Times) -> Times:
    return np.where(setups == np.inf, _FORBIDDEN_MARK, setups)


def unmarked(setups: Times, forbidden: float) -> Times:
    """A shop's setups with this time for each forbidden one."""
    return np.where(setups < 0, forbidden, setups)


@inline_kernel
def setup_before(shop: Shop, line: int, previous: int, job: int) -> float:
    """The setup between the job `previous`, which may be NO_JOB, and `job`."""
    if previous == NO_JOB:
        return shop.on_line[line, job].initial_setup
    source, target = shop.jobs[as_uint32(previous)].family, shop.jobs[as_uint32(job)].family
    return shop.setups[shop.lines[as_uint32(line)].table, source, target]


@inline_kernel
def end_of(
    shop: Shop, line: int, job: int, setup: float, work: float, clock: float, period: int
) -> tuple[float, float, int]:
    """When a job ends: the working time, the clock and the period. Takes those of the job before.

    This is the kernels' form of `time_plan`. It adds in the same order, so that both agree on which
    jobs are late.
    """
    here = shop.on_line[as_uint32(line), as_uint32(job)]
    set_up_and_run = fast_max(work, here.held) + (setup + here.processing)
    work = fast_max(set_up_and_run, here.ready + here.processing)
    if not shop.ever_closes:
        return work, work, period
    while shop.periods[line, period].ends < work:
        period += 1
    # A job that takes no time can end once it is ready, though the line is closed then.
    earliest = fast_max(clock, shop.jobs[job].ready)
    return work, fast_max(earliest, work + shop.periods[line, period].closed_for), period
