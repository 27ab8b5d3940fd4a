"""Decide what HiGHS's findings prove about the real problem.

HiGHS works to tolerances, and its "optimal" is about the model. So its sequences are re-scored, and
its bound is lowered by a margin. Where all costs lie on a grid, as they do for whole numbers and
short decimals, the bound is then rounded up to the grid, and a proof is exact.
"""

import math
from fractions import Fraction

import numpy as np

from changeover._solvers.core.granularity import cost_grid, finest_detail
from changeover._solvers.core.task import Task
from changeover._solvers.mip.messages import Finding, Request
from changeover._solvers.mip.process import findings_of
from changeover._solvers.mip.scaling import Scaled

# These are shares of the model's magnitude: HiGHS's tolerance after scaling, and a margin of ten
# times as much. The big M multiplies the tolerance on binaries.
_TOLERANCE = 1e-9
_MARGIN = 10 * _TOLERANCE
_BIG_M_TOLERANCE = 1e-5
_ROUNDING = 1e-13
# An objective that is this many times smaller than its terms is lost in their rounding errors.
_MAX_CANCELLATION = 1000


class BoundChecker:
    """Runs HiGHS, and passes its sequences and the bounds that are safe to the task.

    With `bound_holds` false, only the sequences are passed on.
    """

    def __init__(self, task: Task, scaled: Scaled, *, bound_holds: bool = True) -> None:
        self._task = task
        self._scaled = scaled
        self._bound_holds = bound_holds
        self._model_optimum: float | None = None
        self._margin = _MARGIN * scaled.magnitude + _ROUNDING * task.objective
        grid = cost_grid(task.problem)
        self._grid = grid if grid is not None and grid > self._margin else None

    def solve(self, model: str) -> None:
        """Solve the model in the module of that name, from the task's best schedule."""
        task = self._task
        request = Request.of(model, self._scaled.problem, task.incumbent.order, task.settings)
        with findings_of(request, task.should_stop) as findings:
            for finding in findings:
                self.handle(finding)

    def handle(self, finding: Finding) -> None:
        if finding.order is not None:
            self._task.offer(np.array(finding.order))
        if finding.bound is not None and self._bound_holds:
            self._take_bound(self._scaled.real_cost(finding.bound), finding.status == "Optimal")
        if finding.status == "Memory limit reached":
            self._task.stop_because("memory_limit")
        elif finding.status not in (None, "Optimal"):
            self._task.note(f"HiGHS gave up with the status {finding.status!r}.")

    def explain_missing_proof(self) -> None:
        if self._model_optimum is not None and not self._task.optimal:
            self._task.note(self._why_no_proof(self._model_optimum))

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
            proved = task.objective - safe_bound < self._grid / 2
        else:
            proved = model_is_solved and self._closed_within_tolerance(bound)
        if proved:
            task.prove_optimal()
        else:
            task.raise_bound(safe_bound)
        if model_is_solved:
            self._model_optimum = bound

    def _closed_within_tolerance(self, bound: float) -> bool:
        """Whether to trust "optimal" without a cost grid: only if HiGHS tells all times apart."""
        objective = self._task.objective
        magnitude = max(self._scaled.magnitude, objective)
        return (
            objective - bound <= _TOLERANCE * objective
            and magnitude <= _MAX_CANCELLATION * objective
            and finest_detail(self._task.problem) > _TOLERANCE * magnitude
        )

    def _why_no_proof(self, bound: float) -> str:
        shortfall = self._task.objective - bound
        if self._scaled.allows_idling and shortfall > _BIG_M_TOLERANCE * self._scaled.magnitude:
            return (
                f"The paper's model reaches its optimum of {bound:.10g} by letting the machine "
                "stand idle, which the problem forbids. That value is a lower bound, but the "
                "schedule is not proved optimal. Method 'mip' is exact."
            )
        return (
            "HiGHS solved the model, but the times or weights differ too much in size for its "
            "precision to prove the schedule optimal. The reported gap holds."
        )
