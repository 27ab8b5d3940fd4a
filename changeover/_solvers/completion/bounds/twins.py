"""Twins are jobs with the same setups to and from all other jobs, as in one product family.

Two twins can trade places without changing any setup. Running the shorter one first lowers the
total completion time, so the other order is only of use where it keeps the earliness down.
"""

import math
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times
from changeover._solvers.completion.bounds.graph import Mask
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

Positions = NDArray[np.int16]

# Dynamic programming gets through this many sets of jobs sooner than branching would.
_MOST_SETS = 300_000


class Twins:
    """Which jobs are interchangeable, and in what order they run.

    `shorter[j, i]` says that i is a twin of j, and goes first unless that is too early.
    """

    def __init__(self, problem: Problem, group: NDArray[np.int64], earliest_ends: Times) -> None:
        self._problem, self._earliest_ends = problem, earliest_ends
        rank = np.argsort(np.lexsort((problem.due, problem.processing)))
        self.shorter: Mask = (group[:, None] == group) & (rank[:, None] > rank)
        if problem.alpha == 0:  # Then only twins of one length can be ordered: by their due dates.
            self.shorter &= problem.processing[:, None] == problem.processing
        self.exist = bool(self.shorter.any())
        # Twins of one length always run in one order, so a set of jobs is a count of each kind.
        sizes = Counter(zip(group.tolist(), problem.processing.tolist(), strict=True)).values()
        self.are_few_kinds = self.exist and math.prod(x + 1 for x in sizes) <= _MOST_SETS

    def banned_from(self, least_earliness: float) -> Positions:
        """Return, at [i, j], the position from which job j need never directly follow job i.

        `least_earliness` is the maximum earliness that every sequence is charged for at least.
        """
        due, jobs = self._problem.due, len(self.shorter)
        banned = np.full((jobs, jobs), jobs, dtype=np.int16)
        if self.exist:
            harmless_from = np.searchsorted(self._earliest_ends, due - least_earliness) + 1
            np.copyto(banned, harmless_from.astype(np.int16), where=self.shorter)
            slack = due - self._problem.processing
            banned[self.shorter & (slack <= slack[:, None])] = 0
        return banned


def twin_groups(problem: Problem) -> Work[NDArray[np.int64]]:
    """Return a group number for each job, from 0. Twins have the same number."""
    setup, jobs = problem.setup, len(problem.due)
    # A hash of each row, without the unused diagonal, leaves few pairs to compare in full.
    keys = np.random.default_rng(0).integers(2**63, size=jobs, dtype=np.uint64) | np.uint64(1)
    hashes = np.empty(jobs, dtype=np.uint64)
    for job in range(jobs):
        terms = keys * _bits(setup[job])
        terms[job] = 0
        hashes[job] = terms.sum()
        yield 8000 + 3 * jobs
    group, count = np.full(jobs, -1), 0
    for job in range(jobs):
        if group[job] >= 0:
            continue
        group[job], between = count, _bits(setup[job])
        is_like = hashes + keys * between == hashes[job] + keys[job] * between
        for other in np.flatnonzero(is_like & (group < 0)).tolist():
            group[other] = count if _are_twins(problem, job, other) else -1
            yield 10_000 + 10 * jobs
        count += 1
        yield 15_000 + 6 * jobs
    return group


def _bits(times: Times) -> NDArray[np.uint64]:
    """Return bits to hash. Whole numbers differ only in high bits, which a product shifts out."""
    bits = times.view(np.uint64)
    return bits ^ bits >> np.uint64(32)


def _are_twins(problem: Problem, one: int, other: int) -> bool:
    setup, initial = problem.setup, problem.initial_setup
    differs = (setup[one] != setup[other]) | (setup[:, one] != setup[:, other])
    differs[[one, other]] = setup[one, other] != setup[other, one] or initial[one] != initial[other]
    return not differs.any()
