"""Queueing a benchmark with all of its runs, and calling it off."""

from dataclasses import asdict, dataclass, replace

from sqlalchemy import select
from sqlalchemy.orm import Session

from changeover import __version__
from service.benchmarks.catalog import benchmark_record, find_benchmark, get_benchmark
from service.benchmarks.planned_runs import (
    WHOLE_SUITE,
    Generated,
    PlannedBenchmark,
    Selection,
    Stored,
    plan_benchmark,
)
from service.benchmarks.suites import Suite
from service.benchmarks.verdicts import record_verdicts
from service.queue.transitions import finish
from service.records.benchmarks import BenchmarkRecord
from service.records.runs import CANCELLED, QUEUED, RUNNING
from service.runs import submitting
from service.runs.cancelling import cancel_run
from service.runs.submitting import CheckedRequest
from service.store.database import Database, insert_if_absent, now
from service.store.instances import store_instance
from service.store.models import Benchmark, BenchmarkEntry, Run


@dataclass(frozen=True)
class Start:
    """A benchmark that was asked for. `is_new` is false if the same one was already under way."""

    benchmark: BenchmarkRecord
    is_new: bool


def start_benchmark(
    db: Database, suite: Suite, actor: str, selection: Selection = WHOLE_SUITE
) -> Start:
    """Queue the suite's runs, all or none. Call `submitting.wake_workers` next."""
    planned = plan_benchmark(db, suite, selection)
    record_verdicts(db)
    with db.reading() as session:
        same = select(Benchmark).where(Benchmark.under_way == planned.fingerprint)
        if earlier := session.scalar(same):
            return Start(benchmark_record(session, earlier), is_new=False)
    requests = prepare_requests(db, planned)
    with db.writing() as session:
        benchmark, is_new = add_benchmark(db, session, planned, requests, actor)
        return Start(benchmark_record(session, benchmark), is_new)


def cancel_benchmark(db: Database, benchmark_id: int, actor: str) -> BenchmarkRecord:
    """Cancel the runs that have not ended. The others keep their results."""
    with db.writing() as session:
        in_batch = Run.batch == find_benchmark(session, benchmark_id).batch
        unfinished = select(Run).where(in_batch, Run.status.in_((QUEUED, RUNNING)))
        running = []
        for run in session.scalars(unfinished.order_by(Run.id).with_for_update()).all():
            if run.status == QUEUED:
                finish(session, run, CANCELLED, actor)
            else:
                running.append(run.id)
    for run_id in running:
        cancel_run(db, run_id, actor)
    record_verdicts(db)
    return get_benchmark(db, benchmark_id)


def prepare_requests(db: Database, planned: PlannedBenchmark) -> list[CheckedRequest]:
    """Store missing instances and check the requests. It is too slow for inside a transaction."""
    distinct = dict.fromkeys(run.instance for run in planned.runs)
    ids = {instance: _stored_id(db, instance) for instance in distinct}
    return [submitting.check_request(db, ids[run.instance], run.request) for run in planned.runs]


def add_benchmark(
    db: Database,
    session: Session,
    planned: PlannedBenchmark,
    requests: list[CheckedRequest],
    actor: str,
    schedule: str | None = None,
) -> tuple[Benchmark, bool]:
    """Queue the benchmark unless the same one is under way. Return it, and whether it is new."""
    fingerprint = planned.fingerprint
    is_new = insert_if_absent(
        session,
        Benchmark,
        suite=planned.suite.name,
        suite_text=planned.suite.text,
        selection={key: value for key, value in asdict(planned.selection).items() if value},
        fingerprint=fingerprint,
        under_way=fingerprint,
        schedule=schedule,
        version=__version__,
        started_by=actor,
        started_at=now(session),
    )
    same = select(Benchmark).where(Benchmark.fingerprint == fingerprint)
    benchmark = session.scalars(same.order_by(Benchmark.id.desc()).limit(1)).one()
    if is_new:
        in_batch = [replace(x, request=replace(x.request, batch=benchmark.batch)) for x in requests]
        runs = submitting.add_runs(session, in_batch, actor)
        session.add_all(
            BenchmarkEntry(
                run_id=run.id,
                benchmark_id=benchmark.id,
                label=each.label,
                due_range=each.instance.due_range,
            )
            for each, run in zip(planned.runs, runs, strict=True)
        )
        submitting.check_queue_depth(session, db.settings.max_queued)
    return benchmark, is_new


def _stored_id(db: Database, instance: Generated | Stored) -> str:
    if isinstance(instance, Stored):
        return instance.instance_id
    return store_instance(db, instance.build())["instance_id"]
