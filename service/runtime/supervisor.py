"""Keeping all the parts of the service running on one machine."""

import logging
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from changeover import InputError
from service.runtime.errors import ServiceError
from service.runtime.locks import try_lock
from service.runtime.processes import ChildProcess, catching_stop_signals
from service.runtime.settings import Settings

log = logging.getLogger(__name__)

_POLL_SECONDS = 0.1
# A part that stops this soon after its start, this often in a row, will never work.
_SHORT_LIFE_SECONDS = 10
_MOST_SHORT_LIVES = 5
_EXIT_BAD_INPUT = 2


@dataclass(frozen=True)
class Part:
    """A command that runs until it gets TERM."""

    name: str
    command: Sequence[str]


class _RunningPart:
    def __init__(self, part: Part) -> None:
        self._part = part
        self._short_lives = 0
        self._start()

    def _start(self) -> None:
        self.process = ChildProcess(self._part.command)
        self._started = time.monotonic()

    def restart_if_stopped(self) -> None:
        code, name = self.process.exit_code, self._part.name
        if code is None:
            return
        self.process.stop()
        if code == _EXIT_BAD_INPUT:
            raise InputError(f"The {name} cannot start with these settings; see its log above.")
        was_short = time.monotonic() - self._started < _SHORT_LIFE_SECONDS
        self._short_lives = self._short_lives + 1 if was_short else 0
        if self._short_lives >= _MOST_SHORT_LIVES:
            raise ServiceError(f"The {name} keeps stopping (exit code {code}); see its log above.")
        log.warning("Stopped with exit code %d; starting it again.", code, extra={"part": name})
        self._start()


@contextmanager
def locking_home(settings: Settings) -> Iterator[None]:
    """Lock the home for `changeover up`. Raises ServiceError if another `up` is running on it."""
    lock_file = settings.make_home() / "up.lock"
    lock = try_lock(lock_file)
    if lock is None:
        raise ServiceError(
            f"`changeover up` is already running on {settings.home} "
            f"(process {lock_file.read_text() or 'starting'}). "
            "For more workers, run `changeover worker`."
        )
    with lock:
        lock.truncate(0)
        lock.write(str(os.getpid()))
        lock.flush()
        yield


def run_parts(parts: Sequence[Part]) -> None:
    """Start the parts, and restart any that stops, until a signal ends them all."""
    with catching_stop_signals() as stop:
        running = [_RunningPart(part) for part in parts]
        log.info("Starting: %s. Ctrl-C stops everything.", ", ".join(part.name for part in parts))
        try:
            while not stop.received:
                for part in running:
                    part.restart_if_stopped()
                time.sleep(_POLL_SECONDS)
        finally:
            for part in running:
                part.process.ask_to_stop()
            for part in running:
                part.process.stop()
        log.info("Stopped.")
