"""The second stage of a branch: the path bound over all (position, job) pairs.

Prices are tuned on a small core of the graph, where a step is cheap. Only a pass over the whole
graph gives a valid bound. That pass also shows which arcs to add to the core.
"""

import math
from typing import NamedTuple, Self

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.completion.bounds.assignment import prices_of_two_neighbours
from changeover._solvers.completion.bounds.core import Core, core_of, graph_of, widen
from changeover._solvers.completion.bounds.dense import DenseLabels
from changeover._solvers.completion.bounds.graph import Graph
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.proof.assignment_branch import NARROW, AssignmentBranch
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.graph_branch import GraphBranch
from changeover._solvers.completion.proof.labelling import label_pass
from changeover._solvers.completion.proof.shared_state import SharedState
from changeover._solvers.core.work import Work

_TUNING_STEPS = 200
# These are shares of the gap. Tuning has stalled if it gains less than `_STALL` on the core. The
# core overestimates if its gain exceeds the whole graph's by more than `_OVERESTIMATE`. A split is
# worthwhile if the uncharged earliness costs more than `_WORTH_A_SPLIT`.
_STALL, _OVERESTIMATE, _WORTH_A_SPLIT = 0.03, 0.15, 0.5
# Splits pay off sooner with twins, because a higher `low` also rules out more of their orders.
_WORTH_A_SPLIT_WITH_TWINS = 0.1
# This many steps in a row that each gain less than this share are a stall too.
_MOST_IDLE_STEPS, _IDLE = 8, 0.005
_CORE_ARCS = 2_500_000
# Other first prices are tried at a gap of this share of the objective. They may then move by this
# many times the gap for each job.
_WIDE_GAP, _FIRST_RADIUS = 0.1, 0.15
# A branch moves on to a stored graph if that needs at most this many arcs. The first limit applies
# at once, the second when there is no reason to split, and the third when tuning has stalled too.
_FEW_ARCS, _MODERATE_ARCS, _MOST_ARCS = 10_000, 200_000, 3_000_000
# The width of the heuristic labelling pass that looks for a better sequence in the core.
_HEURISTIC_WIDTH = 500
# The multipliers on end times that are tried, as shares of the first position's weight.
_MULTIPLIER_SHARES = (1 / 3, 1 / 8, 1 / 20)


class _Tuning(NamedTuple):
    labels: DenseLabels
    overestimated: bool = False
    converged: bool = True
    uncharged_earliness: float = 0.0


class DenseBranch(AssignmentBranch):
    def __init__(self, shared: SharedState) -> None:
        super().__init__(shared)
        self._barred = np.zeros((shared.jobs, shared.jobs), dtype=np.bool_)
        self._core = core_of(shared.order)
        # Prices are kept relative to the assignment's, which follow the interval as it narrows.
        self._price_adjustments = np.zeros(shared.jobs)
        self._has_started = False
        self._idle_steps = 0
        self._radius = math.inf

    @property
    def bytes_held(self) -> int:
        return 3 * self._barred.nbytes

    def duplicate(self) -> Self:
        other = super().duplicate()
        other._barred, other._core = self._barred.copy(), Core(*map(np.copy, self._core))
        return other

    def step(self) -> Work[list[Branch]]:
        yield from self.bound_by_assignment()
        order = None if self.closed else self.best_assignment(self.high)
        if order is None:
            return []
        self._core.add(order)
        self._barred |= self.latest_ends[:, None] < self.releases(self.high)
        base_prices = self.shared.problem.alpha * self.shared.assignment.job_prices(order)
        labels = yield from self._bound_by_paths(base_prices + self._price_adjustments)
        if labels and not self._has_started:
            self._has_started = True
            labels = yield from self._better_start(labels)
            self._price_adjustments = (labels.prices if labels else base_prices) - base_prices
        if labels and (yield from self._bar_early_placements(labels)):
            labels = yield from self._bound_by_paths(labels.prices)
        if labels is None:
            return []
        most_arcs = _MOST_ARCS if self.shared.twins.are_few_kinds else _FEW_ARCS
        if successor := (yield from self._graph_branch(labels, most_arcs)):
            return [successor]
        tuning = yield from self._tune(labels)
        if tuning is None:
            return []
        if self._value(tuning.labels) > self._value(labels):
            labels = tuning.labels
            self._price_adjustments = labels.prices - base_prices
        return (yield from self._successors(labels, tuning))

    def _better_start(self, labels: DenseLabels) -> Work[DenseLabels | None]:
        """Try the prices that suit routes. Returns None if they close the branch."""
        problem = self.shared.problem
        if self.gap < _WIDE_GAP * self.shared.objective:
            return labels
        prices = problem.alpha * (yield from prices_of_two_neighbours(problem))
        other = yield from self._bound_by_paths(prices)
        if other is not None and self._value(other) <= self._value(labels):
            return labels
        self._radius = _FIRST_RADIUS * self.gap / self.shared.jobs
        return other

    def _successors(self, labels: DenseLabels, tuning: _Tuning) -> Work[list[Branch]]:
        stalled = tuning.converged or self._idle_steps >= _MOST_IDLE_STEPS
        if tuning.overestimated and not stalled:
            return [self]
        uncharged_cost = self.shared.problem.beta * tuning.uncharged_earliness
        worth = _WORTH_A_SPLIT_WITH_TWINS if self.shared.twins.exist else _WORTH_A_SPLIT
        if uncharged_cost <= worth * self.gap:
            most_arcs = _MOST_ARCS if stalled else _MODERATE_ARCS
            if successor := (yield from self._graph_branch(labels, most_arcs)):
                return [successor]
            if not stalled:
                return [self]
        if uncharged_cost > NARROW * self.gap and self.shared.graph_room > self.bytes_held:
            self._idle_steps = 0
            return self.split(self.low + tuning.uncharged_earliness / 2)
        self.exhausted_at_gap = self.gap
        return [self]

    def _tune(self, labels: DenseLabels) -> Work[_Tuning | None]:
        """Tune the prices on the core. Returns None if the tuned prices close the branch."""
        problem = self.shared.problem
        graph = (yield from self._core_graph(labels)) if problem.alpha > 0 else None
        if graph is None:
            return _Tuning(labels)
        volume = GraphVolume(graph, problem.alpha, labels.prices, self._radius)
        yield from volume.ascend(self.price_target(), _TUNING_STEPS)
        tuned = yield from self._bound_by_paths(volume.prices)
        if tuned is None:
            return None
        predicted = volume.value - self._value(labels)
        gained = self._value(tuned) - self._value(labels)
        at_radius = np.abs(volume.prices - labels.prices).max() > 0.99 * self._radius
        self._adjust_radius(predicted, gained)
        overestimated = predicted - gained > _OVERESTIMATE * self.gap
        if overestimated:
            yield from widen(self._core, problem, tuned)
        else:
            yield from label_pass(self, graph, volume.prices, _HEURISTIC_WIDTH, _HEURISTIC_WIDTH)
        converged = predicted < _STALL * self.gap and not at_radius
        return _Tuning(
            tuned, overestimated, converged, self.uncharged_earliness(volume.recent_paths)
        )

    def _core_graph(self, labels: DenseLabels) -> Work[Graph | None]:
        """Widen the core and return its graph. A core that has grown too large starts over."""
        shared = self.shared
        for core in (self._core, core_of(shared.order)):
            self._core = core
            yield from widen(core, shared.problem, labels)
            graph = yield from graph_of(shared.problem, core, labels, math.inf, _CORE_ARCS)
            if graph is not None:
                return graph
        return None

    def _adjust_radius(self, predicted: float, gained: float) -> None:
        """Resize the trust region by how well the core predicted the gain on the whole graph."""
        self._idle_steps = 0 if gained > _IDLE * self.gap else self._idle_steps + 1
        if gained < 0.1 * predicted:
            self._radius = min(self._radius / 2, self.gap / self.shared.jobs)
        elif gained > 0.6 * predicted:
            self._radius *= 2

    def _value(self, labels: DenseLabels) -> float:
        return float(labels.forward[-1].min()) + self.offset(labels.prices)

    def _bound_by_paths(self, prices: Times) -> Work[DenseLabels | None]:
        """Record the path bound and return its labels, or None if the bound closes the branch."""
        dense = self.shared.dense_paths(self.low)
        forward = yield from dense.forward(prices, self._barred)
        self.record(float(forward[-1].min()) + self.offset(prices))
        if self.closed:
            return None
        backward = yield from dense.backward(prices, self._barred)
        return DenseLabels(prices, dense.banned_from, forward, backward)

    def _bar_early_placements(self, labels: DenseLabels) -> Work[bool]:
        """Cap the end of each placement, and bar those that cannot end late enough.

        A sequence costs at least the minimum over all paths of (cost - multiplier × end), plus
        multiplier × its own end. Returns whether any placement was newly barred.
        """
        shared, limits = self.shared, self.limits(labels.prices)
        if shared.problem.alpha == 0 or limits.releases.max() <= 0:
            return False
        front = min(
            shared.jobs, shared.assignment.positions_ending_before(limits.releases.max()) + 1
        )
        caps = np.repeat(self.latest_ends[:front, None], shared.jobs, axis=1)
        dense = shared.dense_paths(self.low)
        for share in _MULTIPLIER_SHARES:
            multiplier = share * shared.problem.alpha * shared.jobs
            covered = max(1, min(front, int((1 - share) * shared.jobs)))
            relaxed = yield from dense.forward(labels.prices, self._barred[:covered], multiplier)
            spare = limits.ceiling + shared.sum_error - relaxed - labels.backward[:covered]
            np.minimum(caps[:covered], spare / multiplier, out=caps[:covered])
        ends = np.concatenate([caps.max(axis=1), self.latest_ends[front:]])
        self.latest_ends = np.minimum.accumulate(ends[::-1])[::-1].copy()
        newly_barred = (caps < limits.releases) & ~self._barred[:front]
        self._barred[:front] |= newly_barred
        return bool(newly_barred.any())

    def _graph_branch(self, labels: DenseLabels, max_arcs: int) -> Work[Branch | None]:
        """Return the branch's next stage, or None if its graph cannot be stored in `max_arcs`."""
        shared = self.shared
        if not shared.has_proofs:
            return None
        everything = Core(*np.ones((2, shared.jobs, shared.jobs), dtype=np.bool_))
        ceiling, max_arcs = self.limits(labels.prices).ceiling, min(max_arcs, shared.arc_room)
        graph = yield from graph_of(shared.problem, everything, labels, ceiling, max_arcs)
        return None if graph is None else GraphBranch(self, graph, labels.prices)
