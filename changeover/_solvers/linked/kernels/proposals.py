"""Drawing random moves. Each takes a block of jobs elsewhere, perhaps in exchange for another."""

import math
from itertools import product

from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import (
    as_int64,
    as_uint32,
    inline_kernel,
    inner_kernel,
)
from changeover._solvers.compiling.randomness import RandomState, random_below
from changeover._solvers.general.kernels.partners import Partners, member_near, mostly_small
from changeover._solvers.general.kernels.proposals import has_batches
from changeover._solvers.general.kernels.shop import Record, Records, records
from changeover._solvers.linked.kernels.editing import is_gap_open, node_at
from changeover._solvers.linked.kernels.plant import FREE, Plant
from changeover._solvers.linked.kernels.state import State

# Where the job goes: along its line, to another line at the same time, next to a job of its family
# or with a short setup, or back to its place in the earlier plan.
NEARBY, OTHER_LINE, SAME_FAMILY, SHORT_SETUP, HOME = range(5)
# What moves: some jobs, some batches, or the rest of a line.
JOBS, BATCHES, TAILS = range(3)
# What becomes of predecessors and successors: they stay, they move if they are in the way, or they
# all move as far as the job does.
STAY, YIELD, FOLLOW = range(3)
_LONGEST_BLOCK, _MOST_BATCHES = 12, 3


def kinds_for(plant: Plant) -> Records:
    """The kinds of proposal that make sense on this plant.

    One that `is_critical` begins at a job that holds up a costly one. One that `is_thrifty` is
    given up at once if it adds much to the setups.
    """
    shop = plant.shop
    has_setups, has_lines = bool(shop.setups.any()), len(shop.lines) > 1
    by_family = has_setups and has_batches(shop)
    has_links = bool((plant.nodes["lines"] > plant.nodes["predecessors"]).any())
    uses = {NEARBY: True, OTHER_LINE: has_lines, SAME_FAMILY: by_family, SHORT_SETUP: has_setups}
    rows = [
        (source, size, is_exchange, relatives, is_critical, is_thrifty, False, 0.0, 0.0)
        for source, size, is_exchange, relatives, is_critical, is_thrifty in product(
            [source for source in uses if uses[source]],
            [JOBS, *[BATCHES] * by_family, *[TAILS] * has_lines],
            (False, True),
            (STAY, YIELD, FOLLOW) if has_links else (STAY,),
            (False, True),
            (False, True) if has_setups else (False,),
        )
        if size != TAILS or (is_exchange and relatives == STAY and source != NEARBY)
    ]
    if shop.counts_moves:
        rows += [(HOME, JOBS, False, STAY, False, False, False, 0.0, 0.0)] * (1 + len(rows) // 4)
    flags = dict.fromkeys(("is_critical", "is_thrifty", "by_batch"), bool)
    kinds = records(
        len(rows),
        source=int,
        size=int,
        is_exchange=bool,
        relatives=int,
        **flags,
        effort=float,
        change=float,
    )
    kinds[:] = rows
    return kinds


@inline_kernel
def _next_to(places: Records, node: int, is_forward: bool) -> int:
    return places[as_uint32(node)].after if is_forward else places[as_uint32(node)].before


@inner_kernel
def _far_end(
    jobs: Records,
    nodes: Records,
    places: Records,
    job: int,
    size: int,
    count: int,
    is_forward: bool,
) -> int:
    """The other end of a block of `count` jobs or batches that has this job at one end."""
    while True:
        other = _next_to(places, job, is_forward)
        if other >= len(jobs) or nodes[as_uint32(other)].fixed != FREE:
            return job
        if size == JOBS or (
            size == BATCHES and jobs[as_uint32(other)].family != jobs[as_uint32(job)].family
        ):
            count -= 1
            if count == 0:
                return job
        job = other


@inline_kernel
def _partner(
    plant: Plant,
    partners: Partners,
    state: State,
    random: RandomState,
    source: int,
    job: int,
    is_after: bool,
) -> int:
    """The node that the job is to come directly after, or else before."""
    places, jobs = state.places, len(plant.shop.jobs)
    place, node = places[as_uint32(job)], plant.nodes[as_uint32(job)]
    if source == HOME:
        return node.home
    if source >= SAME_FAMILY:
        family = plant.shop.jobs[as_uint32(job)].family
        if source == SHORT_SETUP:
            rank = random_below(random, 1 + random_below(random, partners.successors.shape[2]))
            family = partners.successors[as_uint32(place.line), family, as_uint32(rank)]
        return member_near(partners, random, family, job)
    partner, is_forward = job, is_after
    distance = 1 + mostly_small(
        random, 2 * jobs // len(plant.lines) // (1 + random_below(random, 4)) + 1
    )
    if source == OTHER_LINE:
        line = as_int64(
            plant.lists[
                as_uint32(
                    node.lines + random_below(random, as_int64(node.tools) - as_int64(node.lines))
                )
            ]
        )
        partner = node_at(state, line, place.start)
        partner = partner if is_after else places[as_uint32(partner)].after
        is_forward, distance = random_below(random, 2) == 0, mostly_small(random, 6)
    for _ in range(distance):
        other = _next_to(places, partner, is_forward)
        if other >= jobs and source == NEARBY:
            break
        partner = other
        if other >= jobs:
            break
    return partner


@inline_kernel
def propose(
    plant: Plant,
    partners: Partners,
    state: State,
    random: RandomState,
    kind: Record,
    job: int,
    move: Record,
) -> bool:
    """Draw a move for a job, and return whether its blocks are apart and may move."""
    places, jobs, size = state.places, len(plant.shop.jobs), kind.size
    is_after = kind.source == HOME or size == TAILS or random_below(random, 2) == 0
    partner = _partner(plant, partners, state, random, kind.source, job, is_after)
    if kind.source == SHORT_SETUP:
        # The partner is to follow the job, whichever of them moves.
        job, partner = (partner, job) if is_after else (job, partner)
    if partner == NO_JOB or plant.nodes[as_uint32(job)].fixed != FREE:
        return False
    line = places[as_uint32(partner)].line
    if plant.shop.on_line[as_uint32(line), as_uint32(job)].processing == math.inf:
        return False
    if size == BATCHES:
        # Mostly, no batch is split.
        if random_below(random, 3):
            job = _far_end(
                plant.shop.jobs, plant.nodes, places, job, size, as_int64(1), not is_after
            )
        if partner < jobs and random_below(random, 3):
            partner = _far_end(
                plant.shop.jobs, plant.nodes, places, partner, size, as_int64(1), is_after
            )
    longest = _LONGEST_BLOCK if size == JOBS else _MOST_BATCHES
    count = 1 + (mostly_small(random, longest) if random_below(random, 2) else 0)
    end, beyond = (
        _far_end(plant.shop.jobs, plant.nodes, places, job, size, count, is_after),
        _next_to(places, partner, is_after),
    )
    if kind.is_exchange and beyond < jobs and plant.nodes[as_uint32(beyond)].fixed == FREE:
        count = count if random_below(random, 2) else 1 + mostly_small(random, longest)
        beyond = _next_to(
            places,
            _far_end(plant.shop.jobs, plant.nodes, places, beyond, size, count, is_after),
            is_after,
        )
    move.first, move.last = (job, end) if is_after else (end, job)
    move.left, move.right = (partner, beyond) if is_after else (beyond, partner)
    if places[as_uint32(job)].line == line:
        # The steps rise along a line.
        steps = state.times[0]
        is_ahead = (
            move.right < jobs
            and steps[as_uint32(move.right)].step < steps[as_uint32(move.first)].step
        )
        if not (is_ahead or steps[as_uint32(move.left)].step > steps[as_uint32(move.last)].step):
            return False
    return is_gap_open(plant, move.left, move.right)
