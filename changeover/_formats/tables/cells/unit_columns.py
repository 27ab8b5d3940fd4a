"""A column that gives the unit of each row's time, as ERP systems export it."""

import re
from collections.abc import Sequence

import numpy as np

from changeover._formats.spelling import words
from changeover._formats.tables.cells.grid import Cell, Table
from changeover._formats.tables.cells.headings import Header, is_per_piece
from changeover._formats.tables.cells.times import is_nothing, is_number
from changeover._formats.tables.cells.units import other_unit_in, unit_of_cell
from changeover._model.checks import shown

_NAMES_UNITS = re.compile(r"(.*?)(units?|uom|unitof(measure|time)|birimi?)|um")
_SAMPLE_ROWS = 1000


def names_units(heading: str) -> bool:
    return bool(_NAMES_UNITS.fullmatch("".join(words(heading)))) and not is_per_piece(heading)


def unit_column(table: Table, header: Header, rows: Sequence[int], column: int) -> int | None:
    """The column with the units of the times in `column`. It mostly stands right after them."""

    def holds_units(at: int) -> bool:
        texts = {table.text(row, at) for row in rows[:_SAMPLE_ROWS]} - {""}
        units = [x for x in texts if unit_of_cell(x) or other_unit_in(x) == x.lower()]
        if names_units(header.heading(at)):
            return bool(units)
        # Under any other heading, H or S may be a priority or a size.
        is_unheaded = header.row >= 0 and not table.text(header.row, at)
        return 0 < len(units) == len(texts) and (is_unheaded or any(x[1:] for x in units))

    def may_be_ours(heading: str) -> bool:
        found = _NAMES_UNITS.fullmatch("".join(words(heading)))
        subject = (found[1] or "").removesuffix("time") if found else None
        return subject is not None and "".join(words(header.heading(column))).startswith(subject)

    apart = [at for at, heading in enumerate(header.headings) if may_be_ours(heading)]
    return next((at for at in [column + 1, *apart] if at != column and holds_units(at)), None)


def with_units(table: Table, rows: Sequence[int], cells: Sequence[Cell], column: int) -> list[Cell]:
    """Write each plain number out with the unit that its row has in `column`."""
    written = list(cells)
    for index, (row, cell) in enumerate(zip(rows, cells, strict=True)):
        if is_number(cell):
            text = table.text(row, column)
            if (unit := unit_of_cell(text)) is None:
                what = "there is no unit" if is_nothing(text) else f"{shown(text)} is no unit"
                raise table.error(row, column, f"{what} of time, like min or h")
            if isinstance(cell, float):  # four decimals cannot pass for a group of thousands
                cell = np.format_float_positional(cell, min_digits=4)
            written[index] = f"{cell} {unit}"
    return written
