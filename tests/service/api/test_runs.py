import io
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import openpyxl
import pytest

import changeover
from changeover._formats import json_file
from changeover._formats.packed import content_hash
from service.records.requests import RunRequest
from service.runs import gains, history
from tests.support import sheets
from tests.support.benchmarks import play_queue
from tests.support.stack import SMALL_INSTANCE
from tests.support.web import assert_refused

pytestmark = pytest.mark.stacks("embedded")

WEEK = {
    "name": "week-12",
    "jobs": [{"id": "J1", "processing": 90, "due": 150}, {"id": "J2", "processing": 110}],
    "setup": [[0, 4], [7, 0]],
}


@pytest.fixture
def week(http):
    return http.post("/api/v1/instances", json=WEEK).json()["instance_id"]


def test_an_instance_is_stored_once_and_comes_back_whole(http):
    sent = [
        http.post("/api/v1/instances", content=json_file.dump_json(SMALL_INSTANCE)) for _ in "12"
    ]
    sent.append(http.post("/api/v1/instances/generate", json={"jobs": 8, "seed": 1}))

    assert {answer.status_code for answer in sent} == {201}
    record = http.get(sent[0].headers["Location"]).json()
    assert [answer.json() for answer in sent] == [record] * 3
    assert record["instance_id"] == content_hash(SMALL_INSTANCE)
    file = http.get(f"/api/v1/instances/{record['instance_id'][:6]}/export")
    assert np.array_equal(json_file.parse_json(file.content).setup, SMALL_INSTANCE.setup)


def test_a_bad_instance_names_its_field(http):
    def post(**changes):
        return http.post("/api/v1/instances", json=WEEK | changes)

    assert_refused(post(setup=[[0, 4], [7]]), 422, "setup[1]")
    assert_refused(post(jobs=[{"id": "A", "processing": -1}]), 422, "jobs[0].processing")
    assert_refused(http.post("/api/v1/instances", content=b'{"jobs": ['), 422, "body")
    assert_refused(http.post("/api/v1/instances", files={"file": b"{}"}), 415, saying="/upload")


def test_spreadsheets_are_read_with_the_options_of_the_form(http):
    jobs = "Ref;Takes;Product\nA;1,250;Red\nB;2;Blue\n"
    files = {"file": ("orders.csv", jobs), "setups": ("c.csv", "From;To;Setup\nRed;Blue;5\n")}
    form = {"columns": ["id=Ref", "processing=Takes"], "default_setup": "9", "sheet": ""}
    form |= {"start": "2027-03-15T06:00", "time_zone": "Europe/Istanbul", "decimal": "comma"}

    def upload(**changes):
        return http.post("/api/v1/instances/upload", files=files, data=form | changes)

    record = upload().json()
    assert record["name"] == "orders.csv"
    assert any("c.csv" in fact["text"] for fact in record["facts"])
    stored = http.get(f"/api/v1/instances/{record['instance_id']}/export").json()
    assert [job["processing"] for job in stored["jobs"]] == [1.25, 2]
    assert sorted(np.ravel(stored["setup"])) == [0, 0, 5, 9]
    assert stored["calendar"]["time_zone"] == "Europe/Istanbul"
    assert_refused(upload(default_setup=""), 422, "default_setup", "'Blue'")
    assert_refused(upload(decimal="dot"), 422, "decimal")
    assert_refused(upload(columns="Ref"), 422, "columns")
    assert_refused(upload(strat="2027-03-15"), 422, "strat")


def test_a_workbook_is_enough_and_no_field_can_name_a_file_of_the_server(http, stack):
    book = sheets.workbook(Jobs=sheets.rows_of(sheets.JOBS), Setups=sheets.rows_of(sheets.MATRIX))
    assert http.post("/api/v1/instances/upload", files={"file": ("a.xlsx", book)}).is_success

    path = str(stack.folder / stack.instance_file())
    assert_refused(http.post("/api/v1/instances/upload", data={"file": path}), 422, "file", "text")
    assert_refused(http.post("/api/v1/instances/upload", files={"file": (path, b"")}), 422)


@pytest.mark.stacks("embedded", "servers")
def test_a_run_is_accepted_with_the_record_that_the_command_line_shows(http, cli, week):
    asked = {"instance_id": week, "method": "edd", "alpha": 0.25, "time_limit": 5, "seed": 7}
    answer = http.post("/api/v1/runs", json=asked)

    assert answer.status_code == 202
    assert answer.json().items() >= (asked | {"status": "queued", "beta": 0.75}).items()
    assert answer.json() == http.get(answer.headers["Location"]).json()
    assert answer.json() == cli("show", 1, "--json").json
    assert "No worker is running" in answer.headers["Changeover-Warning"]
    assert "sequence" not in http.get("/api/v1/runs/1?sequence=false").json()
    assert http.post("/api/v1/runs/1/cancel").json()["status"] == "cancelled"
    events = http.get("/api/v1/runs/1/events").json()
    assert [event["kind"] for event in events] == ["submitted", "cancelled"]


@pytest.mark.stacks("embedded", "servers")
def test_one_key_gives_one_run_even_to_requests_at_the_same_moment(http, week):
    def submit(**fields):
        headers = {"Idempotency-Key": "hafta-12 ş".encode()}
        body = {"instance_id": week, "start_from": ["J1", "J2"], **fields}
        return http.post("/api/v1/runs", json=body, headers=headers)

    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda _: submit(), range(6)))

    assert {(each.status_code, each.json()["run_id"]) for each in answers} == {
        (202, answers[0].json()["run_id"])
    }
    assert sum("Idempotent-Replayed" in each.headers for each in answers) == 5
    assert_refused(submit(seed=1), 409, "idempotency_key", "seed")
    assert_refused(submit(start_from=["J2", "J1"]), 409, "idempotency_key", "start_from")
    assert_refused(submit(idempotency_key="other"), 422, "idempotency_key")


@pytest.mark.stacks("embedded", "servers")
def test_a_bad_request_names_its_field_and_stores_nothing(http, db, week):
    faults = {
        "method": ["tabbu", 3],
        "alpha": [-1, "0.5", True, 1.5, 10**400],
        "seed": [2**32, 1.5],
        "time_limit": [0, 1e9],
        "iterations": [10**30],
        "kind": ["solved"],
        "start_from": [["J1"], "J1"],
        "instance_name": ["a\0b"],
        "idempotency_key": ["", "\0"],
        "time_limt": [5],
    }
    for field, values in faults.items():
        for value in values:
            answer = http.post("/api/v1/runs", json={"instance_id": week, field: value})
            assert_refused(answer, 422, field, field)

    def post(content):
        headers = {"Content-Type": "application/json"}
        return http.post("/api/v1/runs", content=content, headers=headers)

    assert_refused(post("{}"), 422, "instance_id")
    assert_refused(post('{"instance_id": "ffff"}'), 404, "instance_id")
    assert_refused(post('{"alpha": NaN}'), 422, "alpha")
    assert_refused(post('{"alpha": '), 422, "body", "not valid JSON")
    assert_refused(http.post("/api/v1/runs", data={"alpha": 1}), 422, "body", "application/json")
    for content in '{"\\ud800": 1}', '{"method": "\\ud800"}', "[" * 100_000, b"\xff", "9" * 5000:
        assert post(content).status_code in (400, 422)
    assert history.list_runs(db) == []


@pytest.mark.stacks("embedded", "servers")
def test_odd_parameters_are_refused_and_never_reach_the_database(http):
    huge = "9" * 30
    for path, status, field in [
        (f"runs/{huge}", 404, "run_id"),
        ("runs/-1/events", 404, "run_id"),
        ("runs/one", 422, "run_id"),
        (f"runs?offset={huge}", 422, "offset"),
        (f"runs?benchmark_id={huge}", 404, "benchmark_id"),
        ("runs?limit=501", 422, "limit"),
        ("runs?name=%00", 422, "name"),
        ("runs?stauts=failed", 422, "stauts"),
        ("runs?sort=id;", 422, "sort"),
        ("instances/%00", 404, "instance_id"),
        ("benchmarks?suite=%00", 422, "suite"),
        (f"comparisons/runs?run_id={huge}", 404, "run_id"),
        ("nothing", 404, None),
    ]:
        assert_refused(http.get(f"/api/v1/{path}"), status, field)
    assert_refused(http.delete("/api/v1/schedules/%00"), 422, "name")
    assert_refused(http.delete("/api/v1/runs/1"), 405)


def test_runs_are_filtered_sorted_and_paged(http, stack, db):
    for method in ["spt", "edd"] * 3:
        stack.submit(method, wake=False)
    play_queue(db, lambda run: 1000 - run["run_id"], at_most=5)

    def ids(answer):
        return [run["run_id"] for run in answer.json()]

    first = http.get("/api/v1/runs?method=spt&limit=2")
    last = http.get(first.links["next"]["url"])
    assert (ids(first), ids(last), last.links) == ([5, 3], [1], {})
    assert http.get("/api/v1/runs?limit=6").links == {}
    assert ids(http.get("/api/v1/runs?status=queued")) == [6]
    assert ids(http.get("/api/v1/runs?sort=objective")) == [5, 4, 3, 2, 1, 6]
    assert "sequence" not in first.json()[0]
    assert len(http.get("/api/v1/runs?sequence=true").json()[-1]["sequence"]) == 8


def test_finished_runs_are_exported_verified_and_compared(http, db):
    orders = [SMALL_INSTANCE.ids, SMALL_INSTANCE.ids[::-1]]
    runs = [
        gains.record_order(db, SMALL_INSTANCE, RunRequest(start_from=order), "tester")
        for order in orders
    ]
    best, worst = sorted(runs, key=lambda run: run["objective"])

    file = http.get("/api/v1/runs/2/export?format=xlsx")
    assert file.headers["Content-Disposition"].startswith('attachment; filename="run-2.xlsx"')
    assert openpyxl.load_workbook(io.BytesIO(file.content)).worksheets[0].max_row == 9
    assert http.get("/api/v1/runs/2/export").headers["Content-Type"].startswith("text/csv")
    assert_refused(http.get("/api/v1/runs/2/export?format=pdf"), 422, "format")
    assert_refused(http.get("/api/v1/runs/2/frontier"), 422, "run_id")
    assert http.get("/api/v1/runs/2/verify").json() == {"run_id": 2, "ok": True, "problems": []}
    gain = http.get(f"/api/v1/runs/{worst['run_id']}/gain").json()
    assert gain["figures"]["objective"]["gain"] == worst["objective"] - best["objective"]
    (group,) = http.get("/api/v1/comparisons/runs?run_id=1&run_id=2").json()
    assert [each["run"]["run_id"] for each in group["runs"]] == [best["run_id"], worst["run_id"]]
    (group,) = http.get(f"/api/v1/comparisons/methods?instance_id={best['instance_id']}").json()
    assert group["best_known"]["objective"] == best["objective"]


def test_the_methods_come_from_the_registry(http):
    listed = {each["name"]: each["summary"] for each in http.get("/api/v1/methods").json()}
    assert listed.items() > changeover.methods().items()
    assert "gated" in listed  # registered by the tests
