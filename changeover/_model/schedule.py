"""The plain evaluator. Every figure that the product reports is computed here."""

from collections.abc import Iterable

import numpy as np

from changeover._model import checks
from changeover._model.checks import Order, Times
from changeover._model.errors import InputError
from changeover._model.goal import resolve_weights
from changeover._model.instance import Instance, check_instance
from changeover._model.rounding import relative_error

# Sums of decimals are off in their last digits, which must not make a job late.
_ROUNDING = 1e-12


class Schedule:
    """An instance's jobs in one order, without idle time. `evaluate` and `solve` make them.

    The arrays follow the running order: `order[k]` is the index of the k-th job to run, and
    `end[k]` its completion time. A job without a due date is neither early nor late.
    """

    def __init__(self, instance: Instance, order: Iterable[int]) -> None:
        self.instance = instance
        self.order: Order = np.fromiter(order, dtype=np.int64)
        if not np.array_equal(np.sort(self.order), np.arange(len(instance))):
            raise InputError("order: must hold each job's index exactly once", field="order")
        self.setup: Times = instance._setups_along(self.order)
        self.end: Times = np.cumsum(self.setup + instance.processing[self.order])
        self.total_completion = float(self.end.sum())
        self.max_earliness = float(self.earliness.max())

    def __repr__(self) -> str:
        return (
            f"<Schedule: {len(self.order)} jobs, total completion {self.total_completion:.12g}, "
            f"maximum earliness {self.max_earliness:.12g}>"
        )

    def objective(self, alpha: float | None = None, beta: float | None = None) -> float:
        """alpha × total completion time + beta × maximum earliness."""
        alpha, beta = resolve_weights(alpha, beta)
        return alpha * self.total_completion + beta * self.max_earliness

    @property
    def sequence(self) -> list[str]:
        """The job ids in running order."""
        return [self.instance.ids[job] for job in self.order.tolist()]

    @property
    def setup_start(self) -> Times:
        return np.concatenate([[0.0], self.end[:-1]])

    @property
    def start(self) -> Times:
        return self.setup_start + self.setup

    @property
    def earliness(self) -> Times:
        """How long before its due date each job ends; 0 where that is only rounding."""
        before_due = self.instance.due[self.order] - self.end
        return np.where(before_due > relative_error(len(self.order)) * self.end, before_due, 0.0)

    @property
    def lateness(self) -> Times:
        """How long after its due date each job ends; 0 for a job that is on time."""
        past_due = self.end - self.instance.due[self.order]
        return np.where(past_due > _ROUNDING * self.end, past_due, 0.0)

    @property
    def makespan(self) -> float:
        return float(self.end[-1])

    @property
    def total_setup(self) -> float:
        return float(self.setup.sum())

    @property
    def late_jobs(self) -> int:
        return int(np.count_nonzero(self.lateness))

    @property
    def max_lateness(self) -> float:
        return float(self.lateness.max())


def evaluate(instance: Instance, sequence: Iterable[str | int] | None = None) -> Schedule:
    """Score the jobs in the order of `sequence` (job ids), or else in the instance's own order."""
    check_instance(instance)
    if sequence is None:
        return Schedule(instance, range(len(instance)))
    return Schedule(instance, order_of(instance, sequence, "sequence"))


def order_of(instance: Instance, sequence: Iterable[str | int], field: str) -> Order:
    """The job indices for a sequence of ids that names every job once."""
    if isinstance(sequence, str) or not isinstance(sequence, Iterable):
        raise InputError(f"{field}: expected a list of job ids", field=field)
    unplaced = {job_id: index for index, job_id in enumerate(instance.ids)}
    order = []
    for position, job_id in enumerate(checks.distinct_labels(sequence, field)):
        if job_id not in unplaced:
            raise InputError(f"{field}[{position}]: there is no job {job_id!r}", field=field)
        order.append(unplaced.pop(job_id))
    if unplaced:
        named = ", ".join(map(repr, list(unplaced)[:5]))
        more = f" and {len(unplaced) - 5} more" if len(unplaced) > 5 else ""
        raise InputError(f"{field}: leaves out {named}{more}", field=field)
    return np.array(order, dtype=np.int64)
