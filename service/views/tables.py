"""Tables and facts as plain data. The terminal and the pages each know how to draw them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

Style = Literal["", "strong", "muted", "good", "bad", "warning", "status"]


@dataclass(frozen=True)
class Span:
    """Text with a style. A terminal leaves out `link`, the path of a page, and `link_prefix`."""

    text: str
    style: Style = ""
    link: str | None = None
    has_line_breaks: bool = False
    link_prefix: str = ""


@dataclass(frozen=True)
class Moment:
    """A record's timestamp, to be shown in the reader's time zone."""

    timestamp: str
    with_seconds: bool = False


# A tuple is shown as its parts in a row.
Cell = str | Span | Moment | tuple[str | Span | Moment, ...]


@dataclass(frozen=True)
class Column:
    """A table's column. A `key` says what a row is about, a `name` may be cut, and `prose` wraps.

    An optional column is left out on a narrow screen. `sort_key` is what a page can sort it by.
    """

    heading: str
    kind: Literal["key", "text", "name", "prose", "number", "published"] = "number"
    is_optional: bool = False
    sort_key: str | None = None
    link: str | None = None

    @property
    def holds_figures(self) -> bool:
        return self.kind in ("number", "published")


@dataclass(frozen=True)
class Table:
    """Rows of cells under a title. `current_row` is the index of a row to highlight."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    current_row: int | None = None

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]


@dataclass(frozen=True)
class Fact:
    label: str
    value: Cell
    note: str | None = None


# A row's cells by column. A plain heading stands for a column of numbers.
Row = dict[Column | str, Cell]


def table_of(title: str, rows: Iterable[Row], current_row: int | None = None) -> Table:
    rows = list(rows)
    columns = [Column(x) if isinstance(x, str) else x for x in rows[0]] if rows else []
    return Table(title, columns, [list(row.values()) for row in rows], current_row)
