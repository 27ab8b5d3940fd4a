"""Links through the command line, saved plants, the API and the pages' forms."""

from pathlib import Path

import pytest

from changeover._formats import ReadOptions
from service.records.saved_plants import notes_beside, over_saved
from tests.support.web import assert_refused

embedded = pytest.mark.stacks("embedded")

EXAMPLE = Path(__file__).parents[3] / "examples/sauce-kitchen"
ORDERS, SETUPS = EXAMPLE / "orders.csv", EXAMPLE / "changeovers.csv"
COLUMNS = {"step": "Step", "line": "Line", "wait": "Cooling (min)", "tool": "Product"}
START = "2027-03-15T06:00"
OPTIONS = {
    "crews": "1",
    "no_crew": "Tank 2",
    "tool_copies": "Ketchup=2",
    "cleaning": "Filler=60min every 8h",
}
FLAGS = (
    *("--setups", SETUPS, "--crews", 1, "--no-crew", "Tank 2", "--tool", "Ketchup=2"),
    *("--cleaning", "Filler=60min every 8h", "--no-pause"),
    *(f"--column={role}={heading}" for role, heading in COLUMNS.items()),
)


@embedded
def test_every_door_reads_the_same_instance(cli, http):
    week = ("evaluate", ORDERS, "--start", START, "--json")
    instance_id = cli(*week, *FLAGS).json["instance_id"]
    stored = http.get(f"/api/v1/instances/{instance_id}/export").json()
    assert (stored["crews"], stored["tools"]["Ketchup"]) == (1, 2)
    assert {key: stored["jobs"][1][key] for key in ("id", "after", "wait", "can_pause")} == {
        "id": "WO-701/20",
        "after": ["WO-701/10"],
        "wait": 45,
        "can_pause": False,
    }
    assert http.post("/api/v1/instances", json=stored).json()["instance_id"] == instance_id

    files = {"file": ("o.csv", ORDERS.read_bytes()), "setups": ("s.csv", SETUPS.read_bytes())}
    columns = [f"{role}={heading}" for role, heading in COLUMNS.items()]
    data = OPTIONS | {"columns": columns, "can_pause": "false", "start": START}
    uploaded = http.post("/api/v1/instances/upload", files=files, data=data)
    assert uploaded.json()["instance_id"] == instance_id

    form = OPTIONS | {f"column_{role}": heading for role, heading in COLUMNS.items()}
    form |= {"name": "Form", "can_pause": "no"}
    assert http.post("/plants", files={"setups": files["setups"]}, data=form).status_code == 303
    assert '<option value="no" selected>' in http.get("/plants?name=Form").text
    assert cli("plant", "save", "Flags", *FLAGS).code == 0
    for plant in ("Form", "Flags"):
        assert cli(*week, "--plant", plant).json["instance_id"] == instance_id

    other = cli(*week, "--plant", "Flags", "--can-pause")
    assert "yes' counts in place of the plant's 'no'" in other.err
    jobs = http.get(f"/api/v1/instances/{other.json['instance_id']}/export").json()["jobs"]
    assert not any("can_pause" in job for job in jobs)
    refused = cli("plant", "save", "Flags", "--cleaning", "often")
    assert (refused.code, "--cleaning: 'often'" in refused.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "saved", "given", "merged", "is_noted"),
    [
        ("tool_copies", ["M1=2", "M2=2"], ["m2=3"], ["M1=2", "m2=3"], True),
        ("tool_copies", ["M1=2"], ["M2=3"], ["M1=2", "M2=3"], False),
        ("cleaning", ["A=1h every 8h"], ["A=5h since"], ["A=1h every 8h", "A=5h since"], False),
        ("cleaning", ["1h every 8h"], ["A=none"], ["1h every 8h", "A=none"], True),
        ("cleaning", ["A=1h every 8h", "B=2h since"], ["none"], ["B=2h since", "none"], True),
        ("no_crew", ["A"], ["B"], ["B"], True),
    ],
)
def test_what_is_given_goes_over_a_plant(name, saved, given, merged, is_noted):
    assert over_saved({name: saved}, {name: given})[name] == merged
    plant = {"options": {name: saved}, "files": {}}
    assert len(notes_beside(plant, {name: given}, {}, ReadOptions())) == is_noted


@embedded
def test_a_body_with_unfit_links_is_refused(http):
    for job, top, field, saying in [
        ({"after": ["C"]}, {}, "jobs[0].after", "there is no job 'C'"),
        ({"after": ["B"]}, {}, "after", "'A' is after 'B', which is after 'A'"),
        ({"after": {"B": 1}}, {}, "jobs[0].after", "expected a list"),
        ({"wait": -1}, {}, "jobs[0].wait", "negative"),
        ({"can_pause": "no"}, {}, "jobs[0].can_pause", "not true or false"),
        ({"tools": ["M1"]}, {"tools": {"M1": 0}}, "tools", "has no copies"),
        ({}, {"crews": 1.5}, "crews", "not a whole number"),
        ({}, {"cleaning": {"every": 5}}, "cleaning", "takes: is missing"),
    ]:
        jobs = [{"id": "A", "processing": 1} | job, {"id": "B", "processing": 1, "after": ["A"]}]
        body = {"jobs": jobs, "setup": [[0, 1], [1, 0]]} | top
        assert_refused(http.post("/api/v1/instances", json=body), 422, field, saying)
