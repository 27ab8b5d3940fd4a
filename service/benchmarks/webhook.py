"""Posting verdicts to the operator's webhook, at least once each.

Many such addresses hold a secret, so no message quotes it.
"""

import html
from datetime import timedelta

from sqlalchemy import select, update

from changeover import __version__
from service.benchmarks.catalog import benchmark_record
from service.benchmarks.wording import verdict_lines
from service.records.benchmarks import BenchmarkRecord
from service.store.database import Database, now
from service.store.models import Benchmark

_TIMEOUT_SECONDS = 5
# The wait before a retry. It doubles after each failure.
_FIRST_WAIT = timedelta(minutes=1)
# Older verdicts are not posted, so that a webhook that is set up later does not get the history.
_MAX_VERDICT_AGE = timedelta(days=1)


def post_verdicts(db: Database) -> list[str]:
    """Post the verdicts that are due, if there is a webhook. Returns a message for each failure."""
    url, faults = db.settings.webhook_url, []
    while url is not None and (benchmark := _claim_next(db)):
        benchmark_id = benchmark["benchmark_id"]
        error = _post(url, benchmark)
        with db.writing() as session:
            row = session.get_one(Benchmark, benchmark_id)
            row.webhook_error = error
            if error is None:
                row.webhook_posted_at, row.webhook_due_at = now(session), None
            else:
                faults.append(f"The verdict of benchmark {benchmark_id} was not posted: {error}.")
    return faults


def _claim_next(db: Database) -> BenchmarkRecord | None:
    """Claim a verdict by postponing its next attempt, so that it is retried after a crash."""
    with db.reading() as session:
        due = Benchmark.webhook_due_at.between(now(session) - _MAX_VERDICT_AGE, now(session))
        fresh = Benchmark.finished_at > now(session) - _MAX_VERDICT_AGE
        waiting = session.scalars(select(Benchmark).where(due, fresh).order_by(Benchmark.id)).all()
    for row in waiting:
        with db.writing() as session:
            claimed = session.scalar(
                update(Benchmark)
                .where(Benchmark.id == row.id, Benchmark.webhook_attempts == row.webhook_attempts)
                .values(
                    webhook_attempts=row.webhook_attempts + 1,
                    webhook_due_at=now(session) + _FIRST_WAIT * 2**row.webhook_attempts,
                )
                .returning(Benchmark)
            )
            if claimed is not None:
                return benchmark_record(session, claimed)
    return None


def _post(url: str, benchmark: BenchmarkRecord) -> str | None:
    import httpx

    # Chat services show `text`, and read <...> in it as a link or a mention of everybody.
    text = html.escape("\n".join(verdict_lines(benchmark)), quote=False)
    body = {"event": "benchmark.finished", "text": text, "benchmark": benchmark}
    headers = {"User-Agent": f"changeover/{__version__}"}
    try:
        with httpx.stream("POST", url, json=body, headers=headers, timeout=_TIMEOUT_SECONDS) as got:
            return None if got.is_success else f"the webhook answered {got.status_code}"
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        return f"the webhook cannot be reached ({type(error).__name__})"
