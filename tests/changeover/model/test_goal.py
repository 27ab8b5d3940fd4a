from importlib import import_module

import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import InputError
from changeover._model import Goal, GoalOptions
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


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        (" weighted_lateness ,total_setup ", "weighted_lateness, total_setup"),
        ("weighted_lateness + 10*total_setup", "10*total_setup + weighted_lateness"),
        ("total_setup * 1e+1+1.0 × weighted_lateness", "10*total_setup + weighted_lateness"),
        ("0.1*makespan + 0.2 makespan + 0*late_jobs", "0.3*makespan"),
        ("late_jobs, makespan, late_jobs", "late_jobs, makespan"),
    ],
)
def test_equal_goals_have_one_spelling(typed, text):
    goal = GoalOptions(minimize=typed).goal()
    assert (str(goal), Goal.from_text(text)) == (text, goal)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("tardiness", "Did you mean total_lateness"),
        ("weighted tardiness", "Did you mean weighted_lateness"),
        ("flow time", "Did you mean total_completion"),
        ("C_max", "Did you mean makespan"),
        ("total_setpu", "Did you mean total_setup"),
        ("", "a term is missing"),
        ("makespan,", "a term is missing"),
        ("0,5*makespan", "write decimals like 0.5"),
        ("makespan - total_setup", "cannot be negative"),
        ("makespan*total_setup", "not one term with one factor"),
        ("0*makespan", "is 0"),
        ("1e400*makespan", "too large"),
        ("nan*makespan", "not one term"),
        ("__import__('os').getcwd()", "not one term"),
    ],
)
def test_a_text_that_is_no_goal_is_refused(typed, message):
    with pytest.raises(InputError, match=f"^minimize: .*{message}"):
        GoalOptions(minimize=typed).goal()


def test_a_goal_is_given_in_one_way_only():
    with pytest.raises(InputError, match="either this or alpha and beta"):
        GoalOptions(minimize="makespan", beta=0).goal()
