"""Plans of linked lines as files, and those files read back in."""

import csv
import json
from datetime import datetime

import pytest
from openpyxl import load_workbook

from changeover import Instance, Line, evaluate, export
from changeover._formats import ReadingLog, ReadOptions, Upload, plan_in, read_book
from changeover._model import changed
from tests.support.paint_works import FILL, NOZZLE, PLAN, SETUPS, SHIFTS, WAITED_FOR, paint_works
from tests.support.sheets import has_note, read, refused

SCHEDULE = evaluate(paint_works(), PLAN)
RULES = {"shifts": [SHIFTS], "crews": 1, "cleaning": ["East=45min every 100min"]}


def exported(folder, ending, schedule=SCHEDULE):
    export(schedule, path := folder / f"plan.{ending}")
    return path


def upload(path):
    return Upload(path.name, path.read_bytes())


def rows_by_job(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["Job"].removeprefix("'"): row for row in csv.DictReader(file)}


def links_of(instance):
    columns = instance.after, instance.wait, instance.tools, instance.can_pause
    rows = zip(instance.ids, *columns, strict=True)
    return {job: (set(after), *rest) for job, after, *rest in rows}


def test_a_table_says_what_each_job_waited_for(tmp_path):
    rows = rows_by_job(exported(tmp_path, "csv"))
    assert {job: row["Waited for"] for job, row in rows.items() if row["Waited for"]} == WAITED_FOR
    assert [job for job, row in rows.items() if row["Cleaning"] == "yes"] == ["5"]
    assert [job for job, row in rows.items() if row["Can pause"] == "no"] == ["long"]
    assert rows["5"]["After"] == '"=mix, ""1""", 2'


def test_json_and_the_library_name_the_reason_the_job_and_the_tool(tmp_path):
    document = json.loads(exported(tmp_path, "json").read_bytes())
    last = document["plan"][-1]
    assert last["waited_for"] == {"reason": "tool", "job": FILL, "tool": NOZZLE}
    assert SCHEDULE.waited_for[-1] == ("tool", FILL, NOZZLE)
    assert (last["tools"], last["can_pause"], last["cleaning"]) == ([NOZZLE, "pump"], True, False)
    assert "crews: 1; cleaning: 45 min every 1 h 40 min on 'East'" in document["links"]


def test_the_workbook_lists_the_crews_changeovers_by_time(tmp_path):
    def at(hour, minute):
        return datetime(2027, 3, 15, hour, minute)

    assert list(load_workbook(exported(tmp_path, "xlsx"))["Crew"].values) == [
        (
            *("Setup start", "Setup end", "Line", "From", "To", "Job"),
            *("Setup (minutes)", "Cleaning", "Tools"),
        ),
        (at(7, 0), at(7, 20), "Tank", "white", "red", "2", 20, None, None),
        (at(7, 20), at(7, 40), "West", "white", "red", "6", 20, None, None),
        (at(8, 0), at(8, 45), "East", "white", "white", "5", 45, "yes", None),
    ]
    two = load_workbook(exported(tmp_path, "xlsx", evaluate(paint_works(crews=2), PLAN)))
    assert [row[0] for row in two["Crew"].values] == ["Crew", 1, 2, 1]


def test_a_picture_has_the_cleanings_and_the_waits(tmp_path):
    picture = exported(tmp_path, "svg").read_text()
    assert ">Cleaning<" in picture
    assert ">Waiting<" in picture


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_an_export_reads_back_with_its_links_and_its_times(tmp_path, ending):
    file = upload(exported(tmp_path, ending))
    reading = read(file, SETUPS, **RULES)
    again = evaluate(reading.instance)
    assert links_of(reading.instance) == links_of(SCHEDULE.instance)
    assert (again.lines, again.end.tolist()) == (PLAN, SCHEDULE.end.tolist())
    assert not reading.instance.extra_columns
    assert not has_note(reading, "give")
    assert plan_in(read_book(file, ReadOptions(), ReadingLog()), SCHEDULE.instance) == PLAN


def test_rules_that_are_not_given_again_are_noted(tmp_path):
    reading = read(upload(exported(tmp_path, "csv")), SETUPS, shifts=[SHIFTS])
    assert has_note(reading, "limit on crews", "--crews")
    assert has_note(reading, "made with cleaning", "--cleaning")
    assert has_note(reading, "ends at another time", "--tool")


def test_the_crews_list_is_not_taken_for_a_table_of_changeovers(tmp_path):
    with refused("no changeovers"):
        read(upload(exported(tmp_path, "xlsx")), None)


def test_a_plan_that_goes_line_after_line_keeps_its_order():
    lines = [Line("Fill", processing=[5, None, None]), Line("Mix", processing=[None, 5, 5])]
    instance = Instance(None, [[0] * 3] * 3, ids=[*"fab"], after=[["b"], [], []], lines=lines)
    assert evaluate(instance).lines == {"Fill": ["f"], "Mix": ["a", "b"]}


def test_tools_whose_names_a_table_cannot_keep_are_noted(tmp_path):
    instance = Instance([1] * 4, [[0] * 4] * 4, tools=[["M1"], ["m1"], ["None", "-"], []])
    file = upload(exported(tmp_path, "csv", evaluate(instance)))
    assert has_note(read(file, None, default_setup=0), "no tool", "'-', 'None', 'm1'")


def test_a_cleaning_before_the_first_job_is_no_initial_setup(tmp_path):
    instance = Instance([50], [[0]], cleaning={"every": 60, "takes": 9, "since": 30})
    file = upload(exported(tmp_path, "csv", evaluate(instance)))
    assert read(file, None, default_setup=0).instance.initial_setup.tolist() == [0]


def test_a_running_wait_is_exported_as_a_release(tmp_path):
    instance = changed(Instance([5, 5], [[0, 0]] * 2), waits_until=[0, 30], has_begun=[True, False])
    path = exported(tmp_path, "csv", evaluate(instance))
    row = rows_by_job(path)["J2"]
    assert (row["Release"], row["Waited for"]) == ("30", "the wait after finished work")
    assert not {"Has begun", "Waits until"} & row.keys()
    assert evaluate(read(upload(path), None, default_setup=0).instance).end.tolist() == [5, 35]


def test_the_export_of_separate_lines_keeps_its_columns_and_the_planners_own(tmp_path):
    theirs = {heading: ["J1", "x"] for heading in ("After", "Tools", "Crew", "Waited for")}
    instance = Instance([5, 5], [[0, 0]] * 2, release=[0, 30], extra_columns=theirs)
    path = exported(tmp_path, "csv", evaluate(instance))
    assert list(rows_by_job(path)["J1"]) == [
        *("Position", "Job", "Release", "Setup start", "Start", "End", "Due", "Setup"),
        *("Processing", "Earliness", "Lateness", *theirs),
    ]
    again = read(upload(path), None, default_setup=0).instance
    assert (again.after, again.tools, [*again.extra_columns]) == (((), ()), ((), ()), [*theirs])


def test_a_plan_of_steps_reads_back_with_the_options_of_its_orders(tmp_path):
    orders = (
        "Order,Op,Product,Mould,Rest,Line,Processing,Due\n"
        "A,10,white,,,Tank,30,\nA,20,white,M1,15,Filler,40,200\n"
        "B,10,red,,,Tank,20,\nB,20,red,M1,5,Filler,10,90\n"
    )
    columns = {"id": "Order", "step": "Op", "tool": "Mould", "wait": "Rest", "line": "Line"}
    plan = {"Tank": ["B/10", "A/10"], "Filler": ["A/20", "B/20"]}
    schedule = evaluate(read(orders, SETUPS, columns=columns).instance, plan)
    file = upload(exported(tmp_path, "xlsx", schedule))
    for options in ({}, {"columns": columns}):
        again = evaluate(read(file, SETUPS, **options).instance)
        assert links_of(again.instance) == links_of(schedule.instance)
        assert (again.lines, again.end.tolist()) == (plan, schedule.end.tolist())
