from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from changeover import InputError, Instance, Line, evaluate
from changeover._model import Move, moves_between, with_rush_order

PLANT = Instance(
    [10, 20, 30],
    [[0, 5], [7, 0]],
    [100, 100, 100],
    ids=["A", "B", "C"],
    weight=[1, 3, 2],
    families=["Oak", "Ash", "Oak"],
    family_names=["Oak", "Ash"],
    lines=[Line("X"), Line("Y", processing=[20, None, 60], initial_setup=[4, 9, 4])],
)


@st.composite
def plans(draw):
    jobs = draw(st.lists(st.sampled_from("ABCDEF"), unique=True))
    cut = draw(st.integers(0, len(jobs)))
    return {"X": jobs[:cut], "Y": jobs[cut:]}


def without(plan, gone):
    return {line: [job for job in jobs if job not in gone] for line, jobs in plan.items()}


@settings(derandomize=True)
@given(plans(), plans())
def test_the_moves_are_the_fewest_that_make_two_plans_agree(before, after):
    moved = [move.job for move in moves_between(before, after)]
    assert without(before, moved) == without(after, moved)
    fewer = combinations("ABCDEF", len(moved) - 1) if moved else ()
    assert not any(without(before, jobs) == without(after, jobs) for jobs in fewer)


def test_a_move_says_where_the_job_was_and_is():
    assert moves_between({"X": [*"ABC"], "Y": ["D"]}, {"X": [*"BC"], "Y": [*"EA"]}) == [
        Move("E", None, ("Y", 1)),
        Move("A", ("X", 1), ("Y", 2)),
        Move("D", ("Y", 1), None),
    ]


def test_a_rush_order_runs_and_sets_up_like_its_family_and_changes_no_other_job():
    rushed = with_rush_order(PLANT, "R", "Oak", 15, due=50)
    assert (rushed.weight[-1], rushed.due[-1], rushed.release[-1]) == (300, 50, 0)
    assert [line.processing[-1] for line in rushed.lines] == [15, 30]
    plan = evaluate(rushed, {"X": ["A", "B", "R"], "Y": ["C"]})
    assert (plan.setup.tolist(), plan.end.tolist()) == ([0, 5, 7, 4], [10, 35, 57, 64])
    assert with_rush_order(PLANT, "R", "Ash", 15, 50).lines[1].processing[-1] == np.inf


def test_without_families_a_rush_order_sets_up_like_a_job():
    rushed = with_rush_order(Instance([10, 20], [[0, 5], [7, 0]], ids=["A", "B"]), "R", "B", 1, 9)
    assert evaluate(rushed, ["R", "A", "B"]).setup.tolist() == [0, 7, 5]


@pytest.mark.parametrize(("job", "family", "field"), [("A", "Oak", "job"), ("R", "Elm", "family")])
def test_a_rush_order_needs_a_new_id_and_a_known_family(job, family, field):
    with pytest.raises(InputError) as refusal:
        with_rush_order(PLANT, job, family, 1, 1)
    assert refusal.value.field == field
