"""A bound on the makespan of unlike lines, from a linear program of jobs, lines and setups.

Each job follows another job or the start of a line. On a line, no more follows a job than runs
there, and the work fits before the makespan. The bound is worked out from the duals, and any duals
give a valid one.
"""

import math
from contextlib import suppress
from functools import cached_property

import highspy
import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.features import LINKING_FEATURES, SEPARATE_LINE_FEATURES
from changeover._model.instance import data_of
from changeover._model.plan import NO_JOB
from changeover._model.terms import Figures
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.shop import Shop, unmarked
from changeover._solvers.general.proof.linear_program import new_program, solve

# With more jobs, the program takes too long to give any bound.
MOST_JOBS = 150
# Each round of pricing adds this many arcs into each job.
_ARCS_A_ROUND = 4
_TOLERANCE, _PYTHON_EFFORT = 1e-7, 300_000
_PRIMAL_SIMPLEX = 4
# A bound is rounded up to a whole number only while its own error is far below that.
_LARGEST_ROUNDED = 1e8


class LineLoads:
    """Leaves ever higher `bounds` on the makespan.

    The program's rows are each job's arrival, each line's flow through each job and its start, and
    each line's load. Its first column is the makespan.
    """

    FEATURES = SEPARATE_LINE_FEATURES | LINKING_FEATURES

    def __init__(self, task: Task, shop: Shop) -> None:
        self.bounds: Figures = {}
        self._task, self._shop = task, shop
        self._lines, self._jobs = len(shop.lines), len(shop.jobs)
        self._first_load = self._jobs + self._lines * (self._jobs + 1)

    def run(self) -> Work[None]:
        while self._task.incumbent.forbidden_changeovers:
            yield _PYTHON_EFFORT
        self._scale = self._task.incumbent.makespan or 1.0
        self._times = self._arc_times() / self._scale
        self._is_taken = np.zeros(self._times.shape, dtype=bool)
        self._least = self._task.term_bounds["makespan"] / self._scale
        yield 30 * self._times.size
        self._highs = self._new_program()
        self._add_arcs(*self._arcs_of(self._task.best_plan))
        with suppress(ArithmeticError):  # the bounds so far still hold
            while (yield from self._improve()):
                pass

    def _arc_times(self) -> Times:
        """The setup and the processing. The last job before stands for the start of the line."""
        shop, families = self._shop, self._shop.jobs["family"]
        processing = shop.on_line["processing"]
        tables = [shop.setups[table][np.ix_(families, families)] for table in shop.lines["table"]]
        setups = np.concatenate([tables, shop.on_line["initial_setup"][:, np.newaxis]], axis=1)
        times: Times = unmarked(setups, np.inf) + processing[:, np.newaxis]
        times[:, :-1][processing == np.inf] = np.inf
        times[:, np.arange(self._jobs), np.arange(self._jobs)] = np.inf
        return times

    def _new_program(self) -> highspy.Highs:
        most = np.zeros(self._first_load + self._lines)
        most[: self._jobs] = most[self._jobs : self._first_load].reshape(self._lines, -1)[:, -1] = 1
        least = np.where(np.arange(len(most)) < self._jobs, 1.0, -np.inf)
        highs = new_program()
        highs.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX)  # new arcs keep it feasible
        highs.addRows(len(most), least, most, 0, [], [], [])
        loads = np.arange(self._first_load, len(most))
        highs.addCol(1.0, 0.0, np.inf, self._lines, loads, -np.ones(self._lines))
        return highs

    def _arcs_of(self, plan: Order) -> tuple[Order, Order, Order]:
        is_job, before = plan != NO_JOB, np.append(NO_JOB, plan[:-1]) % (self._jobs + 1)
        return np.cumsum(~is_job)[is_job], before[is_job], plan[is_job]

    def _add_arcs(self, lines: Order, before: Order, jobs: Order) -> None:
        self._is_taken[lines, before, jobs], count = True, len(jobs)
        flows = self._jobs + lines * (self._jobs + 1)
        rows = np.column_stack([jobs, flows + before, flows + jobs, self._first_load + lines])
        ones = np.ones(count)
        values = np.column_stack([ones, ones, -ones, self._times[lines, before, jobs]])
        starts, zeros = 4 * np.arange(count), np.zeros(count)
        entries = rows.size, starts, rows.ravel(), values.ravel()
        self._highs.addCols(count, zeros, zeros, np.full(count, np.inf), *entries)

    def _rounded(self, bound: float) -> float:
        is_rounded = bound < _LARGEST_ROUNDED and self._has_whole_times
        return float(math.ceil(bound - 1e-4)) if is_rounded else bound

    @cached_property
    def _has_whole_times(self) -> bool:
        shop = self._shop
        tables = (x[name] for x in (shop.on_line, shop.periods) for name in x.dtype.names or ())
        arrays = (shop.setups, shop.jobs["ready"], *tables)
        return all(np.array_equal(x.clip(min=0), np.floor(x.clip(min=0))) for x in arrays)

    def _improve(self) -> Work[bool]:
        """Solve the program, and raise the bound. Returns whether another round may raise it."""
        # No plan ends before the bound, so the hours that a line is closed until then are lost.
        until = np.array(self._least * self._scale)
        hours = data_of(self._task.instance).hours
        closed = np.array([until - each.work_by(until) for each in hours]) / self._scale
        for line, time in enumerate(closed.tolist()):
            self._highs.changeRowBounds(self._first_load + line, -np.inf, -time)
        if not (yield from solve(self._highs)):
            raise ArithmeticError
        duals = np.array(self._highs.getSolution().row_dual)
        prices = (-duals[self._jobs : self._first_load]).clip(min=0).reshape(self._lines, -1)
        weights = (-duals[self._first_load :]).clip(min=_TOLERANCE)
        costs = weights[:, np.newaxis, np.newaxis] * self._times
        costs += prices[:, :, np.newaxis] - prices[:, np.newaxis, :-1]
        total = weights @ closed - prices[:, -1].sum() + costs.min(axis=(0, 1)).sum()
        rounding = self._shop.relative_error * (1 + prices.sum())
        bound, before = (total - rounding) / weights.sum(), self._least
        if bound > self._least:
            self._least = bound
            self.bounds["makespan"] = self._rounded(float(bound) * self._scale)
        yield _PYTHON_EFFORT + 15 * costs.size
        reduced = np.where(self._is_taken, 0.0, costs - duals[: self._jobs]).reshape(-1, self._jobs)
        cheapest = np.argpartition(reduced, _ARCS_A_ROUND, axis=0)[:_ARCS_A_ROUND]
        ranks, jobs = np.nonzero(np.take_along_axis(reduced, cheapest, axis=0) < -_TOLERANCE)
        self._add_arcs(*np.divmod(cheapest[ranks, jobs], self._jobs + 1), jobs)
        return len(jobs) > 0 or (closed.any() and self._least > before + 1000 * _TOLERANCE)
