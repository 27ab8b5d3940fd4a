"""Replanning linked lines, in plans that can be worked out by hand."""

from datetime import timedelta

import pytest

import changeover
from changeover import InputError, Line
from changeover._formats import pack_provenance, unpack_provenance
from changeover._model import provenance_of
from tests.changeover.replanning.linked_works import prepared
from tests.changeover.replanning.mill import MONDAY, at, file, orders, spans

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")

HEADING = "Order,Step,Product,Time,Due,Line,Wait"
STEPS = {"step": "Step", "line": "Line", "wait": "Wait"}
MIX, FILL, PACK = (
    "WO-1,10,Nut,60,900,Tank,",
    "WO-1,20,Nut,60,900,Filler,100",
    "WO-1,30,Nut,30,900,Packer,",
)
MOULDED, MOULDS = "Order,Product,Time,Due,Line,Mould", {"line": "Line", "tool": "Mould"}
AFTER, AFTERS = (
    "Order,Product,Time,Due,Line,After,Wait",
    {"line": "Line", "after": "After", "wait": "Wait"},
)
SETUPS = "From,Nut,Water\nNut,0,30\nWater,30,0\n"


def plan(*rows, heading=HEADING, columns=STEPS, **reading):
    """The rows in their own order."""
    reading |= {"setups": file("setups.csv", SETUPS), "start": MONDAY, "columns": columns}
    return changeover.evaluate(changeover.read_instance(orders(*rows, heading=heading), **reading))


def replan(earlier, minutes, *rows, heading=HEADING, **news):
    listed = orders(*rows, heading=heading) if rows else None
    result = prepared(earlier, minutes, listed, **news)
    known = provenance_of(result.start.instance)
    assert unpack_provenance(pack_provenance(known)) == known
    return result


def times(result):
    """By job, when it starts and ends."""
    schedule = result.start
    offset = (schedule.instance.calendar.start - MONDAY) / timedelta(minutes=1)
    rows = zip(schedule.sequence, schedule.start + offset, schedule.end + offset, strict=True)
    return {job: (start, end) for job, start, end in rows}


def noted(result, *parts):
    return any(all(part in note for part in parts) for note in result.notes)


def links_of(result):
    instance = result.start.instance
    return {job: set(after) for job, after in zip(instance.ids, instance.after, strict=True)}


# Predecessors and waits


@pytest.mark.parametrize("rows", [(), (MIX, FILL, PACK), (FILL, PACK)])
def test_a_wait_runs_on_along_a_chain_whether_or_not_the_list_has_the_done_step(rows):
    result = plan(MIX, FILL, PACK)
    for now in (70, 100, 150):
        result = replan(result, now, *rows)
        assert times(result) == {"WO-1/20": (160, 220), "WO-1/30": (220, 250)}
        assert result.is_as_planned
        assert noted(result, "Waiting after a predecessor", "'WO-1/20' until", "08:40")


def test_a_wait_that_is_made_longer_counts_from_the_end_of_the_done_step():
    over = replan(plan(MIX, FILL, PACK), 160)
    longer = replan(over, 160, FILL.replace("100", "300"), PACK)
    assert times(longer)["WO-1/20"] == (360, 420)


def test_a_wait_survives_an_instance_file():
    changeover.write_instance(replan(plan(MIX, FILL), 70).start.instance, "later.json")
    again = changeover.evaluate(changeover.read_instance("later.json"))
    assert times(replan(again, 90)) == {"WO-1/20": (160, 220)}


def test_a_step_that_is_done_early_starts_the_wait_now():
    assert times(replan(plan(MIX, FILL), 20, done=["WO-1/10"])) == {"WO-1/20": (120, 180)}


def test_a_step_that_overruns_holds_up_those_that_the_plan_has_done():
    result = replan(plan(MIX, FILL, PACK), 230, remaining={"WO-1/10": 10})
    assert times(result) == {"WO-1/10": (230, 240), "WO-1/20": (340, 400), "WO-1/30": (400, 430)}


def test_a_step_that_has_started_shows_that_those_before_it_are_done():
    result = replan(plan(MIX, FILL, PACK), 30, remaining={"WO-1/30": 5})
    assert times(result) == {"WO-1/30": (30, 35)}
    assert noted(result, "Taken as done, as a job that comes after", "'WO-1/10'", "'WO-1/20'")


@pytest.mark.parametrize("news", [{"done": ["WO-1/20"]}, {"remaining": {"WO-1/20": 5}}])
def test_a_step_that_is_said_to_be_open_still_binds_what_comes_after_one_out_of_turn(news):
    result = replan(plan(MIX, FILL, PACK), 30, waiting=["WO-1/10"], **news)
    assert noted(result, "before a predecessor has ended", "'WO-1/20'")
    for each in (result, replan(result, 32), replan(result, 32, MIX, FILL, PACK)):
        assert times(each)["WO-1/30"] == (90, 120)
        assert times(each).get("WO-1/20", (30, 35))[1] == 35


def test_the_predecessors_of_a_dropped_step_bind_its_successors():
    result = replan(plan(MIX, FILL, PACK), 10, drop=["WO-1/20"])
    assert noted(result, "After an order that is dropped", "'WO-1/30'")
    for each in (result, replan(result, 20, MIX, FILL, PACK), replan(result, 20, MIX, PACK)):
        assert links_of(each) == {"WO-1/10": set(), "WO-1/30": {"WO-1/10"}}


def test_an_order_stands_for_its_steps():
    first = plan(MIX, FILL, PACK, "WO-2,10,Water,500,900,Tank,")
    dropped = replan(first, 70, drop=["wo-1"])
    closed = provenance_of(dropped.start.instance).closed
    assert [closed[f"WO-1/{x}"].status for x in (10, 20, 30)] == ["done", "cancelled", "cancelled"]
    assert replan(first, 10, done=["WO-1"]).start.sequence == ["WO-2/10"]
    assert times(replan(first, 200, waiting=["WO-1"], done=["WO-1/10"]))["WO-1/20"] == (200, 260)
    with pytest.raises(InputError, match=r"'WO-1' has steps; say which of 'WO-1/10'"):
        replan(first, 10, remaining={"WO-1": 5})
    with pytest.raises(InputError, match="is dropped already"):
        replan(dropped, 80, rush=["WO-1"])


def test_a_rush_order_with_steps_is_weighed_by_its_last():
    added = orders("R,10,Nut,5,,Tank,", "R,20,Nut,5,,Filler,", heading=HEADING, name="rush.csv")
    instance = replan(plan(MIX, FILL), 10, add=added, rush=["R"]).start.instance
    rush = [instance.ids.index(job) for job in ("R/10", "R/20")]
    assert (instance.weight[rush].tolist(), instance.after[rush[1]]) == ([1, 100], ("R/10",))


def test_a_step_that_is_added_goes_between_its_neighbours():
    added = orders("WO-1,15,Nut,5,,Tank,", heading=HEADING, name="more.csv")
    result = replan(plan(MIX, FILL), 10, add=added)
    for each in (result, replan(result, 20, MIX, FILL)):
        assert times(each)["WO-1/15"] == (60, 65)
        assert times(each)["WO-1/20"] == (165, 225)


def after_plan():
    return plan("A,Nut,60,,Tank,,", "B,Nut,60,,Filler,A,100", heading=AFTER, columns=AFTERS)


def test_a_new_order_may_come_after_one_that_is_done_or_in_another_list():
    added = orders("D,Nut,5,,Tank,C,10", heading=AFTER, name="more.csv")
    rows = "B,Nut,60,,Filler,A,100", "C,Nut,10,,Tank,A,50"
    result = replan(replan(after_plan(), 70), 80, *rows, heading=AFTER, add=added)
    assert times(result) == {"B": (160, 220), "C": (110, 120), "D": (130, 135)}
    with pytest.raises(InputError, match="there is no job 'Z'"):
        replan(result, 90, "B,Nut,60,,Filler,Z,", heading=AFTER)


def test_a_predecessor_that_leaves_the_list_early_has_ended_by_then():
    result = after_plan()
    for now in (20, 40):
        result = replan(result, now, "B,Nut,60,,Filler,A,100", heading=AFTER)
        assert times(result) == {"B": (120, 180)}
    back = replan(result, 50, "A,Nut,60,,Tank,,", "B,Nut,60,,Filler,A,100", heading=AFTER)
    assert times(back) == {"A": (50, 110), "B": (210, 270)}


def test_a_list_changes_links_only_by_a_column_for_them():
    turned = replan(
        after_plan(),
        0,
        "A,Nut,60,,Tank,B,",
        "B,Nut,60,,Filler,,",
        heading=AFTER,
    )
    assert (times(turned), turned.is_as_planned) == ({"A": (60, 120), "B": (0, 60)}, False)
    assert noted(turned, "fewer predecessors than before", "'B'")
    rows, heading = ("A,Nut,60,,Tank", "B,Nut,60,,Filler"), "Order,Product,Time,Due,Line"
    kept = replan(after_plan(), 0, *rows, heading=heading)
    assert times(kept)["B"] == (160, 220)
    assert noted(kept, "keep their links", "'B'")
    assert times(replan(kept, 0, *rows, heading=heading, columns={"after": ""}))["B"] == (0, 60)


def test_inherited_pins_that_go_against_new_links_are_refused_with_advice():
    rows = "A,Nut,60,,Tank,,", "B,Nut,60,,Tank,,"
    pinned = replan(plan(*rows, heading=AFTER, columns=AFTERS), 0, last=["B"])
    with pytest.raises(InputError, match=r"^last: .*against their order.*inherited"):
        replan(pinned, 0, "A,Nut,60,,Tank,B,", rows[1], heading=AFTER)


# Tools and crews


def moulded(**reading):
    rows = "A,Nut,60,,East,M1", "B,Water,60,,West,M1"
    return plan(*rows, heading=MOULDED, columns=MOULDS, **reading)


def test_a_job_keeps_its_tool_through_a_breakdown_unless_it_is_freed():
    down = {"closed": {"East": f"{at(20)}/{at(200)}"}}
    result = replan(moulded(), 20, **down)
    assert times(replan(result, 100)) == times(result) == {"A": (200, 240), "B": (240, 300)}
    assert times(replan(moulded(), 20, first={"East": []}, **down))["B"] == (20, 80)


@pytest.mark.parametrize(("copies", "expected"), [(1, (110, 170)), (2, None)])
def test_a_job_that_overruns_has_kept_its_tool_from_the_next(copies, expected):
    result = replan(moulded(tool_copies={"M1": copies}), 100, remaining={"A": 10})
    assert times(result).get("B") == expected


def test_two_jobs_that_are_said_to_use_one_tool_take_turns():
    result = replan(moulded(), 10, remaining={"A": 10, "B": 10})
    assert sorted(times(result).values()) == [(10, 20), (20, 30)]
    assert noted(result, "too few copies", "'A'", "'B'")


def test_a_new_order_needs_the_tool_of_its_product_in_any_spelling():
    plain = orders("C,Nut,10,,West", heading="Order,Product,Time,Due,Line", name="plain.csv")
    named = orders("C,Water,10,,West,m1", heading=MOULDED, name="named.csv")
    for added in (plain, named):
        instance = replan(moulded(), 10, add=added).start.instance
        assert (instance.tools[-1], instance.tool_copies) == (("M1",), {"M1": 1})


def test_a_new_order_does_not_take_the_tool_of_a_frozen_job():
    rows = "A,Nut,60,,East,", "B,Nut,60,,East,M1", "C,Nut,10,,West,"
    first = plan(*rows, heading=MOULDED, columns=MOULDS)
    added = orders("R,Nut,200,0,West,M1", heading=MOULDED, name="rush.csv")
    result = replan(first, 5, add=added, rush=["R"], freeze_until=at(70))
    assert result.fixed.first == {"East": ["A", "B"], "West": ["C"]}
    assert (times(result)["B"], times(result)["R"]) == ((60, 120), (120, 320))


def test_a_changeover_keeps_its_crew_through_a_breakdown():
    rows = "A,Water,60,,East,", "B,Water,60,,West,"
    first = plan(*rows, heading=MOULDED, columns=MOULDS, crews=1, initial_state="Nut")
    result = replan(first, 10, closed={"East": f"{at(10)}/{at(100)}"})
    assert spans(result.start) == {"A": ("East", 100, 180), "B": ("West", 120, 210)}
    assert times(replan(replan(result, 20, crews=2), 30))["B"] == (50, 110)
    assert times(replan(result, 20, no_crew=["West"]))["B"] == (50, 110)
    assert times(replan(result, 20, tool_copies={"M9": 2}))["B"] == (150, 210)


def test_lines_that_wait_for_the_crew_keep_their_turns():
    times_on = {
        "X": [10, 5, None, None, None],
        "Y": [None, None, 20, 5, None],
        "Z": [*[None] * 4, 5],
    }
    lines = [Line(name, processing=own) for name, own in times_on.items()]
    setup = [[30] * 5] * 5
    instance = changeover.Instance(
        None, setup, lines=lines, crews=1, initial_setup=[0, 0, 0, 0, 50]
    )
    first = changeover.evaluate(instance)
    assert first.end.tolist() == [10, 115, 20, 85, 55]
    assert changeover.replan(first, now=30).schedule.end.tolist() == [115, 85, 55]


# Cleaning and pauses


def cleaned():
    """A and B run until 120, the cleaning until 160, and then C and D."""
    rows = [f"{job},Nut,60,{due}" for due, job in enumerate("ABCD")]
    return plan(*rows, heading="Order,Product,Time,Due", columns={}, cleaning="40min every 130min")


@pytest.mark.parametrize(
    ("now", "news", "since"),
    [
        (90, {}, 90),
        (120, {}, 120),
        (130, {}, 0),
        (160, {}, 0),
        (170, {}, 10),
        (90, {"done": ["B"]}, 120),
        (90, {"remaining": {"B": 5}}, 115),
        (140, {"remaining": {"B": 5}}, 140),
        (170, {"waiting": ["B"]}, 60),
        (90, {"drop": ["B"]}, 90),
        (90, {"closed": f"{at(70)}/{at(90)}"}, 70),
        (90, {"cleaning": "10min every 5h"}, 90),
        (90, {"cleaning": "25min since"}, 25),
    ],
)
def test_a_line_keeps_its_processing_since_it_was_cleaned(now, news, since):
    result = replan(cleaned(), now, **news)
    for each in (result, replan(result, now)):
        assert each.start.instance.lines[0].cleaning.get("since", 0) == since
    assert noted(result, "Processing since the last cleaning")


def test_no_cleaning_is_put_before_a_job_that_is_under_way():
    assert times(replan(cleaned(), 90, remaining={"B": 100}))["B"] == (90, 190)


def test_a_new_line_is_clean_and_has_the_rule_of_the_first():
    lines = replan(cleaned(), 90, lines=2).start.instance.lines
    rule = {"every": 130, "takes": 40}
    assert [line.cleaning for line in lines] == [rule | {"since": 90}, rule]


@pytest.mark.parametrize("down", [10, 20, 50])
def test_a_job_that_cannot_pause_begins_again_after_a_breakdown(down):
    first = plan("A,Nut,60,", heading="Order,Product,Time,Due", columns={}, can_pause=False)
    closed = f"{at(down)}/{at(100)}"
    result = replan(first, 20, closed=closed)
    assert times(result) == times(replan(result, 60)) == {"A": (100, 160)}
    assert down < 20 or noted(result, "again from the beginning", "'A'")
    rest = replan(first, 20, closed=closed, remaining={"A": 40})
    assert times(rest) == times(replan(rest, 60)) == {"A": (100, 140)}
    paused = replan(first, 5, closed=closed, can_pause=True)
    assert times(paused) == {"A": (5, 160 - down)}
