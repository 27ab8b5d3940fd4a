"""The proof for linked lines, which tries every plan and so suits only a few jobs."""

import math

import numpy as np

from changeover._model.checks import Order
from changeover._model.goal import is_better
from changeover._model.instance import Instance, data_of
from changeover._model.plan import NO_JOB, sequence_of
from changeover._model.schedule import Schedule
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.costs import TERM_COUNT
from changeover._solvers.general.kernels.shop import records
from changeover._solvers.general.search.base import CALL_EFFORT, PYTHON_EFFORT
from changeover._solvers.general.search.weighting import factors_of
from changeover._solvers.linked.kernels.enumeration import enumerate_plans
from changeover._solvers.linked.kernels.figures import NO_COSTS
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import empty_state

# About how many jobs are timed in the default time limits of `auto` and `exact`.
_MOST_TIMED, _MOST_TIMED_FOR_PROOF = 2e8, 2e10
_MOST_JOBS, _EFFORT_A_JOB = 30, 60


def enumerates(instance: Instance, settings: SolveSettings) -> bool:
    """Whether there are few enough plans, going by the lines on which each job can run."""
    data = data_of(instance)
    fixed = {*sequence_of(settings.fixed.first), *sequence_of(settings.fixed.last)}
    able = np.isfinite(data.processing).T[[job not in fixed for job in instance.ids]]
    if len(able) > _MOST_JOBS:
        return False
    # Each job in turn can go to the start of one of its lines, or after a job that is there.
    plans = math.prod(
        int(own.sum() + (able[:at] & own).any(axis=1).sum()) for at, own in enumerate(able)
    )
    most = _MOST_TIMED_FOR_PROOF if settings.proof_first else _MOST_TIMED
    # Kernels take a line as open past the horizon of its shifts.
    is_exact = not any(hours.whole.is_cut_short for hours in data.hours)
    return is_exact and plans * (len(instance) + len(instance.lines)) <= most


class _Proving(Computation):
    def hand_in(self, task: Task) -> bool:
        has_gained = super().hand_in(task)
        if self.done:
            task.prove_optimal()
        return has_gained


class Enumeration:
    def __init__(self, task: Task, plant: Plant) -> None:
        self._task, self._plant = task, plant
        self._has_started = self.is_exhausted = False

    def start(self) -> Computation | None:
        if self._has_started:
            return None
        self._has_started, found = True, list[Order]()
        return _Proving(self._run(found), found)

    def _run(self, found: list[Order]) -> Work[None]:
        task, goal, shop = self._task, self._task.goal, self._plant.shop
        state, plan, figures = empty_state(self._plant), task.best_plan.copy(), np.zeros(TERM_COUNT)
        choice = np.sort(plan[(plan == NO_JOB) | ~np.isin(plan, shop.fixed)])
        levels = records(len(goal.levels), best=float, margin=float, floor=float)
        levels["best"], levels["floor"][goal.first_given] = np.inf, goal.cap or 0.0
        factors, count = factors_of(goal), 1 + CALL_EFFORT // (_EFFORT_A_JOB * len(plan))
        has_more = True
        while has_more:
            if is_better(task.objectives, levels["best"].tolist(), task.tie_margins):
                levels["best"], levels["margin"] = task.objectives, task.tie_margins
            arguments = self._plant, NO_COSTS, state, choice, plan, levels, factors, figures
            is_found, has_more = enumerate_plans(*arguments, count)
            if is_found:
                schedule = Schedule(task.instance, plan)
                scores = goal.scores(schedule)
                if is_better(scores, levels["best"].tolist(), levels["margin"].tolist()):
                    found[:], levels["best"] = [plan.copy()], scores
                    levels["margin"] = goal.tie_margins(goal.figures(schedule), len(shop.jobs))
            yield PYTHON_EFFORT + CALL_EFFORT
