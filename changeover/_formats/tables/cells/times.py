"""Lengths of time as people type them: 90, 1.234,5, 1:30, 1 h 30 min."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from datetime import timedelta
from functools import cached_property
from typing import Any, TypeGuard

import numpy as np

from changeover._formats.options import DECIMAL_MARKS, ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import loose
from changeover._formats.tables.cells.grid import Cell, Table, text_of
from changeover._formats.tables.cells.units import UNIT_OF_WORD, other_unit_in
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.limits import MAX_VALUE, MAX_WEIGHT

# Beside a number, "m" and "d" are units. In a heading they could mean metres or a due date.
_UNIT_IN_A_CELL = {**UNIT_OF_WORD, "m": "minutes", "d": "days"}
_NOTHING = re.compile(r"[-‐‑–—−_.]*|n/?a|none|null|yok", re.IGNORECASE)
_FORBIDDEN = re.compile(r"forbidden|not allowed|yasak|[-−]1([.,]0+)?", re.IGNORECASE)

# Most cells hold a number that cannot have a thousands separator, and take a fast path.
_LONGEST_PLAIN = 30
_PLAIN = r"[0-9]{1,30}+(?:[.,](?:[0-9]{1,2}|[0-9]{4,30})%s)?"
_PLAIN_WITH_MARK = {
    mark: re.compile(_PLAIN % (f"|[{mark}][0-9]{{3}}" if mark else "")) for mark in (".", ",", None)
}
_NOT_BARE_DIGITS = re.compile(r"^(?![0-9]++(?:[.,][0-9]++)?$).+", re.MULTILINE)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_UNGROUPED = re.compile(r"(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_CLOCK = re.compile(r"(?:(\d+)(?: days?,? |\.))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?")
_AMOUNT_AND_UNIT = re.compile(r"(\d[\d.,]*) ?([a-z]+)\.?,? ?")
_ISO_DURATION = re.compile(r"p(\d+d)?t((?:[\d.]+[hms])+)")
_LONGEST_TIME = 60

# The row and column of the cell with a given index.
Locate = Callable[[int], tuple[int, int]]


class CellError(Exception):
    """Says what is wrong with a value. A caller that knows the cell makes it an InputError."""

    def __init__(self, reason: str, field: str | None = None) -> None:
        super().__init__(reason)
        self.field = field

    def at(self, table: Table, row: int, column: int) -> InputError:
        return table.error(row, column, f"{shown(table.text(row, column))} {self}", self.field)


def is_nothing(cell: Cell) -> bool:
    """Return whether the cell is blank, a dash, or a word for "none"."""
    return isinstance(cell, str) and bool(_NOTHING.fullmatch(cell))


def is_clock(cell: Cell) -> bool:
    return isinstance(cell, timedelta) or (isinstance(cell, str) and bool(_CLOCK.fullmatch(cell)))


def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, float)
    return bool(_UNGROUPED.fullmatch(cell.lower()) or _GROUPED.fullmatch(" ".join(cell.split())))


class TimeReader:
    """Reads the times of one table.

    `cells` must hold all of them, since the decimal mark is inferred from the whole table: 12,5 in
    one cell shows what 1,250 means in another. With `never_grouped`, the table is known to have no
    thousands separators. With `may_forbid`, a cell that forbids a changeover gives infinity.
    """

    def __init__(
        self,
        table: Table,
        cells: Sequence[Cell],
        options: ReadOptions,
        log: ReadingLog,
        *,
        never_grouped: bool = False,
        may_forbid: bool = False,
    ) -> None:
        self._table, self._cells, self._options, self._log = table, cells, options, log
        self._never_grouped, self._may_forbid = never_grouped, may_forbid
        self._unit_seconds = SECONDS_PER_UNIT[options.unit]
        self._clock_example: str | None = None

    def read(
        self,
        cells: Sequence[Cell],
        locate: Locate,
        heading: str,
        unit: str | None,
        *,
        may_be_negative: bool = False,
    ) -> Times:
        """Return the times in the instance's unit, with NaN for an empty cell.

        Numbers without a unit of their own are taken to be in `unit`.
        """
        if other_unit := other_unit_in(heading):
            index = next((index for index, cell in enumerate(cells) if is_number(cell)), None)
            if index is not None:
                reason = f"is in {other_unit!r} by its heading; use {', '.join(SECONDS_PER_UNIT)}"
                raise CellError(reason).at(self._table, *locate(index))
        values = self._plain_numbers(cells)
        others = np.flatnonzero(np.isnan(values)).tolist()
        if unit not in (None, self._options.unit):
            values = self._converted(values, unit)
        known: dict[Cell, float] = {}
        in_minutes = "mm:ss" in re.findall(r"[a-z]+(?::[a-z]+)+", heading.lower())
        for index in others:
            cell = cells[index]
            if cell not in known:
                try:
                    known[cell] = self._time(cell, unit, in_minutes)
                    if known[cell] < 0 and not may_be_negative:
                        raise CellError("is negative")
                except CellError as error:
                    raise error.at(self._table, *locate(index)) from None
            values[index] = known[cell]
        if self._clock_example is not None:
            example = shown(self._clock_example)
            self._log.note(self._table.name, f"times like {example} are hours and minutes")
        return values

    def amounts(self, cells: Sequence[Cell], locate: Locate) -> Times:
        """Return numbers that are not times, with NaN for an empty cell."""
        values = self._plain_numbers(cells)
        for index in np.flatnonzero(np.isnan(values)).tolist():
            try:
                values[index] = self._amount(cells[index])
                if values[index] > MAX_WEIGHT:
                    raise CellError("is too large")
            except CellError as error:
                raise error.at(self._table, *locate(index)) from None
        return values

    def _amount(self, cell: Cell) -> float:
        if is_nothing(cell):
            return math.nan
        if isinstance(cell, float) and cell >= 0:
            return cell
        if isinstance(cell, str) and is_number(text := _in_ascii(cell, "a number")):
            return self._number(text)
        raise CellError("is not a number from 0 up")

    def _plain_numbers(self, cells: Sequence[Cell]) -> Times:
        """Parse the cells that hold a plain number, and give NaN for all others."""
        if _are_digits_or_blank(cells):
            return np.array([float(cell or "nan") for cell in cells])
        is_plain = _PLAIN_WITH_MARK[self._decimal_mark].fullmatch
        numbers = []
        for cell in cells:
            if type(cell) is float and 0 <= cell <= MAX_WEIGHT:
                numbers.append(cell)
            elif type(cell) is str and is_plain(cell):
                numbers.append(float(cell.replace(",", ".")))
            else:
                numbers.append(math.nan)
        return np.array(numbers)

    def _converted(self, values: Times, unit: str | None) -> Times:
        # Rounded, so that 1.65 hours are the same 99 minutes as in a table that has minutes.
        seconds = values * SECONDS_PER_UNIT[unit or self._options.unit]
        return np.round(seconds, 6) / self._unit_seconds

    def _time(self, cell: Cell, unit: str | None, in_minutes: bool) -> float:
        if is_nothing(cell):
            return math.nan
        if self._may_forbid and _FORBIDDEN.fullmatch(text_of(cell)):
            return math.inf
        if isinstance(cell, timedelta):
            value = cell.total_seconds() / self._unit_seconds
        elif isinstance(cell, float):
            value = self._in_unit(cell, unit)
        elif isinstance(cell, str) and len(cell) <= _LONGEST_TIME:
            value = self._typed_time(cell, unit, in_minutes)
        else:
            raise CellError(f"is {'not' if isinstance(cell, str) else 'a date, and not'} a time")
        if not abs(value) <= MAX_VALUE:
            raise CellError("is too large")
        return value

    def _in_unit(self, number: float, unit: str | None) -> float:
        if unit in (None, self._options.unit) or abs(number) > MAX_VALUE:
            return number
        return float(self._converted(np.array(number), unit))

    def _typed_time(self, cell: str, unit: str | None, in_minutes: bool) -> float:
        text = _in_ascii(cell, "a time")
        sign, text = (-1, text[1:]) if text.startswith("-") else (1, text.removeprefix("+"))
        if is_number(text):
            return sign * self._in_unit(self._number(text), unit)
        if clock := _CLOCK.fullmatch(text):
            days, first, second, third = (
                float((part or "0").replace(",", ".")) for part in clock.groups()
            )
            if in_minutes and clock[4] is None:
                return sign * (first * 60 + second) / self._unit_seconds
            if clock[4] is None:
                self._clock_example = self._clock_example or cell
            return sign * (((days * 24 + first) * 60 + second) * 60 + third) / self._unit_seconds
        if iso := _ISO_DURATION.fullmatch(text):
            text = "".join(iso.groups(""))
        parts = _AMOUNT_AND_UNIT.findall(text)
        if not parts or _AMOUNT_AND_UNIT.sub("", text):
            raise CellError("is not a time like 90, 1.5, 1:30 or 1 h 30 min")
        if not all(is_number(amount) and word in _UNIT_IN_A_CELL for amount, word in parts):
            raise CellError("is not a time in seconds, minutes, hours or days")
        return sign * sum(
            self._in_unit(self._number(amount), _UNIT_IN_A_CELL[word]) for amount, word in parts
        )

    def _number(self, text: str) -> float:
        mark = _decimal_mark_in(text)
        if either_way := _EITHER_WAY.fullmatch(text):
            mark = either_way[1] if self._never_grouped else self._decimal_mark
            if mark is None:
                point, comma = (self._options.hint("decimal", name) for name in DECIMAL_MARKS)
                whole, decimal = text.replace(either_way[1], ""), float(text.replace(",", "."))
                raise CellError(
                    f"could be {whole} or {decimal:g}; give {point} or {comma}", "decimal"
                )
        digits = "".join(letter for letter in text if letter == mark or letter not in "., '’")
        return float("".join(digits.split()).replace(",", "."))

    @cached_property
    def _decimal_mark(self) -> str | None:
        # A matrix has a million cells, so the common ones are searched as one text.
        lines = "\n".join([cell for cell in self._cells if type(cell) is str])
        present = [mark for mark in ".," if mark in lines]
        if not present:
            return None
        marks = {mark for mark in present if _shows_decimal_mark(lines, mark)}
        for text in set(_NOT_BARE_DIGITS.findall(lines)):
            number = re.sub(r" ?[a-z]+\.?$", "", " ".join(text[:_LONGEST_TIME].lower().split()))
            marks.update(_decimal_mark_in(number) or ())
        if len(marks) == 1:
            return marks.pop()
        if self._options.decimal is not None:
            return DECIMAL_MARKS[self._options.decimal]
        # A program that writes three decimals writes them everywhere.
        has_whole_numbers = re.search("^[0-9]+$", lines, re.MULTILINE)
        is_fixed_point = self._table.separator == "," and present == ["."] and not has_whole_numbers
        return "." if is_fixed_point and not marks else None


def _in_ascii(cell: str, what: str) -> str:
    """Fold wide digits, no-break spaces and the like, and the letter case."""
    if cell.isascii():
        return " ".join(cell.lower().split())
    # Unicode's own folding would turn 1½ into 11⁄2, and 10² into 102.
    if any(unicodedata.category(letter) == "No" for letter in cell):
        raise CellError(f"is not {what}; write it with a decimal mark")
    return loose(cell)


def _are_digits_or_blank(cells: Sequence[Any]) -> TypeGuard[Sequence[str]]:
    """Check all cells at once, which is far quicker than a million matches. Most matrices pass."""
    try:
        text = "".join(cells)
    except TypeError:  # a workbook's numbers
        return False
    return text.isascii() and text.isdigit() and max(map(len, cells)) <= _LONGEST_PLAIN


def _shows_decimal_mark(lines: str, mark: str) -> bool:
    shapes = rf"\d++[{mark}](?:\d\d?|\d{{4,}})|(?:0\d*|\d{{4,}})[{mark}]\d{{3}}"
    return bool(re.search(f"^(?:{shapes})$", lines, re.MULTILINE))


def _decimal_mark_in(text: str) -> str | None:
    """Return the decimal mark that this number implies, or None if it is ambiguous or has none."""
    if _EITHER_WAY.fullmatch(text):
        return None
    if ungrouped := _UNGROUPED.fullmatch(text):
        return ungrouped[1] or ungrouped[2]
    if grouped := _GROUPED.fullmatch(text):
        return grouped[2] or {".": ",", ",": "."}.get(grouped[1])
    return None
