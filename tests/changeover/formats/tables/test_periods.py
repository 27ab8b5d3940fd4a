"""Closed periods as people type them, and shifts across a change of the clocks."""

import warnings
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

import changeover
from changeover import Calendar, InputError, InputWarning, Instance
from changeover._model.calendar import times_on_wall_clock
from changeover._model.instance import data_of

MONDAY, BERLIN = datetime(2027, 3, 15, 6), ZoneInfo("Europe/Berlin")


@pytest.fixture
def closed(tmp_path):
    path = tmp_path / "week.json"
    changeover.write_instance(Instance([60], [[0]], [7000]), path)

    def read(text, **options):
        options = {"start": MONDAY} | options
        return changeover.read_instance(path, closed=text, **options).lines[0].closed.tolist()

    return read


@pytest.mark.parametrize(
    ("text", "period"),
    [
        ("2027-03-16 10:00-12:00", [1680, 1800]),
        ("2027-03-16T10:00–12:00", [1680, 1800]),
        ("16.03.2027 10:00 to 12:00", [1680, 1800]),
        ("03/16/2027 10:00 - 12:00", [1680, 1800]),
        ("2027-03-16 22:00-2:00", [2400, 2640]),
        ("2027-03-16 22:00-24:00", [2400, 2520]),
        ("2027-03-16 - 2027-03-17", [1080, 3960]),
        ("3.0/16.0", [3, 16]),
        ("20/30", [20, 30]),
    ],
)
def test_a_period_is_read_without_a_note(closed, text, period):
    with warnings.catch_warnings(action="error"):
        assert closed(text) == [period]


def test_a_time_zone_is_not_taken_for_an_end(closed):
    text = "2027-03-16T04:00-05:00/2027-03-16T06:00-05:00"
    assert closed(text, start=MONDAY.replace(tzinfo=BERLIN)) == [[1680, 1800]]


@pytest.mark.parametrize("text", ["3/16", "16/3", "16.3/17.3"])
def test_a_date_without_its_year_is_not_read_as_minutes(closed, text):
    with pytest.raises(InputError, match="looks like a date without its year"):
        closed(text)


def test_small_numbers_count_where_they_are_likely(closed):
    assert closed("3/16", start=None) == [[3, 16]]
    with pytest.warns(InputWarning, match="read as hours from the start, and not as a date"):
        assert closed("3/16", time_unit="hours") == [[3, 16]]


@pytest.mark.parametrize(
    ("text", "note"), [("2026-03-16", "over before the plan"), ("2027-04-16", "over a week after")]
)
def test_a_day_outside_the_plan_gets_a_note(closed, text, note):
    with pytest.warns(InputWarning, match=f"{note}.*{text}"):
        closed(text)


@pytest.mark.parametrize(
    ("day", "begins"), [("2027-03-28", "03:30+02:00"), ("2027-10-31", "02:30+02:00")]
)
def test_an_hour_that_is_skipped_or_repeated_is_read_by_the_clock_before(day, begins):
    calendar = Calendar(datetime.fromisoformat(day).replace(tzinfo=BERLIN))
    instance = Instance([60], [[0]], calendar=calendar, shifts="02:30-10:00")
    start = calendar.moment_of(changeover.evaluate(instance).start[0])
    assert start.isoformat(timespec="minutes") == f"{day}T{begins}"


@pytest.mark.parametrize("zone", ["Europe/Berlin", "America/Santiago", "Australia/Lord_Howe"])
def test_many_moments_at_once_get_the_times_of_each_alone(zone):
    calendar = Calendar(datetime(2027, 3, 15, 6, 0, 7, tzinfo=ZoneInfo(zone)), "hours")
    midnight, minutes = datetime(2027, 3, 1), np.arange(0.0, 370 * 1440, 29)
    alone = [calendar.time_of(midnight + timedelta(minutes=x)) for x in minutes.tolist()]
    assert times_on_wall_clock(calendar, midnight, minutes).tolist() == alone


def test_decades_of_shifts_are_laid_out_only_for_a_plan_that_takes_them():
    calendar = Calendar(MONDAY.replace(tzinfo=BERLIN))
    setup = [[0, 0], [3653 * 480, 0]]
    instance = Instance([60, 60], setup, calendar=calendar, shifts="06:00-14:00")
    assert changeover.evaluate(instance).makespan == 120
    assert "whole" not in vars(data_of(instance).hours[0])
    end = calendar.moment_of(changeover.evaluate(instance, ["J2", "J1"]).makespan)
    assert end == datetime(2037, 3, 15, 8, tzinfo=BERLIN)
