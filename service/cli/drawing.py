"""Drawing the views' tables and facts on a terminal, so that no figure is ever cut."""

import shutil
import sys
from collections.abc import Iterable, Sequence
from datetime import datetime

import rich.table
from rich import box
from rich.cells import cell_len
from rich.console import Group, RenderableType
from rich.text import Text

from service.runtime.text import printable, printable_lines
from service.views.tables import Cell, Column, Fact, Moment, Span, Table

_COLUMN_GAP = 2
_WIDE_SCREEN = 110
_LONGEST_NAME = 40
_STYLES = {"strong": "bold", "muted": "dim", "good": "green", "bad": "red", "warning": "yellow"}
_STATUS_STYLES = {
    **dict.fromkeys(("running", "under way"), "cyan"),
    **dict.fromkeys(("succeeded", "passed"), "green"),
    **dict.fromkeys(("failed", "regressed", "overdue"), "red"),
    **dict.fromkeys(("cancelled", "incomplete", "paused"), "yellow"),
}


def text_of(cell: Cell) -> Text:
    """A cell as styled text, with control characters escaped and nothing read as markup."""
    match cell:
        case tuple():
            return Text.assemble(*map(text_of, cell))
        case Moment(timestamp, with_seconds):
            pattern = "%Y-%m-%d %H:%M:%S %Z" if with_seconds else "%Y-%m-%d %H:%M"
            return Text(datetime.fromisoformat(timestamp).astimezone().strftime(pattern))
        case Span(text, style):
            colour = _STATUS_STYLES.get(text) if style == "status" else _STYLES.get(style)
            escaped = printable_lines(text) if cell.has_line_breaks else printable(text)
            return Text(escaped, colour or "")
    return Text(printable(cell))


def draw_facts(facts: Iterable[Fact]) -> RenderableType:
    grid = rich.table.Table.grid(padding=(0, _COLUMN_GAP))
    grid.add_column(style="dim", no_wrap=True)
    grid.add_column(overflow="fold")
    for fact in facts:
        note = f" ({fact.note})" if fact.note else ""
        grid.add_row(text_of(fact.label), text_of(fact.value) + text_of(note))
    return grid


def draw_table(table: Table) -> RenderableType:
    """Fit a table to the screen: by folding its names and prose, or without any, in parts."""
    if not table.columns:
        return "There are no figures."
    screen = shutil.get_terminal_size().columns if sys.stdout.isatty() else sys.maxsize
    cells = [[*map(text_of, row)] for row in table.rows]
    if any(_folds(column) for column in table.columns):
        is_wide = screen >= _WIDE_SCREEN
        kept = [at for at, column in enumerate(table.columns) if is_wide or not column.is_optional]
        return _draw_part(table, cells, kept)
    drawn: list[RenderableType] = []
    for part in _parts_that_fit(table.columns, cells, screen):
        drawn += ["", _draw_part(table, cells, part)]
    return Group(*drawn[1:])


def _parts_that_fit(
    columns: Sequence[Column], cells: list[list[Text]], screen: int
) -> list[list[int]]:
    """Split the columns into parts that fit the screen, each with those before the figures."""
    widths = [
        max([*map(cell_len, _stacked(column).split("\n")), *(row[at].cell_len for row in cells)])
        for at, column in enumerate(columns)
    ]
    keys = [at for at, column in enumerate(columns) if not column.holds_figures]
    blocks: list[list[int]] = []
    for at in range(len(keys), len(columns)):
        if columns[at].kind == "published" and blocks:  # it stays beside our own figure
            blocks[-1].append(at)
        else:
            blocks.append([at])
    parts = [[*keys, *blocks[0]]]
    for block in blocks[1:]:
        if sum(widths[at] + _COLUMN_GAP for at in parts[-1] + block) - _COLUMN_GAP > screen:
            parts.append([*keys])
        parts[-1] += block
    return parts


def _draw_part(table: Table, cells: list[list[Text]], part: list[int]) -> RenderableType:
    drawn = rich.table.Table(
        box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True
    )
    for at in part:
        column = table.columns[at]
        drawn.add_column(
            text_of(Span(_stacked(column), has_line_breaks=True)),
            justify="right" if column.holds_figures else "left",
            no_wrap=not _folds(column),
            overflow="fold",
        )
    for row in cells:
        for at in part:
            if table.columns[at].kind == "name":
                row[at].truncate(_LONGEST_NAME, overflow="ellipsis")
        drawn.add_row(*(row[at] for at in part))
    return drawn


def _folds(column: Column) -> bool:
    return column.kind in ("name", "prose")


def _stacked(column: Column) -> str:
    return column.heading.replace(" (", "\n(") if column.kind == "published" else column.heading
