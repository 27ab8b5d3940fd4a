"""The goal: what a solve minimises. Nothing else adds terms up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Protocol, Self, TypeVar

from changeover._model.checks import amount
from changeover._model.errors import InputError
from changeover._model.goal_text import Level
from changeover._model.rounding import relative_error
from changeover._model.terms import TERMS, Figures

PAPER_TERMS = ("total_completion", "max_earliness")
# Not a term that users give. It counts the forbidden changeovers that a plan uses.
FORBIDDEN = "forbidden"

# The value of each level of a goal.
Objectives = tuple[float, ...]


class _Scored(Protocol):
    order: Any


_Schedule = TypeVar("_Schedule", bound=_Scored)


@dataclass(frozen=True)
class Goal:
    """One or more levels, the most important first. A level is a sum of terms with factors.

    Equal goals have the same text, by which stored runs are compared.
    """

    levels: tuple[Level, ...]
    # For a frontier: `first_given` need only be this low, and lower values count as equal.
    cap: float | None = None

    @classmethod
    def of_weights(cls, alpha: float, beta: float) -> Self:
        """The paper's goal: alpha × total completion time + beta × maximum earliness."""
        pairs = zip(PAPER_TERMS, (alpha, beta), strict=True)
        return cls((tuple((name, float(factor)) for name, factor in pairs if factor),))

    @classmethod
    def of_terms(cls, *names: str) -> Self:
        """A level for each term."""
        return cls(tuple(((name, 1.0),) for name in names))

    @classmethod
    def from_text(cls, text: str) -> Self:
        """Read back what `str` gave, in this release or in a later one with more terms."""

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

    @property
    def first_given(self) -> int:
        """The first of the levels that the user gave."""
        return int(self.levels[0][0][0] == FORBIDDEN)

    def after_forbidden(self) -> Self:
        """This goal, with using no forbidden changeover as a level before its own."""
        return replace(self, levels=(((FORBIDDEN, 1.0),), *self.levels))

    def objectives(self, figures: Mapping[str, float]) -> Objectives:
        sums = list(self._sums(figures))
        if self.cap is not None:
            sums[self.first_given] = max(sums[self.first_given], self.cap)
        return tuple(sums)

    def objective(self, figures: Mapping[str, float]) -> float:
        """The value of the first level."""
        return self.objectives(figures)[0]

    def scores(self, schedule: object) -> Objectives:
        """The objectives of a schedule. It works out only the figures that it needs."""
        return self.objectives({name: _figure(schedule, name) for name in self.terms})

    def figures(self, schedule: object) -> Figures:
        """A schedule's figure for every term, which is all that `margins` needs."""
        return {name: _figure(schedule, name) for name in (*TERMS, *self.terms)}

    def score(self, schedule: object) -> float:
        return self.scores(schedule)[0]

    def rounding_errors(self, figures: Mapping[str, float], jobs: int) -> Objectives:
        """How far rounding can have moved each objective of a schedule with these figures."""
        return self._sums({name: figure_error(name, figures, jobs) for name in self.terms})

    def margins(self, figures: Mapping[str, float], jobs: int) -> Objectives:
        """How close a value must be to each objective to count as equal. Only 0 equals 0."""
        halves = (value / 2 for value in self._sums(figures))
        return tuple(map(min, self.rounding_errors(figures, jobs), halves))

    def tie_margins(self, figures: Mapping[str, float], jobs: int) -> Objectives:
        """How close another objective must be for the next level, if there is one, to decide."""
        margins = [*self.margins(figures, jobs)[:-1], 0.0]
        if self.cap is not None:
            margins[self.first_given] = 0.0
        return tuple(margins)

    def best_of(self, schedules: Sequence[_Schedule]) -> _Schedule:
        """The first of the schedules that no other is better than."""
        goal, best = self.after_forbidden(), schedules[0]
        for other in schedules[1:]:
            margins = goal.tie_margins(goal.figures(best), len(best.order))
            best = other if is_better(goal.scores(other), goal.scores(best), margins) else best
        return best

    def _sums(self, figures: Mapping[str, float]) -> Objectives:
        return tuple(sum(factor * figures[name] for name, factor in level) for level in self.levels)


def _figure(schedule: Any, name: str) -> float:
    if name == FORBIDDEN:
        return float(len(schedule.forbidden_changeovers))
    return float(getattr(schedule, name))


def is_better(these: Sequence[float], those: Sequence[float], margins: Sequence[float]) -> bool:
    """Whether `these` are lower in the first level in which they differ by over its margin."""
    for this, that, margin in zip(these, those, margins, strict=True):
        if abs(this - that) > margin:
            return this < that
    return False


def figure_error(name: str, figures: Mapping[str, float], jobs: int) -> float:
    """How far rounding can have moved a figure, which may be a difference of two clock times."""
    term = TERMS.get(name)
    if name == FORBIDDEN or (term and term.unit == "count"):
        return 0.0
    mean_weight = 0.0 if term and term.is_sum else 1.0
    if term and term.unweighted:
        mean_weight = figures[name] / (figures[term.unweighted] or 1)
    return 4 * relative_error(jobs) * (figures[name] + mean_weight * figures["makespan"])


def paper_goal(alpha: float | None, beta: float | None) -> Goal:
    """Make the paper's goal. Raises InputError if a weight is negative, or if both are 0."""
    alpha = None if alpha is None else amount(alpha, "alpha")
    beta = None if beta is None else amount(beta, "beta")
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
