"""Plans and frontiers as files."""

import csv
import io
import json
from datetime import datetime
from xml.etree import ElementTree
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from matplotlib.image import imread
from openpyxl import load_workbook

from changeover import (
    Calendar,
    Frontier,
    InputWarning,
    Instance,
    evaluate,
    export,
    generate,
    read_instance,
)
from tests.support.sheets import JOBS, MATRIX, read, refused

START = datetime(2027, 3, 15, 6)
ORDER = ["A4", "A1", "A2", "A3"]
AWKWARD = [
    "=1+1",
    "+A1",
    "@SUM(A1)",
    "-x",
    "'=2",
    "a;=3",
    "<r>&</r>",
    "$x^{$",
    "007",
    "Total",
    "b\x1b",
]


def awkward_plan():
    count = len(AWKWARD)
    instance = Instance(
        [1] * count,
        np.zeros((count, count)),
        ids=AWKWARD,
        name="=$\\bad{$",
        families=AWKWARD,
        family_names=AWKWARD,
        extra_columns={"=Head": AWKWARD[::-1], "Start": ["x"] * count},
    )
    return evaluate(instance)


def csv_rows(path):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))


def test_a_plan_as_csv(tmp_path):
    export(evaluate(read(initial_state="Red").instance, ORDER), tmp_path / "plan.csv")
    assert (tmp_path / "plan.csv").read_text("utf-8-sig").splitlines() == [
        "Position,Job,Setup start,Start,End,Due,Setup,Processing,Earliness,Lateness,"
        "Customer,Product,Setup if first",
        "1,A4,0,25,55,600,25,30,545,0,East,Blue,25",
        "2,A1,55,85,175,300,30,90,125,0,North,007,20",
        "3,A2,175,185,230,120,10,45,0,110,South,Red,0",
        "4,A3,230,250,310,,20,60,0,0,North,007,20",
    ]


def test_a_plan_on_the_calendar(tmp_path):
    plan = evaluate(read(start=START).instance, ORDER)
    for ending in ("csv", "xlsx", "json"):
        export(plan, tmp_path / f"plan.{ending}")
    moments = [START.replace(hour=h, minute=m) for h, m in ((6, 30), (7, 0), (8, 30), (11, 0))]
    assert csv_rows(tmp_path / "plan.csv")[2][2:6] == [f"{x:%Y-%m-%d %H:%M}" for x in moments]
    assert [cell.value for cell in load_workbook(tmp_path / "plan.xlsx")["Plan"][3][2:6]] == moments
    document = json.loads((tmp_path / "plan.json").read_text())
    assert (document["late_jobs"], document["plan"][1]["end"]) == (1, "2027-03-15T08:30:00")


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
@pytest.mark.parametrize(
    "options",
    [{}, {"start": START, "time_unit": "hours"}, {"start": START.replace(tzinfo=ZoneInfo("CET"))}],
)
def test_a_plan_reads_back_as_a_job_table(tmp_path, ending, options):
    jobs = JOBS.replace(",45,", ",45.125,").replace("Customer", "Duration")
    instance = read(
        jobs, decimal="point", columns={"processing": "Processing time"}, **options
    ).instance
    plan = evaluate(instance, ORDER)
    export(plan, tmp_path / f"plan.{ending}")
    (tmp_path / "setups.csv").write_text(MATRIX)
    again = read_instance(tmp_path / f"plan.{ending}", setups=tmp_path / "setups.csv")
    assert list(again.ids) == ORDER
    np.testing.assert_array_equal(again.due, instance.due[plan.order])
    assert evaluate(again).end.tolist() == plan.end.tolist()
    assert list(again.extra_columns) == ["Duration", "Product"]


def test_no_cell_is_a_formula(tmp_path):
    export(awkward_plan(), tmp_path / "plan.xlsx")
    sheet = load_workbook(tmp_path / "plan.xlsx")["Plan"]
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert sheet["B2"].value == "=1+1"
    export(awkward_plan(), tmp_path / "plan.csv")
    cells = [cell for row in csv_rows(tmp_path / "plan.csv") for cell in row]
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_awkward_names_read_back_unchanged(tmp_path, ending):
    export(awkward_plan(), tmp_path / f"plan.{ending}")
    with pytest.warns(InputWarning, match="due dates"):
        instance = read_instance(tmp_path / f"plan.{ending}", default_setup=0)
    assert list(instance.ids) == AWKWARD
    assert list(instance.extra_columns["=Head"]) == AWKWARD[::-1]


def svg_texts(path):
    return [text.text for text in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def test_names_stay_text_in_a_gantt_chart(tmp_path):
    export(awkward_plan(), tmp_path / "plan.svg")
    assert {*AWKWARD[:-1], "=$\\bad{$"} <= set(svg_texts(tmp_path / "plan.svg"))


def test_a_gantt_chart_shows_the_calendar_and_late_jobs(tmp_path):
    export(evaluate(read(start=START).instance, ORDER), tmp_path / "plan.svg")
    texts = svg_texts(tmp_path / "plan.svg")
    assert [text for text in texts if text in ORDER] == ORDER
    assert {"08:00", "Setup", "Due, and missed", "Due after the chart"} <= set(texts)


@pytest.mark.parametrize(
    "instance", [generate(1000), Instance([0], [[0]], calendar=Calendar(START))]
)
def test_a_gantt_chart_has_a_usable_size_for_any_plan(tmp_path, instance):
    export(evaluate(instance), tmp_path / "plan.PNG")
    height, width, _ = imread(tmp_path / "plan.PNG", "png").shape
    assert 400 < height < width < 2000


def test_a_frontier_as_a_table_and_a_plot(tmp_path):
    instance = read().instance
    found = Frontier((evaluate(instance, ORDER), evaluate(instance)), exact=False, solve_seconds=1)
    export(found, tmp_path / "frontier.csv")
    assert [row[:3] for row in csv_rows(tmp_path / "frontier.csv")] == [
        ["Point", "Total completion", "Max earliness"],
        ["1", "670", "570"],
        ["2", "730", "330"],
    ]
    export(found, tmp_path / "frontier.svg")
    assert any("not proved complete" in text for text in svg_texts(tmp_path / "frontier.svg"))


def test_what_cannot_be_exported_writes_nothing(tmp_path):
    with refused("plan.pdf", ".xlsx"):
        export(awkward_plan(), tmp_path / "plan.pdf")
    with refused("year 9999"):
        export(evaluate(Instance([1e12], [[0]], calendar=Calendar(START))), tmp_path / "plan.csv")
    assert list(tmp_path.iterdir()) == []
