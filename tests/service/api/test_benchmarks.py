import pytest

from tests.support.benchmarks import TINY, play_queue
from tests.support.web import assert_refused, http_client

pytestmark = pytest.mark.stacks("embedded")

OWN = {"suite": "tiny", "definition": TINY}


def test_a_benchmark_is_started_joined_reported_on_and_compared(http, db):
    started = http.post("/api/v1/benchmarks", json=OWN)
    assert (started.status_code, started.json()["runs"]["queued"]) == (202, 4)
    assert http.post("/api/v1/benchmarks", json=OWN).json() == started.json()
    play_queue(db, lambda run: 1000.0)
    report = http.get(f"{started.headers['Location']}/report").json()
    http.post("/api/v1/benchmarks", json=OWN)
    play_queue(db, lambda run: 1100.0)

    assert (report["methods"], report["problems"]) == (["spt", "edd"], 2)
    table = http.get("/api/v1/benchmarks/2/export?format=md")
    assert table.headers["Content-Disposition"] == 'attachment; filename="benchmark-2.md"'
    assert http.get("/api/v1/benchmarks/2").json()["verdict"]["outcome"] == "regressed"
    trend = http.get("/api/v1/benchmarks/2/trend").json()
    assert [point["outcome"] for point in trend["points"]] == ["passed", "regressed"]
    comparison = http.get("/api/v1/comparisons/benchmarks?first=1&second=2").json()
    assert [method["change"] for method in comparison["methods"]] == pytest.approx([0.1, 0.1])
    newest = http.get("/api/v1/benchmarks?limit=1")
    assert http.get(newest.links["next"]["url"]).json()[0]["benchmark_id"] == 1
    assert [run["run_id"] for run in http.get("/api/v1/runs?benchmark_id=1").json()] == [4, 3, 2, 1]


def test_a_built_in_suite_can_be_cut_down_and_cancelled(http):
    assert "smoke" in [suite["name"] for suite in http.get("/api/v1/suites").json()]
    asked = {"suite": "paper-large", "jobs": [100], "methods": ["neh"], "sample": 1}
    queued = http.post("/api/v1/benchmarks", json=asked).json()["runs"]["queued"]

    runs = http.get("/api/v1/runs").json()
    assert {(run["jobs"], run["method"]) for run in runs} == {(100, "neh")}
    assert http.post("/api/v1/benchmarks/1/cancel").json()["runs"]["cancelled"] == queued


def test_a_suite_is_never_a_file_of_the_server_nor_beyond_the_caps(stack):
    (stack.folder / "own.toml").write_text(TINY)
    suite = '[[instances]]\njobs = [{}]\ncount = {}\n[[methods]]\nname = "auto"\n{}'.format
    with http_client(stack, max_time_limit=60, max_jobs=5000) as client:
        for path in "/api/v1/benchmarks", "/api/v1/schedules":
            file = {"suite": str(stack.folder / "own.toml")}
            assert_refused(client.post(path, json=file), 404, "suite")
            assert_refused(client.post(path, json=OWN | {"definition": "x"}), 422, "definition")
            for saying, definition in {
                "MAX_TIME_LIMIT": suite(5, 1, "time_limit = 61"),
                "MAX_THREADS": suite(5, 1, "threads = 200"),
                "MAX_JOBS": suite(5001, 1, ""),
                "give a time_limit": suite(5, 1, "iterations = 1000000000000"),
                "setups in all": suite(5000, 999, ""),
            }.items():
                answer = client.post(path, json=OWN | {"definition": definition})
                assert_refused(answer, 422, "suite", saying)


def test_a_schedule_is_added_paused_resumed_and_removed(http):
    asked = {"suite": "smoke", "name": "line 1/night", "time_zone": "Europe/Istanbul"}
    added = http.post("/api/v1/schedules", json=asked)
    path = "/api/v1/schedules/line%201%2Fnight"

    assert added.status_code == 201
    assert added.json()["next_slot"].endswith("T23:00:00.000+00:00")
    assert_refused(http.post("/api/v1/schedules", json=asked), 409, "name")
    assert_refused(http.post("/api/v1/schedules", json=asked | {"cron": "often"}), 422, "cron")
    for paused in True, False:
        assert http.patch(path, json={"paused": paused}).json()["paused"] is paused
        assert [each["paused"] for each in http.get("/api/v1/schedules").json()] == [paused]
    assert http.delete(path).status_code == 204
    assert_refused(http.delete(path), 404, "name")
