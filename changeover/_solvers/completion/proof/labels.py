"""Labels, each one way to have done a set of jobs, and the kernels that extend them."""

import math
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.completion.bounds.graph import Graph, Indices, Labels
from changeover._solvers.jit import inline_kernel, lean_kernel
from changeover._solvers.problem import Problem

LABEL = np.dtype(
    [
        ("cost", "f8"),  # alpha × the position-weighted durations so far
        ("clock", "f8"),
        ("earliness", "f8"),
        ("earned", "f8"),  # the prices of the jobs done
        ("bound", "f8"),
        ("promise", "f8"),  # a guess at the final cost, which decides only who is kept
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
_ANY_JOB, _NO_JOB = -1, -2
# Among labels that promise the same, the later clock leaves less room for earliness.
_CLOCK_TIE_BREAK = 1e-6

# Slots of Offspring.tally.
PROMISE_LIMIT, LEAST_DROPPED = 0, 1


class Rules(NamedTuple):
    """What the labels are held to."""

    prices: Times
    onward: Labels  # by node: a lower bound on the rest of the path, at these prices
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
    debt: Times  # what its open jobs lose unless they go next
    must_go: Indices  # the open job that the graph has in no later position, if there is one


class Offspring(NamedTuple):
    """The next position's labels while they are being made."""

    labels: LabelArray
    buckets: Indices
    tally: Times


@lean_kernel
def extend(
    problem: Problem,
    graph: Graph,
    rules: Rules,
    parents: Layer,
    waiting: Times,
    position: int,
    node: int,
    offspring: Offspring,
    count: int,
) -> tuple[int, int, int]:
    """Follow the arcs into this position's nodes from `node` on, for a whole number of jobs.

    Returns the node to go on from, the new count of labels, and how many were tried.
    """
    weight, trials = problem.alpha * (len(rules.prices) + 1 - position), 0
    job, first_of_job, tally = -1, count, offspring.tally
    while node < graph.first_node[position + 1]:
        if graph.job[node] != job:
            # One job's nodes give each parent at most one child.
            if trials >= _TRIALS_PER_STEP or count + len(parents.labels) >= len(offspring.labels):
                break
            job, first_of_job = graph.job[node], count
        relief = waiting[job] if waiting[job] < math.inf else 0.0
        for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
            source, duration = graph.source[arc], graph.duration[arc]
            returns = rules.onward.neighbour[node] == graph.job[source]
            onward = rules.onward.second[node] if returns else rules.onward.best[node]
            source -= graph.first_node[position - 1]
            for index in range(parents.first_label[source], parents.first_label[source + 1]):
                trials += 1
                repeated = parents.done[index, job >> 6] >> (job & 63) & 1
                must_go = parents.must_go[index]
                if repeated or (must_go != _ANY_JOB and must_go != job):
                    continue
                parent, child = parents.labels[index], offspring.labels[count]
                cost, clock = parent["cost"] + weight * duration, parent["clock"] + duration
                earliness = max(parent["earliness"], problem.due[job] - clock)
                earned = parent["earned"] + rules.prices[job]
                bound = cost - earned + onward + rules.offset + problem.beta * earliness
                if bound >= rules.cutoff or earliness > rules.most_earliness:
                    continue
                if _twin_should_go(problem, rules, parents.done[index], job, clock, earliness):
                    continue
                promise = bound + parents.debt[index] - relief
                promise -= _CLOCK_TIE_BREAK * problem.beta * clock
                if promise > tally[PROMISE_LIMIT]:
                    tally[LEAST_DROPPED] = min(tally[LEAST_DROPPED], bound)
                    continue
                child["cost"], child["clock"], child["earliness"] = cost, clock, earliness
                child["earned"], child["bound"], child["promise"] = earned, bound, promise
                child["key"] = parent["key"] ^ rules.keys[job]
                child["node"], child["parent"] = node, index
                count += _admit(problem.beta, rules, parents, offspring, count, first_of_job)
        node += 1
    return node, count, trials


@inline_kernel
def _twin_should_go(
    problem: Problem, rules: Rules, done: Order, job: int, end: float, earliness: float
) -> bool:
    """Whether trading places with a shorter twin that is still open would be sure to pay.

    Across other jobs it gains at least 2 × alpha × the difference in length. Those jobs get
    earlier by that difference, which is harmless once none of them can be the earliest.
    """
    start = end - problem.processing[job]
    pays = 2 * problem.alpha > problem.beta or rules.latest_due - start <= earliness
    for word in range(len(done)):
        open_twins = rules.shorter_twins[job, word] & ~done[word]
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
    beta: float, rules: Rules, parents: Layer, offspring: Offspring, new: int, first_of_job: int
) -> bool:
    """Whether no rival dominates the new label. Those that it dominates are marked."""
    labels, child = offspring.labels, offspring.labels[new]
    bucket = child["key"] & (len(offspring.buckets) - 1)
    index, previous = offspring.buckets[bucket], -1
    while index >= first_of_job:  # entries left by other jobs end the chain
        rival = labels[index]
        same_jobs = rival["key"] == child["key"]
        for word in range(parents.done.shape[1] if same_jobs else 0):
            same_jobs &= parents.done[rival["parent"], word] == parents.done[child["parent"], word]
        if same_jobs and _dominates(beta, rules, rival, child):
            return False
        if same_jobs and _dominates(beta, rules, child, rival):
            rival["node"] = _DOMINATED
            if previous < 0:
                offspring.buckets[bucket] = rival["next_in_bucket"]
            else:
                labels[previous]["next_in_bucket"] = rival["next_in_bucket"]
        else:
            previous = index
        index = rival["next_in_bucket"]
    child["next_in_bucket"], offspring.buckets[bucket] = offspring.buckets[bucket], new
    return True


@inline_kernel
def _dominates(beta: float, rules: Rules, one: np.void, other: np.void) -> bool:
    """Whether every way to finish `other` does at least as well after `one`.

    Where `one` may end up earlier it must win outright. Two labels could otherwise each be
    dropped for the other, in different branches.
    """
    head_start = min(other["clock"], rules.latest_due - other["earliness"]) - one["clock"]
    extra_earliness = max(one["earliness"] - other["earliness"], head_start)
    if extra_earliness <= 0:
        return bool(one["cost"] <= other["cost"])
    return bool(one["cost"] + beta * extra_earliness + rules.dominance_margin < other["cost"])


@lean_kernel
def sift(offspring: Offspring, count: int, most: int) -> int:
    """Close the gaps left by dominated labels and those past the limit. Returns the new count."""
    labels, tally, kept = offspring.labels, offspring.tally, 0
    for index in range(count):
        label = labels[index]
        if label["node"] == _DOMINATED:
            continue
        if label["promise"] > tally[PROMISE_LIMIT] or kept == most:
            tally[LEAST_DROPPED] = min(tally[LEAST_DROPPED], label["bound"])
        else:
            labels[kept] = label
            kept += 1
    return kept


@lean_kernel
def record_sets(
    graph: Graph, earlier: Order, layer: Layer, waiting: Times, losing: Order, first: int, stop: int
) -> None:
    """Fill in `done`, `debt` and `must_go`. `losing` is the set of jobs with `waiting` above 0."""
    for index in range(first, stop):
        label = layer.labels[index]
        job, debt, must_go = graph.job[label["node"]], 0.0, _ANY_JOB
        for word in range(len(losing)):
            done = earlier[label["parent"], word] | (job >> 6 == word) << (job & 63)
            layer.done[index, word] = done
            overdue = losing[word] & ~done
            while overdue:
                late = 64 * word + trailing_zeros(overdue)
                overdue &= overdue - 1
                if waiting[late] < math.inf:
                    debt += waiting[late]
                else:
                    must_go = late if must_go == _ANY_JOB else _NO_JOB
        layer.debt[index], layer.must_go[index] = debt, must_go
