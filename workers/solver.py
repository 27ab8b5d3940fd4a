"""The solver process: takes jobs on stdin and reports on stdout. It never touches the database.

Its arguments name methods to load ahead of the first job.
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
    Job,
    Phase,
    Report,
    Stop,
    ToSolver,
    read_messages,
)
from service.records.requests import find_kind
from service.runtime.text import printable_lines, without_passwords
from workers.reporter import Channel, Reporter

_Order = tuple[Job, list[bytes], threading.Event]


def main(warm_methods: list[str]) -> None:
    channel = Channel(_take_over_stdout())
    _leave_fate_to_supervisor()
    orders: queue.SimpleQueue[_Order] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders,), daemon=True).start()
    for method in warm_methods:
        if orders.empty():
            with suppress(Exception):  # a job that needs the method will report it
                load_method(method, lambda _: channel.send(Phase("compiling")))
    while True:
        job, parts, stop = orders.get()
        with Reporter(channel) as reporter:
            outcome = _carry_out(job, parts, stop, reporter)
        channel.send(outcome)


def _carry_out(
    job: Job, parts: list[bytes], stop: threading.Event, reporter: Reporter
) -> Report | Failure:
    try:
        find_kind(job.kind)
        packed = b"".join(parts)
        parts.clear()
        instance = unpack(packed)
        del packed
        report: Report = import_module(f"workers.kinds.{job.kind}").run(
            job, instance, stop, reporter
        )
    except InputError as error:
        return Failure(printable_lines(str(error)), permanent=True)
    except MemoryError:
        return Failure("The solver ran out of memory.")
    except Exception:
        trace = printable_lines(without_passwords(traceback.format_exc().strip()))
        return Failure(f"The solver raised an exception.\n{trace}")
    return report


def _listen(orders: "queue.SimpleQueue[_Order]") -> None:
    parts: list[bytes] = []
    stop = threading.Event()
    try:
        # Not sys.stdin, whose lock a blocked thread would hold while Python tries to exit.
        for message in read_messages(os.fdopen(0, "rb"), ToSolver):
            match message:
                case InstanceData(data):
                    parts.append(data)
                case Job():
                    stop = threading.Event()
                    orders.put((message, parts, stop))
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


def _leave_fate_to_supervisor() -> None:
    # systemd sends TERM to every process of a service; that must not count as a crash.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    faulthandler.enable()
    with suppress(OSError):
        # When memory runs out, Linux should pick this process, and not the one that can say why.
        Path("/proc/self/oom_score_adj").write_text("1000")


if __name__ == "__main__":
    main(sys.argv[1:])
