"""Headings, rows, times and dates of a table of jobs."""

from datetime import datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest

import changeover
from tests.support.sheets import JOBS, MATRIX, assert_is_the_plant, has_note, read, refused

HEADER, BODY = JOBS.split("\n", 1)
START = datetime(2027, 3, 15, 6)


def read_column(heading, cells, separator=";", **options):
    """An instance of jobs that differ in this one column."""
    is_due = heading.startswith("Due")
    rows = [["Job", heading, "Duration" if is_due else "Due"]]
    rows += [[f"J{number}", cell, "10" if is_due else ""] for number, cell in enumerate(cells)]
    return read("\n".join(map(separator.join, rows)), None, default_setup=0, **options)


@pytest.mark.parametrize(
    "header",
    [
        "job_id,customer,family,processing_time,due_date",
        "OrderNo,Client,SKU,RunTime,Deadline",
        "Work order #,Ship to,Item code,Est. duration [min],Due (minutes from start)",
        "Batch,Name,Colour,Minutes,Required by",
        "SİPARİŞ NO,MÜŞTERİ,ÜRÜN KODU,İŞLEM SÜRESİ (DK),TESLİM TARİHİ",
        "Is Emri,Musteri,Urun Grubu,Sure,Termin",
        f"{HEADER}\n(example),Acme,Red,e.g. 90,e.g. 300",
        "Order,Qty due,Item,Total processing time,Customer due date",
        "Ticket,Customer,Mesh,p_j,d_j",
        f"Who,,What,How long,When\n{HEADER}\n,,,min,min from 06:00",
        f"{HEADER}\nunique code,free text,see matrix,whole number,optional",
    ],
)
def test_common_headings_are_understood(header):
    assert_is_the_plant(read(f"{header}\n{BODY}"))


def test_other_headings_are_mapped():
    jobs = f"Auftrag,Kunde,Artikel,Dauer,Fällig\n{BODY}"
    with refused("'Dauer'", "--column processing=HEADING"):
        read(jobs)
    columns = {"processing": "dauer", "due": "Fällig"}
    assert_is_the_plant(read(jobs, columns=columns))
    with refused("no column 'Nr'"):
        read(jobs, columns=columns | {"id": "Nr"})


def test_a_doubtful_column_is_not_guessed():
    with refused("'Duration', 'Processing time'", "--column processing=Duration"):
        read(JOBS.replace("Customer", "Duration"))
    with refused("--column processing"):
        read(JOBS.replace("Processing time", "Run time (min/unit)"))
    with refused("--column 'due=Deu date'"):
        read(JOBS.replace("Due", "Deu date"))
    assert np.isnan(read(JOBS.replace("Due", "Deu date"), columns={"due": ""}).instance.due).all()
    assert has_note(read(JOBS.replace("Due", "Pallets")), "no due dates")


def test_extra_columns_and_families_are_kept():
    instance = read().instance
    assert instance.families.names == ("007", "Red", "Blue")
    assert instance.extra_columns == {
        "Customer": ("North", "South", "North", "East"),
        "Product": ("007", "Red", "007", "Blue"),
    }


def test_jobs_without_ids_go_by_their_rows():
    jobs = "Product,Duration\nRed,5\n\nRed,6\nBlue,7"
    assert read(jobs).instance.ids == ("Row 2", "Row 4", "Row 5")


@pytest.mark.parametrize(
    "row", ["Total,,,225,1020", ",,GENEL TOPLAM,225,", ",,,225,", "End of list", "END"]
)
def test_totals_and_notes_are_left_out_and_said_to_be(row):
    reading = read(JOBS + row)
    assert_is_the_plant(reading)
    assert has_note(reading, "row 6", "left out")


@pytest.mark.parametrize(
    "row",
    ["A0,West,Red,,", "A0,West,Red,tbd,", "A0,West,Red,long,", "A0", ",West,Red,5,", "A0,West,,5,"],
)
@pytest.mark.parametrize("number", [2, 6])
def test_an_incomplete_job_is_never_taken_for_a_note(row, number):
    with refused("jobs.csv, cell", f"(row {number})"):
        read(f"{HEADER}\n{row}\n{BODY}" if number == 2 else JOBS + row)


def test_a_repeated_id_names_both_rows():
    with refused("cell A5", "'A2'", "row 3"):
        read(JOBS.replace("A4", "A2"))


@pytest.mark.parametrize(
    ("cells", "minutes"),
    [
        (["99,75", "1,250", "1.250"], [99.75, 1.25, 1250]),
        (["99.75", "1,250", "1.250"], [99.75, 1250, 1.25]),
        (["0,125", "2,500"], [0.125, 2.5]),
        (["1.234,5", "1 234,5", "1\u202f234", "1'234"], [1234.5, 1234.5, 1234, 1234]),
        (["1,234,567", "2,000"], [1234567, 2000]),
        (["1e2", "1,5E+02", ".5", "５", "+3", "0"], [100, 150, 0.5, 5, 3, 0]),
        (["1:30", "0:00:30", "26:00", "1 day, 2:00:00"], [90, 0.5, 1560, 1560]),
        (["90 min", "1,5 h", "1h30m", "1 sa 30 dk", "PT1H30M", "2 d"], [90] * 5 + [2880]),
    ],
)
def test_times_as_people_type_them(cells, minutes):
    assert read_column("Duration", cells).instance.processing.tolist() == minutes


@pytest.mark.parametrize(("cell", "point", "comma"), [("1,250", 1250, 1.25), ("1.250", 1.25, 1250)])
def test_a_number_that_reads_two_ways_needs_the_option(cell, point, comma):
    with refused("jobs.csv, cell B3", cell, "--decimal point", "--decimal comma"):
        read_column("Duration", ["5", cell])
    for mark, value in (("point", point), ("comma", comma)):
        assert read_column("Duration", ["5", cell], decimal=mark).instance.processing[1] == value


def test_three_decimals_throughout_are_decimals_between_commas():
    assert read_column("Time", ["1.250", "9.000"], ",").instance.processing.tolist() == [1.25, 9]


@pytest.mark.parametrize(
    "cell", ["-5", "1e999", "NaN", "1:75", "1½", "10²", "12 kg", "10-15", "1,2,3", "2027-03-15"]
)
def test_what_is_not_a_time_is_refused(cell):
    with refused("cell B3", cell):
        read_column("Duration", ["5", cell])


def test_units_are_converted():
    assert read_column("Run time (h)", ["1.65", "0:30"]).instance.processing.tolist() == [99, 30]
    assert read_column("Due in days", ["2"]).instance.due == 2880
    assert read_column("Time (mm:ss)", ["1:30"]).instance.processing.tolist() == [1.5]
    hours = read_column("Duration", ["2", "1:30", "15 min"], time_unit="hours")
    assert hours.instance.processing.tolist() == [2, 1.5, 0.25]


@pytest.mark.parametrize(
    "jobs",
    [f"All times in hours\n{JOBS}", f"{HEADER}\n,,,h,h\n{BODY}", f"{JOBS}Note: times are hours"],
)
def test_a_unit_may_stand_in_a_title_or_a_note(jobs):
    reading = read(jobs)
    assert (reading.instance.processing[0], reading.instance.due[0]) == (90 * 60, 300 * 60)
    assert has_note(reading, "from hours", "no unit is named for setups.csv")


def test_due_dates_do_not_silently_get_another_unit_than_the_jobs():
    jobs = JOBS.replace("Processing time", "Hours")
    with refused("cell E1", "--time-unit"):
        read(jobs)
    assert_is_the_plant(read(jobs, time_unit="hours"))


@pytest.mark.parametrize(
    "cell",
    [
        *("2027-03-16 14:30", "2027-03-16T14:30:00.000", "2027/3/16 14:30", "20270316 14:30"),
        *("16.03.2027 14:30", "16.3.27 14.30", "16/03/2027 14:30", "3/16/2027 2:30 PM"),
        *("16-Mar-27 14:30", "Tue, March 16th, 2027 at 2:30pm", "16 Mart 2027 Salı 14:30"),
    ],
)
def test_dates_as_people_type_them(cell):
    instance = read_column("Due", [cell, "-"], start=START).instance
    np.testing.assert_array_equal(instance.due, [32.5 * 60, np.nan])
    assert instance.calendar == changeover.Calendar(START)
    with refused("cell B2", "--start"):
        read_column("Due", [cell])


def test_day_and_month_are_settled_by_the_column_or_by_the_option():
    def days(*cells, **options):
        reading = read_column("Due", cells, start=datetime(2027, 3, 1), time_unit="days", **options)
        return reading.instance.due.tolist()

    with refused("jobs.csv, cell B2", "03/04/2027", "--due-format day-first"):
        days("03/04/2027")
    assert days("03/04/2027", due_format="day-first") == days("03.04.2027") == [33]
    assert days("03/04/2027", due_format="month-first") == [3]
    assert days("03/04/2027", "13/04/2027") == [33, 43]
    assert days("03/04/2027", "03/13/2027") == [3, 12]
    with refused("cell B3", "not a date that exists"):
        days("13/04/2027", "04/13/2027")
    with refused("write the year in full"):
        days("27-03-15")
    with refused("cell B3", "is not a date"):
        days("2027-03-15", "500")


def test_a_date_without_an_hour():
    reading = read_column("Due", ["2027-03-16", "20270317"], start=START)
    assert reading.instance.due.tolist() == [18 * 60, 42 * 60]
    assert has_note(reading, "00:00", "--due-time")
    assert read_column("Due", ["2027-03-16"], start=START, due_time="24:00").instance.due == 42 * 60


@pytest.mark.parametrize(
    ("jobs", "message"),
    [
        ("Job,Time,Due week\nA,5,12", "'week'"),
        ("Job,Time (ms),Due\nA,5,12", "'ms'"),
        ("Job;Time;Due\nA;5;16.03", "without its year"),
        ("Job,Date,Time,Length\nA,2027-03-16,14:00,5", "hour of the date beside it"),
        ("İş;Süre;Bitiş tarihi\nA;5;300", "--column 'due=Bitiş tarihi'"),
    ],
)
def test_figures_that_may_mean_something_else_are_refused(jobs, message):
    with refused(message):
        read(jobs, None, default_setup=0, start=START)


def test_day_and_hour_may_have_a_column_each():
    turkish = "İş;Süre;Teslim tarihi;Saat\nA;5;16.03.2027;14:30"
    assert read(turkish, None, default_setup=0, start=START).instance.due == 1950
    jobs = "Job,Duration,Due time,Due date\nA,5,14:30,2027-03-16\nB,5,,2027-03-16"
    assert read(jobs, None, default_setup=0, start=START).instance.due.tolist() == [1950, 1080]


@pytest.mark.parametrize(
    ("cell", "due_format", "minutes", "as_number"),
    [("46462.25", "serial", 1440, 46462.25), ("5:00", "time-of-day", 23 * 60, 300)],
)
def test_due_dates_that_read_two_ways_need_the_option(cell, due_format, minutes, as_number):
    with refused("cell B2", f"--due-format {due_format}", "--due-format number"):
        read_column("Due", [cell], start=START)
    assert read_column("Due", [cell], start=START, due_format=due_format).instance.due == minutes
    assert read_column("Due", [cell], start=START, due_format="number").instance.due == as_number


def test_an_overdue_job_keeps_its_due_date():
    reading = read_column("Due", ["2027-03-12 08:00", "2027-03-15 07:00"], start=START)
    assert reading.instance.due.tolist() == [-70 * 60, 60]
    assert has_note(reading, "1 of 2 due dates are before the start, the earliest being 2027-03-12")


@pytest.mark.parametrize("cell", ["-90", "−90", "-1:30", "-1.5 h"])
def test_a_due_date_may_be_a_negative_time_and_gets_a_note(cell):
    reading = read_column("Due", [cell, "60"])
    assert reading.instance.due.tolist() == [-90, 60]
    assert has_note(reading, "1 of 2 due dates are before the start")


def test_a_clock_change_counts_where_the_start_has_a_zone():
    start = datetime(2027, 3, 27, 12, tzinfo=ZoneInfo("Europe/Berlin"))
    cells = ["2027-03-28 12:00", "2027-03-28T12:00Z"]
    assert read_column("Due", cells, start=start, time_unit="hours").instance.due.tolist() == [
        23,
        25,
    ]
    with refused("cell B3", "--start"):
        read_column("Due", cells, start=START)


def test_the_library_names_arguments_and_warns(tmp_path):
    jobs, setups = tmp_path / "jobs.csv", tmp_path / "setups.csv"
    jobs.write_text(JOBS.replace(",45,", ",1.250,"))
    setups.write_text(MATRIX.replace(",0,10", ",9999,10"))
    with pytest.raises(changeover.InputError, match="decimal='point'") as caught:
        changeover.read_instance(jobs, setups=setups)
    assert caught.value.field == "decimal"
    with pytest.warns(changeover.InputWarning, match="placeholder"):
        assert changeover.read_instance(jobs, setups=setups, decimal="point").processing[1] == 1.25


@pytest.mark.parametrize(
    "option",
    [
        {"time_unit": "weeks"},
        {"encoding": "hex"},
        {"default_setup": -1},
        {"due_time": "25:00"},
        {"columns": {"weight": "W"}},
        {"rounding": "down"},
        {"sheet": "Jobs"},
    ],
)
def test_an_option_that_cannot_apply_is_refused_by_name(option):
    with refused("--" + next(iter(option)).replace("_", "-").removesuffix("s")):
        read(**option)
