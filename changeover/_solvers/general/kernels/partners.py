"""The partners of a job: the jobs that could well follow it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import as_int64, as_uint32, inline_kernel
from changeover._solvers.compiling.randomness import RandomState, random_below
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.shop import Shop, unmarked

SUCCESSORS = 12
_CELLS_AT_ONCE = 200_000
_SOFTNESS, _SCALINGS = 0.03, 30
# The typical setup is the mean over this many of each family's shortest.
_TYPICAL_SUCCESSORS = 6


class Successors(NamedTuple):
    """By line and family, the families that follow it at the least cost in time, the best first."""

    families: NDArray[np.uint32]
    typical_setup: float
    mean_setup: float


class Partners(NamedTuple):
    """What partners are drawn from.

    Attributes:
        successors: As in `Successors`.
        members: The jobs family by family, and within a family by their place in a recent plan.
        family_starts: Where each family begins in `members`.
        quantiles: How far along its family each job is, from 0 to 1.
    """

    successors: NDArray[np.uint32]
    members: Order
    family_starts: Order
    quantiles: Times


def best_successors(shop: Shop) -> Work[Successors]:
    """Rank the families by their setup, and by how much slower they run than on their best line."""
    used, family, sizes = np.unique(shop.jobs["family"], return_inverse=True, return_counts=True)
    count, at_once = min(SUCCESSORS, len(used)), 1 + _CELLS_AT_ONCE // len(used)
    successors = np.zeros((len(shop.lines), shop.setups.shape[1], count), dtype=np.uint32)
    processing = shop.on_line["processing"]
    quickest, setups = processing.min(axis=0), []
    for line, table in enumerate(shop.lines["table"]):
        slowness = np.full(len(used), np.inf)
        np.minimum.at(slowness, family, processing[line] - quickest)
        for first in range(0, len(used), at_once):
            sources = used[first : first + at_once]
            rows = shop.setups[table][np.ix_(sources, used)]
            rows = unmarked(rows, 2 * rows.max() + quickest.max() + 1)
            times = rows + slowness
            np.fill_diagonal(times[:, first:], np.inf)
            if len(shop.lines) == 1 and 2 < len(used) == len(sources):
                times -= _entry_prices(times)
            nearest = np.argpartition(times, count - 1, axis=1)[:, :count]
            ranks = np.argsort(np.take_along_axis(times, nearest, axis=1), axis=1, kind="stable")
            nearest = np.take_along_axis(nearest, ranks, axis=1)
            short = nearest[:, : min(_TYPICAL_SUCCESSORS, max(1, count - 1))]
            setups.append((np.take_along_axis(rows, short, axis=1).mean(), np.median(rows[:8])))
            own = np.arange(first, first + len(sources))
            with_own = np.column_stack([own, nearest[:, :-1]])
            successors[line, sources] = used[np.where(sizes[own, None] > 1, with_own, nearest)]
            yield 100_000 + 10 * rows.size
    return Successors(successors, *map(float, np.mean(setups, axis=0)))


def _entry_prices(times: Times) -> Times:
    """Nearly the assignment problem's duals, by Sinkhorn's scaling.

    Less its price, a family that is hard to reach from anywhere is still some family's successor.
    """
    reduced = times - times.min(axis=1, keepdims=True)
    least = reduced.min(axis=0)
    softness = _SOFTNESS * float(np.median(reduced)) or 1.0
    affinity, scales = np.exp((least - reduced) / softness), np.ones(len(times))
    for _ in range(_SCALINGS):
        scales = 1 / (affinity / (affinity * scales).sum(axis=1, keepdims=True)).sum(axis=0)
    prices: Times = least + softness * np.log(scales)
    return prices


def partners_in(shop: Shop, successors: Successors, plan: Order) -> Partners:
    families, is_job = shop.jobs["family"], plan != NO_JOB
    line = np.cumsum(~is_job)[is_job]
    sizes = np.bincount(line)
    progress = np.empty(len(families))
    progress[plan[is_job]] = (np.arange(len(line)) - (sizes.cumsum() - sizes)[line]) / sizes[line]
    members = np.lexsort((progress, families))
    counts = np.bincount(families, minlength=shop.setups.shape[1])
    starts = np.append(0, np.cumsum(counts))
    quantiles = np.empty(len(families))
    own = families[members]
    quantiles[members] = (np.arange(len(members)) - starts[own] + 0.5) / counts[own]
    return Partners(successors.families, members, starts, quantiles)


@inline_kernel
def mostly_small(random: RandomState, count: int) -> int:
    """Return a number from 0 to `count - 1`."""
    fraction = random_below(random, 1 << 10)
    return fraction * fraction * fraction * count >> 30


@inline_kernel
def member_near(partners: Partners, random: RandomState, family: int, job: int) -> int:
    """Draw a job of `family`, mostly one that runs at about the same time as `job`."""
    start = partners.family_starts[family]
    count = partners.family_starts[family + 1] - start
    if count > 1:
        offset = (1 + mostly_small(random, count // 2 + 1)) * (2 * random_below(random, 2) - 1)
        rank = (
            as_int64(partners.quantiles[job] * count)
            + offset
            - offset * (not random_below(random, 8))
        )
        start += rank if 0 <= rank < count else random_below(random, count)
    return partners.members[as_uint32(start)]
