"""Linked lines in stored runs: replans, freezes, fixed jobs, comparisons and erasing."""

import json
from pathlib import Path

import pytest

from changeover import Client
from changeover._model import data_of, provenance_of
from service.runs import history
from service.runs.orders import load_instance_of
from tests.changeover.replanning.mill import MONDAY, ON_TIME, at, file, orders
from tests.service.runs.test_erasing import every_row
from tests.service.web.reading import read
from tests.support.web import listening, make_app

pytestmark = [pytest.mark.slow, pytest.mark.stacks("embedded")]

HEADING = "Order,Product,Time,Due,Line,After,Wait"
# The mix ends at 60, and the others run from 160, 250 and 70.
ROWS = (
    "Secret-mix,Nut,60,100,Tank,,",
    "Fill,Nut,60,300,Filler,Secret-mix,100",
    "Rinse,Water,60,400,Filler,,",
    "Brew,Water,40,350,Tank,,",
)
QUICKLY = ("--iterations", 2)


def reading(*rows):
    setups = file("setups.csv", "From,Nut,Water\nNut,0,30\nWater,30,0\n")
    roles = "line=Line", "after=After", "wait=Wait", "tool=Product"
    columns = [part for role in roles for part in ("--column", role)]
    links = "--crews", 1, "--cleaning", "Filler=45min every 10h"
    return orders(*rows, heading=HEADING), "--setups", setups, "--start", MONDAY, *columns, *links


def spans(cli, run_id):
    assert cli("export", run_id, "-o", "plan.json").code == 0
    plan = json.loads(Path("plan.json").read_text())["plan"]
    return {row["job"]: (row["start"][11:16], row["end"][11:16]) for row in plan}


@pytest.fixture
def monday(cli):
    """The times of run 1."""
    assert cli("evaluate", *reading(*ROWS), "--minimize", ON_TIME).code == 0
    return spans(cli, 1)


def test_a_replan_keeps_its_times_verifies_and_forgets_an_erased_predecessor(monday, cli, db):
    assert cli("replan", 1, "--now", at(70), "--json").json["method"] == "carried"
    left = {job: monday[job] for job in ("Fill", "Rinse", "Brew")}
    assert spans(cli, 2) == left
    assert cli("compare", 1, 2).code == 0

    assert cli("erase", history.get_run(db, 1)["instance_id"], "--yes").code == 0
    assert "secret" not in every_row(db).casefold()
    assert "Secret" not in repr(provenance_of(load_instance_of(db, history.get_run(db, 2))))
    later = cli("replan", 2, "--now", at(90), "--submit", "--json").json
    assert any(f"'Fill' until Mon 15 Mar 2027 {left['Fill'][0]}" in x for x in later["notes"])
    assert cli("verify", "--all").code == 0


def test_the_command_gives_new_values(monday, cli, db):
    news = "--crews", 2, "--tool", "water=2", "--no-crew", "Tank", "--cleaning", "Filler=9h since"
    assert cli("replan", 1, "--now", at(80), *news, "--no-pause", "--submit").code == 0
    instance = load_instance_of(db, history.get_run(db, 2))
    assert (instance.crews, instance.tool_copies["Water"]) == (2, 2)
    assert not instance.can_pause.any()
    settings = [(line.needs_crew, line.cleaning.get("since")) for line in instance.lines]
    assert settings == [(False, None), (True, 540)]


def test_the_client_gives_new_values(monday, stack, db):
    with listening(make_app(stack)) as url:
        news = {"crews": 3, "tool_copies": {"Nut": 2}, "can_pause": False, "no_crew": ["Tank"]}
        run = Client(url).replan(1, now=at(70), cleaning={"Filler": "none"}, **news)
    instance = load_instance_of(db, run)
    assert (instance.crews, instance.tool_copies["Nut"], instance.can_pause.any()) == (3, 2, False)
    assert [(x.needs_crew, x.cleaning) for x in instance.lines] == [(False, {}), (True, {})]


def test_an_order_typed_on_the_page_has_its_predecessor_and_its_family_as_a_tool(monday, http, db):
    page = read(http.get("/runs/1/replan"))
    assert page.all(id="order-1-after")
    assert page.all(id="order-1-runs_on")
    assert "keeps what the plan has" in page.text
    row = {"job": "N", "family": "water", "time": "5", "after": "secret-mix, fill"}
    form = {f"order-1-{name}": text for name, text in row.items()}
    form |= {"now": at(70).isoformat(), "action": "solve", "crews": "2"}
    assert "Runs on: nothing says" in read(http.post("/runs/1/replan", data=form), 422).text
    form["order-1-runs_on"] = "filler"
    refused = http.post("/runs/1/replan", data=form | {"order-1-after": "Filll"})
    assert "there is no order 'Filll'" in read(refused, 422).text
    http.post("/runs/1/replan", data=form)
    instance = load_instance_of(db, history.get_run(db, 2))
    assert [line.name for line in instance.lines if line.processing[-1] == 5] == ["Filler"]
    assert (instance.after[-1], instance.tools[-1], instance.crews) == (("Fill",), ("Water",), 2)


def test_a_frozen_job_keeps_its_times_when_a_rush_order_wants_its_tool(monday, cli):
    rush, freeze = "Rush,Nut,200,0,Tank,,", ("--freeze-until", at(170))
    assert cli("solve", *reading(*ROWS, rush), "--from-run", 1, *freeze, *QUICKLY).code == 0
    times = spans(cli, 2)
    assert (times["Fill"], times["Brew"]) == (monday["Fill"], monday["Brew"])


def test_a_run_goes_on_under_links_that_its_plan_breaks(monday, cli, db):
    turned = ROWS[0], "Fill,Nut,60,300,Filler,Rinse,", *ROWS[2:]
    assert cli("submit", *reading(*turned), "--from-run", 1).code == 0
    with db.reading() as session:
        assert history.find_run(session, 2).detail.start_plan["Filler"] == ["Rinse", "Fill"]
    frozen = cli("solve", *reading(*turned), "--from-run", 1, "--freeze-until", at(170))
    assert (frozen.code, "'Rinse'" in frozen.err, "against their order" in frozen.err) == (2, 1, 1)


def test_what_cannot_be_done_is_refused_before_it_is_queued(monday, cli, db):
    for method in ("neh", "mip"):
        refused = cli("submit", *reading(*ROWS), "--method", method)
        assert (refused.code, "use method 'auto'" in refused.err) == (2, True)
    one_line = (row.replace("Filler", "Tank") for row in ROWS[:2])
    refused = cli("submit", *reading(*one_line, ROWS[2]), "--last", "Secret-mix")
    assert (refused.code, "against their order" in refused.err) == (2, True)
    assert len(history.list_runs(db, history.RunFilter())) == 1


def test_work_that_a_later_run_frees_may_not_take_a_busy_crew_on_another_line(cli, db):
    rows = "A,Nut,60,0", "B,Water,60,0"
    setups = file("setups.csv", "From,Nut,Water\nNut,0,30\nWater,30,0\n")
    plant = "--setups", setups, "--lines", 3, "--crews", 1, "--initial-state", "Nut"
    cli("evaluate", orders(*rows), *plant, "--start", MONDAY, "--sequence", "A,B")
    cli("replan", 1, "--now", at(10))
    assert cli("submit", "--from-run", 2, "--first", "").code == 0
    replanned, freed = (history.get_run(db, run_id) for run_id in (2, 3))
    begun = [data_of(load_instance_of(db, x)).job_values["has_begun"] for x in (replanned, freed)]
    assert [flags.tolist() for flags in begun] == [[True, True], [False, False]]
    cli("erase", replanned["instance_id"], "--yes")
    assert history.get_run(db, 3)["instance_name"].startswith("Erased")
