"""What predecessors and tools add to the bounds that take one pass."""

import math
from collections.abc import Iterator

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.instance import Instance, data_of
from changeover._model.links import predecessors_first

# So many sets of lines are taken as stages, the most used first.
_MOST_STAGES = 200
# A bound is rounded up to a whole number only while its own error is far below that.
_LARGEST_ROUNDED = 1e9


def soonest_after_predecessors(instance: Instance, soonest: Times) -> Times:
    """Raise the jobs' soonest ends along their chains of predecessors."""
    predecessors, ends = data_of(instance).links.predecessors, soonest.tolist()
    lengths = (instance.wait + instance.processing).tolist()
    for job in predecessors_first(range(len(ends)), predecessors):
        for other in predecessors[job]:
            ends[job] = max(ends[job], ends[other] + lengths[job])
    return np.array(ends)


def latest_before_successors(instance: Instance, latest: Times) -> Times:
    """Lower the jobs' latest ends so that each leaves time for its chains of successors."""
    predecessors, ends = data_of(instance).links.predecessors, latest.tolist()
    lengths = (instance.wait + instance.processing).tolist()
    for job in reversed(predecessors_first(range(len(ends)), predecessors)):
        for other in predecessors[job]:
            ends[other] = min(ends[other], ends[job] - lengths[job])
    return np.array(ends)


def makespan_by_loads(instance: Instance, soonest: Times) -> float:
    """Bound the makespan by the load of each tool, and of each stage.

    A stage is a set of lines, with the jobs that can run on no other. Each of its lines that is
    used idles until its first job can start, and its last job still has successors to come.
    """
    heads, processing = _heads(instance), instance.processing
    tails = -latest_before_successors(instance, np.zeros(len(instance)))
    bound = float(soonest.max())
    for jobs, count in _shared_by(instance):
        idle = np.cumsum(np.sort(heads[jobs])[:count] + np.sort(tails[jobs])[:count])
        spans = (idle + processing[jobs].sum()) / np.arange(1, len(idle) + 1)
        times = np.concatenate([heads[jobs], tails[jobs], processing[jobs]])
        span = float(spans.min())
        # With whole times, the best plan for this stage alone ends at a whole time.
        is_whole = span < _LARGEST_ROUNDED and (times == np.floor(times)).all()
        bound = max(bound, math.ceil(span - 1e-4) if is_whole else span)
    return bound


def _heads(instance: Instance) -> Times:
    """The soonest that each job can start."""
    ends = soonest_after_predecessors(instance, data_of(instance).ready + instance.processing)
    return ends - instance.processing


def _shared_by(instance: Instance) -> Iterator[tuple[Order, int]]:
    """Sets of jobs, each with how many of them can run at once."""
    data, users = data_of(instance), dict[int, list[int]]()
    for job, tools in enumerate(data.links.tools):
        for tool in tools:
            users.setdefault(tool, []).append(job)
    copies = [*data.links.copies.values()]
    yield from ((np.array(jobs), copies[tool]) for tool, jobs in users.items() if jobs[1:])
    able = np.packbits(np.isfinite(data.processing), axis=0).T
    stages, of_job, sizes = np.unique(able, axis=0, return_inverse=True, return_counts=True)
    for stage in stages[np.argsort(-sizes, kind="stable")[:_MOST_STAGES]]:
        is_within = ~(stages & ~stage).any(axis=1)
        yield np.flatnonzero(is_within[of_job.ravel()]), int(np.unpackbits(stage).sum())
