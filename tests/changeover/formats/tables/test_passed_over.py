"""Sheets that are not used, and sheets that are far larger than their cells."""

import pytest
from xlsxwriter import Workbook

import changeover
from changeover import InputError, InputWarning

ORDERS = [["Order", "Product", "Cases"], ["A", "Oak", 100], ["B", "Ash", 100]]
SETUPS = [["", "Oak", "Ash"], ["Oak", 0, 5], ["Ash", 5, 0]]


def workbook(path, stray=None, **sheets):
    with Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        if stray:
            sheet.write(stray, "x")
    return path


def test_a_workbooks_own_tables_are_named_when_other_files_stand_in(tmp_path):
    rates = [["Product", "Cases an hour"], ["Oak", 1], ["Ash", 1]]
    week = workbook(tmp_path / "week.xlsx", Orders=ORDERS, Wash=SETUPS, Rates=rates)
    (tmp_path / "setups.csv").write_text(",Oak,Ash\nOak,0,9\nAsh,9,0\n")
    (tmp_path / "rates.csv").write_text("Product,Cases an hour\nOak,100\nAsh,100\n")
    others = {role: tmp_path / f"{role}.csv" for role in ("setups", "rates")}
    with pytest.warns(InputWarning) as caught:
        assert changeover.evaluate(changeover.read_instance(week, **others)).makespan == 129
    notes = [str(each.message).split("sheet ")[1] for each in caught[:2]]
    assert [note.split(" for those of")[0] for note in notes] == [
        "'Wash': its changeovers are passed over",
        "'Rates': its rates are passed over",
    ]


def test_a_stray_cell_may_not_take_more_memory_than_its_file_warrants(tmp_path):
    orders = [["Order", "Time"], ["A", 10]]
    near = workbook(tmp_path / "near.xlsx", "Z50000", Orders=orders, Notes=[["Notes"]])
    with pytest.warns(InputWarning):
        assert changeover.read_instance(near, default_setup=0).ids == ("A",)
    far = workbook(tmp_path / "far.xlsx", "T1048576", Orders=orders, Notes=[["Notes"]])
    with pytest.raises(InputError, match="delete any stray cell"):
        changeover.read_instance(far, default_setup=0)
