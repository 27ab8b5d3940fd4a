"""A move, in which the jobs from `first` to `last` change places with those between two nodes.

Those are `left` and `right`, and there may be no job between them.
"""

import math

from changeover._solvers.compiling.decorators import as_uint32, inline_kernel
from changeover._solvers.general.kernels.shop import Record, Records, records
from changeover._solvers.linked.kernels.editing import Edit, move_block, setup_between
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import State

_EFFORT_A_NODE = 25


def empty_move() -> Records:
    return records(1, first=int, last=int, left=int, right=int)


@inline_kernel
def added_setups(plant: Plant, places: Records, move: Record, forbidden: float) -> float:
    """The time that a move adds to the setups at the ends of its blocks."""
    first, last, left, right = move.first, move.last, move.left, move.right
    before, after = places[as_uint32(first)].before, places[as_uint32(last)].after
    line, other_line = places[as_uint32(first)].line, places[as_uint32(left)].line
    added = setup_between(plant, other_line, left, first, forbidden)
    added += setup_between(plant, other_line, last, right, forbidden)
    added -= setup_between(plant, line, before, first, forbidden)
    added -= setup_between(plant, line, last, after, forbidden)
    other_first, other_last = places[as_uint32(left)].after, places[as_uint32(right)].before
    added -= setup_between(plant, other_line, left, other_first, forbidden)
    if other_first == right:
        return added + setup_between(plant, line, before, after, forbidden)
    added -= setup_between(plant, other_line, other_last, right, forbidden)
    added += setup_between(plant, line, before, other_first, forbidden)
    return added + setup_between(plant, line, other_last, after, forbidden)


@inline_kernel
def make_move(plant: Plant, state: State, edit: Edit, move: Record) -> bool:
    """Edit the lists. Returns False if that puts a job on a line that cannot run it."""
    places = state.places
    left, last = places[as_uint32(move.left)], places[as_uint32(move.last)]
    before = places[as_uint32(move.first)].before
    other_first, other_last = left.after, places[as_uint32(move.right)].before
    time, other_time = left.end, places[as_uint32(before)].end
    if left.line == last.line:
        # The block that goes later ends where the other one did.
        later_by = places[as_uint32(other_last)].end - last.end
        if later_by > 0:
            time = other_time + later_by
        else:
            other_time = time - later_by
    if other_first != move.right:
        move_block(places, edit, other_first, other_last, before, other_time)
    move_block(places, edit, move.first, move.last, move.left, time)
    state.trial[0].effort += _EFFORT_A_NODE * edit.counts[0].changed
    for index in range(edit.counts[0].moved):
        job = as_uint32(edit.moved[index])
        if plant.shop.on_line[as_uint32(places[job].line), job].processing == math.inf:
            return False
    return True
