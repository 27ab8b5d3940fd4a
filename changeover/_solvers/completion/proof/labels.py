"""Labels, each of which is a partial sequence, and the kernels that extend them."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.arithmetic import trailing_zeros
from changeover._solvers.compiling.decorators import as_int64, inline_kernel, kernel
from changeover._solvers.completion.bounds.graph import Graph, Indices, Labels
from changeover._solvers.core.problem import Problem

LABEL = np.dtype(
    [
        ("cost", "f8"),  # alpha × the position-weighted durations so far
        ("clock", "f8"),
        ("earliness", "f8"),
        ("earned", "f8"),  # the prices of the jobs done
        ("bound", "f8"),
        ("estimate", "f8"),  # a guess at the final cost, used only to choose the labels to keep
        ("key", "i8"),  # a hash of the set of jobs done
        ("node", "i4"),
        ("parent", "i4"),
        ("next_in_bucket", "i4"),
    ],
    align=True,
)
LabelArray = NDArray[np.void]

_TRIALS_PER_STEP = 300_000
_DOMINATED = -1
# Among labels with the same estimate, prefer the later clock: it leaves less room for earliness.
_CLOCK_TIE_BREAK = 1e-6

# Indices into NextLayer.truncation: the highest estimate that is kept, and the lowest bound among
# the labels that were dropped for lack of room.
ESTIMATE_LIMIT, LEAST_DROPPED_BOUND = 0, 1


class PassSettings(NamedTuple):
    """The values that stay fixed during one pass, with which labels are bounded and pruned."""

    prices: Times
    onward: Labels  # by node: a lower bound on the rest of the path, at these prices
    forward: Labels  # the same for the path up to it
    offset: float  # turns a path's cost at these prices into a bound
    cutoff: float
    most_earliness: float
    latest_due: float
    dominance_margin: float
    keys: Order  # by job: a random number to hash sets with
    shorter_twins: Order  # by job, as a bit set


class Layer(NamedTuple):
    """The labels of one position, in the order of their nodes."""

    labels: LabelArray
    first_label: Indices  # by node, counted from the layer's first
    done: Order  # a bit set for each label
    pending_loss: Times  # what each label's open jobs lose unless they go next
    # Each label's open job for which a later position is dearest, and the cheapest paths that have
    # that job and the next dearest in a later position.
    most_urgent_job: Indices
    postponed_costs: Times


class NextLayer(NamedTuple):
    """The next position's labels while they are being made."""

    labels: LabelArray
    buckets: Indices
    truncation: Times


@kernel
def extend(
    problem: Problem,
    graph: Graph,
    settings: PassSettings,
    parents: Layer,
    waiting_loss: Times,
    position: int,
    node: int,
    next_layer: NextLayer,
    count: int,
) -> tuple[int, int, int]:
    """Extend the parent labels into this position's nodes, starting at `node`.

    It pauses only between jobs. Returns the node to continue from, the new count of labels, and the
    number of extensions tried.
    """
    weight, trials = problem.alpha * (len(settings.prices) + 1 - position), 0
    job, first_of_job, truncation = -1, count, next_layer.truncation
    while node < graph.first_node[position + 1]:
        if graph.job[node] != job:
            # One job's nodes give each parent at most one child.
            if trials >= _TRIALS_PER_STEP or count + len(parents.labels) >= len(next_layer.labels):
                break
            job, first_of_job = graph.job[node], count
        avoided_loss = waiting_loss[job] if waiting_loss[job] < math.inf else 0.0
        for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
            source, duration = graph.source[arc], graph.duration[arc]
            returns = settings.onward.neighbour[node] == graph.job[source]
            onward = settings.onward.second[node] if returns else settings.onward.best[node]
            source -= graph.first_node[position - 1]
            for index in range(parents.first_label[source], parents.first_label[source + 1]):
                trials += 1
                is_most_urgent = as_int64(parents.most_urgent_job[index] == job)
                postponed_cost = parents.postponed_costs[index, is_most_urgent]
                if _is_done(parents, index, job) or postponed_cost == math.inf:
                    continue
                parent, child = parents.labels[index], next_layer.labels[count]
                cost, clock = parent["cost"] + weight * duration, parent["clock"] + duration
                earliness = max(parent["earliness"], problem.due[job] - clock)
                earned = parent["earned"] + settings.prices[job]
                plain_bound = cost - earned + onward + settings.offset + problem.beta * earliness
                bound = plain_bound
                if postponed_cost > -math.inf:
                    excess = cost - earned - _cheapest_way_to(settings, parents, index, node)
                    through = excess + postponed_cost + settings.offset - settings.dominance_margin
                    bound = max(bound, through + problem.beta * earliness)
                if bound >= settings.cutoff or earliness > settings.most_earliness:
                    continue
                if _twin_goes_first(problem, settings, parents.done[index], job, clock, earliness):
                    continue
                estimate = plain_bound + parents.pending_loss[index] - avoided_loss
                estimate -= _CLOCK_TIE_BREAK * problem.beta * clock
                if estimate > truncation[ESTIMATE_LIMIT]:
                    truncation[LEAST_DROPPED_BOUND] = min(truncation[LEAST_DROPPED_BOUND], bound)
                    continue
                child["cost"], child["clock"], child["earliness"] = cost, clock, earliness
                child["earned"], child["bound"], child["estimate"] = earned, bound, estimate
                child["key"] = parent["key"] ^ settings.keys[job]
                child["node"], child["parent"] = node, index
                count += _admit(problem.beta, settings, parents, next_layer, count, first_of_job)
        node += 1
    return node, count, trials


@inline_kernel
def _is_done(layer: Layer, index: int, job: int) -> bool:
    return bool(layer.done[index, job >> 6] >> (job & 63) & 1)


@inline_kernel
def _cheapest_way_to(settings: PassSettings, parents: Layer, index: int, node: int) -> float:
    """Return the cost of a path to the node that every completion of the label may follow."""
    before = settings.forward.neighbour[node]
    may_come_next = 0 <= before < len(settings.prices) and not _is_done(parents, index, before)
    return float(settings.forward.second[node] if may_come_next else settings.forward.best[node])


@inline_kernel
def _twin_goes_first(
    problem: Problem, settings: PassSettings, done: Order, job: int, end: float, earliness: float
) -> bool:
    """Return whether swapping `job` with a shorter twin that is still open is sure to pay.

    A swap across other jobs gains at least 2 × alpha × the difference in length. The jobs in
    between end earlier by that difference, which is harmless once none of them can set the maximum
    earliness.
    """
    start = end - problem.processing[job]
    pays = 2 * problem.alpha > problem.beta or settings.latest_due - start <= earliness
    for word in range(len(done)):
        open_twins = settings.shorter_twins[job, word] & ~done[word]
        while open_twins:
            twin = 64 * word + trailing_zeros(open_twins)
            open_twins &= open_twins - 1
            length = problem.processing[twin]
            if length == problem.processing[job]:
                return True
            if pays and problem.due[twin] - (start + length) <= earliness:
                return True
    return False


@inline_kernel
def _admit(
    beta: float,
    settings: PassSettings,
    parents: Layer,
    next_layer: NextLayer,
    new: int,
    first_of_job: int,
) -> bool:
    """Add the new label unless another dominates it, and return whether it was added.

    The labels that it dominates are marked for removal.
    """
    labels, child = next_layer.labels, next_layer.labels[new]
    bucket = child["key"] & (len(next_layer.buckets) - 1)
    index, previous = next_layer.buckets[bucket], -1
    while index >= first_of_job:  # entries left by other jobs end the chain
        rival = labels[index]
        same_jobs = rival["key"] == child["key"]
        for word in range(parents.done.shape[1] if same_jobs else 0):
            same_jobs &= parents.done[rival["parent"], word] == parents.done[child["parent"], word]
        if same_jobs and _dominates(beta, settings, rival, child):
            return False
        if same_jobs and _dominates(beta, settings, child, rival):
            rival["node"] = _DOMINATED
            if previous < 0:
                next_layer.buckets[bucket] = rival["next_in_bucket"]
            else:
                labels[previous]["next_in_bucket"] = rival["next_in_bucket"]
        else:
            previous = index
        index = rival["next_in_bucket"]
    child["next_in_bucket"], next_layer.buckets[bucket] = next_layer.buckets[bucket], new
    return True


@inline_kernel
def _dominates(beta: float, settings: PassSettings, one: np.void, other: np.void) -> bool:
    """Return whether every completion of `other` does at least as well after `one`.

    If `one` may end with more earliness, it must be strictly cheaper. Otherwise two labels could
    each be dropped for the other, in different branches.
    """
    head_start = min(other["clock"], settings.latest_due - other["earliness"]) - one["clock"]
    extra_earliness = max(one["earliness"] - other["earliness"], head_start)
    if extra_earliness <= 0:
        return bool(one["cost"] <= other["cost"])
    return bool(one["cost"] + beta * extra_earliness + settings.dominance_margin < other["cost"])


@kernel
def compact(next_layer: NextLayer, count: int, most: int) -> int:
    """Remove dominated labels and those above the estimate limit, and keep at most `most`.

    Returns the new count.
    """
    labels, truncation, kept = next_layer.labels, next_layer.truncation, 0
    for index in range(count):
        label = labels[index]
        if label["node"] == _DOMINATED:
            continue
        if label["estimate"] > truncation[ESTIMATE_LIMIT] or kept == most:
            truncation[LEAST_DROPPED_BOUND] = min(truncation[LEAST_DROPPED_BOUND], label["bound"])
        else:
            labels[kept] = label
            kept += 1
    return kept


@kernel
def record_sets(
    graph: Graph,
    earlier: Order,
    layer: Layer,
    waiting_loss: Times,
    later_cost: Times,
    losing: Order,
    first: int,
    stop: int,
) -> None:
    """Fill in what the layer holds by label, for labels `first` to `stop - 1`.

    `losing` is the bit set of the jobs whose `waiting_loss` is above 0.
    """
    for index in range(first, stop):
        label = layer.labels[index]
        job, pending_loss = graph.job[label["node"]], 0.0
        most_urgent_job, dearest, next_dearest = -1, -math.inf, -math.inf
        for word in range(len(losing)):
            done = earlier[label["parent"], word] | (job >> 6 == word) << (job & 63)
            layer.done[index, word] = done
            overdue = losing[word] & ~done
            while overdue:
                late = 64 * word + trailing_zeros(overdue)
                overdue &= overdue - 1
                if waiting_loss[late] < math.inf:
                    pending_loss += waiting_loss[late]
                next_dearest = max(next_dearest, min(dearest, later_cost[late]))
                if later_cost[late] > dearest:
                    most_urgent_job, dearest = late, later_cost[late]
        layer.pending_loss[index], layer.most_urgent_job[index] = pending_loss, most_urgent_job
        layer.postponed_costs[index, 0], layer.postponed_costs[index, 1] = dearest, next_dearest
