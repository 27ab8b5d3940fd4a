"""What a workbook's cells and sheets hold, at the limits of Excel."""

from datetime import datetime

import pytest
from python_calamine import CalamineWorkbook

import changeover
from changeover import Calendar, InputError, Instance, Line
from changeover._export import longest_open_stretches


def exported(instance, folder):
    changeover.export(changeover.evaluate(instance), folder / "plan.xlsx")
    return CalamineWorkbook.from_path(folder / "plan.xlsx")


def test_a_sheets_name_is_cut_as_excel_counts(tmp_path):
    lines = [Line("😀" * 16), Line("😀" * 17)]
    names = exported(Instance([1], [[0]], lines=lines), tmp_path).sheet_names
    assert names[1:3] == ["😀" * 12, "😀" * 12 + " (2)"]


@pytest.mark.parametrize("job", ["x" * 32_768, "😀" * 16_384], ids=["letters", "emoji"])
def test_a_text_that_no_cell_holds_is_refused(tmp_path, job):
    with pytest.raises(InputError, match="longer than the 32,767 characters of a cell"):
        exported(Instance([1], [[0]], ids=[job]), tmp_path)


def test_quantities_are_numbers_and_other_digits_stay_text(tmp_path):
    path = tmp_path / "orders.csv"
    path.write_text("Order;Cases;Cases per hour;Customer\nA;1.250;600;0042\nB;12,5;600;17\n")
    instance = changeover.read_instance(path, default_setup=0, columns={"due": ""})
    headings, *rows = exported(instance, tmp_path).get_sheet_by_name("Plan").to_python()
    columns = dict(zip(headings, zip(*rows, strict=True), strict=True))
    assert (columns["Cases"], columns["Customer"]) == ((1250, 12.5), ("0042", "17"))


def test_a_name_goes_where_its_job_runs_longest_without_a_pause():
    calendar = Calendar(datetime(2027, 3, 15, 13, 50))
    instance = Instance([5, 65], [[0, 0], [0, 0]], calendar=calendar, shifts="06:00-14:00")
    assert longest_open_stretches(changeover.evaluate(instance)).tolist() == [[0, 5], [970, 1030]]
