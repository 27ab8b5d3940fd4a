"""Repeats an action on a thread of its own, and continues after errors."""

import logging
import threading
from collections.abc import Callable

from service.runtime.errors import ServiceError

log = logging.getLogger(__name__)

_STOP_SECONDS = 5


class Periodic:
    """Calls `action` at once and then every `seconds`, until the `with` block ends.

    With `wait`, leaving the block waits a few seconds for a call in progress to finish.
    """

    def __init__(self, action: Callable[[], None], seconds: float, *, wait: bool = True) -> None:
        self._action, self._seconds, self._wait = action, seconds, wait
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._repeat, name=action.__name__, daemon=True)

    def __enter__(self) -> None:
        self._thread.start()

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        if self._wait:
            self._thread.join(_STOP_SECONDS)

    def _repeat(self) -> None:
        is_failing = False
        while not self._stop.is_set():
            try:
                self._action()
            except Exception as error:
                if not is_failing:  # Log only the first of a series of failures.
                    log.warning("%s", error, exc_info=not isinstance(error, ServiceError))
                is_failing = True
            else:
                if is_failing:
                    log.info("%s works again.", self._thread.name)
                is_failing = False
            self._stop.wait(self._seconds)
