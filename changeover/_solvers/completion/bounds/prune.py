"""Removes the arcs that no improving sequence can use."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.completion.bounds.graph import (
    Graph,
    Indices,
    Labels,
    empty_graph,
    new_labels,
    trimmed,
)
from changeover._solvers.completion.bounds.paths import (
    label_avoiding,
    label_backward,
    label_forward,
)
from changeover._solvers.core.work import Work


class Limits(NamedTuple):
    """The conditions that a sequence must meet to belong to a branch and beat the incumbent."""

    alpha: float
    prices: Times
    ceiling: float  # its path costs less than this at these prices
    releases: Times  # each job ends no sooner than this
    latest_ends: Times  # each position ends no later than this


def backward_labels(graph: Graph, limits: Limits) -> Work[Labels]:
    labels = new_labels(len(graph.job))
    label_backward(graph, limits.alpha, limits.prices, labels)
    yield 5000 + 6 * len(graph.source)
    return labels


def pruned(graph: Graph, limits: Limits) -> Work[Graph]:
    """Return a copy of the graph without the arcs that `limits` rule out."""
    nodes, arcs = len(graph.job), len(graph.source)
    forward = new_labels(nodes)
    label_forward(graph, limits.alpha, limits.prices, forward)
    yield 5000 + 4 * arcs
    backward = yield from backward_labels(graph, limits)
    kept = empty_graph(len(limits.prices), nodes, arcs)
    _copy_useful_arcs(
        graph, limits, forward, backward, np.zeros(nodes), np.zeros(nodes, dtype=np.int32), kept
    )
    yield 15_000 + 6 * arcs
    return trimmed(kept)


@kernel
def _copy_useful_arcs(
    graph: Graph,
    limits: Limits,
    forward: Labels,
    backward: Labels,
    latest: Times,
    renamed: Indices,
    kept: Graph,
) -> None:
    jobs, nodes, arcs = len(limits.prices), 1, 0
    for position in range(1, jobs + 1):
        weight = limits.alpha * (jobs + 1 - position)
        for node in range(graph.first_node[position], graph.first_node[position + 1]):
            job = graph.job[node]
            latest[node] = -math.inf  # This also drops the arcs out of a dropped node.
            for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
                source, duration = graph.source[arc], graph.duration[arc]
                cost = label_avoiding(forward, source, job) + weight * duration - limits.prices[job]
                cost += label_avoiding(backward, node, graph.job[source])
                end = min(latest[source] + duration, limits.latest_ends[position - 1])
                if cost < limits.ceiling and end >= limits.releases[job]:
                    latest[node] = max(latest[node], end)
                    kept.source[arcs], kept.duration[arcs] = renamed[source], duration
                    arcs += 1
            if arcs > kept.first_arc[nodes]:
                renamed[node], kept.job[nodes], kept.first_arc[nodes + 1] = nodes, job, arcs
                nodes += 1
        kept.first_node[position + 1] = nodes
