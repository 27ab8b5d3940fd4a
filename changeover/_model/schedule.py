"""The plain evaluator. Every figure that the product reports is computed here."""

from collections.abc import Iterable

import numpy as np

from changeover._model import checks
from changeover._model.checks import Order, Times
from changeover._model.errors import InputError
from changeover._model.goal import paper_goal
from changeover._model.instance import Instance, check_instance
from changeover._model.rounding import LATE_ABOVE, relative_error
from changeover._model.terms import term


class Schedule:
    """An instance's jobs in one order, without idle time. `evaluate` and `solve` make them.

    The arrays follow the running order: `order[k]` is the index of the k-th job to run, `setup[k]`
    the setup before it, and `end[k]` its completion time. A job without a due date is neither
    early nor late.

    Args:
        instance: The jobs.
        order: The index of each job in `instance`, in running order.

    Raises:
        InputError: `order` does not hold each index exactly once.
    """

    def __init__(self, instance: Instance, order: Iterable[int]) -> None:
        self.instance = instance
        self.order: Order = np.fromiter(order, dtype=np.int64)
        if not np.array_equal(np.sort(self.order), np.arange(len(instance))):
            raise InputError("order: must hold each job's index exactly once", field="order")
        self.setup: Times = instance._setups_along(self.order)
        self.end: Times = np.cumsum(self.setup + instance.processing[self.order])

    def __repr__(self) -> str:
        return (
            f"<Schedule: {len(self.order)} jobs, total completion {self.total_completion:.12g}, "
            f"maximum earliness {self.max_earliness:.12g}>"
        )

    def objective(self, alpha: float | None = None, beta: float | None = None) -> float:
        """Return alpha × total completion time + beta × maximum earliness.

        Args:
            alpha, beta: The weights, with the defaults of `solve`.

        Raises:
            InputError: A weight is negative, or both are 0.
        """
        return paper_goal(alpha, beta).score(self)

    @property
    def sequence(self) -> list[str]:
        """The job ids in running order."""
        return [self.instance.ids[job] for job in self.order.tolist()]

    @property
    def setup_start(self) -> Times:
        """When the setup before each job begins."""
        return np.concatenate([[0.0], self.end[:-1]])

    @property
    def start(self) -> Times:
        """When the processing of each job begins."""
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
        return np.where(past_due > LATE_ABOVE * self.end, past_due, 0.0)

    @term("Total completion", "time")
    def total_completion(self) -> float:
        """The sum of the jobs' completion times."""
        return float(self.end.sum())

    @term("Max earliness", "time")
    def max_earliness(self) -> float:
        """The longest that any job ends before its due date."""
        return float(self.earliness.max())

    @term("Makespan", "time")
    def makespan(self) -> float:
        """When the last job ends."""
        return float(self.end[-1])

    @term("Total setup", "time", is_sum=True)
    def total_setup(self) -> float:
        """The sum of the setups, the one before the first job included."""
        return float(self.setup.sum())

    @term("Late jobs", "count")
    def late_jobs(self) -> int:
        """How many jobs end after their due dates."""
        return int(np.count_nonzero(self.lateness))

    @term("Max lateness", "time")
    def max_lateness(self) -> float:
        """The longest that any job ends after its due date."""
        return float(self.lateness.max())

    @term("Total lateness", "time")
    def total_lateness(self) -> float:
        """The sum of how long each job ends after its due date."""
        return float(self.lateness.sum())

    @term("Weighted lateness", "time", is_weighted=True, unweighted="total_lateness")
    def weighted_lateness(self) -> float:
        """The sum of each job's lateness times its weight."""
        return float((self.instance.weight[self.order] * self.lateness).sum())

    @term("Weighted completion", "time", is_weighted=True, is_sum=True)
    def weighted_completion(self) -> float:
        """The sum of each job's completion time times its weight."""
        return float((self.instance.weight[self.order] * self.end).sum())


def evaluate(instance: Instance, sequence: Iterable[str | int] | None = None) -> Schedule:
    """Time the jobs in a given order, and return that schedule with its figures.

    Args:
        instance: The jobs.
        sequence: Every job's id once, in running order. The default is the instance's own order.

    Raises:
        InputError: `sequence` repeats a job, leaves one out or names one that does not exist.
    """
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
