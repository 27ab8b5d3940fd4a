"""Tables that could be misread without a word, and errors whose advice could mislead."""

import gzip
from datetime import datetime

import pytest

from changeover import InputError, evaluate
from changeover._formats import ReadingLog, ReadOptions, Upload, plan_in, read_book, reading
from tests.support.sheets import JOBS, MATRIX, SETUP, has_note, read, refused, workbook

CODED = "Order,Product,Run time\nA,0,9\nB,1,9\nC,2,9\n"
SQUARE = "0,7,8\n1,0,2\n5,6,0\n"
TIMES = [[0, 7, 8], [1, 0, 2], [5, 6, 0]]


@pytest.mark.parametrize("options", [{}, {"default_setup": 99}])
@pytest.mark.parametrize("as_file", [str, lambda text: workbook(Setups=text)])
@pytest.mark.parametrize("labels", ["0,1,2", "Oak,Ash,Elm"])
def test_a_matrix_without_row_labels_has_its_rows_in_the_order_of_its_columns(
    labels, as_file, options
):
    jobs = "Order,Product,Run time\n" + "".join(f"J{x},{x},9\n" for x in labels.split(","))
    found = read(jobs, as_file(f"{labels}\n{SQUARE}"), **options)
    assert found.instance.setup.tolist() == TIMES
    assert has_note(found, "its rows have no labels")


@pytest.mark.parametrize(
    "matrix",
    [
        ",0,1,2\n0,0,7,8\n1,1,0,2\n2,5,6,0",
        "9,0,1,2\n0,0,7,8\n1,1,0,2\n2,5,6,0",
        "P,0,1,2\n9,1,1,1\n0,0,7,8\n1,1,0,2\n2,5,6,0",
    ],
)
def test_numbered_products_keep_their_labels(matrix):
    assert read(CODED, matrix).instance.setup.tolist() == TIMES


@pytest.mark.parametrize("square", [SQUARE, "0,1,2\n1,0,7\n2,7,0\n", "-,7,8\n1,-,2\n5,6,-\n"])
@pytest.mark.parametrize("options", [{}, {"default_setup": 99}])
def test_a_bare_square_is_matched_by_position_only_when_asked(square, options):
    with refused("setups.csv: is a square of 3 rows without labels", "--by-position job"):
        read(CODED, square, **options)


def test_a_bare_square_follows_the_jobs_or_their_families():
    assert read(CODED, SQUARE, by_position="job").instance.setup.tolist() == TIMES
    by_family = read(JOBS, "0,10,15\n20,0,25\n30,35,0", by_position="family")
    assert by_family.instance.setup.tolist() == SETUP
    with refused("--by-position: setups.csv has 3 rows, and 4 are needed"):
        read(JOBS, SQUARE, by_position="job")


@pytest.mark.parametrize("product", ["H", "P", "Min", "Time"])
def test_a_product_that_is_named_like_a_heading_is_no_header(product):
    with refused("among 'Product', 'Time to make' (row 1)", "--column processing"):
        read(f"Product,Time to make\nF,150\n{product},60\nK,120\n", None, default_setup=5)


@pytest.mark.parametrize("setups", [None, "Product,Oak,Ash\nOak,0,30\nAsh,30,0"])
def test_each_job_without_a_family_gets_the_default_changeover(setups):
    jobs = "Order,Product,Run time\nA,Oak,1\nB,Oak,1\nC,,1\nD,,1\nE,Ash,1\n"
    found = read(jobs, setups, default_setup=9)
    assert evaluate(found.instance).setup.tolist() == [0, 0, 9, 9, 9]
    assert has_note(found, "a family of its own: 'C', 'D'")


@pytest.mark.parametrize(
    ("heading", "cells", "note"),
    [
        ("Work centre", ("Saw", "Mill"), "--column 'line=Work centre'"),
        ("Filling line", ("1", "2"), "--column 'line=Filling line'"),
        ("Earliest start", ("5", "9"), "--column 'release=Earliest start'"),
        ("Drying time (h)", ("1", "2"), "a job takes only the time from 'Run time'"),
        ("Order status", ("Open", "On hold"), "jobs that are 'On hold' are planned like the rest"),
        ("Depends on", ("", "A"), "--column 'after=Depends on'"),
        ("Machine", ("Saw", "saw"), None),
        ("Order line", ("10", "20"), None),
        ("Status", ("Open", "Firm"), None),
    ],
)
def test_an_unused_column_gets_a_note_if_it_looks_as_if_it_mattered(heading, cells, note):
    jobs = f"Order,Run time,Due,{heading}\nA,5,9,{cells[0]}\nB,5,9,{cells[1]}\n"
    found = read(jobs, None, default_setup=0)
    assert has_note(found, heading, note) if note else found.notes == []


@pytest.mark.parametrize(
    ("year", "month", "is_noted"), [(2026, 3, True), (2027, 2, True), (2027, 3, False)]
)
def test_a_start_long_before_every_due_date_gets_a_note(year, month, is_noted):
    jobs = "Order,Run time,Due\nA,5,2027-03-19 10:00\nB,5,2027-09-01 10:00\n"
    found = read(jobs, None, default_setup=0, start=datetime(year, month, 15))
    assert (
        has_note(found, "2027-03-19", f"after the start, {year}-0{month}-15", "--start") == is_noted
    )


@pytest.mark.parametrize(
    ("setups", "message"),
    [
        (MATRIX.replace("Blue", "Bleu"), "did you mean 'Bleu'"),
        ("Product,007,Red,Blue\n007,0,1,2\nRed,,0,3\nBlue,,,0", "only one direction of each pair"),
        ("Product,Red,X,Y\nRed,0,1,2\nX,1,0,3\nY,1,1,0", "does not have '007', nor 'Blue'"),
    ],
)
def test_a_default_is_not_advised_where_it_would_hide_a_fault(setups, message):
    with pytest.raises(InputError, match=message) as caught:
        read(JOBS, setups)
    assert "--default-setup" not in str(caught.value)


def test_a_bare_speed_is_not_taken_for_units_an_hour_unasked():
    jobs = "Order,Speed,Quantity\nA,600,1500\n"
    with refused("from 'Quantity'", "--column rate=Speed"):
        read(jobs, None, default_setup=0)
    found = read(jobs, None, default_setup=0, columns={"rate": "Speed"})
    assert found.instance.processing.tolist() == [150]


@pytest.mark.parametrize("text", ["3 2\n0 12 1 40\n0 7 1 9\nSSD\nM0\n0 4\n", "n: 2\n1\t2\n3\t4\n"])
def test_an_unknown_format_is_told_the_known_ones(text):
    with refused("case.txt: is in no format that Changeover knows", "TSPLIB", "wtsds"):
        read(Upload("case.txt", text.encode()), None)


@pytest.mark.parametrize("nodes", ["1\n3\n4\n2\n-1", "4 2\n1 3 -1", "1 3 4 2 1"])
def test_a_tsplib_tour_is_a_sequence_from_the_initial_state(nodes):
    instance = read(Upload("a.tsp", b"1 0 0\n2 0 5\n3 5 5\n4 5 0\n"), None).instance
    tour = f"NAME : a.tour\nCOMMENT : 4 nodes, by hand\nDIMENSION : 4\nTOUR_SECTION\n{nodes}\nEOF\n"
    book = read_book(Upload("a.tour", tour.encode()), ReadOptions(), ReadingLog())
    assert plan_in(book, instance) == ["3", "4", "2"]


@pytest.mark.parametrize("pack", [bytes, gzip.compress], ids=["plain", "gzip"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1254"])
def test_far_too_many_orders_are_refused_by_the_beginning_of_their_file(
    monkeypatch, encoding, pack
):
    rows = "".join(f"İş-{number},Yeşil,90\n" for number in range(100_000))
    monkeypatch.setattr(reading, "read_bytes", lambda _: pytest.fail("all of it was read"))
    with refused("jobs.csv: is over the limit of 10,000 jobs"):
        read(pack(f"Order,Product,Run time\n{rows}".encode(encoding)))


def test_a_long_file_of_few_orders_is_read():
    assert len(read(JOBS + ",,,,\n" * 300_000).instance) == 4


TWO_PRODUCTS = "Product,Oak,Ash\nOak,0,10\nAsh,20,0\n"


@pytest.mark.parametrize("heading", ["UoM", "Units", "Time UoM", "Run time unit", "U/M", "", "In"])
@pytest.mark.parametrize("as_file", [str, lambda text: workbook(Jobs=text)])
def test_a_column_of_units_is_known_by_what_it_holds(heading, as_file):
    jobs = f"Order,Product,Run time,{heading}\nA,Oak,2,HRS\nB,Ash,45,min\n"
    assert read(as_file(jobs), TWO_PRODUCTS).instance.processing.tolist() == [120, 45]


def test_each_time_takes_the_units_beside_it():
    jobs = "Order,Setup,Setup unit,Run time,Run unit,Urgency\nA,30,min,1,h,H\nB,600,s,2,h,H\n"
    schedule = evaluate(read(jobs, None, columns={"setup": "Setup"}).instance)
    assert (schedule.setup.tolist(), schedule.processing.tolist()) == ([30, 10], [60, 120])
    shared = "Order,Run time,Setup,UoM\nA,1,0.5,H\n"
    assert evaluate(read(shared, None, columns={"setup": "Setup"}).instance).makespan == 90
    pairs = "From,To,Time,UoM\nOak,Ash,1.5,h\nAsh,Oak,30,min\n"
    instance = read("Order,Product,Run time,Urgency\nA,Oak,1,H\nB,Ash,2,H\n", pairs).instance
    assert (instance.processing.tolist(), instance.setup.tolist()) == ([1, 2], [[0, 90], [30, 0]])


def test_a_unit_that_cannot_be_converted_is_not_taken_for_minutes_in_silence():
    jobs = "Order,Product,Run time,UoM\nA,Oak,1,{0}\nB,Ash,2,{0}\n"
    with refused("cell D2", "'weeks' is no unit of time"):
        read(jobs.format("weeks"), TWO_PRODUCTS)
    assert has_note(read(jobs.format("ZE"), TWO_PRODUCTS), "'UoM' holds no unit of time ('ZE')")


@pytest.mark.parametrize(
    "rates",
    [
        "Product,BPM\nOak,2\nAsh,25",
        "Product,Rate\n,pcs/min\nOak,2\nAsh,25",
        "Product,Rate\nOak,2\nAsh,25\nAll rates are per minute",
        "Product,Rate,UoM\nOak,2,pcs/min\nAsh,1500,pcs/h",
    ],
)
def test_the_period_of_a_rate_is_found_wherever_it_stands(rates):
    jobs = "Order,Product,Qty\nA,Oak,100\nB,Ash,50\n"
    assert read(jobs, TWO_PRODUCTS, rates).instance.processing.tolist() == [50, 2]
    with refused("is by the shift; give rates by the hour"):
        read(jobs, TWO_PRODUCTS, "Product,Cases per shift\nOak,2\nAsh,25")


def test_a_time_for_one_piece_is_multiplied_by_the_quantity():
    jobs, each = "Order,Qty,Time per piece\nA,100,2\n", {"processing": "Time per piece"}
    with refused("--column 'processing=Time per piece' and --column quantity=Qty"):
        read(jobs, None, default_setup=0)
    assert has_note(read(jobs, None, default_setup=0, columns=each), "to multiply it")
    found = read(jobs, None, default_setup=0, columns=each | {"quantity": "Qty"})
    assert found.instance.processing.tolist() == [200]


def test_a_short_list_without_a_header_is_no_square():
    found = read("Order,Run time\n1,5\n2,6\n3,1", "1,2,5\n2,1,6\n1,3,2\n3,1,4\n", default_setup=9)
    assert found.instance.setup.tolist() == [[0, 5, 2], [6, 0, 9], [4, 9, 0]]
