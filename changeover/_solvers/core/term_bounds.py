"""A lower bound on each term that takes one pass over the setups, so that every run has a gap.

Each job is given the shortest setup that it could have. The setups then no longer depend on the
order, and the classic rules for one machine solve or bound what is left. Several lines count as one
that is so many times as fast. The bounds are for plans that use no forbidden changeover. Links
only delay jobs and lengthen changeovers, so they leave all bounds but that on earliness valid.
"""

import heapq

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.features import LINKING_FEATURES, PAPER_FEATURES, SEPARATE_LINE_FEATURES
from changeover._model.goal import Goal, Objectives
from changeover._model.hours import Hours
from changeover._model.instance import Instance, data_of
from changeover._model.rounding import LATE_ABOVE, relative_error
from changeover._model.terms import TERMS, Figures
from changeover._model.timing import earliest_work, work_after
from changeover._solvers.core.link_bounds import makespan_by_loads, soonest_after_predecessors

_FEATURES = SEPARATE_LINE_FEATURES | LINKING_FEATURES
_CELLS_AT_ONCE = 200_000


def term_bounds(instance: Instance) -> Figures:
    """Return a lower bound on each term, rounding apart. A term without one gets 0."""
    features = data_of(instance).features
    if not features <= _FEATURES:
        return dict.fromkeys(TERMS, 0.0)
    (setups, durations, soonest), weight = _least_times(instance), instance.weight
    durations /= len(instance.lines)
    by_loads = 0.0
    if data_of(instance).is_linked:
        soonest = soonest_after_predecessors(instance, soonest)
        by_loads = makespan_by_loads(instance, soonest)
    due = np.nan_to_num(instance.due, nan=np.inf)
    by_due = np.argsort(due)
    in_turn = np.maximum(_on_clock(instance, np.cumsum(np.sort(durations))), np.sort(soonest))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        by_ratio = np.argsort(durations / weight)
    if_first = _sure_lateness(soonest, due)
    total_lateness = max(_sure_lateness(in_turn, due[by_due]).sum(), if_first.sum())
    ends_by_due = _on_clock(instance, np.cumsum(durations[by_due]))
    max_lateness = max(_sure_lateness(ends_by_due, due[by_due]).max(), if_first.max())
    total_lateness = max(total_lateness, max_lateness)
    lightest = weight[np.isfinite(due)].min(initial=weight.max())
    late_jobs = _fewest_late(durations[by_due], due[by_due])
    bounds = {
        "total_completion": in_turn.sum(),
        "weighted_completion": max(
            weight[by_ratio] @ np.cumsum(durations[by_ratio]), weight @ soonest
        ),
        "total_lateness": total_lateness,
        "weighted_lateness": lightest * total_lateness + (weight - lightest).clip(0) @ if_first,
        "max_lateness": max_lateness,
        "late_jobs": max(late_jobs, np.count_nonzero(if_first), max_lateness > 0),
        "max_earliness": _earliness_of_first(instance) if features <= PAPER_FEATURES else 0.0,
        "makespan": max(in_turn[-1], by_loads),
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
    """Raise a bound that is within the margin to the objective, and lower any other by it."""
    return objective if bound >= objective - margin else max(0.0, bound - margin)


def _least_times(instance: Instance) -> Times:
    """By job, on any line: its shortest setup, that with its processing, and its soonest end."""
    least, known = np.full((3, len(instance)), np.inf), {}
    data = data_of(instance)
    for number, line in enumerate(instance.lines):
        can_run = np.flatnonzero(line.processing < np.inf)
        families, key = data.row_of_job[can_run], (data.table_of_line[number], can_run.tobytes())
        if key not in known:
            known[key] = shortest_into(line.setup, families)
        setups = np.minimum(known[key][families], line.initial_setup[can_run])
        setups[setups == np.inf] = 0.0
        processing = line.processing[can_run]
        work = work_after(0, setups, processing, *earliest_work(instance, number, can_run))
        ends = np.maximum(_end_of(data.hours[number], work, len(instance)), data.ready[can_run])
        least[:, can_run] = np.minimum(least[:, can_run], [setups, setups + processing, ends])
    return least


def shortest_into(table: Times, families: Order) -> Times:
    """The shortest setup into each family from another job, given the family of each job."""
    sizes = np.bincount(families, minlength=len(table))
    used, shortest = np.flatnonzero(sizes), np.full(len(table), np.inf)
    at_once = 1 + _CELLS_AT_ONCE // len(table)
    for first in range(0, len(used), at_once):
        sources = used[first : first + at_once]
        rows = table[sources]
        alone = np.flatnonzero(sizes[sources] == 1)
        rows[alone, sources[alone]] = np.inf
        np.minimum(shortest, rows.min(axis=0), out=shortest)
    return shortest


def _on_clock(instance: Instance, work: Times) -> Times:
    """The soonest that any line has done this much work."""
    ends: Times = np.min(
        [_end_of(x, work, len(instance)) for x in set(data_of(instance).hours)], axis=0
    )
    return ends


def _end_of(hours: Hours, work: Times, jobs: int) -> Times:
    """When the work ends, taken a little low so that rounding carries it over no closed period."""
    return hours.end_of(work * (1 - relative_error(jobs))) if hours.ever_closes else work


def _earliness_of_first(instance: Instance) -> float:
    """Bound the maximum earliness by that of the job that would be least early in first place."""
    end = instance.initial_setup + instance.processing
    earliness = np.nan_to_num(instance.due) - end
    return float(np.where(earliness > 2 * relative_error(len(instance)) * end, earliness, 0).min())


def _sure_lateness(ends: Times, due: Times) -> Times:
    """The lateness of these ends, or 0 where it could be rounding."""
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
