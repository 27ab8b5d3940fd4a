import json
import signal
from datetime import UTC, datetime, timedelta

import pytest

from service.benchmarks.catalog import list_benchmarks
from service.runs import history
from tests.support.benchmarks import TINY, set_next_slot, webhook
from tests.support.polling import PATIENCE_SECONDS, until

embedded = pytest.mark.stacks("embedded")


def suite_file(stack, second_method):
    (stack.folder / "mine.toml").write_text(TINY.replace("edd", second_method))
    return "mine.toml"


@embedded
def test_smoke_runs_on_an_empty_home(empty_stack):
    with webhook() as server:
        done = empty_stack.run("bench", "run", "smoke", "--json", CHANGEOVER_WEBHOOK_URL=server.url)

    assert done.returncode == 0, done.stderr
    report = json.loads(done.stdout)
    assert report["benchmark"]["verdict"]["outcome"] == "passed"
    auto, *others = report["overall"]
    assert (auto["method"], auto["error"], auto["succeeded"]) == ("auto", 0, report["problems"])
    assert all(row["error"] > 0 for row in others)
    assert len(server.bodies) == 1
    empty_stack.assert_no_process_is_left()


@embedded
def test_an_interrupted_benchmark_goes_on_without_repeating_a_run(stack):
    file = suite_file(stack, "gated")
    first = stack.start("bench", "run", file)
    stack.wait_for_checkpoint(2)

    first.send_signal(signal.SIGINT)

    assert first.wait(PATIENCE_SECONDS) == 130
    assert "1 of 4 runs ended. The same command goes on" in first.log.read_text()
    stack.assert_no_process_is_left()
    stack.open_gate()
    second = stack.run("bench", "run", file, "--check")
    assert second.returncode == 0, second.stderr
    assert "Benchmark 1 (mine) goes on: 1 of 4 runs ended" in second.stderr
    stack.assert_sound(1, "succeeded", "submitted started succeeded")
    stack.assert_sound(2, "succeeded", "submitted started handed_back started succeeded")
    assert len(history.list_runs(stack.db)) == 4


@embedded
def test_a_weakened_method_is_flagged_and_an_unchanged_one_is_not(stack, cli):
    """No command watches these, so the verdicts and the posts are the worker's."""
    file = suite_file(stack, "fickle")

    def night(number):
        assert cli("bench", "run", file, "--no-wait").code == 0
        until(lambda: len(server.bodies) == number, "the verdict")
        findings = server.bodies[-1]["benchmark"]["verdict"]["findings"]
        return cli("bench", "report", "--check").code, [(f["method"], f["kind"]) for f in findings]

    with webhook() as server:
        stack.start_worker(CHANGEOVER_WEBHOOK_URL=server.url, CHANGEOVER_LEASE_SECONDS="6")
        assert night(1) == night(2) == (0, [])
        (stack.folder / "weaken").touch()
        assert night(3) == (1, [("fickle", "quality")])
        stack.stop()
    assert "s3cret" not in stack.logs()


@embedded
def test_a_failed_run_makes_the_command_fail(stack, cli):
    done = cli("bench", "run", suite_file(stack, "hungry"), "--jobs", 4, "--json")

    assert done.code == 1
    assert done.json["benchmark"]["verdict"]["findings"][0]["kind"] == "failures"
    assert "changeover runs --benchmark 1" in done.err


def test_beat_fires_a_suite_through_a_worker_once_with_two_schedulers(stack, cli):
    yearly = ("--cron", f"0 0 1 {(datetime.now(UTC).month + 5) % 12 + 1} *")
    assert cli("bench", "schedule", "add", suite_file(stack, "edd"), *yearly).code == 0
    both = [stack.start("up", "--port=0"), stack.start("scheduler")]
    for each in both:
        until(lambda each=each: "The scheduler is up" in each.log.read_text(), "a scheduler")

    set_next_slot(stack.db, datetime.now(UTC) + timedelta(seconds=0.2))

    until(lambda: any(each["verdict"] for each in list_benchmarks(stack.db)), "the verdict")
    stack.stop()
    (benchmark,) = list_benchmarks(stack.db)
    assert (benchmark["schedule"], benchmark["verdict"]["outcome"]) == ("mine", "passed")
    runs = [stack.assert_sound(run["run_id"], "succeeded") for run in history.list_runs(stack.db)]
    assert [run["submitted_by"] for run in runs] == ["schedule mine"] * 4
    assert stack.logs().count("started benchmark") == 1
    assert [each.returncode for each in both] == [0, 0]


@pytest.mark.stacks("servers")
def test_the_scheduler_rides_out_an_outage_of_the_database_and_the_broker(stack, cli, postgres):
    assert cli("bench", "schedule", "add", suite_file(stack, "edd")).code == 0
    scheduler = stack.start("scheduler")
    until(lambda: "The scheduler is up" in scheduler.log.read_text(), "the scheduler")

    stack.db.close()
    postgres.stop()
    stack.redis.close()
    until(lambda: "Slots stay due" in scheduler.log.read_text(), "the outage to show")
    postgres.start()
    set_next_slot(stack.db, datetime.now(UTC) - timedelta(days=3))

    until(lambda: "cannot be reached" in scheduler.log.read_text(), "the wake-up call to fail")
    assert history.count_runs(stack.db)["queued"] == 4
    assert scheduler.poll() is None
