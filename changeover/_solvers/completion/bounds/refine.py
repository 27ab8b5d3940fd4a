"""Splits nodes by the history of the paths that reach them, to remove infeasible paths.

A node can remember that job j was visited, and then bars a second visit (ng-paths). The memory
lasts while the path visits only jobs i with `remembered_at[j, i]`. A node can also remember the
time, which bars jobs that would be too early. Every real sequence that had a path keeps exactly
one.
"""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import as_int64, inline_kernel, kernel
from changeover._solvers.completion.bounds.graph import (
    Graph,
    Indices,
    Labels,
    Mask,
    empty_graph,
    trimmed,
)
from changeover._solvers.completion.bounds.paths import label_avoiding
from changeover._solvers.completion.bounds.prune import Limits, backward_labels
from changeover._solvers.core.work import Work

_MAX_WATCHED = 63
_EARLY_FIRST = 7
_ARCS_PER_STEP = 500_000
_BUCKETS = 1 << 16
_FULL = -1


class Memory(NamedTuple):
    """What the nodes remember.

    Each watched job has one bit, and times within one `time_step` share a node.
    """

    bit: Order  # by job
    kept: Order  # by job: the bits that survive a visit to it
    time_step: float


class _Lookahead(NamedTuple):
    """For each old node, the information that can still matter between it and the end."""

    labels: Labels
    bits: Order
    safe_time: Times  # from this time on, no later job can be too early


class _Copies(NamedTuple):
    """The new nodes. Those of old node v run from `first[v]` to `first[v + 1] - 1`."""

    first: Indices
    bits: Order
    time_slot: Order
    latest: Times
    cost: Times


class _Scratch(NamedTuple):
    """One old node's new arcs, before they are sorted by the copy that they enter."""

    target: Indices
    source: Indices
    duration: Times
    copy_in_bucket: Indices


def memory_against_cycles(
    paths: Indices, remembered_at: Mask, count: int, time_step: float
) -> Memory:
    """Return a memory that rules out `count` cycles of the paths. Updates `remembered_at`.

    Short cycles are chosen first because they need the fewest new nodes, and early ones because
    they save the most.
    """
    jobs = paths.shape[1]
    cycles = set()
    for path in paths.tolist():
        last_seen: dict[int, int] = {}
        for position, job in enumerate(path):
            if job in last_seen:
                rank = (position - last_seen[job]) * (jobs + _EARLY_FIRST * position)
                cycles.add((rank, *path[last_seen[job] : position]))
            last_seen[job] = position
    watched: dict[int, int] = {}
    for _, job, *between in sorted(cycles)[:count]:
        if job in watched or len(watched) < _MAX_WATCHED:
            watched.setdefault(job, 1 << len(watched))
            remembered_at[job, between] = True
    bit, kept = np.zeros((2, jobs + 1), dtype=np.int64)
    for job, value in watched.items():
        bit[job] = value
        kept[:jobs][remembered_at[job]] |= value
    return Memory(bit, kept, time_step)


def refined(graph: Graph, limits: Limits, memory: Memory, max_arcs: int) -> Work[Graph | None]:
    """Return the graph with its nodes split by `memory`, or None if it would exceed `max_arcs`."""
    nodes, jobs = len(graph.job), len(limits.prices)
    labels = yield from backward_labels(graph, limits)
    lookahead = _Lookahead(labels, np.zeros(nodes, dtype=np.int64), np.full(nodes, -math.inf))
    _look_ahead(graph, limits, memory, lookahead)
    yield 20_000 + 4 * len(graph.source)
    room = max_arcs + 2
    finer = empty_graph(jobs, room, room)
    copies = _Copies(
        np.zeros(nodes + 1, dtype=np.int32),
        np.zeros(room, dtype=np.int64),
        np.zeros(room, dtype=np.int64),
        np.zeros(room),
        np.zeros(room),
    )
    copies.first[1] = 1
    scratch = _Scratch(
        np.empty(room, dtype=np.int32),
        np.empty(room, dtype=np.int32),
        np.empty(room),
        np.zeros(_BUCKETS, dtype=np.int32),
    )
    for position in range(1, jobs + 1):
        node, stop = graph.first_node[position : position + 2].tolist()
        while node < stop:
            node, tried = _split(
                graph, limits, memory, lookahead, position, node, copies, scratch, finer
            )
            yield 10_000 + 15 * tried
            if node == _FULL:
                return None
        finer.first_node[position + 1] = copies.first[stop]
    return trimmed(finer)


@kernel
def _look_ahead(graph: Graph, limits: Limits, memory: Memory, lookahead: _Lookahead) -> None:
    for node in range(len(graph.job) - 1, 0, -1):
        job = graph.job[node]
        bits = lookahead.bits[node] & memory.kept[job] | memory.bit[job]
        safe_time = max(lookahead.safe_time[node], limits.releases[job])
        for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
            source = graph.source[arc]
            lookahead.bits[source] |= bits
            lookahead.safe_time[source] = max(
                lookahead.safe_time[source], safe_time - graph.duration[arc]
            )


@kernel
def _split(
    graph: Graph,
    limits: Limits,
    memory: Memory,
    lookahead: _Lookahead,
    position: int,
    node: int,
    copies: _Copies,
    scratch: _Scratch,
    finer: Graph,
) -> tuple[int, int]:
    """Copy a layer's nodes from `node` on. Returns the next node and the number of arcs tried.

    The next node is `_FULL` if there is no room left.
    """
    weight, tried = limits.alpha * (len(limits.prices) + 1 - position), 0
    while node < graph.first_node[position + 1] and tried < _ARCS_PER_STEP:
        job, first, arcs = graph.job[node], copies.first[node], as_int64(0)
        copies.first[node + 1] = first
        for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
            old_source, duration = graph.source[arc], graph.duration[arc]
            step = weight * duration - limits.prices[job]
            onward = label_avoiding(lookahead.labels, node, graph.job[old_source])
            for source in range(copies.first[old_source], copies.first[old_source + 1]):
                tried += 1
                cost = copies.cost[source] + step
                end = min(copies.latest[source] + duration, limits.latest_ends[position - 1])
                repeated = copies.bits[source] & memory.bit[job] != 0
                if repeated or cost + onward >= limits.ceiling or end < limits.releases[job]:
                    continue
                full = copies.first[node + 1] - first > _BUCKETS // 2
                if full or finer.first_arc[first] + arcs + 2 >= len(finer.source):
                    return _FULL, tried
                bits = copies.bits[source] & memory.kept[job] | memory.bit[job]
                slot = -1 if end >= lookahead.safe_time[node] else as_int64(end / memory.time_step)
                copy = _copy_for(copies, scratch, node, bits & lookahead.bits[node], slot)
                copies.cost[copy] = min(copies.cost[copy], cost)
                copies.latest[copy] = max(copies.latest[copy], end)
                scratch.target[arcs], scratch.source[arcs] = copy, source
                scratch.duration[arcs] = duration
                arcs += 1
        _store_arcs(scratch, arcs, job, first, copies.first[node + 1], finer)
        node += 1
    return node, tried


@inline_kernel
def _copy_for(copies: _Copies, scratch: _Scratch, node: int, bits: int, slot: int) -> int:
    """Find or create the node's copy with this memory. Other nodes' buckets count as empty."""
    bucket = (bits ^ slot * 0x2545F4914F6CDD1D) * 0x5851F42D4C957F2D >> 48 & _BUCKETS - 1
    while scratch.copy_in_bucket[bucket] >= copies.first[node]:
        copy = scratch.copy_in_bucket[bucket]
        if copies.bits[copy] == bits and copies.time_slot[copy] == slot:
            return as_int64(copy)
        bucket = (bucket + 1) & (_BUCKETS - 1)
    copy = scratch.copy_in_bucket[bucket] = copies.first[node + 1]
    copies.first[node + 1] += 1
    copies.bits[copy], copies.time_slot[copy], copies.cost[copy] = bits, slot, math.inf
    return as_int64(copy)


@inline_kernel
def _store_arcs(
    scratch: _Scratch, arcs: int, job: int, first: int, stop: int, finer: Graph
) -> None:
    """Store the arcs in `finer`, sorted by the copy that they enter.

    This is a counting sort, in which `first_arc[copy + 1]` moves from a copy's start to its end.
    """
    for arc in range(arcs):
        finer.first_arc[scratch.target[arc] + 1] += 1
    start = finer.first_arc[first]
    for copy in range(first, stop):
        count = finer.first_arc[copy + 1]
        finer.job[copy], finer.first_arc[copy + 1] = job, start
        start += count
    for arc in range(arcs):
        place = finer.first_arc[scratch.target[arc] + 1]
        finer.first_arc[scratch.target[arc] + 1] += 1
        finer.source[place], finer.duration[place] = scratch.source[arc], scratch.duration[arc]
