"""`changeover solve`, which needs no broker and no worker."""

import json
import os
import pty
import signal
import subprocess
from contextlib import suppress

import pytest

import changeover
from service.queue.recovery import recover_runs
from tests.support.attempts import let_leases_run_out
from tests.support.polling import until
from tests.support.stack import COMMAND, SHORT_LEASE, SMALL_INSTANCE

embedded_only = pytest.mark.stacks("embedded")
REVERSED = list(SMALL_INSTANCE.ids[::-1])


def start_gated_solve(stack, **environment):
    file = stack.instance_file()
    command = stack.start("solve", file, "--method", "gated", "--json", **environment)
    stack.wait_for_checkpoint(1)
    return command


def test_a_solve_is_recorded_with_its_notes_and_can_be_continued(stack, cli):
    stack.open_gate()
    first = cli("solve", stack.instance_file(), "--method", "gated", "--beta", 0.3, "--json").json
    second = cli("solve", "--from-run", 1)

    assert first == stack.assert_sound(1, "succeeded", "submitted started succeeded")
    assert (first["alpha"], first["queue_seconds"]) == (0.7, 0)
    assert first["notes"] == ["The gate was opened."]
    assert "The gate was opened." in second.out
    start = stack.solver_starts()[1]["start"]
    assert [SMALL_INSTANCE.ids[job] for job in start] == first["sequence"]
    assert not list(stack.home.glob("broker*"))


@embedded_only
def test_a_mip_is_proved_optimal_and_its_own_process_is_counted(stack, cli):
    instance = changeover.generate(4)
    run = cli("solve", stack.instance_file(instance), "--method", "mip", "--json").json

    assert (run["optimal"], run["gap"], run["stop_reason"]) == (True, 0, "optimal")
    assert run["cpu_seconds"] > 0
    stack.assert_sound(1, "succeeded")


@embedded_only
def test_ctrl_c_keeps_the_best_schedule_so_far(stack):
    command = start_gated_solve(stack)

    os.killpg(command.pid, signal.SIGINT)

    assert command.wait() == 0
    run = stack.assert_sound(1, "cancelled", "submitted started cancelled")
    assert json.loads(command.out.read_text()) == run
    assert run["sequence"] == REVERSED


@embedded_only
def test_a_solve_can_be_cancelled_from_another_terminal(stack, cli):
    command = start_gated_solve(stack)

    assert cli("cancel", 1, "--json").json["sequence"] == REVERSED

    assert command.wait() == 1
    stack.assert_sound(1, "cancelled", "submitted started cancel_requested cancelled")


def test_a_killed_solve_fails_with_its_checkpoint_and_goes_to_no_worker(stack, cli):
    command = start_gated_solve(stack, **SHORT_LEASE)

    command.kill()

    until(lambda: cli("runs", "--json").json[0]["status"] != "running")
    run = stack.assert_sound(1, "failed", "submitted started failed")
    assert "The command that was solving it" in run["error"]
    assert run["sequence"] == REVERSED


@embedded_only
def test_a_suspended_solve_is_left_to_go_on(stack):
    command = start_gated_solve(stack)
    let_leases_run_out(stack.db)

    assert recover_runs(stack.db, "sweeper", expire_leases=True) == []

    stack.open_gate()
    assert command.wait() == 0


@embedded_only
def test_a_solve_that_crashes_exits_1_with_the_cause_and_is_not_retried(stack, cli):
    outcome = cli("solve", stack.instance_file(), "--method", "raising")

    assert outcome.code == 1
    assert "ZeroDivisionError: the scripted bug" in outcome.out
    assert stack.assert_sound(1, "failed", "submitted started failed")["sequence"] == REVERSED


@embedded_only
def test_a_terminal_shows_live_progress_while_stdout_stays_json(stack):
    screen, terminal = pty.openpty()
    arguments = [COMMAND, "solve", stack.instance_file(), "--method", "gated", "--json"]
    environment = stack.environment | {"TERM": "xterm", "COLUMNS": "120"}
    with subprocess.Popen(
        arguments, cwd=stack.folder, env=environment, stdout=subprocess.PIPE, stderr=terminal
    ) as command:
        os.close(terminal)
        seen = b""
        with suppress(OSError):  # how Linux says that the other end has closed
            while more := os.read(screen, 4096):
                seen += more
                if b"best" in seen:
                    stack.open_gate()
        os.close(screen)
        assert json.load(command.stdout)["status"] == "succeeded"

    first_objective = changeover.evaluate(SMALL_INSTANCE, REVERSED).objective()
    assert b"Run 1: solving" in seen
    assert f"best {int(first_objective):,}".encode() in seen
