"""Selects the most promising arcs of the dense graph (its core), and stores them as a `Graph`."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import as_int64, inner_kernel, kernel
from changeover._solvers.completion.bounds.dense import DenseLabels
from changeover._solvers.completion.bounds.graph import Graph, Mask, empty_graph, trimmed
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

# One call of `widen` adds this many positions for each job and jobs for each position, and then
# this many arcs into and out of each job.
_PLACEMENTS = 40
_SUCCESSIONS = 4
_COLUMNS_AT_ONCE = 128


class Core(NamedTuple):
    """A subset of the dense graph: the (position, job) pairs and the successions that it allows."""

    placements: Mask  # by position and job
    entering: Mask  # by job and the job before it

    def add(self, order: Order) -> None:
        self.placements[np.arange(len(order)), order] = True
        self.entering[order[1:], order[:-1]] = True


def core_of(order: Order) -> Core:
    """Return the core that holds only this sequence."""
    core = Core(*np.zeros((2, len(order), len(order)), dtype=np.bool_))
    core.add(order)
    return core


def widen(core: Core, problem: Problem, labels: DenseLabels) -> Work[None]:
    """Add the placements and successions with the cheapest paths through them."""
    jobs = len(problem.due)
    through = labels.forward + labels.backward
    chosen = np.zeros((jobs, jobs), dtype=np.bool_)
    yield from _mark_smallest(through, _PLACEMENTS, chosen)
    core.placements[:] |= chosen
    through.fill(math.inf)
    for position in range(1, jobs):
        before, after = np.flatnonzero(chosen[position - 1]), np.flatnonzero(chosen[position])
        _price_successions(problem, labels, position, before, after, through)
        yield 8000 + 2 * len(before) * len(after)
    yield from _mark_smallest(through, _SUCCESSIONS, core.entering.T)


def _mark_smallest(table: Times, count: int, marks: Mask) -> Work[None]:
    """Mark the `count` smallest finite entries of each row and of each column."""
    count = min(count, len(table))
    for values, marked in ((table, marks), (table.T, marks.T)):
        for first in range(0, len(table), _COLUMNS_AT_ONCE):
            block = np.ascontiguousarray(values[first : first + _COLUMNS_AT_ONCE])
            columns = np.argpartition(block, count - 1)[:, :count]
            rows = np.arange(len(block))[:, None]
            marked[first + rows, columns] |= block[rows, columns] < math.inf
            yield 30_000 + 10 * block.size


@kernel
def _price_successions(
    problem: Problem, labels: DenseLabels, position: int, before: Order, after: Order, least: Times
) -> None:
    for source in before:
        for job in after:
            cost = _through_arc(problem, labels, position, source, job)
            least[source, job] = min(least[source, job], cost)


@inner_kernel
def _through_arc(
    problem: Problem, labels: DenseLabels, position: int, source: int, job: int
) -> float:
    if source == job or labels.banned_from[source, job] <= position:
        return math.inf
    weight = problem.alpha * (len(labels.prices) - position)
    cost = weight * (problem.setup[source, job] + problem.processing[job]) - labels.prices[job]
    return float(labels.forward[position - 1, source] + cost + labels.backward[position, job])


def graph_of(
    problem: Problem, core: Core, labels: DenseLabels, ceiling: float, max_arcs: int
) -> Work[Graph | None]:
    """Build a graph of the core's arcs that lie on a path that costs less than `ceiling`.

    Returns None if there are more than `max_arcs` of them.
    """
    jobs = len(problem.due)
    graph = empty_graph(jobs, int(core.placements.sum()) + 1, min(max_arcs, jobs**3) + jobs**2)
    for position in range(jobs):
        _add_layer(problem, core, labels, position, ceiling, graph)
        previous, first, stop = graph.first_node[position : position + 3].tolist()
        yield 4000 + 2 * (first - previous) * (stop - first)
        if graph.first_arc[stop] > max_arcs:
            return None
    return trimmed(graph)


@kernel
def _add_layer(
    problem: Problem, core: Core, labels: DenseLabels, position: int, ceiling: float, graph: Graph
) -> None:
    node = graph.first_node[position + 1]
    arc = graph.first_arc[node]
    for job in range(len(problem.due)):
        through = labels.forward[position, job] + labels.backward[position, job]
        if not (core.placements[position, job] and through < ceiling):
            continue
        for source in range(graph.first_node[position], graph.first_node[position + 1]):
            before = as_int64(graph.job[source])
            if position == 0:
                setup = problem.initial_setup[job]
            elif (
                core.entering[job, before]
                and _through_arc(problem, labels, position, before, job) < ceiling
            ):
                setup = problem.setup[before, job]
            else:
                continue
            graph.source[arc], graph.duration[arc] = source, setup + problem.processing[job]
            arc += 1
        if arc > graph.first_arc[node]:
            graph.job[node], graph.first_arc[node + 1] = job, arc
            node += 1
    graph.first_node[position + 2] = node
