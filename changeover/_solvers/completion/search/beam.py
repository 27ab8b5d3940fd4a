"""Beam search: grow many sequences from the front, keeping the most promising at each length.

A partial sequence is judged by how far it has strayed from the guide order: its weighted setups,
what its jobs lose by standing elsewhere, and what the jobs that it has skipped are about to lose.
Jobs are numbered here by their rank in the guide.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.completion.search.successors import Successors, likely_successors
from changeover._solvers.jit import inline_kernel, lean_kernel
from changeover._solvers.problem import Problem
from changeover._solvers.work import Work

_CANDIDATES = 16
_REACH = 300
# Skipped jobs cannot all go next, so they will lose more than they have so far.
_DEBT_WEIGHT = 1.5
_HISTORY_BYTES = 48_000_000
# Past this, another beam with another aim does more than a wider one.
_WIDTH_PER_JOB = 50

_PARTIAL = np.dtype(
    [
        ("cost", "f8"),
        ("clock", "f8"),
        ("earliness", "f8"),
        ("debt", "f8"),  # what the skipped jobs would lose in the next position
        ("skipped_size", "f8"),
        ("key", "i8"),  # a hash of the set of jobs done
        ("skipped", "i4"),
        ("first_open", "i4"),
        ("last", "i4"),
        ("parent", "i4"),
    ]
)


class _Guide(NamedTuple):
    successors: Successors
    setups: Times  # into each of the successors
    job: Order
    processing: Times
    due: Times
    size_sum: Times  # of the running maximum of `processing`, before each rank
    keys: Order


class _Beam(NamedTuple):
    partials: NDArray[np.void]
    done: Order  # a bit set for each partial sequence


def widest_beam(jobs: int) -> int:
    """Always under 2¹⁶, so that a step of the history takes four bytes."""
    return min(_WIDTH_PER_JOB * jobs, _HISTORY_BYTES // (4 * jobs))


def beam_search(
    problem: Problem, guide: Order, free_earliness: float, width: int, random: np.random.Generator
) -> Work[Order]:
    """Earliness up to `free_earliness` costs nothing, and more is taken only for want of choice."""
    jobs = len(guide)
    ranked = yield from _ranked(problem, guide, random)
    beam, grown = (
        _Beam(np.zeros(width, _PARTIAL), np.zeros((width, jobs // 64 + 1), np.int64)) for _ in "ab"
    )
    beam.partials["last"][0], beam.partials["earliness"][0] = jobs, free_earliness
    choices = np.empty(width * (ranked.successors.shape[1] + 1), dtype=np.int64)
    scores = np.empty(len(choices))
    seen = np.empty((2 << width.bit_length(), 2), dtype=np.int64)
    parents, ranks = np.empty((2, jobs, width), np.uint16)
    count = 1
    for position in range(jobs):
        offered = _score_choices(problem, ranked, beam, count, position, choices, scores)
        chosen = choices[:offered]
        if offered > width:
            chosen = chosen[np.sort(np.argpartition(scores[:offered], width)[:width])]
        count = _grow(problem, ranked, beam, chosen, position, grown, seen)
        beam, grown = grown, beam
        parents[position, :count] = beam.partials["parent"][:count]
        ranks[position, :count] = beam.partials["last"][:count]
        yield 15_000 + count * (200 + jobs // 100)
    order, index = np.empty(jobs, dtype=np.int64), int(beam.partials["cost"][:count].argmin())
    for position in range(jobs - 1, -1, -1):
        order[position], index = guide[ranks[position, index]], parents[position, index]
    return order


def _ranked(problem: Problem, guide: Order, random: np.random.Generator) -> Work[_Guide]:
    jobs = len(guide)
    by_job = yield from likely_successors(problem, guide, _CANDIDATES, _REACH)
    following = by_job[np.append(guide, jobs)]
    setups = np.vstack(
        [problem.setup[guide[:, None], following[:jobs]], problem.initial_setup[following[jobs]]]
    )
    processing = problem.processing[guide]
    return _Guide(
        np.argsort(guide).astype(np.int32)[following],
        setups,
        guide,
        processing,
        problem.due[guide] * (problem.beta > 0),
        np.append(0.0, np.cumsum(np.maximum.accumulate(processing))),
        random.integers(2**62, size=jobs),
    )


@inline_kernel
def _loss(guide: _Guide, rank: int, position: int) -> float:
    """What total completion time loses if this job runs in `position` and the others make room."""
    passed = guide.size_sum[position] - guide.size_sum[rank]
    return float(passed - (position - rank) * guide.processing[rank])


@inline_kernel
def _is_done(beam: _Beam, index: int, rank: int) -> bool:
    return bool(beam.done[index, rank >> 6] >> (rank & 63) & 1 == 1)


@inline_kernel
def _skipped_after(
    guide: _Guide, beam: _Beam, index: int, position: int
) -> tuple[int, float, float]:
    """The number, total size and debt of the skipped jobs, were none to take `position`."""
    partial = beam.partials[index]
    skipped, size = partial["skipped"], partial["skipped_size"]
    if not _is_done(beam, index, position):
        skipped, size = skipped + 1, size + guide.processing[position]
    marginal = guide.size_sum[position + 1] - guide.size_sum[position]
    return skipped, size, partial["debt"] + skipped * marginal - size


@inline_kernel
def _choice(
    problem: Problem, guide: _Guide, beam: _Beam, index: int, slot: int
) -> tuple[int, float]:
    """A job and its setup: a likely successor or, in the extra slot, the first job still open."""
    last = beam.partials[index]["last"]
    if slot < guide.successors.shape[1]:
        return guide.successors[last, slot], guide.setups[last, slot]
    rank = beam.partials[index]["first_open"]
    if last == len(guide.job):
        return rank, problem.initial_setup[guide.job[rank]]
    return rank, problem.setup[guide.job[last], guide.job[rank]]


@lean_kernel
def _score_choices(
    problem: Problem,
    guide: _Guide,
    beam: _Beam,
    count: int,
    position: int,
    choices: Order,
    scores: Times,
) -> int:
    extra_slot, offered = guide.successors.shape[1], 0
    for index in range(count):
        partial = beam.partials[index]
        debt = _skipped_after(guide, beam, index, position)[2]
        first_open_offered = False
        for slot in range(extra_slot + 1):
            rank, setup = _choice(problem, guide, beam, index, slot)
            if _is_done(beam, index, rank):
                continue
            excess = guide.due[rank] - (partial["clock"] + setup + guide.processing[rank])
            excess -= partial["earliness"]
            if first_open_offered if slot == extra_slot else excess > 0:
                continue
            first_open_offered |= rank == partial["first_open"]
            repaid = _loss(guide, rank, position + 1) if rank <= position else 0.0
            loss = (len(guide.job) - position) * setup + _loss(guide, rank, position)
            choices[offered] = index << 8 | slot
            scores[offered] = (
                partial["cost"]
                + problem.alpha * (loss + _DEBT_WEIGHT * (debt - repaid))
                + problem.beta * max(0.0, excess)
            )
            offered += 1
    return offered


@lean_kernel
def _grow(
    problem: Problem,
    guide: _Guide,
    beam: _Beam,
    chosen: Order,
    position: int,
    grown: _Beam,
    seen: Order,
) -> int:
    """Of those with the same jobs done and the same last job, only the cheapest is kept."""
    for bucket in range(len(seen)):
        seen[bucket, 0] = -1
    count = 0
    for choice in chosen:
        index = choice >> 8
        parent = beam.partials[index]
        rank, setup = _choice(problem, guide, beam, index, choice & 255)
        clock = parent["clock"] + setup + guide.processing[rank]
        earliness = max(parent["earliness"], guide.due[rank] - clock)
        loss = (len(guide.job) - position) * setup + _loss(guide, rank, position)
        cost = parent["cost"] + problem.alpha * loss
        cost += problem.beta * (earliness - parent["earliness"])

        key = parent["key"] ^ guide.keys[rank]
        bucket = (key + rank) & (len(seen) - 1)
        while seen[bucket, 0] >= 0 and seen[bucket, 0] != key + rank:
            bucket = (bucket + 1) & (len(seen) - 1)
        if seen[bucket, 0] < 0:
            seen[bucket, 0], seen[bucket, 1] = key + rank, count
            count += 1
        elif cost >= grown.partials[seen[bucket, 1]]["cost"]:
            continue
        place = seen[bucket, 1]

        for word in range(beam.done.shape[1]):
            grown.done[place, word] = beam.done[index, word]
        grown.done[place, rank >> 6] |= 1 << (rank & 63)
        skipped, size, debt = _skipped_after(guide, beam, index, position)
        if rank <= position:
            skipped, size = skipped - 1, size - guide.processing[rank]
            debt -= _loss(guide, rank, position + 1)
        first_open = parent["first_open"]
        while _is_done(grown, place, first_open):
            first_open += 1
        child = grown.partials[place]
        child["cost"], child["clock"], child["earliness"] = cost, clock, earliness
        child["debt"], child["skipped_size"], child["skipped"] = debt, size, skipped
        child["key"], child["first_open"] = key, first_open
        child["last"], child["parent"] = rank, index
    return count
