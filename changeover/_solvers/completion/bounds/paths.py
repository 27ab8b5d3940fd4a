"""Cheapest paths through a graph, where each visit to job j lowers the cost by `prices[j]`."""

import math

from changeover._model.checks import Times
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, inner_kernel, kernel
from changeover._solvers.completion.bounds.graph import Graph, Indices, Labels, new_labels
from changeover._solvers.completion.bounds.volume import (
    VALUE,
    Ascent,
    Volume,
    learn,
    next_path,
    try_prices,
)


class GraphVolume(Volume):
    def __init__(self, graph: Graph, alpha: float, prices: Times, radius: float = math.inf) -> None:
        super().__init__(prices, radius)
        self._alpha = alpha
        self.use(graph)

    def use(self, graph: Graph) -> None:
        """Continue on another graph, such as a pruned copy."""
        self._graph, self._labels = graph, new_labels(len(graph.job))
        cheapest = label_forward(graph, self._alpha, self.prices, self._labels)
        self._ascent.state[VALUE] = cheapest + self.prices.sum()

    def _effort_of_a_step(self) -> int:
        return 4 * len(self._graph.source) + 40 * len(self.prices)

    def _take_steps(self, target: float, count: int) -> None:
        _ascend(self._graph, self._labels, self._alpha, self._ascent, target, count)


@kernel
def _ascend(
    graph: Graph, labels: Labels, alpha: float, ascent: Ascent, target: float, steps: int
) -> None:
    for _ in range(steps):
        if ascent.state[VALUE] >= target:
            return
        earned = try_prices(ascent, target)
        value = label_forward(graph, alpha, ascent.trial, labels) + earned
        if not math.isfinite(value):
            return
        trace_path(graph, alpha, labels, ascent.paths[next_path(ascent)])
        learn(ascent, value)


@inline_kernel
def label_avoiding(labels: Labels, node: int, job: int) -> float:
    """Return the cost of the node's cheapest path on which the adjacent job is not `job`."""
    best, second = labels.best[node], labels.second[node]
    return float(second if labels.neighbour[node] == job else best)


@kernel
def label_forward(graph: Graph, alpha: float, prices: Times, labels: Labels) -> float:
    """Fill in the least cost from the start to each node, including the node's own cost.

    Returns the cost of the cheapest complete path.
    """
    jobs = len(prices)
    labels.best[0], labels.second[0], labels.neighbour[0] = 0.0, 0.0, -1
    for position in range(1, jobs + 1):
        weight = alpha * (jobs + 1 - position)
        for node in range(graph.first_node[position], graph.first_node[position + 1]):
            job = graph.job[node]
            best, second, neighbour = math.inf, math.inf, -1
            for arc in range(
                as_uint32(graph.first_arc[node]), as_uint32(graph.first_arc[node + 1])
            ):
                source = as_uint32(graph.source[arc])
                cost = label_avoiding(labels, source, job) + weight * graph.duration[arc]
                before = graph.job[source]
                runner_up = min(second, max(best, cost))
                second = second if before == neighbour else runner_up
                neighbour = before if cost < best else neighbour
                best = min(best, cost)
            labels.best[node], labels.second[node] = best - prices[job], second - prices[job]
            labels.neighbour[node] = neighbour
    cheapest = math.inf
    for node in range(graph.first_node[jobs], graph.first_node[jobs + 1]):
        cheapest = min(cheapest, labels.best[node])
    return cheapest


@kernel
def label_backward(graph: Graph, alpha: float, prices: Times, labels: Labels) -> None:
    """Fill in the least cost from each node to the end, excluding the node's own cost."""
    jobs = len(prices)
    for node in range(len(graph.job)):
        labels.best[node] = labels.second[node] = (
            0.0 if node >= graph.first_node[jobs] else math.inf
        )
        labels.neighbour[node] = -1
    for position in range(jobs, 0, -1):
        weight = alpha * (jobs + 1 - position)
        for node in range(graph.first_node[position], graph.first_node[position + 1]):
            job = graph.job[node]
            for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
                source = graph.source[arc]
                cost = label_avoiding(labels, node, graph.job[source])
                cost += weight * graph.duration[arc] - prices[job]
                if labels.neighbour[source] != job:
                    labels.second[source] = min(
                        labels.second[source], max(labels.best[source], cost)
                    )
                if cost < labels.best[source]:
                    labels.best[source], labels.neighbour[source] = cost, job


@inner_kernel
def trace_path(graph: Graph, alpha: float, labels: Labels, path: Indices) -> None:
    """Write the jobs of the cheapest path to `path`. The forward `labels` must have found one."""
    jobs = len(path)
    node = graph.first_node[jobs]
    for other in range(node, graph.first_node[jobs + 1]):
        if labels.best[other] < labels.best[node]:
            node = other
    following = -1
    for position in range(jobs, 0, -1):
        weight = alpha * (jobs + 1 - position)
        job = path[position - 1] = graph.job[node]
        cheapest, chosen = math.inf, node
        for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
            source = graph.source[arc]
            cost = label_avoiding(labels, source, job) + weight * graph.duration[arc]
            if cost < cheapest and graph.job[source] != following:
                cheapest, chosen = cost, source
        node, following = chosen, job
