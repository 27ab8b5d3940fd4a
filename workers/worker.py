"""Runs a worker: starts its parts, keeps them going, and hands its runs back when told to stop."""

import logging
import os
import time
from contextlib import ExitStack, closing, suppress

from service.queue import worker_status
from service.queue.broker import Broker, shared_queue
from service.queue.leases import Holder
from service.queue.subsets import RunSubset
from service.runtime.errors import ServiceError, UnavailableError
from service.runtime.liveness import live_holder_id
from service.runtime.processes import ChildProcess, catching_stop_signals, python_module
from service.runtime.settings import Settings
from service.store.database import Database, open_when_available
from workers.app import consuming
from workers.benchmark_verdicts import concluding_benchmarks
from workers.embedded_broker import EmbeddedBroker
from workers.periodic import Periodic
from workers.slots import Slots
from workers.sweeper import Sweeper

log = logging.getLogger(__name__)

_POLL_SECONDS = 0.05
_BROKER_CHECK_SECONDS = 0.5


def run_worker(settings: Settings, concurrency: int, subset: RunSubset | None = None) -> None:
    started_at = time.time()
    with catching_stop_signals() as stop, ExitStack() as parts:
        db = open_when_available(settings, stop)
        if db is None:
            return
        parts.enter_context(db)
        holder = Holder(parts.enter_context(live_holder_id(settings)), f"worker {os.getpid()}")
        parts.callback(_deregister, db, holder)
        if settings.broker_url is None:
            embedded = parts.enter_context(closing(EmbeddedBroker(settings)))
            embedded.start()
            parts.enter_context(Periodic(embedded.keep_running, _BROKER_CHECK_SECONDS))
        if settings.warm_methods:
            compiler = ChildProcess(["nice", *python_module("changeover._solvers.compile_ahead")])
            parts.callback(compiler.stop)

        # A worker with a subset has its own queue, so that it takes no messages meant for others.
        queue = shared_queue(db) + ("" if subset is None else f".{holder.id}")
        slots = parts.enter_context(closing(Slots(db, holder, concurrency, subset)))
        sweeper = Sweeper(db, Broker(db, queue), holder, slots, subset, started_at)
        parts.enter_context(Periodic(sweeper.sweep, settings.sweep_seconds))
        parts.enter_context(Periodic(sweeper.wake_idle_slots, settings.sweep_seconds, wait=False))
        if subset is None:  # Otherwise the command that started this worker gives the verdict.
            parts.enter_context(concluding_benchmarks(db))
        consumer = parts.enter_context(consuming(settings, queue, slots))
        log.info("The worker is up: %d at a time, from %s.", concurrency, db.location)

        while not stop.received:
            if not consumer.is_alive():
                raise ServiceError("Celery has stopped, so the worker stops too.")
            time.sleep(_POLL_SECONDS)
        log.info("Stopping; runs in progress go back to the queue.")
        slots.stop_taking_runs()


def _deregister(db: Database, holder: Holder) -> None:
    with suppress(UnavailableError):  # The worker's row then expires by itself.
        worker_status.report_gone(db, holder.id)
    log.info("The worker has stopped.")
