"""What calamine leaves out of an .ods workbook: errors, formulas, formats and merged cells."""

import re
import zipfile
from itertools import product

from changeover._formats.tables.cells.grid import check_table_size
from changeover._formats.workbooks.sheet import Marks
from changeover._formats.workbooks.xml_parts import Attributes, LocalNames, feed, new_parser

_CELLS = ("table-cell", "covered-table-cell")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


def ods_marks(archive: zipfile.ZipFile, name: str) -> dict[str, Marks]:
    scan = _Scan(name)
    parser = new_parser(scan.on_start)
    parser.EndElementHandler, parser.CharacterDataHandler = scan.on_end, scan.shown.append
    feed(parser, archive.open("content.xml"))
    return scan.sheets


class _Scan:
    """Collects the marks of all sheets. One element can stand for many like rows or cells."""

    def __init__(self, file: str) -> None:
        self.sheets: dict[str, Marks] = {}
        self.shown: list[str] = []  # the text that the current cell shows
        self._file, self._local, self._marks, self._count = file, LocalNames(), Marks(), 0
        self._rows = self._columns = range(0)
        self._cell: Attributes = {}
        self._has_paragraph = False

    def on_start(self, tag: str, given: Attributes) -> None:
        name, attributes = self._local[tag], {self._local[x]: y for x, y in given.items()}
        if name == "table":
            self._marks = self.sheets[attributes.get("name", "")] = Marks()
            self._rows = range(0)
        elif name == "table-row":
            self._rows = _following(self._rows, attributes.get("number-rows-repeated"))
            self._columns = range(0)
            self._marks.hidden_rows += attributes.get("visibility") in ("collapse", "filter")
        elif name in _CELLS:
            self._columns = _following(self._columns, attributes.get("number-columns-repeated"))
            self._cell = attributes
        if name in (*_CELLS, "p"):  # a comment comes before the cell's own paragraph
            self._has_paragraph = name == "p"
            self.shown.clear()

    def on_end(self, tag: str) -> None:
        if self._local[tag] not in _CELLS:
            return
        cell, marks, text = self._cell, self._marks, "".join(self.shown).strip()
        if (span := int(cell.get("number-rows-spanned", 1))) > 1:
            marks.merged.append(((self._rows[0], self._columns[0]), self._rows[0] + span - 1))
        kind, number_format = cell.get("value-type"), None
        if kind == "date" and ":" in text:
            number_format = "h"
        elif kind == "float" and re.fullmatch(r"0\d{1,29}", text):
            number_format = "0" * len(text)
        is_error = kind == "error" or ("formula" in cell and _ERROR.fullmatch(text))
        if number_format or is_error or "formula" in cell:
            self._count += len(self._rows) * len(self._columns)
            check_table_size(self._file, cells=self._count)
            for place in product(self._rows, self._columns):
                if is_error:
                    marks.texts[place] = f"#{text.lstrip('#')}"
                if number_format:
                    marks.formats[place] = number_format
                if "formula" in cell:
                    # A result that is empty text has no type, but it has a paragraph.
                    marks.formulas[place] = kind is not None or self._has_paragraph


def _following(before: range, repeats: str | None) -> range:
    return range(before.stop, before.stop + int(repeats or 1))
