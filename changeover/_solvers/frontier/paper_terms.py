"""The frontier of total completion time and maximum earliness, by the paper's solver."""

import math
from fractions import Fraction

import numpy as np

from changeover._model.goal import Goal
from changeover._model.instance import changed
from changeover._model.rounding import relative_error
from changeover._model.schedule import Schedule
from changeover._solvers.core.granularity import cost_grid, finest_detail
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.result import Result
from changeover._solvers.frontier.sweep import Sweep


class PaperTermsSearch(Sweep):
    def _end_goals(self) -> tuple[Goal, Goal]:
        return Goal.of_weights(1, 0), Goal.of_weights(0, 1)

    def _solve_under(self, cap: int, start: Schedule, least_first: float) -> Result:
        """Solve with the due dates moved forward by the cap, so that earliness is the excess.

        Its weight is so high that no schedule with any excess beats one that is already known.
        """
        # Half a step of room keeps the rounding of decimals from counting as an excess.
        room = 0 if self._is_on_grid and self._step.is_integer() else self._step / 2
        due = np.maximum(0, np.nan_to_num(self._instance.due) - (cap * self._step + room))
        at_stake = max(0, start.total_completion - least_first)
        weight = math.ceil(at_stake / (self._step - room)) + 1
        return self._solve(changed(self._instance, due=due), Goal.of_weights(1, weight), start)

    def _errors(self, schedule: Schedule) -> tuple[float, float]:
        share = relative_error(len(schedule.order))
        latest = np.nan_to_num(self._instance.due).max(initial=0.0)
        return share * schedule.total_completion, share * latest

    def _grid(self) -> Fraction | None:
        return cost_grid(problem_of(self._instance, 1, 1))

    def _finest_detail(self) -> float:
        return finest_detail(problem_of(self._instance, 1, 1))
