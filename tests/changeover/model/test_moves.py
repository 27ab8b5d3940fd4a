from datetime import datetime
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from changeover import Calendar, InputError, Instance, Line, evaluate, read_instance, write_instance
from changeover._formats import content_hash
from changeover._model import moved_between, sequence_of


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
    moved = moved_between(before, after)
    one_sided = set(sequence_of(before)) ^ set(sequence_of(after))

    def agree_without(jobs):
        return without(before, {*jobs, *one_sided}) == without(after, {*jobs, *one_sided})

    assert agree_without(moved)
    assert not any(map(agree_without, combinations("ABCDEF", len(moved) - 1) if moved else ()))


def test_moved_jobs_count_against_the_earlier_plan_in_every_kind_of_file(tmp_path):
    earlier = {"X": ["A", "Gone", "B", "C"], "Sold": ["D"]}
    instance = Instance(
        [1] * 5, np.zeros((5, 5)), ids=[*"ABCDE"], lines=[Line("X")], earlier_plan=earlier
    )
    for name in ("a.json", "a.npz"):
        write_instance(instance, tmp_path / name)
        again = read_instance(tmp_path / name)
        assert content_hash(again) == content_hash(instance)
        assert [evaluate(again, [*x]).moved_jobs for x in ("EABCD", "BCADE", "CBADE")] == [1, 2, 3]


@pytest.mark.parametrize(
    "earlier", [["J1"], {"X": "J1"}, {"X": ["J1"], "Y": ["J1"]}, {"X": [None]}]
)
def test_an_earlier_plan_has_each_job_once_in_a_list_by_line(earlier):
    with pytest.raises(InputError, match="earlier_plan"):
        Instance([1], [[0]], earlier_plan=earlier)


def test_an_extra_shift_opens_a_line_unless_it_is_closed():
    hours = {"shifts": "Mon 00:00-01:00", "open": [[5, 8]], "closed": [[6, 7]]}
    instance = Instance([3], [[0]], calendar=Calendar(datetime(2027, 3, 15), "hours"), **hours)
    assert evaluate(instance).makespan == 8
