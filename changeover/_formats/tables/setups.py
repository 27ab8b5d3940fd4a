"""The table of changeovers, which is a labelled matrix or a from/to list."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from changeover._checks import Order, shown
from changeover._errors import InputError
from changeover._formats.account import Account, listed
from changeover._formats.options import LIST_ROLES, ReadOptions
from changeover._formats.tables.grid import HEADER_SEARCH_ROWS, Cell, Table, text_of, width_of
from changeover._formats.tables.headings import Header, read_header
from changeover._formats.tables.spelling import loose, words
from changeover._formats.tables.times import is_clock, is_number, unit_named_in

# Codes, names and groups may stand to the left of a matrix.
_LABEL_SEARCH_COLUMNS = 8


@dataclass(frozen=True)
class Entries:
    """Cells of a table, each with its pair of products and its place."""

    sources: Order
    targets: Order
    cells: list[Cell]
    rows: Order
    columns: Order

    def locate(self, index: int) -> tuple[int, int]:
        return int(self.rows[index]), int(self.columns[index])


class Setups(ABC):
    """`sources` and `targets` are the labels on the "from" and the "to" side, each once."""

    table: Table
    sources: list[str]
    targets: list[str]
    # The words with which the table describes its labels, and its times.
    label_heading: str
    time_headings: list[str]

    @abstractmethod
    def entries(self, sources: Mapping[str, int], targets: Mapping[str, int]) -> Entries:
        """The cells between the given labels. The rest of the table is never looked at."""

    @abstractmethod
    def describe(self, account: Account) -> None: ...

    @cached_property
    def loose_labels(self) -> set[str]:
        return set(map(loose, {*self.sources, *self.targets}))

    @property
    def unit(self) -> str | None:
        return next(filter(None, map(unit_named_in, self.time_headings)), None)


class Matrix(Setups):
    def __init__(self, table: Table, row: int, column: int, header: list[Cell]) -> None:
        self.table, self._row, self._header = table, row, header
        below = range(row + 1, len(table.rows))
        self._source_of = {at: text for at in below if (text := table.text(at, column))}
        right = range(column + 1, len(header))
        self._target_of = {at: text for at in right if (text := text_of(header[at]))}
        self.sources = list(dict.fromkeys(self._source_of.values()))
        self.targets = list(dict.fromkeys(self._target_of.values()))
        self.label_heading = text_of(header[column])
        self.time_headings = [self.label_heading, *_titles(table, row), *self._unit_notes(column)]

    def _unit_notes(self, column: int) -> list[str]:
        """A row of units under the header, or a line such as "All times in hours" anywhere."""
        notes = []
        for cells in self.table.rows[self._row + 1 :]:
            if len(filled := set(cells[column + 1 :]) - {""}) == 1:
                notes.append(text_of(filled.pop()))
            elif not filled:
                notes += [text for cell in cells if " " in (text := text_of(cell))]
        return notes

    def entries(self, sources: Mapping[str, int], targets: Mapping[str, int]) -> Entries:
        rows = [row for row, label in self._source_of.items() if label in sources]
        columns = [column for column, label in self._target_of.items() if label in targets]
        cells: list[Cell] = []
        for row in rows:
            self.table.check_width(row, self._header)
            padded = self.table.rows[row] + [""] * len(self._header)
            cells += map(padded.__getitem__, columns)
        return Entries(
            np.repeat(_order([sources[self._source_of[row]] for row in rows]), len(columns)),
            np.tile(_order([targets[self._target_of[column]] for column in columns]), len(rows)),
            cells,
            np.repeat(_order(rows), len(columns)),
            np.tile(_order(columns), len(rows)),
        )

    def check_no_cell_is_lost(self, sources: Mapping[str, int]) -> None:
        """A cell that is missing from a line of text shifts the rest under the wrong headings."""
        last = max(self._target_of)
        for row, label in self._source_of.items():
            length = len(self.table.rows[row])
            ends_at_own_column = length == last and loose(label) == loose(self._target_of[last])
            if (
                self.table.separator
                and label in sources
                and length <= last
                and not ends_at_own_column
            ):
                raise self.table.error(row, length, "the row has fewer cells than the header")

    def describe(self, account: Account) -> None:
        size = f"{len(self.sources):,} rows (from) by {len(self.targets):,} columns (to)"
        account.fact(
            "Setups layout", f"a matrix of {size}, header in row {self.table.numbers[self._row]}"
        )
        if [word for word in words(self.label_heading) if word in ("to", "from")] == ["to", "from"]:
            account.note(
                self.table.name,
                f"its corner says {shown(self.label_heading)}, but rows are always read as "
                '"from" and columns as "to"; transpose the matrix if it is the other way round',
            )


class PairList(Setups):
    def __init__(self, table: Table, header: Header, source: int, target: int, time: int) -> None:
        self.table, self._header, self._columns = table, header, (source, target, time)
        self._rows = range(header.row + 1, len(table.rows))
        self._pairs = [(table.text(row, source), table.text(row, target)) for row in self._rows]
        self.sources = list(dict.fromkeys(source for source, _ in self._pairs if source))
        self.targets = list(dict.fromkeys(target for _, target in self._pairs if target))
        self.label_heading = header.heading(source)
        under_header = [table.text(row, time) for row in self._rows[:1]]
        self.time_headings = [header.heading(time), *under_header, *_titles(table, header.row)]

    def entries(self, sources: Mapping[str, int], targets: Mapping[str, int]) -> Entries:
        table, (source_column, _, time) = self.table, self._columns
        rows, found = [], []
        for row, (source, target) in zip(self._rows, self._pairs, strict=True):
            if source in sources and target in targets:
                table.check_width(row, table.rows[max(self._header.row, 0)])
                rows.append(row)
                found.append((sources[source], targets[target]))
            elif not source and target in targets and table.cell(row, time) != "":
                raise table.error(row, source_column, 'is empty; each row needs its "from"')
        pairs = np.array(found, dtype=np.int64).reshape(-1, 2)
        cells = [table.cell(row, time) for row in rows]
        return Entries(pairs[:, 0], pairs[:, 1], cells, _order(rows), np.full(len(rows), time))

    def describe(self, account: Account) -> None:
        source, target, time = (shown(self._header.heading(column)) for column in self._columns)
        layout = f"a list from {source} to {target}, with times under {time}"
        account.fact("Setups layout", layout)
        if not self._header.columns:
            account.note(self.table.name, f"its headings name no direction; read as {layout}")


def find_setups(table: Table, options: ReadOptions) -> list[Setups]:
    """Every way to read the table: it may be labelled both by code and by name, say."""
    header = find_list_header(table, options)
    if header is not None and "setup" in header.columns:
        return _lists(table, header, options)
    if not any(role in options.columns for role in LIST_ROLES) and (found := _matrices(table)):
        return found
    return _lists(table, header, options) if header else _list_by_position(table, options)


def find_list_header(table: Table, options: ReadOptions) -> Header | None:
    for row, cells in enumerate(table.rows[:HEADER_SEARCH_ROWS]):
        header = read_header(row, cells, LIST_ROLES, options)
        if {"from", "to"} <= header.columns.keys() and sum(map(bool, header.headings)) > 2:
            return header
    return None


def no_setups(table: Table, options: ReadOptions) -> InputError:
    hints = ", ".join(options.column_hint(role) for role in LIST_ROLES)
    return InputError(
        f"{table.name}: is neither a matrix with the same labels along its top and down its side, "
        f'nor a list with the columns "from", "to" and a time; name other headings with {hints}',
        field="setups",
    )


def _lists(table: Table, header: Header, options: ReadOptions) -> list[Setups]:
    sources, targets = header.columns["from"], header.columns["to"]
    others = [at for at, text in enumerate(header.headings) if text and at not in sources + targets]
    times = header.columns.get("setup", [] if "setup" in options.columns else others)
    if len(times) != 1:
        raise InputError(
            f"{table.name}: which of {listed([header.heading(at) for at in times or others])} "
            f"holds the changeover times? Name it with {options.column_hint('setup')}",
            field="columns",
        )
    return [
        PairList(table, header, *pair, times[0]) for pair in zip(sources, targets, strict=False)
    ]


def _list_by_position(table: Table, options: ReadOptions) -> list[Setups]:
    """Three columns with no headings that we know, of which the first two share their labels."""
    rows = table.rows
    if options.columns.keys() & LIST_ROLES or any(width_of(cells) != 3 for cells in rows):
        return []
    has_header = not (is_number(rows[0][2]) or is_clock(rows[0][2]))
    header = Header(0, list(map(text_of, rows[0])), {}) if has_header else Header(-1, [], {})
    found = PairList(table, header, 0, 1, 2)
    return [found] if 2 * len(set(found.sources) & set(found.targets)) > len(found.targets) else []


def _matrices(table: Table) -> list[Setups]:
    """The header is the row that shares the most labels with a column below it."""
    rows = range(len(table.rows))
    last_use = [
        {loose(table.text(row, column)): row for row in rows}
        for column in range(_LABEL_SEARCH_COLUMNS)
    ]
    scores: dict[tuple[int, int], int] = {}
    for row in rows[:HEADER_SEARCH_ROWS]:
        labels = [loose(text_of(cell)) for cell in _header_cells(table, row)]
        for column, last_row in enumerate(last_use):
            across = set(labels[column + 1 :]) - {""}
            shared = sum(last_row.get(label, 0) > row for label in across)
            is_mostly_shared = 2 * shared > min(len(across), len(rows) - row - 1)
            if is_mostly_shared and shared >= min(2, len(across)):
                scores[row, column] = shared
    found: dict[int, int] = {}
    most = max(scores.values(), default=0)
    for (row, column), shared in scores.items():
        if shared == most and row not in found and column not in found.values():
            found[row] = column
    matrices = [Matrix(table, row, at, _header_cells(table, row)) for row, at in found.items()]
    # In a list, each label is on many rows.
    return [
        matrix for matrix in matrices if len(rows) < HEADER_SEARCH_ROWS + 3 * len(matrix.sources)
    ]


def _header_cells(table: Table, row: int) -> list[Cell]:
    """R, for one, writes no corner cell."""
    cells, below = table.rows[row], table.rows[row + 1 :]
    lacks_corner = (
        table.separator is not None
        and any(loose(text_of(cells[0])) == loose(text_of(other[0])) for other in below[:1])
        and all(len(other) == len(cells) + 1 for other in below)
    )
    return ["", *cells] if lacks_corner else cells


def _titles(table: Table, header_row: int) -> list[str]:
    """What stands above the header, the nearest first, and the sheet's name."""
    above = [
        [text_of(cell) for cell in cells if cell != ""]
        for cells in table.rows[: max(header_row, 0)]
    ]
    titles = [" ".join(texts) for texts in reversed(above) if len(texts) <= 3]
    return [*titles, table.sheet or ""]


def _order(values: list[int]) -> Order:
    return np.array(values, dtype=np.int64)
