"""Annealing in cycles that grow longer, for several lines and for jobs that form batches.

Where it pays, a cycle works on merged jobs, which it splits and merges anew a few times, and it
ends on the single jobs.
"""

from abc import abstractmethod
from bisect import bisect

import numpy as np

from changeover._model.checks import Order
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.partners import partners_in
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.search.base import CALL_EFFORT, PYTHON_EFFORT, Search
from changeover._solvers.general.search.grains import Grains
from changeover._solvers.general.search.merging import MergedShop

_FIRST_EFFORT_PER_JOB, _GROWTH = 50_000, 4
# On few jobs, many cycles with different settings find more than a longer one.
_MOST_EFFORT_PER_CUBED_JOB = 20_000
# The last temperature of a cycle, where 1 is the cost of a typical setup.
_COLD = 0.07
_PENALTY_RATE = 0.05
_CALLS_PER_REFRESH, _CALLS_PER_TARGET = 24, 3
# Each kind of proposal keeps this part of an equal share, however little it achieves.
_LEAST_SHARE = 0.25
# How far a cycle has got when it merges anew. From the last of these on, the jobs are single.
_REGRAINING = (0.0, 0.03, 0.11, 0.25, 0.45, 0.7, 0.95)
# With this much heat left, the present batches are not worth keeping.
_MELTING_HEAT = 0.6
# Fewer jobs have fewer plans, and so freeze at a temperature that is up to this many times higher.
_MOST_WARMING = 3.5
# Merged jobs are too coarse if fewer of their plans than this are as good in the earlier levels.
_LEAST_FITTING_SHARE, _REFINING = 0.05, 4
_MERGING_EFFORT_PER_JOB = 1500


class Cycles(Search):
    """The temperatures, the merging and the choice of proposals. A subclass has the kernels."""

    @abstractmethod
    def _grains(self, level: int) -> Grains | None:
        """How jobs may be merged while this level is the focus, if at all."""

    @abstractmethod
    def _heat(self, length: float, size: int) -> float:
        """From 0 to 1. A short cycle could not repair what full heat would undo."""

    @abstractmethod
    def _make_room(self) -> None:
        """Make the kernels' arrays for the present jobs."""

    @abstractmethod
    def _call(self, costs: Costs, temperature: float, effort: int) -> int:
        """Call a kernel, and return the effort spent."""

    def run(self) -> Work[None]:
        jobs = len(self._shop.jobs)
        lengths = np.full(len(self._effort), float(_FIRST_EFFORT_PER_JOB * jobs))
        self._calls, self._longest = 0, float(_MOST_EFFORT_PER_CUBED_JOB * max(jobs, 4) ** 3)
        self._merged: MergedShop | None = None
        grains = [self._grains(level) for level in range(len(lengths))]
        merges = True
        while True:
            self._catch_up()
            focus, share = self._choose_focus()
            # A cycle takes all that is left rather than leave too little for a longer one.
            left, before = share * self._effort_left(), self._best
            is_last = 3 * lengths[focus] > left
            coarseness, share_of_rest = float(merges or is_last), share if is_last else None
            yield from self._cycle(focus, lengths[focus], share_of_rest, grains[focus], coarseness)
            lengths[focus] = min(_GROWTH * lengths[focus], self._longest)
            merges ^= self._best is before

    def _cycle(
        self,
        focus: int,
        length: float,
        share_of_rest: float | None,
        grains: Grains | None,
        coarseness: float,
    ) -> Work[None]:
        budget, weighting = self._budget, self._weighting
        began, effort_before = budget.spent, self._effort[focus]
        span = max(1e-9, (share_of_rest or 1.0) * (budget.total - began))
        if share_of_rest:
            length = max(length, share_of_rest * self._effort_left())
        merged = yield from self._merge(grains, coarseness, None)
        size = len(merged.joined(self._best) if merged else self._best)
        heat = min(1.0, max(0.2, self._heat(length, size)))
        hot = _COLD * (weighting.hot(focus, self._best_figures) / _COLD) ** heat
        tie_share = 1 / max(1, hot)
        if length == self._longest and self._random.random() < 0.5:
            hot, tie_share = hot * 10 ** self._random.uniform(0, 2), 0.0
        self._figures, self._fitting = self._best_figures, list[bool]()
        plan, progress, stage = self._best, 0.0, 0
        while progress < 1 and not self._is_proved(focus):
            if bisect(_REGRAINING, progress) > stage:
                stage = bisect(_REGRAINING, progress)
                coarseness = self._suitable(coarseness) if stage < len(_REGRAINING) else 0.0
                batches = None if heat * (1 - 3 * progress) > _MELTING_HEAT else plan
                self._take_up(plan, (yield from self._merge(grains, coarseness, batches)))
            temperature = hot * (_COLD / hot) ** progress
            temperature *= min(len(plan) / len(self._walk.plan), _MOST_WARMING)
            if progress > 0.95:
                temperature *= 20 * (1 - progress)
            effort = self._advance(
                focus, temperature, tie_share, int(min(2 * CALL_EFFORT, length / 50))
            )
            plan = self._split(self._walk.plan)
            self._learn(focus, plan)
            yield effort
            by_effort = 0.0 if share_of_rest else (self._effort[focus] - effort_before) / length
            progress = max(by_effort, (budget.spent - began) / span)
        yield PYTHON_EFFORT

    def _advance(self, focus: int, temperature: float, tie_share: float, effort: int) -> int:
        tie_weight = temperature * tie_share
        costs = self._weighting.costs(focus, self._figures, self._best_figures, tie_weight)
        spent = PYTHON_EFFORT + self._call(costs, temperature, effort)
        self._effort[focus] += spent
        return spent

    def _learn(self, focus: int, plan: Order) -> None:
        """Judge the last call's plans, and adapt the weights and the proposals."""
        weighting = self._weighting
        self._judge(self._split(self._walk.lowest))
        self._figures, objectives = self._judge(plan)
        if self._merged:
            self._fitting.append(objectives[:focus] <= self._limits[:focus])
        weighting.adapt(focus, objectives, self._limits, _PENALTY_RATE)
        self._calls += 1
        if self._calls % _CALLS_PER_REFRESH == 0:
            self._refresh()
        if self._calls % _CALLS_PER_TARGET == 0:
            weighting.vary_targets(self._random)

    def _merge(
        self, grains: Grains | None, coarseness: float, batches: Order | None
    ) -> Work[MergedShop | None]:
        if grains is None:
            return None
        merged = grains.merged(self._best, self._best_figures, coarseness, batches)
        if merged:
            yield _MERGING_EFFORT_PER_JOB * len(self._best)
        return merged

    def _suitable(self, coarseness: float) -> float:
        """Lower the coarseness if the merged jobs have seldom kept the earlier levels."""
        is_too_coarse = sum(self._fitting) < _LEAST_FITTING_SHARE * len(self._fitting)
        self._fitting.clear()
        return coarseness / _REFINING if is_too_coarse else coarseness

    @property
    def _present_shop(self) -> Shop:
        return self._merged.shop if self._merged else self._shop

    def _split(self, plan: Order) -> Order:
        return self._merged.split(plan) if self._merged else plan

    def _take_up(self, plan: Order, merged: MergedShop | None) -> None:
        """Walk on from a plan of the single jobs, with those jobs or with `merged` ones."""
        was_merged, self._merged = self._merged, merged
        plan = merged.joined(plan) if merged else plan.copy()
        self._walk = self._walk._replace(plan=plan, lowest=plan.copy())
        self._make_room()
        if merged or was_merged:
            self._partners = partners_in(self._present_shop, self._successors, plan)

    def _refresh(self) -> None:
        """Favour the kinds of proposal that have changed the cost the most for their effort."""
        kinds, shares = self._walk.kinds, self._walk.shares
        merit = np.sqrt(kinds["change"] / (kinds["effort"] + 1)) + 1e-100
        wanted = (merit / merit.sum() + _LEAST_SHARE / len(kinds)) / (1 + kinds["by_batch"])
        quantiles = (np.arange(len(shares)) + 0.5) / len(shares)
        shares[:] = np.searchsorted(np.cumsum(wanted / wanted.sum()), quantiles)
        kinds["change"] *= 0.5
        kinds["effort"] *= 0.5
        self._partners = partners_in(self._present_shop, self._successors, self._walk.plan)
