"""Child processes that do not outlive their parent, and the signals that end a parent."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import IO

# The shell starts a watcher and then replaces itself with the command. The watcher signals the
# process group once the pipe from the parent closes. That works for any program, even if the parent
# gets SIGKILL.
_PARENT_WATCH_SCRIPT = (
    'exec 3<&0; (read -r _ <&3; kill -s "$0" 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-'
)
_GRACE_SECONDS = 20.0


def python_module(name: str, *arguments: str) -> list[str]:
    """Return the command that runs one of our modules. -P keeps the current folder off the path."""
    return [sys.executable, "-P", "-m", name, *arguments]


class ChildProcess:
    """A child in a session of its own, which gets `exit_signal` if this process dies."""

    def __init__(
        self,
        command: Sequence[str],
        *,
        exit_signal: signal.Signals = signal.SIGTERM,
        output: IO[bytes] | None = None,
        environment: Mapping[str, str] | None = None,
    ) -> None:
        self._exit_signal = exit_signal
        self._process = subprocess.Popen(
            ["/bin/sh", "-c", _PARENT_WATCH_SCRIPT, exit_signal.name.removeprefix("SIG"), *command],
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
        self._process.send_signal(self._exit_signal)

    def stop(self) -> None:
        """Ask the child to stop, and kill it if it is still running after `_GRACE_SECONDS`."""
        self.ask_to_stop()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_GRACE_SECONDS)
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
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # nohup ignores it, and that must stay so
        numbers.append(signal.SIGHUP)
    previous = {number: signal.signal(number, note) for number in numbers}
    try:
        yield flag
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
