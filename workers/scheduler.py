"""The scheduler process: Celery beat, with the schedules in the database as its timetable."""

import argparse
import logging
import threading
import time
from functools import partial
from typing import Any

from celery import beat

from service.benchmarks.catalog import get_benchmark
from service.benchmarks.due_schedules import STARTED, start_due_schedules
from service.benchmarks.schedules import add_nightly_once
from service.queue.broker import Broker, make_celery, shared_queue
from service.records.benchmarks import SlotRecord
from service.records.runs import QUEUED
from service.runs.submitting import wake_workers
from service.runtime.entry_point import run_to_exit
from service.runtime.errors import ServiceError, UnavailableError
from service.runtime.processes import catching_stop_signals
from service.runtime.settings import Settings
from service.store.database import Database, open_when_available
from workers.benchmark_verdicts import concluding_benchmarks

log = logging.getLogger("workers.scheduler")

_TICK_SECONDS = 1.0
_POLL_SECONDS = 0.05


class DatabaseScheduler(beat.Scheduler):  # type: ignore[misc]
    """A beat scheduler that starts the due benchmarks from the database.

    Beat's own scheduler keeps its state in a file and sends a task for each slot. Two of those
    would fire each slot twice, and the task would wait behind hours of solving. This one queues the
    runs itself, in the transaction that takes the slot, and then wakes the workers.
    """

    def __init__(self, db: Database, **options: Any) -> None:
        super().__init__(**options)
        self._db, self._broker = db, Broker(db)
        self._last_error: str | None = None

    def setup_schedule(self) -> None:
        """Skip beat's default entry, which cleans up a result backend that we do not have."""

    def tick(self) -> float:
        try:
            for name, slot in start_due_schedules(self._db).items():
                self._announce(name, slot)
            self._last_error = None
        except UnavailableError as error:
            if str(error) != self._last_error:
                log.warning("%s. Slots stay due until it is back.", error)
            self._last_error = str(error)
        return _TICK_SECONDS

    def _announce(self, name: str, slot: SlotRecord) -> None:
        benchmark_id = slot["benchmark_id"]
        if benchmark_id is None:
            log.error("Schedule %r could not start: %s", name, slot["error"])
        elif slot["outcome"] == STARTED:
            log.info("Schedule %r started benchmark %d.", name, benchmark_id)
            runs = get_benchmark(self._db, benchmark_id)["runs"][QUEUED]
            for warning in wake_workers(self._db, self._broker, runs):
                log.warning("%s", warning)
        else:
            log.warning("Schedule %r skips a slot: benchmark %d is under way.", name, benchmark_id)


def run_scheduler(settings: Settings, nightly: bool) -> None:
    with catching_stop_signals() as stop:
        db = open_when_available(settings, stop)
        if db is None:
            return
        with db, concluding_benchmarks(db):
            if nightly:
                add_nightly_once(db, "scheduler")
            service = beat.Service(
                make_celery(settings, shared_queue(db)),
                scheduler_cls=partial(DatabaseScheduler, db),
            )
            # Beat runs on a thread, so that a stop need not wait for a tick. An interrupted
            # transaction changes nothing.
            ticking = threading.Thread(target=_beat, args=(service,), name="beat", daemon=True)
            ticking.start()
            log.info("The scheduler is up, on %s.", db.location)
            while not stop.received:
                if not ticking.is_alive():
                    raise ServiceError("Celery beat has stopped, so the scheduler stops too.")
                time.sleep(_POLL_SECONDS)
            service.stop()
    log.info("The scheduler has stopped.")


def _beat(service: Any) -> None:
    try:
        service.start()
    except Exception:
        log.exception("Celery beat crashed.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nightly", action="store_true")
    run_to_exit("scheduler", partial(run_scheduler, nightly=parser.parse_args().nightly))
