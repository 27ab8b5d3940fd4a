"""The plain evaluator. Every figure that the product reports is computed here."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times, listed, shown
from changeover._model.dispatching import order_of, own_order
from changeover._model.errors import InputError
from changeover._model.goal import paper_goal
from changeover._model.instance import Instance, check_instance, data_of
from changeover._model.moves import moved_between
from changeover._model.plan import NO_JOB, GivenJobs, Plan, check_can_run, plan_of, split
from changeover._model.rounding import LATE_ABOVE, relative_error
from changeover._model.terms import term
from changeover._model.timing import Timing, Wait, time_plan

_MOST_NAMED = 50


class Waiting(NamedTuple):
    """An entry of `Schedule.waited_for`."""

    reason: str
    job: str | None
    tool: str | None


class Schedule:
    """An instance's jobs on its lines, none of which waits by choice. `solve` returns one.

    The arrays follow the running order, line after line: `order[k]` is the index of the k-th job,
    `line[k]` that of its line, `setup[k]` the setup before it, and `end[k]` its completion time.
    A job without a due date is neither early nor late.

    Args:
        instance: The jobs.
        order: The index of each job in `instance`, in running order, with -1 between two lines.

    Raises:
        InputError: `order` does not hold each index exactly once, on a line that can run it, or
            its jobs wait for each other.
    """

    def __init__(self, instance: Instance, order: Iterable[int]) -> None:
        self.instance = instance
        plan = np.fromiter(order, dtype=np.int64)
        lines, is_job = split(plan), plan != NO_JOB
        self.order: Order = plan[is_job]
        if not np.array_equal(np.sort(self.order), np.arange(len(instance))):
            raise InputError("order: must hold each job's index exactly once", field="order")
        if len(lines) != len(instance.lines):
            raise InputError("order: must hold -1 between two lines, and only there", field="order")
        for line, jobs in enumerate(lines):
            check_can_run(instance, line, jobs, "order")
        self.line: Order = np.cumsum(~is_job)[is_job]
        self._timing = time_plan(instance, plan)
        self.setup: Times = self._timing.setup
        self.end: Times = self._timing.end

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
        """The job ids in running order, line after line."""
        return [self.instance.ids[job] for job in self.order.tolist()]

    @property
    def lines(self) -> Plan:
        """Each line's name, with its job ids in running order."""
        return plan_of(self.instance, (jobs.tolist() for jobs in self._timing.lines))

    @property
    def forbidden_changeovers(self) -> list[tuple[str | None, str]]:
        """The forbidden changeovers that it uses, as pairs of ids. None is an initial state."""
        ids, order, line = self.instance.ids, self.order, self.line
        return [
            (ids[order[at - 1]] if at and line[at - 1] == line[at] else None, ids[order[at]])
            for at in np.flatnonzero(self._timing.is_forbidden)
        ]

    @property
    def processing(self) -> Times:
        """How long each job takes on its line, without the hours in which that is closed."""
        return self._timing.processing.copy()

    @property
    def setup_start(self) -> Times:
        """When the setup before each job begins: once the line is open and all is free for it."""
        return self._timing.setup_start.copy()

    @property
    def setup_end(self) -> Times:
        """When the setup before each job ends."""
        return self._timing.setup_end.copy()

    @property
    def start(self) -> Times:
        """When the processing of each job begins: once it is set up, ready and the line open."""
        return self._timing.start.copy()

    @property
    def waited_for(self) -> list[Waiting | None]:
        """What last held each job up, or None if only the job before it and its own setup did.

        The `reason` is "release", "freeze", "closed_hours", "predecessor", "tool" or "crew". `job`
        is the id of that predecessor or of the job that had the tool or the crew, and `tool` is the
        tool's name. Either is None where there is none, as for a predecessor that is already done.
        """
        timing, ids = self._timing, dict(enumerate(self.instance.ids))
        tools = dict(enumerate(self.instance.tool_copies))
        columns = timing.waited_for, timing.awaited_job, timing.awaited_tool
        return [
            Waiting(Wait(wait).name.lower(), ids.get(job), tools.get(tool)) if wait else None
            for wait, job, tool in zip(*(x.tolist() for x in columns), strict=True)
        ]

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
        return float(self.end.max())

    @term("Total setup", "time", is_sum=True)
    def total_setup(self) -> float:
        """The sum of the setups, the one before each line's first job included."""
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

    @term("Moved jobs", "count", is_rare=True)
    def moved_jobs(self) -> int:
        """The fewest jobs that must move to get here from the instance's earlier plan, if any."""
        earlier = data_of(self.instance).earlier_plan
        return len(moved_between(earlier, self.lines)) if earlier else 0


def timing_of(schedule: Schedule) -> Timing:
    return schedule._timing


def evaluate(instance: Instance, sequence: GivenJobs | None = None) -> Schedule:
    """Time the jobs in a given order, and return that schedule with its figures.

    Args:
        instance: The jobs.
        sequence: Every job's id once, in running order: for each line by its name, as in
            `Schedule.lines`, or in one list. From one list, each job in turn goes to the line on
            which it ends first, after any of its predecessors that have not had their turn. The
            default is the instance's own order.

    Raises:
        InputError: `sequence` repeats a job, leaves one out, names a job or a line that does not
            exist, puts a job on a line that cannot run it, or makes jobs wait for each other.
    """
    check_instance(instance)
    if sequence is None:
        return Schedule(instance, own_order(instance))
    return Schedule(instance, order_of(instance, sequence, "sequence"))


def schedule_of(instance: Instance, plan: Plan) -> Schedule:
    """Time a stored plan. Raises InputError unless it has the instance's lines and jobs."""
    names = data_of(instance).line_names
    if not isinstance(plan, dict) or list(plan) != names:
        raise InputError(f"plan: must have the lines {listed(names)}", field="plan")
    return evaluate(instance, plan)


def forbidden_note(schedule: Schedule) -> str:
    """Say which forbidden changeovers a schedule uses."""
    pairs = [
        f"from {'the initial state' if before is None else shown(before)} to {shown(job)}"
        for before, job in schedule.forbidden_changeovers
    ]
    count = "a forbidden changeover" if len(pairs) == 1 else f"{len(pairs):,} forbidden changeovers"
    more = ", and more" if len(pairs) > _MOST_NAMED else ""
    return (
        f"The plan uses {count}, counted as taking no time: {', '.join(pairs[:_MOST_NAMED])}{more}."
    )
