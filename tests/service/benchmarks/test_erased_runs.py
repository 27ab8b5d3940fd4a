"""A benchmark whose instances are erased says what it lost, and does not pass on the rest."""

import pytest
from sqlalchemy import text

from migrations import VERSION_TABLE
from service.benchmarks import catalog
from service.benchmarks.starting import start_benchmark
from service.benchmarks.trends import get_trend
from service.runs import erasing, history
from service.runtime.errors import ConflictError
from service.store.database import Database
from tests.service.web.reading import read
from tests.support.benchmarks import play_benchmark, play_queue, suite

pytestmark = pytest.mark.stacks("embedded")


def erase(db, *run_ids):
    for run_id in run_ids:
        erasing.erase_instance(db, history.get_run(db, run_id)["instance_id"], "tester")


@pytest.mark.parametrize("has_ended", [False, True])
@pytest.mark.parametrize(("run_ids", "lost"), [([1], 2), ([1, 4], 4)])
def test_it_does_not_pass_and_every_view_of_it_works(db, cli, http, has_ended, run_ids, lost):
    play_benchmark(db) if has_ended else start_benchmark(db, suite(), "tester")
    erase(db, *run_ids)
    play_queue(db)

    checked = cli("bench", "report", 1, "--check", "--cells")

    said = f"Erased with their instances: {lost} of the 4 runs."
    assert (checked.code, said in checked.out, ": incomplete." in checked.out) == (1, True, True)
    assert said in read(http.get("/benchmarks/1?cells=yes")).text
    assert catalog.get_benchmark(db, 1)["finished_at"] is not None
    assert get_trend(db, 1)["points"] == []
    with pytest.raises(ConflictError):
        catalog.set_pinned(db, 1, True)
    assert said in http.get("/api/v1/benchmarks/1/export?format=md").text
    for ending in ("csv", "json"):
        assert http.get(f"/api/v1/benchmarks/1/export?format={ending}").status_code == 200
    picture = http.get("/api/v1/benchmarks/1/export?format=svg")
    assert ("Erased runs: 2." if lost == 2 else "nothing to draw") in picture.text
    assert play_benchmark(db)["verdict"]["outcome"] == "passed"
    assert f"{lost} runs of benchmark 1" in cli("compare", "--benchmarks", 1, 2).out
    for path in ("/benchmarks", "/compare/benchmarks?first=2&second=1"):
        read(http.get(path))


@pytest.mark.parametrize("run_ids", [[1], [1, 4]])
def test_nothing_passes_against_a_pinned_baseline_that_lost_runs(db, run_ids):
    play_benchmark(db)
    catalog.set_pinned(db, 1, True)
    erase(db, *run_ids)

    verdict = play_benchmark(db)["verdict"]

    assert verdict["outcome"] == "incomplete"
    assert f"has lost {2 * len(run_ids)} of its runs to erasure" in " ".join(verdict["notes"])
    catalog.set_pinned(db, 1, False)
    assert play_benchmark(db)["verdict"]["outcome"] == "passed"


@pytest.mark.stacks("embedded", "servers")
def test_the_upgrade_finds_the_runs_that_an_earlier_release_took_out(stack, db):
    play_benchmark(db)
    stack.submit(instance=history.get_run(db, 1)["instance_id"], wake=False)
    erase(db, 1, 4)
    with db.writing() as session:
        session.execute(text("UPDATE runs SET batch = NULL"))
        session.execute(text("UPDATE benchmarks SET finished_at = NULL"))
        session.execute(text("ALTER TABLE instances DROP COLUMN is_in_files"))
        session.execute(text(f"UPDATE {VERSION_TABLE} SET version_num = '0009'"))

    with Database(db.settings, upgrade=True) as upgraded:
        benchmark = catalog.get_benchmark(upgraded, 1)

    assert (benchmark["erased_runs"], benchmark["verdict"]["outcome"]) == (4, "incomplete")
    assert benchmark["finished_at"] is not None
