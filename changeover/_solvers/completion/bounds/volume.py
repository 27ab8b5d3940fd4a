"""Tune the job prices by the volume algorithm (Barahona and Anbil, 2000)."""

import math
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.compiling.decorators import as_int64, inner_kernel
from changeover._solvers.completion.bounds.graph import Indices
from changeover._solvers.core.work import Work

_RECENT_PATHS = 32
# The largest weight of a new subgradient in the running average that gives the direction.
_MIX = 0.05
_FIRST_STEP_FACTOR, _MAX_STEP_FACTOR = 0.1, 2.0
_GROWTH, _SHRINKAGE, _FAILURES_TO_SHRINK = 1.1, 0.67, 12
_EFFORT_PER_STEP = 1_000_000

# Indices into the state array.
VALUE, _STEP_FACTOR, _FAILURES, _PATHS = range(4)


class Ascent(NamedTuple):
    """What the algorithm keeps between its steps. `allowed` has the lowest and highest prices."""

    prices: Times
    allowed: Times
    direction: Times
    paths: Indices
    state: Times
    trial: Times
    subgradient: Times


class Volume:
    """Maximises a Lagrangian bound over the job prices, which are its multipliers.

    `prices` are the best so far, and `value` is the relaxation's value at them. It is infinite if
    the relaxation has no path.
    """

    def __init__(self, prices: Times, radius: float = math.inf) -> None:
        """No price moves by more than `radius`."""
        self.prices = prices.copy()
        direction, trial, subgradient = np.zeros((3, len(prices)))
        self._ascent = Ascent(
            self.prices,
            np.array([prices - radius, prices + radius]),
            direction,
            np.zeros((_RECENT_PATHS, len(prices)), dtype=np.int32),
            np.array([0.0, _FIRST_STEP_FACTOR, 0.0, 0.0]),
            trial,
            subgradient,
        )

    @property
    def value(self) -> float:
        return float(self._ascent.state[VALUE])

    @property
    def recent_paths(self) -> Indices:
        return self._ascent.paths[: int(self._ascent.state[_PATHS])]

    def ascend(self, target: float, steps: int) -> Work[None]:
        """Take up to `steps` steps toward a value of `target`."""
        effort = self._effort_of_a_step()
        at_once = max(1, _EFFORT_PER_STEP // effort)
        for done in range(0, steps, at_once):
            if self.value >= target:
                return
            count = min(at_once, steps - done)
            self._take_steps(target, count)
            yield 10_000 + count * effort

    def _effort_of_a_step(self) -> int:
        raise NotImplementedError

    def _take_steps(self, target: float, count: int) -> None:
        """Take steps. Each calls `try_prices`, writes its path to `next_path`, and `learn`s."""
        raise NotImplementedError


@inner_kernel
def try_prices(ascent: Ascent, target: float) -> float:
    """Write the next prices to `ascent.trial`, and return their sum."""
    prices, allowed, direction, _, state, trial, _ = ascent
    jobs = len(prices)
    squared_norm = 1e-3
    for job in range(jobs):
        free = (
            prices[job] < allowed[1, job] if direction[job] > 0 else prices[job] > allowed[0, job]
        )
        squared_norm += free * direction[job] * direction[job]
    step_size, earned = state[_STEP_FACTOR] * (target - state[VALUE]) / squared_norm, 0.0
    for job in range(jobs):
        moved = prices[job] + step_size * direction[job]
        trial[job] = min(max(moved, allowed[0, job]), allowed[1, job])
        earned += trial[job]
    return earned


@inner_kernel
def next_path(ascent: Ascent) -> int:
    """The row of `ascent.paths` that the trial's cheapest path goes to."""
    return as_int64(ascent.state[_PATHS]) % _RECENT_PATHS


@inner_kernel
def learn(ascent: Ascent, value: float) -> None:
    """Take in the value of the trial prices, and their cheapest path."""
    prices, _, direction, _, state, trial, subgradient = ascent
    jobs = len(prices)
    for job in range(jobs):
        subgradient[job] = 1.0
    for job in ascent.paths[next_path(ascent)]:
        subgradient[job] -= 1
    state[_PATHS] += 1

    # Give the new subgradient the weight that makes the direction shortest, within limits.
    along, squared_change, agreement = 0.0, 1e-12, 0.0
    for job in range(jobs):
        change = subgradient[job] - direction[job]
        along -= direction[job] * change
        squared_change += change * change
        agreement += subgradient[job] * direction[job]
    mix = max(1 / state[_PATHS], min(_MIX, max(_MIX / 5, along / squared_change)))
    for job in range(jobs):
        direction[job] += mix * (subgradient[job] - direction[job])

    if value > state[VALUE]:
        state[VALUE], state[_FAILURES] = value, 0
        for job in range(jobs):
            prices[job] = trial[job]
        if agreement >= 0:
            state[_STEP_FACTOR] = min(_MAX_STEP_FACTOR, state[_STEP_FACTOR] * _GROWTH)
    else:
        state[_FAILURES] += 1
        if state[_FAILURES] >= _FAILURES_TO_SHRINK:
            state[_STEP_FACTOR], state[_FAILURES] = state[_STEP_FACTOR] * _SHRINKAGE, 0
