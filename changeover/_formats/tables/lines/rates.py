"""A table of rates: units an hour by product, for all lines or for each line."""

import re

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, line_names_in, loose, words
from changeover._formats.tables.cells.grid import HEADER_SEARCH_ROWS, Table, text_of, width_of
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.times import TimeReader, is_nothing, is_number
from changeover._formats.tables.cells.unit_columns import names_units
from changeover._formats.tables.cells.units import (
    UNIT_OF_WORD,
    other_unit_in,
    periods_of_rate,
    unit_of_rate,
)
from changeover._formats.tables.changeovers.matching import match, suggestion
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, first, listed, shown
from changeover._model.errors import InputError

_LABEL_SEARCH_COLUMNS = 4
_BRACKETED = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$")
# The key of the rates that hold on every line.
_ANY_LINE = ""


def seconds_a_unit(
    table: Table, rates: Times, places: list[tuple[int, int]], notes: list[int], log: ReadingLog
) -> Times:
    """Turn rates into the seconds that one unit takes. A blank stays NaN.

    Their period is sought beside each rate, and then in the `notes`, whose first is the header.
    """
    if (index := first(rates == 0)) is not None:
        reason = "the rate is 0; leave the cell blank if the product cannot run there"
        raise table.error(*places[index], reason)
    column = places[0][1]
    heading = table.text(notes[0], column)
    around = [(row, column) for row in notes] + [(row, 0) for row in notes]
    shared = next(filter(None, (_period_in(table, *place) for place in around)), None)
    if shared is None and any(word in UNIT_OF_WORD and word[2:] for word in words(heading)):
        reason = f"{shown(heading)} is not a rate like 'pieces/h', since it names a time"
        raise table.error(notes[0], column, reason)
    beside = [at for at, x in enumerate(table.rows[notes[0]]) if names_units(text_of(x))]
    periods = [
        next(filter(None, (_period_in(table, row, at) for at in [column + 1, *beside])), shared)
        for row, _ in places
    ]
    if None in periods:
        log.note(table.name, "the rates name no period, so they are read as units an hour")
    seconds: Times = np.array([SECONDS_PER_UNIT[period or "hours"] for period in periods], float)
    return seconds / rates


def _period_in(table: Table, row: int, column: int) -> str | None:
    """Find a rate's period. A day or a shift is refused, as its working hours are not known."""
    text = table.text(row, column)
    for word in periods_of_rate(text):
        if UNIT_OF_WORD.get(word) == "days" or other_unit_in(word):
            raise table.error(
                row, column, f"{shown(text)} is by the {word}; give rates by the hour"
            )
    return unit_of_rate(text)


class Rates:
    """The rates of the jobs' products. `lines` are the lines that the table names.

    There is one column of rates, one for each line, or one beside a column of lines.
    """

    def __init__(
        self, book: list[Table], jobs: JobTable, options: ReadOptions, log: ReadingLog
    ) -> None:
        self._options, self._log = options, log
        self._table = table = rates_sheet(book)
        self._job_column, self._label = self._link(jobs)
        products = {loose(text) for text in jobs.texts(self._job_column)}
        rows = [x for x in range(len(table.rows)) if loose(table.text(x, self._label)) in products]
        self._header = self._header_above(rows[0])
        self._rows = range(self._header + 1, len(table.rows))
        texts = {text for at in jobs.header.columns.get("line", []) for text in jobs.texts(at)}
        named = line_names_in(",".join([*texts, *options.known_lines, str(options.lines or "")]))
        self._cells = self._cells_by_line(rows, set(map(folded, named)))
        self.lines = [line for line in self._cells if line != _ANY_LINE]
        self.is_for_any_line = _ANY_LINE in self._cells
        # Lines and products may well both be numbered.
        labels = {loose(table.text(row, self._label)) for row in self._rows}
        alike = [line for line in self.lines if loose(line) in labels and not is_number(line)]
        if len(alike) > max(1, len(self.lines) / 2):
            reason = "has the products along its top too, so it looks like changeovers, not rates"
            raise InputError(f"{table.name}: {reason}", field="rates")
        by = shown(jobs.header.heading(self._job_column))
        log.fact("Rates", f"{table.name} ({table.form}), by {by}")

    @property
    def products(self) -> list[str]:
        table = self._table
        rows = (x for x in self._rows if any(map(is_number, table.rows[x][self._label + 1 :])))
        return [*dict.fromkeys(filter(None, (table.text(row, self._label) for row in rows)))]

    def seconds(self, jobs: JobTable, lines: list[str]) -> Times:
        """By line and job, the seconds that one unit takes, or NaN where it cannot run."""
        table, labels = self._table, jobs.texts(self._job_column)
        names = list(dict.fromkeys(map(folded, labels)))
        known = [*dict.fromkeys(table.text(row, self._label) for row in self._rows)]
        index_of = match(names, known, table.name, self._log, once_each=False)
        matched = set(index_of.values())
        if unknown := [name for at, name in enumerate(names) if at not in matched]:
            job = [*map(folded, labels)].index(unknown[0])
            similar = suggestion(unknown[0], known)
            reason = f"{table.name} has no rate for {shown(labels[job])}{similar}"
            raise jobs.error(job, self._job_column, reason)
        wanted = {
            folded(line): [at for at in places if table.text(at[0], self._label) in index_of]
            for line, places in self._cells.items()
        }
        cells = [table.cell(*at) for places in wanted.values() for at in places]
        reader = TimeReader(table, cells, self._options, self._log)
        seconds = np.full((len(lines), len(names)), np.nan)
        for at, line in enumerate(lines):
            for key in (_ANY_LINE, folded(line)):
                for product, time in self._read(wanted.get(key, []), reader, index_of).items():
                    seconds[at, product] = time
        column_of = {name: at for at, name in enumerate(names)}
        return seconds[:, [column_of[folded(label)] for label in labels]]

    def _read(
        self, places: list[tuple[int, int]], reader: TimeReader, index_of: dict[str, int]
    ) -> dict[int, float]:
        if not places:
            return {}
        table = self._table
        rates = reader.amounts([table.cell(*at) for at in places], places.__getitem__)
        notes = [x for x, cells in enumerate(table.rows) if not any(map(is_number, cells))]
        notes = [self._header, *(x for x in notes if table.text(x, self._label) not in index_of)]
        times = seconds_a_unit(table, rates, places, notes, self._log)
        found: dict[int, float] = {}
        for (row, column), time in zip(places, times.tolist(), strict=True):
            table.check_width(row, table.rows[self._header])
            label = table.text(row, self._label)
            if not np.array_equal(found.setdefault(index_of[label], time), time, equal_nan=True):
                raise table.error(row, column, f"{shown(label)} has another rate further up")
        return found

    def _link(self, jobs: JobTable) -> tuple[int, int]:
        """The column of the jobs, and that of the rates, which share the most labels."""
        table, roles = self._table, jobs.header.columns
        named = [*roles.get("family", []), *roles.get("id", [])]
        taken = {at for columns in roles.values() for at in columns}
        sides = [
            {loose(table.text(row, column)) for row in range(len(table.rows))} - {""}
            for column in range(_LABEL_SEARCH_COLUMNS)
        ]
        shared = {
            (own, column): sum(loose(text) in side for text in jobs.texts(own))
            for own in [*named, *(at for at in range(jobs.width) if at not in taken)]
            for column, side in enumerate(sides)
        }
        if not any(shared.values()):
            raise InputError(f"{table.name}: has none of the products of {jobs.table.name}")
        return max(shared, key=shared.__getitem__)

    def _header_above(self, first_product: int) -> int:
        """Find the header: the first of the widest rows above the products. Titles are narrower."""
        table = self._table
        full = [row for row in range(first_product) if width_of(table.rows[row]) > 1]
        if not full:
            raise InputError(f"{table.name}: needs a header, like 'Product,Rate'", field="rates")
        widest = max(width_of(table.rows[row]) for row in full[:HEADER_SEARCH_ROWS])
        return next(row for row in full if width_of(table.rows[row]) == widest)

    def _cells_by_line(
        self, rows: list[int], known_lines: set[str]
    ) -> dict[str, list[tuple[int, int]]]:
        table = self._table
        headings = {
            at: text_of(cell)
            for at, cell in enumerate(table.rows[self._header])
            if at != self._label and cell != ""
        }
        line_columns = [at for at, text in headings.items() if looks_like(text, "line")]
        named = [
            at for at, text in headings.items() if looks_like(_BRACKETED.sub("", text), "rate")
        ]
        columns = named if len(named) == 1 else [x for x in headings if self._holds_rates(x, rows)]
        is_a_list = line_columns and (named or not self._holds_rates(line_columns[0], rows))
        if is_a_list and len(rest := [at for at in columns if at not in line_columns]) == 1:
            columns = rest
        else:
            line_columns = []
        if not columns:
            raise InputError(f"{table.name}: no column holds rates as plain numbers", field="rates")
        used = columns + line_columns[:1]
        if unused := [x for at, x in headings.items() if at not in used and not names_units(x)]:
            self._log.note(table.name, f"the rates are not read from {listed(unused)}")
        cells: dict[str, list[tuple[int, int]]] = {}
        for column in columns:
            name = _BRACKETED.sub(
                "", re.sub(r"(?i)^(rate|speed)[ _]+|[ _]+(rate|speed)$", "", headings[column])
            )
            lines = [name] if len(columns) > 1 or folded(name) in known_lines else []
            for row in self._rows:
                if line_columns:
                    lines = line_names_in(table.text(row, line_columns[0]))
                for line in lines or [_ANY_LINE]:
                    same = next((x for x in cells if folded(x) == folded(line)), line)
                    if table.cell(row, column) != "" or not line_columns:
                        cells.setdefault(same, []).append((row, column))
        return cells

    def _holds_rates(self, column: int, rows: list[int]) -> bool:
        cells = [x for row in rows if not is_nothing(x := self._table.cell(row, column))]
        return not cells or any(is_number(x) or re.match(r"-?\d", text_of(x)) for x in cells)


def is_named_rates(table: Table) -> bool:
    return not {"rate", "rates", "speeds"}.isdisjoint(words(table.sheet or ""))


def rates_sheet(book: list[Table]) -> Table:
    tables = [table for table in book if not table.is_hidden] or book
    named = [*filter(is_named_rates, tables)]
    if len(named or tables) > 1:
        sheets = listed([table.sheet for table in tables])
        reason = f"which of the sheets {sheets} holds the rates? Name only that one 'Rates'"
        raise InputError(f"{book[0].file}: {reason}", field="rates")
    return (named or tables)[0]
