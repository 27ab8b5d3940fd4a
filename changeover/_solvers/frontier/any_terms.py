"""The frontier of any two terms, by the general solver, which takes a cap as part of its goal."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np

from changeover._model.checks import Times
from changeover._model.goal import Goal, figure_error
from changeover._model.instance import data_of
from changeover._model.job_fields import job_fields_of_kind
from changeover._model.schedule import Schedule
from changeover._model.terms import TERMS, figures_of
from changeover._solvers.core.granularity import common_step, least_difference
from changeover._solvers.core.result import Result
from changeover._solvers.frontier.sweep import Sweep


class AnyTermsSearch(Sweep):
    def _end_goals(self) -> tuple[Goal, Goal]:
        return Goal.of_terms(*self._between), Goal.of_terms(*reversed(self._between))

    def _solve_under(self, cap: int, start: Schedule, least_first: float) -> Result:
        first, second = self._between
        # Half a step of room keeps the rounding of decimals from counting as an excess.
        goal = replace(Goal.of_terms(second, first, second), cap=(cap + 0.5) * self._step)
        return self._solve(self._instance, goal, start)

    def _errors(self, schedule: Schedule) -> tuple[float, float]:
        figures, jobs = figures_of(schedule), len(schedule.order)
        first, second = (min(figure_error(x, figures, jobs), figures[x] / 2) for x in self._between)
        return first, second

    def _grid(self) -> Fraction | None:
        if self._is_count:
            return Fraction(1)
        steps = common_step(np.concatenate(self._times())), common_step(self._weights())
        return steps[0] * steps[1] if steps[0] and steps[1] else None

    def _finest_detail(self) -> float:
        if self._is_count:
            return math.inf
        weights = self._weights()
        lightest = float(weights[weights > 0].min(initial=math.inf))
        return lightest * min(map(least_difference, self._times()))

    @property
    def _is_count(self) -> bool:
        return TERMS[self._between[1]].unit == "count"

    def _weights(self) -> Times:
        return self._instance.weight if TERMS[self._between[1]].is_weighted else np.ones(1)

    def _times(self) -> tuple[Times, Times]:
        """The lengths of time, and the points in time."""
        instance, data = self._instance, data_of(self._instance)
        used = np.unique(data.row_of_job)
        lengths = [table[np.ix_(used, used)].ravel() for table in data.tables]
        lengths += [times for x in instance.lines for times in (x.processing, x.initial_setup)]
        lengths += [data.job_values[name] for name in job_fields_of_kind("duration")]
        lengths += [np.array([x.cleaning.get("takes", 0.0) for x in instance.lines])]
        points = [data.job_values[name] for name in job_fields_of_kind("moment")]
        points += [hours.whole.closed.ravel() for hours in data.hours]
        first, second = (np.concatenate(times) for times in (lengths, points))
        return first[first < np.inf], np.nan_to_num(second)
