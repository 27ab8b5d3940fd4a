"""The state that all the branches of one proof share."""

from functools import cached_property

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.rounding import relative_error
from changeover._model.schedule import Schedule
from changeover._solvers.completion.bounds.assignment import Assignment
from changeover._solvers.completion.bounds.dense import DensePaths
from changeover._solvers.completion.bounds.twins import Twins, twin_groups
from changeover._solvers.core.granularity import cost_grid
from changeover._solvers.core.one_pass_bound import setup_extremes
from changeover._solvers.core.problem import Problem
from changeover._solvers.core.work import Work

# Beyond this the tables of the path relaxation outgrow memory, and its passes any time limit.
_MAX_PATH_JOBS = 2000
# Beyond this, a graph of every sequence still in question is never small enough to store.
_MAX_PROOF_JOBS = 400
# Keeps a pass over one graph under a tenth of a second.
_MAX_ARCS = 6_000_000
# While a graph is being refined: both graphs, their labels and the scratch space.
_BYTES_PER_ARC = 128


class SharedState:
    """The problem, the incumbent, the rounding tolerances and the memory limits of a proof.

    `memory` is the number of bytes that one branch may use during a step. `graph_room` is the
    number still free for what branches keep between their steps.
    """

    def __init__(
        self,
        problem: Problem,
        incumbent: Schedule,
        memory: int,
        setups: tuple[Times, Times],
        groups: Order,
    ) -> None:
        jobs = len(problem.due)
        if problem.beta == 0:
            no_due_dates = np.zeros(jobs)
            no_due_dates.flags.writeable = False
            problem = problem._replace(due=no_due_dates)
        self.problem, self.jobs, self.memory = problem, jobs, memory
        self.latest_due = float(problem.due.max())
        self.rounding = relative_error(jobs)
        self.earliness_error = self.rounding * self.latest_due
        self.assignment = Assignment(problem, *setups, self.rounding)
        self.has_paths, self.has_proofs = jobs <= _MAX_PATH_JOBS, jobs <= _MAX_PROOF_JOBS
        self._grid = float(cost_grid(problem) or 0) if self.has_proofs else 0.0
        self.graph_room, self._twin_groups = memory, groups
        self.set_incumbent(incumbent)

    def set_incumbent(self, incumbent: Schedule) -> None:
        self.order: Order = incumbent.order
        self.objective = incumbent.objective(self.problem.alpha, self.problem.beta)
        self.sum_error = 4 * self.rounding * self.objective
        self.cost_error = self.sum_error + self.problem.beta * self.earliness_error
        # A bound this high leaves no room for a better sequence. The next cost down the grid may
        # come out too high by the whole error, and must still lie below the cutoff.
        self.cutoff = self.objective - max(self.sum_error, self._grid - self.cost_error)

    @property
    def arc_room(self) -> int:
        return max(0, min(_MAX_ARCS, min(self.memory, self.graph_room) // _BYTES_PER_ARC))

    @cached_property
    def twins(self) -> Twins:
        return Twins(self.problem, self._twin_groups, self.assignment.earliest_ends)

    def dense_paths(self, least_earliness: float) -> DensePaths:
        return DensePaths(self.problem, self._transposed, self.twins.banned_from(least_earliness))

    @cached_property
    def _transposed(self) -> Times:
        transposed = np.ascontiguousarray(self.problem.setup.T)
        transposed.flags.writeable = False
        return transposed


def shared_state_of(problem: Problem, incumbent: Schedule, memory: int) -> Work[SharedState]:
    setups, groups = (yield from setup_extremes(problem)), np.arange(len(problem.due))
    if len(groups) <= _MAX_PATH_JOBS:
        groups = yield from twin_groups(problem)
    return SharedState(problem, incumbent, memory, setups, groups)
