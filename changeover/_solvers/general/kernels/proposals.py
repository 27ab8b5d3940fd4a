"""Drawing random moves that have a fair chance.

A proposal draws two cuts, mostly after a job and before a partner for it. The move then joins what
comes before the first cut to what comes after the second.
"""

from itertools import product

import numpy as np

from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import ordered
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, inner_kernel
from changeover._solvers.compiling.randomness import RandomState, random_below
from changeover._solvers.general.kernels.moves import set_move
from changeover._solvers.general.kernels.partners import Partners, member_near, mostly_small
from changeover._solvers.general.kernels.shop import Record, Records, Shop, records
from changeover._solvers.general.kernels.timeline import Timeline

# Where the second cut comes from.
NEARBY, OTHER_LINE, SAME_FAMILY, SHORT_SETUP = range(4)
# What moves: the block before the first cut, the block after the second, the blocks after both
# cuts, the blocks before both, or the jobs between the cuts, in reverse.
BLOCK_BEFORE, BLOCK_AFTER, BOTH_AFTER, BOTH_BEFORE, REVERSAL = range(5)

_LONGEST_BLOCK, _MOST_BATCHES = 14, 3


def has_batches(shop: Shop) -> bool:
    """Whether there can be batches, which are runs of jobs of one family."""
    return len(np.unique(shop.jobs["family"])) < len(shop.jobs)


def kinds_for(shop: Shop) -> Records:
    """The kinds of proposal that make sense on this shop."""
    by_family = has_batches(shop)
    sources = [NEARBY, SHORT_SETUP, SAME_FAMILY] if by_family else [NEARBY, SHORT_SETUP]
    if len(shop.lines) > 1:
        sources.append(OTHER_LINE)
    rows = [
        (source, shape, by_batch, 0.0, 0.0)
        for source, shape, by_batch in product(sources, range(5), range(1 + by_family))
        if not (shape == REVERSAL and (by_batch or source == OTHER_LINE))
    ]
    kinds = records(len(rows), source=int, shape=int, by_batch=bool, effort=float, change=float)
    kinds[:] = rows
    return kinds


@inline_kernel
def _over_batches(timeline: Timeline, cut: int, batches: int, step: int) -> int:
    """Go from a cut over this many whole or partial batches, but not past the end of its line."""
    slots, ahead = timeline.slots, cut - (step < 0)
    for _ in range(batches):
        family = slots[as_uint32(ahead)].family
        while slots[as_uint32(ahead)].job != NO_JOB and slots[as_uint32(ahead)].family == family:
            ahead += step
    return ahead + (step < 0)


@inner_kernel
def propose(
    shop: Shop,
    partners: Partners,
    timeline: Timeline,
    random: RandomState,
    kind: Record,
    moves: Records,
    count: int,
) -> None:
    """Draw `count` moves. Some of them will not be allowed."""
    source, shape = kind.source, kind.shape
    step = 1 if (shape == BLOCK_AFTER) | (shape == BOTH_AFTER) else -1
    for index in range(count):
        job = random_below(random, len(shop.jobs))
        place = timeline.places[as_uint32(job)]
        line, cut, other_line = place.line, place.slot + 1, place.line
        origin = timeline.lines[as_uint32(line)].origin
        size = timeline.lines[as_uint32(line)].stop - origin - 1
        if (source == NEARBY) | (source == OTHER_LINE):
            cut -= random_below(random, 2)
            if source == OTHER_LINE:
                other_line = random_below(random, len(shop.lines))
            other = timeline.lines[as_uint32(other_line)]
            cuts = other.stop - other.origin
            distance = mostly_small(random, cuts) + (source == NEARBY)
            along = (cut - origin - 1) * cuts // (size + 1)
            along += distance * (2 * random_below(random, 2) - 1)
            other_cut = other.origin + 1 + (0 if along < 0 else along if along < cuts else cuts - 1)
        else:
            family = shop.jobs[as_uint32(job)].family
            if source == SHORT_SETUP:
                rank = random_below(random, 1 + random_below(random, partners.successors.shape[2]))
                family = partners.successors[as_uint32(line), family, as_uint32(rank)]
            partner = timeline.places[as_uint32(member_near(partners, random, family, job))]
            other_line, other_cut = partner.line, partner.slot

        longest = _MOST_BATCHES if kind.by_batch else ordered(size + 1, _LONGEST_BLOCK)[0]
        length = 1 + mostly_small(random, longest)
        other_length = length if random_below(random, 2) else 1 + mostly_small(random, longest)
        length *= shape != BLOCK_AFTER
        other_length *= shape != BLOCK_BEFORE
        if kind.by_batch:
            # Mostly, take the cuts to where their batches end, so that no batch is split.
            if random_below(random, 4) and timeline.slots[cut - 1].job != NO_JOB:
                cut = _over_batches(timeline, cut - 1, 1, 1)
            if random_below(random, 4) and timeline.slots[other_cut].job != NO_JOB:
                other_cut = _over_batches(timeline, other_cut + 1, 1, -1)
            end = _over_batches(timeline, cut, length, step)
            other_end = _over_batches(timeline, other_cut, other_length, step)
        else:
            end, other_end = cut + step * length, other_cut + step * other_length
        if shape == REVERSAL:
            end = other_cut + 1
            other_cut = other_end = ordered(cut, end)[1] if line == other_line else 0
        set_move(moves[index], line, cut, end, other_line, other_cut, other_end)
        moves[index].is_reversed = shape == REVERSAL
