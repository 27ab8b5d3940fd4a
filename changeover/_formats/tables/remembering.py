"""The provenance of an instance that is read from tables."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any

from changeover._formats.tables.cells.grid import Cell, NumberWithUnit, Table, text_of, with_unit
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._formats.tables.jobs.statuses import RowProgress
from changeover._model.checks import INVALID_CHARACTER
from changeover._model.errors import InputError
from changeover._model.provenance import ClosedOrder, KeptTable

# Larger tables would slow every solve down. The instance alone has their changeovers then.
_MOST_KEPT_CELLS = 1_000_000


class NothingOpenError(InputError):
    """Every order of a list is done or cancelled. That is no fault in a replan."""

    def __init__(self, table: Table, closed: dict[str, ClosedOrder]) -> None:
        super().__init__(f"{table.name}: every order is done or cancelled", field="jobs")
        self.closed = closed


def kept_table(table: Table) -> KeptTable:
    def plain(cell: Cell) -> str | float:
        return float(cell) if isinstance(cell, float) else INVALID_CHARACTER.sub("", text_of(cell))

    is_text = table.separator is not None
    rows: Any = table.rows if is_text else [[*map(plain, row)] for row in table.rows]
    name = PurePath(table.file).name
    units = [
        (row, column, cell.unit)
        for row, cells in enumerate(() if is_text else table.rows)
        for column, cell in enumerate(cells)
        if isinstance(cell, NumberWithUnit)
    ]
    layout = table.numbers, table.sheet, table.separator, table.first_column
    return KeptTable(name, table.form, rows, *layout, units)


def kept_setups(readings: Sequence[Setups]) -> list[KeptTable] | None:
    tables = dict.fromkeys(setups.table for setups in readings)
    cells = sum(len(row) for table in tables for row in table.rows)
    return None if cells > _MOST_KEPT_CELLS else [*map(kept_table, tables)]


def tables_of(kept: Sequence[KeptTable]) -> list[Table]:
    return [*map(_table_of, kept)]


def _table_of(kept: KeptTable) -> Table:
    rows = [list[Cell](row) for row in kept.rows]
    formatted = {(row, column): unit for row, column, unit in kept.units}
    for row, cells in enumerate(rows if formatted else ()):
        for column, cell in enumerate(cells):
            if isinstance(cell, float) and (unit := formatted.get((row, column))):
                cells[column] = with_unit(cell, unit)
    layout = kept.numbers, kept.sheet, kept.separator
    return Table(kept.file, kept.form, rows, *layout, first_column=kept.first_column)


def closed_orders(
    jobs: JobTable, progress: Mapping[int, RowProgress], id_column: int | None, product: int | None
) -> dict[str, ClosedOrder]:
    """The orders that are done or cancelled, given the columns of the ids and of the products."""
    if id_column is None:
        return {}
    table = jobs.table
    return {
        jobs.id_at(row, id_column): ClosedOrder(
            each.status,
            "list",
            None
            if product is None
            else table.text(jobs.borrowed.get((row, product), row), product),
            each.quantity,
        )
        for row, each in progress.items()
        if not each.is_open
    }
