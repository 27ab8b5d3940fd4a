import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from sqlalchemy import func, select

from service.benchmarks.catalog import list_benchmarks
from service.benchmarks.starting import start_benchmark
from service.runs import history
from service.runtime.errors import QueueFullError
from service.store.models import StoredInstance
from tests.support.attempts import complete_next
from tests.support.benchmarks import play_benchmark, play_queue, suite


def test_its_runs_are_ordinary_ones_that_wait_behind_peoples(stack, cli):
    start_benchmark(stack.db, suite(), "tester")
    persons_run = stack.submit(wake=False)

    assert complete_next(stack.db) == persons_run
    listed = cli("runs", "--benchmark", 1, "--json").json
    assert [(run["status"], run["batch"]) for run in listed] == [("queued", "benchmark-1")] * 4


def test_a_repeat_stores_no_instance_again(db):
    assert [play_benchmark(db)["benchmark_id"] for _ in range(2)] == [1, 2]
    with db.reading() as session:
        assert session.scalar(select(func.count()).select_from(StoredInstance)) == 2
    assert history.count_runs(db)["succeeded"] == 8


def test_starting_the_same_one_at_once_gives_one_benchmark(db):
    together = threading.Barrier(3)

    def start(_):
        together.wait()
        return start_benchmark(db, suite(), "tester")

    with ThreadPoolExecutor(3) as pool:
        starts = list(pool.map(start, range(3)))

    assert sorted(start.is_new for start in starts) == [False, False, True]
    assert len({start.benchmark["benchmark_id"] for start in starts}) == 1
    assert history.count_runs(db)["queued"] == 4


def test_a_full_queue_takes_none_of_it(db):
    db.settings = replace(db.settings, max_queued=3)
    with pytest.raises(QueueFullError):
        start_benchmark(db, suite(), "tester")
    assert list_benchmarks(db) == history.list_runs(db) == []


def test_a_cancelled_one_keeps_its_results_and_is_no_baseline(db, cli):
    start_benchmark(db, suite(), "tester")
    play_queue(db, at_most=1)
    assert cli("bench", "report", "--check").code == 1

    cancelled = cli("bench", "cancel", "tiny", "--json").json

    assert (cancelled["runs"]["succeeded"], cancelled["runs"]["cancelled"]) == (1, 3)
    assert cancelled["verdict"]["outcome"] == "incomplete"
    assert cli("bench", "report", "--check").code == 1
    assert cli("bench", "pin", 1).code == 2
    assert play_benchmark(db)["verdict"]["baseline_id"] is None
