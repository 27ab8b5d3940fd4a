"""Gives verdicts to benchmarks that no command is watching. Workers and schedulers both do this."""

import logging

from service.benchmarks.verdicts import record_verdicts
from service.benchmarks.webhook import post_verdicts
from service.store.database import Database
from workers.periodic import Periodic

log = logging.getLogger(__name__)


def concluding_benchmarks(db: Database) -> Periodic:
    """Give and post verdicts on a background thread until the `with` block ends."""

    def conclude_benchmarks() -> None:
        record_verdicts(db)
        for fault in post_verdicts(db):
            log.warning("%s", fault)

    return Periodic(conclude_benchmarks, db.settings.sweep_seconds)
