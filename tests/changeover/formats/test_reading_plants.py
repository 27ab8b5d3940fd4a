"""A plant's rates are read without any orders, in each of their layouts."""

import pytest

from changeover._formats import TypedOptions, Upload, read_plant


@pytest.mark.parametrize(
    ("rates", "lines"),
    [
        ("Product,Rate an hour\nOak,600\n", None),
        ("Product (an hour),1,2\n1,600,500\n2,600,\n", "'1', '2'"),
        ("Line,Product,Rate an hour\nSaw,Oak,600\nDrill,Oak,500\n", "'Saw', 'Drill'"),
        ("Rate an hour,Product,Line\n600,Oak,Saw\n500,Oak,Drill\n", "'Saw', 'Drill'"),
        ("Rates for 2027\n\nWood (an hour),Saw,Drill\nOak,600,500\n", "'Saw', 'Drill'"),
    ],
)
def test_the_lines_are_found(rates, lines):
    log = read_plant(None, Upload("rates.csv", rates.encode()), TypedOptions())
    assert (dict(log.facts).get("Lines"), log.notes) == (lines, [])


def test_one_products_bad_rate_gets_a_note():
    rates = Upload("rates.csv", b"Product,Rate an hour\nOak,600\nAsh,0\n")
    (note,) = read_plant(None, rates, TypedOptions()).notes
    assert "cell B3" in note


def test_a_line_that_only_the_orders_can_name_gets_a_note():
    (note,) = read_plant(None, None, TypedOptions(shifts=["Saw=06:00-14:00"])).notes
    assert "no file of it names 'Saw'" in note
