"""Finding benchmarks, and pinning one as its suite's baseline."""

from typing import Any

from sqlalchemy import exists, func, select, update
from sqlalchemy.orm import Session

from changeover._model import shown, storable_text, whole_number
from service.records.benchmarks import INCOMPLETE, PASSED, BenchmarkRecord
from service.records.fields import copy_fields
from service.records.runs import RunRecord
from service.runs.history import RunFilter, count_by_status, list_runs
from service.runtime.errors import ConflictError, NotFoundError
from service.store.database import Database, now
from service.store.models import Benchmark, BenchmarkEntry, Run
from service.store.models.base import LARGEST_ID


def get_benchmark(db: Database, benchmark_id: int) -> BenchmarkRecord:
    with db.reading() as session:
        return benchmark_record(session, find_benchmark(session, benchmark_id))


def search_runs(
    db: Database, *, benchmark_id: int | None, sort: str, sequence: bool, **query: Any
) -> list[RunRecord]:
    """List runs by the API's query, whose other keys are the paging and those of a `RunFilter`."""
    paging = {key: query.pop(key) for key in ("limit", "offset")}
    batch = None if benchmark_id is None else get_benchmark(db, benchmark_id)["batch"]
    matching = RunFilter(**query, batch=batch)
    return list_runs(db, matching, sort=sort, with_sequence=sequence, **paging)


def list_benchmarks(
    db: Database, suite: str | None = None, *, limit: int = 20, offset: int = 0
) -> list[BenchmarkRecord]:
    """Return a page of benchmarks, newest first."""
    page = (
        select(Benchmark)
        .order_by(Benchmark.id.desc())
        .limit(whole_number(limit, "limit", 1, LARGEST_ID))
        .offset(whole_number(offset, "offset", 0, LARGEST_ID))
    )
    if suite is not None:
        page = page.where(Benchmark.suite == storable_text(suite, "suite"))
    with db.reading() as session:
        return [benchmark_record(session, row) for row in session.scalars(page).all()]


def resolve_benchmark(db: Database, number_or_suite: str | None) -> int:
    """Return the id for a number, for a suite's newest benchmark, or with None for the newest."""
    if number_or_suite and number_or_suite.isdecimal() and len(number_or_suite) < 20:
        return int(number_or_suite)
    newest = list_benchmarks(db, number_or_suite, limit=1)
    if not newest:
        of_suite = "" if number_or_suite is None else f" of suite {shown(number_or_suite)}"
        raise NotFoundError(
            f"benchmark: there is none{of_suite}; start one with `changeover bench run`",
            field="benchmark_id",
        )
    return newest[0]["benchmark_id"]


def set_pinned(db: Database, benchmark_id: int, pinned: bool) -> BenchmarkRecord:
    """Pin a benchmark as its suite's baseline, even if it regressed itself, or unpin it."""
    with db.writing() as session:
        benchmark = find_benchmark(session, benchmark_id)
        if pinned and benchmark.outcome in (None, INCOMPLETE):
            raise ConflictError(
                f"benchmark: {benchmark_id} has not run to its end, so it cannot be a baseline",
                field="benchmark_id",
            )
        if pinned and count_erased(session, benchmark):
            raise ConflictError(
                f"benchmark: {benchmark_id} has runs that were erased, so it cannot be a baseline",
                field="benchmark_id",
            )
        if pinned:
            _unpin(session, benchmark.suite)
            benchmark.accepted_at = now(session)
        benchmark.pinned = pinned
        return benchmark_record(session, benchmark)


def unpin_baseline(db: Database, suite: str) -> None:
    """Go back to the last good benchmark as the baseline."""
    with db.writing() as session:
        if not _unpin(session, storable_text(suite, "suite")):
            raise NotFoundError(f"suite: {shown(suite)} has no pinned baseline", field="suite")


def find_benchmark(session: Session, benchmark_id: int) -> Benchmark:
    benchmark = session.get(Benchmark, benchmark_id) if 0 < benchmark_id <= LARGEST_ID else None
    if benchmark is None:
        raise NotFoundError(
            f"benchmark: there is no benchmark {shown(benchmark_id)}", field="benchmark_id"
        )
    return benchmark


def benchmark_record(session: Session, benchmark: Benchmark) -> BenchmarkRecord:
    runs = count_by_status(session, RunFilter(batch=benchmark.batch))
    erased = count_erased(session, benchmark)
    record = copy_fields(
        BenchmarkRecord, benchmark, benchmark_id=benchmark.id, runs=runs, erased_runs=erased
    )
    # An instance can be erased long after the verdict, which then no longer has all of its grounds.
    if erased and (verdict := record["verdict"]):
        lost = f"Erased with their instances: {erased} of the {sum(runs.values())} runs."
        record["verdict"] = {
            **verdict,
            "outcome": INCOMPLETE if verdict["outcome"] == PASSED else verdict["outcome"],
            "notes": [*verdict["notes"], f"{lost} The figures lack them."],
        }
    return record


def count_erased(session: Session, benchmark: Benchmark) -> int:
    """An erased run stays in its benchmark's batch, and loses its entry."""
    has_entry = exists().where(BenchmarkEntry.run_id == Run.id)
    return session.scalar(select(func.count()).where(Run.batch == benchmark.batch, ~has_entry)) or 0


def _unpin(session: Session, suite: str) -> bool:
    unpinning = update(Benchmark).where(Benchmark.suite == suite, Benchmark.pinned)
    return bool(session.scalars(unpinning.values(pinned=False).returning(Benchmark.id)).all())
