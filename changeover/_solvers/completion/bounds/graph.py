"""A layered graph whose paths include every sequence still worth considering."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times

Indices = NDArray[np.int32]
Mask = NDArray[np.bool_]


class Graph(NamedTuple):
    """A graph whose paths are sequences. Layer 0 is the start, and layer k is position k.

    Within a layer the nodes of one job are adjacent. A job may have several nodes, which record
    different histories. Node v is entered by the arcs `first_arc[v]` to `first_arc[v + 1] - 1`.
    """

    first_node: Indices
    job: Indices
    first_arc: Indices
    source: Indices
    duration: Times  # the arc's setup plus the processing time of the job it enters


class Labels(NamedTuple):
    """The cost of the cheapest path between each node and one end of the graph.

    `neighbour` is the adjacent job on that path, and `second` is the cost of the cheapest path that
    avoids it. That is enough to rule out every 2-cycle (job i, then j, then i again).
    """

    best: Times
    second: Times
    neighbour: Indices


def empty_graph(jobs: int, nodes: int, arcs: int) -> Graph:
    """Allocate a graph with room for this many nodes and arcs. It holds only the start node."""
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
    """Return the graph without its spare room. No copy is needed: unwritten pages use no memory."""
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
