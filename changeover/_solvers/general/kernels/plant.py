"""An instance in the form that the general kernels take. Families are never expanded.

Kernels count in working time, which stands still while a line is closed.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times, read_only
from changeover._model.instance import Instance
from changeover._model.plan import NO_JOB, FixedJobs
from changeover._model.rounding import relative_error
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel

Records = NDArray[Any]
# One element of `Records`, whose fields kernels read as attributes.
Record = Any

# A forbidden changeover is told by its sign. It is too small to change any sum of times.
_FORBIDDEN_MARK = -1e-200


def records(shape: int | tuple[int, ...], /, **fields: type) -> Records:
    return np.zeros(shape, np.dtype(list(fields.items()), align=True))


class Plant(NamedTuple):
    """Every field has one type and layout, so that each kernel compiles for one signature.

    Attributes:
        jobs: `due` is infinite for a job without a due date.
        on_line: By line and job. `processing` is infinite where the line cannot run the job, and
            `release` is in the line's working time.
        lines: Each line's table in `setups`, and how many jobs are fixed at its start and its end.
        periods: By line, the open periods in order. One `ends` at a working time, and the line has
            been `closed_for` so long when it begins. The last one never ends.
        setups: Tables from family to family. Here and in `on_line`, a forbidden one is below 0.
        fixed: By line, the jobs that are fixed at its start and then those fixed at its end.
        never_pauses: No line closes or waits, so jobs that stay in order all shift alike.
    """

    jobs: Records
    on_line: Records
    lines: Records
    periods: Records
    setups: Times
    fixed: NDArray[np.int64]
    ever_closes: bool
    never_pauses: bool
    relative_error: float


def plant_of(instance: Instance, fixed_jobs: FixedJobs | None = None) -> Plant:
    count, hours = len(instance), instance._hours
    first, last = (fixed_jobs or FixedJobs()).indices(instance)
    jobs = records(count, due=float, weight=float, release=float, family=np.uint32)
    jobs["due"], jobs["weight"] = np.nan_to_num(instance.due, nan=np.inf), instance.weight
    jobs["release"], jobs["family"] = instance.release, instance._row_of_job
    on_line = records((len(hours), count), processing=float, initial_setup=float, release=float)
    on_line["processing"] = [line.processing for line in instance.lines]
    on_line["initial_setup"] = _marked(np.array([x.initial_setup for x in instance.lines]))
    on_line["release"] = [each.work_by(instance.release) for each in hours]
    lines = records(len(hours), table=np.uint32, fixed_first=int, fixed_last=int)
    lines[:] = [*zip(instance._table_of_line, map(len, first), map(len, last), strict=True)]
    periods = records((len(hours), max(len(x.ends) for x in hours)), ends=float, closed_for=float)
    periods["ends"] = np.inf
    fixed = np.full((len(hours), (lines["fixed_first"] + lines["fixed_last"]).max()), NO_JOB)
    for line, each in enumerate(hours):
        periods["ends"][line, : len(each.ends)] = each.ends
        periods["closed_for"][line, : len(each.ends)] = each.closed_for
        own = first[line] + last[line]
        fixed[line, : len(own)] = own
        on_line["processing"][np.ix_(np.arange(len(hours)) != line, own)] = np.inf
    tables = instance._tables
    setups = tables[0][np.newaxis] if len(tables) == 1 else np.stack(tables)
    setups = read_only(_marked(setups) if instance._has_forbidden else setups)
    ever_closes = periods.shape[1] > 1
    never_pauses = not (ever_closes or instance.release.any())
    return Plant(
        jobs,
        on_line,
        lines,
        periods,
        setups,
        fixed,
        ever_closes,
        never_pauses,
        relative_error(count),
    )


def _marked(setups: Times) -> Times:
    return np.where(setups == np.inf, _FORBIDDEN_MARK, setups)


def unmarked(setups: Times, forbidden: float) -> Times:
    """A plant's setups with this time for each forbidden one."""
    return np.where(setups < 0, forbidden, setups)


@inline_kernel
def setup_before(plant: Plant, line: int, previous: int, job: int) -> float:
    """`previous` is the job before, or NO_JOB."""
    if previous == NO_JOB:
        return plant.on_line[line, job].initial_setup
    source, target = plant.jobs[as_uint32(previous)].family, plant.jobs[as_uint32(job)].family
    return plant.setups[plant.lines[as_uint32(line)].table, source, target]


@inline_kernel
def end_of(
    plant: Plant, line: int, job: int, setup: float, work: float, clock: float, period: int
) -> tuple[float, float, int]:
    """When a job ends: the working time, the clock and the period. Takes those of the job before.

    It adds in the same order as `Schedule`, so both agree on which jobs are late.
    """
    here = plant.on_line[as_uint32(line), as_uint32(job)]
    work = fast_max(work + (setup + here.processing), here.release + here.processing)
    if not plant.ever_closes:
        return work, work, period
    while plant.periods[line, period].ends < work:
        period += 1
    # A job that takes no time can end at its release, though the line is closed then.
    earliest = fast_max(clock, plant.jobs[job].release)
    return work, fast_max(earliest, work + plant.periods[line, period].closed_for), period
