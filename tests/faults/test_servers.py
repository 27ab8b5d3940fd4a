"""Brokers and databases that go away, freeze or repeat themselves."""

import sqlite3
import time
from contextlib import closing

import pytest
import redis

from service.queue.broker import embedded_socket, shared_queue
from tests.support.polling import until
from tests.support.servers import PASSWORD

UNDISTURBED = "submitted started succeeded"
servers_only = pytest.mark.stacks("servers")


def redis_client(stack):
    url = stack.redis.url if stack.redis else f"unix://{embedded_socket(stack.settings)}"
    return redis.Redis.from_url(url)


def test_the_broker_is_restarted_empty(stack):
    worker = stack.start_worker()
    running = stack.submit("gated")
    stack.wait_for_checkpoint(running)
    waiting = stack.submit("spt")

    if stack.redis:
        stack.redis.close()
        stack.redis.start()
    else:
        stack.broker_process().kill()  # and the worker starts another
    stack.open_gate()

    for run_id in (running, waiting):
        stack.assert_sound(run_id, "succeeded", UNDISTURBED)
    # The worker is idle now, and this one's message is lost outright.
    stack.assert_sound(stack.submit("spt", wake=False), "succeeded", UNDISTURBED)
    assert worker.poll() is None
    assert PASSWORD not in stack.logs()


def test_the_broker_is_frozen(stack, cli):
    stack.start_worker()
    running = stack.submit("gated")
    stack.wait_for_checkpoint(running)
    broker = stack.broker_process()

    broker.suspend()
    stack.open_gate()
    stack.assert_sound(running, "succeeded", UNDISTURBED)
    submitted = cli("submit", stack.instance_file(), "--method", "spt", "--json")
    broker.resume()

    assert submitted.code == 0
    assert "Warning: The broker" in submitted.err
    stack.assert_sound(submitted.json["run_id"], "succeeded", UNDISTURBED)
    stack.assert_sound(stack.submit("spt"), "succeeded", UNDISTURBED)

    broker.suspend()
    stack.stop()  # a frozen broker does not keep a worker from stopping either


@servers_only
def test_submit_succeeds_and_a_worker_starts_while_the_broker_is_down(stack, cli):
    stack.redis.close()

    submitted = cli("submit", stack.instance_file(), "--method", "spt")
    worker = stack.start_worker()
    until(lambda: "cannot be reached" in worker.log.read_text())
    stack.redis.start()

    assert submitted.code == 0
    assert "Warning: The broker" in submitted.err
    stack.assert_sound(1, "succeeded", UNDISTURBED)
    assert PASSWORD not in submitted.err + stack.logs()


def test_every_message_is_delivered_twice(stack):
    stack.start_worker()
    blocker = stack.submit("gated")
    stack.wait_for_checkpoint(blocker)
    run_ids = [blocker, *(stack.submit("gated", seed=seed) for seed in range(1, 6))]
    with redis_client(stack) as client:
        messages = client.lrange(shared_queue(stack.db), 0, -1)
        assert len(messages) >= 4
        client.lpush(shared_queue(stack.db), *messages)

        stack.start_worker("--concurrency", 2)
        stack.solver_starts(at_least=3)
        stack.open_gate()
        for run_id in run_ids:
            stack.wait_for_end(run_id)
        until(lambda: client.llen(shared_queue(stack.db)) == 0, "the messages to be taken")

    stack.stop()
    for run_id in run_ids:
        stack.assert_sound(run_id, "succeeded", UNDISTURBED)
    assert sorted(start["seed"] for start in stack.solver_starts()) == list(range(6))


@servers_only
def test_postgresql_is_down_for_longer_than_a_lease_while_one_run_ends_and_one_goes_on(
    stack, postgres
):
    lease = {"CHANGEOVER_LEASE_SECONDS": "8"}
    going_on = stack.submit("gated")
    follower = stack.start("wait", going_on)
    # Only a `wait` that has found its run outlasts an outage, and this warning shows that it has.
    until(lambda: "No worker is running" in follower.log.read_text(), "`wait` to follow the run")
    worker = stack.start_worker("--concurrency", 2, **lease)
    stack.wait_for_checkpoint(going_on)
    ending = stack.submit("gated", seed=7)
    stack.wait_for_checkpoint(ending)

    postgres.stop()
    stack.open_gate(seed=7)
    latecomer = stack.start("worker", **lease)
    until(lambda: "Waiting for it" in latecomer.log.read_text())
    time.sleep(8)
    postgres.start()

    assert stack.assert_sound(ending, "succeeded", UNDISTURBED)["notes"] == ["The gate was opened."]
    until(lambda: "The worker is up" in latecomer.log.read_text())
    stack.open_gate()
    stack.assert_sound(going_on, "succeeded", UNDISTURBED)
    assert (follower.wait(), worker.poll()) == (0, None)
    assert "Still waiting" in follower.log.read_text()
    assert PASSWORD not in stack.logs()


@pytest.mark.stacks("embedded")
def test_sqlite_is_locked_for_longer_than_a_lease(stack):
    stack.submit("gated")
    stack.start_worker(CHANGEOVER_LEASE_SECONDS="4")
    stack.wait_for_checkpoint(1)

    with closing(sqlite3.connect(stack.home / "changeover.db", timeout=60)) as hog:
        hog.execute("BEGIN IMMEDIATE")
        stack.open_gate()
        time.sleep(5)

    stack.assert_sound(1, "succeeded", UNDISTURBED)
