"""The goal: what a solve minimises. Nothing else adds terms up."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from changeover._model.errors import InputError
from changeover._model.options import checked_values, option, rare, values_of
from changeover._model.rounding import relative_error
from changeover._model.terms import TERMS

PAPER_TERMS = ("total_completion", "max_earliness")

# The name and the factor of each term whose factor is above 0, in the order of `TERMS`.
Level = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Goal:
    """One or more levels, the most important first. A level is a sum of terms with factors.

    Equal goals have the same text, by which stored runs are compared.
    """

    levels: tuple[Level, ...]

    @classmethod
    def of_weights(cls, alpha: float, beta: float) -> Self:
        """The paper's goal: alpha × total completion time + beta × maximum earliness."""
        pairs = zip(PAPER_TERMS, (alpha, beta), strict=True)
        return cls((tuple((name, float(factor)) for name, factor in pairs if factor),))

    @classmethod
    def from_text(cls, text: str) -> Self:
        """Read back what `str` gave."""

        def level(summands: str) -> Level:
            parts = (summand.rpartition("*") for summand in summands.split(" + "))
            return tuple((name, float(factor or 1)) for factor, _, name in parts)

        return cls(tuple(map(level, text.split(", "))))

    def __str__(self) -> str:
        def summand(name: str, factor: float) -> str:
            return name if factor == 1 else f"{repr(factor).removesuffix('.0')}*{name}"

        return ", ".join(" + ".join(summand(*each) for each in level) for level in self.levels)

    @property
    def terms(self) -> list[str]:
        return [name for level in self.levels for name, _ in level]

    @property
    def weights(self) -> tuple[float, float] | None:
        """Alpha and beta, or None if this is not the paper's goal."""
        factors = dict(self.levels[0])
        alpha, beta = (factors.pop(name, 0.0) for name in PAPER_TERMS)
        return None if factors or len(self.levels) > 1 else (alpha, beta)

    def objective(self, figures: Mapping[str, float]) -> float:
        """The value of the first level."""
        return sum(factor * figures[name] for name, factor in self.levels[0])

    def score(self, schedule: object) -> float:
        """The objective of a schedule. It works out only the figures that it needs."""
        return self.objective({name: getattr(schedule, name) for name, _ in self.levels[0]})

    def rounding_error(self, figures: Mapping[str, float], jobs: int) -> float:
        """How far rounding can have moved the objective of a schedule with these figures."""
        return self.objective({name: figure_error(name, figures, jobs) for name in figures})


def figure_error(name: str, figures: Mapping[str, float], jobs: int) -> float:
    """How far rounding can have moved a figure, which may be a difference of two clock times."""
    is_count = name in TERMS and TERMS[name].unit == "count"
    return 0.0 if is_count else 4 * relative_error(jobs) * (figures[name] + figures["makespan"])


@dataclass(frozen=True, kw_only=True)
class GoalOptions:
    """How a user gives the goal."""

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
        """Raises InputError if a weight is negative, or if both are 0."""
        given = checked_values(self, GoalOptions)
        alpha, beta = given["alpha"], given["beta"]
        if alpha is None:
            alpha = 0.5 if beta is None else _complement(beta, "beta")
        if beta is None:
            beta = _complement(alpha, "alpha")
        if alpha == beta == 0:
            raise InputError("alpha and beta: at least one must be above 0", field="alpha")
        return Goal.of_weights(alpha, beta)


def _complement(weight: float, field: str) -> float:
    if weight > 1:
        raise InputError(
            f"{field}: {weight:g} is above 1, so give both alpha and beta", field=field
        )
    # In decimal, so that alpha=0.7 alone and the pair (0.7, 0.3) are the same weights.
    return float(1 - Decimal(repr(weight)))
