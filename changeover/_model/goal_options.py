"""The options with which a user gives the goal."""

from dataclasses import dataclass

import changeover._model.schedule  # noqa: F401 - it declares the terms that the help lists
from changeover._model.errors import InputError
from changeover._model.goal import Goal, paper_goal
from changeover._model.goal_text import parse_levels
from changeover._model.options import checked_values, option, rare, values_of
from changeover._model.terms import TERMS


@dataclass(frozen=True, kw_only=True)
class GoalOptions:
    """How a user gives the goal."""

    minimize: str | None = option(
        "Minimise",
        "The goal: terms with factors, as in 'weighted_lateness + 10*total_setup', or levels with "
        "the most important first, as in 'weighted_lateness, total_setup'. "
        f"The terms are {', '.join(TERMS)}.",
        "the sum that `alpha` and `beta` give",
        metavar="GOAL",
    )
    alpha: float | None = option(
        "Weight α", "The weight of total completion time.", "0.5, or 1 minus `beta`", ge=0
    )
    beta: float | None = rare(
        "Weight β", "The weight of maximum earliness.", "0.5, or 1 minus `alpha`", ge=0
    )

    @property
    def gives_goal(self) -> bool:
        return any(value is not None for value in values_of(self, GoalOptions).values())

    def goal(self) -> Goal:
        """Make the goal. Raises InputError for an unfit text or weight, or for both kinds."""
        given = checked_values(self, GoalOptions)
        alpha, beta = given["alpha"], given["beta"]
        if given["minimize"] is not None:
            if alpha is not None or beta is not None:
                raise InputError("minimize: give either this or alpha and beta", field="minimize")
            return Goal(parse_levels(given["minimize"]))
        return paper_goal(alpha, beta)
