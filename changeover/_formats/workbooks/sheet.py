"""A sheet as its reader gives it, and the table that it makes."""

import re
import unicodedata
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Any

from changeover._formats.tables.cells.grid import Cell, width_of
from changeover._model.checks import INVALID_CHARACTER

# A row and a column, counted from 0.
Place = tuple[int, int]

_PADDED_WITH_ZEROS = re.compile("0{2,30}")
_NOT_A_CODE = re.compile(r'"[^"]*"|\\.|\[[^]]*]')
# A duration of over a day, in a cell formatted as a time, arrives as a date before this year.
_FIRST_REAL_YEAR = 1905
_MAC_EPOCH = datetime(1904, 1, 1)
# Excel counts a 29 February 1900, so the days before this one are off by one.
_AFTER_LEAP_DAY = datetime(1900, 3, 1)


@dataclass
class Marks:
    """What a sheet says about its cells beside their values.

    Attributes:
        texts: What stands in place of a value, such as #N/A.
        formats: The number formats that change what a value means.
        formulas: For each cell that has one, whether an empty result can be a real one.
        merged: The top left cell of each merged range, and its last row.
    """

    texts: dict[Place, str] = field(default_factory=dict)
    formats: dict[Place, str] = field(default_factory=dict)
    formulas: dict[Place, bool] = field(default_factory=dict)
    merged: list[tuple[Place, int]] = field(default_factory=list)
    hidden_rows: int = 0


@dataclass
class Sheet:
    """A sheet's raw values and marks. `rows` are by their place, and may leave out empty ones."""

    name: str
    is_hidden: bool
    rows: dict[int, list[Any]]
    marks: Marks = field(default_factory=Marks)

    def value(self, place: Place) -> Any:
        cells = self.rows.get(place[0], ())
        return cells[place[1]] if place[1] < len(cells) else ""

    def put(self, place: Place, value: Any) -> int:
        """Set a cell, and return how many cells the sheet has gained."""
        cells = self.rows.setdefault(place[0], [])
        added = max(0, place[1] + 1 - len(cells))
        cells += [""] * added
        cells[place[1]] = value
        return added

    def cells(self) -> dict[int, list[Cell]]:
        """The rows that are not blank, in order."""
        rows = (
            (at, [x if type(x) is float else _cell(x) for x in self.rows[at]])
            for at in sorted(self.rows)
        )
        return {at: cells[:width] for at, cells in rows if (width := width_of(cells))}


def has_meaning(number_format: str) -> bool:
    """Whether the format pads a code with zeros, or shows an hour."""
    codes = _NOT_A_CODE.sub("", number_format).lower()
    return bool(_PADDED_WITH_ZEROS.fullmatch(number_format)) or "h" in codes


def formatted(value: Any, number_format: str) -> Any:
    """Apply a format that `has_meaning`. With an hour, a date at midnight is not a whole day."""
    if _PADDED_WITH_ZEROS.fullmatch(number_format):
        is_whole = type(value) in (int, float) and value % 1 == 0
        return f"{value:0{len(number_format)}.0f}" if is_whole else value
    return datetime.combine(value, time()) if type(value) is date else value


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        if not value.isascii() or "\0" in value:
            value = unicodedata.normalize("NFC", INVALID_CHARACTER.sub("", value))
        return str(value.strip())
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int):
        return float(value)
    if isinstance(value, time):
        return datetime.combine(date.min, value) - datetime.min
    if isinstance(value, date) and value.year < _FIRST_REAL_YEAR:
        moment = value if isinstance(value, datetime) else datetime.combine(value, time())
        if moment >= _MAC_EPOCH:
            return moment - _MAC_EPOCH
        return moment - datetime(1899, 12, 30) - timedelta(days=moment < _AFTER_LEAP_DAY)
    content: Cell = value
    return content
