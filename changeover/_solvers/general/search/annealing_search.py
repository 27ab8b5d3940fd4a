"""Annealing in cycles that grow longer, for several lines and for jobs that form batches.

Exchanges of blocks take turns with ruin and recreate.
"""

import math

import numpy as np

from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.annealing import anneal
from changeover._solvers.general.kernels.partners import partners_in
from changeover._solvers.general.kernels.rebuilding import new_undo, rebuild
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.kernels.staying import staying_jobs
from changeover._solvers.general.search.base import CALL_EFFORT, PYTHON_EFFORT, Search

_FIRST_EFFORT_PER_JOB, _GROWTH = 50_000, 4
# On few jobs, many cycles with different settings find more than a longer one.
_MOST_EFFORT_PER_CUBED_JOB = 20_000
# The last temperature of a cycle, where 1 is the cost of a typical setup.
_COLD = 0.07
_PENALTY_RATE = 0.05
_CALLS_PER_REFRESH, _CALLS_PER_TARGET = 24, 3
# Each kind of proposal keeps this part of an equal share, however little it achieves.
_LEAST_SHARE = 0.25
FEWEST_REBUILT, _LONGEST_REBUILT_LINE = 31, 2000


def pays_to_rebuild(shop: Shop) -> bool:
    """Whether to ruin and recreate. Few jobs do well without it, and long lines are too slow.

    Nothing else puts a job that has moved back in its place.
    """
    most = _LONGEST_REBUILT_LINE * len(shop.lines)
    return shop.counts_moves or FEWEST_REBUILT <= len(shop.jobs) <= most


class AnnealingSearch(Search):
    def run(self) -> Work[None]:
        jobs, self._undo = len(self._shop.jobs), new_undo(self._timeline)
        lengths = np.full(len(self._effort), float(_FIRST_EFFORT_PER_JOB * jobs))
        self._calls, self._longest = 0, float(_MOST_EFFORT_PER_CUBED_JOB * max(jobs, 4) ** 3)
        while True:
            self._catch_up()
            focus, share = self._choose_focus()
            # A cycle takes all that is left rather than leave too little for a longer one.
            left = share * self._effort_left()
            is_last = 3 * lengths[focus] > left
            yield from self._cycle(focus, lengths[focus], share if is_last else None)
            lengths[focus] = min(_GROWTH * lengths[focus], self._longest)

    def _cycle(self, focus: int, length: float, share_of_rest: float | None) -> Work[None]:
        walk, budget, weighting = self._walk, self._budget, self._weighting
        began, effort_before = budget.spent, self._effort[focus]
        span = max(1e-9, (share_of_rest or 1.0) * (budget.total - began))
        if share_of_rest:
            length = max(length, share_of_rest * self._effort_left())
        # A short cycle could not repair what full heat would undo.
        heat = min(1.0, max(0.2, math.log10(length / len(walk.plan) ** 2 / 20) / 3))
        hot = _COLD * (weighting.hot(focus, self._best_figures) / _COLD) ** heat
        tie_share = 1 / max(1, hot)
        if length == self._longest and self._random.random() < 0.5:
            hot, tie_share = hot * 10 ** self._random.uniform(0, 2), 0.0
        walk.plan[:], figures, progress = self._best, self._best_figures, 0.0
        while progress < 1 and not self._is_proved(focus):
            temperature = hot * (_COLD / hot) ** progress
            if progress > 0.95:
                temperature *= 20 * (1 - progress)
            costs = weighting.costs(focus, figures, self._best_figures, temperature * tie_share)
            effort = int(min(2 * CALL_EFFORT, length / 50))
            state = self._shop, self._partners, costs, walk, self._timeline
            if self._shop.counts_moves:
                self._timeline.places["stays"] = staying_jobs(self._shop, walk.plan)
            if self._calls % 2 and pays_to_rebuild(self._shop):
                effort = PYTHON_EFFORT + rebuild(*state, self._undo, temperature, effort)
            else:
                effort = PYTHON_EFFORT + anneal(*state, temperature, effort)
            self._effort[focus] += effort
            self._judge(walk.lowest)
            figures, objectives = self._judge(walk.plan)
            weighting.adapt(focus, objectives, self._limits, _PENALTY_RATE)
            weighting.adapt_lines(focus, self._timeline.line_ends(), self._best_figures)
            self._calls += 1
            if self._calls % _CALLS_PER_REFRESH == 0:
                self._refresh()
            if self._calls % _CALLS_PER_TARGET == 0:
                weighting.vary_targets(self._random)
            yield effort
            by_effort = 0.0 if share_of_rest else (self._effort[focus] - effort_before) / length
            progress = max(by_effort, (budget.spent - began) / span)
        yield PYTHON_EFFORT

    def _refresh(self) -> None:
        """Favour the kinds of proposal that have changed the cost the most for their effort."""
        kinds, shares = self._walk.kinds, self._walk.shares
        merit = np.sqrt(kinds["change"] / (kinds["effort"] + 1)) + 1e-100
        wanted = (merit / merit.sum() + _LEAST_SHARE / len(kinds)) / (1 + kinds["by_batch"])
        quantiles = (np.arange(len(shares)) + 0.5) / len(shares)
        shares[:] = np.searchsorted(np.cumsum(wanted / wanted.sum()), quantiles)
        kinds["change"] *= 0.5
        kinds["effort"] *= 0.5
        self._partners = partners_in(self._shop, self._successors, self._walk.plan)
