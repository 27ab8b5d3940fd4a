"""Lengths of time as people type them: 90, 1:30, 1 h 30 min."""

import math
import re
from collections.abc import Sequence
from datetime import timedelta
from functools import cache

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.plan_columns import FORBIDDEN_TEXT
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.grid import Cell, CellError, NumberWithUnit, Table, text_of
from changeover._formats.tables.cells.numbers import (
    LONGEST_TYPED,
    Locate,
    NumberReader,
    in_plain_letters,
    is_nothing,
    is_number,
)
from changeover._formats.tables.cells.unit_terms import WORD, Term
from changeover._formats.tables.cells.units import (
    Kind,
    UnitText,
    convertible,
    time_term_of_cell,
    time_unit,
)
from changeover._formats.tables.cells.yes_no import yes_or_no
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, first, shown
from changeover._model.limits import MAX_VALUE

_FORBIDDEN = re.compile(r"forbidden|not allowed|yasak|[-−]1([.,]0+)?", re.IGNORECASE)
_CLOCK = re.compile(r"(?:(\d+)(?: days?,? |\.))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?")
_AMOUNT_AND_UNIT = re.compile(rf"(\d[\d.,]*) ?({WORD})\.?,? ?")
_ISO_DURATION = re.compile(r"p(\d+d)?t((?:[\d.]+[hms])+)")


def is_clock(cell: Cell) -> bool:
    return isinstance(cell, timedelta) or (isinstance(cell, str) and bool(_CLOCK.fullmatch(cell)))


def has_plain_numbers(cells: Sequence[Cell]) -> bool:
    """Whether any cell is a number that has no unit of time of its own."""
    names_a_time = cache(time_term_of_cell)
    return any(
        is_number(cell) and not (isinstance(cell, NumberWithUnit) and names_a_time(cell.unit))
        for cell in cells
    )


def with_units(
    table: Table, rows: Sequence[int], cells: Sequence[Cell], column: int, options: ReadOptions
) -> tuple[list[Cell], set[str]]:
    """Write each plain number out with the unit that its row has in `column`. Return those too."""
    written, units = list(cells), dict[str, str]()
    for index, (row, cell) in enumerate(zip(rows, cells, strict=True)):
        if not is_number(cell):
            continue
        if (text := table.text(row, column)) not in units:
            if (term := time_term_of_cell(text)) is None or not any(x.size for x in term.times):
                what = "there is no unit" if is_nothing(text) else f"{shown(text)} is no unit"
                raise table.error(row, column, f"{what} of time, like min or h")
            try:
                units[text] = convertible(term, options).name
            except CellError as error:
                raise error.at(table, row, column) from None
        if isinstance(cell, float):  # four decimals cannot pass for a group of thousands
            cell = np.format_float_positional(float(cell), min_digits=4)
        written[index] = f"{cell} {units[text]}"
    return written, set(units.values())


class _Typed(Table):
    """It holds a typed value, and so has no cell that a message could point to."""

    def place(self, row: int, column: int) -> str:
        return self.file


def typed_length(text: str, place: str, options: ReadOptions) -> float:
    """Read a length of time that is typed in an option. A blank gives NaN."""
    reader = TimeReader(_Typed(place, "", [[text]], [1]), [text], options, ReadingLog())
    return float(reader.read([text], lambda _: (0, 0), "", None)[0])


class TimeReader(NumberReader):
    """Reads the times of one table. With `may_forbid`, a forbidden changeover gives infinity."""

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
        super().__init__(table, cells, options, never_grouped=never_grouped)
        self._log, self._may_forbid = log, may_forbid
        self._unit_seconds = SECONDS_PER_UNIT[options.unit]
        self._clock_example: str | None = None
        self._units_of_formats: dict[str, str | None] = {}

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
        values = self._plain_numbers(cells)
        others = np.flatnonzero(np.isnan(values)).tolist()
        if unit not in (None, self._options.unit):
            values = self._converted(values, unit)
        known: dict[tuple[Cell, str | None], float] = {}
        in_minutes = "mm:ss" in re.findall(r"[a-z]+(?::[a-z]+)+", heading.lower())
        for index in others:
            cell, own_unit = cells[index], unit
            if isinstance(cell, NumberWithUnit):
                own_unit = self._unit_of_format(cell.unit, unit, locate(index))
            if (key := (cell, own_unit)) not in known:
                try:
                    known[key] = self._time(cell, own_unit, in_minutes)
                    if known[key] < 0 and not may_be_negative:
                        raise CellError("is negative")
                except CellError as error:
                    raise error.at(self._table, *locate(index)) from None
            values[index] = known[key]
        if (
            unit is None
            and self._units_of_formats
            and any(type(x) is NumberWithUnit for x in cells)
        ):
            self._note_plain_among_others(cells, locate)
        if self._clock_example is not None:
            example = shown(self._clock_example)
            self._log.note(self._table.name, f"times like {example} are hours and minutes")
        return values

    def _note_plain_among_others(self, cells: Sequence[Cell], locate: Locate) -> None:
        """Where some numbers are formatted as hours, say, the others may lack that by mistake."""
        others = set(self._units_of_formats.values()) - {None, self._options.unit}
        is_plain = (is_number(x) and not isinstance(x, NumberWithUnit) and x != 0 for x in cells)
        if others and (index := first(np.fromiter(is_plain, dtype=bool))) is not None:
            reason = f"has no unit, as other cells do, so {self._options.unit} are assumed"
            self._log.note(self._table.place(*locate(index)), f"{text_of(cells[index])} {reason}")

    def _unit_of_format(self, text: str, unit: str | None, place: tuple[int, int]) -> str | None:
        """The unit that a number format shows, or else the `unit` of its column."""
        if text not in self._units_of_formats:
            said, options = UnitText(text, Kind.UNIT, self._table.place(*place)), self._options
            found = self._units_of_formats[text] = time_unit([said], options, self._log, unit)
            if found not in (None, unit or options.unit):
                reason = f"numbers that are formatted with {shown(text)} are {found}"
                self._log.note(self._table.name, reason)
        return self._units_of_formats[text] or unit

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
            value = self._in_unit(float(cell), unit)
        elif isinstance(cell, str) and len(cell) <= LONGEST_TYPED:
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
        text = in_plain_letters(cell, "a time")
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
        number, _, word = text.rpartition(" ")
        if is_number(number) and word.isalpha():  # also 1 200 or 1e3
            parts = [(number, word)]
        elif not parts or _AMOUNT_AND_UNIT.sub("", text):
            may_mean_forbidden = self._may_forbid and yes_or_no(cell) is False
            advice = f"; to bar the change, write {FORBIDDEN_TEXT!r}" if may_mean_forbidden else ""
            raise CellError(f"is not a time like 90, 1.5, 1:30 or 1 h 30 min{advice}")
        terms = [(amount, Term(word, word)) for amount, word in parts]
        if not all(is_number(amount) and any(x.size for x in y.times) for amount, y in terms):
            raise CellError("is not a time in seconds, minutes, hours or days")
        return sign * sum(
            self._in_unit(self._number(amount), convertible(term, self._options).name)
            for amount, term in terms
        )
