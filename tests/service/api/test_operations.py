import pytest
from prometheus_client.parser import text_string_to_metric_families

from service.queue import leases
from service.runs import history
from tests.support.attempts import live_holder
from tests.support.servers import PASSWORD
from tests.support.web import assert_refused, http_client


def metrics_of(http):
    families = text_string_to_metric_families(http.get("/metrics").text)
    return {
        (sample.name.removeprefix("changeover_"), *sample.labels.values()): sample.value
        for family in families
        for sample in family.samples
    }


@pytest.mark.stacks("embedded")
def test_metrics_count_runs_and_requests_by_route(http, stack):
    stack.submit(wake=False)
    for path in "/api/v1/runs/1", "/api/v1/runs/2", "/api/v1/runs/3", "/api/a", "/api/b":
        http.get(path)
    http.request("BREW", "/api/c")

    found = metrics_of(http)
    assert (found["runs", "queued"], found["runs", "failed"], found["workers",]) == (1, 0, 0)
    assert (found["database_up",], found["broker_up",]) == (1, 0)
    assert {key[1:]: count for key, count in found.items() if key[0] == "http_requests_total"} == {
        ("GET", "/api/v1/runs/{run_id}", "200"): 1,
        ("GET", "/api/v1/runs/{run_id}", "404"): 2,
        ("GET", "other", "404"): 2,
        ("other", "other", "404"): 1,
    }
    assert http.get("/api/v1/status").json()["oldest_waiting"]["run_id"] == 1


@pytest.mark.stacks("servers")
def test_the_server_answers_503_while_the_database_is_down_and_then_carries_on(
    http, postgres, caplog
):
    assert PASSWORD not in http.get("/api/v1/status").text
    postgres.stop()
    try:
        for path in "/readyz", "/api/v1/runs":
            assert_refused(answer := http.get(path), 503)
            assert answer.headers["Retry-After"] == "2"
        assert_refused(http.get("/api/v1/runs", headers={"Authorization": "Bearer a"}), 503)
        assert http.get("/runs").status_code == 503
        assert http.get("/healthz").status_code == 200
        assert metrics_of(http)["database_up",] == 0
    finally:
        postgres.start()
    assert http.get("/readyz").json() == {"status": "ok"}
    assert "cannot be used" in caplog.text
    assert PASSWORD not in caplog.text


@pytest.mark.stacks("embedded")
def test_a_bug_is_logged_and_answered_in_the_usual_shape(http, monkeypatch, caplog):
    monkeypatch.setattr(history, "get_trace", lambda *_: {}["private"])

    answer = http.get("/api/v1/runs/1/trace")

    assert_refused(answer, 500)
    assert "private" not in answer.text
    assert "KeyError: 'private'" in caplog.text


@pytest.mark.stacks("embedded")
def test_a_run_whose_worker_died_is_requeued_though_only_the_server_runs(stack, db):
    stack.submit(wake=False)
    with live_holder(db) as holder:
        leases.claim_next(db, holder)
    with http_client(stack):
        stack.wait_until(1, lambda run: run["status"] == "queued")
