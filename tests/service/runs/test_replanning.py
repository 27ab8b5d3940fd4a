"""Replanning through the command line, the API and the client, and where it meets the rest."""

import json
from pathlib import Path

import pytest
from sqlalchemy import select, update

from changeover import Client, InputError, read_instance
from changeover._formats import unpack_provenance
from service.runs import history
from service.store.models import RunDetail, StoredInstance
from tests.changeover.replanning.mill import MONDAY, ON_TIME, RATES, SETUPS, at, file, orders
from tests.service.runs.test_erasing import every_row, stored_bytes
from tests.support.web import assert_refused, listening, make_app

pytestmark = pytest.mark.slow

embedded = pytest.mark.stacks("embedded")

# The first ends at 100, the wash at 220, and the others at 280 and 340.
ROWS = ("Secret-A,Nut,100,100", "B,Water,60,280", "C,Water,60,900")


def now(minutes):
    return "--now", at(minutes).isoformat()


def added(*rows):
    return "--add", orders(*rows, name="added.csv")


def exported_ends(cli, run_id):
    assert cli("export", run_id, "-o", "plan.json").code == 0
    return {x["job"]: x["end"][11:16] for x in json.loads(Path("plan.json").read_text())["plan"]}


@pytest.fixture
def monday(cli):
    """Run 1, on the plant Mill."""
    cli("plant", "save", "Mill", "--setups", file("setups.csv", SETUPS), "--minimize", ON_TIME)
    return cli("solve", orders(*ROWS), "--plant", "Mill", "--start", MONDAY, "--json").json


def test_a_chain_is_stored_says_what_it_cost_and_verifies(monday, cli):
    cli("plant", "remove", "Mill")
    done = cli("replan", 1, *now(110), "--remaining", "secret-a=1 h", *added("N,Pear,10,"))
    text = " ".join(done.out.split())
    assert "Ends Mon 15 Mar 2027 12:15 Late orders Secret-A (Nut) by 1 h 10 min: due Mon 15" in text
    assert text.index("Newly late Secret-A") < text.index("Objective")
    assert "Under way: 'Secret-A' on 'L1' with 1 h 00 min left." in text
    assert "N (Pear) ends Mon 15 Mar 2027" in text

    third = cli("replan", 2, *now(200), "--json").json
    assert (third["method"], third["from_run_id"], third["plant"]) == ("carried", 2, "Mill")
    assert (third["replan_start"], third["changes"]["gone"]) == ("2027-03-15T09:20:00", [])
    assert exported_ends(cli, 3).items() < exported_ends(cli, 2).items()
    assert "Newly late" in cli("compare", 1, 3).out
    assert cli("verify", "--all").code == 0


@embedded
def test_bad_input_and_a_finished_plan_store_nothing(monday, cli, db):
    heading = "Order,Product,Time,Due,Cases,State,Made"
    unknown = orders("B,Water,60,,5,Parked,0", heading=heading, name="unknown.csv")
    too_many = orders("B,Water,60,,5,Open,6", heading=heading, name="many.csv")
    columns = "--column", "status=State", "--column", "done=Made"
    for arguments, saying in (
        ((*now(10), "--done", "Z"), "--done: there is no order 'Z'"),
        (now(-1), "--now: Mon 15 Mar 2027 05:59 is before the plan's start"),
        ((unknown, *now(10), *columns), "--status-word Parked=waiting"),
        ((too_many, *now(10), *columns), "6 are done, and only 5"),
        ((*now(10), "--remaining", "B=soon"), "--remaining: 'B=soon' is not like"),
    ):
        refused = cli("replan", 1, *arguments)
        assert (refused.code, saying in refused.err) == (2, True), refused.err
    finished = cli("replan", 1, *now(400))
    assert (finished.code, "Nothing is left" in finished.out) == (0, True)
    assert cli("replan", 1, *now(400), "--json").json is None
    assert len(history.list_runs(db)) == 1


@embedded
def test_the_queue_a_server_and_the_client_give_the_same_run(monday, stack, cli, monkeypatch):
    news = *now(50), *added("N,Pear,10,"), "--closed", f"{at(60)}/{at(90)}", "--first", ""
    expected = cli("replan", 1, *news, "--json").json
    stack.start_worker()
    runs = [cli("replan", 1, *news, "--wait", "--json").json]
    with listening(make_app(stack)) as url, Client(url) as client:
        monkeypatch.setenv("CHANGEOVER_URL", url)
        runs.append(cli("replan", 1, *news, "--json").json)
        assert "Newly late" in cli("show", 4).out
        assert cli("replan", 1, *now(-1)).err.startswith("Error: --now: ")
        assert "Nothing is left" in cli("replan", 1, *now(400)).out
        closed = {"L1": f"{at(60)}/{at(90)}"}
        run = client.replan(1, now=at(50), add="added.csv", closed=closed, first=[], time_limit=5)
        runs.append(client.wait(run["run_id"]))
        assert client.changes(1, 2) == expected["changes"]
        assert client.replan(1, now=at(400)) is None
        with pytest.raises(InputError, match="no order 'Z'"):
            client.replan(1, now=at(5), remaining={"Z": 5})

        # An instance that was read here takes its tables along.
        instance = read_instance("orders.csv", setups="setups.csv", start=MONDAY)
        first = client.wait(client.submit(instance, minimize=ON_TIME)["run_id"])
        assert (
            "N"
            in client.wait(client.replan(first["run_id"], now=at(5), add="added.csv")["run_id"])[
                "sequence"
            ]
        )
    for run in runs:
        assert [run[x] for x in ("instance_id", "first", "objective")] == [
            expected["instance_id"],
            {},
            expected["objective"],
        ]


@embedded
def test_the_api_replans_an_upload_and_repeats_with_a_key(stack, cli, http):
    files = {"file": Path(orders("A,Nut,100000000,")).read_bytes(), "setups": SETUPS}
    stored = http.post("/api/v1/instances/upload", files=files, data={"start": "2020-03-16"}).json()
    http.post("/api/v1/runs", json={"instance_id": stored["instance_id"], "minimize": ON_TIME})
    assert_refused(http.post("/api/v1/runs/1/replan"), 422, "run_id", "has no plan")
    stack.start_worker()
    stack.wait_for_end(1)
    asked = {"files": {"add": "Order,Product,Time\nN,Pear,5"}, "headers": {"Idempotency-Key": "k"}}
    first, again = (http.post("/api/v1/runs/1/replan", **asked) for _ in range(2))
    assert (first.status_code, again.headers["Idempotent-Replayed"]) == (202, "true")
    assert stack.assert_sound(2, "succeeded")["sequence"] == ["A", "N"]
    assert http.get("/api/v1/runs/2/outline").json()["late"] == []
    assert_refused(http.post("/api/v1/runs/2/replan", data={"drop": "Z"}), 422, "drop")
    assert_refused(http.post("/api/v1/runs/9/replan"), 404, "run_id")


def test_erasing_reaches_what_runs_remember(monday, stack, cli, db):
    cli("replan", 1, *now(110))
    cli("replan", 2, orders(*ROWS), *now(120))
    assert "Secret-A" in " ".join(stack.get(3)["notes"])
    with db.reading() as session:
        packed = session.get(RunDetail, 1).provenance[-40:]
    assert packed in stored_bytes(stack)

    erased = cli("erase", monday["instance_id"], "--yes")
    assert all(stack.get(x)["instance_id"][:12] in erased.err for x in (2, 3))
    with db.reading() as session:
        kept = [
            x
            for table in (RunDetail, StoredInstance)
            for x in session.scalars(select(table.provenance))
        ]
    assert "secret" not in (every_row(db) + str([*map(unpack_provenance, kept)])).lower()
    assert (history.get_provenance(db, 1).setups, stack.get(1)["plant"]) == (None, None)
    assert cli("replan", 1, *now(130)).code == 2
    assert cli("replan", 3, *now(130), *added("N,Pear,10,")).code == 0
    assert cli("show", 2).code == cli("verify", "--all").code == 0


@embedded
def test_a_run_of_an_earlier_release_is_replanned_from_its_instance(monday, cli, db):
    with db.writing() as session:
        session.execute(update(RunDetail).values(provenance=None))
    second = cli("replan", 1, *now(150), *added("N,Nut,10,"), "--json").json
    assert "remembers only its instance" in " ".join(second["notes"])
    assert exported_ends(cli, 2) == {"B": "10:40", "C": "11:40", "N": "12:05"}
    refused = cli("replan", 2, *now(160), *added("P,Pear,10,"))
    assert (refused.code, "--setups" in refused.err) == (2, True)


@embedded
def test_a_changed_plant_counts_when_it_is_named_and_undoes_no_news(cli):
    tables = "--setups", file("setups.csv", SETUPS), "--rates", file("rates.csv", RATES)
    holiday = "--closed", f"{at(100)}/{at(200)}"
    cli("plant", "save", "Mill", *tables, *holiday, "--lines", "East", "--initial-state", "Water")
    listed = orders("A,Nut,4000,", heading="Order,Product,Cases,Due")
    cli("solve", listed, "--plant", "Mill", "--start", MONDAY)
    cli("replan", 1, *now(50), "--open", holiday[1])
    cli("plant", "save", "Mill", *holiday, "--closed", f"{at(300)}/{at(330)}")
    assert "only with --plant Mill" in cli("replan", 2, *now(60)).out
    assert "--plant" not in cli("replan", 3, *now(70), "--plant", "Mill").out
    assert [exported_ends(cli, run)["A"] for run in (1, 3, 4)] == ["14:35", "12:55", "13:25"]


@embedded
def test_work_under_way_stays_first_in_every_run_on_a_replans_instance(monday, stack, cli, http):
    second = cli("replan", 1, *now(50), *added("N,Water,10,0"), "--json").json
    assert (
        cli("solve", "--from-run", 2, "--json").json["first"]
        == second["first"]
        == {"L1": ["Secret-A"]}
    )
    again = http.post("/api/v1/runs", json={"instance_id": second["instance_id"]}).json()
    assert again["first"] == second["first"]
    assert cli("replan", 3, *now(400), *added("P,Pear,10,")).code == 0


@embedded
def test_a_frontier_shows_the_price_of_calm(cli):
    listed = orders("A,Water,60,900", "B,Water,60,60", "C,Water,60,120")
    cli(
        "evaluate",
        listed,
        "--setups",
        file("s.csv", SETUPS),
        "--start",
        MONDAY,
        "--minimize",
        ON_TIME,
    )
    cli("replan", 1, *now(0))
    for run in (1, 2):
        frontier = cli("frontier", "--from-run", run, "--json").json["frontier"]
        assert [(x["weighted_lateness"], x["moved_jobs"]) for x in frontier["points"]] == [
            (0, 1),
            (120, 0),
        ]
        assert frontier["exact"]
