"""The columns of an order's status and of the quantity that is made, and extra shifts."""

from datetime import datetime

import pytest

from changeover import InputError, InputWarning, evaluate, export, read_instance, solve

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")

PROGRESS = {"status": "Status", "done": "Cases done"}
ROWS = ("A,Nut,600,60,Done,600", "B,Pear,600,60,,", "C,Nut,600,60,Started,150", "D,?,,,Cancelled,")


@pytest.fixture
def read(tmp_path):
    def read(*rows, columns=PROGRESS, **options):
        path = tmp_path / "orders.csv"
        path.write_text("\n".join(["Order,Product,Cases,Time,Status,Cases done", *rows]))
        return read_instance(path, default_setup=10, columns=columns, **options)

    return read


def test_closed_orders_are_left_out_and_a_started_one_goes_on_with_what_is_left(read):
    result = solve(read(*ROWS, initial_state="Pear"), minimize="total_setup")
    assert (result.sequence, result.schedule.end.tolist()) == (["C", "B"], [45, 115])


def test_a_started_order_on_one_of_several_lines_is_not_pinned_by_guess(read):
    with pytest.warns(InputWarning, match="on which line 'C' started"):
        assert solve(read(*ROWS, lines=2), minimize="makespan").first == {}


def test_an_export_that_is_read_back_does_not_take_the_progress_off_again(read, tmp_path):
    export(evaluate(read(*ROWS)), tmp_path / "plan.csv")
    again = read_instance(tmp_path / "plan.csv", default_setup=10, columns=PROGRESS)
    assert again.processing.tolist() == [60, 45]


def test_columns_that_are_not_named_get_a_note_with_the_option(read):
    with pytest.warns(InputWarning) as notes:
        assert len(read(*ROWS[:3], columns={})) == 3
    said = " ".join(str(note.message) for note in notes)
    assert "{'status': 'Status'}" in said
    assert "{'done': 'Cases done'}" in said


def test_an_unknown_status_is_refused_until_its_meaning_is_given(read):
    rows = ("A,Nut,600,60,On hold,", ROWS[1])
    with pytest.raises(InputError, match=r"cell E2.*'On hold' is not a known.*status_words"):
        read(*rows)
    assert read(*rows, status_words={"on HOLD": "cancelled"}).ids == ("B",)


@pytest.mark.parametrize(
    ("row", "saying"),
    [
        ("A,Nut,600,60,Done,610", "cell F2.*610 are done, and only 600"),
        (ROWS[0], "every order is done"),
    ],
)
def test_progress_that_leaves_no_plan_is_refused(read, row, saying):
    with pytest.raises(InputError, match=saying):
        read(row)


@pytest.mark.parametrize(
    ("closed", "opened", "end"),
    [
        (None, "2027-03-16T06:00/14:00", 1440 + 120),
        ("2027-03-16", "2027-03-16T06:00/14:00", 1440 + 120),
        ("2027-03-16T07:00/08:00", "2027-03-16T06:00/14:00", 1440 + 180),
        ("L1=2027-03-16", "2027-03-16T06:00/14:00", 7 * 1440 + 120),
    ],
)
def test_an_extra_shift_wins_only_as_an_exception_to_a_closed_period(read, closed, opened, end):
    hours = {"start": datetime(2027, 3, 15, 6), "shifts": "Mon 06:00-14:00"}
    assert evaluate(read("A,Nut,1,600,,", **hours, closed=closed, open=opened)).makespan == end
