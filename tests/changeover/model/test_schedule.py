"""The plain evaluator."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import InputError, Instance, Schedule, evaluate
from tests.changeover.oracle import completion_times, examples, instances, parts

THREE_JOBS = Instance(
    [10, 20, 5],
    [[0, 2, 3], [1, 0, 4], [6, 7, 0]],
    [30, 60, None],
    initial_setup=[9, 8, 1],
    ids=["a", "b", "c"],
)


def test_every_figure_of_a_small_schedule():
    schedule = evaluate(THREE_JOBS, ["c", "b", "a"])
    assert schedule.sequence == ["c", "b", "a"]
    assert schedule.setup_start.tolist() == [0, 6, 33]
    assert schedule.start.tolist() == [1, 13, 34]
    assert schedule.end.tolist() == [6, 33, 44]
    assert schedule.earliness.tolist() == [0, 27, 0]
    assert schedule.lateness.tolist() == [0, 0, 14]
    assert (schedule.total_completion, schedule.max_earliness) == (83, 27)
    assert (schedule.makespan, schedule.total_setup) == (44, 9)
    assert (schedule.late_jobs, schedule.max_lateness) == (1, 14)
    assert schedule.objective(alpha=0.25) == 0.25 * 83 + 0.75 * 27


@examples(50)
@given(instances(), st.data())
def test_matches_the_naive_evaluator(instance, data):
    order = data.draw(st.permutations(range(len(instance))))
    schedule = Schedule(instance, order)
    assert schedule.end.tolist() == completion_times(instance, order)
    figures = (schedule.total_completion, schedule.max_earliness)
    assert figures == pytest.approx(parts(instance, order), rel=1e-14, abs=0)


def test_without_a_sequence_scores_the_instances_own_order():
    assert evaluate(THREE_JOBS).end.tolist() == [19, 41, 50]


def test_families_are_scored_by_their_table():
    instance = Instance([1, 1, 1], [[2, 5], [7, 0]], families=[*"aab"], family_names=[*"ab"])
    assert evaluate(instance).setup.tolist() == [0, 2, 5]


def test_rounding_makes_no_job_late():
    assert evaluate(Instance([0.1, 0.2], [[0, 0], [0, 0]], [0.1, 0.3])).late_jobs == 0


@pytest.mark.parametrize(
    ("sequence", "message"),
    [
        (["a", "b"], "leaves out 'c'"),
        (["a", "b", "b"], "'b' is a duplicate"),
        (["a", "b", "x"], "there is no job 'x'"),
        ("abc", "expected a list"),
    ],
)
def test_a_sequence_must_name_each_job_once(sequence, message):
    with pytest.raises(InputError, match=message):
        evaluate(THREE_JOBS, sequence)


def test_an_order_must_hold_each_index_once():
    with pytest.raises(InputError, match="exactly once"):
        Schedule(THREE_JOBS, [0, 1, 1])
