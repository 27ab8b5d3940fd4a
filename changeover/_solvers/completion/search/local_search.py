"""Iterated local search: kick, descend, and accept or reject as in simulated annealing."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import inline_kernel, kernel
from changeover._solvers.compiling.randomness import RandomState, random_below, random_fraction
from changeover._solvers.completion.search.descent import Worklist, descend, new_worklist
from changeover._solvers.completion.search.kicks import kick
from changeover._solvers.completion.search.landscape import Landscape
from changeover._solvers.completion.search.population import Population
from changeover._solvers.completion.search.tour import (
    COST,
    Tour,
    copy_array,
    copy_tour,
    cost_scale,
    load,
    new_tour,
    rebuild,
)
from changeover._solvers.core.work import Work

# Temperatures, as shares of the typical loss from a kick. That makes them free of any unit.
_START_TEMPERATURE, _END_TEMPERATURE = 0.35, 0.03
_FIRST_KICKS_PER_JOB = 2
# If the budget allows fewer cycles than this, one long cycle from the best sequence does better.
_CYCLES_FOR_A_POPULATION = 15
# After this many cycles without a gain a new population starts, with cycles twice as long.
_MOST_CYCLES_WITHOUT_GAIN = 80
_EFFORT_PER_STEP = 1_000_000

# Indices into the state array.
_KEPT_COST, _BEST_COST, _LOG_LOSS, _LOSSES, _KICKS = range(5)
_LOSSES_REMEMBERED = 1000


class LocalSearch:
    """Runs cooling cycles, each from a start sequence that a population supplies.

    A cycle cools faster if the budget would otherwise end first. `best_known` returns the
    incumbent, `report` receives this search's improvements, and `budget_used` grows from 0 to 1
    over the run.
    """

    def __init__(
        self,
        landscape: Landscape,
        random: np.random.Generator,
        best_known: Callable[[], Order],
        report: Callable[[Order], None],
        budget_used: Callable[[], float],
    ) -> None:
        self._landscape, self._random = landscape, random
        self._best_known, self._report, self._budget_used = best_known, report, budget_used
        self._tour = new_tour(landscape, best_known())
        self._jobs = len(self._tour.job_at) - 2
        self._worklist = new_worklist(self._jobs)
        self._kept, self._best = new_tour(landscape, best_known()), self._tour.job_at.copy()
        self._state = np.zeros(5)
        self._bits = random.integers(2**63, size=1, dtype=np.uint64)

    @property
    def best_order(self) -> Order:
        """The best sequence of the last cycle."""
        return self._best[1:-1].astype(np.int64)

    def run(self) -> Work[None]:
        kicks: float = _FIRST_KICKS_PER_JOB * self._jobs
        population = Population(self._random, from_best=True)
        while True:
            began = self._budget_used()
            start = (
                population.next_start(self._best_known())
                if kicks < math.inf
                else self._best_known()
            )
            yield from self._cycle(start, kicks)
            population.add(self.best_order, self._state[_BEST_COST])
            if self._budget_used() - began > 1 / _CYCLES_FOR_A_POPULATION:
                kicks = math.inf
            elif population.starts_since_gain > _MOST_CYCLES_WITHOUT_GAIN:
                population, kicks = Population(self._random, from_best=False), 2 * kicks

    def polish(self, start: Order) -> Work[None]:
        """Improve a good sequence without straying far from it."""
        yield from self._cycle(start, _FIRST_KICKS_PER_JOB * self._jobs, _END_TEMPERATURE)

    def _cycle(self, start: Order, kicks: float, hottest: float = _START_TEMPERATURE) -> Work[None]:
        state, began = self._state, self._budget_used()
        load(self._landscape, self._tour, start)
        self._worklist.jobs[:] = self._random.permutation(self._jobs + 1)
        self._worklist.listed[:], self._worklist.size[0] = True, self._jobs + 1
        state[_KEPT_COST], state[_BEST_COST], state[_KICKS] = math.inf, math.inf, 0
        while state[_KICKS] < kicks:
            by_budget = (self._budget_used() - began) / max(1 - began, 1e-9)
            temperature = hottest * (_END_TEMPERATURE / hottest) ** max(
                state[_KICKS] / kicks, by_budget
            )
            best_cost = state[_BEST_COST]
            effort = _iterate(
                self._landscape,
                self._tour,
                self._worklist,
                self._bits,
                temperature,
                self._kept,
                self._best,
                state,
            )
            if state[_BEST_COST] < best_cost:
                self._report(self.best_order)
            yield effort


@kernel
def _iterate(
    landscape: Landscape,
    tour: Tour,
    worklist: Worklist,
    random: RandomState,
    temperature: float,
    kept: Tour,
    best: NDArray[np.int32],
    state: Times,
) -> int:
    """Kick and descend for one step, and return the effort spent.

    An unfinished descent continues in the next call.
    """
    effort = 0
    while effort < _EFFORT_PER_STEP:
        effort += descend(landscape, tour, worklist, _EFFORT_PER_STEP - effort)
        if tour.figures[COST] < state[_BEST_COST]:
            rebuild(landscape, tour)
            if tour.figures[COST] < state[_BEST_COST]:
                state[_BEST_COST] = tour.figures[COST]
                copy_array(tour.job_at, best)
        if worklist.size[0] > 0:
            break
        loss = tour.figures[COST] - state[_KEPT_COST]
        if _accepts(loss, cost_scale(landscape, tour), temperature, random, state):
            rebuild(landscape, tour)
            copy_tour(tour, kept)
        else:
            copy_tour(kept, tour)
        state[_KEPT_COST] = tour.figures[COST]
        kick(landscape, tour, worklist, random)
        state[_KICKS] += 1
        effort += 3000 + 6 * len(best)
    return effort


@inline_kernel
def _accepts(
    loss: float, scale: float, temperature: float, random: RandomState, state: Times
) -> bool:
    if abs(loss) <= 1e-12 * scale:
        # This is usually the same sequence again, and keeping it costs time.
        return random_below(random, 4) == 0
    if loss < 0:
        return True
    # The typical loss is a geometric mean, since losses spread over orders of magnitude.
    state[_LOSSES] = min(state[_LOSSES] + 1, _LOSSES_REMEMBERED)
    state[_LOG_LOSS] += (math.log(loss) - state[_LOG_LOSS]) / state[_LOSSES]
    return loss < -temperature * math.exp(state[_LOG_LOSS]) * math.log(random_fraction(random))
