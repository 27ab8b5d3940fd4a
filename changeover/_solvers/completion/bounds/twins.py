"""Twins are jobs with the same setups to and from all other jobs, as in one product family.

Two twins can trade places without changing any setup. Running the shorter one first lowers the
total completion time, so the other order is only of use where it keeps the earliness down.
"""

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Times
from changeover._solvers.completion.bounds.graph import Mask
from changeover._solvers.problem import Problem
from changeover._solvers.work import Work

Positions = NDArray[np.int16]


class Twins:
    """`shorter[j, i]` says that i is a twin of j, and goes first unless that is too early."""

    def __init__(self, problem: Problem, group: NDArray[np.int64], earliest_ends: Times) -> None:
        self._problem, self._earliest_ends = problem, earliest_ends
        rank = np.argsort(np.lexsort((problem.due, problem.processing)))
        self.shorter: Mask = (group[:, None] == group) & (rank[:, None] > rank)
        self.shorter &= problem.alpha > 0  # With alpha 0, neither order is better.
        self.exist = bool(self.shorter.any())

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
    """Return a group number for each job. Twins have the same number."""
    jobs = len(problem.due)
    numbers: dict[tuple[bytes, bytes, float], int] = {}
    group = np.empty(jobs, dtype=np.int64)
    for job in range(jobs):
        row, column = problem.setup[job].copy(), problem.setup[:, job].copy()
        # The unused diagonal stands in for the setup between twins, if that is the shortest.
        row[job] = np.inf
        row[job] = column[job] = row.min()
        key = row.tobytes(), column.tobytes(), float(problem.initial_setup[job])
        group[job] = numbers.setdefault(key, len(numbers))
        yield 5000 + 15 * jobs
    return group
