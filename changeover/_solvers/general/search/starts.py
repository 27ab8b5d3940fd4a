"""Plans to start from, which take the jobs by urgency and group those of a family."""

from collections.abc import Iterator

import numpy as np

from changeover._model.checks import Order
from changeover._model.limits import MAX_VALUE
from changeover._model.plan import NO_JOB, joined
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.shop import Shop, unmarked

_WINDOW_GROWTH = 3
_BATCH_EFFORT = 15_000


def batched_plans(shop: Shop, found: list[Order]) -> Work[None]:
    """Add a plan for each order of urgency and each size of window."""
    for jobs in _by_urgency(shop):
        window = len(jobs)
        while window > 3 * len(shop.lines):
            found.append((yield from batched_plan(shop, jobs, window)))
            window //= _WINDOW_GROWTH


def _by_urgency(shop: Shop) -> Iterator[Order]:
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        ratio = shop.on_line["processing"].min(axis=0) / shop.jobs["weight"]
    if np.isfinite(shop.jobs["due"]).any() or shop.jobs["ready"].any():
        yield np.lexsort((ratio, shop.jobs["ready"], shop.jobs["due"]))
    yield np.argsort(ratio, kind="stable")


def batched_plan(shop: Shop, jobs: Order, window: int) -> Work[Order]:
    """Plan `jobs` window by window. The line that is free first runs its nearest family next."""
    processing, family = shop.on_line["processing"], shop.jobs["family"]
    fixed = [row[row != NO_JOB] for row in shop.fixed]
    lines = [
        row[:count].tolist() for row, count in zip(fixed, shop.lines["fixed_first"], strict=True)
    ]
    loads = np.array([processing[line, row].sum() for line, row in enumerate(fixed)])
    jobs = jobs[~np.isin(jobs, shop.fixed)]
    for first in range(0, len(jobs), window):
        waiting = jobs[first : first + window]
        times = processing[:, waiting]
        slowness, is_idle = times - times.min(axis=0), np.zeros(len(lines), dtype=bool)
        families, left = family[waiting], len(waiting)
        most = 1 + len(waiting) // len(lines)
        while left:
            line = int(np.where(is_idle, np.inf, loads).argmin())
            if lines[line]:
                setups = shop.setups[shop.lines["table"][line], family[lines[line][-1]], families]
            else:
                setups = shop.on_line["initial_setup"][line, waiting]
            nearest = int((unmarked(setups, MAX_VALUE) + slowness[line]).argmin())
            if slowness[line, nearest] == np.inf:
                is_idle[line] = True
                continue
            is_alike = (families == families[nearest]) & (slowness[line] < np.inf)
            batch = np.flatnonzero(is_alike)[:most]
            lines[line] += waiting[batch].tolist()
            loads[line] += setups[nearest] + times[line, batch].sum()
            slowness[:, batch], left = np.inf, left - len(batch)
            yield _BATCH_EFFORT + 5 * len(waiting)
    ends = (row[count:] for row, count in zip(fixed, shop.lines["fixed_first"], strict=True))
    return joined([*jobs, *end] for jobs, end in zip(lines, ends, strict=True))
