"""The last stage of a branch: a stored graph that has a path for each of its sequences.

Each step tunes the prices, prunes the graph, and tries to finish by dynamic programming. If that
fails, it splits the interval or refines the graph so that its nodes remember more of their paths.
"""

import math

import numpy as np

from changeover._model.checks import Times
from changeover._solvers.completion.bounds.graph import Graph, Indices
from changeover._solvers.completion.bounds.paths import GraphVolume
from changeover._solvers.completion.bounds.prune import pruned
from changeover._solvers.completion.bounds.refine import memory_against_cycles, refined
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.labelling import label_pass, widest_pass
from changeover._solvers.core.work import Work

_STEPS_PER_ROUND, _LEAST_ROUNDS, _MOST_ROUNDS = 50, 3, 40
# These are shares of the gap. Tuning ends when a round gains less than `_STALL`. A split is
# worthwhile if the uncharged earliness costs more than `_WORTH_A_SPLIT`. Nodes are split by time if
# the overshoot (the earliness above `high`) costs more than `_WORTH_TIMING`.
_STALL, _WORTH_A_SPLIT, _WORTH_TIMING = 0.02, 0.6, 0.1
# A smaller share is worth a split once a refinement has gained less than `_SMALL_GAIN`.
_SMALL_GAIN, _WORTH_A_SPLIT_ONCE_STALLED = 0.1, 0.12
# Times drift up by a step at each position, so a step must be well below the overshoot.
_TIME_STEPS_PER_OVERSHOOT = 12
# These widths give dynamic programming about as much time as the tuning before it.
_LABELS_PER_ARC, _LEAST_WIDTH, _LEAST_WIDTH_FOR_FEW_KINDS = 40, 2000, 200_000
# A pass that exceeds its width proves little, so it continues as a heuristic search with the width
# divided by this.
_NARROWING = 60
# The next refinement cuts more cycles after a small growth in arcs, and fewer after a large one.
_SMALL_GROWTH, _LARGE_GROWTH, _MOST_GROWTH = 1.5, 2.5, 50


class GraphBranch(Branch):
    def __init__(self, predecessor: Branch, graph: Graph, prices: Times) -> None:
        super().__init__(predecessor.shared)
        self.copy_state_from(predecessor)
        self._graph, self._prices = graph, prices
        self._remembered_at = np.zeros((self.shared.jobs, self.shared.jobs), dtype=np.bool_)
        self._cycles_to_cut = self.shared.jobs // 2 + 4 if self.shared.problem.alpha > 0 else 0
        self._time_step = math.inf
        self._too_big_to_time = math.inf
        self._width = 0
        self._was_refined = False

    @property
    def bytes_held(self) -> int:
        return sum(array.nbytes for array in self._graph)

    def step(self) -> Work[list[Branch]]:
        shared, bound_before = self.shared, self.bound
        paths = yield from self._tune()
        if self.closed:
            return []
        refinable, widest = self._cycles_to_cut > 0, widest_pass(shared.jobs, shared.memory)
        matched = _LABELS_PER_ARC * len(self._graph.source) // shared.jobs
        grown = self._width * 5 // 4 if refinable else 4 * self._width
        least = _LEAST_WIDTH_FOR_FEW_KINDS if shared.twins.are_few_kinds else _LEAST_WIDTH
        self._width = width = min(max(matched, grown, least), widest)
        narrowed = max(1, width // _NARROWING) if refinable else width
        proved = yield from label_pass(self, self._graph, self._prices, width, narrowed)
        self.bound = max(self.bound, proved)
        if self.closed or self.found:
            return [self]
        uncharged = self.uncharged_earliness(paths)
        has_stalled = self._was_refined and self.bound - bound_before < _SMALL_GAIN * self.gap
        worth = _WORTH_A_SPLIT_ONCE_STALLED if has_stalled else _WORTH_A_SPLIT
        self._was_refined = False
        if shared.problem.beta * uncharged > worth * self.gap:
            self._width = 0
            return self.split(self.low + uncharged / 2)
        if refinable:
            self._was_refined = True
            yield from self._refine(paths)
        elif width == widest:
            self.exhausted_at_gap = self.gap
        return [self]

    def _tune(self) -> Work[Indices]:
        """Tune the prices and prune the graph in rounds. Returns the last few cheapest paths."""
        self.record()
        self._graph = yield from pruned(self._graph, self.limits(self._prices))
        volume = GraphVolume(self._graph, self.shared.problem.alpha, self._prices)
        for done in range(1, _MOST_ROUNDS + 1):
            before = volume.value
            if self.shared.problem.alpha > 0:
                yield from volume.ascend(self.price_target(), _STEPS_PER_ROUND)
            self._prices = volume.prices.copy()
            self.record(volume.value - self._prices.sum() + self.offset(self._prices))
            if self.closed:
                break
            self._graph = yield from pruned(self._graph, self.limits(self._prices))
            volume.use(self._graph)
            if done >= _LEAST_ROUNDS and volume.value - before < _STALL * self.gap:
                break
        return volume.recent_paths

    def _refine(self, paths: Indices) -> Work[None]:
        """Split nodes to remove the cycles and the excess earliness of these paths.

        Sets `_cycles_to_cut` to 0 when there is no room or no reason to refine any further.
        """
        shared, arcs = self.shared, max(1, len(self._graph.source))
        max_arcs = min(shared.arc_room, _MOST_GROWTH * arcs)
        overshoot = np.maximum(0.0, self.earliness_of(paths) - self.high).sum() / max(1, len(paths))
        time_step = math.inf
        if (
            shared.problem.beta * overshoot > _WORTH_TIMING * self.gap
            and arcs < self._too_big_to_time
        ):
            finer_step = min(self._time_step / 2, overshoot / _TIME_STEPS_PER_OVERSHOOT)
            time_step = max(float(finer_step), shared.earliness_error)
        while self._cycles_to_cut > 0:
            remembered_at = self._remembered_at.copy()
            memory = memory_against_cycles(paths, remembered_at, self._cycles_to_cut, time_step)
            if time_step == math.inf and not memory.bit.any():
                break
            finer = yield from refined(self._graph, self.limits(self._prices), memory, max_arcs)
            if finer is None and time_step < math.inf:
                time_step, self._too_big_to_time = math.inf, arcs // 2
            elif finer is None:
                self._cycles_to_cut //= 4
            else:
                growth = len(finer.source) / arcs if time_step == math.inf else _SMALL_GROWTH
                pace = 1.5 if growth < _SMALL_GROWTH else 0.6 if growth > _LARGE_GROWTH else 1
                self._cycles_to_cut = min(math.ceil(self._cycles_to_cut * pace), paths.size)
                self._graph, self._remembered_at = finer, remembered_at
                self._time_step = min(self._time_step, time_step)
                return
        self._cycles_to_cut = 0
