"""Plants in instance files, and the options that change a whole instance."""

import json
from datetime import datetime
from io import BytesIO
from zipfile import ZipFile

import numpy as np
import pytest
from hypothesis import given

from changeover import Calendar, Instance, Line, evaluate, read_instance
from changeover._formats import content_hash, dump_json, pack, parse_json, unpack
from changeover._model import JOB_FIELDS, data_of, limits
from changeover._model.instance import changed
from tests.changeover.oracle import examples
from tests.changeover.shops import general_shops
from tests.support.sheets import refused

PLANT = {
    "family_names": ["white", "red"],
    "setup": [[0, 10], [60, 0]],
    "closed": [[50, 100]],
    "lines": [
        {"name": "L1"},
        {"name": "L2", "setup": [[0, 5], [None, 0]], "initial_setup": 15, "closed": []},
    ],
    "jobs": [
        {"id": "A", "family": "red", "processing": 30, "due": 200, "release": 40, "weight": 2},
        {"id": "B", "family": "white", "processing": {"L2": 45}},
    ],
}


def parsed(**changes):
    return parse_json(json.dumps(PLANT | changes).encode())


def test_a_line_takes_what_it_lacks_from_the_top_level():
    assert evaluate(parsed(), {"L1": ["A"], "L2": ["B"]}).end.tolist() == [120, 60]
    assert evaluate(parsed(), {"L2": ["B", "A"]}).end.tolist() == [60, 95]
    assert evaluate(parsed(), {"L2": ["A", "B"]}).forbidden_changeovers == [("A", "B")]


def test_a_stored_plant_keeps_its_hash():
    assert content_hash(parsed())[:16] == "09e9a835ef3132ed"


@given(general_shops())
@examples(60)
def test_both_formats_keep_the_whole_plant(shop):
    instance = shop.instance
    for copy in (parse_json(dump_json(instance)), unpack(pack(instance))):
        assert content_hash(copy) == content_hash(instance)
        assert evaluate(copy).end.tolist() == evaluate(instance).end.tolist()


def test_each_part_of_a_plant_counts_in_its_hash():
    def hashed(**plant):
        calendar = Calendar(datetime(2027, 3, 15))
        instance = Instance([1], [[0]], calendar=calendar, **plant)
        assert content_hash(unpack(pack(instance))) == content_hash(parse_json(dump_json(instance)))
        return content_hash(instance)

    assert hashed() == hashed(lines=[Line("L1")], closed=[], shifts=[], release=[0])
    assert hashed(shifts="Mon,Tue 6:00-14:00") == hashed(shifts=["mon-tue 06:00-14:00"])
    plants = [
        *({}, {"release": [1]}, {"closed": [[1, 2]]}, {"shifts": "Mon 06:00-14:00"}),
        *({"lines": [Line("A")]}, {"lines": [Line("L1"), Line("L2")]}, {"initial_setup": [None]}),
    ]
    assert len({hashed(**plant) for plant in plants}) == len(plants)


def test_every_job_field_is_kept_by_both_formats_and_counts_in_the_hash():
    plain = Instance([1, 2], [[0, 1], [1, 0]])
    others = {name: not x.default if x.kind == "flag" else 3 for name, x in JOB_FIELDS.items()}
    values = [("due", -1), *others.items()]
    variants = [changed(plain, **{name: [x, JOB_FIELDS[name].default]}) for name, x in values]
    variants.append(changed(plain, due=[-1, -1]))
    assert len({*map(content_hash, [plain, *variants])}) == len(variants) + 1
    for instance in variants:
        for copy in (parse_json(dump_json(instance)), unpack(pack(instance))):
            np.testing.assert_equal(data_of(copy).job_values, data_of(instance).job_values)


@pytest.mark.parametrize(
    ("job_values", "version"),
    [
        ({}, 1),
        ({"weight": [2]}, 2),
        ({"release": [2]}, 3),
        ({"due": [-2]}, 4),
        ({"held_until": [2]}, 4),
    ],
)
def test_a_file_gets_the_lowest_version_that_holds_it(job_values, version):
    with ZipFile(BytesIO(pack(changed(Instance([1], [[0]]), **job_values)))) as archive:
        assert json.loads(archive.read("labels.json"))["version"] == version


def test_the_setups_of_lines_may_be_larger_than_the_limit_on_text(monkeypatch):
    lines = [
        Line(name, setup=[[at + time for at in range(30)]] * 30) for time, name in enumerate("XYZ")
    ]
    instance = Instance([1] * 30, None, lines=lines)
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 2000)
    assert content_hash(parse_json(dump_json(instance))) == content_hash(instance)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lines": [{"name": "L1"}]}, "jobs[1].processing: there is no line 'L2' among 'L1'"),
        ({"jobs": [{"id": 1, "family": "red", "processing": {}}]}, "no line can run 1"),
        ({"lines": [{"name": "L2", "clsoed": []}]}, "lines[0]: unknown key 'clsoed'"),
        ({"lines": [{"name": "L2", "closed": [[3]]}]}, "lines[0].closed[0]: has 1 entries"),
        ({"lines": []}, "lines: there must be 1 to 100"),
        ({"lines": 2}, "lines: expected a list"),
        ({"setup": None}, "setup: expected a list"),
    ],
)
def test_a_fault_is_named_with_its_place(changes, message):
    with refused(message):
        parsed(**changes)


def test_options_give_a_whole_instance_lines_states_and_hours(tmp_path):
    plain = {key: PLANT[key] for key in ("family_names", "setup")} | {"jobs": PLANT["jobs"][:1]}
    (tmp_path / "a.json").write_text(json.dumps(plain))
    first, second = read_instance(
        tmp_path / "a.json", lines=2, initial_state={"L2": "white"}, closed=["5/9", "L2=9/12"]
    ).lines
    assert (first.initial_setup.tolist(), first.closed.tolist()) == ([0], [[5, 9]])
    assert (second.initial_setup.tolist(), second.closed.tolist()) == ([10], [[5, 12]])
