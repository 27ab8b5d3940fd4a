"""Polling a run until it has ended."""

import time
from collections.abc import Callable, Generator
from typing import Any

from changeover._client.connection import Connection, is_transient
from changeover._model.errors import ServerError

_UNDER_WAY = ("queued", "running")

# The pause grows, so that a short run's end is seen at once and a long run costs the server only
# one request a second.
_FIRST_PAUSE_SECONDS, _LONGEST_PAUSE_SECONDS, _PAUSE_GROWTH = 0.05, 1.0, 1.2
# Even the last request before a deadline gets this long for its answer.
_SHORTEST_TIMEOUT_SECONDS = 1.0


def follow(
    connection: Connection, path: str, tell: Callable[[str], None], deadline: float
) -> Generator[dict[str, Any], None, None]:
    """Yield the run's record, without its sequence, at each poll. The last one shows its end.

    Once the server has answered, polling continues through its outages. Raises TimeoutError at the
    `deadline`.
    """

    def poll(**options: Any) -> dict[str, Any]:
        return dict(connection.json("GET", path, query={"sequence": False}, **options))

    run, in_outage, pause = poll(), False, _FIRST_PAUSE_SECONDS
    while True:
        yield run
        if run["status"] not in _UNDER_WAY:
            return
        if time.monotonic() >= deadline:
            raise TimeoutError(f"Run {run['run_id']} was still {run['status']}, and goes on.")
        time.sleep(max(0.0, min(pause, deadline - time.monotonic())))
        pause = min(pause * _PAUSE_GROWTH, _LONGEST_PAUSE_SECONDS)
        try:
            left = max(deadline - time.monotonic(), _SHORTEST_TIMEOUT_SECONDS)
            run, in_outage = poll(once_within=left), False
        except ServerError as error:
            if not is_transient(error):
                raise
            if not in_outage:
                tell(f"{error} Still waiting.")
            in_outage = True
