"""What users stored with a release opens whole, and their queued runs finish."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

from tests.releases.record import BOTTLING, BOTTLING_WEEK
from tests.support.web import bearer, http_client

pytestmark = pytest.mark.slow

FOLDER = Path(__file__).parent
RELEASES = sorted(file.parent for file in FOLDER.glob("*/changeover.db"))
# Answers that a release had wrong. This line opens at 10:00.
CORRECTED = [
    "/runs/18/export?format=json.plan[93].setup_start was '2027-03-15T06:00:00+03:00', "
    "and is '2027-03-15T10:00:00+03:00'"
]


@pytest.fixture
def stack(empty_stack):
    return empty_stack


def restore(folder, stack, cli, change="SELECT 1"):
    """Put the release's database in place, make `change` to it in SQL, and upgrade it."""
    if stack.redis:
        with psycopg.connect(stack.settings.database_url) as connection:
            connection.execute((folder / "postgresql.sql").read_bytes())
            connection.execute(f"SET search_path = public; {change}")
        assert cli("migrate").code == 0
    else:
        stack.home.mkdir()
        with closing(sqlite3.connect(shutil.copy(folder / "changeover.db", stack.home))) as file:
            file.executescript(change)


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def released(request, stack, cli):
    """What the release knew of its database, which is now upgraded."""
    restore(request.param, stack, cli)
    file = request.param / ("postgresql.json" if stack.redis else "sqlite.json")
    return json.loads(file.read_bytes())


@pytest.fixture
def api(released, stack):
    with http_client(stack, require_token=True) as client:
        client.base_url = "http://localhost/api/v1"
        client.headers.update(bearer(released["token"]))
        yield client


def differences(released, now, place):
    """Records may have gained fields, and nothing else."""
    if isinstance(released, dict) and isinstance(now, dict):
        for key, value in released.items():
            yield from differences(value, now.get(key, "<missing>"), f"{place}.{key}")
    elif isinstance(released, list) and isinstance(now, list) and len(released) == len(now):
        for index, pair in enumerate(zip(released, now, strict=True)):
            yield from differences(*pair, f"{place}[{index}]")
    elif released != now or type(released) is not type(now):
        yield f"{place} was {released!r}, and is {now!r}"


def test_every_record_keeps_every_field(released, api, cli):
    found = [*differences(released["tokens"], cli("token", "list", "--json").json, "tokens")]
    found += differences(
        released.get("erased", []), cli("erase", "--list", "--json").json, "erased"
    )
    for path, answer in released["answers"].items():
        found += differences(answer, api.get(path).json(), path)
    assert [difference for difference in found if difference not in CORRECTED] == []


def test_the_runs_verify_except_for_a_false_proof(released, cli):
    runs = released["answers"]["/runs?limit=500&sequence=true"]
    # On the instance of this name, a schedule with the objective 0 is stored.
    false_proofs = [
        run["run_id"] for run in runs if run["instance_name"] == "Şubat.json" and run["lower_bound"]
    ]
    verdicts = cli("verify", "--all", "--json").json
    assert len(verdicts) == len(runs)
    assert {each["run_id"]: each["problems"] for each in verdicts if not each["ok"]} == {
        run_id: [
            "its proof of optimality is false: lower_bound is 0.0999999999999, "
            f"and the schedule of run {run_id + 1} has the objective 0"
        ]
        for run_id in false_proofs
    }


def test_the_queued_runs_finish_and_a_key_still_names_its_run(released, api, stack):
    fresh, *replans, interrupted = api.get("/runs?status=queued").json()
    repeat = api.post("/runs", json=released["queued"])
    assert repeat.json()["run_id"] == fresh["run_id"]
    assert repeat.headers["Idempotent-Replayed"] == "true"

    stack.start_worker()
    run = stack.assert_sound(fresh["run_id"], "succeeded", "submitted started succeeded")
    assert (run["method"], run["alpha"], run["beta"], run["optimal"]) == ("exact", 0.4, 0.6, True)
    events = "submitted started handed_back started succeeded"
    run = stack.assert_sound(interrupted["run_id"], "succeeded", events)
    assert run["objective"] <= interrupted["objective"]
    assert "from its checkpoint" in api.get(f"/runs/{run['run_id']}/events").json()[3]["detail"]
    for replan in replans:
        run = stack.assert_sound(replan["run_id"], "succeeded", "submitted started succeeded")
        assert all(run["lines"][line][: len(jobs)] == jobs for line, jobs in run["first"].items())
        assert len(run["first"]) == 3


def test_a_saved_plant_gives_the_instance_that_it_gave_in_its_release(stack, cli):
    restore(FOLDER / "0.2.0", stack, cli)
    planned = cli("show", 17, "--json").json
    scored = cli("evaluate", BOTTLING / "orders.csv", *BOTTLING_WEEK, "--json").json
    assert (scored["instance_id"], scored["minimize"]) == (
        planned["instance_id"],
        planned["minimize"],
    )


def test_a_released_chain_on_linked_lines_goes_on_with_its_times(stack, cli):
    restore(FOLDER / "0.3.0", stack, cli)
    last = next(x["run_id"] for x in cli("runs", "--json").json if x["method"] == "carried")
    later = cli("replan", last, "--now", "2027-03-16T12:00", "--json").json
    before, after = (
        {job["job"]: job["end"] for job in cli("show", run, "--plan", "--json").json["plan"]}
        for run in (last, later["run_id"])
    )
    assert after == {job: end for job, end in before.items() if end > "2027-03-16T12:00:00"}
    assert 0 < len(after) < len(before)


def test_a_benchmark_is_held_against_the_released_one(released, api, stack, cli):
    for run in api.get("/runs?status=queued").json():
        api.post(f"/runs/{run['run_id']}/cancel")
    stack.start_worker()
    (stack.folder / "own.toml").write_text(released["suite"])
    verdict = cli("bench", "run", "own.toml", "--json").json["benchmark"]["verdict"]
    assert (verdict["baseline_id"], verdict["pairs"]) == (1, 4)
    points = api.get("/benchmarks/2/trend").json()["points"]
    assert [point["benchmark_id"] for point in points] == [1, 2]


def test_every_row_of_a_long_history_keeps_its_last_digit(stack, cli):
    more_points = """
        WITH RECURSIVE numbers(n) AS (SELECT 100 UNION ALL SELECT n + 1 FROM numbers WHERE n < 6000)
        INSERT INTO results
        SELECT 4, n, 1e9 + n / CAST(7 AS DOUBLE PRECISION), 0, 0, 0, 0, 0, sequence
        FROM numbers, results WHERE run_id = 4 AND position = 0
    """
    restore(RELEASES[0], stack, cli, more_points)
    points = cli("show", 4, "--json").json["frontier"]["points"][-5901:]
    assert [point["total_completion"] for point in points] == [
        1e9 + n / 7 for n in range(100, 6001)
    ]


@pytest.mark.stacks("embedded")
def test_a_damaged_run_does_not_stop_the_upgrade_and_is_still_found(stack, cli):
    restore(RELEASES[0], stack, cli, "UPDATE results SET sequence = '[oops' WHERE run_id = 2")
    assert "cannot be read" in cli("verify", 2).out
    assert cli("verify", 3).code == 0
