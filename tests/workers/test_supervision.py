"""A real worker, with solvers that behave and solvers that do not."""

import json
import signal

import pytest
from sqlalchemy import update

import changeover
from service.queue import worker_status
from service.runs import history
from service.runs.cancelling import cancel_run
from service.store.models import InstancePart, Run
from tests.support.polling import until
from tests.support.stack import SMALL_INSTANCE

REVERSED = list(SMALL_INSTANCE.ids[::-1])
THREE_ATTEMPTS = "submitted started requeued started requeued started failed"
embedded_only = pytest.mark.stacks("embedded")


def test_runs_go_by_priority_through_one_warm_solver_process(stack):
    stack.open_gate()
    for seed, priority in enumerate([-100, 0, 7]):
        stack.submit("gated", seed=seed, priority=priority, wake=False)

    worker = stack.start_worker()

    for run_id in (1, 2, 3):
        stack.assert_sound(run_id, "succeeded", "submitted started succeeded")
    starts = stack.solver_starts()
    assert [start["seed"] for start in starts] == [2, 1, 0]
    assert len({start["pid"] for start in starts}) == 1
    stack.stop()
    lines = [json.loads(line) for line in worker.log.read_text().splitlines()]
    assert [line["run_id"] for line in lines if "run_id" in line] == [3, 3, 2, 2, 1, 1]
    assert {line["level"] for line in lines} == {"info"}


def test_a_worker_runs_several_at_a_time_and_one_is_cancelled_with_its_best(stack, cli):
    worker = stack.start_worker("--concurrency", 2)
    for _ in range(3):
        stack.submit("gated")
    stack.wait_for_checkpoint(1)
    stack.wait_for_checkpoint(2)

    status = cli("status", "--check", "--this-host", "--json")
    assert (status.code, status.json["queued"], status.json["running"]) == (0, 1, 2)
    assert [(each["pid"], each["run_ids"]) for each in status.json["workers"]] == [
        (worker.pid, [1, 2])
    ]
    assert "2 of 2" in cli("status").out
    assert cli("cancel", 1, "--json").json["status"] == "cancelled"

    run = stack.assert_sound(1, "cancelled", "submitted started cancel_requested cancelled")
    assert run["sequence"] == REVERSED
    stack.wait_for_checkpoint(3)
    assert stack.get(2)["status"] == "running"


@pytest.mark.parametrize("name", ["SIGTERM", "SIGQUIT"])
def test_a_stopped_worker_hands_its_run_back_without_using_an_attempt(stack, name):
    stack.submit("gated")
    worker = stack.start_worker()
    stack.wait_for_checkpoint(1)

    worker.send_signal(signal.Signals[name])

    assert worker.wait() == 0
    run = stack.get(1)
    assert (run["status"], run["attempts"], run["sequence"]) == ("queued", 0, REVERSED)
    assert stack.event_kinds(1) == ["submitted", "started", "handed_back"]
    assert not worker_status.has_worker(stack.db)


@embedded_only
def test_after_three_attempts_a_run_fails_with_the_cause_and_keeps_its_best(stack):
    causes = {
        "raising": ["Traceback", "ZeroDivisionError: the scripted bug"],
        "hungry": ["ran out of memory"],
        "crashing": ["crashed (Segmentation fault", "in crashing"],
    }
    run_ids = {method: stack.submit(method) for method in causes}
    last = stack.submit("spt")
    stack.start_worker()

    for method, words in causes.items():
        run = stack.assert_sound(run_ids[method], "failed", THREE_ATTEMPTS)
        assert all(word in run["error"] for word in words), run["error"]
        if method != "crashing":  # which is gone before its first report
            assert run["sequence"] == REVERSED
    stack.assert_sound(last, "succeeded")


@embedded_only
def test_a_solver_that_ignores_its_limit_or_a_cancel_is_killed(stack):
    stack.start_worker(CHANGEOVER_OVERRUN_SECONDS="1")
    overrunning = stack.submit("stubborn", time_limit=0.1)
    run = stack.assert_sound(overrunning, "failed", THREE_ATTEMPTS)
    assert "ignored its time limit" in run["error"]

    deaf = stack.submit("stubborn")
    stack.wait_for_checkpoint(deaf)
    assert cancel_run(stack.db, deaf, "tester")["sequence"] == REVERSED

    stubborn = {start["pid"] for start in stack.solver_starts()}
    assert len(stubborn) == 4
    until(lambda: not stubborn & {process.pid for process in stack.processes()})
    stack.assert_sound(stack.submit("spt"), "succeeded")


@embedded_only
def test_a_run_that_can_never_work_fails_at_once(stack):
    stack.submit()
    with stack.db.writing() as session:
        session.execute(update(InstancePart).values(data=b"rot"))
    stack.submit(instance=changeover.generate(3))
    with stack.db.writing() as session:
        session.execute(update(Run).where(Run.id == 2).values(method="from-a-later-release"))

    stack.start_worker()

    for run_id in (1, 2):
        assert stack.wait_for_end(run_id)["status"] == "failed"
        assert stack.event_kinds(run_id) == ["submitted", "started", "failed"]
    assert "'from-a-later-release' is unknown" in history.get_run(stack.db, 2)["error"]
