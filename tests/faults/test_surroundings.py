"""Servers that are set up otherwise than ours, and machines with faults of their own."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace

import pytest
import redis

from changeover import Instance
from service.queue.broker import Broker, embedded_socket, shared_queue
from service.runs import history
from service.store import schema
from service.store.database import Database
from tests.support.polling import until
from tests.support.servers import free_port
from workers.embedded_broker import server_binary

pytestmark = pytest.mark.stacks("servers")

UNDISTURBED = "submitted started succeeded"
TURKISH = Instance([0.1 + 0.2, 2], [[0, 1], [1, 0]], ids=["Şişe", "注文"], name="Şubat")


def use_database(stack, monkeypatch, url):
    stack.switch_to({"CHANGEOVER_DATABASE_URL": url})
    monkeypatch.setenv("CHANGEOVER_DATABASE_URL", url)


@pytest.mark.parametrize(
    "made_with",
    [
        {"encoding": "SQL_ASCII"},
        {"client_encoding": "LATIN1"},
        {"DateStyle": "SQL, DMY", "TimeZone": "Asia/Kathmandu", "bytea_output": "escape"},
        {"extra_float_digits": 0, "standard_conforming_strings": "off"},
        {"default_transaction_isolation": "serializable"},
    ],
    ids=lambda made_with: next(iter(made_with)),
)
def test_postgresqls_own_settings_change_nothing(stack, postgres, cli, monkeypatch, made_with):
    use_database(stack, monkeypatch, postgres.new_database(empty=True, **made_with))
    file = stack.instance_file(TURKISH)

    solved = cli("solve", file, "--method", "spt", "--json").json
    again = ("submit", file, "--idempotency-key", "Ş", "--time-limit", 0.1 + 0.2, "--json")

    assert [cli(*again).json["run_id"] for _ in range(2)] == [2, 2]
    assert cli("runs", "--job", "ŞIŞ", "--status", "succeeded", "--json").json == [solved]
    assert (solved["sequence"], solved["submitted_at"][-6:]) == ([*TURKISH.ids], "+00:00")
    assert solved["objective"] == 0.5 * solved["total_completion"]
    assert cli("verify", "--all").code == 0


def test_latin1_is_refused_at_the_start_but_a_database_that_has_it_still_opens(
    stack, postgres, cli, monkeypatch
):
    use_database(stack, monkeypatch, postgres.new_database(empty=True, encoding="LATIN1"))
    refused = cli("migrate")
    assert (refused.code, "the encoding LATIN1" in refused.err) == (1, True)

    monkeypatch.setattr(schema, "_check_encoding", lambda _: None)  # as in release 0.1.0
    assert cli("solve", stack.instance_file(), "--method", "spt", "--name", "Müller").code == 0
    refused = cli("solve", stack.instance_file(TURKISH), "--method", "spt")
    assert (refused.code, "encoding cannot hold this text" in refused.err) == (2, True)
    assert [run["instance_name"] for run in cli("runs", "--json").json] == ["Müller"]


def test_migrations_at_once_succeed_under_repeatable_read(stack, postgres):
    url = postgres.new_database(empty=True, default_transaction_isolation="repeatable read")
    settings = replace(stack.settings, database_url=url)

    def migrate(_):
        with Database(settings, upgrade=True) as db:
            return db.installation_id

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(migrate, range(4)))) == 1


def test_the_second_of_two_hosts_is_used_while_the_first_is_down(stack, cli, monkeypatch):
    stack.submit(wake=False)
    url = stack.settings.database_url.replace("@", f"@127.0.0.1:{free_port()},")
    use_database(stack, monkeypatch, url)
    assert [run["run_id"] for run in cli("runs", "--json").json] == [1]


def test_runs_go_through_pgbouncer_with_no_outage(stack, postgres):
    with postgres.behind_pgbouncer(postgres.new_database(empty=True, DateStyle="German")) as url:
        stack.switch_to({"CHANGEOVER_DATABASE_URL": url})
        stack.start_worker()
        for run_id in [stack.submit() for _ in range(12)]:
            stack.assert_sound(run_id, "succeeded", UNDISTURBED)
        stack.stop()
    assert '"level": "warning"' not in stack.logs()


def test_a_frozen_database_makes_the_server_unready_until_it_thaws(postgres, http):
    assert http.get("/readyz").status_code == 200
    with postgres.frozen():
        assert [http.get(path).status_code for path in ("/readyz", "/healthz")] == [503, 200]
    assert http.get("/readyz").status_code == 200


def test_another_installation_on_the_same_redis_keeps_its_wake_ups(stack, postgres):
    stack.start_worker()
    # Both databases are copies of one, as a restored backup is.
    other = Database(replace(stack.settings, database_url=postgres.new_database()))
    with other, closing(redis.Redis.from_url(stack.redis.url)) as client:
        Broker(other).wake(5)
        stack.assert_sound(stack.submit(), "succeeded", UNDISTURBED)
        assert client.llen(shared_queue(other)) == 5
        assert history.list_runs(other) == []


def test_a_redis_password_may_hold_punctuation_and_no_part_of_it_is_shown(stack):
    password = "first;second,+&=$!*'(){}|^~<>\\:%third"
    with closing(redis.Redis.from_url(stack.redis.url)) as client:
        client.config_set("requirepass", password)
    address = f"127.0.0.1:{stack.redis.port}/0"
    stack.switch_to({"CHANGEOVER_BROKER_URL": f"redis://:{password}@{address}"})
    worker = stack.start_worker()
    stack.assert_sound(stack.submit(), "succeeded", UNDISTURBED)

    logins = (f":{password}", f":{password}!", password.replace(":", ""))
    shown = [
        stack.run("status", "--check", CHANGEOVER_BROKER_URL=f"redis://{login}@{address}")
        for login in logins
    ]
    stack.redis.close()
    until(lambda: "Cannot connect" in worker.log.read_text(), "the worker to lose the broker")
    assert [status.returncode for status in shown] == [0, 1, 1]
    text = stack.logs() + "".join(status.stdout + status.stderr for status in shown)
    assert [part for part in ("first", "second,", "second%", "third") if part in text] == []


@pytest.mark.parametrize("fault", ["full", "read-only"])
def test_a_redis_that_takes_no_messages_fails_the_check_and_loses_no_run(stack, cli, fault):
    stack.start_worker()
    harm, cure = {
        "full": ("CONFIG SET maxmemory 1", "CONFIG SET maxmemory 0"),
        "read-only": (f"REPLICAOF 127.0.0.1 {free_port()}", "REPLICAOF NO ONE"),
    }[fault]
    with closing(redis.Redis.from_url(stack.redis.url)) as client:
        client.execute_command(*harm.split())
        checked = cli("status", "--check", "--json")
        submitted = cli("submit", stack.instance_file(), "--method", "spt")
        client.execute_command(*cure.split())

    assert (checked.code, "refuses messages" in checked.json["broker_error"]) == (1, True)
    assert (submitted.code, "refuses messages" in submitted.err) == (0, True)
    stack.assert_sound(1, "succeeded", UNDISTURBED)
    assert cli("status", "--check").code == 0


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize("is_installed", [True, False])
def test_the_embedded_broker_is_the_machines_server_or_else_the_wheels(stack, is_installed):
    programs = stack.folder / "programs"
    programs.mkdir()
    if is_installed:
        (programs / "redis-server").symlink_to(server_binary())
    stack.start_worker(PATH=str(programs))

    stack.assert_sound(stack.submit(), "succeeded", UNDISTURBED)
    servers = {process.name() for process in stack.processes()} & {"redis-server", "valkey-server"}
    assert servers == {"redis-server" if is_installed else "valkey-server"}


@pytest.mark.stacks("embedded")
def test_the_embedded_broker_comes_back_after_its_socket_is_deleted(stack):
    stack.start_worker()
    embedded_socket(stack.settings).unlink()
    stack.assert_sound(stack.submit(), "succeeded", UNDISTURBED)


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize(
    ("environment", "message"),
    [
        ({"CHANGEOVER_HOME": "~no-such-user/home"}, "CHANGEOVER_HOME"),
        ({"CHANGEOVER_HOME": "file/home"}, "Not a directory"),
        ({"CHANGEOVER_HOME": "."}, "file is not a database"),
        ({"CHANGEOVER_DATABASE_URL": "postgresql:///x?host=a,b&port=1,2,3"}, "do not fit"),
        ({"CHANGEOVER_URL": "https://localhost:1", "ALL_PROXY": "odd://a:s3cret@b"}, "ALL_PROXY"),
    ],
)
def test_a_fault_of_the_machine_is_one_message(stack, cli, monkeypatch, environment, message):
    for name in ("file", "changeover.db"):
        (stack.folder / name).write_text("Some text, " * 100)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    done = cli("runs")
    assert (done.code in (1, 2), message in done.err, "s3cret" in done.err) == (True, True, False)
