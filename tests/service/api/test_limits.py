import gzip
import http.client
import json
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest

from changeover._formats import json_file
from service.api import intake
from tests.support.polling import PATIENCE_SECONDS, until
from tests.support.stack import SMALL_INSTANCE
from tests.support.web import assert_refused, http_client, listening, make_app

pytestmark = pytest.mark.stacks("embedded")

INSTANCE = json_file.dump_json(SMALL_INSTANCE)
LIMIT = 5000


def test_an_oversized_body_gets_413_before_the_rest_of_it_is_sent(stack):
    part = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
    chunk = part + b" " * LIMIT
    announced = {"Content-Length": str(10**12)}, b""
    unannounced = {"Transfer-Encoding": "chunked"}, b"%x\r\n%s\r\n" % (len(chunk), chunk)
    routes = {
        "instances": "application/json",
        "instances/upload": "multipart/form-data; boundary=b",
        "runs": "application/json",
    }
    with listening(make_app(stack, max_upload_bytes=LIMIT)) as url:
        for path, content_type in routes.items():
            for headers, beginning in announced, unannounced:
                address = url.removeprefix("http://")
                with closing(http.client.HTTPConnection(address, timeout=PATIENCE_SECONDS)) as to:
                    headers = headers | {"Content-Type": content_type}
                    to.request("POST", f"/api/v1/{path}", headers=headers)
                    to.send(beginning)
                    answer = to.getresponse()
                    assert answer.status == 413
                    assert "5,000 bytes" in json.load(answer)["error"]["message"]


def test_the_limit_holds_to_the_byte_and_for_what_gzip_unpacks_to(stack):
    def post(content, encoding="identity"):
        headers = {"Content-Encoding": encoding}
        return client.post("/api/v1/instances", content=content, headers=headers)

    def upload(content):
        return client.post("/api/v1/instances/upload", files={"file": ("a.json.gz", content)})

    fits, too_large = INSTANCE.ljust(LIMIT), INSTANCE.ljust(LIMIT + 1)
    with http_client(stack, max_upload_bytes=LIMIT) as client:
        for answer in post(fits), post(gzip.compress(fits), "gzip"), upload(gzip.compress(fits)):
            assert answer.status_code == 201
        assert_refused(post(too_large), 413)
        assert_refused(post(gzip.compress(too_large), "gzip"), 413, saying="unpacks to")
        assert_refused(upload(gzip.compress(too_large)), 413, saying="a.json.gz unpacks to")
        assert_refused(upload(gzip.compress(fits)[:-20]), 422, saying="damaged")
        for damaged in INSTANCE, gzip.compress(fits)[:-4], gzip.compress(fits) + b"more":
            assert_refused(post(damaged, "gzip"), 400)
        assert_refused(post(INSTANCE, "br"), 415)


def test_only_uploads_may_be_large(http):
    padding = b" " * 3_000_000
    assert http.post("/api/v1/instances", content=INSTANCE + padding).status_code == 201
    assert_refused(http.post("/api/v1/runs", content=padding), 413)
    assert http.post("/login", files={"token": padding}).status_code == 413


def test_a_full_queue_gets_429_but_a_repeat_still_gets_its_run(stack):
    stack.submit(wake=False, idempotency_key="first")
    asked = {"instance_id": stack.get(1)["instance_id"], "method": "spt"}
    with http_client(stack, max_queued=1) as client:
        refused = client.post("/api/v1/runs", json=asked)
        repeat = client.post("/api/v1/runs", json=asked | {"idempotency_key": "first"})
        assert_refused(client.post("/api/v1/benchmarks", json={"suite": "smoke"}), 429)
    assert_refused(refused, 429)
    assert refused.headers["Retry-After"] == "30"
    assert (repeat.status_code, repeat.json()["run_id"]) == (202, 1)


def test_the_operators_caps_refuse_what_is_asked_and_lower_what_is_left_open(stack):
    def submit(**fields):
        return client.post("/api/v1/runs", json={"instance_id": instance_id, **fields})

    caps = {"time_limit": 20, "threads": 2, "priority": 0, "proof_memory": 100}
    settings = {f"max_{name}": cap for name, cap in caps.items()}
    with http_client(stack, max_jobs=8, **settings) as client:
        instance_id = client.post("/api/v1/instances", content=INSTANCE).json()["instance_id"]
        for field, cap in caps.items():
            assert submit(**{field: cap}).json()[field] == cap
            assert_refused(submit(**{field: cap + 1}), 422, field, f"MAX_{field.upper()}")
        assert submit().json().items() >= {"time_limit": 10, "proof_memory": 100}.items()
        assert submit(kind="evaluate").json()["time_limit"] is None
        for open_ended in {"method": "mip"}, {"iterations": 10**15}, {"kind": "frontier"}:
            assert submit(**open_ended).json()["time_limit"] <= 20
        assert_refused(client.post("/api/v1/instances/generate", json={"jobs": 9}), 422, "jobs")
    with http_client(stack, max_jobs=7) as client:
        assert_refused(client.post("/api/v1/instances", content=INSTANCE), 422, "jobs")
        files = {"file": ("a.json", INSTANCE)}
        assert_refused(client.post("/api/v1/instances/upload", files=files), 422, "jobs")
        assert_refused(submit(), 422, "jobs")


def test_slow_requests_take_turns_and_leave_the_others_be(stack, monkeypatch):
    entered, gate, generate = [], threading.Event(), intake.generate

    def held_up(*arguments):
        entered.append(1)
        assert gate.wait(PATIENCE_SECONDS)
        return generate(*arguments)

    monkeypatch.setattr(intake, "generate", held_up)
    with (
        listening(make_app(stack)) as url,
        httpx.Client(base_url=f"{url}/api/v1", timeout=PATIENCE_SECONDS, trust_env=False) as client,
        ThreadPoolExecutor(45) as pool,  # more than the server has threads
    ):
        slow = [
            pool.submit(client.post, "/instances/generate", json={"jobs": 2}) for _ in range(45)
        ]
        try:
            until(lambda: len(entered) >= 2, "two requests to begin")
            assert all(client.get("/runs").status_code == 200 for _ in range(20))
            assert len(entered) == 2
        finally:
            gate.set()
        assert {each.result().status_code for each in slow} == {201}
