"""A population of plans, crossed and improved by iterated local search.

It is for instances in which most jobs have setups of their own. There, single moves lead over such
high ridges that annealing freezes early.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order
from changeover._model.goal import Objectives
from changeover._model.plan import joined, split
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.descent import descend, new_descent
from changeover._solvers.general.kernels.timeline import empty_timeline
from changeover._solvers.general.search.base import CALL_EFFORT, PYTHON_EFFORT, Search
from changeover._solvers.general.search.crossover import crossover, successors_in

_LARGEST_POPULATION = 16
# Each member should get this many children, for a population to come together.
_CHILDREN_PER_MEMBER = 30
# The populations get ever more children, from this number for each member on.
_FIRST_CHILDREN, _GROWTH, _MOST_CHILDREN = 30, 2, 2000
# Members differ in at least this share of their changeovers at first. It then falls to 0, as
# Segura, Botello Rionda, Hernández Aguirre and Valdez Peña (2015) advise.
_FIRST_DISTANCE = 0.4
# A shuffle moves a job by about this many places.
_SHUFFLE_SPREAD = 30
# A move may add this share of a mean setup, and for a few children up to the second figure.
_USUAL_ALLOWANCE, _WIDEST_ALLOWANCE = 0.2, 1.0
_JOBS_PER_KICK = 3
_PENALTY_RATE = 0.1


class _Member(NamedTuple):
    objectives: Objectives
    plan: Order
    successors: Order


class PopulationSearch(Search):
    def run(self) -> Work[None]:
        self._descent = new_descent(self._shop, self._best)
        self._timeline = empty_timeline(self._shop)
        self._children, self._child_effort = 0, 0.0
        for _ in range(3):
            yield from self._improved(self._best)
        children = _FIRST_CHILDREN
        while True:
            yield from self._evolve(children)
            children = min(_GROWTH * children, _MOST_CHILDREN)

    def _evolve(self, children_per_member: int) -> Work[None]:
        affordable = self._effort_left() / self._child_effort
        size = min(_LARGEST_POPULATION, int(affordable / _CHILDREN_PER_MEMBER))
        if size < 3:
            for _ in range(_CHILDREN_PER_MEMBER):
                self._catch_up()
                yield from self._improved(self._best)
            return
        members: list[_Member] = []
        while len(members) < size:
            members.append((yield from self._improved(self._shuffled())))
        members.sort(key=lambda member: member.objectives)
        # A population takes all that is left rather than leave too little for the next.
        is_last, began = affordable < 2 * size * children_per_member, self._budget.spent
        for born in itertools.count():
            progress = (self._budget.spent - began) / max(self._budget.total - began, 1e-9)
            progress = max(progress, 0 if is_last else born / (size * children_per_member))
            if progress >= 1:
                return
            self._catch_up()
            first, second = (members[at] for at in self._random.permutation(len(members))[:2])
            plan = crossover(self._shop, first.plan, second.plan, self._random)
            # Searching only around the new changeovers keeps what the child has inherited.
            successors = successors_in(plan, len(self._shop.jobs))
            is_new = (successors != first.successors) & (successors != second.successors)
            is_new[successors[is_new]] = True
            child = yield from self._improved(plan, is_new)
            if child.objectives < members[0].objectives:
                child = yield from self._improved(child.plan, is_thorough=True)
            members = _with_child(members, child, _FIRST_DISTANCE * (1 - progress))[:size]
            if len(members) < 3:
                members.append((yield from self._improved(self._shuffled())))

    def _shuffled(self) -> Order:
        lines = [jobs.copy() for jobs in split(self._best)]
        for jobs, (_, first, last) in zip(lines, self._shop.lines.tolist(), strict=True):
            free = jobs[first : len(jobs) - last]
            free[:] = free[
                np.argsort(
                    np.arange(len(free)) + self._random.normal(0, _SHUFFLE_SPREAD, len(free))
                )
            ]
        return joined(lines)

    def _improved(
        self, plan: Order, around: NDArray[np.bool_] | None = None, *, is_thorough: bool = False
    ) -> Work[_Member]:
        walk, descent, weighting = self._walk, self._descent, self._weighting
        focus, before = self._choose_focus()[0], self._effort.sum()
        walk.plan[:] = plan
        weighting.vary_targets(self._random)
        descent.start_from(
            plan, np.ones(len(descent.queue), dtype=bool) if around is None else around
        )
        figures, best = self._best_figures, None
        rarity = self._random.random() ** 16
        allowance = self._successors.mean_setup * (
            _USUAL_ALLOWANCE + rarity * (_WIDEST_ALLOWANCE - _USUAL_ALLOWANCE)
        )
        # Even a light tie-break can outweigh a small gain, so some children go without.
        tie_weight = 10 ** self._random.uniform(-4, -1) * (self._random.random() < 0.75)
        kicks = 2 + len(plan) // _JOBS_PER_KICK
        if is_thorough:
            allowance, kicks = math.inf, 3
        if self._best_figures.forbidden:
            allowance = math.inf
        while descent.state[0]["kicks"] < kicks:
            costs = weighting.costs(focus, figures, self._best_figures, tie_weight)
            effort = PYTHON_EFFORT + descend(
                self._shop,
                self._partners,
                costs,
                walk,
                self._timeline,
                descent,
                allowance,
                kicks,
                2 * CALL_EFFORT,
            )
            self._effort[focus] += effort
            self._judge(walk.plan)  # the cost is only a guide, so any plan may be the best
            figures, objectives = self._judge(walk.lowest)
            if best is None or objectives < best[0]:
                best = objectives, walk.lowest.copy()
            weighting.adapt(focus, objectives, self._limits, _PENALTY_RATE)
            yield effort
        assert best is not None
        self._children += 1
        self._child_effort += (self._effort.sum() - before - self._child_effort) / min(
            self._children, 50
        )
        return _Member(*best, successors_in(best[1], len(self._shop.jobs)))


def _with_child(members: list[_Member], child: _Member, least_distance: float) -> list[_Member]:
    """The members, the best first. The child drives out those like it, if it beats them all."""
    distances = (np.array([x.successors for x in members]) != child.successors).mean(axis=1)
    pairs = list(zip(members, distances > least_distance, strict=True))
    if any(x.objectives < child.objectives for x, is_apart in pairs if not is_apart):
        return members
    return sorted([child, *(x for x, is_apart in pairs if is_apart)], key=lambda x: x.objectives)
