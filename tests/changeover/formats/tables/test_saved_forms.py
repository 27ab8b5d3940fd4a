"""However a table is saved, it gives the clean file's instance or an error that says why not."""

import gzip
import io
import unicodedata
import zipfile
from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

import changeover
from changeover import InputError
from changeover._model import limits
from tests.changeover.oracle import examples
from tests.support.sheets import (
    JOBS,
    MATRIX,
    PAIRS,
    assert_is_the_plant,
    has_note,
    read,
    refused,
    rows_of,
    workbook,
)


def each_line(change):
    return lambda text: "".join(change(line) + "\n" for line in text.splitlines())


def under_header(row):
    return lambda text: text.replace("\n", f"\n{row}\n", 1)


FORMS = {
    "clean": str,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "turkish code page": lambda text: f"Haftalık üretim;;\n{text.replace(',', ';')}".encode(
        "cp1254"
    ),
    "gzip": lambda text: gzip.compress(text.encode()),
    "crlf and ctrl-z": lambda text: text.replace("\n", "\r\n") + "\x1a",
    "cr": lambda text: text.replace("\n", "\r"),
    "bars": lambda text: text.replace(",", "|"),
    "sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "quotes": each_line(lambda line: ",".join(f'"{cell}"' for cell in line.split(","))),
    "spaces": each_line(lambda line: " " + line.replace(",", " ,\xa0") + " "),
    "trailing separators": each_line(lambda line: line + ",,"),
    "offset": each_line(lambda line: "," + line),
    "columns reversed": each_line(lambda line: ",".join(line.split(",")[::-1])),
    "capitals": lambda text: text.upper(),
    "blank rows": lambda text: text.replace("\n", "\n,,\n\n"),
    "titles": lambda text: '"Week 12, line 2"\nPrinted:,2027-03-01\nShift (hours),8\n\n' + text,
    "note under the header": under_header("Check these with the lab"),
    "note at the end": lambda text: text + "\nPrepared by:,Planning\n* subject to change\n",
    "header again": lambda text: text + text.splitlines()[0],
    "protected zeros": lambda text: text.replace("007", '="007"'),
    "lost zeros": lambda text: text.replace("007", "7"),
    "workbook": lambda text: workbook(Notes="Read me first", Data=text),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_table_in_each_form_gives_the_same_plant(form):
    assert_is_the_plant(read(FORMS[form](JOBS), MATRIX))
    assert_is_the_plant(read(JOBS, FORMS[form](MATRIX)))
    assert_is_the_plant(read(JOBS, FORMS[form](PAIRS)))


@pytest.mark.parametrize(
    ("word", "encoding"),
    [
        ("Işığı Çöğüş", "cp1254"),
        ("Söz İşçi", "cp857"),
        ("Müller Straße", "cp1252"),
        ("São João – “A”", "cp1252"),
    ],
)
def test_a_code_page_is_found_and_named(word, encoding):
    reading = read(JOBS.replace("East", word).encode(encoding))
    assert reading.instance.extra_columns["Customer"][3] == word
    assert has_note(reading, encoding, "--encoding")


@pytest.mark.parametrize(
    ("word", "encoding"), [("Восток", "cp1251"), ("東京工場", "cp932"), ("Złoty", "cp1250")]
)
def test_any_other_code_page_must_be_named(word, encoding):
    data = JOBS.replace("East", word).encode(encoding)
    with refused("jobs.csv: line 5", "--encoding"):
        read(data)
    # The option leaves the file that is Unicode alone.
    reading = read(data, f"Çizelge\n{MATRIX}".encode("utf-16"), encoding=encoding)
    assert reading.instance.extra_columns["Customer"][3] == word


def test_a_stray_byte_in_utf8_is_not_taken_for_a_code_page():
    with refused("line 5", "UTF-8"):
        read(JOBS.replace("South", "Güney").encode().replace(b"East", b"\xe9ast"))


def test_accents_are_composed():
    jobs = unicodedata.normalize("NFD", JOBS.replace("A1", "Ç1"))
    assert read(jobs).instance.ids[0] == read(workbook(Jobs=jobs)).instance.ids[0] == "Ç1"


def test_json_in_a_code_page_is_read_with_a_warning(tmp_path):
    path = tmp_path / "week.json"
    path.write_bytes('{"jobs": [{"id": "İş", "processing": 1}], "setup": [[0]]}'.encode("cp1254"))
    with pytest.warns(changeover.InputWarning, match="cp1254"):
        assert changeover.read_instance(path).ids == ("İş",)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "has a password"),
        (b"<html><table>", "web page"),
        (workbook(Jobs=JOBS)[:-40], "not a complete .xlsx"),
        (JOBS.replace("South", '"South'), 'row 3: a quote (") is not closed'),
        (JOBS.replace(",45,", ",45,5,"), "cell F3 (row 3): the row has more cells"),
        (PAIRS.replace("Changeover", "Time"), "looks like changeovers"),
    ],
    ids=range(7),
)
def test_what_is_no_job_table_is_refused(data, message):
    with refused("jobs.", message):
        read(data)


@given(st.data())
@examples(300)
def test_no_damage_to_a_table_crashes_the_reader(data):
    def damaged(text):
        for _ in range(data.draw(st.integers(0, 3))):
            at, cut = data.draw(st.integers(0, len(text))), data.draw(st.integers(0, 12))
            pieces = [*',;"\n-:.0²٣', "", "1e999", "1/2/27", "9999-12-31", "1:30", " h", "Total"]
            text = text[:at] + data.draw(st.sampled_from(pieces)) + text[at + cut :]
        return text

    options = data.draw(st.sampled_from([{}, {"start": datetime(2027, 3, 1), "default_setup": 5}]))
    try:
        reading = read(
            damaged(JOBS), damaged(data.draw(st.sampled_from([MATRIX, PAIRS]))), **options
        )
    except InputError as error:
        message = str(error)
    else:
        message = reading.facts[0][1]
    assert message.startswith(("jobs.csv", "setups.csv"))


@pytest.mark.parametrize("setups", [MATRIX, PAIRS.replace("Changeover", "Duration")])
def test_one_workbook_holds_both_tables_in_any_order(setups):
    products = "Product,Run time\nRed,5"
    assert_is_the_plant(read(workbook(One=setups, Two=products, Three=JOBS), None))


def test_sheets_that_compete_must_be_chosen():
    book = workbook(
        Old=JOBS.replace("90", "1"), New=JOBS, Time=MATRIX, Cost=PAIRS.replace("10", "7")
    )
    with refused("'Old', 'New'", "--sheet"):
        read(book, None)
    with refused("'Time', 'Cost'", "--setups-sheet"):
        read(book, None, sheet="new")
    with refused("--sheet", "no sheet 'Next'"):
        read(book, None, sheet="Next")
    assert_is_the_plant(read(book, None, sheet="new", setups_sheet="Time"))


def test_hidden_sheets_are_passed_over_and_hidden_rows_are_not():
    def hide(book):
        book["Old"].sheet_state = "hidden"
        book["New"].row_dimensions[3].hidden = True

    reading = read(workbook(hide, Old=JOBS.replace("90", "1"), New=JOBS))
    assert_is_the_plant(reading)
    assert has_note(reading, "hidden")


def test_a_workbooks_own_types_are_kept():
    rows = rows_of(JOBS)
    rows[1][2:] = [7, time(1, 30), datetime(2027, 3, 15, 11)]
    rows[2][3:] = [timedelta(hours=26), date(2027, 3, 16)]
    rows[3][3] = 1.125
    rows[4][3:] = [1.5, None]

    def set_formats(book):
        book["Jobs"]["C2"].number_format = "000"
        book["Jobs"]["D5"].number_format = "h:mm"

    instance = read(workbook(set_formats, Jobs=rows), start=datetime(2027, 3, 15, 6)).instance
    assert instance.families.names == ("007", "Red", "Blue")
    assert instance.processing.tolist() == [90, 26 * 60, 1.125, 36 * 60]
    assert instance.due[:2].tolist() == [300, 18 * 60]


def test_a_merged_cell_counts_for_each_of_its_rows():
    book = workbook(lambda book: book["Jobs"].merge_cells("E3:E4"), Jobs=JOBS)
    assert read(book).instance.due.tolist() == [300, 120, 120, 600]


@pytest.mark.parametrize(("value", "shown"), [("=D2*2", "#NOT CALCULATED"), ("#REF!", "#REF!")])
def test_a_formula_without_a_result_is_not_an_empty_cell(value, shown):
    with refused("sheet 'Jobs', cell E2", shown):
        read(workbook(Jobs=JOBS.replace("300", value)))


def test_dates_that_excel_half_converted_are_refused():
    rows = rows_of(JOBS)
    for row, due in zip(
        rows[1:], [date(2027, 11, 3), date(2027, 12, 3), "13/03/2027", None], strict=True
    ):
        row[4] = due
    with refused("cell E2", "swapped"):
        read(workbook(Jobs=rows), start=datetime(2027, 3, 1))


def test_a_workbook_that_unpacks_past_the_limit_is_refused_unread(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 100_000)
    file = io.BytesIO(workbook(Jobs=JOBS))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(200_000))
    monkeypatch.setattr(zipfile.ZipFile, "open", lambda *_: pytest.fail("it was unpacked"))
    with refused("jobs.xlsx: unpacks to more than the limit of 100,000 bytes"):
        read(file.getvalue())


@pytest.mark.parametrize("form", ["clean", "workbook"])
def test_the_cells_of_a_table_are_limited(monkeypatch, form):
    monkeypatch.setattr(limits, "MAX_CELLS", 20)
    with refused("limit of 20 cells"):
        read(FORMS[form](JOBS))
