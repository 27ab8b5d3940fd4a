"""Annealing on lines that share nothing. Exchanges of blocks take turns with ruin and recreate."""

import math

from changeover._model.checks import Order
from changeover._solvers.general.kernels.annealing import anneal
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.rebuilding import new_undo, rebuild
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.kernels.staying import staying_jobs
from changeover._solvers.general.kernels.timeline import empty_timeline
from changeover._solvers.general.search.cycles import Cycles
from changeover._solvers.general.search.grains import Grains

FEWEST_REBUILT, _LONGEST_REBUILT_LINE = 31, 2000


def pays_to_rebuild(shop: Shop) -> bool:
    """Whether to ruin and recreate. Few jobs do well without it, and long lines are too slow.

    Nothing else puts a job that has moved back in its place.
    """
    most = _LONGEST_REBUILT_LINE * len(shop.lines)
    return shop.counts_moves or FEWEST_REBUILT <= len(shop.jobs) <= most


class AnnealingSearch(Cycles):
    def _grains(self, level: int) -> Grains:
        return Grains(self._shop, self._goal, level)

    def _heat(self, length: float, size: int) -> float:
        return math.log10(length / size**2 / 20) / 3

    def _make_room(self) -> None:
        self._timeline = empty_timeline(self._present_shop)
        self._undo = new_undo(self._timeline)

    def _call(self, costs: Costs, temperature: float, effort: int) -> int:
        shop = self._present_shop
        state = shop, self._partners, costs, self._walk, self._timeline
        if shop.counts_moves:
            self._timeline.places["stays"] = staying_jobs(shop, self._walk.plan)
        if self._calls % 2 and pays_to_rebuild(self._shop):
            return rebuild(*state, self._undo, temperature, effort)
        return anneal(*state, temperature, effort)

    def _learn(self, focus: int, plan: Order) -> None:
        super()._learn(focus, plan)
        self._weighting.adapt_lines(focus, self._timeline.line_ends(), self._best_figures)
