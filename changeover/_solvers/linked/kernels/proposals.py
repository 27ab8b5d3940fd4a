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
from changeover._solvers.linked.kernels.state import KEPT, State

# Where the job goes: along its line, to another line at the same time, next to a job of its family
# or with a short setup, next to one that holds tools, or back to its place in the earlier plan.
NEARBY, OTHER_LINE, SAME_FAMILY, SHORT_SETUP, TOOL_USER, HOME = range(6)
# What moves: some jobs, some batches, or the rest of a line.
JOBS, BATCHES, TAILS = range(3)
# What becomes of predecessors and successors: they stay, they move if they are in the way, or they
# all move as far as the job does.
STAY, YIELD, FOLLOW = range(3)
_LONGEST_BLOCK, _MOST_BATCHES, _MOST_DRAWS = 12, 3, 8
# A job that goes to another line is put fewer than this many places from its present time.
_FARTHEST_ON_OTHER_LINE = 6

# The shop's jobs, the plant's nodes and the state's places. They are quicker to pass than the rest.
_Rows = tuple[Records, Records, Records]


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
    uses[TOOL_USER] = bool(plant.nodes["has_tools"].any())
    choices = product(
        [source for source in uses if uses[source]],
        [JOBS, *[BATCHES] * by_family, *[TAILS] * has_lines],
        (False, True),
        (STAY, YIELD, FOLLOW) if has_links else (STAY,),
        (False, True),
        (False, True) if has_setups else (False,),
    )
    rows = [row for row in choices if _makes_sense(*row[:4])]
    if shop.counts_moves:
        rows += [(HOME, JOBS, False, STAY, False, False)] * (1 + len(rows) // 4)
    chosen = {"source": int, "size": int, "is_exchange": bool, "relatives": int}
    chosen |= {"is_critical": bool, "is_thrifty": bool}
    kinds = records(len(rows), **chosen, by_batch=bool, effort=float, change=float)
    kinds[[*chosen]] = rows
    kinds["by_batch"] = kinds["size"] == BATCHES
    return kinds


def _makes_sense(source: int, size: int, is_exchange: bool, relatives: int) -> bool:
    return size != TAILS or (is_exchange and relatives == STAY and source != NEARBY)


@inline_kernel
def _next_to(places: Records, node: int, is_forward: bool) -> int:
    return places[as_uint32(node)].after if is_forward else places[as_uint32(node)].before


@inner_kernel
def _far_end(rows: _Rows, job: int, size: int, count: int, is_forward: bool) -> int:
    """The other end of a block of `count` jobs or batches that has this job at one end."""
    jobs, nodes, places = rows
    while True:
        other = _next_to(places, job, is_forward)
        if other >= len(jobs) or nodes[as_uint32(other)].fixed != FREE:
            return job
        is_other_batch = jobs[as_uint32(other)].family != jobs[as_uint32(job)].family
        count -= (size == JOBS) | ((size == BATCHES) & is_other_batch)
        if count == 0:
            return job
        job = other


@inline_kernel
def _tool_user(plant: Plant, random: RandomState, job: int) -> int:
    """This job if it has tools, or else one that is drawn and most likely has."""
    for _ in range(_MOST_DRAWS):
        if plant.nodes[as_uint32(job)].has_tools:
            break
        job = random_below(random, len(plant.shop.jobs))
    return job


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
    if source == TOOL_USER:
        # Ties go to the line that became free last, so this decides who gets the tools next.
        return _tool_user(plant, random, random_below(random, jobs))
    if source >= SAME_FAMILY:
        family = plant.shop.jobs[as_uint32(job)].family
        if source == SHORT_SETUP:
            rank = random_below(random, 1 + random_below(random, partners.successors.shape[2]))
            family = partners.successors[as_uint32(place.line), family, as_uint32(rank)]
        return member_near(partners, random, family, job)
    if source == NEARBY:
        reach = 2 * jobs // len(plant.lines) // (1 + random_below(random, 4))
        partner, is_forward, distance = job, is_after, 1 + mostly_small(random, reach + 1)
    else:
        choice = random_below(random, as_int64(node.tools) - as_int64(node.lines))
        partner = node_at(state, as_int64(plant.lists[as_uint32(node.lines + choice)]), place.start)
        partner = partner if is_after else places[as_uint32(partner)].after
        is_forward = random_below(random, 2) == 0
        distance = mostly_small(random, _FARTHEST_ON_OTHER_LINE)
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
    job = _tool_user(plant, random, job) if kind.source == TOOL_USER else job
    partner = _partner(plant, partners, state, random, kind.source, job, is_after)
    if kind.source == SHORT_SETUP:
        # The partner is to follow the job, whichever of them moves.
        job, partner = (partner, job) if is_after else (job, partner)
    if partner == NO_JOB or plant.nodes[as_uint32(job)].fixed != FREE:
        return False
    line = places[as_uint32(partner)].line
    if plant.shop.on_line[as_uint32(line), as_uint32(job)].processing == math.inf:
        return False
    rows = plant.shop.jobs, plant.nodes, places
    if size == BATCHES:
        # Mostly, no batch is split.
        if random_below(random, 3):
            job = _far_end(rows, job, size, as_int64(1), not is_after)
        if partner < jobs and random_below(random, 3):
            partner = _far_end(rows, partner, size, as_int64(1), is_after)
    longest = _LONGEST_BLOCK if size == JOBS else _MOST_BATCHES
    count = 1 + (mostly_small(random, longest) if random_below(random, 2) else 0)
    end, beyond = _far_end(rows, job, size, count, is_after), _next_to(places, partner, is_after)
    if kind.is_exchange and beyond < jobs and plant.nodes[as_uint32(beyond)].fixed == FREE:
        count = count if random_below(random, 2) else 1 + mostly_small(random, longest)
        beyond = _next_to(places, _far_end(rows, beyond, size, count, is_after), is_after)
    move.first, move.last = (job, end) if is_after else (end, job)
    move.left, move.right = (partner, beyond) if is_after else (beyond, partner)
    is_apart = places[as_uint32(job)].line != line or _are_apart(state, move)
    return is_apart and is_gap_open(plant, move.left, move.right)


@inline_kernel
def _are_apart(state: State, move: Record) -> bool:
    """Whether a job stands between two blocks of one line. The steps rise along a line."""
    kept = state.times[KEPT]
    is_earlier = 0 <= kept[as_uint32(move.right)].step < kept[as_uint32(move.first)].step
    return is_earlier or kept[as_uint32(move.left)].step > kept[as_uint32(move.last)].step
