"""The budget of a solve: elapsed seconds, or counted effort if the solve must be repeatable."""

from changeover._solvers.core.task import Task

# An iteration is about a millisecond of work on each thread.
_EFFORT_PER_ITERATION = 1_000_000
_EFFORT_PER_SECOND = 1_000_000_000


class Budget:
    """Counts what a solve has spent, in seconds. With iterations, effort is turned into seconds."""

    def __init__(self, task: Task) -> None:
        self._task = task
        iterations = task.settings.iterations
        self.counted = iterations is not None
        self.total = task.settings.time_limit or 0.0
        if iterations is not None:
            self.total = iterations * _EFFORT_PER_ITERATION / _EFFORT_PER_SECOND
        self._charged = 0.0

    @property
    def spent(self) -> float:
        return self._charged if self.counted else self._task.seconds

    def share_used(self) -> float:
        return min(1.0, self.spent / self.total)

    def cost_of(self, effort: int, seconds: float) -> float:
        return effort / _EFFORT_PER_SECOND if self.counted else seconds

    def charge(self, cost: float) -> None:
        self._charged += cost
        if self.counted and self._charged >= self.total:
            self._task.stop_because("iterations")
