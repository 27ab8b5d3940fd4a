"""Chores that repeat on a thread of their own, whatever goes wrong."""

import logging
import threading
from collections.abc import Callable

from service.runtime.errors import ServiceError

log = logging.getLogger(__name__)

_STOP_SECONDS = 5


class Periodic:
    """Does `chore` now and then every `seconds`. With `wait`, leaving lets a turn finish."""

    def __init__(self, chore: Callable[[], None], seconds: float, *, wait: bool = True) -> None:
        self._chore, self._seconds, self._wait = chore, seconds, wait
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._repeat, name=chore.__name__, daemon=True)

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
                self._chore()
            except Exception as error:
                if not is_failing:  # one line for an outage, not one for each turn
                    log.warning("%s", error, exc_info=not isinstance(error, ServiceError))
                is_failing = True
            else:
                if is_failing:
                    log.info("%s works again.", self._thread.name)
                is_failing = False
            self._stop.wait(self._seconds)
