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
        ("Depends on", ("", "A"), "no job waits for another"),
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
