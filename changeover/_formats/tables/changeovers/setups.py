"""The table of changeovers, which is a labelled matrix or a from/to list."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, line_names_in, loose, words
from changeover._formats.tables.cells.grid import Cell, Table, text_of
from changeover._formats.tables.cells.headings import Header, columns_named, looks_like
from changeover._formats.tables.cells.unit_columns import unit_column, with_units
from changeover._formats.tables.cells.units import unit_of_heading, unit_of_title
from changeover._model.checks import Order, listed, shown

# This many cells are enough to tell a note from a row of data.
NOTE_CELLS = 20
DIRECTION = re.compile(r"^(from|to)[ :_]+", re.IGNORECASE)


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
    """A table read as changeovers, from its distinct labels `sources` to its `targets`."""

    table: Table
    sources: list[str]
    targets: list[str]
    # The words with which the table describes its labels, and its times.
    label_heading: str
    time_heading: str
    unit: str | None
    # The lines that it names, and for messages the one that it has been narrowed to.
    lines: Sequence[str] = ()
    is_for_any_line = True
    scope = advice_on_conflict = ""

    def on_line(self, line: str) -> "Setups":
        return self

    @abstractmethod
    def entries(self, sources: Mapping[str, int], targets: Mapping[str, int]) -> Entries:
        """Return the cells between the given labels. The rest of the table is never looked at."""

    @abstractmethod
    def describe(self, log: ReadingLog) -> None: ...

    @cached_property
    def loose_labels(self) -> set[str]:
        return set(map(loose, {*self.sources, *self.targets}))


class Matrix(Setups):
    def __init__(self, table: Table, row: int, column: int, across: range) -> None:
        header = header_cells(table, row)
        self.table, self._row, self._header = table, row, header
        below = range(row + 1, len(table.rows))
        sides = {at: text for at in below if (text := table.text(at, column))}
        texts = {at: text_of(cell) for at, cell in enumerate(header) if cell != ""}
        self._source_of = _without_directions(sides)
        self._target_of = _without_directions({at: texts[at] for at in texts if at in across})
        self.sources = list(dict.fromkeys(self._source_of.values()))
        self.targets = list(dict.fromkeys(self._target_of.values()))
        self.label_heading = texts.get(column, "")
        self.time_heading = " ".join(re.findall(r"[(\[].{0,40}?[)\]]", self.label_heading))
        # A row of units, or a line such as "All times in hours".
        notes = [cells for cells in table.rows[row + 1 :] if len(set(cells[:NOTE_CELLS])) <= 3]
        self.unit = unit_of_heading(self.label_heading) or _unit_around(table, row, notes)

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
        """Refuse a CSV row that is too short: a missing cell shifts the rest to wrong headings."""
        if not self.table.separator:
            return
        last = max(self._target_of)
        for row, label in self._source_of.items():
            length = len(self.table.rows[row])
            ends_at_own_column = length == last and loose(label) == loose(self._target_of[last])
            if label in sources and length <= last and not ends_at_own_column:
                raise self.table.error(row, length, "the row has fewer cells than the header")

    def describe(self, log: ReadingLog) -> None:
        size = f"{len(self.sources):,} rows (from) by {len(self.targets):,} columns (to)"
        log.fact(
            "Setups layout", f"a matrix of {size}, header in row {self.table.numbers[self._row]}"
        )
        if [word for word in words(self.label_heading) if word in ("to", "from")] == ["to", "from"]:
            log.note(
                self.table.name,
                f"its corner says {shown(self.label_heading)}, but rows are always read as "
                '"from" and columns as "to"; transpose the matrix if it is the other way round',
            )


class Square(Matrix):
    """A matrix whose rows follow its columns. Without `labels`, they are in the row above it."""

    def __init__(self, table: Table, first_row: int, labels: list[str] | None = None) -> None:
        self.table, self._is_bare = table, bool(labels)
        self._row = first_row - 1 if labels is None else first_row
        labels = labels or [text_of(cell) for cell in table.rows[self._row] if cell != ""]
        self._header, self._target_of = [*labels], dict(enumerate(labels))
        self._source_of = dict(enumerate(labels, first_row))
        self.sources = self.targets = list(dict.fromkeys(labels))
        self.label_heading = self.time_heading = ""
        self.unit = _unit_around(table, self._row, table.rows[first_row + len(labels) :])

    def describe(self, log: ReadingLog) -> None:
        order = listed(self.sources, 3)
        log.fact("Setups layout", f"a square of {len(self.sources):,} rows, in the order {order}")
        if not self._is_bare:
            reason = "its rows have no labels, so they are taken in the order of its columns"
            log.note(self.table.name, reason)


class PairList(Setups):
    def __init__(self, table: Table, header: Header, source: int, target: int, time: int) -> None:
        self.table, self._header, self._columns = table, header, (source, target, time)
        self._take_rows(range(header.row + 1, len(table.rows)))
        self._lines_of_row: dict[int, list[str]] = {}
        self.label_heading = header.heading(source)
        self.time_heading = header.heading(time)
        notes = [[table.cell(row, time)] for row in self._rows[:1]]
        notes += [cells for cells in table.rows[-NOTE_CELLS:] if len(set(cells) - {""}) == 1]
        self.unit = unit_of_heading(self.time_heading) or _unit_around(table, header.row, notes)
        self._units = None
        if self.unit is None:
            self._units = unit_column(table, header, self._rows, time)

    def _take_rows(self, rows: Sequence[int]) -> None:
        table, (source, target, _) = self.table, self._columns
        self._rows = rows
        self._pairs = [(table.text(row, source), table.text(row, target)) for row in rows]
        self.sources = list(dict.fromkeys(source for source, _ in self._pairs if source))
        self.targets = list(dict.fromkeys(target for _, target in self._pairs if target))

    def seek_lines(self, options: ReadOptions, *, is_wanted: bool) -> None:
        """Find the column of lines. Unless it `is_wanted`, it is only mentioned in a conflict."""
        columns = line_columns(self._header, options)
        if columns and is_wanted:
            pairs = zip(self._rows, self._pairs, strict=True)
            texts = {row: self.table.text(row, columns[0]) for row, pair in pairs if all(pair)}
            names = {text: line_names_in(text) for text in dict.fromkeys(texts.values())}
            self._lines_of_row = {row: [*map(folded, names[text])] for row, text in texts.items()}
            self.lines = [name for some in names.values() for name in some]
            self.is_for_any_line = not all(names.values())
        elif columns:
            hint = options.column_hint("line", self._header.heading(columns[0]))
            self.advice_on_conflict = f"; if they are for different lines, give {hint}"

    def on_line(self, line: str) -> Setups:
        """Narrow the list to a line's own rows, and for other pairs the rows without a line."""
        if not self.lines:
            return self
        key, rows = folded(line), dict(zip(self._rows, self._pairs, strict=True))
        own = {row for row, lines in self._lines_of_row.items() if key in lines}
        pairs = {tuple(map(folded, rows[row])) for row in own}
        shared = {row for row in rows if not self._lines_of_row.get(row)}
        kept = own | {row for row in shared if tuple(map(folded, rows[row])) not in pairs}
        narrowed = copy(self)
        narrowed.scope = f" on {shown(line)}"
        narrowed._take_rows(sorted(kept))
        return narrowed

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
        if self._units is not None:
            cells = with_units(table, rows, cells, self._units)
        return Entries(pairs[:, 0], pairs[:, 1], cells, _order(rows), np.full(len(rows), time))

    def describe(self, log: ReadingLog) -> None:
        source, target, time = (shown(self._header.heading(column)) for column in self._columns)
        layout = f"a list from {source} to {target}, with times under {time}"
        log.fact("Setups layout", layout)
        if not self._header.columns:
            log.note(self.table.name, f"its headings name no direction; read as {layout}")


def line_columns(header: Header, options: ReadOptions) -> list[int]:
    named = columns_named(options.columns.get("line", ""), header.headings)
    return named or [at for at, text in enumerate(header.headings) if looks_like(text, "line")]


def header_cells(table: Table, row: int) -> list[Cell]:
    """Return the row's cells, and add the corner cell if it is missing, as in files from R."""
    cells, below = table.rows[row], table.rows[row + 1 :]
    lacks_corner = (
        table.separator is not None
        and all(len(other) == len(cells) + 1 for other in below)
        and any(loose(text_of(cells[0])) == loose(text_of(other[0])) for other in below)
    )
    return ["", *cells] if lacks_corner else cells


def _without_directions(labels: dict[int, str]) -> dict[int, str]:
    """Strip the first word from labels like "From white" and "To white", if most have one."""
    if 2 * sum(bool(DIRECTION.match(label)) for label in labels.values()) <= len(labels):
        return labels
    return {at: DIRECTION.sub("", label) for at, label in labels.items()}


def _unit_around(table: Table, header_row: int, notes: list[list[Cell]]) -> str | None:
    """Find the unit in the notes, the titles or the sheet's name."""
    titles = table.rows[: max(header_row, 0)][::-1]
    sheet: list[Cell] = [table.sheet] if table.sheet and len(table.sheet) > 2 else []
    return next(filter(None, map(unit_of_title, [*notes, *titles, sheet])), None)


def _order(values: list[int]) -> Order:
    return np.array(values, dtype=np.int64)
