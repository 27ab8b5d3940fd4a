"""Child processes that do not outlive their parent, and the signals that end a parent."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import IO

# The shell becomes the command, and leaves a watcher behind that signals the process group once
# the pipe from the parent closes. That works for any program, and after a KILL too.
_TETHER = 'exec 3<&0; (read -r _ <&3; kill -s "$0" 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-'


def python_module(name: str, *arguments: str) -> list[str]:
    """The command that runs one of our modules. -P keeps the current folder off the path."""
    return [sys.executable, "-P", "-m", name, *arguments]


class ChildProcess:
    """A child in a session of its own, which gets `parting_signal` if this process dies."""

    def __init__(
        self,
        command: Sequence[str],
        *,
        parting_signal: signal.Signals = signal.SIGTERM,
        output: IO[bytes] | None = None,
        environment: Mapping[str, str] | None = None,
    ) -> None:
        self._parting_signal = parting_signal
        self._process = subprocess.Popen(
            ["/bin/sh", "-c", _TETHER, parting_signal.name.removeprefix("SIG"), *command],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=output,
            env={**os.environ, **(environment or {})},
            start_new_session=True,
        )

    @property
    def exit_code(self) -> int | None:
        return self._process.poll()

    def ask_to_stop(self) -> None:
        self._process.send_signal(self._parting_signal)

    def stop(self, patience: float = 20.0) -> None:
        """Ask it to stop, and kill it if it has not after `patience` seconds."""
        self.ask_to_stop()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(patience)
        self._process.kill()
        self._process.communicate()


class StopSignal:
    """A flag for a signal handler to set. An Event will not do, as setting one takes a lock."""

    received = False


@contextmanager
def catching_stop_signals() -> Iterator[StopSignal]:
    """Turn Ctrl-C, TERM, QUIT and a closed terminal into a flag."""
    flag = StopSignal()

    def note(*_: object) -> None:
        flag.received = True

    numbers = [signal.SIGINT, signal.SIGTERM, signal.SIGQUIT]
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as under nohup
        numbers.append(signal.SIGHUP)
    previous = {number: signal.signal(number, note) for number in numbers}
    try:
        yield flag
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
