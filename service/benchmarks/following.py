"""Waits for a benchmark, and starts a temporary worker if one is needed."""

import time
from collections.abc import Callable, Generator
from contextlib import closing

from service.benchmarks.catalog import get_benchmark
from service.benchmarks.verdicts import record_verdicts
from service.queue.recovery import recover_runs
from service.queue.subsets import RunSubset
from service.records.benchmarks import BenchmarkRecord
from service.records.runs import QUEUED, RUNNING, RunRecord
from service.runs.history import RunFilter, list_runs
from service.runs.waiting import Outages, WorkerOnDemand
from service.store.database import Database

# Polling is slow enough to leave the cores to the runs that are being timed.
_POLL_SECONDS = 0.4


def follow_benchmark(
    db: Database, benchmark_id: int, actor: str, tell: Callable[[str], None], slots: int
) -> Generator[tuple[BenchmarkRecord, list[RunRecord]], None, None]:
    """Yield the benchmark and its running runs at each poll, until it has its verdict.

    Close the generator when done, to stop any worker that it started.
    """
    benchmark = get_benchmark(db, benchmark_id)
    subset, outages = RunSubset.of_batch(benchmark["batch"]), Outages(tell)
    running: list[RunRecord] = []
    with closing(WorkerOnDemand(db, subset, tell, slots)) as worker:
        while True:
            with outages.suppressed():
                recover_runs(db, actor, subset)
                benchmark = get_benchmark(db, benchmark_id)
                if benchmark["runs"][QUEUED] + benchmark["runs"][RUNNING] == 0:
                    record_verdicts(db)
                    return
                running = list_runs(db, RunFilter(RUNNING, batch=benchmark["batch"]), limit=slots)
                worker.ensure()
            yield benchmark, running
            time.sleep(_POLL_SECONDS)
