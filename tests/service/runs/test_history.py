import pytest
from sqlalchemy import event

from changeover import InputError, Instance, generate
from changeover._model.goal import Goal
from service.records.goals import ProblemKey
from service.runs import history
from service.runs.comparing import best_known
from service.runs.history import RunFilter
from service.runtime.errors import NotFoundError
from tests.support.attempts import BAD, GOOD, complete_next


@pytest.fixture
def five_runs(stack, db):
    """Runs 1 to 3 have succeeded, 3 with other weights. Run 5 is on another instance."""
    stack.submit("spt", wake=False)
    complete_next(db, BAD, bound=500, seconds=3)
    stack.submit("edd", batch="night", wake=False)
    complete_next(db, GOOD, bound=100, seconds=1)
    stack.submit("edd", alpha=0.0, wake=False)
    complete_next(db, GOOD, bound=1, seconds=2, alpha=0.0)
    stack.submit("spt", batch="night", wake=False)
    stack.submit("spt", generate(3), instance_name="Paint 100%", wake=False)


def listed(db, *arguments, **options):
    return [run["run_id"] for run in history.list_runs(db, *arguments, **options)]


def test_runs_are_filtered(stack, db, five_runs):
    assert listed(db, RunFilter(status="queued")) == [5, 4]
    assert listed(db, RunFilter(method="spt", status="succeeded")) == [1]
    assert listed(db, RunFilter(batch="night")) == [4, 2]
    assert listed(db, RunFilter(instance_id=stack.get(5)["instance_id"][:6])) == [5]
    assert listed(db, RunFilter(name="pAINT")) == listed(db, RunFilter(name="%")) == [5]
    assert history.count_runs(db, RunFilter(batch="night")) == {
        "queued": 1,
        "running": 0,
        "succeeded": 1,
        "failed": 0,
        "cancelled": 0,
    }


def test_runs_are_sorted_and_paged_with_those_that_lack_the_figure_last(db, five_runs):
    assert listed(db, limit=2, offset=1) == [4, 3]
    assert listed(db, sort="solve_seconds") == [2, 3, 1, 4, 5]
    assert listed(db, sort="-solve_seconds") == [1, 3, 2, 5, 4]
    pages = [listed(db, sort="-solve_seconds", limit=2, offset=offset) for offset in (0, 2, 4)]
    assert pages == [[1, 3], [2, 5], [4]]


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize(
    "options",
    [{"sort": "id; DROP"}, {"limit": 0}, {"offset": -1}, {"matching": RunFilter(status="done")}],
)
def test_a_bad_listing_is_refused(db, options):
    with pytest.raises(InputError):
        history.list_runs(db, **options)


def test_a_listing_loads_no_matrix_sequence_or_trace(db, five_runs):
    statements = []
    event.listen(db.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))

    runs = history.list_runs(db)

    assert runs[-1]["makespan"] == BAD.makespan
    assert len([sql for sql in statements if sql.startswith("SELECT")]) == 2
    for heavy in ("instance_parts", "sequence", "run_details"):
        assert heavy not in " ".join(statements)


def test_the_best_known_value_and_bound_may_come_from_different_runs(stack, db, five_runs):
    instance_id = stack.get(1)["instance_id"]
    best = best_of(db, instance_id, 0.5, 0.5)

    assert (best["run_id"], best["objective"], best["lower_bound"]) == (2, GOOD.objective(), 500)
    assert best["gap"] == (GOOD.objective() - 500) / GOOD.objective()
    assert best_of(db, instance_id, 0.0, 1.0)["run_id"] == 3
    assert best_of(db, instance_id, 0.1, 0.9) is None


def test_an_unknown_run_is_not_found_however_large_its_number(db):
    for run_id in (0, 1, 2**31, 2**63 - 1, 10**30):
        with pytest.raises(NotFoundError, match=f"no run {run_id}"):
            history.get_run(db, run_id)


def best_of(db, instance_id, alpha, beta):
    with db.reading() as session:
        return best_known(session, ProblemKey(instance_id, str(Goal.of_weights(alpha, beta))))


def test_names_and_order_numbers_are_found_in_any_case_and_alphabet(stack, db, cli):
    names = ["Şubat", "ISPARTA", "Straße", "ΟΔΟΣ", "Февраль"]
    for name in names:
        instance = Instance([1, 2], [[0, 0], [0, 0]], ids=[f"{name}-17", "a_b"])
        stack.submit(instance=instance, instance_name=name, wake=False)
    for run_id, part in enumerate(["şubat", "ısparta", "STRASSE", "οδος", "фЕВ"], 1):
        assert listed(db, RunFilter(name=part)) == listed(db, RunFilter(job=part)) == [run_id]
    assert listed(db, RunFilter(text="BAT-17")) == [1]
    assert listed(db, RunFilter(name="-17")) == listed(db, RunFilter(job="_17")) == []

    assert cli("rename", 1, "Ağustos", "--json").json["instance_name"] == "Ağustos"
    assert [run["run_id"] for run in cli("runs", "--name", "AĞU", "--json").json] == [1]
    assert listed(db, RunFilter(name="şubat")) == []
    assert [run["run_id"] for run in cli("runs", "--job", "ŞUBAT-1", "--json").json] == [1]
    assert cli("rename", 1, " ").code == 2


@pytest.mark.stacks("embedded")
def test_the_api_renames_a_run_and_names_its_downloads_after_it(http, five_runs):
    name = 'Şubat "2"\r\nSet-Cookie: x'
    renamed = http.patch("/api/v1/runs/1", json={"instance_name": name})
    assert renamed.json()["instance_name"] == name
    assert http.get("/api/v1/runs/1/export?format=csv").headers["content-disposition"] == (
        "attachment; filename=\"run-1.csv\"; filename*=UTF-8''%C5%9Eubat-2-Set-Cookie-x-run-1.csv"
    )
    assert [run["run_id"] for run in http.get("/api/v1/runs?job=j8&limit=2").json()] == [4, 3]
