"""The table of jobs: its header, and which of its rows are jobs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from changeover._formats.options import (
    JOB_ROLES,
    LINK_ROLES,
    PROGRESS_ROLES,
    ROLE_OF_KEY,
    TIME_ROLES,
    ReadOptions,
)
from changeover._formats.plan_columns import columns_of_export
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import words
from changeover._formats.tables.cells.grid import Cell, Table, text_of, width_of
from changeover._formats.tables.cells.headings import Header, looks_like, read_header
from changeover._formats.tables.cells.numbers import Locate, is_number
from changeover._formats.tables.cells.rate_units import is_per_piece, names_a_cycle, names_a_rate
from changeover._formats.tables.cells.unit_places import cell_text, titles, under_heading
from changeover._formats.tables.cells.units import Kind, UnitText
from changeover._formats.tables.jobs.job_rows import RowClassifier
from changeover._formats.tables.jobs.line_columns import free_columns, with_line_times
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.limits import MAX_JOBS


class TooManyJobsError(InputError):
    """A table is over the limit of jobs, which its beginning alone can show."""


class Step(NamedTuple):
    """A step of an order. An order with just one row needs no number."""

    order: str
    number: float | None

    @property
    def job_id(self) -> str:
        return self.order if self.number is None else f"{self.order}/{self.number:.12g}"


@dataclass(frozen=True)
class JobTable:
    """A table with its rows classified. `rows` are the jobs, and `notes` are the other rows.

    The header is in neither. `derived` holds the computed columns of a plan that we exported, and
    is empty for any other table. Where rows are an order's steps, `steps` has them by row, and
    `borrowed` has for a blank cell the row of the same order whose cell stands in for it.
    """

    table: Table
    header: Header
    rows: list[int]
    notes: list[int]
    derived: dict[str, int]
    steps: Mapping[int, Step] = field(default_factory=dict)
    borrowed: Mapping[tuple[int, int], int] = field(default_factory=dict)

    @cached_property
    def width(self) -> int:
        return max(width_of(self.table.rows[row]) for row in [self.header.row, *self.rows])

    def cells(self, column: int) -> list[Cell]:
        return [self.table.cell(self.borrowed.get((x, column), x), column) for x in self.rows]

    def texts(self, column: int) -> list[str]:
        return [text_of(cell) for cell in self.cells(column)]

    def locate(self, column: int) -> Locate:
        return lambda job: (self.borrowed.get((self.rows[job], column), self.rows[job]), column)

    def id_at(self, row: int, id_column: int) -> str:
        return self.steps[row].job_id if self.steps else self.table.text(row, id_column)

    def error(self, job: int, column: int, reason: str, field: str | None = None) -> InputError:
        return self.table.error(*self.locate(column)(job), reason, field)

    def heading_error(self, column: int, reason: str, field: str = "columns") -> InputError:
        return self.table.error(self.header.row, column, reason, field)

    def unit_texts(self, column: int) -> list[UnitText]:
        """Where a column's unit may stand: its heading, a row under that, or a title or a note."""
        table, heading = self.table, cell_text(self.table, self.header.row, column, Kind.HEADING)
        if line := self.header.lines.get(column):
            heading = heading._replace(text=heading.text.replace(line, " "))
        under = [row for row in self.notes if self.header.row < row < self.rows[0]]
        filled = {row: [cell for cell in table.rows[row] if cell != ""] for row in self.notes}
        # A bare unit belongs to the column that it stands in.
        sentences = [
            cells
            for row, cells in filled.items()
            if len(cells) <= 2 and len(words(text_of(cells[0]))) + (row not in under) > 1
        ]
        return [
            heading,
            *(under_heading(table, x, column) for x in under),
            *titles(table, sentences),
        ]

    def only_column(self, role: str, options: ReadOptions) -> int | None:
        """Return the column with this role, or None. Raises InputError if there are several."""
        found = self.header.columns.get(role, [])
        if len(found) > 1:
            headings = [self.header.heading(column) for column in found]
            hint = options.column_hint(role, headings[0])
            reason = f"{listed(headings)} could each be the {role} column; choose with {hint}"
            raise self.heading_error(found[1], reason)
        return found[0] if found else None


def find_job_header(table: Table, options: ReadOptions, *, by_line: bool = False) -> Header | None:
    """Return the row that names the most roles, among those that name the processing time.

    With `by_line`, columns that are headed by the names of lines will do for that.
    """
    found = []
    for header in (_header(table, row, options) for row in table.top_rows):
        if by_line or header.columns.get("processing", [])[1:]:
            header = with_line_times(table, header, options)
        if "processing" in header.columns and not _is_data(table, header):
            found.append(header)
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
        each = [text for text in likeliest.headings if is_per_piece(text) or names_a_cycle(text)]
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
    elif not wanted and free_columns(table, likeliest)[1:]:
        hint = options.hint("lines")
        advice += f". If each line has a column of times, name those lines with {hint}"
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
        may_lack = role == "line" or (derived and role in TIME_ROLES + PROGRESS_ROLES + LINK_ROLES)
        if options.columns.get(role) and role not in header.columns and not may_lack:
            raise no_column(table, header, role, options)
    classifier = RowClassifier(table, header)
    jobs: list[int] = []
    others: list[int] = []
    for row in range(header.row + 1, len(table.rows)):
        (jobs if classifier.is_job(row) else others).append(row)
        if len(jobs) > MAX_JOBS:
            raise TooManyJobsError(
                f"{table.name}: is over the limit of {MAX_JOBS:,} jobs", field="jobs"
            )
    if not jobs:
        raise InputError(f"{table.name}: has no jobs under its header", field="jobs")
    for row in jobs:
        table.check_width(row, table.rows[header.row])
    if others:
        first = table.first_text(others[0])
        numbers = listed([table.numbers[row] for row in others])
        rows = f"rows {numbers}" if others[1:] else f"row {numbers}"
        log.note(table.name, f"{rows} ({shown(first)}): left out as notes or totals")
    for row in classifier.doubtful_totals[:1]:
        first = table.first_text(row)
        reason = "is planned as a job; if it is a total, delete it or call it 'Total'"
        log.note(table.name, f"row {table.numbers[row]} ({shown(first)}) {reason}")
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
    for job, name in enumerate(jobs.id_at(row, column) for row in jobs.rows):
        if not name:
            raise jobs.error(job, column, f"the job has no {shown(jobs.header.heading(column))}")
        if first_use.setdefault(name, job) != job:
            earlier = jobs.table.numbers[jobs.rows[first_use[name]]]
            advice = (
                f"another column tells the jobs apart, name it with {options.column_hint('id')}"
            )
            if steps := [text for text in jobs.header.headings if looks_like(text, "step")]:
                hint = options.column_hint("step", steps[0])
                advice = f"the rows are an order's steps, give {hint}; if {advice}"
            reason = f"the job id {shown(name)} is a duplicate of row {earlier}; if {advice}"
            raise jobs.error(job, column, reason, "columns")
    return list(first_use)


def _header(table: Table, row: int, options: ReadOptions) -> Header:
    header = read_header(row, table.rows[row], JOB_ROLES, options)
    ours = columns_of_export(header.headings)[0]
    # In an export, the planner's own columns must not compete with ours. The options with which
    # the orders were read still fit it.
    always = ("line", *LINK_ROLES, *(["id"] if options.has_steps else []))
    for key, column in ours.items():
        role = ROLE_OF_KEY.get(key, key)
        wanted = options.columns.get(role)
        if wanted is None or (wanted and (role in always or role not in header.columns)):
            header.columns[role] = [column]
    if ours:
        for role in (*TIME_ROLES, *PROGRESS_ROLES, "step"):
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
            rate = [at for at in rate if names_a_rate(header.heading(at))]
        if quantity and (rate or options.has_rates):
            header.columns.update(processing=quantity, quantity=quantity)
            if not options.has_rates:
                header.columns["rate"] = rate
