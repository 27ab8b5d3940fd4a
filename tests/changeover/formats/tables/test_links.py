"""The columns that link jobs: predecessors, steps, waits, tools and pauses."""

from datetime import datetime

import numpy as np
import pytest

from changeover._model import data_of, provenance_of
from tests.support.sheets import has_note, read, refused, workbook

MONDAY = datetime(2027, 3, 15, 6)


def linked(jobs, *, options=None, **columns):
    return read(jobs, None, default_setup=0, columns=columns, **(options or {}))


def after_of(reading):
    instance = reading.instance
    return {job: others for job, others in zip(instance.ids, instance.after, strict=True) if others}


def with_last_after(cell, *ids):
    rows = [["Order", "Minutes", "After"], *([job, 5, None] for job in ids), ["Z", 5, cell]]
    return linked(workbook(Jobs=rows), after="After")


@pytest.mark.parametrize(
    ("cell", "ids", "meant"),
    [
        ("A, B;C | D\nE", "ABCDE", "ABCDE"),
        ("a b", "AB", "AB"),
        ("A,B", ["A", "B", "A,B"], ["A,B"]),
        ("Oak, oiled; B", ["Oak, oiled", "Oak", "B"], ["Oak, oiled", "B"]),
        ('"A","B"', ["A", "B", "A,B"], "AB"),
        (7, ["007", "8"], ["007"]),
        ("7", ["007", "7"], ["7"]),
        ("1,002", ["1002"], ["1002"]),
        ("NA", ["NA"], ["NA"]),
        ("-", "A", ""),
        (0, "A", ""),
    ],
)
def test_a_cell_of_predecessors(cell, ids, meant):
    assert with_last_after(cell, *ids).instance.after[-1] == tuple(meant)


@pytest.mark.parametrize(
    ("cell", "ids", "saying"),
    [
        ("WO-1; WO-22", ["WO-1", "WO-2"], "no job 'WO-22' (did you mean 'WO-2'?)"),
        (1.2, "12", "format it as text"),
        (7, ["007", "07"], "could be any of '007', '07'"),
        ("1,200", ["1", "200", "1200"], "could be the job 1200 or several"),
        ("Z", "AB", "in a circle: 'Z' is after 'Z'"),
    ],
)
def test_an_unfit_predecessor_is_refused_at_its_cell(cell, ids, saying):
    with refused("jobs.xlsx", f"cell C{len(ids) + 2}", saying):
        with_last_after(cell, *ids)


@pytest.mark.parametrize("status", ["Done", "Cancelled"])
def test_a_closed_predecessor_hands_on_its_own(status):
    jobs = f"Order,Minutes,After,Wait,Status\nA,5,,,\nB,5,A;Gone,,{status}\nC,5,B,30,\n"
    found = linked(jobs, after="After", wait="Wait", status="Status")
    assert after_of(found) == {"C": ("A",)}
    assert provenance_of(found.instance).orders["C"].unplanned_predecessors == ("B",)
    assert has_note(found, f"predecessors that are {status.lower()}: 'B'")


def test_a_predecessor_on_a_line_that_is_not_planned_gets_a_note():
    jobs = "Order,Minutes,After,Line\nA,5,,Saw\nB,5,A,Mill\n"
    found = linked(jobs, after="After", line="Line", options={"lines": ["Mill"]})
    assert has_note(found, "predecessors that are for other lines: 'A'")


def test_steps_follow_their_numbers_and_an_order_stands_for_its_last():
    jobs = """\
Order,Op,Minutes,After
W1,0100,1,
W1,0020,2,
w1,20.5,3,
W2,10,4,W1
,20,5,
W3,,6,W1/0020
W4,10,7,
W4,20,8,
W4,30,9,10
"""
    assert after_of(linked(jobs, step="Op", after="After")) == {
        "W1/100": ("W1/20.5",),
        "W1/20.5": ("W1/20",),
        "W2/10": ("W1/100",),
        "W2/20": ("W2/10",),
        "W3": ("W1/20",),
        "W4/20": ("W4/10",),
        "W4/30": ("W4/10", "W4/20"),
    }


@pytest.mark.parametrize(
    ("row", "parts"),
    [
        ("W1,010,5", ["cell B3", "'W1/10' is a duplicate of row 2"]),
        ("W1,,5", ["cell B3", "needs the number of its step"]),
        ("W1,Fill,5", ["cell B3", "'Fill' is not a step's number"]),
        ("W1,1.10,5", ["cell B3", "is not a step's number"]),
        (",10,5", ["cell A3", "has no 'Order'"]),
    ],
)
def test_unfit_steps_are_refused_at_their_cell(row, parts):
    with refused("jobs.csv", *parts):
        linked(f"Order,Op,Minutes\nW1,10,5\n{row}\n", step="Op")


def test_an_order_that_ends_like_the_number_of_a_step_is_no_step():
    jobs = "Order,Op,Minutes,After\nW10,Op 10,5,\nW2,Op 10,5,\nW2,Op 20,5,\nW2,Op 30,5,W10; Op 10\n"
    assert after_of(linked(jobs, step="Op", after="After"))["W2/30"] == ("W10/10", "W2/10", "W2/20")
    with refused("cell D5", "there is no job 'W20'"):
        linked(jobs.replace("W10;", "W20;"), step="Op", after="After")


def test_repeated_ids_point_to_the_column_of_steps():
    with refused("duplicate of row 2", "--column step=Operation"):
        linked("Order,Operation,Minutes\nW1,10,5\nW1,20,5\n")


@pytest.mark.parametrize(
    ("given", "due"),
    [
        ((90, 90, 90), [np.nan, np.nan, 90]),
        ((90, "", ""), [np.nan, np.nan, 90]),
        (("", "", 90), [np.nan, np.nan, 90]),
        ((30, "", 90), [30, np.nan, 90]),
    ],
)
def test_one_due_date_is_the_orders_and_several_are_the_steps(given, due):
    rows = "".join(f"W1,{step},5,{cell}\n" for step, cell in enumerate(given))
    found = linked(f"Order,Op,Minutes,Due\n{rows}", step="Op")
    np.testing.assert_array_equal(found.instance.due, due)


def test_what_only_a_finished_step_says_of_its_order_still_counts():
    jobs = """\
Order,Op,Product,Minutes,Due,Priority,Status
W1,10,Oak,5,2027-03-15 08:00,3,Done
W1,20,,6,,,
W1,30,,7,,,
"""
    found = linked(jobs, step="Op", weight="Priority", status="Status", options={"start": MONDAY})
    instance = found.instance
    np.testing.assert_array_equal(instance.due, [np.nan, 120])
    assert (instance.weight.tolist(), data_of(instance).job_families) == ([3, 3], ["Oak", "Oak"])
    assert [*provenance_of(instance).closed] == ["W1/10"]
    assert found.summary.startswith("1 order in 2 steps")


def test_of_an_order_that_is_started_as_a_whole_only_the_first_step_is_under_way():
    jobs = """\
Order,Op,Minutes,Line,Status
W1,10,5,Saw,Started
W1,20,6,Mill,Started
W2,10,5,Saw,Cancelled
W2,20,6,Mill,
"""
    found = linked(jobs, step="Op", line="Line", status="Status")
    assert provenance_of(found.instance).under_way == {"Saw": ["W1/10"]}
    assert data_of(found.instance).job_values["has_begun"].tolist() == [True, False, False]
    assert has_note(found, "taken as waiting", "'W1/20'")
    assert has_note(found, "only for the step in its row", "'W2'")


def test_waits_take_units_and_one_without_predecessors_gets_a_note():
    jobs = "Order,Minutes,After,Cooling (h)\nA,5,,1\nB,5,A,1.5\nC,5,A,20 min\nD,5,A,\n"
    found = linked(jobs, after="After", wait="Cooling (h)")
    assert found.instance.wait.tolist() == [60, 90, 20, 0]
    assert has_note(found, "these have none: 'A'")


def test_tools_are_spelled_alike_and_take_their_copies():
    jobs = "Order,Minutes,Mould\nA,5,M1; Crane\nB,5,m1\nC,5,-\n"
    found = linked(jobs, tool="Mould", options={"tool_copies": {"m1": 2, "Crne": 3}})
    assert found.instance.tools == (("Crane", "M1"), ("M1",), ())
    assert found.instance.tool_copies["M1"] == 2
    assert has_note(found, "--tool: no job needs 'Crne' (did you mean 'Crane'?)")


def test_a_step_does_not_take_the_tool_of_another():
    found = linked("Order,Op,Minutes,Mould\nW1,10,5,M1\nW1,20,5,\n", step="Op", tool="Mould")
    assert found.instance.tools == (("M1",), ())


def test_a_column_may_be_both_the_family_and_the_tool():
    jobs = 'Order,Minutes,Mould\nA,5,"Cap, red"\nB,5,"Cap, blue"\n'
    setups = 'From,To,Minutes\n"Cap, red","Cap, blue",7\n"Cap, blue","Cap, red",9\n'
    assert has_note(read(jobs, setups, lines=2), "--column tool=Mould")
    instance = read(jobs, setups, lines=2, columns={"tool": "Mould"}).instance
    assert instance.tools == (("Cap, red",), ("Cap, blue",))
    assert instance.setup.tolist() == [[0, 7], [9, 0]]


@pytest.mark.parametrize(
    ("heading", "yes_can_pause"),
    [
        ("Can pause", True),
        ("Pause (yes/no)", True),
        ("Interruptible", True),
        ("No pause", False),
        ("NoPause", False),
        ("Can't be split", False),
        ("Non-preemptive", False),
        ("Uninterrupted", False),
        ("Kesintisiz", False),
    ],
)
@pytest.mark.parametrize("others", [None, False])
def test_the_heading_says_what_yes_means_for_pauses(heading, yes_can_pause, others):
    jobs = f"Order,Minutes,{heading}\nA,5,Yes\nB,5,0\nC,5,\n"
    found = linked(jobs, pause=heading, options={"can_pause": others})
    assert found.instance.can_pause.tolist() == [yes_can_pause, not yes_can_pause, others is None]
    assert has_note(found, f"Yes means that a job {'can' if yes_can_pause else 'cannot'} pause")


def test_unfit_pauses_are_refused_at_their_cell():
    with refused("cell C2", "'maybe' is not Yes or No"):
        linked("Order,Minutes,Pause\nA,5,maybe\n", pause="Pause")
    hours = {"start": MONDAY, "shifts": ["06:00-07:00"]}
    with refused("jobs.csv, cell C3", "'B' cannot pause, and fits in no shift"):
        linked("Order,Minutes,Pause\nA,5,no\nB,61,no\n", pause="Pause", options=hours)


@pytest.mark.parametrize(
    ("role", "heading", "cell"),
    [
        ("after", "Predecessors", "A"),
        ("step", "Op", "0010"),
        ("wait", "Cooling", "30"),
        ("tool", "Tool", "T1"),
        ("pause", "Nonstop", "x"),
    ],
)
def test_a_column_counts_only_when_it_is_named(role, heading, cell):
    found = linked(f"Order,Product,Minutes,{heading}\nA,Oak,5,\nB,Oak,5,{cell}\n", family="Product")
    assert not data_of(found.instance).is_linked
    assert found.offers == [(role, heading)]
    assert has_note(found, f"--column {role}={heading}")
