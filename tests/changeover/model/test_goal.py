from importlib import import_module

import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover._model import Goal
from tests.changeover.oracle import examples

MIGRATION = import_module("migrations.versions.0004_goals_options_figures_and_plans")
FACTORS = st.floats(0, 1e100) | st.sampled_from([0, 1, 0.5, 10])


@pytest.mark.parametrize(
    ("weights", "text"),
    [
        ((0.25, 0.75), "0.25*total_completion + 0.75*max_earliness"),
        ((1, 0), "total_completion"),
        ((0.0, 10.0), "10*max_earliness"),
        ((1e22, 1e-7), "1e+22*total_completion + 1e-07*max_earliness"),
    ],
)
def test_the_text_by_which_stored_runs_are_compared_never_changes(weights, text):
    assert str(Goal.of_weights(*weights)) == text


@examples(300)
@given(st.tuples(FACTORS, FACTORS).filter(any))
def test_the_text_gives_the_weights_back_and_is_that_of_upgraded_runs(weights):
    text = str(Goal.of_weights(*weights))
    assert Goal.from_text(text).weights == weights
    assert MIGRATION._goal_text(*weights) == text


def test_the_objective_is_the_first_level():
    goal = Goal.from_text("2*makespan + late_jobs, total_setup")
    assert goal.objective({"makespan": 10, "late_jobs": 3, "total_setup": 1000}) == 23
    assert (str(goal), goal.weights) == ("2*makespan + late_jobs, total_setup", None)
