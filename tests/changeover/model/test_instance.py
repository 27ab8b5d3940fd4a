"""Instances, their checks, the calendar and the generator."""

import math
from datetime import datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from changeover import Calendar, InputError, Instance, generate
from changeover._formats.packed import content_hash

TWO_JOBS = {"processing": [1, 2], "setup": [[0, 3], [4, 0]]}


def test_defaults():
    instance = Instance(**TWO_JOBS)
    assert (instance.ids, instance.name, len(instance)) == (("J1", "J2"), None, 2)
    assert np.isnan(instance.due).all()
    assert instance.initial_setup.tolist() == [0, 0]


def test_copies_its_input_and_is_read_only():
    setup = np.array([[9.0, 3], [4, 9]])
    instance = Instance([1, 2], setup, [5, None])
    setup[0, 1] = 7
    assert instance.setup.tolist() == [[0, 3], [4, 0]]
    assert setup[0, 0] == 9
    for array in (instance.processing, instance.setup, instance.due, instance.initial_setup):
        assert not array.flags.writeable


def test_families_expand_to_a_matrix_with_the_diagonal_inside_a_family():
    instance = Instance(
        [1, 1, 1], [[2, 5], [7, 0]], families=["red", "blue", "red"], family_names=["red", "blue"]
    )
    assert instance.setup.tolist() == [[0, 5, 2], [7, 0, 7], [2, 5, 0]]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"processing": []}, "jobs: there are none"),
        ({"processing": [1] * 10_001}, "jobs: 10,001 is over the limit of 10,000"),
        ({"processing": 5}, "processing: expected a list, got 5"),
        ({"processing": {1, 2}}, "processing: expected a list"),
        ({"processing": [1, -2]}, "processing[1] ('J2'): -2 is negative"),
        ({"processing": [math.nan, 2]}, "processing[0] ('J1'): NaN is not a number"),
        ({"processing": [1, math.inf]}, "processing[1] ('J2'): inf is too large"),
        ({"processing": [1, 10**400]}, "processing[1] ('J2'): a number of over 38 digits is too"),
        ({"processing": [True, 2]}, "processing[0] ('J1'): True is not a number"),
        ({"processing": ["1", 2]}, "processing[0] ('J1'): '1' is not a number"),
        ({"setup": [[0, 3]]}, "setup: has 1 rows, but 2 are needed"),
        ({"setup": [[0, 3], [4]]}, "setup[1]: has 1 entries, but 2 are needed"),
        ({"setup": [[0, -3], [4, 0]]}, "setup[0][1] (from 'J1' to 'J2'): -3 is negative"),
        ({"due": [1]}, "due: has 1 entries for 2 jobs"),
        ({"initial_setup": [0, -1]}, "initial_setup[1] ('J2'): -1 is negative"),
        ({"ids": [7, "7"]}, "ids[1]: '7' is a duplicate of ids[0]"),
        ({"ids": ["a", " "]}, "ids[1]: is empty"),
        ({"ids": ["a", "b\0"]}, "ids[1]: 'b\\x00' holds an invalid character"),
        ({"name": "\ud800"}, "name: '\\ud800' holds an invalid character"),
        ({"families": ["a", "b"]}, "family_names: is missing"),
        ({"families": ["a", "c"], "family_names": ["a", "b"]}, "families[1] ('J2'): 'c' is not"),
        ({"extra_columns": {"Note": ["x", 1]}}, "extra_columns['Note'][1]: 1 is not text"),
        ({"extra_columns": ["x"]}, "extra_columns: expected a list for each heading"),
        ({"calendar": "2027-01-01"}, "calendar: expected a changeover.Calendar"),
    ],
)
def test_bad_input_is_refused_saying_where_and_what(change, message):
    with pytest.raises(InputError) as refusal:
        Instance(**TWO_JOBS | change)
    assert str(refusal.value).startswith(message)


def test_calendar_counts_elapsed_time_across_a_clock_change():
    berlin = ZoneInfo("Europe/Berlin")
    calendar = Calendar(datetime(2027, 3, 28, 1, tzinfo=berlin), "hours")
    assert calendar.moment_of(2).isoformat() == "2027-03-28T04:00:00+02:00"
    assert Calendar(datetime(2027, 3, 28, 1)).moment_of(90) == datetime(2027, 3, 28, 2, 30)


class OwnZone(tzinfo):
    def utcoffset(self, _):
        return timedelta(hours=3)


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        (("2027-01-01",), "start"),
        ((datetime(2027, 1, 1, tzinfo=OwnZone()),), "start"),
        ((datetime(2027, 1, 1), "weeks"), "time_unit"),
    ],
)
def test_calendar_refuses_what_it_could_not_store(arguments, field):
    with pytest.raises(InputError) as refusal:
        Calendar(*arguments)
    assert refusal.value.field == field


def test_generated_instances_never_change():
    small = generate(3, due_range=2, seed=7)
    assert small.processing.tolist() == [142, 88, 101]
    assert small.due.tolist() == [82, 157, 137]
    assert small.setup.tolist() == [[0, 14, 10], [8, 0, 6], [4, 16, 0]]
    assert content_hash(generate(200)) == (
        "fb7fd0a5b08a6ca491aae40707a70f4e8bfde76cfca2807cb0b4ad1d899a92cf"
    )


@pytest.mark.parametrize(("due_range", "low", "high"), [(1, 0.40, 0.60), (2, 0.25, 0.75)])
def test_generator_follows_the_papers_design(due_range, low, high):
    instance = generate(1000, due_range, seed=1)
    assert instance.processing.mean() == pytest.approx(100, abs=3)
    assert instance.processing.std() == pytest.approx(25, abs=2)
    assert np.unique(instance.setup).tolist() == list(range(20))
    shares = instance.due / instance.processing.sum()
    assert (shares.min(), shares.max()) == pytest.approx((low, high), abs=0.005)


@pytest.mark.parametrize(
    "change", [{"jobs": 0}, {"jobs": 10**9}, {"jobs": 2.5}, {"due_range": 3}, {"seed": -1}]
)
def test_generator_refuses_bad_arguments(change):
    with pytest.raises(InputError) as refusal:
        generate(**{"jobs": 5} | change)
    assert refusal.value.field in change
