"""The table of jobs: its header, and which of its rows are jobs."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

from changeover._formats.options import JOB_ROLES, PROGRESS_ROLES, TIME_ROLES, ReadOptions
from changeover._formats.plan_columns import columns_of_export
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, words
from changeover._formats.tables.cells.grid import Cell, Table, text_of, width_of
from changeover._formats.tables.cells.headings import Header, is_per_piece, read_header
from changeover._formats.tables.cells.times import Locate, is_nothing, is_number
from changeover._formats.tables.cells.units import (
    UNIT_OF_WORD,
    unit_of_heading,
    unit_of_rate,
    unit_of_title,
)
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.limits import MAX_JOBS

_TOTAL = re.compile(
    r"((grand|sub|genel|ara) ?)?(totals?|sum|average|toplam|ortalama)( (of|for) .*)?"
)
_REMARK = re.compile(r"[#*(]\D|(notes?|not|notlar|remarks?|aciklama)\b|\W+$", re.IGNORECASE)
_UNKNOWN = re.compile(r"#.*|\?+|tb[acd]|nan|-?inf(inity)?|unknown|belirsiz", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"\d+([.,]\d+)?")
_SAMPLE_ROWS = 200
_DIGIT = re.compile(r"\d")


class TooManyJobsError(InputError):
    """A table is over the limit of jobs, which its beginning alone can show."""


@dataclass(frozen=True)
class JobTable:
    """A table with its rows classified. `rows` are the jobs, and `notes` are the other rows.

    The header is in neither. `derived` holds the computed columns of a plan that we exported, and
    is empty for any other table.
    """

    table: Table
    header: Header
    rows: list[int]
    notes: list[int]
    derived: dict[str, int]

    @cached_property
    def width(self) -> int:
        return max(width_of(self.table.rows[row]) for row in [self.header.row, *self.rows])

    def cells(self, column: int) -> list[Cell]:
        return [self.table.cell(row, column) for row in self.rows]

    def texts(self, column: int) -> list[str]:
        return [text_of(cell) for cell in self.cells(column)]

    def locate(self, column: int) -> Locate:
        return lambda job: (self.rows[job], column)

    def error(self, job: int, column: int, reason: str, field: str | None = None) -> InputError:
        return self.table.error(self.rows[job], column, reason, field)

    def heading_error(self, column: int, reason: str, field: str = "columns") -> InputError:
        return self.table.error(self.header.row, column, reason, field)

    def unit(self, column: int) -> str | None:
        """Find the unit in the heading, a row under it, or a line such as "All times in hours"."""
        table = self.table
        under = [row for row in self.notes if self.header.row < row < self.rows[0]]
        units = [unit_of_heading(table.text(row, column)) for row in [self.header.row, *under]]
        for row in self.notes:
            filled = [cell for cell in table.rows[row] if cell != ""]
            # A bare unit belongs to the column that it stands in.
            if len(filled) <= 2 and len(words(text_of(filled[0]))) + (row not in under) > 1:
                units.append(unit_of_title(filled))
        return next(filter(None, units), None)

    def only_column(self, role: str, options: ReadOptions) -> int | None:
        """Return the column with this role, or None. Raises InputError if there are several."""
        found = self.header.columns.get(role, [])
        if len(found) > 1:
            headings = [self.header.heading(column) for column in found]
            hint = options.column_hint(role, headings[0])
            reason = f"{listed(headings)} could each be the {role} column; choose with {hint}"
            raise self.heading_error(found[1], reason)
        return found[0] if found else None


def find_job_header(table: Table, options: ReadOptions) -> Header | None:
    """Return the row that names the most roles, among those that name the processing time."""
    headers = [_header(table, row, options) for row in table.top_rows]
    found = [x for x in headers if "processing" in x.columns and not _is_data(table, x)]
    return max(found, key=_fullness, default=None)


def _fullness(header: Header) -> tuple[int, int]:
    return len(header.columns), sum(map(bool, header.headings))


def _is_data(table: Table, header: Header) -> bool:
    """Whether a seeming header is a row of data, such as that of a product called H.

    Such a row has a number, and one above it is as wide and has none.
    """
    cells, above = table.rows[header.row], table.rows[: header.row]
    full = [row for row in above if sum(x != "" for x in row) >= max(2, width_of(cells))]
    has_header = any(not any(map(is_number, row)) for row in full)
    return has_header and any(map(is_number, cells)) and "id" not in header.columns


def no_job_header(table: Table, options: ReadOptions) -> InputError:
    """Return the error for a table in which `find_job_header` found nothing."""
    headers = [_header(table, row, options) for row in table.top_rows]
    likeliest = max((x for x in headers if not _is_data(table, x)), key=_fullness)
    wanted = options.columns.get("processing")
    advice = "" if wanted else f"; name it with {options.column_hint('processing')}"
    if options.has_rates:
        advice = f"; for the rates, name the quantities with {options.column_hint('quantity')}"
    elif quantities := likeliest.likely("quantity", options):
        each = [text for text in likeliest.headings if is_per_piece(text)]
        rates = [likeliest.heading(at) for at in likeliest.likely("rate", options)]
        advice += (
            f". To work them out from {shown(likeliest.heading(quantities[0]))}, give the units an "
            f"hour with {options.column_hint('rate', *rates[:1])} or {options.hint('rates')}"
        )
        if each and not wanted:
            quantity = options.column_hint("quantity", likeliest.heading(quantities[0]))
            advice = (
                f"; to multiply, give {options.column_hint('processing', each[0])} and {quantity}"
            )
    return InputError(
        f"{table.name}: there is no column {shown(wanted) if wanted else 'of processing times'} "
        f"among {listed(list(filter(None, likeliest.headings)), 12)} "
        f"(row {table.numbers[likeliest.row]}){advice}",
        field="columns",
    )


def read_job_table(table: Table, header: Header, options: ReadOptions, log: ReadingLog) -> JobTable:
    derived = columns_of_export(header.headings)[1]
    for role in JOB_ROLES:
        # A list of changeovers may be the only table with a column of lines.
        may_lack = role == "line" or (derived and role in TIME_ROLES + PROGRESS_ROLES)
        if options.columns.get(role) and role not in header.columns and not may_lack:
            raise no_column(table, header, role, options)
    classifier = _RowClassifier(table, header)
    jobs: list[int] = []
    others: list[int] = []
    for row in range(header.row + 1, len(table.rows)):
        (jobs if classifier.is_job(row, is_first=not jobs) else others).append(row)
        if len(jobs) > MAX_JOBS:
            raise TooManyJobsError(
                f"{table.name}: is over the limit of {MAX_JOBS:,} jobs", field="jobs"
            )
    if not jobs:
        raise InputError(f"{table.name}: has no jobs under its header", field="jobs")
    for row in jobs:
        table.check_width(row, table.rows[header.row])
    if others:
        first = next(text_of(cell) for cell in table.rows[others[0]] if cell != "")
        numbers = listed([table.numbers[row] for row in others])
        rows = f"rows {numbers}" if others[1:] else f"row {numbers}"
        log.note(table.name, f"{rows} ({shown(first)}): left out as notes or totals")
    if table.hidden_rows:
        log.note(table.name, "rows that are hidden or filtered out are read like the rest")
    notes = [*range(header.row), *others]
    return JobTable(table, header, jobs, notes, derived)


def no_column(table: Table, header: Header, role: str, options: ReadOptions) -> InputError:
    return InputError(
        f"{table.name}: there is no column {shown(options.columns[role])} among "
        f"{listed(list(filter(None, header.headings)), 12)}; "
        f"check {options.column_hint(role, options.columns[role])}",
        field="columns",
    )


def job_ids(jobs: JobTable, column: int, options: ReadOptions) -> list[str]:
    first_use: dict[str, int] = {}
    for job, name in enumerate(jobs.texts(column)):
        if not name:
            raise jobs.error(job, column, f"the job has no {shown(jobs.header.heading(column))}")
        if first_use.setdefault(name, job) != job:
            earlier = jobs.table.numbers[jobs.rows[first_use[name]]]
            raise jobs.error(
                job,
                column,
                f"the job id {shown(name)} is a duplicate of row {earlier}; if another column "
                f"tells the jobs apart, name it with {options.column_hint('id')}",
                "columns",
            )
    return list(first_use)


def _header(table: Table, row: int, options: ReadOptions) -> Header:
    header = read_header(row, table.rows[row], JOB_ROLES, options)
    ours = columns_of_export(header.headings)[0]
    # In an export, the planner's own columns must not compete with ours. The options with which
    # the orders were read still fit it.
    for role, column in ours.items():
        wanted = options.columns.get(role)
        if wanted is None or (wanted and (role == "line" or role not in header.columns)):
            header.columns[role] = [column]
    if ours:
        for role in TIME_ROLES + PROGRESS_ROLES:
            header.columns.pop(role, None)
    elif "processing" not in options.columns:
        _take_quantities(header, options)
    return header


def _take_quantities(header: Header, options: ReadOptions) -> None:
    """Let quantities stand in for times where there are none, or where the user asks for it."""
    is_asked = options.has_rates or options.columns.get("quantity") or options.columns.get("rate")
    if is_asked or "processing" not in header.columns:
        quantity, rate = (header.likely(role, options) for role in ("quantity", "rate"))
        if not is_asked:  # a bare "Speed" could be by the minute, and "Rate" a price
            rate = [at for at in rate if unit_of_rate(header.heading(at))]
        if quantity and (rate or options.has_rates):
            header.columns.update(processing=quantity, quantity=quantity)
            if not options.has_rates:
                header.columns["rate"] = rate


class _RowClassifier:
    """Tells jobs from notes. A doubtful row counts as a job, so that its fault is reported."""

    def __init__(self, table: Table, header: Header) -> None:
        self._table, self._header = table, header
        self._id = header.columns.get("id", header.columns.get("family", [0]))[0]
        self._processing = header.columns["processing"][0]
        self._due = header.columns.get("due", [])
        self._is_export = bool(columns_of_export(header.headings)[1])

    def is_job(self, row: int, *, is_first: bool) -> bool:
        texts = [text_of(cell) for cell in self._table.rows[row]]
        name, processing = (self._table.text(row, at) for at in (self._id, self._processing))
        if folded(processing) == folded(self._header.heading(self._processing)):
            return False  # the header again, at the top of a printed page
        has_time = bool(_DIGIT.search(processing))
        filled = [text for text in texts if text]
        if self._is_export and has_time and self._table.text(row, 0).isdigit():
            return True
        label = name if name and "id" in self._header.columns else filled[0]
        if _TOTAL.fullmatch(" ".join(words(label))) or label.endswith(":") or self._is_sum(row):
            return False
        if len(filled) == 1 and not (has_time and len(processing.split()) < 3):
            is_unlike_the_ids = not _DIGIT.search(name) and all(map(_DIGIT.search, self._ids))
            return bool(name) and not (self._is_remark(name) or is_unlike_the_ids)
        if is_first and self._is_remark(name) and processing[:1].isalpha():
            return False
        if is_first and not has_time and any(word in UNIT_OF_WORD for word in words(processing)):
            return False
        if has_time or any(_DIGIT.search(self._table.text(row, at)) for at in self._due):
            return True
        if name and self._is_remark(name):
            return False
        if _UNKNOWN.fullmatch(processing) or is_nothing(processing):
            return bool(name)
        # Words in place of a time: under the header, they describe the column.
        return not is_first or bool(_DIGIT.search(name))

    def _is_sum(self, row: int) -> bool:
        """Return whether this is a last row with no name that sums the processing times."""
        table = self._table
        if row < len(table.rows) - 1 or table.text(row, self._id):
            return False
        texts = (table.text(at, self._processing) for at in range(self._header.row + 1, row + 1))
        times = [float(text.replace(",", ".")) for text in texts if _PLAIN_NUMBER.fullmatch(text)]
        return len(times) > 2 and math.isclose(2 * times[-1], sum(times))

    def _is_remark(self, text: str) -> bool:
        most_words = max((len(name.split()) for name in self._ids), default=1)
        return bool(_REMARK.match(text)) or len(text.split()) > most_words

    @cached_property
    def _ids(self) -> list[str]:
        """The ids in a sample of the rows that are clearly jobs."""
        rows = range(self._header.row + 1, len(self._table.rows))[:_SAMPLE_ROWS]
        times = {row: self._table.text(row, self._processing) for row in rows}
        names = (self._table.text(row, self._id) for row in rows if times[row][:1].isdigit())
        return list(filter(None, names))
