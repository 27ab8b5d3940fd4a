"""The solver process, which takes requests on stdin, reports on stdout and has no database.

Its arguments name methods to load ahead of the first request.
"""

import faulthandler
import os
import queue
import signal
import sys
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import IO

from changeover import InputError
from changeover._formats import unpack
from changeover._solvers import load_method
from service.queue.messages import (
    Failure,
    InstanceData,
    Phase,
    Report,
    SolverRequest,
    Stop,
    ToSolver,
    read_messages,
)
from service.records.kinds import find_kind
from service.runtime.text import printable_lines, without_passwords
from workers.reporter import Channel, Reporter

_Received = tuple[SolverRequest, list[bytes], threading.Event]


def main(warm_methods: list[str]) -> None:
    channel = Channel(_take_over_stdout())
    _prepare_for_signals_and_crashes()
    received: queue.SimpleQueue[_Received] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(received,), daemon=True).start()
    for method in warm_methods:
        if received.empty():
            with suppress(Exception):  # a request that needs the method will report it
                load_method(method, lambda _: channel.send(Phase("compiling")))
    while True:
        request, parts, stop = received.get()
        with Reporter(channel) as reporter:
            outcome = _carry_out(request, parts, stop, reporter)
        channel.send(outcome)


def _carry_out(
    request: SolverRequest, parts: list[bytes], stop: threading.Event, reporter: Reporter
) -> Report | Failure:
    try:
        find_kind(request.kind)
        if request.unknown_options:
            names = ", ".join(request.unknown_options)
            raise InputError(f"This worker's release does not know the option {names}; upgrade it.")
        packed = b"".join(parts)
        parts.clear()
        instance = unpack(packed)
        del packed
        kind = import_module(f"workers.kinds.{request.kind}")
        report: Report = kind.run(request, instance, stop, reporter)
    except InputError as error:
        return Failure(printable_lines(str(error)), permanent=True)
    except MemoryError:
        return Failure("The solver ran out of memory.")
    except Exception:
        trace = printable_lines(without_passwords(traceback.format_exc().strip()))
        return Failure(f"The solver raised an exception.\n{trace}")
    return report


def _listen(received: "queue.SimpleQueue[_Received]") -> None:
    parts: list[bytes] = []
    stop = threading.Event()
    try:
        # Not sys.stdin, whose lock a blocked thread would hold while Python tries to exit.
        for message in read_messages(os.fdopen(0, "rb"), ToSolver):
            match message:
                case InstanceData(data):
                    parts.append(data)
                case SolverRequest():
                    stop = threading.Event()
                    received.put((message, parts, stop))
                    parts = []
                case Stop():
                    stop.set()
    except BaseException:
        traceback.print_exc()
        os._exit(1)
    os._exit(0)  # the supervisor is gone


def _take_over_stdout() -> IO[bytes]:
    """Keep the pipe for messages alone; whatever a solver prints goes to stderr."""
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return pipe


def _prepare_for_signals_and_crashes() -> None:
    # systemd sends TERM to every process of a service; that must not count as a crash.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    faulthandler.enable()
    with suppress(OSError):
        # When memory runs out, Linux should pick this process, and not the one that can say why.
        Path("/proc/self/oom_score_adj").write_text("1000")


if __name__ == "__main__":
    main(sys.argv[1:])
