import gzip
import json
import socket
import subprocess
import sys

import pytest

import changeover
from service.runs import history
from tests.support.attempts import complete_next

pytestmark = pytest.mark.stacks("embedded")

JOBS = '"jobs": [{"id": "A", "processing": 2}, {"id": "B", "processing": 1}]'
GOOD_FILE = '{%s, "setup": [[0, 4], [7, 0]]}' % JOBS  # noqa: UP031


def assert_refused(stack, outcome, *words):
    assert (outcome.code, outcome.out) == (2, "")
    assert len(outcome.err.splitlines()) == 1
    for word in words:
        assert word in outcome.err
    assert history.list_runs(stack.db) == []
    with stack.db.engine.connect() as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM instances").scalar() == 0


@pytest.mark.parametrize("command", ["solve", "submit"])
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[7, 0]", "[7]", ["setup[1]"]),
        ("[7, 0]", "[-7, 0]", ["setup[1][0]", "negative"]),
        ("[7, 0]", "[NaN, 0]", ["NaN"]),
        ('"B"', '"A"', ["'A'", "duplicate"]),
        ("]]}", "]]", ["JSON"]),
        ('"processing": 1', '"processing": 1, "deu": 3', ["deu", "due"]),
    ],
    ids=["ragged", "negative", "nan", "duplicate", "broken", "typo"],
)
def test_a_bad_file_gets_one_message_and_stores_nothing(stack, cli, command, old, new, words):
    (stack.folder / "week.json").write_text(GOOD_FILE.replace(old, new))
    assert_refused(stack, cli(command, "week.json"), "week.json", *words)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("submit week.json --method tabo", ["'tabo'", "Did you mean 'tabu'"]),
        ("submit week.json --alpha -1", ["alpha"]),
        ("submit week.json --alpha 0 --beta 0", ["alpha and beta"]),
        ("submit week.json --time-limit nan", ["time_limit"]),
        ("submit week.json --threads 0", ["threads"]),
        ("submit week.json --gap 5", ["gap"]),
        ("submit week.json --priority 9999", ["priority"]),
        ("submit missing.json", ["missing.json"]),
        ("submit home", ["home"]),
        ("submit", ["FILE", "--from-run"]),
        ("submit --from-run 7", ["no run 7"]),
        ("show 7", ["no run 7"]),
        ("wait 7", ["no run 7"]),
        ("cancel 7", ["no run 7"]),
        ("verify", ["--all"]),
        ("runs --status done", ["'done'", "succeeded"]),
        ("generate --jobs 10001 -o big.json", ["10,000"]),
        ("generate --jobs 5 -o plan.txt", ["plan.txt", ".json"]),
    ],
)
def test_a_bad_argument_gets_one_message_and_stores_nothing(stack, cli, arguments, words):
    (stack.folder / "week.json").write_text(GOOD_FILE)
    assert_refused(stack, cli(*arguments.split()), *words)


def test_too_many_jobs_and_too_large_a_model_are_refused(stack, cli):
    jobs = [{"id": f"J{job}", "processing": 1} for job in range(10_001)]
    content = json.dumps({"jobs": jobs, "setup": []}).encode()
    (stack.folder / "many.json.gz").write_bytes(gzip.compress(content))
    assert_refused(stack, cli("submit", "many.json.gz"), "10,000")

    file = stack.instance_file(changeover.generate(400))
    assert_refused(stack, cli("submit", file, "--method", "mip"), "too large", "use method")


def test_usage_errors_exit_2(cli):
    assert [cli(*words).code for words in (["frobnicate"], ["show", "x"], ["runs", "-z"])] == [
        2
    ] * 3


def test_submit_with_no_worker_says_so_and_a_repeated_key_gives_the_same_run(stack, cli):
    arguments = ("submit", stack.instance_file(), "--idempotency-key", "k", "--priority", 3)

    first, second = cli(*arguments, "--json"), cli(*arguments)

    assert (first.code, first.json["status"], first.json["priority"]) == (0, "queued", 3)
    assert "No worker is running" in first.err
    assert "`changeover up`" in first.err
    assert (second.code, second.out) == (0, "Run 1: queued. Next: changeover wait 1\n")
    assert cli(*arguments, "--seed", 1).code == 2
    assert stack.processes() == []


def test_show_lists_who_did_what_where_and_with_which_version(stack, cli):
    stack.submit()
    complete_next(stack.db)

    shown = cli("show", 1, "--events", "--trace", "--json").json

    assert [(event["kind"], event["actor"]) for event in shown.pop("events")] == [
        ("submitted", "tester"),
        ("started", "test worker"),
        ("succeeded", "test worker"),
    ]
    assert shown.pop("trace")[-1]["objective"] == shown["objective"]
    assert shown == stack.get(1) == cli("show", 1, "--json").json
    last_line = cli("show", 1, "--events", "--trace").out.splitlines()[-1]
    assert last_line.split()[-6:] == [
        "Succeeded",
        "test",
        "worker",
        socket.gethostname(),
        changeover.__version__,
        "1",
    ]


def test_names_stay_text_on_the_terminal(stack, cli):
    hostile = "[red]x[/b]:smile:\x1b[2J\u202e\n"
    instance = changeover.Instance([1], [[0]], ids=[hostile], name=hostile)

    solved = cli("solve", stack.instance_file(instance), "--method", "spt")

    shown = r"[red]x[/b]:smile:\x1b[2J\u202e\n"
    assert solved.out.count(shown) == 2
    assert shown in cli("runs").out
    assert "\x1b" not in cli("submit", "\x1b[2J.json").err
    assert cli("show", 1, "--json").json["sequence"] == [hostile]


def test_an_instance_without_a_name_goes_by_its_files(stack, cli):
    (stack.folder / "week 12.json").write_text(GOOD_FILE)
    assert cli("submit", "week 12.json", "--json").json["instance_name"] == "week 12.json"


def test_an_empty_history_is_an_empty_list_or_a_hint(cli):
    assert cli("runs", "--json").json == []
    assert "No runs yet" in cli("runs").err


def test_status_shows_the_queue_and_its_oldest_run(stack, cli):
    for priority in (0, 0, 9):
        stack.submit(priority=priority)
    cli("cancel", 1)

    status = cli("status", "--json").json

    assert (status["queued"], status["running"], status["workers"]) == (2, 0, [])
    assert status["oldest_waiting"]["run_id"] == 2
    assert "run 2, for" in cli("status").out
    assert (cli("status").code, cli("status", "--check").code) == (0, 1)


@pytest.mark.parametrize(
    ("command", "too_slow"),
    [("--help", {"sqlalchemy"}), ("runs", {"sqlalchemy.dialects.postgresql"})],
)
def test_quick_commands_import_nothing_slow(stack, command, too_slow):
    report = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "service.cli", command],
        env=stack.environment,
        cwd=stack.folder,
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.rpartition("|")[2].strip() for line in report.stderr.splitlines()}
    assert "typer" in imported
    assert imported & {"alembic", "celery", "numba", "highspy", "pulp", "redis", *too_slow} == set()
