"""From a planner's files to a plan, through the command line and the history."""

import csv
from datetime import datetime
from pathlib import Path

import pytest

import changeover
from changeover._formats.packed import content_hash
from service.records.requests import RunRequest
from service.runs import exporting, gains, history, submitting
from tests.support.sheets import JOBS, MATRIX, read, refused

EXAMPLE = Path(__file__).parents[3] / "examples" / "paint-line"
FILES = ("jobs.csv", "--setups", "setups.csv")
embedded = pytest.mark.stacks("embedded")


@pytest.fixture
def plant(stack):
    (stack.folder / "jobs.csv").write_text(JOBS)
    (stack.folder / "setups.csv").write_text(MATRIX)
    return stack


def test_the_example_is_the_same_as_csv_and_as_a_workbook():
    start = datetime(2027, 3, 15, 6)
    book = changeover.read_instance(EXAMPLE / "week-11.xlsx", start=start)
    text = changeover.read_instance(
        EXAMPLE / "orders.csv", setups=EXAMPLE / "changeovers.csv", start=start
    )
    assert content_hash(book) == content_hash(text)
    assert (len(book), len(book.families.names)) == (40, 8)


def test_evaluate_records_the_order_of_the_rows(plant, cli):
    run = cli("evaluate", *FILES, "--alpha", "0.25", "--json").json
    # The jobs end at 90, 145, 225 and 270.
    assert (run["total_completion"], run["max_earliness"], run["objective"]) == (730, 330, 430)
    assert (run["makespan"], run["total_setup"], run["late_jobs"], run["max_lateness"]) == (
        270,
        45,
        1,
        25,
    )
    assert (run["status"], run["method"], run["optimal"]) == ("succeeded", "given", False)
    assert 0 < run["lower_bound"] < 430
    assert "1 of 4 jobs ends late, by up to 25. The objective does not punish" in cli("show", 1).out
    assert cli("verify", 1).code == 0


@embedded
@pytest.mark.parametrize(
    "order",
    ["A4, a1,A2,A3", "A4 A1 A2 A3", "A4\nA1\nA2\nA3\n", "Plan\nNo;Order\n1;A4\n2;A1\n3;A2\n4;A3\n"],
)
def test_evaluate_takes_an_order(plant, cli, order):
    (plant.folder / "order.txt").write_text(order)
    given = ("--sequence-file", "order.txt") if "\n" in order else ("--sequence", order)
    assert cli("evaluate", *FILES, *given, "--json").json["sequence"] == ["A4", "A1", "A2", "A3"]


@embedded
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("evaluate", *FILES, "--sequence", "A1,A2,A3"), "leaves out 'A4'"),
        (("evaluate", *FILES, "--sequence", "A1,A2,A3,A9"), "no job 'A9'"),
        (("evaluate", *FILES, "--start", "03/04/2027"), "--start"),
        (("evaluate", *FILES, "--start", "2027-03-04", "--time-zone", "Mars"), "--time-zone"),
        (("submit", *FILES, "--column", "due"), "--column"),
        (("submit", "jobs.csv"), "--setups"),
        (("submit", "--from-run", "1", "--setups", "setups.csv"), "FILE"),
        (("frontier", *FILES, "-o", "frontier.pdf"), ".png"),
        (("frontier", *FILES, "--submit", "--time-limit", "0"), "time_limit"),
        (("export", "1", "-o", "plan.csv"), "no run 1"),
    ],
)
def test_bad_input_exits_2_and_stores_nothing(plant, cli, arguments, message):
    outcome = cli(*arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
    assert cli("runs", "--json").json == []


@embedded
def test_a_solve_shows_its_gain_and_exports_its_plan(plant, cli):
    files = (*FILES, "--start", "15.03.2027 06:00", "--initial-state", "007")
    assert "by family (3)" in cli("evaluate", *files, "--show-reading").err
    solved = cli("solve", *files, "--method", "spt", "--alpha", "1")
    assert solved.code == 0
    assert "Own order (run 1)" in solved.out
    # Shortest first, the jobs end at 45, 125, 205 and 295.
    gain = gains.get_gain(plant.db, history.get_run(plant.db, 2))
    assert gain["figures"]["objective"] == {
        "before": 730,
        "after": 670,
        "gain": 60,
        "share": 60 / 730,
    }
    assert cli("evaluate", *files, "--alpha", "1").out.count("60 less") == 3

    assert cli("export", 2, "-o", "plan.csv").code == 0
    with (plant.folder / "plan.csv").open(encoding="utf-8-sig") as file:
        first = next(csv.DictReader(file))
    assert (first["Job"], first["Start"], first["Customer"]) == ("A4", "2027-03-15 06:15", "East")
    again = cli(
        "evaluate", "plan.csv", "--setups", "setups.csv", "--initial-state", "007", "--json"
    )
    assert again.json["total_completion"] == 670
    assert cli("export", 2, "--point", 1, "-o", "plan.csv").code == 2


@pytest.mark.stacks("servers")
def test_a_frontier_runs_through_the_queue_into_the_history(plant, cli):
    expected = changeover.frontier(read().instance, time_limit=200).schedules
    queued = cli("frontier", *FILES, "--submit", "--time-limit", 200, "--json").json
    assert (queued["status"], queued["kind"]) == ("queued", "frontier")
    with refused("has no schedule"):
        exporting.export_run(plant.db, 1, "csv")
    submitting.submit(plant.db, read().instance, RunRequest("evaluate"), "test")
    plant.start_worker()

    run = cli("wait", 1, "--json").json
    points = run["frontier"]["points"]
    assert run["frontier"]["exact"]
    assert [(x["total_completion"], x["max_earliness"]) for x in points] == [
        (x.total_completion, x.max_earliness) for x in expected
    ]
    assert (run["optimal"], run["objective"]) == (True, min(x.objective() for x in expected))
    assert cli("wait", 2, "--json").json["total_completion"] == 730
    assert f"{len(points)} non-dominated schedules: proved complete" in cli("show", 1).out
    assert cli("verify", "--all").code == 0

    assert b"Your own order" in exporting.export_run(plant.db, 1, "svg").data
    last = exporting.export_run(plant.db, 1, "csv", point=len(points))
    assert [row.split(",")[1] for row in last.data.decode().splitlines()[1:]] == points[-1][
        "sequence"
    ]
    with refused("point"):
        exporting.export_run(plant.db, 1, "csv", point=0)


@embedded
def test_a_frontier_that_is_not_exact_says_so(stack, cli):
    cli("generate", "--jobs", 300, "-o", "large.json")
    outcome = cli("frontier", "large.json", "--time-limit", 0.3, "-o", "frontier.csv")
    assert outcome.code == 0
    assert "not exact" in outcome.out
    assert not history.get_run(stack.db, 1)["optimal"]
    assert (stack.folder / "frontier.csv").read_text("utf-8-sig").startswith("Point,")
