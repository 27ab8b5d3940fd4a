"""Excel workbooks, through openpyxl."""

import io
import re
import unicodedata
import warnings
import zipfile
from contextlib import closing
from datetime import datetime, time, timedelta
from typing import Any

from openpyxl import load_workbook
from openpyxl.styles.numbers import is_datetime
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.utils.datetime import WINDOWS_EPOCH
from openpyxl.utils.escape import unescape

from changeover._formats.tables.grid import Cell, Table, check_table_size, width_of
from changeover._model.checks import shown
from changeover._model.errors import InputError

NOT_CALCULATED = "#NOT CALCULATED (open the workbook and save it)"

# openpyxl's streaming mode reports none of these three, so they are sought in the sheet's XML.
_FORMULA_WITHOUT_VALUE = re.compile(rb"(?:</f>|<f [^<>]*/>)\s*(?:<v\s*/>|<v></v>)?\s*</c>")
_HIDDEN_ROW = re.compile(rb'<row [^<>]*hidden="(?:1|true)"')
_MERGED_RANGE = re.compile(rb'<mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')
_PADDED_WITH_ZEROS = re.compile("0{2,30}")
_INVALID_CHARACTER = re.compile("[\0\ud800-\udfff]")
# A duration of over a day, in a cell formatted as a time, arrives as a date before this year.
_FIRST_REAL_YEAR = 1905
# Excel counts a 29 February 1900, so the days before this one are off by one.
_AFTER_LEAP_DAY = datetime(1900, 3, 1)


def read_workbook(data: bytes, name: str) -> list[Table]:
    """Return a table for each sheet that is not empty."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            # zipfile stops reading at a member's stated size, so the real size cannot be larger.
            size = sum(member.file_size for member in archive.infolist())
            check_table_size(name, size=size, verb="unpacks to")
            # It warns of styles that it drops.
            warnings.filterwarnings("ignore", module="openpyxl")
            tables = _Workbook(data, name, archive).tables()
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged file causes
        raise InputError(
            f"{name}: is not a complete .xlsx workbook ({shown(str(error))}); "
            "save it again as .xlsx or as CSV"
        ) from None
    if not tables:
        raise InputError(f"{name}: is empty")
    return tables


class _Workbook:
    def __init__(self, data: bytes, name: str, archive: zipfile.ZipFile) -> None:
        self._data, self._name, self._archive = data, name, archive
        self._cells_seen = 0

    def tables(self) -> list[Table]:
        with closing(self._open(values=True)) as book:
            return [table for sheet in book.worksheets if (table := self._table(sheet)).rows]

    def _open(self, *, values: bool) -> Any:
        file = io.BytesIO(self._data)
        return load_workbook(file, read_only=True, data_only=values, keep_links=False)

    def _table(self, sheet: Any) -> Table:
        xml = self._archive.read(sheet._worksheet_path)
        formulas = self._formulas(sheet.title) if _FORMULA_WITHOUT_VALUE.search(xml) else set()
        rows: dict[int, list[Cell]] = {}
        sheet.reset_dimensions()  # the stated size of a sheet is often wrong
        for number, source in enumerate(sheet.iter_rows(), 1):
            self._count(len(source) + 1)
            cells = [_content(cell, formulas, sheet.parent.epoch) for cell in source]
            if width := width_of(cells):
                rows[number] = cells[:width]
        for first, last in _MERGED_RANGE.findall(xml):
            self._fill_down(rows, first.decode(), last.decode())
        return Table(
            self._name,
            "Excel workbook",
            list(rows.values()),
            list(rows),
            sheet=sheet.title,
            is_hidden=sheet.sheet_state != "visible",
            hidden_rows=len(_HIDDEN_ROW.findall(xml)),
        )

    def _count(self, cells: int) -> None:
        self._cells_seen += cells
        check_table_size(self._name, cells=self._cells_seen)

    def _formulas(self, title: str) -> set[tuple[int, int]]:
        found = set()
        with closing(self._open(values=False)) as book:
            book[title].reset_dimensions()
            for row in book[title].iter_rows():
                self._count(len(row) + 1)
                found |= {(cell.row, cell.column) for cell in row if cell.data_type == "f"}
        return found

    def _fill_down(self, rows: dict[int, list[Cell]], first: str, last: str) -> None:
        """Copy the value of a merged range into each of its rows."""
        (top, column), (bottom, _) = coordinate_to_tuple(first), coordinate_to_tuple(last)
        if len(rows.get(top, ())) < column:
            return
        self._count(max(0, bottom - top) * column)
        for number in range(top + 1, bottom + 1):
            if cells := rows.get(number):
                cells += [""] * (column - len(cells))
                cells[column - 1] = rows[top][column - 1]


def _content(cell: Any, formulas: set[tuple[int, int]], epoch: datetime) -> Cell:
    value = cell.value
    if value is None:
        # A formula that gave empty text has the type "str".
        is_stored = cell.data_type == "n" and hasattr(cell, "row")
        return NOT_CALCULATED if is_stored and (cell.row, cell.column) in formulas else ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if cell.has_style and value % 1 == 0 and _PADDED_WITH_ZEROS.fullmatch(cell.number_format):
            return f"{value:0{len(cell.number_format)}.0f}"
        return float(value) if abs(value) < 2**53 else str(value)
    if isinstance(value, time):
        return datetime.combine(epoch, value) - epoch
    if isinstance(value, datetime):
        if value.year < _FIRST_REAL_YEAR:
            return (
                value - epoch - timedelta(days=epoch == WINDOWS_EPOCH and value < _AFTER_LEAP_DAY)
            )
        is_day = value.time() == time() and is_datetime(cell.number_format) == "date"
        return value.date() if is_day else value
    if isinstance(value, str):
        return unicodedata.normalize("NFC", _INVALID_CHARACTER.sub("", unescape(value)).strip())
    content: Cell = value
    return content
