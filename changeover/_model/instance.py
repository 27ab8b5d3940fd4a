"""The problem: jobs, their times, and the setups between them."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from changeover._model import checks
from changeover._model.calendar import Calendar
from changeover._model.checks import Order, Times, read_only
from changeover._model.errors import InputError
from changeover._model.hours import Hours, hours_of
from changeover._model.limits import MAX_JOBS, MAX_WEIGHT
from changeover._model.line import DEFAULT_LINE, Line, checked_lines, distinct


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

    Raises:
        InputError: A time or a weight is negative or not a number, a list has the wrong length, an
            id is repeated, a family is unknown, no line can run a job, or there are no jobs or
            more than 10,000.
    """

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
    ) -> None:
        self.ids: tuple[str, ...] = _job_ids(ids, _job_count(processing, lines))
        self.name = None if name is None else checks.storable_text(name, "name")
        self.due = read_only(_due_dates(due, self.ids))
        self.weight = read_only(_weights(weight, self.ids))
        self.release = read_only(
            np.zeros(len(self)) if release is None else checks.times(release, "release", self.ids)
        )
        self.extra_columns = _extra_columns(
            {} if extra_columns is None else extra_columns, len(self)
        )
        if not isinstance(calendar, Calendar | None):
            raise InputError("calendar: expected a changeover.Calendar", field="calendar")
        self.calendar = calendar
        self._family_names: tuple[str, ...] | None = None
        self._row_of_job: Order = np.arange(len(self))
        if families is not None or family_names is not None:
            self._family_names, self._row_of_job = _families(families, family_names, self.ids)
        shared = Line(
            "",
            processing=processing,
            setup=setup,
            initial_setup=initial_setup,
            closed=closed,
            shifts=shifts,
        )
        self._take_lines(checked_lines(lines, shared, self.ids, self._family_names))

    def __len__(self) -> int:
        return len(self.ids)

    def __repr__(self) -> str:
        named = f" {self.name!r}" if self.name else ""
        lines = f" on {len(self.lines)} lines" * (len(self.lines) > 1)
        return f"<Instance{named}: {len(self)} jobs{lines}>"

    @cached_property
    def setup(self) -> Times:
        """The job-by-job setup matrix, with zeros on the diagonal."""
        if self.families is None:
            return self._table
        matrix = self._table[np.ix_(self._row_of_job, self._row_of_job)]
        np.fill_diagonal(matrix, 0)
        return read_only(matrix)

    def _take_lines(self, lines: tuple[Line, ...]) -> None:
        """Set the lines, and all that follows from them."""
        self.lines = lines
        self._tables, self._table_of_line = distinct([line.setup for line in lines])
        self._table: Times = read_only(reduce(np.minimum, self._tables))
        self.processing: Times = read_only(np.min([x.processing for x in lines], axis=0))
        for job in np.flatnonzero(self.processing == np.inf)[:1]:
            reason = f"no line can run the job {checks.shown(self.ids[job])}"
            raise InputError(f"lines: {reason}", field="lines")
        initial = [np.where(x.processing < np.inf, x.initial_setup, np.inf) for x in lines]
        self.initial_setup: Times = read_only(np.min(initial, axis=0))
        names = self._family_names
        self.families = None if names is None else Families(names, self._row_of_job, self._table)
        setups = [*self._tables, *(line.initial_setup for line in lines)]
        self._has_forbidden = any(each.max() == np.inf for each in setups)
        self._hours = self._hours_of_lines(setups)

    def _hours_of_lines(self, setups: list[Times]) -> list[Hours]:
        """Lines with the same hours share one object."""
        work, known = 0.0, {}
        if any(line.shifts for line in self.lines):
            work = len(self) * max(x.max(initial=0.0, where=x < np.inf) for x in setups)
            work += max(x.processing.sum(where=x.processing < np.inf) for x in self.lines)
        keys = [(line.closed.tobytes(), line.shifts) for line in self.lines]
        for key, line in dict(zip(keys, self.lines, strict=True)).items():
            known[key] = hours_of(line.closed, line.shifts, self.calendar, self.release.max(), work)
        return [known[key] for key in keys]

    def _with(self, **attributes: Any) -> "Instance":
        """A copy that shares the setups. The new values are not checked."""
        other = copy(self)
        for name, value in attributes.items():
            setattr(other, name, read_only(value) if isinstance(value, np.ndarray) else value)
        if attributes.keys() & {"lines", "calendar"}:
            vars(other).pop("setup", None)
            other._take_lines(other.lines)
        return other

    @property
    def _has_weights(self) -> bool:
        return bool((self.weight != 1).any())

    @property
    def _line_names(self) -> list[str]:
        return [line.name for line in self.lines]

    @property
    def _has_named_lines(self) -> bool:
        return self._line_names != [DEFAULT_LINE]

    @property
    def _is_plant(self) -> bool:
        """Whether it is more than one line that can run any order without a pause."""
        first = self.lines[0]
        pauses = len(first.closed) or first.shifts or self.release.any()
        return bool(len(self.lines) > 1 or self._has_forbidden or pauses)

    def _family_of_each_job(self) -> list[str] | None:
        if self.families is None:
            return None
        return [self.families.names[row] for row in self.families.of_job.tolist()]

    def _setups_after(self, job: int) -> Times:
        """The setup from `job` to each other job, without expanding families to a matrix."""
        row: Times = self._table[self._row_of_job[job]]
        return row if self.families is None else row[self._row_of_job]


def _job_count(processing: Any, lines: Any) -> int:
    if processing is None and isinstance(lines, Sequence) and lines:
        processing = getattr(lines[0], "processing", None)
    return checks.length(processing, "processing")


def _one_per_job(values: Any, field: str, count: int) -> None:
    if checks.length(values, field) != count:
        raise InputError(f"{field}: has {len(values)} entries for {count} jobs", field=field)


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
    _one_per_job(ids, "ids", count)
    return checks.distinct_labels(ids, "ids")


def _due_dates(due: Any, ids: tuple[str, ...]) -> Times:
    if due is None:
        return np.full(len(ids), np.nan)
    _one_per_job(due, "due", len(ids))
    # NaN is how an instance's own `due`, and pandas, mark a missing date.
    missing = [value is None or (checks.is_number(value) and value != value) for value in due]
    dates = checks.times(
        [0 if absent else value for value, absent in zip(due, missing, strict=True)], "due", ids
    )
    dates[np.array(missing)] = np.nan
    return dates


def _weights(given: Any, ids: tuple[str, ...]) -> Times:
    if given is None:
        return np.ones(len(ids))
    weights = checks.times(given, "weight", ids)
    for job in np.flatnonzero(weights > MAX_WEIGHT)[:1]:
        raise InputError(
            f"weight[{job}] ({checks.shown(ids[job])}): {weights[job]:g} is too large",
            field="weight",
        )
    return weights


def _extra_columns(
    columns: Mapping[str, Sequence[str]], count: int
) -> Mapping[str, tuple[str, ...]]:
    if not hasattr(columns, "items"):
        raise InputError("extra_columns: expected a list for each heading", field="extra_columns")
    checked = {}
    for heading, cells in columns.items():
        field = f"extra_columns[{checks.storable_text(heading, 'extra_columns')!r}]"
        _one_per_job(cells, field, count)
        checked[heading] = tuple(
            checks.storable_text(cell, f"{field}[{job}]") for job, cell in enumerate(cells)
        )
    return checked


def _families(
    of_job: Sequence[str] | None, names: Sequence[str] | None, ids: tuple[str, ...]
) -> tuple[tuple[str, ...], Order]:
    if of_job is None or names is None:
        absent = "families" if of_job is None else "family_names"
        raise InputError(
            f"{absent}: is missing; families and family_names go together", field=absent
        )
    if checks.length(names, "family_names") > MAX_JOBS:
        raise InputError(
            f"family_names: {len(names):,} is over the limit of {MAX_JOBS:,}", field="family_names"
        )
    _one_per_job(of_job, "families", len(ids))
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
