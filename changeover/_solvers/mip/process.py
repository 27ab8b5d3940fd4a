"""Run HiGHS in a child process.

HiGHS does not call its interrupt callback during presolve or a long LP solve, and it fixes its
thread count for the life of a process. A child can be stopped at once, whatever it is doing.
"""

import json
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO

import msgspec

from changeover._solvers.mip.messages import Finding, Request

_POLL_SECONDS = 0.02
# The child uses this process's import path. It ignores Ctrl-C, which the parent handles.
_CHILD = """
import json, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = json.loads(sys.argv[1])
from changeover._solvers.mip.highs import main
main()
"""


@contextmanager
def findings_of(request: Request, should_stop: Callable[[], bool]) -> Iterator[Iterator[Finding]]:
    """Start HiGHS, and give an iterator over its findings until it ends or `should_stop()`.

    The child process is killed when the block ends.
    """
    command = [sys.executable, "-P", "-c", _CHILD, json.dumps([str(path) for path in sys.path])]
    lines: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
    with tempfile.TemporaryFile() as errors:
        child = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors
        )
        relay = threading.Thread(target=_relay, args=(request, child, lines), daemon=True)
        relay.start()
        try:
            yield _findings(lines, should_stop, lambda: _failure(child, errors))
        finally:
            child.kill()
            child.wait()
            relay.join()


def _relay(
    request: Request, child: "subprocess.Popen[bytes]", lines: "queue.SimpleQueue[bytes | None]"
) -> None:
    assert child.stdin is not None
    assert child.stdout is not None
    # A broken pipe means that the child has ended, which None reports.
    with suppress(OSError), child.stdin, child.stdout:
        child.stdin.write(msgspec.json.encode(request) + b"\n")
        child.stdin.flush()
        for line in child.stdout:
            if line.endswith(b"\n"):
                lines.put(line)
    lines.put(None)


def _findings(
    lines: "queue.SimpleQueue[bytes | None]",
    should_stop: Callable[[], bool],
    failure: Callable[[], Exception],
) -> Iterator[Finding]:
    while not (should_stop() and lines.empty()):
        try:
            line = lines.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if line is None:
            if should_stop():
                return
            raise failure()
        finding = msgspec.json.decode(line, type=Finding)
        yield finding
        if finding.status is not None:
            return


def _failure(child: "subprocess.Popen[bytes]", errors: IO[bytes]) -> RuntimeError:
    code = child.wait()
    errors.seek(0)
    output = errors.read().decode(errors="replace").strip()[-2000:]
    ending = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
    return RuntimeError(f"The HiGHS process {ending}. {output}".strip())
