"""A proof for any goal on few jobs, by dynamic programming over the sets of jobs that are placed.

Each level has a pass of its own, which seeks a plan that is better in that level than the best
plan and no worse in those before it.
"""

import math

import numpy as np

from changeover._model.checks import Order
from changeover._model.features import SEPARATE_LINE_FEATURES
from changeover._model.plan import NO_JOB, joined
from changeover._solvers.core.options import DEFAULT_PROOF_MEMORY
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.costs import AT, TERM_COUNT, Terms
from changeover._solvers.general.kernels.extension import extend, new_cursor
from changeover._solvers.general.kernels.labels import (
    NO_LABEL,
    Labels,
    Limits,
    empty_labels,
    facts_of,
)
from changeover._solvers.general.kernels.shop import Records, Shop
from changeover._solvers.general.proof.bounding import Bounding
from changeover._solvers.general.search.weighting import factors_of

# With the default memory for a proof. Two steps' labels and the way back then take about 350 MB.
_MOST_LABELS_A_STEP, _MOST_LABELS = 1_000_000, 8_000_000
_CALL_EFFORT, _PYTHON_EFFORT = 2_000_000, 30_000


class Labelling:
    """Starts the passes. It `is_exhausted` while it lacks the memory to prove the best plan."""

    FEATURES = SEPARATE_LINE_FEATURES

    def __init__(self, task: Task, shop: Shop) -> None:
        self._task, self._shop, self._goal = task, shop, task.goal
        self._factors, self._facts = factors_of(self._goal), facts_of(shop)
        self._running: Bounding | None = None
        self._tried: set[tuple[int, float]] = set()

    @property
    def is_exhausted(self) -> bool:
        is_running = self._running is not None and not self._running.done
        return not is_running and self._open_level() in self._tried

    def start(self) -> Bounding | None:
        """Return the pass for the first level without a proof, unless it has been tried."""
        attempt = self._open_level()
        if attempt is None or attempt in self._tried or (self._running and not self._running.done):
            return None
        found: list[Order] = []
        bounds: dict[int, float] = {}
        self._running = Bounding(self._pass(attempt[0], found, bounds), found, level_bounds=bounds)
        return self._running

    def _open_level(self) -> tuple[int, float] | None:
        levels = enumerate(self._task.levels)
        return next(((index, x.objective) for index, x in levels if not x.optimal), None)

    def _pass(self, level: int, found: list[Order], bounds: dict[int, float]) -> Work[None]:
        task, jobs, lines = self._task, len(self._facts), len(self._shop.lines)
        labels, count, rest = _start(), 1, np.zeros(TERM_COUNT)
        steps: list[Records] = []
        objective, limits = task.objectives[level], self._limits(level)
        scale = (task.settings.proof_memory or DEFAULT_PROOF_MEMORY) / DEFAULT_PROOF_MEMORY
        for length in range(1, jobs + 1):
            room = int(
                min(scale * _MOST_LABELS_A_STEP, scale * _MOST_LABELS - sum(map(len, steps)))
            )
            choices = (jobs + 1 - length) * (lines + self._shop.counts_moves)
            capacity = min(room, count * choices) + 1
            longer, cursor = empty_labels(capacity, math.comb(jobs, length)), new_cursor()
            while cursor["slot"][0] < len(labels.first_of_set):
                if task.levels[level].optimal or cursor["count"][0] == capacity:
                    self._tried.add((level, objective))
                    return
                if task.objectives[level] < objective:
                    objective, limits = task.objectives[level], self._limits(level)
                yield _PYTHON_EFFORT + extend(
                    self._shop, self._facts, limits, labels, longer, cursor, rest, _CALL_EFFORT
                )
            labels, count = longer, int(cursor["count"][0])
            states = labels.states[:count]
            bounds[level] = float(states["bound"].min(initial=objective))
            if count == 0:
                break
            steps.append(states[["parent", "job", "line"]].astype("i4,i1,i1"))
        else:
            found.append(_plan_of(steps, int(states["bound"].argmin()), lines))
        self._tried.add((level, objective))

    def _limits(self, level: int) -> Limits:
        task, factors = self._task, self._factors[: level + 1]
        margins = np.array(self._goal.margins(task.goal.figures(task.best), len(self._facts)))
        highest = np.add(task.objectives, task.tie_margins)
        highest[level] = np.nextafter(task.objectives[level] - margins[level], -np.inf)
        capped = self._goal.first_given
        has_cap = self._goal.cap is not None and task.objective <= self._goal.cap
        # A maximum that is a level by itself cannot matter while it keeps to that level's limit.
        floors = np.array([task.term_bounds.get(name, 0.0) for name in Terms._fields])
        for earlier, row in enumerate(factors[:level]):
            (terms,) = row.nonzero()
            counts_below_cap = has_cap and earlier == capped and factors[capped + 1 :, terms].any()
            if len(terms) == 1 and terms[0] >= AT.max_lateness and not counts_below_cap:
                floors[terms] = task.objectives[earlier] / row[terms]
        floors *= 1 - self._shop.relative_error
        return Limits(factors, highest, (capped + 1) * has_cap, 2 * margins, floors)


def _start() -> Labels:
    labels = empty_labels(1, 1)
    labels.states["job"], labels.states["next"], labels.first_of_set[0] = NO_JOB, NO_LABEL, 0
    return labels


def _plan_of(steps: list[Records], label: int, lines: int) -> Order:
    jobs: list[list[int]] = [[] for _ in range(lines)]
    for step in reversed(steps):
        label, job, line = step[label].tolist()
        jobs[line].insert(0, job)
    return joined(jobs)
