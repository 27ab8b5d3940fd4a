"""The numbers in a table of jobs: times, quantities and rates, dates and weights."""

from datetime import timedelta

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.headings import is_per_piece
from changeover._formats.tables.cells.times import TimeReader, is_number
from changeover._formats.tables.cells.unit_columns import names_units, unit_column, with_units
from changeover._formats.tables.cells.units import unit_of_cell
from changeover._formats.tables.jobs.due_columns import due_columns, with_its_hours
from changeover._formats.tables.jobs.due_dates import DueDates
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._formats.tables.lines.rates import Rates, seconds_a_unit
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, first, shown
from changeover._model.errors import InputError
from changeover._model.job_fields import JOB_FIELDS, OPTIONAL_JOB_FIELDS, job_fields_of_kind

_LONGEST_LEAD = timedelta(days=25)
_TIME_FIELDS = (*job_fields_of_kind("moment"), *job_fields_of_kind("duration"))


class JobNumbers:
    """Reads the columns of a job table that hold numbers, all with one decimal mark.

    Attributes:
        columns: By role.
        units: For each column or table that holds plain numbers, the unit that it names, if any.
    """

    def __init__(
        self, jobs: JobTable, own_setup: int | None, options: ReadOptions, log: ReadingLog
    ) -> None:
        self._jobs, self._options, self._log = jobs, options, log
        named = jobs.header.columns
        self._is_by_rate = named.get("quantity") == named["processing"]
        roles = ["quantity", "rate", *OPTIONAL_JOB_FIELDS]
        if not self._is_by_rate:
            roles.append("processing")
        found = {role: jobs.only_column(role, options) for role in roles} | {"setup": own_setup}
        self.columns = {role: [at] for role, at in found.items() if at is not None}
        self.columns["due"] = due_columns(jobs, options, log)
        for role in job_fields_of_kind("moment"):
            if (at := found.get(role)) is not None:
                self.columns[role] = with_its_hours(jobs, at, options)
        cells = [cell for at in self.all_columns for cell in jobs.cells(at)]
        self._reader = TimeReader(jobs.table, cells, options, log, never_grouped=bool(jobs.derived))
        self.units = {
            shown(jobs.header.heading(column)): jobs.unit(column)
            for role in ("processing", *_TIME_FIELDS, "setup")
            for column in self.columns.get(role, [])
            if any(map(is_number, jobs.cells(column)))
        }
        self._processing_unit: str | None = None

    @property
    def all_columns(self) -> list[int]:
        return [at for columns in self.columns.values() for at in columns]

    def processing(self, rates: Rates | None, lines: list[str]) -> Times:
        """Return the times by line and job, with NaN where the rates do not let the job run."""
        jobs, options = self._jobs, self._options
        has_source = rates is not None or "rate" in self.columns
        if self._is_by_rate != has_source:
            lacking = options.column_hint("quantity") if has_source else options.hint("rates")
            reason = f"times need both quantities and rates; give {lacking}"
            raise InputError(f"{jobs.table.name}: {reason}", field="columns")
        if not self._is_by_rate:
            return np.tile(self._processing_times(), (len(lines), 1))
        quantities = self._filled(self._amounts("quantity"), "quantity")
        if rates is not None:
            seconds = rates.seconds(jobs, lines)
        else:
            (column,), given = self.columns["rate"], self._filled(self._amounts("rate"), "rate")
            places = [(row, column) for row in jobs.rows]
            notes = [jobs.header.row, *jobs.notes]
            seconds = seconds_a_unit(jobs.table, given, places, notes, self._log)
        times = np.round(quantities * seconds, 6) / SECONDS_PER_UNIT[options.unit]
        return np.broadcast_to(times, (len(lines), len(quantities)))

    def job_values(self, total_processing: float) -> dict[str, Times]:
        """The job fields that have a column, by name. Call `processing` first."""
        values = {}
        for role, field in JOB_FIELDS.items():
            if not self.columns.get(role):
                continue
            if field.kind == "moment":
                given = self._dates(role, total_processing)
            else:
                given = self._amounts(role) if field.kind == "factor" else self._durations(role)
            values[role] = np.where(np.isnan(given), field.default, given)
        return values

    def quantities(self) -> Times | None:
        return self._amounts("quantity") if "quantity" in self.columns else None

    def own_setups(self) -> Times | None:
        return np.nan_to_num(self._durations("setup")) if "setup" in self.columns else None

    def _dates(self, role: str, total_processing: float) -> Times:
        jobs, columns = self._jobs, self.columns[role]
        dates = DueDates(jobs, columns, self._options, self._log, are_due=role == "due")
        times = dates.read(self._reader, total_processing)
        if role == "due" and dates.are_dates and not np.isnan(times).all():
            self._note_early_start(float(np.nanmin(times)), total_processing)
        if dates.are_dates:
            self.units.pop(shown(jobs.header.heading(columns[0])), None)
        self._refuse_unknown_unit(columns[0])
        return times

    def _durations(self, role: str) -> Times:
        (column,) = self.columns[role]
        times = self._lengths(column, is_processing=False)[0]
        self._refuse_unknown_unit(column)
        return times

    def _note_early_start(self, earliest: float, total_processing: float) -> None:
        """Note a start that seems to be in the wrong year or month, so that no job can be late."""
        calendar = self._options.calendar
        if calendar and earliest - 2 * total_processing > _LONGEST_LEAD / calendar.unit:
            self._log.note(
                self._jobs.table.name,
                f"the first due date, {calendar.moment_of(earliest):%Y-%m-%d}, is "
                f"{(earliest * calendar.unit).days:,} days after the start, "
                f"{calendar.start:%Y-%m-%d}; check {self._options.hint('start')}",
            )

    def _processing_times(self) -> Times:
        """Read the column of times, which are for one piece if the user named quantities too."""
        jobs, (column,) = self._jobs, self.columns["processing"]
        times, self._processing_unit = self._lengths(column, is_processing=True)
        times, heading = self._filled(times, "processing"), jobs.header.heading(column)
        if "quantity" in self.columns:
            return np.round(times * self._filled(self._amounts("quantity"), "quantity"), 9)
        if is_per_piece(heading):
            hint = self._options.column_hint("quantity")
            reason = (
                f"{shown(heading)} is taken as the time of a whole job; to multiply it, give {hint}"
            )
            self._log.note(jobs.table.name, reason)
        return times

    def _lengths(self, column: int, *, is_processing: bool) -> tuple[Times, str | None]:
        """Read a column of lengths of time. Return them, and a unit that they were given in."""
        jobs, unit, heading = self._jobs, self._jobs.unit(column), self._jobs.header.heading(column)
        cells, units = jobs.cells(column), None
        is_exported = column in jobs.derived.values() or (is_processing and jobs.derived)
        if is_processing and "unit" in self._options.columns:
            units = jobs.only_column("unit", self._options)
        elif unit is None and not is_exported:
            units = unit_column(jobs.table, jobs.header, jobs.rows, column)
            beside = jobs.header.heading(column + 1)
            if units is None and names_units(beside) and not is_number(jobs.cells(column + 1)[0]):
                reason = f"holds no unit of time, so the times are in {self._options.unit}"
                self._log.note(jobs.table.name, f"{shown(beside)} {reason}")
        if units is not None:
            cells = with_units(jobs.table, jobs.rows, cells, units)
            named = set(map(unit_of_cell, jobs.texts(units)))
            unit = min(named - {None, self._options.unit}, key=str, default=self._options.unit)
            self.units[shown(heading)] = unit
            reason = f"{shown(heading)} is in the units under {shown(jobs.header.heading(units))}"
            self._log.note(jobs.table.name, reason)
        return self._reader.read(cells, jobs.locate(column), heading, unit), unit

    def _refuse_unknown_unit(self, column: int) -> None:
        jobs, options, unit = self._jobs, self._options, self._processing_unit
        heading = shown(jobs.header.heading(column))
        is_other = options.time_unit is None and unit not in (None, options.unit)
        if is_other and self.units.get(heading, unit) is None:
            advice = f"say what it is in with {options.hint('time_unit')}"
            reason = f"the processing times are in {unit}, and {heading} names no unit; {advice}"
            raise jobs.heading_error(column, reason, "time_unit")

    def _filled(self, values: Times, role: str) -> Times:
        if (job := first(np.isnan(values))) is not None:
            what = "processing time" if role == "processing" else role
            raise self._jobs.error(job, self.columns[role][0], f"the job has no {what}")
        return values

    def _amounts(self, role: str) -> Times:
        (column,) = self.columns[role]
        return self._reader.amounts(self._jobs.cells(column), self._jobs.locate(column))
