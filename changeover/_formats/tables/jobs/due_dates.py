"""Due and release dates: as times from the start, as dates, or as a spreadsheet's day numbers."""

import re
from datetime import date, datetime, time, timedelta

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.dates import TypedDate, typed_date
from changeover._formats.tables.cells.grid import CellError, text_of
from changeover._formats.tables.cells.numbers import is_nothing, is_number
from changeover._formats.tables.cells.times import TimeReader, has_plain_numbers, is_clock
from changeover._formats.tables.cells.units import time_unit
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.calendar import SECONDS_PER_UNIT, Calendar
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError

# Numbers look like a spreadsheet's dates if they fall between about 2015 and 2064, and span no more
# days than a plan does.
_SERIALS = (42_000, 60_000)
_PLAN_DAYS = 730
_DAY_AND_MONTH = re.compile(r"(0?[1-9]|[12]\d|3[01])\.(0[1-9]|1[0-2])\.?")
_DAY = timedelta(days=1)


class DueDates:
    """Reads the due dates, or with `are_due` false a column such as the release dates."""

    def __init__(
        self,
        jobs: JobTable,
        columns: list[int],
        options: ReadOptions,
        log: ReadingLog,
        *,
        are_due: bool = True,
    ) -> None:
        self._are_due = are_due
        self.are_dates = self.has_plain_numbers = False
        self.unit: str | None = None
        self._jobs, self._options, self._log = jobs, options, log
        self._column = columns[0]
        self._hour_column = columns[1] if len(columns) > 1 else None
        cells = enumerate(jobs.cells(self._column))
        self._cells = {job: cell for job, cell in cells if not is_nothing(cell)}

    def read(self, reader: TimeReader, total_processing: float) -> Times:
        """Return each job's time from the start, or NaN. Only a due date can be before it."""
        times = self._from_the_start(reader, total_processing)
        if not self._are_due:
            return np.maximum(times, 0)
        if overdue := np.count_nonzero(times < 0):
            earliest = text_of(self._cells[int(np.nanargmin(times))])
            self._note(
                f"{overdue:,} of {len(self._cells):,} due dates are before the start, the earliest "
                f"being {earliest}; those jobs are late from their due dates"
            )
        return times

    def _from_the_start(self, reader: TimeReader, total_processing: float) -> Times:
        if not self._cells and self._are_due:
            self._note("the column of due dates is empty, so no job has one")
        form = self._options.due_format
        typed = {job: typed_date(cell) for job, cell in self._cells.items()}
        dated = [job for job in typed if typed[job] and not is_number(self._cells[job])]
        if dated or (form != "number" and typed and all(typed.values())):
            return self._on_calendar(self._dates(typed))
        if form == "serial" and self._cells:
            return self._on_calendar(self._serials(reader))
        self.has_plain_numbers = has_plain_numbers([*self._cells.values()])
        if self.has_plain_numbers:
            self.unit = time_unit(self._jobs.unit_texts(self._column), self._options, self._log)
        times = self._times(reader, self.unit)
        if form == "time-of-day":
            return self._on_calendar(self._times_of_day(times))
        if form != "number" and self._cells:
            self._refuse_doubtful_times(times, total_processing)
        return times - self._options.elapsed

    def _times(self, reader: TimeReader, unit: str | None) -> Times:
        jobs, column = self._jobs, self._column
        cells, heading = jobs.cells(column), jobs.header.heading(column)
        return reader.read(cells, jobs.locate(column), heading, unit, may_be_negative=self._are_due)

    def _refuse_doubtful_times(self, times: Times, total_processing: float) -> None:
        options, start = self._options, self._options.start
        cells, first = self._cells.values(), next(iter(self._cells))
        lowest, highest = float(np.nanmin(times)), float(np.nanmax(times))
        as_numbers = options.hint("due_format", "number")
        if all(map(is_clock, cells)):
            is_within_a_day = highest * SECONDS_PER_UNIT[options.unit] < _DAY.total_seconds()
            if is_within_a_day and start is not None and start.time() != time():
                as_hours = options.hint("due_format", "time-of-day")
                reason = f"could be a time of day ({as_hours}) or from the start ({as_numbers})"
                raise self._error(first, reason, "due_format")
        elif start and all(_DAY_AND_MONTH.fullmatch(text_of(x)) for x in cells):
            reason = f"looks like a date without its year; add the year, or give {as_numbers}"
            raise self._error(first, reason, "due_format")
        elif _SERIALS[0] <= lowest <= highest <= min(_SERIALS[1], lowest + _PLAN_DAYS):
            day = self._jobs.table.day_zero + lowest * _DAY
            near_start = start and abs(day.date() - start.date()) < _PLAN_DAYS * _DAY
            starts = self._jobs.derived.get("setup_start")
            counts_from_zero = starts is not None and "0" in self._jobs.texts(starts)
            if (near_start or lowest > 2 * total_processing) and not counts_from_zero:
                raise self._error(
                    first,
                    f"looks like a date that lost its format (the first is {day:%Y-%m-%d}); give "
                    f"{options.hint('due_format', 'serial')} and {options.hint('start')} if so, "
                    f"or else {as_numbers}",
                    "due_format",
                )

    def _dates(self, typed: dict[int, TypedDate | None]) -> dict[int, date]:
        known = {}
        for job, parts in typed.items():
            if parts is None:
                raise self._error(job, "is not a date like 2027-03-15 16:30, as the others are")
            known[job] = parts
        start = self._calendar().start
        order = self._order_of_day_and_month(known)
        self._refuse_half_converted(known)
        dates = {}
        for job, parts in known.items():
            try:
                dates[job] = parts.read(order)
            except CellError as error:
                raise self._error(job, str(error), "due_format") from None
            if parts.has_short_year and abs(dates[job].year - start.year) > 1:
                raise self._error(job, f"would be in {dates[job].year}; write the year in full")
        return dates

    def _order_of_day_and_month(self, dates: dict[int, TypedDate]) -> str | None:
        if self._options.due_format in ("day-first", "month-first"):
            return self._options.due_format
        doubtful = [job for job, parts in dates.items() if parts.depends_on_order]
        proven = {dates[job].proven_order for job in doubtful} - {None}
        if proven:
            return min(filter(None, proven))  # where they disagree, a date will not exist
        if not doubtful:
            return None
        if all(dates[job].has_dots for job in doubtful):
            self._note(f"dates like {shown(self._cells[doubtful[0]])} are read day first")
            return "day-first"
        day, month = (self._options.hint("due_format", f"{x}-first") for x in ("day", "month"))
        reason = f"could have the day or the month first; give {day} or {month}"
        raise self._error(doubtful[0], reason, "due_format")

    def _refuse_half_converted(self, dates: dict[int, TypedDate]) -> None:
        """Refuse a column in which Excel seems to have swapped the day and the month.

        In a file from another locale, Excel swaps them where it can and leaves the rest as text.
        """
        converted = {job: x for job, x in self._cells.items() if isinstance(x, date)}
        left = [parts.proven_order for job, parts in dates.items() if job not in converted]
        days = [day.day for day in converted.values()]
        months = {day.month for day in converted.values()}
        if left and all(left) and days and max(days) <= 12 and len(months) > len(set(days)):
            job = next(iter(converted))
            reason = "may have its day and month swapped, as Excel left other dates as text"
            raise self._error(job, f"{reason}; enter them all as dates")

    def _serials(self, reader: TimeReader) -> dict[int, date]:
        days = self._times(reader, None)
        dates: dict[int, date] = {}
        for job in self._cells:
            if not _SERIALS[0] / 2 < days[job] < _SERIALS[1] * 2:
                raise self._error(job, "is not a spreadsheet's number for a date", "due_format")
            seconds = round(days[job] * _DAY.total_seconds())
            moment = self._jobs.table.day_zero + timedelta(seconds=seconds)
            dates[job] = moment.date() if days[job] % 1 == 0 else moment
        return dates

    def _times_of_day(self, times: Times) -> dict[int, date]:
        """Turn each time of day into its first occurrence at or after the start."""
        start = self._calendar().start.replace(tzinfo=None)
        dates: dict[int, date] = {}
        for job, cell in self._cells.items():
            if not is_clock(cell):
                raise self._error(job, "is not a time of day like 16:30", "due_format")
            elapsed = timedelta(seconds=times[job] * SECONDS_PER_UNIT[self._options.unit] % 86_400)
            moment = datetime.combine(start, time()) + elapsed
            dates[job] = moment if moment >= start else moment + _DAY
        return dates

    def _on_calendar(self, dates: dict[int, date]) -> Times:
        calendar, self.are_dates = self._calendar(), True
        times = np.full(len(self._jobs.rows), np.nan)
        for job, day in dates.items():
            try:
                moment = day if isinstance(day, datetime) else self._at_its_hour(job, day)
                if moment.tzinfo is not None and calendar.start.tzinfo is None:
                    reason = f"has a time zone, so {self._options.hint('start')} needs one too"
                    raise self._error(job, reason, "start")
                times[job] = calendar.time_of(moment)
            except OverflowError:
                raise self._error(job, "is too far from the start") from None
        return times

    def _at_its_hour(self, job: int, day: date) -> datetime:
        midnight = datetime.combine(day, time())
        if (column := self._hour_column) is not None:
            hour = self._jobs.table.text(*self._jobs.locate(column)(job))
            if not is_nothing(hour):
                typed = typed_date(f"{day} {hour}")
                try:
                    if typed and isinstance(moment := typed.read(None), datetime):
                        return moment
                except CellError:
                    pass
                raise self._jobs.error(job, column, f"{shown(hour)} is not a time of day")
        if not self._are_due:
            return midnight
        if self._options.due_time is None:
            hint = self._options.hint("due_time", "24:00")
            self._note(f"a date without an hour is due at 00:00; {hint} makes it the day's end")
        return midnight + self._options.due_time_of_day

    def _calendar(self) -> Calendar:
        calendar = self._options.calendar
        if calendar is None:
            hint = self._options.hint("start")
            reason = f"is a date or a time of day; say when the plan begins with {hint}"
            raise self._error(next(iter(self._cells), 0), reason, "start")
        return calendar

    def _error(self, job: int, reason: str, field: str | None = None) -> InputError:
        return CellError(reason, field).at(self._jobs.table, *self._jobs.locate(self._column)(job))

    def _note(self, text: str) -> None:
        self._log.note(self._jobs.table.name, text)
