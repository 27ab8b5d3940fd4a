import json

import pytest
from sqlalchemy import text, update

import changeover
from changeover._formats.packed import pack
from service.store.models import InstancePart
from tests.support.attempts import BAD, GOOD, complete_next


@pytest.fixture
def finished(stack):
    for _ in range(2):
        stack.submit(wake=False)
        complete_next(stack.db)


def test_untouched_runs_verify(stack, cli, finished):
    stack.submit(wake=False)
    assert cli("verify", 1, "--json").json == {"run_id": 1, "ok": True, "problems": []}
    everything = cli("verify", "--all")
    assert (everything.code, everything.out) == (0, "Checked 3 runs: no mismatch.\n")


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize(
    ("tampering", "complaint"),
    [
        ("UPDATE runs SET objective = objective - 0.5 WHERE id = 2", "objective is stored as"),
        ("UPDATE runs SET goal = 'makespan' WHERE id = 2", "objective is stored as"),
        ("UPDATE runs SET goal = 'happiness' WHERE id = 2", "this release does not know"),
        ("UPDATE runs SET gap = 0 WHERE id = 2", "gap is stored as"),
        ("UPDATE runs SET lower_bound = 1e9 WHERE id = 2", "above the objective"),
        ("UPDATE runs SET optimal = 1 WHERE id = 2", "marked optimal"),
        ("UPDATE runs SET status = 'failed' WHERE id = 2", "events leave it succeeded"),
        (
            "UPDATE results SET figures = json_set(figures, '$.late_jobs', 99) WHERE run_id = 2",
            "late_jobs is stored as 99",
        ),
        (
            f"UPDATE results SET plan = '{json.dumps(BAD.lines)}' WHERE run_id = 2",
            "stored as",
        ),
        ("""UPDATE results SET plan = '{"L1": ["J1"]}' WHERE run_id = 2""", "leaves out"),
        (
            """UPDATE results SET plan = '{"L2": ["J1"]}' WHERE run_id = 2""",
            "must have the lines 'L1'",
        ),
        ("""UPDATE results SET plan = '["J1"]' WHERE run_id = 2""", "must have the lines 'L1'"),
        ("UPDATE results SET plan = '[oops' WHERE run_id = 2", "cannot be read"),
        ("UPDATE results SET figures = 'null' WHERE run_id = 2", "cannot be read"),
        ("UPDATE runs SET options = '{oops' WHERE id = 2", "cannot be read"),
        ("UPDATE runs SET goal = 'half*makespan' WHERE id = 2", "cannot be read"),
        ("DELETE FROM results WHERE run_id = 2", "schedule is missing"),
    ],
)
def test_a_changed_run_is_found(stack, cli, finished, tampering, complaint):
    with stack.db.writing() as session:
        session.execute(text(tampering))

    verdict = cli("verify", "--all")

    assert verdict.code == 1
    assert complaint in verdict.out
    assert "Run 1:" not in verdict.out
    assert cli("verify", 2).code == 1


@pytest.mark.parametrize(
    ("data", "complaint"),
    [(pack(changeover.generate(8, seed=2)), "does not match its hash"), (b"rot", "cannot be read")],
    ids=["swapped", "damaged"],
)
def test_a_changed_instance_is_found(stack, cli, finished, data, complaint):
    with stack.db.writing() as session:
        session.execute(update(InstancePart).values(data=data))

    verdict = cli("verify", "--all", "--json")

    assert verdict.code == 1
    assert [complaint in each["problems"][0] for each in verdict.json] == [True, True]


def test_a_bound_that_another_run_beats_is_flagged_and_does_not_count_as_the_best(stack, cli):
    honest_bound = GOOD.objective() - 100
    for schedule, bound in ((BAD, BAD.objective()), (GOOD, honest_bound)):
        stack.submit(wake=False)
        complete_next(stack.db, schedule, bound=bound)
    stack.submit(wake=False, alpha=0.25)  # another problem, whose objectives prove nothing here
    complete_next(stack.db, BAD, alpha=0.25, bound=BAD.objective(0.25))

    verdicts = cli("verify", "--all", "--json").json
    assert [verdict["ok"] for verdict in verdicts] == [False, True, True]
    assert "proof of optimality is false" in verdicts[0]["problems"][0]
    assert "schedule of run 2" in verdicts[0]["problems"][0]
    (group,) = cli("compare", 1, 2, "--json").json
    assert (group["best_known"]["run_id"], group["best_known"]["lower_bound"]) == (2, honest_bound)
    assert "disproved" in cli("compare", 1, 2).out


def test_objectives_that_differ_by_the_rounding_of_a_due_date_are_the_same(stack, cli):
    instance = changeover.Instance([1e8 + 0.1, 0.1, 0.1, 1.3], [[0] * 4] * 4, [0, 0, 0, 1e8 + 1.7])
    orders = ["J1", "J2", "J3", "J4"], ["J3", "J2", "J1", "J4"]
    schedules = [changeover.evaluate(instance, order) for order in orders]
    assert schedules[0].max_earliness != pytest.approx(schedules[1].max_earliness, rel=1e-8)
    for schedule in schedules:
        stack.submit(instance=instance, wake=False, alpha=0)
        complete_next(stack.db, schedule, alpha=0, bound=schedule.max_earliness)

    assert cli("verify", "--all").code == 0
    (group,) = cli("compare", 1, 2, "--json").json
    assert [(each["rank"], each["gap_to_best_known"]) for each in group["runs"]] == [(1, 0)] * 2
    assert group["best_known"]["gap"] == 0
