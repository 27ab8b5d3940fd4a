"""The options for crews, tools, cleaning and pauses, with every kind of file."""

import json
from datetime import datetime

import pytest

from changeover import InputWarning, read_instance, write_instance
from changeover._formats import Upload
from tests.support.sheets import JOBS, MATRIX, has_note, read, refused

RULE = {"every": 960, "takes": 60}
WEEK = {
    "calendar": {"start": "2027-03-15T06:00", "time_unit": "hours"},
    "setup": [[0, 1], [1, 0]],
    "crews": 1.0,
    "lines": [{"name": "A", "cleaning": {"every": 16, "takes": 1, "since": 2}}, {"name": "B"}],
    "jobs": [
        {"id": "mix", "processing": 3, "tools": ["M1"]},
        {"id": "fill", "processing": {"A": 20, "B": 4}, "after": ["mix"], "can_pause": False},
    ],
}


def week(**options):
    return read(Upload("week.json", json.dumps(WEEK).encode()), None, **options)


def rules(reading):
    return [line.cleaning for line in reading.instance.lines]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["60min every 16h"], [RULE, RULE]),
        (["1:00 Every 960"], [RULE, RULE]),
        (["L2=none", "1 h every 15,5 h, 1,5 h since"], [RULE | {"every": 930, "since": 90}, {}]),
        (["l1=since 5h", "60min every 16h"], [RULE | {"since": 300}, RULE]),
        ({"L2": "60min every 16h since 2h"}, [{}, RULE | {"since": 120}]),
        (["5h since", "none"], [{}, {}]),
    ],
)
def test_cleaning_as_it_is_typed(texts, expected):
    assert rules(read(lines=2, cleaning=texts)) == expected


@pytest.mark.parametrize(
    ("options", "saying"),
    [
        ({"cleaning": ["daily"]}, "--cleaning: 'daily' is not like '60min every 16h'"),
        ({"cleaning": ["0 every 16h"]}, "must be above 0"),
        ({"cleaning": ["1h every 3 pallets"]}, "'3 pallets' is not a time"),
        ({"cleaning": ["1h every 16h 5h since"]}, "'16h 5h since' is not a time"),
        ({"cleaning": ["L2=5h since"]}, "'L2' has no rule"),
        ({"cleaning": ["5h since"]}, "no line has a rule"),
        ({"cleaning": ["L3=none"]}, "there is no line 'L3'"),
        ({"no_crew": ["L3"]}, "--no-crew: there is no line 'L3'"),
        ({"crews": 0}, "--crews: 0 is not a whole number from 1"),
        ({"tool_copies": {"M1": 0}}, "--tool: the tool 'M1' has no copies"),
        ({"tool_copies": {"M1": "two"}}, "--tool: 'M1': 'two' is not a whole number"),
    ],
)
def test_an_unfit_option_is_refused(options, saying):
    with refused(saying):
        read(lines=2, **options)


def test_the_options_go_over_an_instance_file_in_its_own_unit():
    cleaning = ["A=5h since", "B=30min every 1 day"]
    found = week(crews=2, no_crew=["b"], tool_copies={"M1": 3}, cleaning=cleaning, can_pause=True)
    instance = found.instance
    assert rules(found) == [{"every": 16, "takes": 1, "since": 5}, {"every": 24, "takes": 0.5}]
    assert [line.needs_crew for line in instance.lines] == [True, False]
    assert (instance.crews, instance.tool_copies) == (2, {"M1": 3})
    assert instance.can_pause.all()
    assert has_note(found, "--crews", "in place of the instance's 1")


def test_links_outlast_the_other_options():
    start = datetime(2027, 4, 5, 6)
    instance = week(lines=["B"], start=start, shifts=["06:00-12:00"], initial_state="mix").instance
    assert (instance.after, instance.tools) == (((), ("mix",)), (("M1",), ()))
    assert (instance.crews, instance.can_pause.tolist()) == (1, [True, False])
    with refused("week.json: the job 'fill' cannot pause, and fits in no shift"):
        week(shifts=["06:00-09:00"])


def test_a_job_that_outlasts_the_time_between_cleanings_gets_a_note():
    assert has_note(week(), "week.json", "run through: 'fill'")
    assert has_note(read(cleaning=["10 every 60"]), "jobs.csv", "run through: 'A1'")


def test_the_library_takes_the_options(tmp_path):
    (tmp_path / "jobs.csv").write_text(JOBS)
    (tmp_path / "setups.csv").write_text(MATRIX)
    write_instance(
        read_instance(tmp_path / "jobs.csv", setups=tmp_path / "setups.csv"), tmp_path / "a.npz"
    )
    options = {"crews": 1, "no_crew": "B", "cleaning": "1h every 16h", "can_pause": False}
    with pytest.warns(InputWarning, match="taken to be minutes"):
        instance = read_instance(tmp_path / "a.npz", lines=["A", "B"], **options)
    assert [(x.needs_crew, x.cleaning) for x in instance.lines] == [(True, RULE), (False, RULE)]
    assert (instance.crews, instance.can_pause.any()) == (1, False)
