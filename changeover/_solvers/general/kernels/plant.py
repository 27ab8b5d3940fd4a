"""An instance in the form that the general kernels take. Families are never expanded.

Kernels count in working time, which stands still while a line is closed.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times
from changeover._model.instance import Instance
from changeover._model.rounding import relative_error
from changeover._solvers.fast_max import fast_max
from changeover._solvers.jit import as_uint32, inline_kernel

Records = NDArray[Any]
# One element of `Records`, whose fields kernels read as attributes.
Record = Any

NO_JOB = -1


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
        setups: Tables from family to family.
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


class LineData(NamedTuple):
    """`closed` has rows of [from, to] on the clock, in order and apart."""

    processing: Times
    initial_setup: Times
    setups: Times
    closed: Times = np.empty((0, 2))
    first: Sequence[int] = ()
    last: Sequence[int] = ()


def plant_of(instance: Instance) -> Plant:
    line = LineData(instance.processing, instance.initial_setup, instance._table)
    return plant_with(instance, [line], np.zeros(len(instance)))


def plant_with(instance: Instance, data: Sequence[LineData], release: Times) -> Plant:
    """The instance's jobs on these lines."""
    count = len(instance)
    jobs = records(count, due=float, weight=float, release=float, family=np.uint32)
    jobs["due"], jobs["weight"] = np.nan_to_num(instance.due, nan=np.inf), instance.weight
    jobs["release"], jobs["family"] = release, instance._row_of_job
    on_line = records((len(data), count), processing=float, initial_setup=float, release=float)
    lines = records(len(data), table=np.uint32, fixed_first=int, fixed_last=int)
    most_closures = max(len(line.closed) for line in data)
    periods = records((len(data), most_closures + 1), ends=float, closed_for=float)
    periods["ends"] = np.inf
    fixed = np.full((len(data), max(len(x.first) + len(x.last) for x in data)), NO_JOB)
    tables = {id(line.setups): line.setups for line in data}
    for index, line in enumerate(data):
        closes, opens = line.closed.T
        closed_for = np.append(0.0, np.cumsum(opens - closes))
        ends = np.append(closes - closed_for[:-1], np.inf)
        periods["ends"][index, : len(ends)] = ends
        periods["closed_for"][index, : len(ends)] = closed_for
        period = np.searchsorted(opens, release, side="right")
        on_line["release"][index] = np.minimum(release - closed_for[period], ends[period])
        on_line["processing"][index] = np.nan_to_num(line.processing, nan=np.inf)
        on_line["initial_setup"][index] = line.initial_setup
        lines[index] = list(tables).index(id(line.setups)), len(line.first), len(line.last)
        fixed[index, : len(line.first) + len(line.last)] = [*line.first, *line.last]
    setups = data[0].setups[np.newaxis] if len(tables) == 1 else np.stack([*tables.values()])
    setups.flags.writeable = False
    never_pauses = not (most_closures or release.any())
    return Plant(
        jobs,
        on_line,
        lines,
        periods,
        setups,
        fixed,
        most_closures > 0,
        never_pauses,
        relative_error(count),
    )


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
