"""Creates the computations for jobs in families: first their bound, and then ever wider beams."""

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order
from changeover._model.schedule import Schedule
from changeover._solvers.completion.bounds.chains import chains_of, effort_of_a_pass
from changeover._solvers.completion.bounds.twins import twin_groups
from changeover._solvers.completion.portfolio.searches import Searches
from changeover._solvers.completion.proof.family_bound import FamilyBound
from changeover._solvers.completion.search.family_beam import FamilyBeam
from changeover._solvers.completion.search.local_search import LocalSearch
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import Work

# With fewer jobs to a family, chains say too little. With more jobs, the tables outgrow memory.
_LEAST_JOBS_PER_FAMILY, _MOST_JOBS = 1.5, 3000
_MOST_EFFORT_OF_A_PASS = 50_000_000
_FIRST_WIDTH, _WIDTH_GROWTH = 100, 2
# Each beam draws how much the loss from waiting counts, so that beams of one width differ.
_LOSS_WEIGHTS = (0.8, 2.5)
# The beams suit the instance until this many in a row have found no better sequence.
_MOST_BEAMS_WITHOUT_GAIN = 3


def families_of(problem: Problem) -> Work[NDArray[np.int64] | None]:
    """Return each job's family, or None where families are of no use."""
    jobs = len(problem.due)
    if problem.alpha == 0 or jobs > _MOST_JOBS:
        return None
    groups = yield from twin_groups(problem)
    families = int(groups.max()) + 1
    is_quick = effort_of_a_pass(jobs, families) <= _MOST_EFFORT_OF_A_PASS
    return groups if is_quick and jobs >= _LEAST_JOBS_PER_FAMILY * families else None


class Families:
    def __init__(self, task: Task, budget: Budget, searches: Searches) -> None:
        self._task, self._budget, self._searches = task, budget, searches
        self._preparation: Computation | None = None
        self._bound: FamilyBound | None = None
        self._beam: FamilyBeam | None = None
        self._jobs = np.arange(0)
        self._width, self._widths_started = _FIRST_WIDTH // _WIDTH_GROWTH, 0
        self._spent_before_beams = 0.0
        self._beams_without_gain = 0
        self._outcomes: list[tuple[int, bool]] = []  # each beam's width, and whether it gained

    @property
    def bound(self) -> float:
        return 0.0 if self._bound is None else self._bound.bound

    @property
    def is_preparing(self) -> bool:
        return self._preparation is None or not self._preparation.done

    @property
    def beams_are_competitive(self) -> bool:
        return self._beams_without_gain < _MOST_BEAMS_WITHOUT_GAIN

    def collect(self) -> None:
        """Report the bound, and record the beams that have finished. Call between turns."""
        self._task.raise_bound(self.bound)
        for _, has_gained in sorted(self._outcomes):
            self._beams_without_gain = 0 if has_gained else self._beams_without_gain + 1
        self._outcomes.clear()

    def start(self, spent: float, share: float) -> Computation | None:
        """Start the next computation, given what these have `spent` and the `share` they get."""
        found: list[Order] = []
        if self._preparation is None:
            search, random = self._searches.local_search(found), self._searches.random()
            self._preparation = Computation(self._prepare(search, random), found)
            return self._preparation
        if self.is_preparing or self._beam is None:
            return None
        width = min(self._width * _WIDTH_GROWTH, self._beam.widest)
        if self._widths_started == 0:
            self._spent_before_beams = spent
        elif spent > self._spent_before_beams:
            left = min(1.0, share) * (self._budget.total - self._budget.spent)
            affordable = 0.5 * left * self._widths_started / (spent - self._spent_before_beams)
            width = max(_FIRST_WIDTH, int(min(width, affordable)))
        self._width, self._widths_started = width, self._widths_started + width
        search, random = self._searches.local_search(found), self._searches.random()
        return Computation(self._search(width, search, random), found)

    def _prepare(self, search: LocalSearch, random: np.random.Generator) -> Work[None]:
        problem = self._task.problem
        if (groups := (yield from families_of(problem))) is None:
            return
        self._bound = FamilyBound(problem, groups)
        yield from self._bound.bound_completion(self._task.incumbent.total_completion)
        chains, self._jobs = chains_of(problem, groups, np.arange(0))
        self._beam = FamilyBeam(chains, self._bound.prices[self._jobs])
        yield from self._beam.prepare()
        yield from self._search(_FIRST_WIDTH, search, random)
        best = self._task.incumbent
        yield from self._bound.bound_earliness(best.order, best.total_completion)

    def _search(self, width: int, search: LocalSearch, random: np.random.Generator) -> Work[None]:
        """Run a beam, which ignores due dates, and then a local search to make up for that."""
        assert self._beam is not None
        problem = self._task.problem
        order = yield from self._beam.search(width, random.uniform(*_LOSS_WEIGHTS), random)
        to_beat = self._task.objective
        yield from search.polish(self._jobs[order])
        schedule = Schedule(self._task.instance, search.best_order)
        self._outcomes.append((width, schedule.objective(problem.alpha, problem.beta) < to_beat))
