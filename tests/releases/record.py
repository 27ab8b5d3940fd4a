"""Record what a release stores and offers: python -m tests.releases.record FOLDER

Run it once, on the commit that is released. It fills a SQLite and a PostgreSQL database through
the public commands and routes, and saves each with the API's answers about it.
"""

import json
import re
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from functools import partial
from pathlib import Path

import httpx
import psutil

import changeover
from tests.releases.surface import public_surface
from tests.support.polling import until
from tests.support.servers import Postgres
from tests.support.stack import Stack

PAINT_LINE = Path(__file__).parents[2] / "examples/paint-line/week-11.xlsx"
PAINT_LINE_OPTIONS = (
    *("--start", "2027-03-15T06:00", "--time-zone", "Europe/Istanbul"),
    *("--initial-state", "Grey"),
)
BOTTLING = PAINT_LINE.parents[1] / "bottling-plant"
BOTTLING_PLANT = (
    *("--setups", BOTTLING / "changeovers.csv", "--rates", BOTTLING / "rates.csv"),
    *("--shifts", "Mon-Fri 06:00-22:00", "--shifts", "Glass=Mon-Fri 10:00-22:00"),
    *("--column", "release=Not before", "--column", "weight=Priority"),
    *("--minimize", "weighted_lateness, total_setup"),
)
BOTTLING_WEEK = (
    *("--plant", "Bottling", "--start", "2027-03-15T06:00", "--time-zone", "Europe/Istanbul"),
    *("--closed", "PET 1=2027-03-17T06:00/10:00"),
    *("--initial-state", "Water", "--initial-state", "Glass=Pear"),
)
SAUCES = PAINT_LINE.parents[1] / "sauce-kitchen"
SAUCE_PLANT = (
    *("--setups", SAUCES / "changeovers.csv", "--shifts", "Mon-Fri 06:00-18:00"),
    *("--column", "step=Step", "--column", "line=Line", "--column", "tool=Product"),
    *("--column", "wait=Cooling (min)", "--column", "pause=No pause"),
    *("--crews", 1, "--no-crew", "Tank 2", "--tool", "Mayonnaise=2"),
    *("--cleaning", "Filler=60min every 8h", "--minimize", "weighted_lateness, total_setup"),
)
# A rush order, and one that was due before the week began.
LATER_ORDERS = "RUSH,Mango,600,2027-03-17 15:00,,100\nOVERDUE,Apple,300,2027-03-12 12:00,,1\n"
SUITE = """\
weights = [[0.25, 0.75], [1, 0]]
[[instances]]
jobs = [6]
[[methods]]
name = "neh"
[[methods]]
name = "auto"
iterations = 50
"""
# Release 0.1.0 proves a maximum earliness of 0.1 optimal here, though BEST_ORDER has none.
TINY_EARLINESS = changeover.Instance(
    [98.7, 53.0, 73.1, 101.2, 101.5, 75.8, 110.0],
    [
        [0.0, 0.8, 0.4, 0.5, 0.7, 0.7, 0.8],
        [0.0, 0.0, 0.3, 0.9, 0.1, 0.8, 0.8],
        [0.4, 0.0, 0.0, 0.1, 0.5, 0.5, 0.9],
        [0.9, 0.5, 0.6, 0.0, 0.9, 0.2, 0.4],
        [0.0, 0.0, 0.8, 0.9, 0.0, 0.5, 0.4],
        [0.3, 0.2, 0.3, 0.1, 0.5, 0.0, 0.1],
        [0.2, 0.0, 0.9, 0.7, 0.0, 0.5, 0.0],
    ],
    [617.9, *[None] * 6],
)
BEST_ORDER = "J2,J6,J5,J3,J7,J4,J1"


def answer_of(stack, *arguments):
    done = stack.run(*arguments, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def fill(stack):
    """Returns the token, and the request of the run that is left queued."""
    run = partial(answer_of, stack)

    def is_solving(run_id):
        found = stack.run("show", run_id, "--json")
        return found.returncode == 0 and json.loads(found.stdout)["sequence"]

    small = stack.instance_file(changeover.generate(7, 2), "small.json")
    large = stack.instance_file(changeover.generate(160, 2), "large.json")
    decimal = stack.instance_file(TINY_EARLINESS, "Şubat.json")
    (stack.folder / "own.toml").write_text(SUITE)

    run("evaluate", PAINT_LINE, *PAINT_LINE_OPTIONS)
    solved = run("solve", PAINT_LINE, *PAINT_LINE_OPTIONS, "--alpha", 0.7, "--iterations", 30)
    run("solve", "--from-run", solved["run_id"], "--gap", 0.2, "--seed", 4, "--threads", 2)
    run("frontier", small, "--time-limit", 60)
    run("solve", small, "--method", "mip", "--alpha", 1e-7, "--beta", 3)
    run("solve", small, "--method", "edd", "--alpha", 1e22, "--beta", 1)
    run("solve", decimal, "--alpha", 0, "--method", "exact", "--iterations", 10)
    run("evaluate", decimal, "--alpha", 0, "--sequence", BEST_ORDER)
    cancelled = run("submit", small, "--priority", -3)
    run("cancel", cancelled["run_id"])
    doomed = stack.start("solve", large, "--time-limit", 600)
    until(lambda: is_solving(cancelled["run_id"] + 1))
    psutil.Process(doomed.pid).kill()

    worker = stack.start_worker()
    run("bench", "run", "own.toml")
    run("bench", "pin", "own")
    interrupted = run("submit", large, "--alpha", 0.25, "--time-limit", 4)
    until(lambda: is_solving(interrupted["run_id"]))
    worker.terminate()
    worker.wait()

    plan_a_week(stack)
    plan_linked_lines(stack)
    run("bench", "schedule", "add", "own.toml", "--cron", "30 1 * * 0", "--time-zone", "UTC")
    run("bench", "schedule", "add", "nightly", "--time-zone", "Europe/Istanbul")
    run("bench", "schedule", "pause", "nightly")
    run("token", "create", "retired")
    run("token", "revoke", "retired")
    return run("token", "create", "planning")["token"], {
        "instance_id": cancelled["instance_id"],
        "method": "exact",
        "beta": 0.6,
        "time_limit": 45.5,
        "start_from": [f"J{number}" for number in range(7, 0, -1)],
        "priority": 5,
        "idempotency_key": "week-11",
    }


def plan_a_week(stack):
    """Save a plant, plan and replan a week of it, erase an instance, and queue another replan."""
    run, orders = partial(answer_of, stack), BOTTLING / "orders.csv"
    run("plant", "save", "Bottling", *BOTTLING_PLANT)
    run("evaluate", orders, *BOTTLING_WEEK)
    planned = run("solve", orders, *BOTTLING_WEEK, "--iterations", 200, "--last", "PET 2=SO-4220")
    (stack.folder / "later.csv").write_text(orders.read_text() + LATER_ORDERS)
    frozen = ("--from-run", planned["run_id"], "--freeze-until", "2027-03-17T10:00")
    replanned = run("solve", "later.csv", *BOTTLING_WEEK, *frozen, "--iterations", 100)

    secret = stack.instance_file(changeover.generate(5, seed=9), "secret.json")
    run("erase", run("solve", secret, "--method", "edd")["instance_id"], "--yes")
    frozen = ("--from-run", replanned["run_id"], "--freeze-until", "2027-03-18T06:00")
    run("submit", *frozen, "--iterations", 20)


def plan_linked_lines(stack):
    """Plan a week that has every kind of link, and replan it twice."""
    run = partial(answer_of, stack)
    run("plant", "save", "Sauces", *SAUCE_PLANT)
    week = ("--plant", "Sauces", "--start", "2027-03-15T06:00", "--cleaning", "Filler=5h since")
    planned = run("solve", SAUCES / "orders.csv", *week, "--iterations", 100)
    news = ("--closed", "Tank 1=2027-03-15T14:00/16:00", "--open", "2027-03-15T18:00/20:00")
    news += ("--drop", "WO-718", "--iterations", 50)
    replanned = run("replan", planned["run_id"], "--now", "2027-03-15T13:00", *news)
    run("replan", replanned["run_id"], "--now", "2027-03-16T09:00")


def answers_of(http):
    """What the API says of everything stored, by path."""
    runs = http.get("/runs?limit=500").json()
    paths = ["/runs?limit=500&sequence=true", "/runs?sort=objective&method=auto", "/schedules"]
    paths += ["/plants", "/plants/Bottling", "/plants/Sauces"]
    paths += [f"/benchmarks/1{part}" for part in ("", "/report", "/trend")]
    for instance_id in dict.fromkeys(run["instance_id"] for run in runs):
        paths += [f"/instances/{instance_id}", f"/comparisons/methods?instance_id={instance_id}"]
    for run in runs:
        parts = ["/events", "/trace", "/gain"]
        if run["kind"] == "frontier":
            parts.append("/frontier")
        is_replanned = run["instance_name"] == "later.csv" and run["status"] == "succeeded"
        if run["replan_start"]:
            parts += ["/plan", "/outline"]
            paths.append(f"/comparisons/plans?before={run['from_run_id']}&after={run['run_id']}")
            is_replanned = True
        if run["run_id"] in (2, 4) or is_replanned:
            parts.append("/export?format=json")
        if is_replanned:
            paths.append(f"/instances/{run['instance_id']}/export")
        paths += [f"/runs/{run['run_id']}{part}" for part in parts]
    answers = {path: http.get(path).raise_for_status().json() for path in paths}
    for schedule in answers["/schedules"]:
        del schedule["overdue"]  # which depends on the day that it is asked
    return answers


def record(stack, file):
    # The fixtures must not carry the names of this machine and its user.
    disguise = stack.folder / "disguise"
    disguise.mkdir()
    (disguise / "sitecustomize.py").write_text(
        "import socket\nsocket.gethostname = lambda: 'plant-server'\n"
    )
    stack.environment |= {"PYTHONPATH": str(disguise), "LOGNAME": "planner"}
    stack.environment["CHANGEOVER_LEASE_SECONDS"] = "3"
    token, queued = fill(stack)
    url = f"{stack.start_server().url}/api/v1"
    with httpx.Client(base_url=url, headers={"Authorization": f"Bearer {token}"}) as http:
        http.post("/runs", json=queued).raise_for_status()
        until(lambda: not http.get("/runs?status=running").json())
        known = {"token": token, "queued": queued, "suite": SUITE}
        known["tokens"] = json.loads(stack.run("token", "list", "--json").stdout)
        known["erased"] = answer_of(stack, "erase", "--list")
        known["answers"] = answers_of(http)
    file.write_text(json.dumps(known, ensure_ascii=False) + "\n")


def main(folder):
    (folder / "surface.txt").write_text("".join(f"{line}\n" for line in sorted(public_surface())))
    with tempfile.TemporaryDirectory() as scratch:
        with closing(Stack(scratch)) as stack:
            record(stack, folder / "sqlite.json")
        with closing(sqlite3.connect(stack.home / "changeover.db")) as database:
            database.execute("VACUUM INTO ?", [str(folder / "changeover.db")])
    with tempfile.TemporaryDirectory() as scratch, closing(Postgres()) as postgres:
        url = postgres.new_database(empty=True)
        with closing(Stack(scratch, url)) as stack:
            record(stack, folder / "postgresql.json")
        command = [postgres.binaries / "pg_dump", "--no-owner", "--inserts", url]
        dump = subprocess.check_output(command, text=True)
        # Without psql's own commands, any client can load it.
        (folder / "postgresql.sql").write_text(re.sub(r"(?m)^(\\|--).*\n+", "", dump))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
