"""Rows as CSV, xlsx or JSON. Text stays text: no cell is ever a formula or a link."""

import csv
import io
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from changeover._formats.tables.cells.delimited import escape_formula
from changeover._model.checks import shown
from changeover._model.errors import InputError

_WIDEST_COLUMN = 40
# Excel counts in units of UTF-16. It takes 31 for a name, in which a number may have to follow.
_LONGEST_NAME, _LONGEST_TEXT = 25, 32_767


@dataclass(frozen=True)
class Sheet:
    """A table to export. The rows in `marked` are highlighted, where the format allows."""

    name: str
    headings: list[str]
    rows: list[list[Any]]
    marked: Sequence[int] = ()


def csv_bytes(sheet: Sheet) -> bytes:
    text = io.StringIO()
    # If any text holds a separator such as ";", quote all text so that no spreadsheet splits it.
    writer = csv.writer(
        text, quoting=csv.QUOTE_NONNUMERIC if _has_separators(sheet) else csv.QUOTE_MINIMAL
    )
    for row in [sheet.headings, *sheet.rows]:
        writer.writerow(
            escape_formula(cell) if isinstance(cell, str) else _shown(cell) for cell in row
        )
    return text.getvalue().encode("utf-8-sig")  # without a BOM, Excel assumes a code page


def json_bytes(document: object) -> bytes:
    text = json.dumps(document, indent=2, ensure_ascii=False, default=datetime.isoformat)
    return f"{text}\n".encode()


def xlsx_bytes(sheets: list[Sheet]) -> bytes:
    from xlsxwriter import Workbook

    file = io.BytesIO()
    with Workbook(file, {"in_memory": True, "remove_timezone": True}) as book:
        for sheet, name in zip(sheets, _sheet_names(sheets), strict=True):
            _write_sheet(book, book.add_worksheet(name), sheet)
    return file.getvalue()


def _sheet_names(sheets: list[Sheet]) -> list[str]:
    # Excel allows few characters, reserves "History", and takes no name twice in any case.
    names, taken = [], {"history"}
    for sheet in sheets:
        stem = re.sub(r"[][:*?/\\\x00-\x1f]", "-", sheet.name)
        stem = stem.encode("utf-16-le")[: 2 * _LONGEST_NAME].decode("utf-16-le", "ignore")
        stem = stem.strip("'") or "-"
        name, number = stem, 1
        while name.lower() in taken:
            number += 1
            name = f"{stem} ({number})"
        names.append(name)
        taken.add(name.lower())
    return names


def _write_sheet(book: Any, page: Any, sheet: Sheet) -> None:
    bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EDF2"})
    for column, heading in enumerate(sheet.headings):
        _write_text(page, 0, column, heading, bold)
        longest = max(len(str(_shown(row[column]))) for row in [sheet.headings, *sheet.rows])
        page.set_column(column, column, min(longest, _WIDEST_COLUMN) + 3)
    styles = {
        (is_marked, kind): book.add_format(
            {"num_format": kind} | ({"font_color": "#B3261E"} if is_marked else {})
        )
        for is_marked in (False, True)
        for kind in ("@", "General", "yyyy-mm-dd hh:mm")
    }
    marked = set(sheet.marked)
    for index, cells in enumerate(sheet.rows):
        row, is_marked = index + 1, index in marked
        for column, cell in enumerate(cells):
            if isinstance(cell, datetime):
                page.write_datetime(row, column, cell, styles[is_marked, "yyyy-mm-dd hh:mm"])
            elif isinstance(cell, str):
                _write_text(page, row, column, cell, styles[is_marked, "@"])
            elif cell is not None:
                page.write(row, column, cell, styles[is_marked, "General"])
    page.freeze_panes(1, 0)
    page.repeat_rows(0)
    page.set_landscape()
    page.fit_to_pages(1, 0)


def _write_text(page: Any, row: int, column: int, text: str, style: Any) -> None:
    # XlsxWriter takes text in <r>...</r> for XML. A space prevents that, and reading drops it.
    is_like_xml = text.startswith("<r>") and text.endswith("</r>")
    text += " " * is_like_xml
    if len(text.encode("utf-16-le")) > 2 * _LONGEST_TEXT:
        reason = f"is longer than the {_LONGEST_TEXT:,} characters of a cell; export CSV or JSON"
        raise InputError(f"format: {shown(text)} {reason}", field="format")
    page.write_string(row, column, text, style)


def _has_separators(sheet: Sheet) -> bool:
    texts = (cell for row in [sheet.headings, *sheet.rows] for cell in row if isinstance(cell, str))
    return any(mark in text for text in texts for mark in ";\t|")


def _shown(cell: object) -> object:
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "auto" if cell.second or cell.microsecond else "minutes")
    return cell
