"""The problem: jobs, their times, and the setups between them."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from changeover._model import checks
from changeover._model.calendar import Calendar
from changeover._model.checks import Order, Times, read_only
from changeover._model.errors import InputError, JobError
from changeover._model.hours import longest_shift
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.limits import MAX_JOBS
from changeover._model.line import JobNames, Line, checked_lines
from changeover._model.links import Links, checked_links
from changeover._model.problem_data import ProblemData
from changeover._model.provenance import NO_PROVENANCE, Provenance


@dataclass(frozen=True, eq=False)
class Families:
    """Product families: job j belongs to `names[of_job[j]]`, and `setup` is by family."""

    names: tuple[str, ...]
    of_job: Order
    setup: Times


class Instance:
    """Jobs, and the lines that run them. It copies what it is given, and its arrays are read-only.

    Where lines differ, the attributes `processing`, `setup` and `initial_setup` hold the least
    time on any of them. A forbidden changeover is infinite there.

    Args:
        processing: The time that each job takes. It may be None if every line has its own.
        setup: `setup[i][j]` is the changeover when job j directly follows job i, or None if that
            is forbidden. The diagonal is unused. With `families`, the rows and columns are those
            of `family_names`, and the diagonal is the changeover within a family. It may be None
            if every line has its own.
        due: Each job's due date, or None for a job without one. The attribute holds NaN there.
            A job with a due date below 0 is overdue at the start, and late from its due date.
        weight: How much each job counts in the weighted terms, from 0 up. The default is 1.
        release: The earliest time at which each job may start. The default is 0.
        initial_setup: The setup of each job if it runs first. The default is 0.
        ids: A distinct name for each job. The default is J1, J2 and so on.
        name: The instance's name in the history and in exports.
        families: The name of each job's family.
        family_names: The families in the order of the rows of `setup`.
        extra_columns: One text for each job under each heading. They come back in exports.
        calendar: The date and hour of time 0, and the unit of the times.
        lines: Up to 100 of `Line`. The default is one line, named L1.
        closed: Pairs of times [from, to] between which work pauses.
        shifts: The open hours of each week, like ["Mon-Fri 06:00-22:00"]. They need a `calendar`.
            The default is around the clock.
        open: Pairs of times [from, to] that are extra shifts, as far as they are not `closed`.
        earlier_plan: Job ids in order by the line's name, against which `moved_jobs` counts. Jobs
            that the instance lacks are left out of it.
        after: For each job, the ids of those that must end before it starts.
        wait: For each job, the least time between their ends and its start. The default is 0.
        tools: For each job, the names of the tools that it holds from the start of its changeover
            to its end.
        tool_copies: How many there are of each tool, by its name. The default is 1.
        crews: How many changeovers can be under way at once. The default is any number.
        needs_crew: False if the lines change over by themselves, unless a `Line` says otherwise.
        cleaning: A rule like {"every": 960, "takes": 60}. If the next job would take the processing
            since the last cleaning past `every`, its changeover lasts at least `takes`. With
            "since", the lines have run so long when the plan starts.
        can_pause: For each job, False if it has to fit into one open period.

    Raises:
        InputError: A value is not a number, or is negative and not a due date; a list has the wrong
            length, an id is repeated, a family or a predecessor is unknown, jobs are after each
            other in a circle, no line can run a job, or there are no jobs or more than 10,000.
    """

    due: Times
    weight: Times
    release: Times
    wait: Times
    can_pause: NDArray[np.bool_]
    # What it was read from. That is no part of the problem, so neither files nor the hash hold it.
    _provenance: Provenance = NO_PROVENANCE

    def __init__(
        self,
        processing: ArrayLike | None,
        setup: ArrayLike | Sequence[Sequence[float | None]] | None,
        due: ArrayLike | Sequence[float | None] | None = None,
        *,
        weight: ArrayLike | None = None,
        release: ArrayLike | None = None,
        initial_setup: ArrayLike | None = None,
        ids: Sequence[str | int] | None = None,
        name: str | None = None,
        families: Sequence[str] | None = None,
        family_names: Sequence[str] | None = None,
        extra_columns: Mapping[str, Sequence[str]] | None = None,
        calendar: Calendar | None = None,
        lines: Sequence[Line] | None = None,
        closed: ArrayLike | None = None,
        shifts: str | Sequence[str] | None = None,
        open: ArrayLike | None = None,
        earlier_plan: Mapping[str, Sequence[str | int]] | None = None,
        after: Sequence[Sequence[str | int] | None] | None = None,
        wait: ArrayLike | None = None,
        tools: Sequence[Sequence[str] | None] | None = None,
        tool_copies: Mapping[str, int] | None = None,
        crews: int | None = None,
        needs_crew: bool | None = None,
        cleaning: Mapping[str, float] | None = None,
        can_pause: Sequence[bool] | None = None,
    ) -> None:
        arguments = dict(locals())
        self.ids: tuple[str, ...] = _job_ids(ids, _job_count(processing, lines))
        self.name = None if name is None else checks.storable_text(name, "name")
        job_values = {x: JOB_FIELDS[x].checked(arguments.get(x), self.ids) for x in JOB_FIELDS}
        self.extra_columns = _extra_columns(
            {} if extra_columns is None else extra_columns, len(self)
        )
        if not isinstance(calendar, Calendar | None):
            raise InputError("calendar: expected a changeover.Calendar", field="calendar")
        self.calendar = calendar
        names, rows = _families(families, family_names, self.ids)
        self.lines = checked_lines(lines, arguments, JobNames(self.ids, names))
        earlier = _earlier_plan({} if earlier_plan is None else earlier_plan, self.ids)
        links = checked_links(self.ids, after, tools, tool_copies, crews)
        self._take(ProblemData(job_values, links, self.lines, names, rows, calendar, earlier))

    def __len__(self) -> int:
        return len(self.ids)

    def __repr__(self) -> str:
        named = f" {self.name!r}" if self.name else ""
        lines = f" on {len(self.lines)} lines" if len(self.lines) > 1 else ""
        return f"<Instance{named}: {len(self)} jobs{lines}>"

    @cached_property
    def setup(self) -> Times:
        """The job-by-job setup matrix, with zeros on the diagonal."""
        if self.families is None:
            return self._data.least_setups
        matrix = self.families.setup[np.ix_(self.families.of_job, self.families.of_job)]
        np.fill_diagonal(matrix, 0)
        return read_only(matrix)

    @property
    def after(self) -> tuple[tuple[str, ...], ...]:
        """For each job, the ids of its predecessors."""
        return tuple(tuple(self.ids[x] for x in jobs) for jobs in self._data.links.predecessors)

    @property
    def tools(self) -> tuple[tuple[str, ...], ...]:
        """For each job, the names of its tools."""
        names = [*self._data.links.copies]
        return tuple(tuple(names[x] for x in tools) for tools in self._data.links.tools)

    @property
    def tool_copies(self) -> dict[str, int]:
        """How many there are of each tool."""
        return dict(self._data.links.copies)

    @property
    def crews(self) -> int | None:
        """How many changeovers can be under way at once, or None for any number."""
        return self._data.links.crews

    def _take(self, data: ProblemData) -> None:
        """Set the attributes that follow from the data and the lines."""
        self._data = data
        vars(self).update({x: data.job_values[x] for x in JOB_FIELDS if JOB_FIELDS[x].is_public})
        self.processing: Times = read_only(np.min([x.processing for x in self.lines], axis=0))
        if (job := checks.first(self.processing == np.inf)) is not None:
            reason = f"no line can run the job {checks.shown(self.ids[job])}"
            raise InputError(f"lines: {reason}", field="lines")
        if (job := checks.first(np.min(data.processing, axis=0) == np.inf)) is not None:
            raise self._fits_nowhere(job)
        initial = [np.where(x.processing < np.inf, x.initial_setup, np.inf) for x in self.lines]
        self.initial_setup: Times = read_only(np.min(initial, axis=0))
        self.families: Families | None = None
        if data.family_names is not None:
            self.families = Families(data.family_names, data.row_of_job, data.least_setups)

    def _fits_nowhere(self, job: int) -> InputError:
        line = min(self.lines, key=lambda each: each.processing[job])
        unit = self.calendar.time_unit if self.calendar else ""
        reason = (
            f"the job {checks.shown(self.ids[job])} cannot pause, and fits in no shift: on "
            f"{checks.shown(line.name)} it takes {line.processing[job]:g} {unit}, and the longest "
            f"shift there has {longest_shift(line.shifts, self.calendar):g}"
        )
        error = JobError(f"can_pause: {reason}", field="can_pause")
        error.job, error.reason = job, reason
        return error


def data_of(instance: Instance) -> ProblemData:
    return instance._data


def provenance_of(instance: Instance) -> Provenance:
    return instance._provenance


def with_provenance(instance: Instance, provenance: Provenance) -> Instance:
    other = copy(instance)
    other._provenance = provenance
    return other


def instance_with(job_values: Mapping[str, Any], **arguments: Any) -> Instance:
    """Make an instance from its job fields by name, also those that `Instance` does not take."""
    public = {name: values for name, values in job_values.items() if JOB_FIELDS[name].is_public}
    instance = Instance(**public, **arguments)
    others = {name: job_values[name] for name in job_values.keys() - public.keys()}
    return changed(instance, **others)


def changed(
    instance: Instance,
    *,
    lines: tuple[Line, ...] | None = None,
    calendar: Calendar | None = None,
    earlier_plan: Mapping[str, Sequence[str]] | None = None,
    links: Links | None = None,
    **job_values: Any,
) -> Instance:
    """Return the instance with these changes, as a copy if needed. The `lines` must be checked."""
    old = instance._data
    new = {name: JOB_FIELDS[name].checked(job_values[name], instance.ids) for name in job_values}
    has_same_jobs = all(np.array_equal(new[x], old.job_values[x]) for x in new)
    if has_same_jobs and not (lines or calendar or links) and earlier_plan is None:
        return instance
    other = copy(instance)
    other.lines, other.calendar = lines or instance.lines, calendar or instance.calendar
    if lines:
        vars(other).pop("setup", None)
    values, names, rows = {**old.job_values, **new}, old.family_names, old.row_of_job
    earlier = old.earlier_plan if earlier_plan is None else _earlier_plan(earlier_plan, other.ids)
    other._take(
        ProblemData(values, links or old.links, other.lines, names, rows, other.calendar, earlier)
    )
    return other


def _job_count(processing: Any, lines: Any) -> int:
    if processing is None and isinstance(lines, Sequence) and lines:
        processing = getattr(lines[0], "processing", None)
    return checks.length(processing, "processing")


def check_instance(value: object) -> None:
    if not isinstance(value, Instance):
        raise InputError(
            f"instance: {checks.shown(value)} is not an Instance; read_instance loads a file",
            field="instance",
        )


def check_job_count(count: int) -> None:
    if count == 0:
        raise InputError("jobs: there are none; at least one is needed", field="jobs")
    if count > MAX_JOBS:
        raise InputError(f"jobs: {count:,} is over the limit of {MAX_JOBS:,}", field="jobs")


def _job_ids(ids: Sequence[str | int] | None, count: int) -> tuple[str, ...]:
    check_job_count(count)
    if ids is None:
        return tuple(f"J{number}" for number in range(1, count + 1))
    checks.one_per_job(ids, "ids", count)
    return checks.distinct_labels(ids, "ids")


def _extra_columns(
    columns: Mapping[str, Sequence[str]], count: int
) -> Mapping[str, tuple[str, ...]]:
    if not hasattr(columns, "items"):
        raise InputError("extra_columns: expected a list for each heading", field="extra_columns")
    checked = {}
    for heading, cells in columns.items():
        field = f"extra_columns[{checks.storable_text(heading, 'extra_columns')!r}]"
        checks.one_per_job(cells, field, count)
        checked[heading] = tuple(
            checks.storable_text(cell, f"{field}[{job}]") for job, cell in enumerate(cells)
        )
    return checked


def _earlier_plan(plan: Any, ids: tuple[str, ...]) -> dict[str, list[str]]:
    """The plan with only these jobs, and without the lines that have none of them."""
    field = "earlier_plan"
    if not isinstance(plan, Mapping):
        raise InputError(f"{field}: expected a list of job ids for each line", field=field)
    known, kept = set(ids), {}
    for line, jobs in plan.items():
        checks.length(jobs, field)
        kept[checks.label(line, field)] = [x for x in checks.labels(jobs, field) if x in known]
    checks.distinct_labels((job for jobs in kept.values() for job in jobs), field)
    return {line: jobs for line, jobs in kept.items() if jobs}


def _families(
    of_job: Sequence[str] | None, names: Sequence[str] | None, ids: tuple[str, ...]
) -> tuple[tuple[str, ...] | None, Order]:
    """The families' names if there are any, and each job's row in the tables of setups."""
    if of_job is None and names is None:
        return None, np.arange(len(ids))
    if of_job is None or names is None:
        absent = "families" if of_job is None else "family_names"
        raise InputError(
            f"{absent}: is missing; families and family_names go together", field=absent
        )
    if checks.length(names, "family_names") > MAX_JOBS:
        raise InputError(
            f"family_names: {len(names):,} is over the limit of {MAX_JOBS:,}", field="family_names"
        )
    checks.one_per_job(of_job, "families", len(ids))
    checked_names = checks.distinct_labels(names, "family_names")
    row_of = {name: row for row, name in enumerate(checked_names)}
    rows = np.empty(len(ids), dtype=np.int64)
    for job, family in enumerate(checks.labels(of_job, "families")):
        if family not in row_of:
            raise InputError(
                f"families[{job}] ({ids[job]!r}): {family!r} is not in family_names",
                field="families",
            )
        rows[job] = row_of[family]
    rows.flags.writeable = False
    return checked_names, rows
