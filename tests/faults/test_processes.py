"""Solvers and workers that are killed or frozen in the middle of a run."""

import os
import signal
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from random import Random

import psutil
import pytest

from service.queue import worker_status
from service.queue.recovery import recover_runs
from service.records.scores import objectives_in
from service.runs import history
from service.runs.cancelling import cancel_run
from tests.changeover.shops import random_general_shop
from tests.support.polling import until
from tests.support.stack import SHORT_LEASE, SMALL_INSTANCE

RETRIED = "submitted started requeued started succeeded"
REVERSED_ORDER = list(range(len(SMALL_INSTANCE)))[::-1]


def assert_resumes_and_succeeds(stack, run_id=1):
    """The second attempt starts from the checkpoint, with the time that was left."""
    retry = stack.solver_starts(at_least=2)[1]
    assert retry["start"] == REVERSED_ORDER
    assert retry["time_limit"] < stack.get(run_id)["time_limit"]
    stack.open_gate()
    assert stack.assert_sound(run_id, "succeeded", RETRIED)["attempts"] == 2


def freeze(stack, process):
    """Not in the middle of a write to SQLite, which would keep every other writer waiting."""

    def is_frozen_outside_a_write():
        process.send_signal(signal.SIGSTOP)
        until(lambda: psutil.Process(process.pid).status() == psutil.STATUS_STOPPED)
        if stack.redis:
            return True
        with closing(sqlite3.connect(stack.home / "changeover.db", timeout=0.2)) as probe:
            with suppress(sqlite3.OperationalError):
                return probe.execute("BEGIN IMMEDIATE")
            process.send_signal(signal.SIGCONT)
            return False

    until(is_frozen_outside_a_write)


def test_the_solver_is_killed(stack):
    stack.submit("gated")
    stack.start_worker()
    stack.wait_for_checkpoint(1)

    os.kill(stack.solver_starts()[0]["pid"], signal.SIGKILL)

    assert_resumes_and_succeeds(stack)
    assert "out of memory" in history.get_events(stack.db, 1)[2]["detail"]


def test_the_worker_is_killed_and_another_takes_over(stack):
    stack.submit("gated")
    victim = stack.start_worker(**SHORT_LEASE)
    stack.wait_for_checkpoint(1)
    children = psutil.Process(victim.pid).children(recursive=True)
    survivor = stack.start_worker()

    victim.kill()

    until(lambda: not set(children) & set(stack.processes()), "the orphans to end")
    assert_resumes_and_succeeds(stack)
    assert history.get_events(stack.db, 1)[-1]["actor"] == f"worker {survivor.pid}"


def test_everything_is_killed_and_started_again(stack, request):
    stack.submit("gated")
    waiting = stack.submit("spt")
    stack.start("up", "--port=0", **SHORT_LEASE)
    stack.wait_for_checkpoint(1)

    for number in (signal.SIGSTOP, signal.SIGKILL):  # all at one stroke, as in a power cut
        for process in stack.processes():
            with suppress(psutil.NoSuchProcess):
                process.send_signal(number)
    if stack.redis:
        postgres = request.getfixturevalue("postgres")
        postgres.stop()
        stack.redis.close()
        postgres.start()
        stack.redis.start()
    stack.assert_no_process_is_left()
    stack.start("up", "--port=0")

    assert_resumes_and_succeeds(stack)
    stack.assert_sound(waiting, "succeeded", "submitted started succeeded")


def test_a_worker_frozen_past_its_lease_writes_nothing_when_it_wakes(stack):
    stack.submit("gated")
    sleeper = stack.start_worker(**SHORT_LEASE)
    stack.wait_for_checkpoint(1)

    freeze(stack, sleeper)
    stack.open_gate()  # its solver is not frozen, so a result is waiting for it
    rescuer = stack.start_worker()
    run = stack.assert_sound(1, "succeeded", RETRIED)
    sleeper.send_signal(signal.SIGCONT)

    until(lambda: "its write was refused" in sleeper.log.read_text())
    assert stack.assert_sound(1, "succeeded", RETRIED) == run
    rescuer.terminate()
    rescuer.wait()
    stack.assert_sound(stack.submit("spt"), "succeeded")


def test_heartbeats_keep_a_run_for_longer_than_a_lease(stack):
    stack.submit("gated")
    stack.start_worker(CHANGEOVER_LEASE_SECONDS="5")

    stack.wait_until(1, lambda run: (run["solve_seconds"] or 0) > 6)

    assert recover_runs(stack.db, "sweeper", expire_leases=True) == []
    assert stack.event_kinds(1) == ["submitted", "started"]


def test_cancel_races_with_completion(stack):
    stack.start_worker()
    gate = stack.folder / "gate"

    def after(delay, action, *arguments):
        time.sleep(max(delay, 0))
        return action(*arguments)

    for head_start in (-0.3, -0.1, -0.03, -0.01, 0, 0.01, 0.02, 0.03, 0.1):
        gate.unlink(missing_ok=True)
        run_id = stack.submit("gated")
        stack.wait_for_checkpoint(run_id)
        with ThreadPoolExecutor() as pool:
            pool.submit(after, -head_start, gate.touch)
            answer = after(head_start, cancel_run, stack.db, run_id, "tester")

        assert answer["status"] in ("succeeded", "cancelled")
        assert answer["sequence"] is not None
        assert stack.assert_sound(run_id, answer["status"]) == answer


def test_a_second_up_on_one_home_is_refused_and_disturbs_nothing(stack):
    both = [stack.start("up", "--port=0"), stack.start("up", "--port=0")]
    (refused,) = until(lambda: [up for up in both if up.poll() is not None])
    both.remove(refused)

    assert refused.returncode == 1
    assert "already running" in refused.log.read_text()
    stack.open_gate()
    stack.assert_sound(stack.submit("gated"), "succeeded", "submitted started succeeded")
    assert len(worker_status.get_status(stack.db, stack.broker)["workers"]) == 1
    both[0].send_signal(signal.SIGINT)
    assert both[0].wait() == 0


@pytest.mark.stacks("embedded")
def test_up_restarts_a_killed_worker_and_takes_its_parts_along_when_killed_itself(stack):
    up = stack.start("up", "--port=0")
    stack.submit("gated")
    stack.wait_for_checkpoint(1)

    os.kill(worker_status.get_status(stack.db, stack.broker)["workers"][0]["pid"], signal.SIGKILL)
    assert_resumes_and_succeeds(stack)

    up.kill()
    stack.assert_no_process_is_left()


@pytest.mark.stacks("servers")
def test_a_run_on_several_lines_goes_on_from_its_checkpoint_after_its_worker_is_killed(stack):
    shop, goal = random_general_shop(Random(4), 200, 3), "weighted_lateness, total_setup"
    stack.submit("auto", instance=shop.instance, minimize=goal, time_limit=600, **shop.fixed)
    victim = stack.start_worker(**SHORT_LEASE)
    before = stack.wait_for_checkpoint(1)
    victim.kill()
    victim.wait()
    with stack.db.writing() as session:  # as if it had used nearly all of its time
        history.find_run(session, 1).solve_seconds = 599
    stack.start_worker()

    after = stack.assert_sound(1, "succeeded", RETRIED)
    assert "Goes on from its checkpoint" in history.get_events(stack.db, 1)[3]["detail"]
    merits = [(x["forbidden_changeovers"], objectives_in(x["levels"])) for x in (after, before)]
    assert merits[0] <= merits[1]
    assert (len(after["lines"]), after["fixed_jobs"] != "") == (3, True)
