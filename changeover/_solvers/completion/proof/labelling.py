"""Dynamic programming over (jobs done, last job), along the arcs of a graph.

A label is dropped when its bound reaches the cutoff or another label dominates it. If a layer
still holds more than `width` labels, those with the highest estimates are dropped too. The pass
then proves no more than the lowest bound among those labels.
"""

import math

import numpy as np

from changeover._model.checks import Order, Times
from changeover._solvers.completion.bounds.graph import Graph, Mask, new_labels
from changeover._solvers.completion.bounds.paths import label_forward
from changeover._solvers.completion.bounds.prune import backward_labels
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.labels import (
    ESTIMATE_LIMIT,
    LABEL,
    LEAST_DROPPED_BOUND,
    LabelArray,
    Layer,
    NextLayer,
    PassSettings,
    compact,
    extend,
    record_sets,
)
from changeover._solvers.core.work import Work

# Keeps each step well under a tenth of a second.
_MAX_WIDTH = 1_000_000
_SETS_PER_STEP = 200_000
_SAMPLE = 2000


def widest_pass(jobs: int, memory: int) -> int:
    """Return how many labels a layer may hold for the pass to stay within `memory` bytes."""
    per_label = 5 * LABEL.itemsize + 16 * (jobs // 64 + 1) + 6 * jobs + 80
    return max(1, min(_MAX_WIDTH, memory // per_label))


def label_pass(
    branch: Branch, graph: Graph, prices: Times, width: int, width_once_full: int
) -> Work[float]:
    """Run one labelling pass, and return a bound for the branch's sequences in `graph`.

    The best complete sequence, if there is one, is added to `branch.found`. After the first layer
    that exceeds `width`, the pass continues with `width_once_full`.
    """
    shared, problem, jobs = branch.shared, branch.shared.problem, branch.shared.jobs
    onward = yield from backward_labels(graph, branch.limits(prices))
    forward = new_labels(len(graph.job))
    label_forward(graph, problem.alpha, prices, forward)
    yield 4 * len(graph.source)
    waiting_loss, later_cost = yield from _waiting_losses(graph, forward.best + onward.best)
    settings = PassSettings(
        prices,
        onward,
        forward,
        branch.offset(prices),
        shared.cutoff,
        most_earliness=branch.high + shared.earliness_error,
        latest_due=shared.latest_due,
        dominance_margin=shared.cost_error,
        keys=np.random.default_rng(0).integers(2**62, size=jobs),
        shorter_twins=_bit_sets(shared.twins.shorter),
    )
    labels = np.zeros(1, LABEL)
    labels["earliness"] = branch.low
    done = np.zeros((1, jobs // 64 + 1), np.int64)
    room, truncation = np.empty(3 * width + 1, LABEL), np.full(2, math.inf)
    history = []
    for position in range(1, jobs + 1):
        parents = yield from _layer_of(
            graph, position - 1, labels, done, waiting_loss[position - 1], later_cost[position - 1]
        )
        next_layer = NextLayer(
            room, np.full(2 << len(labels).bit_length(), -1, np.int32), truncation
        )
        truncation[ESTIMATE_LIMIT], count = math.inf, 0
        node, stop = graph.first_node[position : position + 2].tolist()
        while node < stop:
            node, count, trials = extend(
                problem,
                graph,
                settings,
                parents,
                waiting_loss[position - 1],
                position,
                node,
                next_layer,
                count,
            )
            yield 20_000 + 25 * trials
            if node == stop or count > 2 * width:
                count = _keep_best(next_layer, count, width)
                if truncation[LEAST_DROPPED_BOUND] < math.inf and width > width_once_full:
                    width = width_once_full
                    count = _keep_best(next_layer, count, width)
                yield 10_000 + 20 * count
        if count == 0:
            return float(truncation[LEAST_DROPPED_BOUND])
        labels, done = room[:count].view(np.int64).copy().view(LABEL), parents.done
        yield 30 * count
        history.append((labels["parent"].copy(), graph.job[labels["node"]].astype(np.int16)))
    costs = labels["cost"] + problem.beta * labels["earliness"]
    index = int(costs.argmin())
    order = np.empty(jobs, dtype=np.int64)
    for position, (parent, last_job) in reversed(list(enumerate(history))):
        order[position], index = last_job[index], parent[index]
    branch.found.append(order)
    return float(min(truncation[LEAST_DROPPED_BOUND], costs.min()))


def _keep_best(next_layer: NextLayer, count: int, width: int) -> int:
    next_layer.buckets.fill(-1)
    count = compact(next_layer, count, count)
    if count <= width:
        return count
    sample = np.sort(next_layer.labels["estimate"][: count : max(1, count // _SAMPLE)])
    # A little under the width, since the sample may err either way.
    next_layer.truncation[ESTIMATE_LIMIT] = sample[len(sample) * width * 19 // (count * 20)]
    return compact(next_layer, count, width)


def _layer_of(
    graph: Graph,
    position: int,
    labels: LabelArray,
    earlier: Order,
    waiting_loss: Times,
    later_cost: Times,
) -> Work[Layer]:
    count, words = len(labels), earlier.shape[1]
    yield 10 * count
    nodes = np.arange(
        graph.first_node[position], graph.first_node[position + 1] + 1, dtype=np.int32
    )
    layer = Layer(
        labels,
        np.searchsorted(labels["node"], nodes).astype(np.int32),
        np.empty((count, words), np.int64),
        np.empty(count),
        np.empty(count, np.int32),
        np.empty((count, 2)),
    )
    losing = _bit_sets(waiting_loss > 0)
    for first in range(0, count, _SETS_PER_STEP):
        stop = min(count, first + _SETS_PER_STEP)
        record_sets(graph, earlier, layer, waiting_loss, later_cost, losing, first, stop)
        yield 25_000 + (stop - first) * (50 + 2 * words)
    return layer


def _bit_sets(members: Mask) -> Order:
    """Pack the last axis into 64-bit words."""
    *rows, jobs = members.shape
    padded = np.zeros((*rows, 64 * (jobs // 64 + 1)), dtype=np.bool_)
    padded[..., :jobs] = members
    return np.packbits(padded, axis=-1, bitorder="little").view("<i8")


def _waiting_losses(graph: Graph, through: Times) -> Work[tuple[Times, Times]]:
    """Return, by position and job, how much the bound rises if the job takes a later position.

    The second table has the cheapest path on which it does, given that `through` each node. Both
    are infinite if the graph has no later position for the job.
    """
    jobs = len(graph.first_node) - 2
    position = np.repeat(np.arange(jobs), np.diff(graph.first_node[1:]))
    table = np.full((jobs + 1, jobs), math.inf)
    np.minimum.at(table.ravel(), position * jobs + graph.job[1:], through[1:])
    np.minimum.accumulate(table[::-1], out=table[::-1])
    yield 50_000 + 10 * len(position) + 5 * table.size
    return table[1:] - np.where(table[0] < math.inf, table[0], 0.0), table[1:]
