"""Compiling kernels on two cores, with the help of a second process that shares the cache."""

import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from changeover._solvers.compiling.kernel_cache import compiling

_HELPER = """
import gc, importlib, sys
module, steps, *sys.path[:] = sys.argv[1:]
gc.disable()
for step in reversed(steps.split()):
    getattr(importlib.import_module(module), step)()
"""

Step = Callable[[], None]


def take_steps(steps: Sequence[Step]) -> None:
    """Call functions of one module. If one compiles, a helper takes them from the other end."""
    with ExitStack() as helper, compiling(lambda: _start_helper(steps, helper)):
        for step in steps:
            step()


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _start_helper(steps: Sequence[Step], cleanup: ExitStack) -> None:
    if len(steps) < 2 or usable_cores() < 2:
        return
    # In a frozen or embedded application, the executable is not Python.
    if "python" not in Path(sys.executable or "").name.lower():
        return
    names, nowhere = " ".join(step.__name__ for step in steps), subprocess.DEVNULL
    command = [sys.executable, "-P", "-c", _HELPER, steps[0].__module__, names, *sys.path]
    with suppress(OSError):  # this process then compiles everything
        process = subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere)
        cleanup.enter_context(process)
        cleanup.callback(process.kill)
