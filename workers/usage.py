"""The processor time and memory that one run takes in a process that does many."""

import re
import resource
import sys
from contextlib import suppress
from pathlib import Path

from service.queue.messages import Usage


class UsageMeter:
    """Measures usage from its creation on. A child process, such as HiGHS, counts once it ends."""

    def __init__(self) -> None:
        self._own_before = _cpu_seconds(resource.RUSAGE_SELF)
        self._children_before = _cpu_seconds(resource.RUSAGE_CHILDREN)
        with suppress(OSError):
            Path("/proc/self/clear_refs").write_text("5")  # Linux: forget the peak so far

    def read(self) -> Usage:
        own = _cpu_seconds(resource.RUSAGE_SELF) - self._own_before
        children = _cpu_seconds(resource.RUSAGE_CHILDREN) - self._children_before
        children_peak = _lifetime_peak_bytes(resource.RUSAGE_CHILDREN) if children else 0
        return Usage(own + children, _own_peak_bytes() + children_peak)


def _cpu_seconds(who: int) -> float:
    usage = resource.getrusage(who)
    return usage.ru_utime + usage.ru_stime


def _own_peak_bytes() -> int:
    with suppress(OSError):
        if found := re.search(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text()):
            return int(found[1]) * 1024
    return _lifetime_peak_bytes(resource.RUSAGE_SELF)


def _lifetime_peak_bytes(who: int) -> int:
    """Return the peak memory over all runs so far, which is an upper limit for the current run."""
    peak = resource.getrusage(who).ru_maxrss
    return peak if sys.platform == "darwin" else peak * 1024
