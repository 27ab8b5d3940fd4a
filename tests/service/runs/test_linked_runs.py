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


def test_a_chain_keeps_its_times_takes_new_values_and_verifies(monday, cli, db):
    carried = cli("replan", 1, "--now", at(70), "--json").json
    assert carried["method"] == "carried"
    assert spans(cli, 2) == {job: monday[job] for job in ("Fill", "Rinse", "Brew")}
    news = "--crews", 2, "--tool", "water=2", "--no-crew", "Tank", "--cleaning", "Filler=9h since"
    assert cli("replan", 2, "--now", at(80), *news, "--no-pause", *QUICKLY).code == 0
    assert cli("replan", 3, "--now", at(80)).code == 0
    instance = load_instance_of(db, history.get_run(db, 4))
    assert (instance.crews, instance.tool_copies["Water"], instance.can_pause.any()) == (
        2,
        2,
        False,
    )
    lines = {line.name: line for line in instance.lines}
    assert (lines["Tank"].needs_crew, lines["Filler"].cleaning["since"]) == (False, 540)
    assert spans(cli, 4)["Fill"][0] >= monday["Fill"][0]
    assert cli("compare", 1, 4).code == cli("verify", "--all").code == 0


def test_the_client_gives_new_values(monday, stack, db):
    with listening(make_app(stack)) as url:
        news = {"crews": 3, "tool_copies": {"Nut": 2}, "can_pause": False, "no_crew": ["Tank"]}
        run = Client(url).replan(1, now=at(70), cleaning={"Filler": "none"}, **news)
    instance = load_instance_of(db, run)
    assert (instance.crews, instance.tool_copies["Nut"], instance.can_pause.any()) == (3, 2, False)
    assert [(x.needs_crew, x.cleaning) for x in instance.lines] == [(False, {}), (True, {})]


def test_an_order_typed_on_the_page_has_its_predecessor_and_its_family_as_a_tool(monday, http, db):
    assert "order-1-after" in http.get("/runs/1/replan").text
    row = {"job": "N", "family": "water", "time": "5", "after": "secret-mix, fill"}
    form = {f"order-1-{name}": text for name, text in row.items()}
    form |= {"now": at(70).isoformat(), "action": "solve", "crews": "2"}
    refused = http.post("/runs/1/replan", data=form | {"order-1-after": "Filll"})
    assert "there is no order 'Filll'" in read(refused, 422).text
    http.post("/runs/1/replan", data=form)
    instance = load_instance_of(db, history.get_run(db, 2))
    assert (instance.after[-1], instance.tools[-1], instance.crews) == (("Fill",), ("Water",), 2)


def test_a_frozen_job_keeps_its_times_when_a_rush_order_wants_its_tool(monday, cli):
    rush, freeze = "Rush,Nut,200,0,Tank,,", ("--freeze-until", at(170))
    assert cli("solve", *reading(*ROWS, rush), "--from-run", 1, *freeze, *QUICKLY).code == 0
    added = "--add", orders(rush, heading=HEADING, name="rush.csv"), "--rush", "Rush"
    assert cli("replan", 1, "--now", at(10), *added, *freeze, *QUICKLY).code == 0
    for run_id in (2, 3):
        times = spans(cli, run_id)
        assert (times["Fill"], times["Brew"]) == (monday["Fill"], monday["Brew"])


def test_a_run_goes_on_under_links_that_its_plan_breaks(monday, cli):
    turned = ROWS[0], "Fill,Nut,60,300,Filler,Rinse,", *ROWS[2:]
    run = cli("solve", *reading(*turned), "--from-run", 1, *QUICKLY, "--json").json
    assert run["lines"]["Filler"] == ["Rinse", "Fill"]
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


def test_later_runs_forget_an_erased_predecessor_and_keep_its_wait(monday, cli, db):
    cli("replan", 1, "--now", at(70))
    cli("replan", 2, "--now", at(80))
    assert cli("erase", history.get_run(db, 1)["instance_id"], "--yes").code == 0
    assert "secret" not in every_row(db).casefold()
    for run_id in (2, 3):
        known = provenance_of(load_instance_of(db, history.get_run(db, run_id)))
        assert "Secret" not in repr(known)
    assert cli("replan", 3, "--now", at(90)).code == 0
    assert spans(cli, 4)["Fill"] == monday["Fill"]
    assert cli("verify", "--all").code == 0


def test_work_that_a_later_run_frees_may_not_take_a_busy_crew_on_another_line(cli, db):
    rows = "A,Nut,60,0", "B,Water,60,0"
    setups = file("setups.csv", "From,Nut,Water\nNut,0,30\nWater,30,0\n")
    plant = "--setups", setups, "--lines", 3, "--crews", 1, "--initial-state", "Nut"
    cli("evaluate", orders(*rows), *plant, "--start", MONDAY, "--sequence", "A,B")
    cli("replan", 1, "--now", at(10))
    assert cli("solve", "--from-run", 2, "--first", "", *QUICKLY).code == 0
    replanned, freed = (history.get_run(db, run_id) for run_id in (2, 3))
    begun = [data_of(load_instance_of(db, x)).job_values["has_begun"] for x in (replanned, freed)]
    assert [flags.tolist() for flags in begun] == [[True, True], [False, False]]
    cli("erase", replanned["instance_id"], "--yes")
    assert history.get_run(db, 3)["lines"] is None
