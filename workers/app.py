"""The Celery app of a worker, and its one task."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from celery import bootsteps
from celery.worker import state

from service.queue.broker import WAKE_TASK, make_celery
from service.runtime.settings import Settings
from workers.slots import Slots

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.05


class _WakeEventLoop(bootsteps.StartStopStep):  # type: ignore[misc]
    """Wakes Celery's event loop at short intervals.

    The loop does not notice that a pool thread has become free. It would otherwise sleep for up to
    a second before it asked the broker for the next message.
    """

    requires = ("celery.worker.components:Timer",)

    def start(self, worker: Any) -> None:
        worker.timer.call_repeatedly(_TICK_SECONDS, lambda: None)


@contextmanager
def consuming(settings: Settings, queue: str, slots: Slots) -> Iterator[threading.Thread]:
    """Run Celery on a thread, so that no trouble with the broker holds up signals or sweeps.

    It uses a thread pool, since its tasks only supervise the processes that do the solving.
    """
    app = make_celery(settings, queue)
    app.set_default()
    app.steps["worker"].add(_WakeEventLoop)

    @app.task(name=WAKE_TASK)  # type: ignore[untyped-decorator]
    def wake() -> None:
        slots.work_until_queue_is_empty()

    def consume() -> None:
        try:
            app.WorkController(
                pool_cls="threads",
                concurrency=slots.count,
                without_gossip=True,
                without_heartbeat=True,
                without_mingle=True,
            ).start()
        except Exception:
            log.exception("Celery crashed.")

    thread = threading.Thread(target=consume, name="celery", daemon=True)
    thread.start()
    try:
        yield thread
    finally:
        state.should_stop = 0  # how Celery's own signal handlers end its loop
        # The thread is not joined, so the embedded broker may stop first. Celery would log that as
        # an error.
        for package in ("celery", "kombu"):
            logging.getLogger(package).setLevel(logging.CRITICAL)
