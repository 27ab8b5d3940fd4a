"""A computation that finds bounds as well as plans."""

from dataclasses import dataclass, field

from changeover._model.terms import Figures
from changeover._solvers.core.task import Task
from changeover._solvers.core.term_bounds import within_rounding
from changeover._solvers.core.turns import Computation


@dataclass
class Bounding(Computation):
    """A computation whose bounds wait for the end of the turn too, and count after its plans."""

    level_bounds: dict[int, float] = field(default_factory=dict)
    term_bounds: Figures = field(default_factory=dict)

    def hand_in(self, task: Task) -> bool:
        has_gained = super().hand_in(task)
        if self.term_bounds:
            task.raise_term_bounds(self.term_bounds)
        for level, bound in self.level_bounds.items():
            margin = task.goal.margins(task.goal.figures(task.best), len(task.instance))[level]
            task.raise_bound(within_rounding(bound, task.objectives[level], margin), level)
        self.term_bounds.clear()
        self.level_bounds.clear()
        return has_gained
