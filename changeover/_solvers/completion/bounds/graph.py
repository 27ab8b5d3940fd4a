"""A layered graph whose paths include every sequence still worth considering."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times

Indices = NDArray[np.int32]
Mask = NDArray[np.bool_]


class Graph(NamedTuple):
    """Layer 0 is the one start node, and layer k holds the nodes for position k.

    Within a layer the nodes of one job are adjacent. A job may have several, which remember
    different pasts. Node v is entered by the arcs `first_arc[v]` to `first_arc[v + 1] - 1`.
    """

    first_node: Indices
    job: Indices
    first_arc: Indices
    source: Indices
    duration: Times  # the arc's setup plus the processing time of the job it enters


class Labels(NamedTuple):
    """The cheapest way between each node and one end of the graph.

    `second` is the cheapest way that avoids `neighbour`, the adjacent job on the cheapest one.
    That is enough to rule out every path that returns to a job after one other.
    """

    best: Times
    second: Times
    neighbour: Indices


def empty_graph(jobs: int, nodes: int, arcs: int) -> Graph:
    """Room for a graph, holding only the start node."""
    graph = Graph(
        np.ones(jobs + 2, dtype=np.int32),
        np.empty(nodes, dtype=np.int32),
        np.zeros(nodes + 1, dtype=np.int32),
        np.empty(arcs, dtype=np.int32),
        np.empty(arcs),
    )
    graph.first_node[0], graph.job[0] = 0, jobs
    return graph


def trimmed(graph: Graph) -> Graph:
    """The graph without its spare room. Pages that were never written take up no memory."""
    nodes = graph.first_node[-1]
    arcs = graph.first_arc[nodes]
    return Graph(
        graph.first_node,
        graph.job[:nodes],
        graph.first_arc[: nodes + 1],
        graph.source[:arcs],
        graph.duration[:arcs],
    )


def new_labels(nodes: int) -> Labels:
    return Labels(np.empty(nodes), np.empty(nodes), np.empty(nodes, dtype=np.int32))
