"""Plants through the service: fixed jobs, replanning, forbidden changeovers and the audit."""

import json
from pathlib import Path

import pytest
from sqlalchemy import text

from changeover import Client, Instance, Line
from service.runs import comparing, verifying
from tests.support.web import assert_refused, listening, make_app

pytestmark = pytest.mark.slow

embedded = pytest.mark.stacks("embedded")

EXAMPLE = Path(__file__).parents[3] / "examples/bottling-plant"
PLANT = (
    *("--setups", EXAMPLE / "changeovers.csv", "--rates", EXAMPLE / "rates.csv"),
    *("--start", "2027-03-15T06:00", "--shifts", "Mon-Fri 06:00-22:00", "--initial-state", "Water"),
    *("--column", "release=Not before", "--column", "weight=Priority"),
)
ON_TIME = ("--minimize", "weighted_lateness, total_setup")
TWO_LINES = Instance(
    [10, 20, 30, 40],
    [[0] * 4] * 4,
    ids=[*"ABCD"],
    lines=[Line("X"), Line("Y", processing=[10, None, 30, 40])],
)


def exported(cli, run_id):
    cli("export", run_id, "-o", "plan.json")
    return {job["job"]: job for job in json.loads(Path("plan.json").read_text())["plan"]}


@pytest.mark.stacks("servers")
def test_a_rush_order_comes_on_time_and_what_has_started_stays_put(stack, cli):
    own = cli("evaluate", EXAMPLE / "orders.csv", *PLANT, *ON_TIME, "--json").json
    run = cli("solve", EXAMPLE / "orders.csv", *PLANT, *ON_TIME, "--iterations", 200, "--json").json
    assert (run["late_jobs"], run["forbidden_changeovers"]) == (0, 0)
    assert run["total_setup"] < own["total_setup"] / 2
    assert run["sequence"] == [job for jobs in run["lines"].values() for job in jobs]
    before = exported(cli, 2)
    gone = max(before, key=lambda job: before[job]["start"])
    rows = [x for x in (EXAMPLE / "orders.csv").read_text().splitlines() if gone not in x]
    (stack.folder / "new.csv").write_text(
        "\n".join([*rows, "RUSH,Mango,600,2027-03-17 15:00,,100"])
    )

    frozen = ("--from-run", 2, "--freeze-until", "2027-03-17T10:00", "--iterations", 100)
    done = cli("solve", "new.csv", *PLANT, *frozen, "--json")
    after, now = exported(cli, 3), "2027-03-17T10:00"
    started = [
        x for x, row in before.items() if row["setup_start" if row["setup"] else "start"] < now
    ]
    assert [after[x] for x in started] == [before[x] | {"held_until": None} for x in started]
    assert all(row["setup_start"] >= now for job, row in after.items() if job not in started)
    assert sorted(job for jobs in done.json["first"].values() for job in jobs) == sorted(started)
    assert (after["RUSH"]["lateness"], gone in after) == (0, False)
    assert f"Note: New, and added: 'RUSH'.\nNote: Gone, and dropped: '{gone}'." in done.err

    again = cli("solve", "--from-run", 3, "--iterations", 5, "--json").json
    assert (again["first"], again["fixed_jobs"]) == (done.json["first"], done.json["fixed_jobs"])
    assert (
        cli("solve", "--from-run", 3, "--first", "", "--iterations", 1, "--json").json["first"]
        == {}
    )
    assert cli("verify", "--all").code == 0


@embedded
def test_runs_compare_only_with_the_same_fixed_jobs(stack, cli):
    file, goal = stack.instance_file(TWO_LINES), ("--minimize", "total_completion")
    cli("solve", file, *goal)
    shown = cli("solve", file, *goal, "--first", "y=d", "--last", "X=C,A").out
    scored = cli("evaluate", file, *goal, "--sequence", "X=B,A", "--sequence", "Y=C,D", "--json")

    assert [stack.get(x)["objective"] for x in (1, 2, 3)] == [130, 170, 150]
    assert all(part in shown for part in ("On X", "B, C, A", "Fixed first on Y", "optimal"))
    assert scored.json["lines"] == {"X": ["B", "A"], "Y": ["C", "D"]}
    groups = comparing.compare_runs(stack.db, [1, 2, 3])
    assert [[each["run"]["run_id"] for each in group["runs"]] for group in groups] == [[1, 3], [2]]
    assert cli("verify", "--all").code == 0


@embedded
@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ("""results SET plan = '{"X": ["A", "C"], "Y": ["D", "B"]}'""", "'B' cannot run on 'Y'"),
        (
            """results SET plan = '{"X": ["D", "B"], "Y": ["A", "C"]}'""",
            "moves a job that is fixed",
        ),
        ("run_details SET fixed_plans = '{}'", "do not match their digest"),
        ("runs SET forbidden_changeovers = 1", "forbidden_changeovers is stored as 1"),
    ],
)
def test_verify_sees_a_plan_that_breaks_the_plants_rules(stack, cli, change, problem):
    cli("solve", stack.instance_file(TWO_LINES), "--method", "spt", "--first", "Y=D")
    with stack.db.writing() as session:
        session.execute(text(f"UPDATE {change}"))
    assert problem in " ".join(verifying.verify_run(stack.db, 1)["problems"])


def test_a_plan_with_a_forbidden_changeover_ranks_last_and_disproves_nothing(stack, cli):
    file = stack.instance_file(Instance([1, 1], [[0, None], [50, 0]], ids=[*"AB"]))
    scored = cli("evaluate", file, "--minimize", "total_setup").out
    cli("solve", file, "--minimize", "total_setup")
    own, solved = stack.get(1), stack.get(2)

    assert (own["objective"], own["optimal"], own["levels"][0]["optimal"]) == (0, False, False)
    assert "from 'A' to 'B'" in " ".join(scored.split())
    assert (solved["objective"], solved["optimal"]) == (50, True)
    (group,) = comparing.compare_runs(stack.db, [1, 2])
    assert [(x["run"]["run_id"], x["rank"]) for x in group["runs"]] == [(2, 1), (1, 2)]
    assert group["best_known"]["run_id"] == 2
    assert cli("verify", "--all").code == 0


@embedded
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--first", "Y=B"), "'B' cannot run on 'Y'"),
        (("--first", "B", "--last", "B"), "'B' is fixed twice"),
        (("--first", "B", "--first", "Y=A"), "in front of every list, or of none"),
        (("--last", "Z=A"), "there is no line 'Z'"),
        (("--method", "mip"), "'mip' does not handle several lines"),
        (("--freeze-until", 5), "needs a run to go on from"),
        (("--from-run", 1, "--freeze-until", "noon"), "'noon' is not a date and time"),
        (
            ("--from-run", 1, "--freeze-until", 5, "--lines", "X"),
            "freeze_until: there is no line 'Y'",
        ),
    ],
)
def test_a_request_that_cannot_be_met_stores_nothing(stack, cli, arguments, message):
    file = stack.instance_file(TWO_LINES)
    cli("evaluate", file)
    done = cli("submit", file, *arguments)
    assert (done.code, message in " ".join(done.err.split())) == (2, True), done.err
    assert len(cli("runs", "--json").json) == 1


@embedded
def test_the_api_takes_a_plants_tables(http):
    names = {"file": "orders", "setups": "changeovers", "rates": "rates"}
    files = {key: (f"{x}.csv", (EXAMPLE / f"{x}.csv").read_bytes()) for key, x in names.items()}
    options = {"start": "2027-03-15T06:00", "initial_state": ["Water", "Glass=Pear"]}
    stored = http.post(
        "/api/v1/instances/upload", files=files, data=options | {"shifts": "6:00-22:00"}
    )
    lines = http.get(stored.headers["Location"] + "/export").json()["lines"]
    assert [(x["name"], x["shifts"]) for x in lines][2] == ("Glass", ["Mon-Sun 06:00-22:00"])
    assert lines[0]["initial_setup"] == lines[1]["initial_setup"] != lines[2]["initial_setup"]
    asked = {"instance_id": stored.json()["instance_id"], "last": {"Tin": ["SO-4101"]}}
    assert_refused(http.post("/api/v1/runs", json=asked), 422, "last", "there is no line 'Tin'")


@embedded
def test_the_client_fixes_jobs_and_replans(stack):
    with listening(make_app(stack)) as url, Client(url) as client:
        client.submit(TWO_LINES, kind="evaluate", start_from={"X": [*"BA"], "Y": [*"DC"]})
        stack.start_worker()
        client.wait(1)
        run = client.submit(from_run=1, freeze_until=25, last={"X": ["C"]})
        assert client.download(run["instance_id"]).lines[1].processing[1] == float("inf")
    assert (run["first"], run["last"]) == ({"X": ["B", "A"], "Y": ["D"]}, {"X": ["C"]})
