"""The numbers in a table of jobs: times, quantities and rates, dates and weights."""

from datetime import timedelta
from functools import cached_property

import numpy as np

from changeover._formats.options import ROLE_OF_KEY, ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.times import TimeReader
from changeover._formats.tables.jobs.due_columns import due_columns, with_its_hours
from changeover._formats.tables.jobs.due_dates import DueDates
from changeover._formats.tables.jobs.flags import read_flags, read_pauses
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._formats.tables.jobs.lengths import Lengths, read_lengths
from changeover._formats.tables.jobs.quantities import Quantities
from changeover._formats.tables.jobs.steps import due_of_steps
from changeover._formats.tables.lines.rates import Rates
from changeover._formats.tables.lines.speeds import Speed, read_speeds, seconds_by_line
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, first, listed, shown
from changeover._model.errors import InputError
from changeover._model.job_fields import JOB_FIELDS, OPTIONAL_JOB_FIELDS, job_fields_of_kind

_LONGEST_LEAD = timedelta(days=25)
_MOST_UNITS_SAID = 3


class JobNumbers:
    """Reads the columns of a job table that hold numbers, all with one decimal mark.

    Attributes:
        columns: By role.
        units: For each column that has been read and holds plain numbers, its unit if it has one.
        formula: How the processing times came about, such as "Cases ÷ cases an hour".
    """

    def __init__(
        self, jobs: JobTable, own_setup: int | None, options: ReadOptions, log: ReadingLog
    ) -> None:
        self._jobs, self._options, self._log = jobs, options, log
        named = jobs.header.columns
        self._is_by_rate = named.get("quantity") == named["processing"]
        roles = ["quantity", "rate", *(ROLE_OF_KEY.get(x, x) for x in OPTIONAL_JOB_FIELDS)]
        if not (self._is_by_rate or jobs.header.lines):
            roles.append("processing")
        found = {role: jobs.only_column(role, options) for role in roles} | {"setup": own_setup}
        self.columns = {role: [at] for role, at in found.items() if at is not None}
        if jobs.header.lines:
            self.columns["processing"] = [*jobs.header.lines]
        self.columns["due"] = due_columns(jobs, options, log)
        for role in job_fields_of_kind("moment"):
            if (at := found.get(role)) is not None:
                self.columns[role] = with_its_hours(jobs, at, options)
        cells = [cell for at in self.all_columns for cell in jobs.cells(at)]
        self._reader = TimeReader(jobs.table, cells, options, log, never_grouped=bool(jobs.derived))
        self.units: dict[str, str | None] = {}
        self.formula = ""
        self._processing_unit: str | None = None

    @property
    def all_columns(self) -> list[int]:
        return [at for columns in self.columns.values() for at in columns]

    @cached_property
    def quantities(self) -> Quantities | None:
        if "quantity" not in self.columns:
            return None
        (column,) = self.columns["quantity"]
        quantities = Quantities(self._jobs, column, self._reader, self._options, self._log)
        self._filled(quantities.numbers, "quantity")
        return quantities

    def processing(self, rates: Rates | None, lines: list[str]) -> Times:
        """Return the times by line and job, with NaN where the job cannot run."""
        jobs, options = self._jobs, self._options
        has_source = rates is not None or "rate" in self.columns
        if self._is_by_rate != has_source:
            lacking = options.column_hint("quantity") if has_source else options.hint("rates")
            reason = f"times need both quantities and rates; give {lacking}"
            raise InputError(f"{jobs.table.name}: {reason}", field="columns")
        if self._is_by_rate:
            return self._times_by_rates(rates, lines)
        if jobs.header.lines:
            return self._times_by_line(lines)
        (column,) = self.columns["processing"]
        times = self._processing_times(column, jobs.header.heading(column))
        return np.tile(self._filled(times, "processing"), (len(lines), 1))

    def job_values(self, total_processing: float) -> dict[str, Times]:
        """The job fields that have a column, by name. Call `processing` first."""
        jobs, values = self._jobs, {}
        defaults = {name: field.default for name, field in JOB_FIELDS.items()}
        if self._options.can_pause is False:
            defaults["can_pause"], values["can_pause"] = False, np.zeros(len(jobs.rows))
        for name, field in JOB_FIELDS.items():
            if not (columns := self.columns.get(role := ROLE_OF_KEY.get(name, name))):
                continue
            if field.kind == "moment":
                given = self._dates(role, total_processing)
            elif role == "pause":
                given = read_pauses(jobs, columns[0], self._options, self._log)
            elif field.kind == "flag":
                given = read_flags(jobs, columns[0])
            else:
                given = self._factors(role) if field.kind == "factor" else self._durations(role)
            values[name] = np.where(np.isnan(given), defaults[name], given)
        if jobs.steps and "due" in values:
            values["due"] = due_of_steps(jobs, values["due"], self._log)
        return values

    def own_setups(self) -> Times | None:
        return np.nan_to_num(self._durations("setup")) if "setup" in self.columns else None

    def _times_by_rates(self, rates: Rates | None, lines: list[str]) -> Times:
        jobs, quantities, options = self._jobs, self.quantities, self._options
        assert quantities is not None
        if rates is not None:
            speeds, products = rates.speeds(jobs, lines), rates.products_of(jobs)
        else:
            # Each job has a rate of its own, as if it were a product.
            speeds, products = [self._own_speeds()], [*map(str, jobs.rows)]
        units = {id(x.unit): x.unit for some in speeds for x in some if x}.values()
        said = dict.fromkeys(f"{'×' if unit.is_cycle else '÷'} {unit}" for unit in units)
        self.formula = f"{quantities.heading} {' or '.join([*said][:_MOST_UNITS_SAID])}"
        seconds = np.round(seconds_by_line(speeds, products, quantities), 6)
        times = seconds / SECONDS_PER_UNIT[options.unit]
        return np.broadcast_to(times, (len(lines), len(jobs.rows)))

    def _own_speeds(self) -> list[Speed | None]:
        jobs, (column,) = self._jobs, self.columns["rate"]
        places, around = [(row, column) for row in jobs.rows], jobs.unit_texts(column)
        speeds = read_speeds(jobs.table, jobs.header.row, places, around, self._reader, self._log)
        self._filled(np.array([speed.seconds for speed in speeds]), "rate")
        return [*speeds]

    def _times_by_line(self, lines: list[str]) -> Times:
        jobs, named = self._jobs, self._jobs.header.lines
        by_line = {x: self._processing_times(at, "each line's column") for at, x in named.items()}
        headings = listed([jobs.header.heading(column) for column in named])
        reason = "each job runs on just one line, and not on one where it has no time"
        self._log.note(jobs.table.name, f"{headings} are the times on each line; {reason}")
        return np.array([by_line.get(line, np.full(len(jobs.rows), np.nan)) for line in lines])

    def _processing_times(self, column: int, name: str) -> Times:
        """Read a column of times, which are for a quantity if the user named quantities too."""
        heading, quantities = self._jobs.header.heading(column), self.quantities
        lengths = self._lengths(column, is_processing=True)
        self._processing_unit = self._processing_unit or lengths.unit
        units = " or ".join(lengths.units)
        self.formula = name if folded(name) == units or not units else f"{name} in {units}"
        if quantities is not None:
            self.formula = f"{quantities.heading} × {self.formula}"
            counts = quantities.converted(lengths.divisors, shown(heading))
            return np.round(lengths.times * counts, 9)
        if lengths.is_per_piece:
            hint = self._options.column_hint("quantity")
            reason = f"is taken as the time of a whole job; to multiply it, give {hint}"
            self._log.note(self._jobs.table.name, f"{shown(heading)} {reason}")
        return lengths.times

    def _dates(self, role: str, total_processing: float) -> Times:
        jobs, columns = self._jobs, self.columns[role]
        dates = DueDates(jobs, columns, self._options, self._log, are_due=role == "due")
        times = dates.read(self._reader, total_processing)
        if role == "due" and dates.are_dates and not np.isnan(times).all():
            self._note_early_start(float(np.nanmin(times)), total_processing)
        if dates.has_plain_numbers:
            self.units[shown(jobs.header.heading(columns[0]))] = dates.unit
        self._refuse_unknown_unit(columns[0])
        return times

    def _durations(self, role: str) -> Times:
        (column,) = self.columns[role]
        times = self._lengths(column, is_processing=False).times
        self._refuse_unknown_unit(column)
        return times

    def _factors(self, role: str) -> Times:
        (column,) = self.columns[role]
        return self._reader.amounts(self._jobs.cells(column), self._jobs.locate(column))

    def _lengths(self, column: int, *, is_processing: bool) -> Lengths:
        jobs, options = self._jobs, self._options
        lengths = read_lengths(jobs, column, self._reader, options, self._log, is_processing)
        if lengths.has_plain_numbers:
            self.units[shown(jobs.header.heading(column))] = lengths.unit
        return lengths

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
