"""Creates the computations of the local search and the beam search."""

import math

import numpy as np

from changeover._model.checks import Order
from changeover._model.schedule import Schedule
from changeover._solvers.completion.search.beam import beam_search, widest_beam
from changeover._solvers.completion.search.guide import best_earliness_target, guide_order
from changeover._solvers.completion.search.landscape import Landscape, landscape_of
from changeover._solvers.completion.search.local_search import LocalSearch
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import Work

_FIRST_WIDTH, _WIDTH_GROWTH = 16, 1.7
# Beam search does not suit the instance if its best objective stays above this multiple of the
# incumbent's. It may grow to this width before it is stopped for that.
_BEHIND, _FAIR_TRIAL_WIDTH = 1.001, 500
# Each beam's earliness target differs from the incumbent's maximum earliness by up to about this
# many mean job durations.
_TARGET_SPREAD = 3


class Searches:
    def __init__(self, task: Task, budget: Budget) -> None:
        self._task, self._budget = task, budget
        self._seeds = np.random.SeedSequence(task.settings.seed)
        self._landscape: Landscape | None = None
        self._width = _FIRST_WIDTH
        self._just_finished: list[tuple[int, float]] = []  # each beam's width and objective
        self._widths_finished, self._best_beam = 0, math.inf

    @property
    def beams_are_competitive(self) -> bool:
        return self._best_beam <= _BEHIND * self._task.objective

    def collect_beams(self) -> None:
        """Record the results of the beams that have finished. Call between turns."""
        while self._just_finished:
            width, objective = self._just_finished.pop()
            self._widths_finished += width
            self._best_beam = min(self._best_beam, objective)

    def prepare(self) -> Computation:
        """Return the computation that sets up the searches. It must end before others start."""
        found: list[Order] = []
        return Computation(self._prepare(found), found)

    def start_local_search(self) -> Computation:
        found: list[Order] = []
        return Computation(self.local_search(found).run(), found)

    def local_search(self, found: list[Order]) -> LocalSearch:
        assert self._landscape is not None
        return LocalSearch(
            self._landscape,
            self.random(),
            lambda: self._task.incumbent.order,
            found.append,
            self._budget.share_used,
        )

    def start_beam(self, spent_on_beams: float, share: float) -> Computation | None:
        """Return a beam search that is wider than the last, as far as the remaining time allows.

        Returns None if too little time is left, or if wide beams do not suit the instance.
        """
        width = min(int(self._width * _WIDTH_GROWTH), widest_beam(len(self._task.instance)))
        if self._widths_finished > _FAIR_TRIAL_WIDTH:
            left = min(1.0, share) * (self._budget.total - self._budget.spent)
            width = int(min(width, 0.7 * left * self._widths_finished / spent_on_beams))
        if width < self._width / 2 or (
            width > _FAIR_TRIAL_WIDTH and not self.beams_are_competitive
        ):
            return None
        self._width = max(self._width, width)
        random, found = self.random(), list[Order]()
        duration = self._task.incumbent.makespan / len(self._task.incumbent.order)
        offset = _TARGET_SPREAD * duration * random.normal() * random.random()
        target = max(0.0, self._task.incumbent.max_earliness + offset)
        return Computation(self._beam(target, width, random, found), found)

    def random(self) -> np.random.Generator:
        return np.random.default_rng(self._seeds.spawn(1)[0])

    def _typical_setup(self) -> float:
        return float(np.median(self._task.incumbent.setup))

    def _prepare(self, found: list[Order]) -> Work[None]:
        problem = self._task.problem
        target = yield from best_earliness_target(problem, self._typical_setup())
        guide = guide_order(problem, self._typical_setup(), target)
        found.append(guide)
        yield from self._beam(target, _FIRST_WIDTH, self.random(), found)
        self._landscape = yield from landscape_of(problem, guide)

    def _beam(
        self, target: float, width: int, random: np.random.Generator, found: list[Order]
    ) -> Work[None]:
        problem = self._task.problem
        guide = guide_order(problem, self._typical_setup(), target)
        order = yield from beam_search(problem, guide, target, width, random)
        found.append(order)
        objective = Schedule(self._task.instance, order).objective(problem.alpha, problem.beta)
        self._just_finished.append((width, objective))
