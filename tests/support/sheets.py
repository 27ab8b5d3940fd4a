"""A small plant as tables, and ways to save and read them."""

import io
from contextlib import contextmanager

import numpy as np
import pytest
from openpyxl import Workbook

from changeover import InputError
from changeover._formats.reading import Upload, read_files
from service.cli.inputs import FlagOptions

JOBS = """\
Order,Customer,Product,Processing time,Due
A1,North,007,90,300
A2,South,Red,45,120
A3,North,007,60,
A4,East,Blue,30,600
"""
# The columns are in another order than the rows, and nobody ordered Green.
MATRIX = """\
Product,Blue,Green,007,Red
007,15,99,0,10
Red,25,99,20,0
Green,41,0,42,43
Blue,0,99,30,35
"""
PAIRS = """\
From,To,Changeover
007,Red,10
007,Blue,15
Red,007,20
Red,Blue,25
Blue,007,30
Blue,Red,35
Green,007,42
Green,Red,43
Green,Blue,41
"""
SETUP = [[0, 10, 0, 15], [20, 0, 20, 25], [0, 10, 0, 15], [30, 35, 30, 0]]


def read(jobs=JOBS, setups=MATRIX, rates=None, **options):
    """Text is a CSV file; bytes are a file of any kind."""

    def upload(name, content):
        if content is None or isinstance(content, Upload):
            return content
        data = content.encode() if isinstance(content, str) else content
        return Upload(name + (".xlsx" if data.startswith(b"PK") else ".csv"), data)

    others = upload("setups", setups), FlagOptions(**options), upload("rates", rates)
    return read_files(upload("jobs", jobs), *others)


def assert_is_the_plant(reading):
    instance = reading.instance
    assert instance.ids == ("A1", "A2", "A3", "A4")
    assert instance.processing.tolist() == [90, 45, 60, 30]
    np.testing.assert_array_equal(instance.due, [300, 120, np.nan, 600])
    assert instance.setup.tolist() == SETUP


@contextmanager
def refused(*parts):
    with pytest.raises(InputError) as caught:
        yield
    assert [part for part in parts if part not in str(caught.value)] == [], str(caught.value)


def has_note(reading, *parts):
    return any(all(part in note for part in parts) for note in reading.notes)


def rows_of(text):
    """With numbers as a spreadsheet would hold them."""

    def typed(cell):
        return int(cell) if cell.isdigit() and cell == str(int(cell)) else cell or None

    return [list(map(typed, line.split(","))) for line in text.splitlines()]


def workbook(edit=lambda book: None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, content in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows_of(content) if isinstance(content, str) else content:
            sheet.append(row)
    edit(book)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
