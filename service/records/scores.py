"""Holding the outcomes of runs against each other, level by level."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from changeover._model import Objectives
from service.records.arithmetic import disproves, tolerance
from service.records.runs import LevelRecord


class Score(NamedTuple):
    """A plan's objective in each level, and how far rounding can have moved each.

    A plan with `forbidden` changeovers is worse than any without, and no bound applies to it.
    """

    objectives: Objectives
    errors: Objectives
    forbidden: int = 0

    def excess_over(self, reference: Objectives | None) -> float | None:
        """The paper's error against `reference`, in the first level in which the two differ."""
        if reference is None or self.forbidden:
            return None
        level = self._deciding_level(reference)
        if level is None:
            return 0.0
        own, theirs = self.objectives[level], reference[level]
        return (own - theirs) / theirs if theirs else None

    def compared_with(self, other: "Score") -> int:
        """Compare two plans: below 0 if this one is the better, and above 0 if it is the worse."""
        if self.forbidden != other.forbidden:
            return self.forbidden - other.forbidden
        level = self._deciding_level(other.objectives)
        if level is None:
            return 0
        return 1 if self.objectives[level] > other.objectives[level] else -1

    def disproved_level(self, claims: Sequence[LevelRecord]) -> int | None:
        """The first level in which this plan shows another run's bound to be false."""
        for level, bound in enumerate(self._bounds_that_apply(claims)):
            if disproves(self.objectives[level], bound or 0.0, self.errors[level]):
                return level
        return None

    def with_bounds(self, claims: Iterable[Sequence[LevelRecord]]) -> list[LevelRecord]:
        """This plan's levels, with the best of the runs' bounds that hold for it."""
        credible: list[list[float]] = [[] for _ in self.objectives]
        for levels in claims:
            for level, bound in enumerate(self._bounds_that_apply(levels)):
                objective, error = self.objectives[level], self.errors[level]
                if bound is not None and not disproves(objective, bound, error):
                    credible[level].append(bound)
        return [
            level_record(objective, min(max(bounds), objective) if bounds else None)
            for objective, bounds in zip(self.objectives, credible, strict=True)
        ]

    def _bounds_that_apply(self, claims: Sequence[LevelRecord]) -> Iterable[float | None]:
        """Yield each bound for which this plan is at least as good in the levels before it."""
        if self.forbidden:
            return
        for level, claim in enumerate(claims[: len(self.objectives)]):
            yield claim["lower_bound"]
            if self.objectives[level] > (claim["objective"] or 0.0) + self._tie_margin(level):
                return

    def _deciding_level(self, other: Objectives) -> int | None:
        for level, (own, theirs) in enumerate(zip(self.objectives, other, strict=True)):
            is_last = level == len(other) - 1
            margin = tolerance(theirs, self.errors[level]) if is_last else self._tie_margin(level)
            if abs(own - theirs) > margin:
                return level
        return None

    def _tie_margin(self, level: int) -> float:
        """The solver's own margin, since a wider one would let a later level decide too soon."""
        return min(self.errors[level], self.objectives[level] / 2)


def level_record(objective: float | None, lower_bound: float | None) -> LevelRecord:
    optimal = objective is not None and lower_bound == objective
    return LevelRecord(objective=objective, lower_bound=lower_bound, optimal=optimal)


def sort_key(objectives: Objectives, forbidden: int = 0) -> list[float]:
    """Rank a plan by its objectives alone, without letting rounding decide an early level."""
    return [forbidden, *(float(f"{value:.12g}") for value in objectives[:-1]), objectives[-1]]


def objectives_in(levels: Sequence[LevelRecord]) -> Objectives:
    return tuple(level["objective"] or 0.0 for level in levels)


def levels_in(run: Mapping[str, Any]) -> list[LevelRecord]:
    """Return a run's levels. A server of release 0.1.0 sends only the one level's figures."""
    return run.get("levels") or [level_record(run["objective"], run["lower_bound"])]
