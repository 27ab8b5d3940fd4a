"""Wake-up calls for the workers, sent through Celery.

A message names no run. The worker that gets it takes the next queued run from the database,
so priorities hold, and a message that is lost or doubled does no harm.
"""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from service.runtime.errors import UnavailableError
from service.runtime.settings import Settings
from service.runtime.text import first_line, without_passwords
from service.store.database import Database

WAKE_TASK = "changeover.wake"

_TIMEOUT_SECONDS = 2
# A woken slot works until the queue is empty, and the sweepers wake any slots beyond these.
_MOST_CALLS = 32
# Such a path fits in a socket address on Linux and macOS, and needs no quoting in a URL.
_USABLE_SOCKET_PATH = re.compile(r"[\w./-]{1,100}", re.ASCII)


def embedded_socket(settings: Settings) -> Path:
    """Return the path of the embedded broker's socket: in the home if it fits, or else in /tmp."""
    in_home = settings.home / "broker.sock"
    if _USABLE_SOCKET_PATH.fullmatch(str(in_home)):
        return in_home
    # Not TMPDIR, which may be long too and may differ between the processes of one home.
    digest = hashlib.sha256(os.fsencode(settings.home)).hexdigest()[:16]
    return Path(f"/tmp/changeover-{os.getuid()}/{digest}.sock")


def shared_queue(db: Database) -> str:
    """Name the installation's own queue, so that its messages wake no workers of another."""
    return f"changeover.{db.installation_id}"


def make_celery(settings: Settings, queue: str) -> Any:
    """Create the Celery app, which is the same for publishers and workers."""
    from celery import Celery

    url = settings.broker_url or f"redis+socket://{embedded_socket(settings)}"
    if url.startswith("rediss:") and "ssl_cert_reqs=" not in url:
        # By default, kombu would accept any certificate.
        url += f"{'&' if '?' in url else '?'}ssl_cert_reqs=required"
    app = Celery("changeover", set_as_current=False, fixups=[])
    app.conf.update(
        broker_url=url,
        # These two win over a CELERY_BROKER_URL that is set for some other application.
        broker_read_url=url,
        broker_write_url=url,
        broker_transport_options={
            "socket_timeout": _TIMEOUT_SECONDS,
            "socket_connect_timeout": _TIMEOUT_SECONDS,
        },
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_channel_error_retry=True,
        task_default_queue=queue,
        task_ignore_result=True,
        task_publish_retry=False,
        # Leases do the job of late acknowledgement, which would run a long task twice.
        task_acks_late=False,
        worker_disable_prefetch=True,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
    )
    return app


class Broker:
    """Sends wake-up messages. It is thread-safe, and raises `UnavailableError` rather than hang."""

    def __init__(self, db: Database, queue: str | None = None) -> None:
        self._settings = settings = db.settings
        self._queue = queue or shared_queue(db)
        self.is_embedded = settings.broker_url is None
        self.location = without_passwords(settings.broker_url or str(embedded_socket(settings)))

    def wake(self, slots: int = 1) -> None:
        """Wake up to `slots` idle slots. An unreachable broker is reported within seconds."""
        with self._connected() as connection:
            for _ in range(min(slots, _MOST_CALLS)):
                self._celery.send_task(WAKE_TASK, connection=connection, ignore_result=True)

    def check(self) -> None:
        """Test the broker with a write, since a full or read-only one still answers a ping."""
        with self._connected() as connection:
            connection.default_channel.client.set(f"{self._queue}.check", "", ex=1)

    @cached_property
    def _celery(self) -> Any:
        return make_celery(self._settings, self._queue)

    @contextmanager
    def _connected(self) -> Iterator[Any]:
        try:
            with self._celery.connection_for_write(
                transport_options={"max_retries": 0}
            ) as connection:
                yield connection
        except Exception as error:  # kombu lets many kinds through, for a bad URL option too
            from redis import ResponseError

            is_refused = isinstance(error.__cause__ or error, ResponseError)
            fault = "refuses messages" if is_refused else "cannot be reached"
            cause = first_line(error).rstrip(".")
            raise UnavailableError(f"The broker at {self.location} {fault}: {cause}") from error
