"""A lower bound on each term that takes one pass over the setups, so that every run has a gap.

Each job is given the shortest setup that it could have. The setups then no longer depend on the
order, and the classic rules for one machine solve or bound what is left.
"""

import heapq

import numpy as np

from changeover._model.checks import Times
from changeover._model.goal import Goal, Objectives
from changeover._model.instance import Instance
from changeover._model.rounding import LATE_ABOVE, relative_error
from changeover._model.terms import TERMS, Figures

_CELLS_AT_ONCE = 200_000


def term_bounds(instance: Instance) -> Figures:
    """No schedule has a lower figure than these, rounding apart. A term without one gets 0."""
    setups = shortest_setups(instance)
    durations, weight = instance.processing + setups, instance.weight
    due = np.nan_to_num(instance.due, nan=np.inf)
    by_due, shortest_first = np.argsort(due), np.cumsum(np.sort(durations))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        by_ratio = np.argsort(durations / weight)
    if_first = _sure_lateness(durations, due)
    total_lateness = max(_sure_lateness(shortest_first, due[by_due]).sum(), if_first.sum())
    max_lateness = _sure_lateness(np.cumsum(durations[by_due]), due[by_due]).max()
    total_lateness = max(total_lateness, max_lateness)
    lightest = weight[np.isfinite(due)].min(initial=weight.max())
    first_end = instance.initial_setup + instance.processing
    earliness = np.nan_to_num(instance.due) - first_end
    is_surely_early = earliness > 2 * relative_error(len(instance)) * first_end
    bounds = {
        "total_completion": shortest_first.sum(),
        "weighted_completion": weight[by_ratio] @ np.cumsum(durations[by_ratio]),
        "total_lateness": total_lateness,
        "weighted_lateness": lightest * total_lateness + (weight - lightest).clip(0) @ if_first,
        "max_lateness": max_lateness,
        "late_jobs": _fewest_late(durations[by_due], due[by_due]),
        "max_earliness": np.where(is_surely_early, earliness, 0.0).min(),
        "makespan": shortest_first[-1],
        "total_setup": setups.sum(),
    }
    return {name: float(bounds.get(name, 0.0)) for name in TERMS}


def level_bounds(goal: Goal, bounds: Figures, figures: Figures, jobs: int) -> Objectives:
    """Add up bounds on the terms, given the figures of the best schedule."""
    sums = zip(
        goal.objectives(bounds), goal.objectives(figures), goal.margins(figures, jobs), strict=True
    )
    return tuple(within_rounding(*each) for each in sums)


def within_rounding(bound: float, objective: float, margin: float) -> float:
    """A bound within the margin of the objective is a proof. Any other is lowered by it."""
    return objective if bound >= objective - margin else max(0.0, bound - margin)


def shortest_setups(instance: Instance) -> Times:
    """The shortest setup that each job can have, from another job or from the initial state."""
    table, family = instance._table, instance._row_of_job
    sizes = np.bincount(family, minlength=len(table))
    used, shortest = np.flatnonzero(sizes), np.full(len(table), np.inf)
    at_once = 1 + _CELLS_AT_ONCE // len(table)
    for first in range(0, len(used), at_once):
        sources = used[first : first + at_once]
        rows = table[sources]
        alone = np.flatnonzero(sizes[sources] == 1)
        rows[alone, sources[alone]] = np.inf
        np.minimum(shortest, rows.min(axis=0), out=shortest)
    setups: Times = np.minimum(shortest[family], instance.initial_setup)
    return setups


def _sure_lateness(ends: Times, due: Times) -> Times:
    """Leave out what could be rounding."""
    doubt = 2 * (LATE_ABOVE + relative_error(len(ends))) * ends
    return np.where(ends - due > doubt, ends - due, 0.0)


def _fewest_late(durations: Times, due: Times) -> int:
    """Moore and Hodgson's rule, for jobs by rising due date."""
    on_time: list[float] = []
    clock = doubt = 0.0
    share = 2 * (LATE_ABOVE + relative_error(len(due)))
    for duration, date in zip(durations.tolist(), due.tolist(), strict=True):
        heapq.heappush(on_time, -duration)
        clock += duration
        doubt = max(doubt, share * clock)
        if clock - date > doubt:
            clock += heapq.heappop(on_time)
    return len(due) - len(on_time)
