"""The least total setup of any plan, by branch and cut. It bounds the makespan too."""

import heapq
import itertools
import math
from contextlib import suppress

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.features import LINKING_FEATURES, SEPARATE_LINE_FEATURES
from changeover._model.terms import Figures
from changeover._solvers.core.granularity import common_step
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.proof.subtours import subtours
from changeover._solvers.general.proof.tour_program import TourProgram
from changeover._solvers.general.proof.tours import network_of, patched, plan_along

MOST_FAMILIES = 1000

# Each round of pricing adds this many arcs from each node.
_ARCS_A_ROUND = 5
# Branching needs every arc that a better tour could use, and waits until there are this few.
_MOST_ARCS = 20_000
_MOST_BRANCHES = 200_000
_WHOLE = 1e-6
# A bound is rounded up to the setups' common step only while its own error is far below that.
_MOST_STEPS = 1e8
_PYTHON_EFFORT = 300_000

# The arcs that were branched on, each with its least and its most flow.
_Choices = tuple[tuple[int, float, float], ...]


class LeastSetup:
    """Seeks the shortest tour of the setups, and leaves plans in `found` and bounds in `bounds`.

    It `is_waiting` while the best tour is not allowed, or too long for branching to begin.
    """

    FEATURES = SEPARATE_LINE_FEATURES | LINKING_FEATURES

    def __init__(self, task: Task, shop: Shop) -> None:
        self.found: list[Order] = []
        self.bounds: Figures = {}
        self.is_waiting = self.is_branching = False
        self._task, self._shop = task, shop
        self._shortest, self._step = math.inf, 0.0

    def run(self) -> Work[None]:
        self.is_waiting = True
        while self._task.incumbent.forbidden_changeovers:
            yield _PYTHON_EFFORT
        self.is_waiting = False
        self._network = network = network_of(self._shop)
        if len(network.visits) == 1:
            return self._report(self._upper)  # every job is fixed
        yield 50 * network.costs.size
        # No arc needs to cost more than a whole tour, and lower costs keep the bounds valid.
        costs = np.minimum(network.costs, self._upper)
        step = common_step(np.unique(costs))
        self._step = float(step) if step and self._upper < _MOST_STEPS * step else 0.0
        self._program = TourProgram(network, costs)
        yield 50 * costs.size
        reduced = costs - costs.min(axis=1, keepdims=True)
        is_taken = _cheapest(reduced - reduced.min(axis=0)) | _cheapest(costs.T).T
        is_taken[network.arcs_of(self._task.best_plan)] = True
        self._program.add_arcs(*is_taken.nonzero())
        with suppress(ArithmeticError):  # the bounds so far still hold
            bound, reduced = yield from self._root(is_taken)
            while not self._is_closed(bound):
                is_needed = reduced <= self._upper - self._step / 2 - bound
                self.is_waiting = is_needed.sum() > _MOST_ARCS
                if not self.is_waiting:
                    self._program.drop_arcs(
                        ~is_needed[self._program.sources, self._program.targets]
                    )
                    self._program.add_arcs(*(is_needed & ~is_taken).nonzero())
                    yield from self._branch(bound)
                    return
                upper = self._upper
                while self._upper == upper:
                    yield _PYTHON_EFFORT

    @property
    def _upper(self) -> float:
        self._shortest = min(self._shortest, self._task.incumbent.total_setup)
        return self._shortest

    def _root(self, is_taken: np.ndarray) -> Work[tuple[float, Times]]:
        """Add arcs and cuts until neither is missing. Returns the bound and the reduced costs."""
        program = self._program
        while True:
            if not (yield from program.solve()):
                raise ArithmeticError
            bound, reduced = program.bound_over_all_arcs()
            self._report(bound)
            is_missing = ~is_taken & (reduced < -_WHOLE * self._upper / len(reduced))
            yield _PYTHON_EFFORT + 15 * reduced.size
            if is_missing.any():
                is_missing &= _cheapest(np.where(is_missing, reduced, np.inf))
                program.add_arcs(*is_missing.nonzero())
                is_taken |= is_missing
            elif not (yield from self._cut()) or self._is_closed(bound):
                return bound, reduced

    def _cut(self) -> Work[bool]:
        """Make a plan of a whole solution. Add the cuts that it breaks, and say if it has any."""
        program, network = self._program, self._network
        whole = program.flows.round().astype(np.int64)
        if network.lines == 1 and np.abs(program.flows - whole).max() < _WHOLE:
            sources = program.sources.repeat(whole)
            targets = patched(program.costs, sources, program.targets.repeat(whole))
            length = float(network.costs[sources, targets].sum())
            if length < self._upper:
                self._shortest = length
                self.found.append(plan_along(network, sources, targets, self._task.best_plan))
            yield _PYTHON_EFFORT + 3000 * len(sources)
        sets = subtours(len(network.costs), program.sources, program.targets, program.flows)
        if len(sets):
            program.add_cuts(sets)
        yield _PYTHON_EFFORT + 20 * network.costs.size
        return len(sets) > 0

    def _branch(self, root_bound: float) -> Work[None]:
        """Work on the branch with the lowest bound, and split it on the flow of one arc."""
        self.is_branching, program, ages = True, self._program, itertools.count()
        limits = np.array([program.lower, program.upper])
        branches: list[tuple[float, int, _Choices]] = [(root_bound, 0, ())]
        while branches and not self._is_closed(branches[0][0]):
            self._report(branches[0][0])
            bound, _, choices = heapq.heappop(branches)
            lower, upper = limits.copy()
            for arc, least, most in choices:
                lower[arc], upper[arc] = least, most
            program.limit(lower, upper)
            while has_tour := len(lower) > 0 and (yield from program.solve()):
                bound = max(bound, program.bound()[0])
                if self._is_closed(bound) or not (yield from self._cut()):
                    break
            if has_tour and not self._is_closed(bound):
                fractions = np.abs(program.flows - program.flows.round())
                if fractions.max() < _WHOLE or len(branches) > _MOST_BRANCHES:
                    self._report(min([bound, *(branch[0] for branch in branches)]))
                    return
                costs = program.costs[program.sources, program.targets]
                arc = int((fractions * (costs + costs.mean() + 1e-300)).argmax())
                flow = math.floor(program.flows[arc])
                for least, most in ((lower[arc], flow), (flow + 1, upper[arc])):
                    heapq.heappush(branches, (bound, -next(ages), (*choices, (arc, least, most))))
        self._report(self._upper)

    def _rounded(self, bound: float) -> float:
        return self._step * math.ceil(bound / self._step - 1e-4) if self._step else bound

    def _is_closed(self, bound: float) -> bool:
        return self._rounded(bound) >= self._upper * (1 - self._shop.relative_error)

    def _report(self, bound: float) -> None:
        least = min(self._rounded(bound), self._upper)
        processing = float(self._shop.on_line["processing"].min(axis=0).sum())
        if least > self.bounds.get("total_setup", 0.0):
            self.bounds |= {
                "total_setup": least,
                "makespan": (least + processing) / self._network.lines,
            }


def _cheapest(costs: Times) -> np.ndarray:
    """Mark the cheapest few of each row. Ties go to different columns from row to row."""
    rows = np.arange(len(costs))[:, np.newaxis]
    columns = (rows + 1 + np.arange(len(costs))) % len(costs)
    count = min(_ARCS_A_ROUND, len(costs))
    ranks = np.argpartition(costs[rows, columns], count - 1, axis=1)[:, :count]
    is_cheap = np.zeros(costs.shape, dtype=np.bool_)
    is_cheap[rows, columns[rows, ranks]] = True
    return is_cheap
