"""Moving jobs in the lists of a plan, in a way that can be undone."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, inner_kernel
from changeover._solvers.general.kernels.shop import Records, records, setup_before
from changeover._solvers.linked.kernels.plant import FIXED_FIRST, FIXED_LAST, Plant
from changeover._solvers.linked.kernels.state import KEPT, State, save


class Edit(NamedTuple):
    """The changes since the kept plan.

    Attributes:
        nodes, places: The nodes that have changed, and their places before that.
        moved: The jobs that were moved, in turn.
        counts: One record, with how many nodes have `changed` and jobs have `moved`, the `number`
            of this edit, and how much it adds to the time of the `setups`.
    """

    nodes: Order
    places: Records
    moved: Order
    counts: Records


def new_edit(state: State) -> Edit:
    size = len(state.places)
    counts = records(1, changed=int, moved=int, number=int, setups=float)
    nodes = np.zeros(size, dtype=np.int64)
    return Edit(nodes, state.places.copy(), nodes.copy(), counts)


@inline_kernel
def begin_edit(edit: Edit) -> None:
    counts = edit.counts[0]
    # A node's `edit` has this number once it has changed, and one more once it has moved.
    counts.changed, counts.moved, counts.number = 0, 0, counts.number + 2


@inline_kernel
def undo(places: Records, edit: Edit) -> None:
    for index in range(edit.counts[0].changed):
        places[as_uint32(edit.nodes[index])] = edit.places[index]


@inner_kernel
def save_unedited(state: State, edit: Edit, plan: Order) -> None:
    """Save the kept plan, and leave the edit as it is."""
    for is_unedited in (True, False):
        for index in range(edit.counts[0].changed):
            place, other = state.places[edit.nodes[index]], edit.places[index]
            place.after, other.after = other.after, place.after
        if is_unedited:
            save(state.places, plan, state.order.shape[1])


@inline_kernel
def has_moved(places: Records, edit: Edit, job: int) -> bool:
    return places[as_uint32(job)].edit > edit.counts[0].number


@inline_kernel
def _remember(places: Records, edit: Edit, node: int) -> None:
    counts = edit.counts[0]
    if places[as_uint32(node)].edit < counts.number:
        edit.nodes[as_uint32(counts.changed)] = node
        edit.places[as_uint32(counts.changed)] = places[as_uint32(node)]
        places[as_uint32(node)].edit, counts.changed = counts.number, counts.changed + 1


@inline_kernel
def _join(places: Records, edit: Edit, node: int, after: int) -> None:
    _remember(places, edit, node)
    _remember(places, edit, after)
    places[as_uint32(node)].after, places[as_uint32(after)].before = after, node


@inner_kernel
def move_block(
    places: Records, edit: Edit, first: int, last: int, target: int, time: float
) -> None:
    """Put the jobs from `first` to `last` after the node `target`, to run at about this time."""
    counts, line = edit.counts[0], places[as_uint32(target)].line
    _join(places, edit, places[as_uint32(first)].before, places[as_uint32(last)].after)
    _join(places, edit, last, places[as_uint32(target)].after)
    _join(places, edit, target, first)
    job = target
    while job != last:
        job = places[as_uint32(job)].after
        _remember(places, edit, job)
        place = places[as_uint32(job)]
        place.line, place.edit = line, counts.number + 1
        place.start, place.end = time, time + (place.end - place.start)
        time = place.end
        edit.moved[as_uint32(counts.moved)], counts.moved = job, counts.moved + 1


@inline_kernel
def changed_steps(state: State, edit: Edit) -> tuple[int, int]:
    """The first step of the kept plan that the edit can change, and the last that it touches."""
    first, last = state.order.shape[1] - 1, 0
    for index in range(edit.counts[0].changed):
        node = as_uint32(edit.nodes[index])
        step = state.times[KEPT, node].step
        if step + 1 < first and state.places[node].after != edit.places[index].after:
            first = step + 1
        last = step if step > last else last
    return first, last


@inline_kernel
def is_gap_open(plant: Plant, node: int, after: int) -> bool:
    """Whether a job may come between these two nodes."""
    nodes = plant.nodes
    return (nodes[as_uint32(node)].fixed != FIXED_LAST) & (
        nodes[as_uint32(after)].fixed != FIXED_FIRST
    )


@inline_kernel
def setup_between(plant: Plant, line: int, node: int, after: int, forbidden: float) -> float:
    """The table's setup between two nodes. One that is `forbidden` takes so long."""
    jobs = len(plant.shop.jobs)
    if after >= jobs:
        return 0.0
    setup = setup_before(plant.shop, line, node if node < jobs else NO_JOB, after)
    return forbidden if setup < 0 else setup


@inline_kernel
def node_at(state: State, line: int, time: float) -> int:
    """The last node of a line that starts before this time, or the line's start."""
    places, jobs, low, high = state.places, state.order.shape[1], 0, state.lasts.shape[1]
    while high - low > 1:
        middle = (low + high) >> 1
        last = state.lasts[KEPT, as_uint32(middle), as_uint32(line)]
        is_before = state.times[KEPT, as_uint32(last)].start < time
        low, high = (middle, high) if is_before else (low, middle)
    node = state.lasts[KEPT, as_uint32(low), as_uint32(line)]
    node = node if places[as_uint32(node)].line == line else jobs + line
    while node < jobs and places[as_uint32(node)].start >= time:
        node = places[as_uint32(node)].before
    after = places[as_uint32(node)].after
    while after < jobs and places[as_uint32(after)].start < time:
        node, after = after, places[as_uint32(after)].after
    return node
