"""Turning a goal's levels into the one cost that the search lowers, whatever the units.

The search works on one level at a time, its focus. Earlier levels are penalties, which rise while
the plan is worse in them than the best plan and fall while it is not. Later levels only break ties.
"""

import numpy as np

from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.goal import Goal, Objectives
from changeover._solvers.general.kernels.costs import Costs, Terms
from changeover._solvers.general.kernels.partners import Successors
from changeover._solvers.general.kernels.shop import Shop

_MAXIMA = ("max_lateness", "max_earliness", "makespan")
_LEAST_PENALTY, _MOST_PENALTY = 1e-4, 1e6
# The cost of a late job reaches its most when it is this many typical jobs late.
_LATE_RAMP = 3
# An exchange of two jobs delays one of them by this share of a typical job, on balance.
_EXCHANGE_SHARE = 0.3
# With the makespan as the focus on several lines, a line's end has the first weight, and its excess
# over the target has the second on the geometric mean.
_LINE_END_WEIGHT, _MEAN_LINE_WEIGHT = 0.5, 2.0
# A line's weight grows by the first share while the line is too long, and fades by the second.
_LINE_GROWTH, _LINE_FADING = 0.2, 0.05
# A maximum's target is this many typical setups under the maximum.
_TARGET_MARGIN = 0.8
# Other targets lie a power of ten away, between these two, in units of a typical job.
_SHIFT_EXPONENTS = (-2.5, 1.0)
# Setups among jobs that are on time add no lateness, but leave less time for other moves.
_SPARE_TIME_WEIGHT = 0.01
_GAINS_BY_SPARE_TIME = np.array(
    Terms(total_lateness=1, weighted_lateness=1, late_jobs=1, max_lateness=1)
)


def factors_of(goal: Goal) -> Times:
    """The goal's factors, with a row for each level and a column for each field of `Terms`."""
    for name in goal.terms:
        if name not in Terms._fields:
            raise InputError(
                f"minimize: only the dispatching rules take the term {shown(name)}",
                field="minimize",
            )
    return np.array([Terms(**dict(level)) for level in goal.levels])


class Weighting:
    """The costs of one search. They are scaled so that the focus's `hot` temperature is near 1."""

    def __init__(self, shop: Shop, goal: Goal, successors: Successors) -> None:
        self._factors, self._cap = factors_of(goal), goal.cap
        self._line_weights = np.ones(len(shop.lines))
        self._capped = goal.first_given
        self._penalties = np.ones(len(goal.levels))
        self._lines, self._jobs = len(shop.lines), len(shop.jobs)
        processing = float(shop.on_line["processing"].min(axis=0).mean())
        self.typical_setup = (
            successors.typical_setup or successors.mean_setup or processing / 10 or 1.0
        )
        self._duration = processing + self.typical_setup
        self._target_shift = -_TARGET_MARGIN * self.typical_setup
        weight = float(shop.jobs["weight"].mean()) or 1.0
        # What each term rises by if one job is delayed by one unit of time.
        per_delay = Terms(*[1.0] * len(Terms._fields))._replace(
            weighted_completion=weight,
            weighted_lateness=weight,
            late_jobs=1 / self._duration,
            moved_jobs=1 / self.typical_setup,
            forbidden=1 / self.typical_setup,
        )
        self._per_delay = np.array(per_delay)
        self._units = self._factors @ self._per_delay * self.typical_setup
        self._first_level_of = {
            name: int(self._factors[:, Terms._fields.index(name)].astype(bool).argmax())
            for name in _MAXIMA
        }

    def hot(self, focus: int, best: Terms) -> float:
        """About the cost of a needless changeover in mid-line, or of an exchange of jobs."""
        half_line, late = self._jobs / self._lines / 2, max(1.0, best.late_jobs / self._lines / 2)
        exchange = self._duration / self.typical_setup * _EXCHANGE_SHARE
        delayed = Terms(
            total_completion=half_line + exchange,
            weighted_completion=half_line + exchange,
            total_lateness=late + exchange,
            weighted_lateness=late + exchange,
            late_jobs=1 + exchange,
            moved_jobs=1.0,
            forbidden=1.0,
            total_setup=1.0,
            max_lateness=1 + exchange,
            max_earliness=1 + exchange,
            makespan=1.0,
        )
        per_setup = self._factors[focus] @ (self._per_delay * delayed)
        return float(per_setup * self.typical_setup / self._units[focus])

    def costs(self, focus: int, present: Terms, best: Terms, tie_weight: float) -> Costs:
        weights = self._penalties.copy()
        later = range(focus + 1, len(weights))
        weights[focus + 1 :] = [tie_weight / self.hot(level, best) for level in later]
        weights[focus] = 1.0
        factors = Terms(*(weights / self._units @ self._factors).tolist())
        if tie_weight and self._factors[focus] @ _GAINS_BY_SPARE_TIME > 0:
            factors = factors._replace(
                total_setup=factors.total_setup + _SPARE_TIME_WEIGHT / self.typical_setup
            )
        targets = Terms(**{x: self._target(x, focus, present, best) for x in _MAXIMA})
        is_balancing = self._is_balancing(focus)
        return Costs(
            factors,
            targets,
            _LATE_RAMP * self._duration,
            _LINE_END_WEIGHT * factors.makespan * is_balancing,
            _MEAN_LINE_WEIGHT * self._line_weights if is_balancing else np.ones(self._lines),
            bool(factors.late_jobs or factors.max_lateness or factors.max_earliness),
            any(factors._replace(moved_jobs=0, forbidden=0, total_setup=0, makespan=0)),
        )

    def vary_targets(self, random: np.random.Generator) -> None:
        """Draw other targets, as the optimum of a sum is the cheapest plan only near its own."""
        reach = self._duration * 10 ** random.uniform(*_SHIFT_EXPONENTS)
        is_usual = random.random() < 0.5
        self._target_shift = (
            -_TARGET_MARGIN * self.typical_setup if is_usual else reach * random.normal()
        )

    def adapt(self, focus: int, objectives: Objectives, limits: Objectives, rate: float) -> None:
        """Move the penalties, given a plan's objectives and the most that they may be."""
        for level in range(focus):
            step = 1 + rate if objectives[level] > limits[level] else 1 / (1 + rate)
            penalty = self._penalties[level] * step
            self._penalties[level] = min(max(penalty, _LEAST_PENALTY), _MOST_PENALTY)

    def adapt_lines(self, focus: int, line_ends: Times, best: Terms) -> None:
        """Weigh a line more while it ends too late, so that others take on work to relieve it."""
        if self._is_balancing(focus):
            grown = self._line_weights * (1 + _LINE_GROWTH * (line_ends >= best.makespan))
            logarithms = (1 - _LINE_FADING) * np.log(grown)
            self._line_weights = np.exp(logarithms - logarithms.mean())

    def _is_balancing(self, focus: int) -> bool:
        return self._lines > 1 and self._is_alone("makespan", focus)

    def _target(self, name: str, focus: int, present: Terms, best: Terms) -> float:
        level = self._first_level_of[name]
        if name == "makespan" and self._lines == 1:
            return 0.0
        if level < focus:
            if level == self._capped and self._cap is not None:
                return self._cap
            return float(getattr(best, name))
        if self._is_alone(name, focus):
            margin = min(abs(self._target_shift), _TARGET_MARGIN * self.typical_setup)
            return float(max(0.0, getattr(best, name) - margin))
        return float(max(0.0, getattr(present, name) + self._target_shift))

    def _is_alone(self, name: str, focus: int) -> bool:
        factors = self._factors[focus]
        return bool(factors[Terms._fields.index(name)]) and np.count_nonzero(factors) == 1
