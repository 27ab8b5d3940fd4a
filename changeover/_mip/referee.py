"""Decide what HiGHS's findings prove about the real problem.

HiGHS works to tolerances, and its "optimal" is about the model. So its sequences are re-scored, and
its bound is lowered by a margin. Where all costs lie on a grid, as they do for whole numbers and
short decimals, the bound is then rounded up to the grid, and a proof is exact.
"""

import math
from fractions import Fraction

import numpy as np

from changeover._mip.messages import Finding, Request
from changeover._mip.process import findings_of
from changeover._mip.scaling import Scaled
from changeover._problem import Problem
from changeover._task import Task

# As a share of the model's magnitude; over ten times HiGHS's own tolerances after scaling.
_MARGIN = 1e-7
_ROUNDING = 1e-13
# The grid is sought among times and weights of up to three decimals.
_GRID_STEPS_PER_UNIT = 1000
# Without a grid, a proof is HiGHS's word that nothing is better by this share, and is taken only
# if the objective is no mere remainder of much larger terms.
_GRIDLESS_GAP = 1e-9
_GRIDLESS_MAX_MAGNITUDE = 1000


class Referee:
    def __init__(self, task: Task, scaled: Scaled, *, bound_holds: bool = True) -> None:
        self._task = task
        self._scaled = scaled
        self._bound_holds = bound_holds
        self._grid = cost_grid(task.problem)
        self._margin = _MARGIN * scaled.magnitude + _ROUNDING * task.objective

    def solve(self, model: str) -> None:
        """Solve the model in the module of that name, from the task's best schedule."""
        task = self._task
        assert task.best is not None
        request = Request.of(model, self._scaled.problem, task.best.order, task.settings)
        with findings_of(request, task.should_stop) as findings:
            for finding in findings:
                self.hear(finding)

    def hear(self, finding: Finding) -> None:
        if finding.order is not None:
            self._task.offer(np.array(finding.order))
        if finding.bound is not None and self._bound_holds:
            self._take_bound(self._scaled.real_cost(finding.bound), finding.status == "Optimal")
        if finding.status == "Memory limit reached":
            self._task.stop_because("memory_limit")
        elif finding.status not in (None, "Optimal"):
            self._task.note(f"HiGHS gave up with the status {finding.status!r}.")

    def _take_bound(self, bound: float, model_is_solved: bool) -> None:
        task = self._task
        safe_bound = bound - self._margin
        if safe_bound > task.objective:
            self._bound_holds = False
            task.note("HiGHS's bound exceeds the cost of a known schedule, so it is not reported.")
            return
        if self._grid is not None:
            safe_bound = float(math.ceil(Fraction(safe_bound) / self._grid) * self._grid)
            # The next cost below the objective is a whole step away.
            slack = self._grid / 2 if self._grid > self._margin else 0
            proved = task.objective - safe_bound < slack
        else:
            proved = (
                model_is_solved
                and task.objective - bound <= _GRIDLESS_GAP * task.objective
                and self._scaled.magnitude <= _GRIDLESS_MAX_MAGNITUDE * task.objective
            )
        if proved:
            task.prove_optimal()
        else:
            task.raise_bound(safe_bound)
        if model_is_solved and not task.optimal:
            task.note(self._why_no_proof(bound))

    def _why_no_proof(self, bound: float) -> str:
        # Near-integer binaries times the big M account for up to about 100 margins.
        if self._scaled.allows_idling and self._task.objective - bound > 100 * self._margin:
            return (
                f"The paper's model reaches its optimum of {bound:.10g} by letting the machine "
                "stand idle, which the problem forbids. That value is a lower bound, but the "
                "schedule is not proved optimal. Method 'mip' is exact."
            )
        return (
            "HiGHS solved the model, but the times or weights differ too much in size for its "
            "precision to prove the schedule optimal. The reported gap holds."
        )


def cost_grid(problem: Problem) -> Fraction | None:
    """A step of which every schedule's cost is a whole multiple, if there is a plain one."""
    times = [problem.processing, problem.due, problem.initial_setup, problem.setup.ravel()]
    time_step = _common_step(np.unique(np.concatenate(times)).tolist())
    weight_step = _common_step([problem.alpha, problem.beta])
    return time_step * weight_step if time_step and weight_step else None


def _common_step(values: list[float]) -> Fraction | None:
    divisor = 0
    for value in values:
        steps = round(Fraction(value) * _GRID_STEPS_PER_UNIT)
        if abs(steps / _GRID_STEPS_PER_UNIT - value) > 2 * math.ulp(value):
            return None
        divisor = math.gcd(divisor, steps)
    return Fraction(divisor, _GRID_STEPS_PER_UNIT)
