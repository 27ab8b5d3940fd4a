"""Saved plants, through the command line and the API."""

import json
from pathlib import Path

import pytest

from tests.support.web import assert_refused, listening, make_app

pytestmark = pytest.mark.slow

embedded = pytest.mark.stacks("embedded")

NAME = "Şişe <1> & 100%"
FILES = {
    "setups.csv": "Product,Oak,Ash,Elm\nOak,0,10,30\nAsh,20,0,40\nElm,50,60,0\n",
    "rates.csv": "Product,East,West\nOak,100,50\nAsh,,100\nElm,200,\n",
    "week-1.csv": "Nr,Product,Qty,Wanted\nA,Oak,600,2027-03-16 12:00\nB,Ash,100,2027-03-15 08:00\n",
    "week-2.csv": "Nr,Product,Qty,Wanted\nC,Elm,400,2027-03-22 09:00\nD,Ash,100,2027-03-22 09:00\n",
}
LASTING = (
    *("--setups", "setups.csv", "--rates", "rates.csv", "--shifts", "Mon-Fri 06:00-14:00"),
    *("--column", "id=Nr", "--column", "due=Wanted", "--minimize", "weighted_lateness, makespan"),
)
WEEK_1 = ("week-1.csv", "--start", "2027-03-15T06:00", "--initial-state", "Oak", "--json")
WEEK_2 = ("week-2.csv", "--start", "2027-03-22T06:00", "--initial-state", "Oak", "--json")


@pytest.fixture
def saved(stack, cli):
    for name, text in FILES.items():
        (stack.folder / name).write_text(text)
    done = cli("plant", "save", NAME, *LASTING, "--json")
    assert done.code == 0, done.err
    return done.json


@pytest.mark.stacks("servers")
def test_a_plant_stands_for_its_options_and_knows_products_that_last_week_lacked(cli, saved):
    typed, short = cli("solve", *WEEK_1, *LASTING), cli("solve", *WEEK_1, "--plant", NAME)
    for field in ("instance_id", "minimize", "lines", "objective"):
        assert short.json[field] == typed.json[field]

    Path("setups.csv").unlink()
    Path("rates.csv").unlink()
    run = cli("solve", *WEEK_2, "--plant", NAME).json
    # From Oak to Elm takes 30 minutes, and 400 at 200 an hour take 120.
    assert (run["lines"], run["makespan"]) == ({"East": ["C"], "West": ["D"]}, 150)


def test_changing_or_removing_a_plant_changes_no_earlier_run(stack, cli, saved):
    before = cli("solve", *WEEK_2, "--plant", NAME).json
    Path("setups.csv").write_text(FILES["setups.csv"].replace("0,10,30", "0,10,90"))
    changed = cli("plant", "save", NAME, "--setups", "setups.csv", "--json").json
    assert (changed["options"], changed["minimize"]) == (saved["options"], saved["minimize"])
    assert cli("solve", *WEEK_2, "--plant", NAME).json["makespan"] == 210
    assert cli("plant", "list", "--json").json == [changed]

    assert cli("plant", "remove", NAME).code == 0
    assert cli("plant", "list", "--json").json == []
    assert stack.get(1) == before
    assert cli("verify", "--all").code == 0


@embedded
def test_what_is_typed_for_the_week_goes_before_what_is_saved(cli, saved):
    def planned(*options):
        return cli("solve", *WEEK_2, "--plant", NAME, *options).json

    assert planned("--minimize", "total_setup")["minimize"] == "total_setup"
    assert planned("--shifts", "Mon-Fri 07:00-14:00")["makespan"] == 210
    cli("plant", "save", NAME, "--closed", "2027-03-22T06:00/07:00")
    assert planned("--closed", "2027-03-22T07:00/07:30")["makespan"] == 240
    assert cli("evaluate", *WEEK_2, "--plant", NAME).json["minimize"] == saved["minimize"]


@embedded
def test_show_gives_what_is_saved_and_replace_forgets_the_rest(cli, saved):
    shown = cli("plant", "show", NAME).out
    assert all(part in shown for part in (NAME, "rates.csv", "Mon-Fri 06:00-14:00", "due=Wanted"))
    plant = cli("plant", "save", NAME, "--replace", "--lines", 2, "--json").json
    assert (plant["files"], [*plant["options"]], plant["minimize"]) == ({}, ["lines"], None)


@embedded
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("plant", "save", NAME, "--shifts", "Monday mornings"), "--shifts"),
        (("plant", "save", NAME, "--setups", "gone.csv"), "gone.csv"),
        (("plant", "save", NAME, "--setups", "bad.csv"), "bad.csv"),
        (("plant", "save", NAME, "--minimize", "tardiness"), "total_lateness"),
        (("plant", "save", "a/b"), "no slash"),
        (("plant", "show", "Other"), f"no plant 'Other' among '{NAME}'"),
        (("solve", "week-1.csv", "--plant", "Other"), "no plant 'Other'"),
    ],
)
def test_bad_input_is_refused_and_leaves_the_plant_as_it_was(cli, saved, arguments, message):
    Path("bad.csv").write_text("Ask the foreman")
    done = cli(*arguments)
    assert (done.code, message in done.err) == (2, True), done.err
    assert cli("plant", "list", "--json").json == [saved]


def test_the_api_saves_a_plant_and_reads_a_week_with_it(cli, http, saved):
    form = {"name": "Other", "shifts": "Mon-Fri 06:00-14:00", "columns": ["id=Nr", "due=Wanted"]}
    files = {role: (f"{role}.csv", FILES[f"{role}.csv"]) for role in ("setups", "rates")}
    plant = http.post("/api/v1/plants", data=form, files=files).json()
    assert (plant["options"], plant["files"]) == (saved["options"], saved["files"])
    assert http.get("/api/v1/plants").json() == [plant, saved]
    assert http.get("/api/v1/plants/Other/rates").text == FILES["rates.csv"]

    week = {"plant": "Other", "start": "2027-03-22T06:00", "initial_state": "Oak"}
    orders = {"file": ("week-2.csv", FILES["week-2.csv"])}
    stored = http.post("/api/v1/instances/upload", data=week, files=orders).json()
    assert stored["instance_id"] == cli("evaluate", *WEEK_2, *LASTING).json["instance_id"]

    assert http.delete("/api/v1/plants/Other").status_code == 204
    assert_refused(http.get("/api/v1/plants/Other"), 404, "plant")
    assert_refused(http.post("/api/v1/instances/upload", data=week, files=orders), 404, "plant")


@embedded
def test_a_command_for_a_server_takes_that_servers_plant(stack, cli, saved):
    expected = cli("evaluate", *WEEK_2, *LASTING).json
    with listening(make_app(stack)) as url:
        elsewhere = {"CHANGEOVER_URL": url, "CHANGEOVER_HOME": str(stack.folder / "elsewhere")}
        done = stack.run("submit", *WEEK_2, "--plant", NAME, "--name", "Week 12", **elsewhere)
    run = json.loads(done.stdout)
    assert (run["instance_id"], run["minimize"]) == (expected["instance_id"], saved["minimize"])
    assert run["instance_name"] == "Week 12"
