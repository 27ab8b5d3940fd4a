"""Closing a benchmark whose runs have all ended, with its verdict."""

import logging
from collections.abc import Iterator, Sequence

from sqlalchemy import exists, func, or_, select, update
from sqlalchemy.orm import Session

from service.benchmarks.catalog import count_erased
from service.benchmarks.regressions import comparable_pairs, find_regressions
from service.benchmarks.results import RunFigures, load_results
from service.benchmarks.suites import stored_definition
from service.records.benchmarks import INCOMPLETE, PASSED, REGRESSED, BenchmarkVerdict
from service.records.runs import CANCELLED, QUEUED, RUNNING
from service.store.database import Database, now
from service.store.models import Benchmark, Run

log = logging.getLogger(__name__)

# How many earlier benchmarks are searched for runs in common. They may have run another part or
# version of the suite.
_MOST_CANDIDATES = 20


def record_verdicts(db: Database) -> None:
    """Give a verdict to each benchmark whose runs have ended. Any process may, at any time."""
    with db.reading() as session:
        under_way = session.scalars(select(Benchmark).where(Benchmark.under_way.is_not(None)))
        ready = sorted(row.id for row in under_way.all() if not _has_runs_to_go(session, row))
    for benchmark_id in ready:
        with db.reading() as session:
            verdict = _judge(session, session.get_one(Benchmark, benchmark_id))
        with db.writing() as session:
            was_first = _close(session, benchmark_id, verdict)
        if was_first:
            log.info("Benchmark %d has ended: %s.", benchmark_id, verdict["outcome"])


def _has_runs_to_go(session: Session, benchmark: Benchmark) -> bool:
    to_go = exists().where(Run.batch == benchmark.batch, Run.status.in_((QUEUED, RUNNING)))
    return bool(session.scalar(select(to_go)))


def _close(session: Session, benchmark_id: int, verdict: BenchmarkVerdict) -> bool:
    batch = session.get_one(Benchmark, benchmark_id).batch
    closing = (
        update(Benchmark)
        .where(Benchmark.id == benchmark_id, Benchmark.under_way.is_not(None))
        .values(
            under_way=None,
            finished_at=session.scalar(select(func.max(Run.finished_at)).where(Run.batch == batch)),
            outcome=verdict["outcome"],
            verdict=verdict,
            webhook_due_at=now(session),
        )
    )
    return session.scalar(closing.returning(Benchmark.id)) is not None


def _judge(session: Session, benchmark: Benchmark) -> BenchmarkVerdict:
    tolerances = stored_definition(benchmark.suite_text).tolerances
    results = load_results(session, benchmark.id)
    baseline_id, baseline, older_ids = _baseline(session, benchmark, results)
    findings = find_regressions(baseline, results, tolerances, baseline_id)
    for older_id in _exponentially_spaced(older_ids):
        known = {(finding["kind"], finding["method"]) for finding in findings}
        older = load_results(session, older_id)
        for finding in find_regressions(older, results, tolerances, older_id):
            if (finding["kind"], finding["method"]) not in known:
                findings.append({**finding, "drift": True})

    pairs = len(comparable_pairs(baseline, results))
    cancelled = sum(result.status == CANCELLED for result in results)
    notes = []
    if baseline_id is None:
        notes.append("No earlier good benchmark of this suite has the same runs to compare with.")
    elif pairs < len(results):
        notes.append(f"The baseline lacks {len(results) - pairs} of the {len(results)} runs.")
    if cancelled:
        notes.append(f"Cancelled: {cancelled} of the {len(results)} runs.")
    is_whole = not (cancelled or count_erased(session, benchmark))
    pinned = session.scalar(select(Benchmark).filter_by(suite=benchmark.suite, pinned=True))
    if pinned and (erased := count_erased(session, pinned)):
        notes.append(f"The pinned benchmark {pinned.id} has lost {erased} of its runs to erasure.")
        if baseline_id != pinned.id or pairs < len(results):
            notes.append("Unpin it, so that a whole one can take its place.")
            is_whole = False
    elif baseline_id and (erased := count_erased(session, session.get_one(Benchmark, baseline_id))):
        notes.append(f"The baseline has lost {erased} of its runs to erasure.")
    without_findings = PASSED if is_whole else INCOMPLETE
    return BenchmarkVerdict(
        outcome=REGRESSED if findings else without_findings,
        baseline_id=baseline_id,
        pairs=pairs,
        findings=findings,
        notes=notes,
    )


def _baseline(
    session: Session, benchmark: Benchmark, results: list[RunFigures]
) -> tuple[int | None, list[RunFigures], list[int]]:
    """Return the baseline's id and results, and the ids of older good benchmarks, newest first."""
    for candidate_id, older_ids in _candidates(session, benchmark):
        theirs = load_results(session, candidate_id)
        if comparable_pairs(theirs, results):
            return candidate_id, theirs, older_ids
    return None, [], []


def _candidates(session: Session, benchmark: Benchmark) -> Iterator[tuple[int, list[int]]]:
    """Yield the possible baselines in order of preference, each with the older good benchmarks.

    The pinned benchmark comes first, then the good ones with the same runs, and then the suite's
    other good ones.
    """
    of_suite = select(Benchmark).where(Benchmark.suite == benchmark.suite)
    accepted = session.scalar(
        of_suite.where(Benchmark.accepted_at.is_not(None))
        .order_by(Benchmark.pinned.desc(), Benchmark.accepted_at.desc())
        .limit(1)
    )
    if accepted is not None and accepted.pinned:
        yield accepted.id, []
    start = 0 if accepted is None else accepted.id
    good = (
        of_suite.with_only_columns(Benchmark.id)
        .where(or_(Benchmark.outcome == PASSED, Benchmark.id == start))
        .where(Benchmark.id.between(start, benchmark.id - 1))
        .order_by(Benchmark.id.desc())
    )
    # The same runs come first, because a partial baseline would leave most of a full benchmark
    # unchecked.
    for query in (good.where(Benchmark.fingerprint == benchmark.fingerprint), good):
        ids = list(session.scalars(query))
        for index, candidate_id in enumerate(ids[:_MOST_CANDIDATES]):
            yield candidate_id, ids[index + 1 :]


def _exponentially_spaced(older_ids: Sequence[int]) -> list[int]:
    """Pick the benchmarks 2, 4, 8 and so on before this one, and the oldest.

    Regressions too small to notice one by one add up against one of these. Comparing with the best
    earlier benchmark would pick the luckiest night, and make an ordinary one look bad.
    """
    places = {2**power - 2 for power in range(1, len(older_ids).bit_length() + 1)}
    places.add(len(older_ids) - 1)
    return [older_id for place, older_id in enumerate(older_ids) if place in places]
