"""Tune the job prices by the volume algorithm (Barahona and Anbil, 2000)."""

import math

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.completion.bounds.graph import Graph, Indices, Labels, new_labels
from changeover._solvers.completion.bounds.paths import label_forward, trace_path
from changeover._solvers.jit import as_int64, lean_kernel
from changeover._solvers.work import Work

_RECENT_PATHS = 32
# The largest weight of a new subgradient in the running average that gives the direction.
_MIX = 0.05
_FIRST_STEP_FACTOR, _MAX_STEP_FACTOR = 0.1, 2.0
_GROWTH, _SHRINKAGE, _FAILURES_TO_SHRINK = 1.1, 0.67, 12
_EFFORT_PER_STEP = 1_000_000

# Indices into the state array.
_VALUE, _STEP_FACTOR, _FAILURES, _PATHS = range(4)


class Volume:
    """Maximises the Lagrangian bound over the job prices, which are its multipliers.

    `prices` are the best so far, and `value` is the relaxation's value at them. It is infinite if
    the graph has no path.
    """

    def __init__(self, graph: Graph, alpha: float, prices: Times, radius: float = math.inf) -> None:
        """No price moves by more than `radius`."""
        self.prices = prices.copy()
        self._allowed = np.array([prices - radius, prices + radius])
        self._alpha = alpha
        self._paths = np.zeros((_RECENT_PATHS, len(prices)), dtype=np.int32)
        self._direction = np.zeros(len(prices))
        self._state = np.array([0.0, _FIRST_STEP_FACTOR, 0.0, 0.0])
        self.use(graph)

    @property
    def value(self) -> float:
        return float(self._state[_VALUE])

    @property
    def recent_paths(self) -> Indices:
        return self._paths[: int(self._state[_PATHS])]

    def use(self, graph: Graph) -> None:
        """Continue on another graph, such as a pruned copy."""
        self._graph, self._labels = graph, new_labels(len(graph.job))
        cheapest = label_forward(graph, self._alpha, self.prices, self._labels)
        self._state[_VALUE] = cheapest + self.prices.sum()

    def ascend(self, target: float, steps: int) -> Work[None]:
        """Take up to `steps` steps toward a value of `target`."""
        effort = 4 * len(self._graph.source) + 40 * len(self.prices)
        at_once = max(1, _EFFORT_PER_STEP // effort)
        scratch = np.empty((2, len(self.prices)))
        for done in range(0, steps, at_once):
            if self.value >= target:
                return
            count = min(at_once, steps - done)
            _ascend(
                self._graph,
                self._labels,
                self._alpha,
                self.prices,
                self._allowed,
                self._direction,
                self._paths,
                self._state,
                scratch,
                target,
                count,
            )
            yield 10_000 + count * effort


@lean_kernel
def _ascend(
    graph: Graph,
    labels: Labels,
    alpha: float,
    prices: Times,
    allowed: Times,
    direction: Times,
    paths: Indices,
    state: Times,
    scratch: Times,
    target: float,
    steps: int,
) -> None:
    jobs, trial, subgradient = len(prices), scratch[0], scratch[1]
    for _ in range(steps):
        if state[_VALUE] >= target:
            return
        squared_norm = 1e-3
        for job in range(jobs):
            free = (
                prices[job] < allowed[1, job]
                if direction[job] > 0
                else prices[job] > allowed[0, job]
            )
            squared_norm += free * direction[job] * direction[job]
        step_size, earned = state[_STEP_FACTOR] * (target - state[_VALUE]) / squared_norm, 0.0
        for job in range(jobs):
            moved = prices[job] + step_size * direction[job]
            trial[job], subgradient[job] = min(max(moved, allowed[0, job]), allowed[1, job]), 1.0
            earned += trial[job]
        value = label_forward(graph, alpha, trial, labels) + earned
        if not math.isfinite(value):
            return
        path = paths[as_int64(state[_PATHS]) % _RECENT_PATHS]
        state[_PATHS] += 1
        trace_path(graph, alpha, labels, path)
        for job in path:
            subgradient[job] -= 1

        # Give the new subgradient the weight that makes the direction shortest, within limits.
        along, squared_change, agreement = 0.0, 1e-12, 0.0
        for job in range(jobs):
            change = subgradient[job] - direction[job]
            along, squared_change = (
                along - direction[job] * change,
                squared_change + change * change,
            )
            agreement += subgradient[job] * direction[job]
        mix = max(1 / state[_PATHS], min(_MIX, max(_MIX / 5, along / squared_change)))
        for job in range(jobs):
            direction[job] += mix * (subgradient[job] - direction[job])

        if value > state[_VALUE]:
            state[_VALUE], state[_FAILURES] = value, 0
            for job in range(jobs):
                prices[job] = trial[job]
            if agreement >= 0:
                state[_STEP_FACTOR] = min(_MAX_STEP_FACTOR, state[_STEP_FACTOR] * _GROWTH)
        else:
            state[_FAILURES] += 1
            if state[_FAILURES] >= _FAILURES_TO_SHRINK:
                state[_STEP_FACTOR], state[_FAILURES] = state[_STEP_FACTOR] * _SHRINKAGE, 0
