"""Goals with levels, from a request to the history, its comparisons and its audit."""

import json
from pathlib import Path

import pytest
from sqlalchemy import text

import changeover
from changeover._model import GoalOptions
from changeover._solvers import LevelResult
from service.queue import leases
from service.queue.leases import Checkpoint, Spent
from service.queue.messages import Report
from tests.support.attempts import live_holder

pytestmark = pytest.mark.slow

embedded = pytest.mark.stacks("embedded")

ON_TIME = "weighted_lateness, total_setup"
WEEK = (
    Path(__file__).parents[3] / "examples/paint-line/week-11.xlsx",
    *("--start", "2027-03-15T06:00", "--initial-state", "Grey"),
)
# A must come first to be on time. ABC washes for 6, ACB for 9, and BCA for only 2.
THREE = changeover.Instance(
    [10] * 3, [[0, 5, 4], [9, 0, 1], [1, 5, 0]], [10, None, None], ids=[*"ABC"]
)


def report(order, *bounds):
    schedule = changeover.evaluate(THREE, [*order])
    objectives = GoalOptions(minimize=ON_TIME).goal().scores(schedule)
    return Report.of([schedule], [*map(LevelResult, objectives, bounds)], 1.0)


def play(stack, *reports):
    """One run, which stores each report as a checkpoint and ends with the last."""
    run_id = stack.submit("auto", instance=THREE, minimize=ON_TIME, wake=False)
    with live_holder(stack.db) as holder:
        lease = leases.claim_next(stack.db, holder)
        for each in reports:
            leases.renew(stack.db, lease, Checkpoint("solving", Spent(), report=each))
        leases.release(stack.db, lease, Checkpoint("solving", Spent()), "succeeded")
    return stack.get(run_id)


def levels_of(record):
    return [(level["objective"], level["lower_bound"]) for level in record["levels"]]


@pytest.mark.stacks("embedded")
def test_the_paint_line_gets_no_late_order_and_far_less_washing(cli):
    own = cli("evaluate", *WEEK, "--minimize", ON_TIME, "--json").json
    shown = cli("solve", *WEEK, "--minimize", ON_TIME, "--iterations", 300).out
    run = cli("show", 2, "--json").json

    assert (own["late_jobs"], own["total_setup"], own["optimal"]) == (5, 2205, False)
    assert (run["minimize"], run["alpha"], run["late_jobs"]) == (ON_TIME, None, 0)
    assert run["total_setup"] < own["total_setup"] / 2
    assert [level["objective"] for level in run["levels"]] == [0, run["total_setup"]]
    assert (run["levels"][0]["optimal"], run["gap"], run["optimal"]) == (True, 0, False)
    assert "Level 2" in shown
    assert "level 1: optimal" in shown
    assert cli("verify", "--all").code == 0


@embedded
def test_the_papers_goal_names_the_option_that_would_avoid_late_jobs(cli):
    solved = cli("solve", *WEEK, "--method", "spt", "--json")
    assert f'use --minimize "{ON_TIME}"' in solved.err
    assert (
        "--minimize"
        not in cli("solve", *WEEK, "--method", "spt", "--minimize", "late_jobs", "--json").err
    )


@embedded
def test_a_loose_gap_is_not_shown_as_a_share(cli):
    asked = ("solve", *WEEK, "--minimize", "weighted_lateness + 100*late_jobs + max_earliness")
    searched, by_rule = cli(*asked, "--iterations", 5).out, cli(*asked, "--method", "spt").out
    assert ("best found" in searched, "unproved" in by_rule) == (True, True)
    assert "%" not in searched + by_rule


def test_a_checkpoint_is_replaced_only_by_one_that_is_better_level_by_level(stack):
    run = play(stack, report("ACB", 0, 1), report("ABC", 0, 2), report("BCA", 0, 0))
    assert (run["sequence"], levels_of(run), run["optimal"]) == ([*"ABC"], [(0, 0), (6, 2)], False)


def test_runs_are_ranked_level_by_level_and_share_their_bounds(stack, cli):
    for each in (report("ACB", 0, 6), report("BCA", 0, 2), report("ABC", 0, 1)):
        play(stack, each)
    (group,) = cli("compare", 1, 2, 3, "--json").json
    ranked = [(x["run"]["run_id"], x["rank"], x["gap_to_best_known"]) for x in group["runs"]]
    assert ranked == [(3, 1, 0), (1, 2, 0.5), (2, 3, None)]
    assert (group["best_known"]["run_id"], levels_of(group["best_known"])) == (3, [(0, 0), (6, 6)])
    # Run 2 washes less than the bound of run 1, which is no fault, since run 2 is late.
    assert cli("verify", "--all").code == 0


def test_a_false_proof_in_a_later_level_is_found(stack, cli):
    assert play(stack, report("ACB", 0, 9))["optimal"]
    play(stack, report("ABC", 0, 0))
    (problem,) = cli("verify", 1, "--json").json["problems"]
    assert problem.startswith("its proof of optimality is false: lower_bound of level 2 is 9")


@embedded
@pytest.mark.parametrize(
    ("later", "complaint"),
    [
        (
            [{"objective": 5, "lower_bound": 2, "optimal": False}],
            "objective of level 2 is stored as 5",
        ),
        ([{"objective": 6, "lower_bound": 2, "optimal": True}], "marked optimal"),
        ([{"objective": 6, "lower_bound": 7, "optimal": False}], "of level 2 is above"),
        ([], "objective of level 2 is stored as None"),
        ([{}], "cannot be read"),
    ],
)
def test_a_changed_level_is_found(stack, cli, later, complaint):
    play(stack, report("ABC", 0, 2))
    with stack.db.writing() as session:
        session.execute(text("UPDATE runs SET later_levels = :x"), {"x": json.dumps(later)})
    assert complaint in cli("verify", 1).out


@embedded
def test_going_on_from_a_run_keeps_its_goal_and_finds_a_method_that_takes_it(stack, cli):
    changeover.write_instance(THREE, stack.folder / "three.json")
    cli("solve", "three.json", "--method", "mip")
    changed = cli("solve", "--from-run", 1, "--minimize", ON_TIME, "--json").json
    kept = cli("solve", "--from-run", 2, "--json").json
    assert [(x["method"], levels_of(x)) for x in (changed, kept)] == [
        ("auto", [(0, 0), (6, 6)])
    ] * 2
    refused = cli("solve", "--from-run", 2, "--method", "mip")
    assert (refused.code, "use method 'auto'" in refused.err) == (2, True)


@embedded
def test_a_frontier_between_two_terms_is_stored_shown_and_exported(stack, cli):
    changeover.write_instance(THREE, stack.folder / "three.json")
    run = cli(
        "frontier", "three.json", "--between", "total_setup,late_jobs", "-o", "plot.svg", "--json"
    ).json
    found = run["frontier"]
    assert (found["between"], found["exact"]) == (["total_setup", "late_jobs"], True)
    assert [(x["total_setup"], x["late_jobs"]) for x in found["points"]] == [(2, 1), (6, 0)]
    assert (run["minimize"], run["optimal"]) == ("total_setup, late_jobs", True)
    assert "Late jobs" in (stack.folder / "plot.svg").read_text()
    assert cli("verify", 1).code == 0


@embedded
@pytest.mark.parametrize(
    ("asked", "field"),
    [
        ({"minimize": "Cmax"}, "minimize"),
        ({"minimize": "makespan", "alpha": 1}, "minimize"),
        ({"minimize": "makespan", "method": "tabu"}, "method"),
        ({"between": "makespan,late_jobs"}, "between"),
        ({"kind": "frontier", "minimize": "makespan + late_jobs"}, "minimize"),
        ({"kind": "frontier", "between": "makespan,late_jobs", "alpha": 1}, "between"),
    ],
)
def test_the_api_refuses_a_goal_that_cannot_run(http, asked, field):
    instance = http.post("/api/v1/instances/generate", json={"jobs": 4}).json()
    answer = http.post("/api/v1/runs", json={"instance_id": instance["instance_id"], **asked})
    assert (answer.status_code, answer.json()["error"]["field"]) == (422, field)
    assert http.get("/api/v1/runs").json() == []


@embedded
def test_a_suite_takes_goals_as_text(stack, cli):
    (stack.folder / "plant.toml").write_text(
        f"""
        minimize = "{ON_TIME}"
        instances = [
            {{jobs = [8], families = 3}},
            {{jobs = [5], minimize = ["makespan", "total_completion"]}},
        ]
        methods = [{{name = "edd"}}, {{name = "auto"}}]
        """
    )
    assert cli("bench", "run", "plant.toml", "--check").code == 0
    rows = cli("bench", "report", "--format", "json").json["by_weights"]
    proved = [
        (row["minimize"], row["proved"], row["error"]) for row in rows if row["method"] == "auto"
    ]
    assert proved == [("total_completion", 1, 0), ("makespan", 1, 0), (ON_TIME, 1, 0)]
    assert ON_TIME in cli("bench", "report").out
    assert cli("bench", "report", "-o", "report.png").code == 0
