"""The numbers in a table of jobs: times, quantities and rates, dates and weights."""

from datetime import timedelta

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import words
from changeover._formats.tables.due_columns import due_columns, has_its_hours_beside
from changeover._formats.tables.due_dates import DueDates
from changeover._formats.tables.jobs import JobTable
from changeover._formats.tables.rates import Rates, seconds_a_unit
from changeover._formats.tables.times import Locate, TimeReader, is_nothing, is_number
from changeover._formats.tables.units import UNIT_OF_WORD, unit_of_rate
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError

_LONGEST_LEAD = timedelta(days=25)


class JobNumbers:
    """
    Attributes:
        columns: By role.
        units: For each column or table that holds plain numbers, the unit that it names, if any.
        overdue: After `due`, the date of each job that was due before the start.
    """

    def __init__(
        self, jobs: JobTable, own_setup: int | None, options: ReadOptions, log: ReadingLog
    ) -> None:
        self._jobs, self._options, self._log = jobs, options, log
        self.is_by_quantity = "quantity" in jobs.header.columns
        roles = ("quantity" if self.is_by_quantity else "processing", "rate", "weight", "release")
        found = {role: jobs.only_column(role, options) for role in roles} | {"setup": own_setup}
        self.columns = {role: [at] for role, at in found.items() if at is not None}
        self.columns["due"] = due_columns(jobs, options, log)
        for at in self.columns.get("release", [])[:1]:
            self.columns["release"] += [at + 1] * has_its_hours_beside(jobs, at, options)
        cells = [cell for at in self.all_columns for cell in jobs.cells(at)]
        self.reader = TimeReader(jobs.table, cells, options, log, never_grouped=bool(jobs.derived))
        self.overdue: dict[int, str] = {}
        self.units = {
            shown(jobs.header.heading(column)): jobs.unit(column)
            for role in ("processing", "due", "release", "setup")
            for column in self.columns.get(role, [])
            if any(map(is_number, jobs.cells(column)))
        }
        self._processing_unit: str | None = None

    @property
    def all_columns(self) -> list[int]:
        return [at for columns in self.columns.values() for at in columns]

    def processing(self, rates: Rates | None, lines: list[str]) -> Times:
        """By line and job, with NaN where the rates do not let it run."""
        jobs, options = self._jobs, self._options
        has_source = rates is not None or "rate" in self.columns
        if self.is_by_quantity != has_source:
            lacking = options.column_hint("quantity") if has_source else options.hint("rates")
            reason = f"times need both quantities and rates; give {lacking}"
            raise InputError(f"{jobs.table.name}: {reason}", field="columns")
        if not self.is_by_quantity:
            return np.tile(self._filled(self._processing_times(), "processing"), (len(lines), 1))
        quantities = self._filled(self._amounts("quantity"), "quantity")
        if rates is not None:
            seconds = rates.seconds(jobs, lines)
        else:
            (column,), given = self.columns["rate"], self._filled(self._amounts("rate"), "rate")
            heading = jobs.header.heading(column)
            seconds = seconds_a_unit(jobs.table, given, self._locate(column), heading)
            if unit_of_rate(heading) is None:
                self._log.note(jobs.table.name, f"{shown(heading)} is read as units an hour")
        times = np.round(quantities * seconds, 6) / SECONDS_PER_UNIT[options.unit]
        return np.broadcast_to(times, (len(lines), len(quantities)))

    def dates(self, role: str, total_processing: float) -> Times | None:
        """The due dates or the release dates. Call `processing` first."""
        jobs, options, columns = self._jobs, self._options, self.columns.get(role)
        if not columns:
            return None
        dates = DueDates(jobs, columns, options, self._log, are_due=role == "due")
        times = dates.read(self.reader, total_processing)
        if role == "due":
            self.overdue = dates.overdue
        if role == "due" and dates.are_dates and not np.isnan(times).all():
            self._note_early_start(float(np.nanmin(times)), total_processing)
        if dates.are_dates:
            self.units.pop(shown(jobs.header.heading(columns[0])), None)
        self._refuse_unknown_unit(columns[0])
        return times if role == "due" else np.nan_to_num(times)

    def weights(self) -> Times | None:
        return np.nan_to_num(self._amounts("weight"), nan=1) if "weight" in self.columns else None

    def own_setups(self) -> Times | None:
        for column in self.columns.get("setup", []):
            self._refuse_unknown_unit(column)
            return np.nan_to_num(self._times(column, self._jobs.unit(column)))
        return None

    def _note_early_start(self, first: float, total_processing: float) -> None:
        """With a start in the wrong year or month, no job could ever be late."""
        calendar = self._options.calendar
        if calendar and first - 2 * total_processing > _LONGEST_LEAD / calendar.unit:
            self._log.note(
                self._jobs.table.name,
                f"the first due date, {calendar.moment_of(first):%Y-%m-%d}, is "
                f"{(first * calendar.unit).days:,} days after the start, "
                f"{calendar.start:%Y-%m-%d}; check {self._options.hint('start')}",
            )

    def _processing_times(self) -> Times:
        jobs, (column,) = self._jobs, self.columns["processing"]
        unit, units = jobs.unit(column), self._units_by_job(column)
        times = self._times(column, unit)
        for other in sorted(set(units) - {None}, key=str):
            times = np.where(np.array(units) == other, self._times(column, other), times)
            unit = other if unit in (None, self._options.unit) else unit
        if units:
            self.units[shown(jobs.header.heading(column))] = unit
        self._processing_unit = unit
        return times

    def _units_by_job(self, processing: int) -> list[str | None]:
        """From a column of units. One that holds no unit of time is that of a quantity."""
        jobs, is_named = self._jobs, bool(self._options.columns.get("unit"))
        if jobs.derived or (jobs.unit(processing) and not is_named):
            return []
        for column in jobs.header.likely("unit", self._options):
            units = [UNIT_OF_WORD.get("".join(words(text))) for text in jobs.texts(column)]
            if is_named or any(units):
                for job, cell in enumerate(jobs.cells(processing)):
                    if units[job] is None and is_number(cell):
                        text = jobs.texts(column)[job]
                        what = (
                            "there is no unit" if is_nothing(text) else f"{shown(text)} is no unit"
                        )
                        raise jobs.error(job, column, f"{what} of time, like min or h")
                heading = shown(jobs.header.heading(column))
                self._log.note(jobs.table.name, f"each job's time is in the unit under {heading}")
                return units
        return []

    def _refuse_unknown_unit(self, column: int) -> None:
        jobs, options, unit = self._jobs, self._options, self._processing_unit
        heading = shown(jobs.header.heading(column))
        is_other = options.time_unit is None and unit not in (None, options.unit)
        if is_other and self.units.get(heading, unit) is None:
            raise jobs.table.error(
                jobs.header.row,
                column,
                f"the processing times are in {unit}, and {heading} names no unit; "
                f"say what it is in with {options.hint('time_unit')}",
                "time_unit",
            )

    def _filled(self, values: Times, role: str) -> Times:
        for job in np.flatnonzero(np.isnan(values))[:1].tolist():
            what = "processing time" if role == "processing" else role
            raise self._jobs.error(job, self.columns[role][0], f"the job has no {what}")
        return values

    def _times(self, column: int, unit: str | None) -> Times:
        heading = self._jobs.header.heading(column)
        return self.reader.read(self._jobs.cells(column), self._locate(column), heading, unit)

    def _amounts(self, role: str) -> Times:
        (column,) = self.columns[role]
        return self.reader.amounts(self._jobs.cells(column), self._locate(column))

    def _locate(self, column: int) -> Locate:
        return lambda job: (self._jobs.rows[job], column)
