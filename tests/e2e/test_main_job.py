"""The real command line, through a real broker and worker."""

import json
import signal

import pytest

import changeover
from tests.support.polling import until

CONTRACT = {
    *("run_id", "instance_id", "status", "method", "alpha", "beta", "seed", "attempts"),
    *("objective", "total_completion", "max_earliness", "lower_bound", "gap", "optimal"),
    *("sequence", "solve_seconds", "queue_seconds"),
}
embedded_only = pytest.mark.stacks("embedded")


def test_a_worker_solves_a_submitted_thousand_job_instance_and_the_database_keeps_it(stack, cli):
    cli("generate", "--jobs", 1000, "--due-range", 2, "--seed", 7, "-o", "big.json")
    worker = stack.start_worker()

    submitted = stack.run("submit", "big.json", "--method", "neh", "--alpha", 0.25, "--json")
    assert (submitted.returncode, submitted.stderr) == (0, "")
    assert json.loads(submitted.stdout)["status"] == "queued"
    run = cli("wait", json.loads(submitted.stdout)["run_id"], "--json").json

    expected = changeover.solve(changeover.generate(1000, 2, 7), method="neh", alpha=0.25)
    assert set(run) >= CONTRACT
    assert (run["sequence"], run["objective"]) == (expected.sequence, expected.objective)
    assert run["objective"] == 0.25 * run["total_completion"] + 0.75 * run["max_earliness"]
    assert run["gap"] == (run["objective"] - run["lower_bound"]) / run["objective"]
    assert run["wall_seconds"] > run["solve_seconds"] > 0
    assert run["cpu_seconds"] > 0
    assert run["peak_memory_bytes"] > 8 * 1000 * 1000
    assert run == stack.assert_sound(run["run_id"], "succeeded", "submitted started succeeded")
    assert cli("runs", "--json").json == [run]

    worker.terminate()
    assert worker.wait() == 0


@embedded_only
def test_submit_wait_on_an_empty_home_brings_its_own_worker_and_leaves_nothing(empty_stack):
    stack = empty_stack
    # Neither the children nor Celery may take these for their own.
    for impostor in ("service", "workers", "migrations", "celeryconfig"):
        (stack.folder / impostor).mkdir()
        (stack.folder / impostor / "__init__.py").write_text("raise SystemExit('impostor')")
    home = stack.folder / ("a long name with spaces, 100% #? " * 4)

    done = stack.run(
        *("submit", stack.instance_file(), "--method", "spt", "--wait", "--json"),
        CHANGEOVER_HOME=str(home),
        CELERY_BROKER_URL="memory://",
    )

    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["status"] == "succeeded"
    assert [p.cmdline() for p in stack.processes() if p.name() != "sh"] == []
    assert (home / "changeover.db").exists()


@embedded_only
def test_a_waiting_commands_worker_takes_only_its_run_and_hands_it_back_on_ctrl_c(stack, cli):
    earlier = stack.submit("spt", priority=5)
    command = stack.start("submit", stack.instance_file(), "--method", "gated", "--wait")
    stack.wait_for_checkpoint(earlier + 1)
    assert "changeover up" in cli("submit", "instance.json", "--method", "spt").err

    command.send_signal(signal.SIGINT)

    assert command.wait() == 130
    assert f"changeover wait {earlier + 1}" in command.log.read_text()
    stack.assert_no_process_is_left()
    assert stack.event_kinds(earlier) == ["submitted"]
    stack.open_gate()
    assert cli("wait", earlier + 1).code == 0
    stack.assert_sound(earlier + 1, "succeeded", "submitted started handed_back started succeeded")


@embedded_only
def test_killing_a_waiting_command_ends_its_worker_and_broker(stack):
    command = stack.start("submit", stack.instance_file(), "--method", "gated", "--wait")
    stack.wait_for_checkpoint(1)

    command.kill()

    stack.assert_no_process_is_left()
    assert stack.event_kinds(1) == ["submitted", "started", "handed_back"]
    assert "Run 1 is queued." in command.log.read_text()


@pytest.mark.stacks("servers")
def test_waiting_on_shared_servers_starts_no_worker_but_says_how(stack, cli):
    command = stack.start("submit", stack.instance_file(), "--wait")
    until(lambda: "changeover worker" in command.log.read_text())
    assert [process.pid for process in stack.processes()] == [command.pid]

    cli("cancel", 1)

    assert command.wait() == 1
    assert "cancelled" in command.log.read_text()
