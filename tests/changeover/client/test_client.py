"""`changeover.Client` and the remote command line, over a real socket."""

import asyncio
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest
from starlette.responses import HTMLResponse, RedirectResponse

import changeover
from changeover import Client, InputError, ServerError
from changeover._client import client as client_module
from changeover._client import connection
from service.api import tokens
from service.records.requests import RunRequest
from service.runs import gains, history
from service.runs.cancelling import cancel_run
from tests.support.benchmarks import play_queue
from tests.support.polling import until
from tests.support.servers import free_port
from tests.support.stack import SMALL_INSTANCE
from tests.support.web import listening, make_app

pytestmark = pytest.mark.stacks("embedded")

BAD_GATEWAY = HTMLResponse("<h1>Bad gateway</h1>", 502)


class Proxy:
    """Gives each of `faults[path]` in turn, after the server has carried the request out."""

    def __init__(self, app):
        self.app, self.faults, self.requests = app, {}, Counter()

    async def __call__(self, scope, receive, send):
        path = scope.get("path", "").removeprefix("/api/v1")
        self.requests[path] += 1
        if not self.faults.get(path):
            return await self.app(scope, receive, send)
        fault = self.faults[path].pop(0)
        await self.app(scope, receive, lambda message: asyncio.sleep(0))
        return await fault(scope, receive, send)


async def silence(scope, receive, send):
    while (await receive())["type"] != "http.disconnect":
        pass


@contextmanager
def proxied(stack, **settings):
    proxy = Proxy(make_app(stack, **settings))
    with listening(proxy) as proxy.url:
        yield proxy


@pytest.fixture(autouse=True)
def _short_pauses(monkeypatch):
    monkeypatch.setattr(connection, "_FIRST_PAUSE_SECONDS", 0.001)
    monkeypatch.delenv("CHANGEOVER_URL", raising=False)
    monkeypatch.delenv("CHANGEOVER_TOKEN", raising=False)


@pytest.fixture
def proxy(stack):
    with proxied(stack) as running:
        yield running


@pytest.fixture
def client(proxy):
    with Client(proxy.url) as opened:
        yield opened


def test_a_run_is_submitted_followed_and_fetched(client, db, tmp_path, caplog):
    queued = client.submit(SMALL_INSTANCE, method="spt", alpha=np.float32(0.25), seed=np.int64(3))
    seen = []

    def on_progress(run):
        seen.append(run["status"])
        play_queue(db)

    run = client.wait(queued["run_id"], on_progress=on_progress)

    assert seen == ["queued", "succeeded"]
    assert run == history.get_run(db, 1) == client.get(1) == client.runs(sequence=True)[0]
    assert (run["beta"], run["seed"], run["instance_name"]) == (0.75, 3, SMALL_INSTANCE.name)
    assert "No worker is running" in caplog.text
    schedule = changeover.evaluate(client.download(run["instance_id"]), run["sequence"])
    assert schedule.total_completion == run["total_completion"]
    assert [event["kind"] for event in client.events(1)] == ["submitted", "started", "succeeded"]
    client.export(1, tmp_path / "plan.csv")
    assert len((tmp_path / "plan.csv").read_text().splitlines()) == 9
    assert client.cancel(client.submit(from_run=1)["run_id"])["status"] == "cancelled"


def test_a_long_list_is_fetched_page_by_page(client, proxy, stack, monkeypatch):
    monkeypatch.setattr(client_module, "_PAGE", 2)
    for _ in range(6):
        stack.submit(wake=False)
    assert [run["run_id"] for run in client.runs(limit=1000, offset=1)] == [5, 4, 3, 2, 1]
    assert proxy.requests["/runs"] == 3
    assert [run["run_id"] for run in client.runs(limit=3, sort="run_id")] == [1, 2, 3]


def test_a_submission_whose_answers_get_lost_makes_one_run(proxy, db):
    with Client(proxy.url) as patient, Client(proxy.url, timeout=0.5, retries=200) as hasty:
        instance_id = patient.upload(SMALL_INSTANCE)
        proxy.faults["/runs"] = [BAD_GATEWAY, silence, BAD_GATEWAY]
        run = hasty.submit(instance_id, method="spt")
    assert proxy.requests["/runs"] >= 4
    assert history.list_runs(db, with_sequence=True) == [run]


def test_retries_end_and_a_refusal_is_not_retried(client, proxy):
    proxy.faults["/runs"] = [BAD_GATEWAY] * 9
    with pytest.raises(ServerError, match="502 Bad Gateway") as failure:
        client.runs()
    assert (failure.value.status, proxy.requests["/runs"]) == (502, 5)

    with pytest.raises(InputError, match="there is no run 7") as refusal:
        client.get(7)
    assert (refusal.value.field, proxy.requests["/runs/7"]) == ("run_id", 1)

    nobody = Client(f"http://127.0.0.1:{free_port()}")
    with nobody, pytest.raises(ServerError, match="did not answer") as failure:
        nobody.wait(1)
    assert failure.value.status is None


def test_waiting_outlasts_an_outage_but_not_its_timeout(client, proxy, stack, db, caplog):
    stack.submit(wake=False)
    with pytest.raises(TimeoutError, match="still queued"):
        client.wait(1, timeout=0.1)

    def break_down(run):
        if run["status"] == "queued":
            proxy.faults["/runs/1"] = [BAD_GATEWAY] * 6
            play_queue(db)

    assert client.wait(1, on_progress=break_down)["status"] == "succeeded"
    assert caplog.text.count("Still waiting") == 1


def test_what_is_not_the_api_is_said_to_be_so_and_is_not_followed(client, proxy, stack, tmp_path):
    stack.submit(wake=False)
    proxy.faults["/runs/1"] = [RedirectResponse("/elsewhere")]
    proxy.faults["/runs/1/export"] = [HTMLResponse("<h1>Sign in to the guest network</h1>")]
    with pytest.raises(ServerError, match="307 Temporary Redirect, to '/elsewhere'"):
        client.get(1)
    with pytest.raises(ServerError, match="did not come from Changeover"):
        client.export(1, tmp_path / "plan.csv")
    assert not (tmp_path / "plan.csv").exists()
    assert "/elsewhere" not in proxy.requests


def test_an_upload_over_the_limit_is_refused_in_words(stack):
    with proxied(stack, max_upload_bytes=1000) as proxy, Client(proxy.url) as client:
        with pytest.raises(InputError, match="limit of 1,000 bytes"):
            client.submit(changeover.generate(1500))
        assert client.runs() == []


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ((), "url"),
        (("localhost:8000",), "url"),
        (("http://me:s3cret@localhost",), "url"),
        (("http://localhost?token=s3cret",), "url"),
        (("http://localhost:s3cret",), "url"),
        (("http://localhost", "s3cret\nmore"), "token"),
        (("http://localhost", "s3cretş"), "token"),
    ],
)
def test_a_bad_address_or_token_is_refused_without_being_quoted(arguments, field):
    with pytest.raises(InputError) as refusal:
        Client(*arguments)
    assert refusal.value.field == field
    assert "s3cret" not in str(refusal.value)


def test_the_library_and_the_help_load_no_http_package():
    code = "import sys, service.cli.app; print({'httpx', 'fastapi'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


@pytest.mark.slow
def test_the_commands_print_the_same_through_a_server(cli, stack, db, monkeypatch):
    gains.record_order(db, SMALL_INSTANCE, RunRequest(), "tester")
    stack.submit(wake=False)
    stack.submit(None, kind="frontier", wake=False)
    play_queue(db)
    commands = [
        "runs",
        "runs --json --method spt --sort objective",
        "runs --status failed",
        "runs --status lost",
        "show 2 --events --trace",
        "show 3",
        "show 3 --json",
        "show 99",
        "wait 2 --json",
        "cancel 2",
        "export 3 --point 1 -o plan.csv",
        "export 2 -o plan.pdf",
    ]
    here = [cli(*command.split()) for command in commands]
    plan = (stack.folder / "plan.csv").replace(stack.folder / "local.csv")

    with proxied(stack, require_token=True) as proxy:
        monkeypatch.setenv("CHANGEOVER_URL", proxy.url)
        monkeypatch.setenv("CHANGEOVER_HOME", str(stack.folder / "unused"))
        refused = cli("runs")
        monkeypatch.setenv("CHANGEOVER_TOKEN", tokens.create_token(db, "planner", "tester"))
        assert [cli(*command.split()) for command in commands] == here
        submit = ["submit", stack.instance_file(), "--priority=5", "--idempotency-key=ş", "--json"]
        first, again = cli(*submit), cli(*submit)

    assert (refused.code, "set CHANGEOVER_TOKEN" in refused.err) == (1, True)
    assert (stack.folder / "plan.csv").read_bytes() == plan.read_bytes()
    assert first.json == again.json == stack.get(4)
    assert (first.json["submitted_by"], first.json["priority"]) == ("planner (token)", 5)
    assert "No worker is running" in first.err
    assert ("submitted before" in first.err, "submitted before" in again.err) == (False, True)
    assert not (stack.folder / "unused").exists()


def test_wait_says_when_the_server_has_no_worker(cli, stack, db, proxy, monkeypatch):
    def cancel_once_polled():
        until(lambda: proxy.requests["/runs/1"] > 1, "the polling to begin")
        cancel_run(db, 1, "tester")

    stack.submit(wake=False)
    monkeypatch.setenv("CHANGEOVER_URL", proxy.url)
    with ThreadPoolExecutor() as pool:
        pool.submit(cancel_once_polled)
        outcome = cli("wait", 1)
    assert outcome.code == 1
    assert "The server has no worker" in outcome.err


def test_a_command_that_cannot_use_the_server_says_so(cli, stack, db, monkeypatch):
    monkeypatch.setenv("CHANGEOVER_URL", f"http://127.0.0.1:{free_port()}")
    file = stack.instance_file()
    local = ["solve", "evaluate", "frontier"]
    others = ["compare 1", "verify --all", "status", "bench run smoke", "bench schedule list"]
    for command in [f"{name} {file}" for name in local] + others:
        outcome = cli(*command.split())
        assert (outcome.code, "cannot use a server" in outcome.err) == (2, True), command
    assert history.list_runs(db) == []
    assert "not on CHANGEOVER_URL" in cli("token", "list").err
    assert cli("runs").code == 1
