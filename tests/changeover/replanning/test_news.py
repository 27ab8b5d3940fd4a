"""Each rule of replanning on a few orders, whose right times follow from their numbers."""

import pickle
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

import changeover
from changeover import InputError, Instance, Line
from tests.changeover.replanning.mill import (
    DAY,
    MONDAY,
    ON_TIME,
    RATES,
    SETUPS,
    at,
    ends,
    file,
    first_plan,
    orders,
    replan,
    spans,
)

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")

# A ends at 100, the wash before B at 220, and B at 280.
A, B = "A,Nut,100,100", "B,Water,60,900"
CASES = "Order,Product,Cases,Due"


def added(*rows, **more):
    return orders(*rows, name="added.csv", **more)


def by_cases(*rows, **reading):
    return first_plan(*rows, heading=CASES, rates=file("rates.csv", RATES), **reading)


def noted(result, text):
    return any(text in note for note in result.notes)


@pytest.mark.parametrize(
    ("now", "expected", "first"),
    [
        (40, {"A": 100, "C": 130, "B": 310}, ["A"]),
        (100, {"C": 130, "B": 310}, []),
        (120, {"B": 280, "C": 325}, ["B"]),
        (250, {"B": 280, "C": 325}, ["B"]),
        (400, {"C": 445}, []),
    ],
)
def test_an_urgent_order_waits_only_for_what_is_under_way(now, expected, first):
    result = replan(first_plan(A, B), now, add=added("C,Nut,30,130"))
    assert (ends(result), result.first.get("L1", [])) == (expected, first)
    assert result.minimize == "weighted_lateness, moved_jobs, total_setup"


@pytest.mark.parametrize(
    ("now", "expected"), [(150, {"C": 265, "B": 560}), (300, {"C": 345, "B": 560})]
)
def test_an_order_that_is_not_released_is_free_though_its_wash_is_finished(now, expected):
    heading = "Order,Product,Time,Due,Ready"
    plan = first_plan(A + ",", B + ",500", heading=heading, columns={"release": "Ready"})
    result = replan(plan, now, add=added("C,Nut,30,130"))
    assert (ends(result), result.first) == (expected, {})


def test_a_product_that_the_first_plan_lacked_is_known_and_the_state_outlasts_idle_days():
    idle = replan(first_plan(A, B, shifts="Mon 06:00-14:00"), 2 * DAY, add=added("C,Nut,30,"))
    assert ends(replan(idle, 3 * DAY, add=added("D,Pear,10,0"))) == {
        "D": 7 * DAY + 30,
        "C": 7 * DAY + 85,
    }


def test_an_overrun_holds_up_those_after_it_and_is_counted_once():
    second = replan(first_plan(A, B), 300, remaining={"A": 45})
    assert ends(second) == {"A": 345, "B": 525}
    assert ends(replan(second, 330, orders(A, B))) == {"A": 345, "B": 525}


def test_orders_by_hand_are_done_dropped_or_not_begun():
    plan = first_plan(A, B)
    assert ends(replan(plan, 40, done=["A"])) == {"B": 220}
    assert ends(replan(plan, 150, drop=["B"], add=added("C,Nut,30,"))) == {"C": 265}
    assert ends(replan(plan, 250, waiting=["A"])) == {"A": 350, "B": 530}
    assert replan(plan, 40, done=["A", "B"]) is None
    assert replan(plan, 280) is None


def test_a_later_list_neither_brings_an_order_back_nor_loses_one():
    plan = first_plan(A, B, "C,Water,60,1000", "D,Water,60,1100")
    second = replan(plan, 110, drop=["C"], add=added("HAND,Water,10,2000"))
    third = replan(second, 120, orders(A, B, "C,Water,60,1000", "E,Water,5,3000"))
    assert ends(third).keys() == {"B", "HAND", "E"}
    assert noted(third, "Gone: 'D'")
    assert noted(third, "left out: 'A', 'C'")
    assert "C" in replan(third, 130, add=added("C,Water,60,1000")).sequence


def test_a_number_that_is_used_again_for_another_product_is_a_new_order():
    assert ends(replan(first_plan(A), 200, orders("A,Pear,10,"))) == {"A": 250}


def test_a_list_that_says_what_the_plan_expects_is_no_news():
    poor = changeover.evaluate(first_plan(A, B, "C,Nut,10,120").schedule.instance)
    result = replan(poor, 40, orders(A, B, "C,Nut,10,120"))
    assert (result.method, result.sequence) == ("carried", ["A", "B", "C"])
    assert replan(poor, 40, minimize=ON_TIME).sequence == ["A", "C", "B"]


def test_the_status_and_the_quantity_decide_in_place_of_the_plan_however_often_they_are_read():
    rows = ("A,Nut,600,100", "B,Nut,1200,400", "C,Water,600,2000", "D,Water,600,2000")
    plan, columns = by_cases(*rows, lines="East"), {"status": "State", "done": "Made"}
    said = ("Done,600", "In progress,300", "Released,", "Cancelled,0")
    listed = orders(*map(",".join, zip(rows, said, strict=True)), heading=CASES + ",State,Made")
    second = replan(plan, 900, listed, columns=columns)
    assert ends(second) == {"B": 990, "C": 1170}
    assert ends(replan(second, 930)) == {"B": 990, "C": 1170}
    assert ends(replan(second, 930, listed)) == {"B": 1020, "C": 1200}
    assert ends(replan(second, 930, orders(*rows, heading=CASES))) == {"B": 990, "C": 1170}


def test_a_status_reopens_what_only_the_plan_called_done():
    second = replan(first_plan(A, B, "C,Water,60,1000"), 230, drop=["C"])
    rows = (A + ",Open", B + ",Open", "C,Water,60,1000,Open")
    third = replan(
        second,
        240,
        orders(*rows, heading="Order,Product,Time,Due,State"),
        columns={"status": "State"},
    )
    assert ends(third).keys() == {"A", "B"}


def test_an_order_that_was_wrongly_taken_as_done_goes_on_on_its_line():
    rows = ("A,Nut,600,100", "B,Pear,6000,2000")
    second = replan(by_cases(*rows), 120)
    assert spans(second).keys() == {"B"}
    listed = orders(rows[0] + ",Started,300", rows[1] + ",Started,0", heading=CASES + ",State,Made")
    third = replan(second, 150, listed, columns={"status": "State", "done": "Made"})
    assert third.first == {"East": ["A"], "West": ["B"]}
    assert spans(third)["A"] == ("East", 150, 180)


def test_a_list_in_which_all_is_done_still_tells_the_state():
    plan = first_plan(A, B)
    listed = orders(A + ",Done", B + ",Done", heading="Order,Product,Time,Due,State")
    result = replan(plan, 50, listed, columns={"status": "State"}, add=added("C,Nut,30,"))
    assert ends(result) == {"C": 95}


def test_a_larger_quantity_adds_only_what_is_more():
    plan = by_cases("A,Nut,600,", lines="East")
    assert ends(replan(plan, 30, orders("A,Nut,900,", heading=CASES))) == {"A": 90}


def test_an_order_with_one_time_runs_where_its_product_can():
    result = replan(by_cases("A,Water,600,"), 0, add=added("N,Nut,30,", "P,Pear,30,"))
    instance = result.schedule.instance
    assert [line.processing[1:].tolist() for line in instance.lines] == [
        [30, float("inf")],
        [60, 30],
    ]


def test_a_breakdown_is_remembered_can_end_early_and_counts_in_the_past():
    second = replan(first_plan("A,Nut,700,"), 60, closed=f"{at(300)}/{at(540)}")
    assert ends(replan(second, 120)) == {"A": 940}
    assert ends(replan(second, 400, open=f"{at(400)}/{at(540)}")) == {"A": 800}
    assert ends(replan(first_plan(A), 150, closed=f"{at(50)}/{at(200)}")) == {"A": 250}


def test_an_extra_shift_is_remembered_and_can_break_down():
    plan = first_plan("A,Nut,600,", shifts="Mon 06:00-14:00")
    second = replan(plan, 500, open=f"{at(DAY)}/{at(DAY + 200)}")
    assert ends(replan(second, 600)) == {"A": DAY + 120}
    assert ends(replan(second, 600, closed=f"{at(DAY + 100)}/{at(2 * DAY)}")) == {"A": 7 * DAY + 20}


def test_a_freed_job_takes_what_is_left_of_it_to_another_line():
    plan = by_cases("A,Nut,600,100", initial_state={"East": "Nut", "West": "Pear"})
    down = {"East": f"{at(30)}/{at(5000)}"}
    assert spans(replan(plan, 30, closed=down))["A"] == ("East", 5000, 5030)
    for free in ([], {"East": []}):
        assert spans(replan(plan, 30, closed=down, first=free))["A"] == ("West", 30, 115)


def test_pins_and_a_freeze_last_until_they_have_passed():
    rows = [f"{job},Water,60,{due}" for job, due in zip("ABCDE", range(100, 600, 100), strict=True)]
    plan = first_plan(*rows, solving={"last": ["C"]})
    second = replan(plan, 10, freeze_until=at(100))
    third = replan(second, 20, add=added("R,Water,10,0"))
    assert (third.first, third.last) == ({"L1": ["A", "B"]}, {"L1": ["C"]})
    assert third.sequence[:3] == ["A", "B", "R"]
    assert replan(third, 125).first == {"L1": ["R"]}


def test_rush_orders_weigh_alike_and_add_to_the_goal_without_replacing_it():
    result = first_plan(A, B, solving={"minimize": "makespan"})
    for number in range(3):
        result = replan(result, number, add=added(f"R{number},Nut,5,"), rush=[f"R{number}"])
    assert result.schedule.instance.weight.tolist() == [1, 1, 100, 100, 100]
    assert result.minimize == "weighted_lateness, moved_jobs, makespan"


@pytest.mark.parametrize(
    ("moves", "goal", "moved"),
    [
        ("least", "moved_jobs, weighted_lateness, total_setup", 0),
        ("few", "weighted_lateness, moved_jobs, total_setup", 1),
        ("any", ON_TIME, 1),
    ],
)
def test_how_much_may_move(moves, goal, moved):
    plan = first_plan(
        "A,Water,60,60", "B,Water,60,120", lines=2, solving={"first": {"L1": ["A", "B"]}}
    )
    result = replan(plan, 0, closed={"L1": f"{at(60)}/{at(900)}"}, first={"L1": ["A"]}, moves=moves)
    assert (result.minimize, result.schedule.moved_jobs, result.optimal) == (goal, moved, True)


def test_lines_come_and_go():
    plan = first_plan("A,Water,60,60", "B,Water,60,60")
    wider = replan(plan, 0, lines=2)
    assert ends(wider) == {"A": 60, "B": 60}
    assert sorted(ends(replan(wider, 0, lines="L2")).values()) == [60, 120]


def test_other_changeovers_hold_for_the_old_orders_too():
    quicker = file("quicker.csv", SETUPS.replace("120", "10"))
    second = replan(first_plan(A, B), 50, setups=quicker)
    assert ends(replan(second, 60)) == {"A": 100, "B": 170}


def test_own_setups_come_on_top_of_the_state():
    heading = "Order,Product,Time,Due,Fitting"
    plan = first_plan(
        A + ",0", B + ",7", "C,Water,10,2000,3", heading=heading, columns={"setup": "Fitting"}
    )
    assert ends(replan(plan, 100, add=added("D,Nut,10,110"))) == {"D": 110, "B": 297, "C": 310}


def test_without_a_calendar_all_numbers_count_from_the_first_start():
    heading = "Order,Product,Time,Due\n"
    instance = changeover.read_instance(
        file("a.csv", heading + A + "\n" + B), setups=file("s.csv", SETUPS)
    )
    second = changeover.replan(
        changeover.solve(instance, minimize=ON_TIME), now=50, closed="240/300"
    )
    third = changeover.replan(second, now=230, add=file("b.csv", heading + "C,Water,10,345"))
    assert (ends(third), third.schedule.total_lateness) == ({"B": 340, "C": 350}, 5)
    for now, saying in ((229, "before the plan's start, 230"), (None, "needed as a number")):
        with pytest.raises(InputError, match=saying):
            changeover.replan(third, now=now)


def test_numbers_beside_a_calendar_count_from_the_first_start_too():
    second = replan(first_plan(A, B), 50)
    third = changeover.replan(
        second, now=60, add=file("b.csv", "Order,Product,Time,Due\nC,Nut,10,105")
    )
    assert (ends(third)["C"], third.schedule.total_lateness) == (110, 5)


def test_a_change_of_the_clocks_counts():
    start = datetime(2027, 3, 27, 22, tzinfo=ZoneInfo("Europe/Berlin"))
    plan = first_plan("A,Nut,600,", start=start)
    assert changeover.replan(plan, now="2027-03-28T06:00").schedule.makespan == 180


def test_the_present_is_the_default_and_a_long_gap_gets_a_note():
    start = datetime.now().replace(second=0, microsecond=0) - timedelta(days=30)
    result = changeover.replan(first_plan("A,Nut,60,", start=start), add=added("B,Nut,5,"))
    assert abs(result.schedule.instance.calendar.start - datetime.now()) < timedelta(minutes=2)
    assert noted(result, "29 days before")


def test_an_instance_alone_is_replanned_and_says_what_that_rules_out():
    instance = Instance(
        [100, 60],
        [[0, 120, 40], [15, 0, 20], [25, 35, 0]],
        [100, 900],
        ids=["A", "B"],
        families=["Nut", "Water"],
        family_names=["Nut", "Water", "Pear"],
        calendar=changeover.Calendar(MONDAY),
        lines=[Line("X")],
    )
    second = replan(changeover.solve(instance, minimize=ON_TIME), 150)
    assert noted(second, "only its instance")
    assert ends(replan(second, 300, add=added("C,pear,10,"))) == {"C": 330}
    with pytest.raises(InputError, match="no changeovers for 'Plum'; give their table"):
        replan(second, 300, add=added("C,Plum,10,"))
    more = file("more.csv", "From,Water,Plum\nWater,0,7\nPlum,9,0\n")
    assert ends(replan(second, 300, add=added("C,Plum,10,"), setups=more)) == {"C": 317}


def test_a_result_can_be_pickled_until_the_next_day():
    again = pickle.loads(pickle.dumps(replan(first_plan(A, B), 50)))
    assert ends(replan(again, 300, add=added("C,Pear,10,"))) == {"C": 330}


def test_what_it_cost():
    plan = first_plan(A, "B,Water,60,280", "C,Water,10,5000", "D,Water,10,6000")
    later = replan(plan, 110, drop=["D"], closed=f"{at(110)}/{at(120)}", add=added("N,Water,5,"))
    changes = changeover.compare(plan.schedule, later.schedule)
    ((before, after),) = changes.newly_late
    assert (after.job, after.product, before.end, after.end, after.lateness) == (
        "B",
        "Water",
        at(280),
        at(290),
        10,
    )
    assert ([x.job for x in changes.new], [x.job for x in changes.gone]) == (["N"], ["D"])
    assert changeover.compare(later.schedule, plan.schedule).newly_on_time == [(after, before)]


@pytest.mark.parametrize(
    ("news", "saying"),
    [
        ({"done": ["Z"]}, "done: there is no order 'Z'"),
        ({"remaining": {"A": 5}}, "'A' is done already"),
        ({"done": ["B"], "drop": ["B"]}, "'B' is also given in `done`"),
        ({"done": "B"}, "expected a list"),
        ({"rush": ["Z"]}, "rush: there is no order 'Z'"),
        ({"add": lambda: added(B)}, "there is a job 'B' already"),
        (
            {"add": lambda: added("C,Plum,5,")},
            r"cell B2 \(row 2\): setups.csv does not have 'Plum'",
        ),
        ({"add": lambda: file("x.csv", "Product,Time\nNut,5\nNut,6")}, "by their ids"),
        ({"freeze_until": at(100)}, "is before `now`"),
        ({"initial_state": "Plum"}, "no changeovers from 'Plum'"),
        ({"time_unit": "hours"}, "counts in minutes"),
        ({"moves": "some"}, "is not one of least, few, any"),
        ({"first": ["Z"]}, "there is no job 'Z'"),
    ],
)
def test_bad_news_is_refused(news, saying):
    second = replan(first_plan(A, B), 110)
    with pytest.raises(InputError, match=saying):
        replan(second, 120, **{name: x() if callable(x) else x for name, x in news.items()})
