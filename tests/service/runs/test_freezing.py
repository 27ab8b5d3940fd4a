"""Nothing that is not frozen begins before the freeze, and an overdue order keeps its due date."""

import json
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path
from random import Random
from types import SimpleNamespace

import pytest

from changeover import InputWarning, evaluate, read_instance, solve
from changeover._model import begun_before, sequence_of, with_freeze
from service.store import instances
from tests.changeover.shops import random_general_shop
from tests.service.runs.test_erasing import every_row

pytestmark = pytest.mark.slow

embedded = pytest.mark.stacks("embedded")

ON_TIME = ("--minimize", "weighted_lateness, total_setup")
# The line is idle from 07:00. The wash before WATER takes two hours.
NUT, WATER, PEAR = "NUT,Nut,60,2027-03-15 08:00", "WATER,Water,60,2027-03-15 15:30", "PEAR,Nut,30,"


def at(hour):
    return f"2027-03-15T{hour}"


def orders(*rows, start="2027-03-15T06:00"):
    """Write the files, and return the arguments that read them."""
    Path("setups.csv").write_text("From,Nut,Water\nNut,0,120\nWater,15,0\n")
    Path("orders.csv").write_text("\n".join(["Order,Product,Time,Due", *rows]))
    return "orders.csv", "--setups", "setups.csv", "--start", start


def spans(cli, run_id):
    """When each job's setup begins and when the job ends, as the export has it."""
    assert cli("export", run_id, "-o", "plan.json").code == 0
    plan = json.loads(Path("plan.json").read_text())["plan"]
    return {row["job"]: (row["setup_start"][11:16], row["end"][11:16]) for row in plan}


@pytest.fixture(scope="module")
def saved():
    """A copy of the first SQLite database with both runs, which spares later tests two solves."""
    with closing(sqlite3.connect(":memory:")) as copy:
        yield SimpleNamespace(copy=copy, run=None)


@pytest.fixture
def frozen(stack, cli, saved):
    """Run 2, which adds WATER to run 1 at 14:00."""

    def solve_both():
        cli("solve", *orders(NUT), *ON_TIME)
        freeze = ("--from-run", 1, "--freeze-until", at("14:00"))
        return cli("solve", *orders(NUT, WATER), *freeze, "--json").json

    if stack.redis:
        return solve_both()
    is_first = saved.run is None
    run = solve_both() if is_first else saved.run
    with closing(sqlite3.connect(stack.home / "changeover.db")) as own:
        if is_first:
            own.backup(saved.copy)
        else:
            saved.copy.backup(own)
            orders(NUT, WATER)
    saved.run = run
    return run


def test_a_wash_is_not_booked_in_the_past(frozen, cli):
    assert spans(cli, 2) == {"NUT": ("06:00", "07:00"), "WATER": ("14:00", "17:00")}
    assert (frozen["total_lateness"], frozen["optimal"]) == (90, True)
    assert cli("verify", "--all").code == 0


@embedded
def test_the_api_and_the_pages_give_the_same_times(frozen, stack, cli, http):
    files = {"file": Path("orders.csv").read_bytes(), "setups": Path("setups.csv").read_bytes()}
    stored = http.post("/api/v1/instances/upload", files=files, data={"start": at("06:00")}).json()
    asked = {"instance_id": stored["instance_id"], "from_run": 1, "freeze_until": at("14:00")}
    assert http.post("/api/v1/runs", json=asked).json()["instance_id"] == frozen["instance_id"]
    rush = {"job": "RUSH", "family": "Nut", "time": 10, "due": at("05:00")}
    http.post("/runs/1/rush", data=rush | {"freeze_until": at("14:00")})
    stack.start_worker()

    assert stack.assert_sound(3, "succeeded")["total_lateness"] == 90
    assert stack.assert_sound(4, "succeeded")["total_lateness"] == 9 * 60 + 10
    assert spans(cli, 4)["RUSH"] == ("14:00", "14:10")
    page = http.get("/runs/4").text
    assert all(text in page for text in ("9 h 10 min", "15 Mar 2027 05:00"))
    assert "Held until" in http.get("/runs/3").text


@embedded
def test_a_job_whose_changeover_has_begun_is_frozen_and_keeps_its_times(frozen, cli):
    freeze = ("--from-run", 2, "--freeze-until", at("14:30"))
    again = cli("solve", *orders(NUT, WATER, PEAR + at("14:45")), *freeze, "--json").json
    assert again["first"] == {"L1": ["NUT", "WATER"]}
    assert spans(cli, 3) == spans(cli, 2) | {"PEAR": ("17:00", "17:45")}


@embedded
@pytest.mark.parametrize("start", [at("06:00"), "2027-03-15T04:00", "2027-03-15T06:00+03:00"])
def test_a_later_run_keeps_the_freeze_on_its_own_clock(frozen, cli, start):
    cli("solve", *orders(NUT, PEAR, start=start), "--from-run", 2)
    assert spans(cli, 3)["PEAR"] == ("14:00", "14:30")


@embedded
def test_other_first_jobs_or_another_time_replace_the_freeze(frozen, cli):
    freed = cli("solve", "--from-run", 2, "--first", "", "--json").json
    assert freed["notes"] == ["The first jobs are given, so the freeze of run 2 is lifted."]
    assert (
        freed["instance_id"] == cli("evaluate", *orders(NUT, WATER), "--json").json["instance_id"]
    )
    cli("solve", "--from-run", 2, "--freeze-until", at("10:00"))
    assert spans(cli, 5)["WATER"] == ("10:00", "13:00")


@embedded
@pytest.mark.parametrize(
    ("ending", "calendar"), [("csv", True), ("xlsx", True), ("json", True), ("csv", False)]
)
def test_an_export_with_a_freeze_and_an_overdue_order_reads_back(cli, ending, calendar):
    rows = ["NUT,Nut,60,-4080", "WATER,Water,60,570"]
    files = orders(*rows) if calendar else orders(*rows)[:3]
    cli("solve", *files, *ON_TIME)
    run = cli("solve", "--from-run", 1, "--freeze-until", 30, "--json").json
    assert run["max_lateness"] == 69 * 60
    cli("export", 2, "-o", f"plan.{ending}")
    scored = cli("evaluate", f"plan.{ending}", "--setups", "setups.csv", "--json").json
    assert (scored["max_lateness"], scored["makespan"]) == (69 * 60, 240)
    with pytest.warns(InputWarning, match="1 of 2 due dates are before the start"):
        back = read_instance(f"plan.{ending}", setups="setups.csv")
    assert evaluate(back, ["WATER", "NUT"]).end.tolist() == [90, 165]
    assert cli("export", 2, "-o", "plan.svg").code == 0
    assert "Overdue at the start" in Path("plan.svg").read_text()


@pytest.mark.parametrize("erased", ["the orders", "their frozen copy"])
def test_erasing_reaches_the_same_orders_with_and_without_a_freeze(frozen, db, cli, erased):
    unfrozen = instances.store_instance(
        db, read_instance("orders.csv", setups="setups.csv", start=datetime(2027, 3, 15, 6))
    )
    chosen = unfrozen if erased == "the orders" else frozen
    assert cli("erase", chosen["instance_id"], "--yes").code == 0
    assert "water" not in every_row(db).lower()
    assert cli("show", 1, "--json").json["sequence"] == ["NUT"]
    assert cli("verify", "--all").code == 0


@pytest.mark.parametrize("seed", range(20))
def test_any_plan_that_is_frozen_twice_keeps_its_past(seed):
    random = Random(seed)
    instance = random_general_shop(random, 12, random.choice([1, 2, 3])).instance
    plan = solve(instance, method="edd").schedule
    for share in sorted(random.random() for _ in range(2)):
        now, before = share * plan.makespan, plan
        first = begun_before(before, now)
        begun = sequence_of(first)
        instance = with_freeze(instance, instance, now, begun)
        plan = solve(instance, minimize="weighted_lateness", first=first, iterations=5).schedule
        old, new = (
            dict(zip(x.sequence, zip(x.setup_start, x.start, x.end, strict=True), strict=True))
            for x in (before, plan)
        )
        assert [new[job] for job in begun] == [old[job] for job in begun]
        assert all(new[job][0] >= now for job in new if job not in begun)
