"""What a move means for the predecessors and the successors of the jobs that it takes."""

import math
from typing import NamedTuple

from changeover._solvers.compiling.arithmetic import fast_max, ordered
from changeover._solvers.compiling.decorators import (
    as_int64,
    as_uint32,
    inline_kernel,
    inner_kernel,
)
from changeover._solvers.compiling.randomness import RandomState, random_below
from changeover._solvers.general.kernels.partners import mostly_small
from changeover._solvers.linked.kernels.editing import (
    Edit,
    has_moved,
    is_gap_open,
    move_block,
    node_at,
    setup_between,
)
from changeover._solvers.linked.kernels.plant import FREE, Plant
from changeover._solvers.linked.kernels.state import KEPT, State

_MOST_MOVED, _MOST_LINES, _FARTHEST = 40, 6, 16
_EFFORT_A_PLACE = 25
# Among places with equal setups, the nearest in time is chosen.
_DISTANCE_WEIGHT = 0.01


class _Reach(NamedTuple):
    """Where a relative's new place is sought: over so many `jobs`, and perhaps on its own line."""

    jobs: int
    keeps_line: bool
    forbidden: float


@inline_kernel
def may_wait_for_each_other(plant: Plant, state: State, edit: Edit) -> bool:
    """Whether a job now comes before one that its predecessor may wait for, or the reverse."""
    places, kept, jobs = state.places, state.times[KEPT], len(plant.shop.jobs)
    for index in range(edit.counts[0].moved):
        job = edit.moved[index]
        node = plant.nodes[as_uint32(job)]
        if node.predecessors == node.lines:
            continue
        before, after = places[as_uint32(job)].before, places[as_uint32(job)].after
        while before < jobs and has_moved(places, edit, before):
            before = places[as_uint32(before)].before
        while after < jobs and has_moved(places, edit, after):
            after = places[as_uint32(after)].after
        for at in range(node.predecessors, node.lines):
            other = as_int64(plant.lists[at])
            early, late = (after, other) if at < node.successors else (other, before)
            if early >= jobs or late >= jobs or has_moved(places, edit, other):
                continue
            if early == late or kept[as_uint32(early)].end < kept[as_uint32(late)].start:
                return True
    return False


@inner_kernel
def move_relatives(
    plant: Plant,
    state: State,
    edit: Edit,
    random: RandomState,
    do_all_follow: bool,
    forbidden: float,
) -> bool:
    """Move the relatives of the moved jobs too, and theirs in turn. Returns whether that worked."""
    places, kept, counts = state.places, state.times[KEPT], edit.counts[0]
    reach = _Reach(1 + mostly_small(random, _FARTHEST), random_below(random, 3) == 0, forbidden)
    index, moved_before = 0, counts.moved
    while index < counts.moved:
        job = edit.moved[index]
        node, place, index = plant.nodes[as_uint32(job)], places[as_uint32(job)], index + 1
        for at in range(node.predecessors, node.lines):
            other, is_predecessor = as_int64(plant.lists[at]), at < node.successors
            own = places[as_uint32(other)]
            if has_moved(places, edit, other) or plant.nodes[as_uint32(other)].fixed != FREE:
                continue
            if is_predecessor:
                time = place.start - node.wait - (own.end - own.start)
            else:
                time = place.end + plant.nodes[as_uint32(other)].wait
            if do_all_follow:
                if random_below(random, 2) or reach.jobs == 1:
                    time = own.start + place.start - kept[as_uint32(job)].start
            elif own.start <= time if is_predecessor else own.start >= time:
                continue
            if counts.moved > moved_before + _MOST_MOVED:
                return False
            _move_near(plant, state, edit, random, other, time, is_predecessor, reach)
    return counts.moved > moved_before


@inline_kernel
def _move_near(
    plant: Plant,
    state: State,
    edit: Edit,
    random: RandomState,
    job: int,
    time: float,
    is_earlier: bool,
    reach: _Reach,
) -> None:
    """Put a job where it adds the least setup, a few jobs earlier or later than `time`."""
    places, node, jobs = state.places, plant.nodes[as_uint32(job)], len(plant.shop.jobs)
    place = places[as_uint32(job)]
    able = as_int64(node.tools) - as_int64(node.lines)
    offset, best, least, least_added = random_below(random, able), job, math.inf, 0.0
    for turn in range(1 if reach.keeps_line else ordered(able, _MOST_LINES)[0]):
        line = as_int64(plant.lists[as_uint32(node.lines + (offset + turn) % able)])
        line = place.line if reach.keeps_line else line
        left = node_at(state, line, time)
        processing = plant.shop.on_line[as_uint32(line), as_uint32(job)].processing
        state.trial[0].effort += _EFFORT_A_PLACE * (2 + reach.jobs)
        for _ in range(reach.jobs):
            left = place.before if left == job else left
            right = places[as_uint32(left)].after
            right = place.after if right == job else right
            added = _detour(plant, line, left, job, right, reach.forbidden)
            score = added + processing + _DISTANCE_WEIGHT * abs(places[as_uint32(left)].end - time)
            if score < least and is_gap_open(plant, left, right):
                best, least, least_added = left, score, added
            if (left if is_earlier else right) >= jobs:
                break
            left = places[as_uint32(left)].before if is_earlier else right
    if best != job:
        saved = _detour(plant, place.line, place.before, job, place.after, reach.forbidden)
        edit.counts[0].setups += least_added - saved
        right = places[as_uint32(best)].after
        if right < jobs and right != job and places[as_uint32(right)].start < time:
            time = places[as_uint32(right)].start
        move_block(places, edit, job, job, best, fast_max(time, places[as_uint32(best)].start))


@inline_kernel
def _detour(plant: Plant, line: int, left: int, job: int, right: int, forbidden: float) -> float:
    """The setup time that a job adds between two nodes."""
    there = setup_between(plant, line, left, job, forbidden)
    back = setup_between(plant, line, job, right, forbidden)
    return there + back - setup_between(plant, line, left, right, forbidden)
