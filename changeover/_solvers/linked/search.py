"""Annealing on linked lines. It has the cycles of the general search, and its own kernel."""

import math

from changeover._model.checks import Order, Times
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.general.kernels.costs import Costs, Terms
from changeover._solvers.general.kernels.partners import Successors
from changeover._solvers.general.search.annealing_search import AnnealingSearch
from changeover._solvers.general.search.grains import Grains
from changeover._solvers.general.search.merging import MergedShop
from changeover._solvers.linked.kernels.annealing import anneal, new_linked_walk
from changeover._solvers.linked.kernels.figures import figures_of_plan
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import empty_state

# A cycle is cold with this much effort for each cubed job, and hot with a thousand times as much.
_COLD_EFFORT = 0.1


class LinkedSearch(AnnealingSearch):
    def __init__(
        self, task: Task, budget: Budget, plant: Plant, successors: Successors, number: int
    ) -> None:
        self._plant, self._state = plant, empty_state(plant)
        super().__init__(task, budget, plant.shop, successors, number)
        self._walk, self._scratch = new_linked_walk(plant, self._state, self._walk)

    def _figures_of(self, plan: Order) -> Terms:
        return figures_of_plan(self._plant, self._state, plan)

    def _grains(self, level: int) -> Grains | None:
        return None

    def _heat(self, length: float, size: int) -> float:
        return math.log10(length / size**3 / _COLD_EFFORT) / 3

    def _take_up(self, plan: Order, merged: MergedShop | None) -> None:
        self._walk.plan[:] = plan

    def _call(self, costs: Costs, temperature: float, effort: int) -> int:
        state = self._plant, self._partners, costs, self._walk, self._scratch, self._state
        return anneal(*state, self._weighting.typical_setup, temperature, 2 * effort)

    def _line_ends(self) -> Times:
        return self._state.lines["free"]
