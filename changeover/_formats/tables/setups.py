"""The table of changeovers, which is a labelled matrix or a from/to list."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from changeover._formats.options import LIST_ROLES, ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, line_names_in, loose, words
from changeover._formats.tables.grid import HEADER_SEARCH_ROWS, Cell, Table, text_of, width_of
from changeover._formats.tables.headings import Header, columns_named, looks_like, read_header
from changeover._formats.tables.times import is_clock, is_number
from changeover._formats.tables.units import unit_of_heading, unit_of_title
from changeover._model.checks import Order, listed, shown
from changeover._model.errors import InputError

# Codes, names and groups may stand to the left of a matrix.
_LABEL_SEARCH_COLUMNS = 8
# This many cells are enough to tell a note from a row of data.
_NOTE_CELLS = 20
_NO_TIME = re.compile(r"[-–—]?|x|inf|nan|forbidden|-1", re.IGNORECASE)
_DIRECTION = re.compile(r"^(from|to)[ :_]+", re.IGNORECASE)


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
        header = _header_cells(table, row)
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
        notes = [cells for cells in table.rows[row + 1 :] if len(set(cells[:_NOTE_CELLS])) <= 3]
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
    """A matrix without labels down its side. Its rows are in the order of its columns."""

    def __init__(self, table: Table, first_row: int, labels: list[str] | None = None) -> None:
        """Without `labels`, they are in the row above."""
        self.table, self._row, self._is_bare = table, first_row - (labels is None), bool(labels)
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
        notes += [cells for cells in table.rows[-_NOTE_CELLS:] if len(set(cells) - {""}) == 1]
        self.unit = unit_of_heading(self.time_heading) or _unit_around(table, header.row, notes)

    def _take_rows(self, rows: Sequence[int]) -> None:
        table, (source, target, _) = self.table, self._columns
        self._rows = rows
        self._pairs = [(table.text(row, source), table.text(row, target)) for row in rows]
        self.sources = list(dict.fromkeys(source for source, _ in self._pairs if source))
        self.targets = list(dict.fromkeys(target for _, target in self._pairs if target))

    def seek_lines(self, options: ReadOptions, *, is_wanted: bool) -> None:
        """Find the column of lines. Unless it `is_wanted`, it is only mentioned in a conflict."""
        for column in _line_columns(self._header, options)[:1]:
            heading = self._header.heading(column)
            if not is_wanted:
                hint = options.column_hint("line", heading)
                self.advice_on_conflict = f"; if they are for different lines, give {hint}"
                return
            pairs = zip(self._rows, self._pairs, strict=True)
            texts = {row: self.table.text(row, column) for row, pair in pairs if all(pair)}
            names = {text: line_names_in(text) for text in dict.fromkeys(texts.values())}
            self._lines_of_row = {row: [*map(folded, names[text])] for row, text in texts.items()}
            self.lines = [name for some in names.values() for name in some]
            self.is_for_any_line = not all(names.values())

    def on_line(self, line: str) -> Setups:
        """A row without a line counts for every line that has no row of its own for that pair."""
        if not self.lines:
            return self
        key, rows = folded(line), dict(zip(self._rows, self._pairs, strict=True))
        own = {row for row, lines in self._lines_of_row.items() if key in lines}
        pairs = {tuple(map(folded, rows[row])) for row in own}
        narrowed = copy(self)
        narrowed.scope = f" on {shown(line)}"
        narrowed._take_rows(
            [
                row
                for row, pair in rows.items()
                if row in own
                or not (self._lines_of_row.get(row) or tuple(map(folded, pair)) in pairs)
            ]
        )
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
        return Entries(pairs[:, 0], pairs[:, 1], cells, _order(rows), np.full(len(rows), time))

    def describe(self, log: ReadingLog) -> None:
        source, target, time = (shown(self._header.heading(column)) for column in self._columns)
        layout = f"a list from {source} to {target}, with times under {time}"
        log.fact("Setups layout", layout)
        if not self._header.columns:
            log.note(self.table.name, f"its headings name no direction; read as {layout}")


def find_setups(table: Table, options: ReadOptions) -> list[Setups]:
    """Return every way to read the table as changeovers. It may have both codes and names, say."""
    if square := _headed_square(table):
        return [square]
    header = find_list_header(table, options)
    if header is not None and "setup" in header.columns:
        return _lists(table, header, options)
    by_position = [] if header else _list_by_position(table, options)
    # Where products are numbered, the rows of a list can pass for a small matrix.
    has_repeats = any(2 * len(pairs.sources) <= len(table.rows) for pairs in by_position)
    if not (has_repeats or options.columns.keys() & LIST_ROLES) and (found := _matrices(table)):
        return found
    return _lists(table, header, options) if header else by_position


def rows_of_times(table: Table) -> tuple[range, int]:
    """The first run of rows that hold nothing but times and are equally wide, and their width."""
    rows = table.rows
    first = next(
        (x for x in range(len(rows))[:HEADER_SEARCH_ROWS] if _has_only_times(rows[x])), None
    )
    if first is None:
        return range(0), 0
    stop = next((x for x in range(first, len(rows)) if not _has_only_times(rows[x])), len(rows))
    return range(first, stop), max(width_of(rows[row]) for row in range(first, stop))


def _has_only_times(cells: list[Cell]) -> bool:
    """It goes by the first few. A word or an x may stand for a changeover that cannot happen."""
    head = cells[: min(width_of(cells), _NOTE_CELLS)]
    is_time = [is_number(x) or is_clock(x) for x in head]
    others = (x for x, is_one in zip(head, is_time, strict=True) if not is_one)
    return len(head) > 1 and any(is_time) and all(_NO_TIME.fullmatch(text_of(x)) for x in others)


def _headed_square(table: Table) -> Setups | None:
    """pandas writes a matrix like this with `index=False`."""
    rows, width = rows_of_times(table)
    if len(rows) == width + 1:  # the headings are numbers too
        rows = rows[1:]
    if len(rows) != width or not rows or rows[0] == 0:
        return None
    labels = [table.text(rows[0] - 1, column) for column in range(width)]
    side = [table.text(row, 0) for row in rows]
    # A matrix with a corner and one more row, for an initial state, has the same shape.
    has_row_labels = not (side == labels and is_number(labels[0])) and set(
        map(loose, labels[1:])
    ) <= set(map(loose, side))
    is_a_list = (
        width == 3
        and {"from", "to"} <= read_header(0, [*labels], LIST_ROLES, ReadOptions()).columns.keys()
    )
    if "" in labels or len(set(labels)) < width or has_row_labels or is_a_list:
        return None
    return Square(table, rows[0])


def find_list_header(table: Table, options: ReadOptions) -> Header | None:
    for row, cells in enumerate(table.rows[:HEADER_SEARCH_ROWS]):
        if not options.columns and "".join(map(text_of, cells[1:])).isdigit():
            continue  # a row of a matrix, with a thousand cells that are no headings
        header = read_header(row, cells, LIST_ROLES, options)
        if {"from", "to"} <= header.columns.keys() and sum(map(bool, header.headings)) > 2:
            return header
    return None


def no_setups(table: Table, options: ReadOptions) -> InputError:
    """Return the error for a table in which `find_setups` found nothing."""
    hints = ", ".join(options.column_hint(role) for role in LIST_ROLES)
    return InputError(
        f"{table.name}: is neither a matrix with the same labels along its top and down its side, "
        f'nor a list with the columns "from", "to" and a time; name other headings with {hints}',
        field="setups",
    )


def _lists(table: Table, header: Header, options: ReadOptions) -> list[Setups]:
    sources, targets = header.columns["from"], header.columns["to"]
    taken = sources + targets + _line_columns(header, options)
    others = [at for at, text in enumerate(header.headings) if text and at not in taken]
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


def _line_columns(header: Header, options: ReadOptions) -> list[int]:
    named = columns_named(options.columns.get("line", ""), header.headings)
    return named or [at for at, text in enumerate(header.headings) if looks_like(text, "line")]


def _list_by_position(table: Table, options: ReadOptions) -> list[Setups]:
    """Read three columns with unknown headings as a list, if the first two share their labels."""
    rows = table.rows
    if options.columns.keys() & LIST_ROLES or any(width_of(cells) != 3 for cells in rows):
        return []
    has_header = not (is_number(rows[0][2]) or is_clock(rows[0][2]))
    header = Header(0, list(map(text_of, rows[0])), {}) if has_header else Header(-1, [], {})
    found = PairList(table, header, 0, 1, 2)
    shared = len(set(found.sources) & set(found.targets))
    has_repeats = len(found.sources) < len(rows) - has_header or shared == len(found.sources)
    return [found] if has_repeats and 2 * shared > len(found.targets) else []


def _matrices(table: Table) -> list[Setups]:
    """Find the matrices. A header is a row that shares the most labels with a column below it."""
    rows = range(len(table.rows))
    widest = max(map(width_of, table.rows[:HEADER_SEARCH_ROWS]))
    last_use = {
        column: {_bare(table.text(row, column)): row for row in rows}
        for column in sorted({*range(min(_LABEL_SEARCH_COLUMNS, widest)), widest - 1})
    }
    scores: dict[tuple[int, int], int] = {}
    for row in rows[:HEADER_SEARCH_ROWS]:
        texts = list(map(text_of, _header_cells(table, row)))
        loose_form = {text: _bare(text) for text in set(texts)}
        for column, last_row in last_use.items():
            span = _across(column, widest)
            across = set(texts[span.start : span.stop]) - {""}
            shared = sum(last_row.get(loose_form[text], 0) > row for text in across)
            is_mostly_shared = 2 * shared > min(len(across), len(rows) - row - 1)
            if is_mostly_shared and shared >= (1 if widest == 2 else 2):
                scores[row, column] = shared
    found: dict[int, int] = {}
    most = max(scores.values(), default=0)
    for (row, column), shared in scores.items():
        if shared == most and row not in found and column not in found.values():
            found[row] = column
    matrices = [
        Matrix(table, row, column, _across(column, widest)) for row, column in found.items()
    ]
    # In a list, each label is on many rows.
    return [
        matrix for matrix in matrices if len(rows) < HEADER_SEARCH_ROWS + 3 * len(matrix.sources)
    ]


def _header_cells(table: Table, row: int) -> list[Cell]:
    """Return the row's cells, and add the corner cell if it is missing, as in files from R."""
    cells, below = table.rows[row], table.rows[row + 1 :]
    lacks_corner = (
        table.separator is not None
        and all(len(other) == len(cells) + 1 for other in below)
        and any(loose(text_of(cells[0])) == loose(text_of(other[0])) for other in below)
    )
    return ["", *cells] if lacks_corner else cells


def _bare(label: str) -> str:
    return loose(_DIRECTION.sub("", label))


def _without_directions(labels: dict[int, str]) -> dict[int, str]:
    """Strip the first word from labels like "From white" and "To white", if most have one."""
    if 2 * sum(bool(_DIRECTION.match(label)) for label in labels.values()) <= len(labels):
        return labels
    return {at: _DIRECTION.sub("", label) for at, label in labels.items()}


def _across(label_column: int, width: int) -> range:
    """Return the columns of a matrix's times. Its labels are on the left or on the far right."""
    return range(label_column + 1, width) if label_column < width - 1 else range(label_column)


def _unit_around(table: Table, header_row: int, notes: list[list[Cell]]) -> str | None:
    """Find the unit in the notes, the titles or the sheet's name."""
    titles = table.rows[: max(header_row, 0)][::-1]
    sheet: list[Cell] = [table.sheet] if table.sheet and len(table.sheet) > 2 else []
    return next(filter(None, map(unit_of_title, [*notes, *titles, sheet])), None)


def _order(values: list[int]) -> Order:
    return np.array(values, dtype=np.int64)
