"""Beam search: grow many sequences from the front, keeping the most promising at each length.

A partial sequence is scored against the guide order. The score adds up its weighted setups, the
cost of moving its jobs from their guide positions, and the pending loss of the jobs it has skipped.
Jobs are numbered here by their rank in the guide.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import inline_kernel, kernel
from changeover._solvers.completion.search.successors import Successors, likely_successors
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

_CANDIDATES = 16
_REACH = 300
# Skipped jobs cannot all go next, so they will lose more than they have so far.
_PENDING_LOSS_WEIGHT = 1.5
_HISTORY_BYTES = 48_000_000
# Beyond this width, another beam with a different earliness target gains more than a wider one.
_WIDTH_PER_JOB = 50

_PARTIAL = np.dtype(
    [
        ("cost", "f8"),
        ("clock", "f8"),
        ("earliness", "f8"),
        ("pending_loss", "f8"),  # what the skipped jobs would lose in the next position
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
    """Return the largest width. It is under 2¹⁶, so that an entry of the history takes 4 bytes."""
    return min(_WIDTH_PER_JOB * jobs, _HISTORY_BYTES // (4 * jobs))


def beam_search(
    problem: Problem, guide: Order, free_earliness: float, width: int, random: np.random.Generator
) -> Work[Order]:
    """Build a sequence with a beam of `width` partial sequences.

    Earliness up to `free_earliness` costs nothing. A job that would raise the maximum earliness is
    considered only if it is the first open job of the guide.
    """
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
    """Return the rise in total completion time if this job moves to `position` in the guide."""
    passed = guide.size_sum[position] - guide.size_sum[rank]
    return float(passed - (position - rank) * guide.processing[rank])


@inline_kernel
def _is_done(beam: _Beam, index: int, rank: int) -> bool:
    return bool(beam.done[index, rank >> 6] >> (rank & 63) & 1 == 1)


@inline_kernel
def _skipped_after(
    guide: _Guide, beam: _Beam, index: int, position: int
) -> tuple[int, float, float]:
    """Return the skipped jobs' count, total size and pending loss if none takes `position`."""
    partial = beam.partials[index]
    skipped, size = partial["skipped"], partial["skipped_size"]
    if not _is_done(beam, index, position):
        skipped, size = skipped + 1, size + guide.processing[position]
    marginal = guide.size_sum[position + 1] - guide.size_sum[position]
    return skipped, size, partial["pending_loss"] + skipped * marginal - size


@inline_kernel
def _choice(
    problem: Problem, guide: _Guide, beam: _Beam, index: int, slot: int
) -> tuple[int, float]:
    """Return a job and its setup: a likely successor or, in the extra slot, the first open job."""
    last = beam.partials[index]["last"]
    if slot < guide.successors.shape[1]:
        return guide.successors[last, slot], guide.setups[last, slot]
    rank = beam.partials[index]["first_open"]
    if last == len(guide.job):
        return rank, problem.initial_setup[guide.job[rank]]
    return rank, problem.setup[guide.job[last], guide.job[rank]]


@kernel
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
        pending_loss = _skipped_after(guide, beam, index, position)[2]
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
            avoided_loss = _loss(guide, rank, position + 1) if rank <= position else 0.0
            loss = (len(guide.job) - position) * setup + _loss(guide, rank, position)
            choices[offered] = index << 8 | slot
            scores[offered] = (
                partial["cost"]
                + problem.alpha * (loss + _PENDING_LOSS_WEIGHT * (pending_loss - avoided_loss))
                + problem.beta * max(0.0, excess)
            )
            offered += 1
    return offered


@kernel
def _grow(
    problem: Problem,
    guide: _Guide,
    beam: _Beam,
    chosen: Order,
    position: int,
    grown: _Beam,
    seen: Order,
) -> int:
    """Build the next beam in `grown` from the chosen extensions, and return its size.

    Of the partial sequences with the same jobs and the same last job, only the cheapest is kept.
    """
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
        skipped, size, pending_loss = _skipped_after(guide, beam, index, position)
        if rank <= position:
            skipped, size = skipped - 1, size - guide.processing[rank]
            pending_loss -= _loss(guide, rank, position + 1)
        first_open = parent["first_open"]
        while _is_done(grown, place, first_open):
            first_open += 1
        child = grown.partials[place]
        child["cost"], child["clock"], child["earliness"] = cost, clock, earliness
        child["pending_loss"], child["skipped_size"], child["skipped"] = pending_loss, size, skipped
        child["key"], child["first_open"] = key, first_open
        child["last"], child["parent"] = rank, index
    return count
