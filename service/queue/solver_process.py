"""The supervisor's handle on a solver process. Nothing here blocks on a solver that is stuck."""

import queue
import signal
import subprocess
import threading
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from typing import IO

from service.queue.messages import Failure, FromSolver, ToSolver, read_messages, write_message
from service.runtime.processes import python_module
from service.runtime.text import printable_lines

_STDERR_TAIL_LINES = 25
_LONGEST_LINE = 500


class SolverProcess:
    """A child process that carries out one run after another. It exits when this process does."""

    def __init__(self, warm_methods: Iterable[str] = ()) -> None:
        self._process = subprocess.Popen(
            python_module("workers.solver", *warm_methods),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,  # Ctrl-C is for the supervisor to handle
        )
        self._outbox: queue.SimpleQueue[ToSolver | None] = queue.SimpleQueue()
        self._inbox: queue.SimpleQueue[FromSolver] = queue.SimpleQueue()
        self._stderr_tail: deque[bytes] = deque(maxlen=_STDERR_TAIL_LINES)
        self._stderr_closed = threading.Event()
        for serve, pipe in (
            (self._write, self._process.stdin),
            (self._read, self._process.stdout),
            (self._keep_stderr_tail, self._process.stderr),
        ):
            threading.Thread(target=serve, args=(pipe,), daemon=True).start()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, message: ToSolver) -> None:
        self._outbox.put(message)

    def receive(self, timeout: float) -> list[FromSolver]:
        """Wait up to `timeout` for a message, and return all that have arrived.

        If the process dies, that arrives as a `Failure`.
        """
        messages = []
        with suppress(queue.Empty):
            messages.append(self._inbox.get(timeout=timeout))
            while True:
                messages.append(self._inbox.get_nowait())
        return messages

    def close(self) -> None:
        """Kill the solver process. Any child of it exits when the pipe between the two closes."""
        self._process.kill()
        self._process.wait()

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(BrokenPipeError), pipe:
            while (message := self._outbox.get()) is not None:
                write_message(pipe, message)

    def _read(self, pipe: IO[bytes]) -> None:
        try:
            with pipe:
                for message in read_messages(pipe, FromSolver):
                    self._inbox.put(message)
        finally:
            self._outbox.put(None)
            self._inbox.put(Failure(self._cause_of_death()))

    def _keep_stderr_tail(self, pipe: IO[bytes]) -> None:
        with pipe:
            while line := pipe.readline(_LONGEST_LINE):
                self._stderr_tail.append(line)
        self._stderr_closed.set()

    def _cause_of_death(self) -> str:
        code = self._process.wait()
        self._stderr_closed.wait(1)
        if code == -signal.SIGKILL:
            return (
                "The solver process was killed (SIGKILL): "
                "the machine ran out of memory, or somebody killed it."
            )
        how = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        stderr_tail = printable_lines(b"".join(self._stderr_tail).decode(errors="replace"))
        return f"The solver process crashed ({how}).\n{stderr_tail}".strip()
