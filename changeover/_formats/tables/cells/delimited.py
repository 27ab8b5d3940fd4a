"""CSV and TSV files."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from changeover._formats.tables.cells.grid import Cell, Table, check_table_size
from changeover._model.errors import InputError

# In order of preference: a file with both semicolons and commas has decimal commas.
_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
_SEPARATOR_LINE = re.compile(r'"?sep=([\t;|,])"?[\t;|,]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE_CHARACTERS = 1 << 16
_SAMPLE_ROWS = 200
_FIGURE = re.compile(r"\d[\d.:/ -]*(,\d+)?")
# Text that a spreadsheet would run is written with an apostrophe in front.
_FORMULA = re.compile(r"'*[\s]*[=+\-@＝＋－＠]|'*[\t\r\n]")
_SIGNED_NUMBER = re.compile(r"[+-]\d+([.,]\d+)?")
# How some programs protect a code's leading zeros.
_QUOTED_CODE = re.compile(r'="([^"]*)"')


def read_delimited(text: str, name: str, encoding: str) -> Table:
    # Fixed-width exports pad with NUL, and old Windows tools end a file with Ctrl-Z.
    text = unicodedata.normalize("NFC", text.replace("\0", "").rstrip("\x1a"))
    declared = _SEPARATOR_LINE.match(text)
    if declared:
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _separator_score(text, candidate))
    check_table_size(name, cells=text.count(separator) + max(map(text.count, "\r\n")))
    has_escapes = "'" in text or '="' in text
    rows: list[list[Cell]] = []
    numbers = []
    for number, record in enumerate(_records(text, separator, name), 1):
        cells = list(map(str.strip, record))
        if any(cells):
            rows.append(list(map(_unescaped, cells) if has_escapes else cells))
            numbers.append(number)
    if not rows:
        raise InputError(f"{name}: is empty")
    form = f"{encoding}, separated by {_SEPARATORS[separator]}"
    return Table(name, form, rows, numbers, separator=separator)


def escape_formula(text: str) -> str:
    """Escape text that a spreadsheet would take for a formula. `read_delimited` undoes this."""
    return f"'{text}" if _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text


def _unescaped(text: str) -> str:
    if text.startswith("'") and _FORMULA.match(text):
        return text[1:]
    code = text.startswith('="') and _QUOTED_CODE.fullmatch(text)
    return code[1].strip() if code else text


def _reader(text: str, separator: str, *, strict: bool = False) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _separator_score(text: str, separator: str) -> int:
    """Score a separator. The right one splits the most rows and isolates the most numbers."""
    score = 0
    with suppress(csv.Error):
        for record in islice(_reader(text[:_SAMPLE_CHARACTERS], separator), _SAMPLE_ROWS):
            if len(record) > 1:
                score += 1 + sum(bool(_FIGURE.fullmatch(cell.strip())) for cell in record)
    return score


def _records(text: str, separator: str, name: str) -> list[list[str]]:
    with suppress(csv.Error):
        return list(_reader(text, separator, strict=True))
    # A stray quote is harmless, unless it swallows the rows that follow.
    records: list[list[str]] = []
    with suppress(csv.Error):
        for record in _reader(text, separator):
            if any("\n" in cell or "\r" in cell for cell in record):
                break
            records.append(record)
        else:
            return records
    raise InputError(
        f'{name}: row {len(records) + 1}: a quote (") is not closed, or a cell is far too long'
    )
