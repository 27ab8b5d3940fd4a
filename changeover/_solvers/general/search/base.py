"""What the searches share: the best plan, judging by the goal, and choosing a level."""

from abc import ABC, abstractmethod

import numpy as np

from changeover._model.checks import Order
from changeover._model.goal import Objectives, is_better
from changeover._model.schedule import timing_of
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.costs import Terms
from changeover._solvers.general.kernels.partners import Successors, partners_in
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.kernels.timeline import figures_of_plan
from changeover._solvers.general.kernels.walk import new_walk
from changeover._solvers.general.search.weighting import Weighting

# The effort of one call of a kernel, and of the Python around it.
CALL_EFFORT, PYTHON_EFFORT = 1_000_000, 60_000
_ASSUMED_EFFORT = 100_000_000
# While a level still improves, each later one gets this much effort for each unit that it gets.
_LATER_LEVEL_SHARE = 0.1


class Search(ABC):
    """One thread's search. It reads the task, and leaves what it finds in `found`."""

    def __init__(
        self, task: Task, budget: Budget, shop: Shop, successors: Successors, number: int
    ) -> None:
        self.found: list[Order] = []
        self._task, self._budget, self._goal = task, budget, task.goal
        self._shop, self._successors = shop, successors
        self._random = np.random.default_rng([task.settings.seed, number])
        self._weighting = Weighting(shop, self._goal, successors)
        self._walk = new_walk(shop, task.best_plan, int(self._random.integers(2**63)))
        self._partners = partners_in(shop, successors, self._walk.plan)
        # By level: the effort with it as the focus, and how much that was at its last gain.
        self._effort = np.zeros(len(self._goal.levels))
        self._effort_at_gain = self._effort.copy()
        self._seen, self._began = task.best, budget.spent
        self._adopt(task.best_plan, self._figures_of(task.best_plan))

    @abstractmethod
    def run(self) -> Work[None]: ...

    def _figures_of(self, plan: Order) -> Terms:
        return figures_of_plan(self._shop, plan)

    def _judge(self, plan: Order) -> tuple[Terms, Objectives]:
        """Score a plan by the goal itself, and keep it if it is the best so far."""
        figures = self._figures_of(plan)
        objectives = self._goal.objectives(figures._asdict())
        if is_better(objectives, self._best_objectives, self._margins):
            gains = np.subtract(self._best_objectives, objectives) > self._margins
            self._effort_at_gain[gains] = self._effort[gains]
            self._adopt(plan, figures)
            self.found[:] = [self._best]
        return figures, objectives

    def _adopt(self, plan: Order, figures: Terms) -> None:
        self._best, self._best_figures = plan.copy(), figures
        self._best_objectives = self._goal.objectives(figures._asdict())
        self._margins = self._goal.tie_margins(figures._asdict(), len(self._shop.jobs))
        self._limits = tuple(np.add(self._best_objectives, self._margins).tolist())

    def _catch_up(self) -> None:
        """Take over a better plan that another thread or the proof has found."""
        best = self._task.best
        if best is not None and best is not self._seen:
            self._seen = best
            if is_better(self._task.objectives, self._best_objectives, self._margins):
                self._judge(timing_of(best).plan)

    def _is_proved(self, level: int) -> bool:
        outcome = self._task.levels[level]
        return outcome.optimal or self._best_objectives[level] <= outcome.lower_bound

    def _choose_focus(self) -> tuple[int, float]:
        """Return the level to work on, and the share of the budget that is due to it."""
        shares, share = np.zeros(len(self._effort)), 1.0
        for level in range(len(shares)):
            if not self._is_proved(level):
                shares[level] = share
                is_stale = self._effort[level] > 3 * self._effort_at_gain[level]
                share *= 1.0 if is_stale else _LATER_LEVEL_SHARE
        if not shares.any():
            return len(shares) - 1, 1.0
        open_levels = np.flatnonzero(shares)
        level = int(open_levels[(self._effort[open_levels] / shares[open_levels]).argmin()])
        return level, float(shares[level] / shares.sum())

    def _effort_left(self) -> float:
        """Estimate how much more effort the budget will give this search."""
        budget = self._budget
        # Until the search has run for a while, its own speed says little.
        seconds = (
            budget.spent - self._began + budget.cost_of(_ASSUMED_EFFORT, _ASSUMED_EFFORT / 1e9)
        )
        return float(
            (self._effort.sum() + _ASSUMED_EFFORT) / seconds * (budget.total - budget.spent)
        )
