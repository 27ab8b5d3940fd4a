"""Matrices and from/to lists, and how their labels meet the jobs."""

import pytest

import changeover
from changeover._formats.packed import content_hash, pack, unpack
from tests.support.sheets import JOBS, MATRIX, PAIRS, assert_is_the_plant, has_note, read, refused

HEADER, BODY = MATRIX.split("\n", 1)


def with_diagonal(cell):
    return MATRIX.replace(",0,", f",{cell},").replace(",0\n", f",{cell}\n")


def test_a_matrix_and_a_list_give_one_stored_instance():
    by_matrix, by_list = read().instance, read(setups=PAIRS).instance
    assert content_hash(by_matrix) == content_hash(by_list)
    assert unpack(pack(by_list)).families.setup.tolist() == [[0, 10, 15], [20, 0, 25], [30, 35, 0]]


@pytest.mark.parametrize(
    "setups",
    [
        f"{HEADER}\nArticle no,11,12,13,14\nGroup,H,H,H,H\nUnit,kg/hr,kg/hr\n,,,,\n{BODY}",
        f"Hall H\n,To\nFrom{HEADER.removeprefix('Product')}\n{BODY}",
        f"{HEADER.removeprefix('Product,')}\n{BODY}",
        MATRIX.replace("99", "ask the lab") + "Total,81,297,92,88",
        "No,Name,Blue,007,Red\n,,3,1,2\n1,007,15,0,10\n2,Red,25,20,0\n3,Blue,0,30,35",
        "x,to Blue,to 007,to Red\nfrom 007,15,0,10\nfrom Red,25,20,0\nfrom Blue,0,30,35",
        MATRIX.replace("15", "0:15").replace("25", "25 min"),
        PAIRS.replace("From,To,Changeover", "Önceki ürün,Sonraki ürün,Hazırlık süresi (dk)"),
        PAIRS.replace("From,To,Changeover", "prevSKU,nextSKU,Minutes"),
        PAIRS.replace("\n", ",5\n").replace("Changeover,5", "Changeover,Cost"),
        PAIRS.replace("Red,Blue", "RED,blue") + "Red,Blue,25\nRed,Red,-",
    ],
    ids=range(11),
)
def test_layouts_that_plants_use(setups):
    assert_is_the_plant(read(setups=setups))


@pytest.mark.parametrize("header", ["Von,Nach,Dauer\n", ""])
def test_a_list_that_names_no_direction_is_read_left_to_right_and_said_to_be(header):
    reading = read(setups=header + PAIRS.split("\n", 1)[1])
    assert_is_the_plant(reading)
    assert has_note(reading, "no direction")


def test_the_columns_of_a_list_can_be_mapped():
    rows = [line.split(",") for line in PAIRS.replace("From,To", "Von,Nach").splitlines()]
    setups = "\n".join(f"{time},{target},{source}" for source, target, time in rows)
    with refused("--column from=HEADING"):
        read(setups=setups)
    assert_is_the_plant(read(setups=setups, columns={"from": "Von", "to": "Nach"}))


@pytest.mark.parametrize(
    "setups",
    [
        MATRIX.replace("Product", "Product (h)"),
        f"Changeover times in hours\n{MATRIX}",
        f"{HEADER}\n,h,h,h,h\n{BODY}",
        PAIRS.replace("Changeover", "changeover_hrs"),
    ],
    ids=range(4),
)
def test_changeovers_in_another_unit_are_converted(setups):
    reading = read(setups=setups)
    assert reading.instance.setup[0, 1] == 600
    assert has_note(reading, "setups.csv from hours")


@pytest.mark.parametrize("cell", ["", "-", "—", "x", "n/a", "M"])
def test_nothing_on_the_diagonal_is_no_changeover(cell):
    reading = read(setups=with_diagonal(cell))
    assert_is_the_plant(reading)
    assert reading.notes == []


@pytest.mark.parametrize("cell", ["999", "1000", "99999", "1e8", "1e308", "inf", "-1"])
def test_a_placeholder_on_the_diagonal_is_no_changeover_and_said_to_be(cell):
    reading = read(setups=with_diagonal(cell))
    assert_is_the_plant(reading)
    assert has_note(reading, "cell D2", cell, "placeholder")


def test_a_placeholder_is_known_beside_a_barred_pair():
    reading = read(setups=with_diagonal("5000").replace("35", "999999"))
    assert (reading.instance.setup[0, 2], reading.instance.setup[3, 1]) == (0, 999999)
    assert has_note(reading, "cell E5", "not forbidden")


def test_an_ordinary_time_on_the_diagonal_is_charged_within_the_family():
    instance = read(setups=with_diagonal("5"), initial_state="007").instance
    assert instance.setup[0, 2] == 5
    assert instance.initial_setup.tolist() == [5, 10, 5, 15]
    in_seconds = "x,Red,Blue\nRed,1200,3600\nBlue,1800,1200"
    assert (
        read("Job,Family,Time\nA,Red,1\nB,Red,1\nC,Blue,1", in_seconds).instance.setup[0, 1] == 1200
    )


@pytest.mark.parametrize("setups", [MATRIX, PAIRS])
def test_the_initial_state_may_be_a_product_that_nobody_ordered(setups):
    assert read(setups=setups, initial_state="green").instance.initial_setup.tolist() == [
        42,
        43,
        42,
        41,
    ]
    assert read(setups=setups, initial_state="RED").instance.initial_setup.tolist() == [
        20,
        0,
        20,
        25,
    ]
    with refused("--initial-state", "'Gren'", "did you mean 'Green'"):
        read(setups=setups, initial_state="Gren", default_setup=1)


def test_an_instance_file_takes_an_initial_state_too(tmp_path):
    changeover.write_instance(read().instance, tmp_path / "plant.json")
    instance = changeover.read_instance(tmp_path / "plant.json", initial_state="Red")
    assert instance.initial_setup.tolist() == [20, 0, 20, 25]


@pytest.mark.parametrize(
    ("setups", "place"),
    [
        (MATRIX.replace("25", ""), "setups.csv, cell B3"),
        (MATRIX.replace("25", "-"), "setups.csv, cell B3"),
        (PAIRS.replace("Red,Blue,25\n", ""), "setups.csv"),
    ],
    ids=range(3),
)
def test_a_missing_pair_is_named_or_gets_the_default(setups, place):
    with refused(place, "from 'Red' to 'Blue'", "--default-setup"):
        read(setups=setups)
    reading = read(setups=setups, default_setup=25)
    assert_is_the_plant(reading)
    assert has_note(reading, "from 'Red' to 'Blue'", "default")


def test_an_unknown_product_is_named_with_its_cell():
    jobs = JOBS.replace("Blue", "Bleu")
    with refused("jobs.csv, cell C5", "'Bleu'", "did you mean 'Blue'"):
        read(jobs)
    reading = read(jobs, default_setup=7)
    assert reading.instance.setup[3].tolist() == [7, 7, 7, 0]
    assert has_note(reading, "'Bleu'")


@pytest.mark.parametrize("setups", [PAIRS + "red,Blue,26", MATRIX + "Red,26,99,20,0"], ids=range(2))
def test_two_values_for_one_pair_are_refused(setups):
    with refused("from 'Red' to 'Blue'", "'26'", "'25'"):
        read(setups=setups)


@pytest.mark.parametrize(
    ("row", "message"), [("Red,25,20,0", "fewer cells"), ("Red,25,5,99,20,0,1", "more cells")]
)
def test_a_row_that_has_shifted_is_refused(row, message):
    setups = ",Blue,007,Red,Green\n007,15,0,10,9\nBlue,0,30,35,9\n" + row
    with refused("row 4", message):
        read(setups=setups)


def test_labels_are_not_matched_by_position_unasked():
    with refused("matched by label"):
        read(setups=",P,Q,R\nP,0,1,2\nQ,3,0,4\nR,5,6,0")
    with refused("without labels"):
        read(setups="0,11,12,13\n14,0,15,16\n17,18,0,19\n20,21,22,0")


@pytest.mark.parametrize(("one", "other"), [("012", "12"), ("a", "A"), ("Şal", "Sal")])
def test_labels_that_the_table_tells_apart_stay_apart(one, other):
    jobs = f"Job,Product,Time\nX,{one},1\nY,{other},1"
    setups = f",{other},{one}\n{one},5,0\n{other},0,8"
    assert read(jobs, setups).instance.setup.tolist() == [[0, 5], [8, 0]]


def test_a_code_without_its_zeros_must_fit_one_label_only():
    with refused("cannot tell", "'012', '0012'"):
        read("Job,Product,Time\nX,12,1", ",012,0012\n012,0,1\n0012,2,0")


def test_turkish_capitals_match():
    jobs = "İş,Renk,Süre\nA,KIRMIZI,1\nB,yeşil,1\nC,Kırmızı,1"
    instance = read(jobs, ";Kırmızı;YEŞİL\nkırmızı;;4,5\nYeşil;6;").instance
    assert instance.families.setup.tolist() == [[0, 4.5], [6, 0]]


def test_numbered_jobs_are_not_confused_with_numbered_products():
    jobs = "Job,Product,Time\n1,2,5\n2,2,5\n3,1,5"
    setups = ",1,2,3\n1,0,1,2\n2,3,0,1\n3,2,3,0"
    for labels in (jobs, jobs.replace("3,1,5", "3,9,5")):
        with refused("'Job'", "'Product'", "--column family="):
            read(labels, setups)
    assert read(jobs, setups, columns={"family": "Job"}).instance.setup[0].tolist() == [0, 1, 2]
    assert read(jobs, f"Product{setups}").instance.setup[0].tolist() == [0, 0, 3]


def test_one_job_or_one_product_is_enough():
    assert read("Job,Time\nA,5", ",A\nA,0").instance.setup.tolist() == [[0]]
    assert read("Job,Product,Time\nA,Red,5\nB,Red,6", PAIRS).instance.setup.sum() == 0


def test_a_default_alone_stands_for_a_table():
    with refused("jobs.csv", "--setups"):
        read(setups=None)
    instance = read(setups=None, default_setup=9, initial_state="red").instance
    assert instance.setup[0].tolist() == [0, 9, 0, 9]
    assert instance.initial_setup.tolist() == [9, 0, 9, 9]


def test_a_list_of_numbered_products_is_not_taken_for_a_matrix():
    jobs, setups = (
        "Job,Product,Time\nA,1,1\nB,2,2\nC,3,1",
        "1,2,3\n1,3,2\n2,1,3\n2,3,1\n3,1,2\n3,2,4",
    )
    assert read(jobs, setups).instance.setup.tolist() == [[0, 3, 2], [3, 0, 1], [2, 4, 0]]
