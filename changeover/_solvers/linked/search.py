"""Annealing on linked lines. It has the cycles of the general search, and its own kernel."""

import math

import numpy as np

from changeover._model.checks import Order
from changeover._model.features import Feature
from changeover._model.instance import data_of
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.general.kernels.costs import Costs, Terms
from changeover._solvers.general.kernels.partners import Successors
from changeover._solvers.general.search.cycles import Cycles
from changeover._solvers.general.search.grains import Grains
from changeover._solvers.linked.kernels.annealing import anneal, new_scratch, prices_of
from changeover._solvers.linked.kernels.figures import figures_of_plan
from changeover._solvers.linked.kernels.plant import Plant, merged_plant
from changeover._solvers.linked.kernels.proposals import kinds_for
from changeover._solvers.linked.kernels.state import empty_state

# A cycle is cold with this much effort for each cubed job, and hot with a thousand times as much.
_COLD_EFFORT = 0.1
_SHARES = 2048
# Without setups, a typical one is made up, and a move's price is a larger part of a job than that.
_WARMING_WITHOUT_SETUPS = 1.5


class LinkedSearch(Cycles):
    def __init__(
        self, task: Task, budget: Budget, plant: Plant, successors: Successors, number: int
    ) -> None:
        self._plant, self._judged = plant, empty_state(plant)
        super().__init__(task, budget, plant.shop, successors, number)
        has_setups = successors.typical_setup or successors.mean_setup
        self._warming = 1.0 if has_setups else _WARMING_WITHOUT_SETUPS
        kinds = kinds_for(plant)
        self._walk = self._walk._replace(kinds=kinds, shares=np.arange(_SHARES) % len(kinds))

    def _figures_of(self, plan: Order) -> Terms:
        return figures_of_plan(self._plant, self._judged, plan)

    def _grains(self, level: int) -> Grains | None:
        """Jobs are merged only if running them as one changes no wait and no cleaning."""
        data, numbers = data_of(self._task.instance), dict[object, int]()
        if data.features & {Feature.PREDECESSORS, Feature.CLEANING}:
            return None
        is_alone = np.logical_not(data.job_values["can_pause"]) | data.job_values["has_begun"]
        keys = (job if is_alone[job] else tools for job, tools in enumerate(data.links.tools))
        traits = np.array([numbers.setdefault(key, len(numbers)) for key in keys])
        return Grains(self._shop, self._goal, level, traits)

    def _heat(self, length: float, size: int) -> float:
        return math.log10(length / size**3 / _COLD_EFFORT) / 3

    def _make_room(self) -> None:
        self._present = merged_plant(self._plant, self._merged) if self._merged else self._plant
        self._state = empty_state(self._present)
        self._scratch = new_scratch(self._state)

    def _call(self, costs: Costs, temperature: float, effort: int) -> int:
        prices = prices_of(self._shop, costs, self._weighting.typical_setup)
        arguments = self._partners, costs, prices, self._walk, self._scratch, self._state
        # Each call begins by timing the whole plan, so calls are longer than the general ones.
        return anneal(self._present, *arguments, temperature * self._warming, 2 * effort)
