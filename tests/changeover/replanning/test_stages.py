"""A new job gets the lines of its stage, or is refused. Filling never goes to a tank."""

import pytest

import changeover
from changeover import InputError
from changeover._replanning import TypedOrder, names_predecessors
from changeover._replanning.orders import orders_of
from tests.changeover.replanning.linked_works import prepared
from tests.changeover.replanning.mill import MONDAY, SETUPS, file, orders

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")

TANKS, FILLER = {"Tank 1", "Tank 2"}, {"Filler"}
RATES = "Product (cases an hour),Tank 1,Tank 2,Filler\nNut,60,30,120\nWater,60,60,60\n"
COLUMNS = {"line": "Line", "wait": "Wait", "pause": "Can pause", "tool": "Tool"}


def plan(*, size="Time", has_steps=True):
    link, mix, fill = ("Step", "W,10", "W,20") if has_steps else ("After", "M,", "F,M")
    rows = f"{mix},Nut,60,,Tank 1|Tank 2,,no,", f"{fill},Nut,60,,Filler,45,yes,Nozzle"
    instance = changeover.read_instance(
        orders(*rows, heading=f"Order,{link},Product,{size},Due,Line,Wait,Can pause,Tool"),
        setups=file("setups.csv", SETUPS),
        rates=file("rates.csv", RATES) if size == "Cases" else None,
        start=MONDAY,
        columns=COLUMNS | {link.lower(): link},
    )
    return changeover.evaluate(instance)


def facts(replan, job):
    order = orders_of(replan.start.instance)[job]
    values = order.values
    return set(order.times), order.after, values["wait"], bool(values["can_pause"]), order.tools


def assert_is_mixed_and_filled(replan, mix, fill):
    assert facts(replan, mix) == (TANKS, (), 0, False, ())
    assert facts(replan, fill) == (FILLER, (mix,), 45, True, ("Nozzle",))
    assert any("longest wait" in note and fill in note for note in replan.notes)
    assert not any("single jobs" in note for note in replan.notes)


@pytest.mark.parametrize("size", ["Time", "Cases"])
@pytest.mark.parametrize("is_whole", [False, True])
def test_a_list_without_lines_gives_each_step_those_of_the_same_step(size, is_whole):
    rows = ["R,10,Nut,30,", "R,20,Nut,30,", *["W,10,Nut,60,", "W,20,Nut,60,"] * is_whole]
    listed = orders(*rows, heading=f"Order,Step,Product,{size},Due", name="more.csv")
    replan = prepared(plan(size=size), 0, **{"listed" if is_whole else "add": listed})
    assert_is_mixed_and_filled(replan, "R/10", "R/20")
    assert facts(replan, "W/20")[0] == FILLER
    assert any("same step of other orders" in note for note in replan.notes)


@pytest.mark.parametrize(("size", "field"), [("Time", "time"), ("Cases", "quantity")])
def test_typed_steps_are_like_those_of_other_orders(size, field):
    typed = [TypedOrder(job, "Nut", **{field: 30}) for job in ("R/10", "R/20")]
    replan = prepared(plan(size=size), 0, typed=typed)
    assert_is_mixed_and_filled(replan, "R/10", "R/20")
    on_second_tank = orders_of(replan.start.instance)["R/10"].times["Tank 2"]
    assert on_second_tank == (60 if size == "Cases" else 30)


def test_the_steps_of_a_new_product_are_like_those_of_the_others_but_for_their_tools():
    replan = prepared(plan(), 0, typed=[TypedOrder(x, "Water", time=5) for x in ("R/10", "R/20")])
    assert facts(replan, "R/10") == (TANKS, (), 0, False, ())
    assert facts(replan, "R/20") == (FILLER, ("R/10",), 45, True, ())
    assert any("which tools" in note and "'R/20'" in note for note in replan.notes)


def test_typed_jobs_take_their_lines_and_what_goes_with_those():
    mix = TypedOrder("A", "Nut", time=5, runs_on="tank 1, Tank 2")
    fill = TypedOrder("B", "Nut", time=5, after="A", runs_on="Filler")
    assert_is_mixed_and_filled(prepared(plan(has_steps=False), 0, typed=[mix, fill]), "A", "B")
    alone = prepared(plan(has_steps=False), 0, typed=[mix])
    assert any("single jobs" in note for note in alone.notes)


@pytest.mark.parametrize(
    ("has_steps", "now", "job"),
    [(True, 0, "R"), (True, 0, "R/30"), (True, 70, "R/10"), (False, 0, "R/10"), (False, 70, "R")],
)
def test_a_job_whose_lines_nothing_tells_is_refused(has_steps, now, job):
    # At 70 the mixing is done, so the replan after that knows only of filling.
    earlier = prepared(plan(has_steps=has_steps), now)
    with pytest.raises(InputError, match=f"^runs_on: nothing says on which lines '{job}' runs"):
        prepared(earlier, now, typed=[TypedOrder(job, "Nut", time=5)])
    with pytest.raises(InputError, match=r"^more\.csv: nothing says .* give a column of lines"):
        prepared(earlier, now, add=orders("N,Nut,5,", name="more.csv"))


def test_a_plan_names_predecessors_also_once_they_are_all_done():
    later = prepared(plan(), 120).start.instance
    assert not any(later.after)
    instances = changeover.generate(3), plan().instance, later
    assert [*map(names_predecessors, instances)] == [False, True, True]


def test_typed_lines_must_exist():
    with pytest.raises(InputError, match=r"^runs_on: there is no line 'Oven'"):
        prepared(plan(), 0, typed=[TypedOrder("R", "Nut", time=5, runs_on="Oven")])


def test_where_only_the_rates_say_where_jobs_run_new_rates_open_a_line_to_all():
    heading = "Order,Product,Cases,Due,After"
    rows = "A,Nut,60,,", "B,Nut,60,,A"
    instance = changeover.read_instance(
        orders(*rows, heading=heading),
        setups=file("setups.csv", SETUPS),
        rates=file("old.csv", RATES.replace("30,120", ",120")),
        start=MONDAY,
        columns={"after": "After"},
    )
    listed = orders(*rows, "C,Nut,60,,", heading=heading)
    result = changeover.replan(
        changeover.evaluate(instance),
        listed,
        now=MONDAY,
        rates=file("new.csv", RATES),
        iterations=1,
    )
    assert [set(x.times) for x in orders_of(result.schedule.instance).values()] == [
        TANKS | FILLER
    ] * 3
