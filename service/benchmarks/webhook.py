"""Posting verdicts to the operator's webhook, at least once each.

Many such addresses hold a secret, so no message quotes it.
"""

import html
from datetime import timedelta
from typing import Any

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
_LIKE_ANGLE_BRACKETS = str.maketrans("<>", "\u2039\u203a")


def post_verdicts(db: Database) -> list[str]:
    """Post the verdicts that are due, if there is a webhook. Returns a message for each failure."""
    url = db.settings.webhook_url
    if url is None:
        return []
    faults = []
    while benchmark := _claim_next(db):
        benchmark_id = benchmark["benchmark_id"]
        error = _post(url, _body(benchmark, db.settings.webhook_format))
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


def _body(benchmark: BenchmarkRecord, webhook_format: str) -> dict[str, Any]:
    """Build the message. Chat services read <...> as a link or a mention, so no text has it."""
    lines = verdict_lines(benchmark)
    text = "\n".join(lines)
    if webhook_format == "google-chat":  # it refuses any field that it does not know
        return {"text": text.translate(_LIKE_ANGLE_BRACKETS)}
    if webhook_format == "teams":  # a TextRun, unlike a TextBlock, is not read as Markdown
        runs = ({"type": "TextRun", "text": line} for line in lines)
        blocks = [{"type": "RichTextBlock", "inlines": [run]} for run in runs]
        card = {"type": "AdaptiveCard", "version": "1.2", "body": blocks}
        attachment = {"contentType": "application/vnd.microsoft.card.adaptive", "content": card}
        return {"type": "message", "attachments": [attachment]}
    text = html.escape(text, quote=False)
    return {"event": "benchmark.finished", "text": text, "benchmark": benchmark}


def _post(url: str, body: dict[str, Any]) -> str | None:
    import httpx

    headers = {"User-Agent": f"changeover/{__version__}"}
    try:
        with httpx.stream("POST", url, json=body, headers=headers, timeout=_TIMEOUT_SECONDS) as got:
            return None if got.is_success else f"the webhook answered {got.status_code}"
    # The last three come from a proxy or certificates that the environment names.
    except (httpx.HTTPError, httpx.InvalidURL, ValueError, OSError, ImportError) as error:
        return f"the webhook cannot be reached ({type(error).__name__})"
