import json

import pytest
from sqlalchemy import text, update

import changeover
from changeover._formats.packed import pack
from service.store.models import InstancePart
from tests.support.attempts import BAD, complete_next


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
        ("UPDATE runs SET alpha = 0.4 WHERE id = 2", "objective is stored as"),
        ("UPDATE runs SET gap = 0 WHERE id = 2", "gap is stored as"),
        ("UPDATE runs SET lower_bound = 1e9 WHERE id = 2", "above the objective"),
        ("UPDATE runs SET optimal = 1 WHERE id = 2", "marked optimal"),
        ("UPDATE runs SET status = 'failed' WHERE id = 2", "events leave it succeeded"),
        ("UPDATE results SET late_jobs = 99 WHERE run_id = 2", "late_jobs is stored as 99"),
        (
            f"UPDATE results SET sequence = '{json.dumps(BAD.sequence)}' WHERE run_id = 2",
            "stored as",
        ),
        ("""UPDATE results SET sequence = '["J1"]' WHERE run_id = 2""", "leaves out"),
        ("UPDATE results SET sequence = '[oops' WHERE run_id = 2", "cannot be read"),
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
