"""Compiling kernels on two cores, with the help of a second process that shares the cache."""

import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from changeover._solvers.kernel_cache import announcing_compilation

_HELPER = """
import gc, importlib, sys
module, *sys.path[:] = sys.argv[1:]
gc.disable()
for step in reversed(importlib.import_module(module).STEPS):
    step()
"""


def take_steps(module: str) -> None:
    """Call the module's `STEPS`. If one has to compile, a helper takes them from the other end."""
    steps: Sequence[Callable[[], None]] = sys.modules[module].STEPS
    with ExitStack() as helper, announcing_compilation(lambda: _start_helper(module, helper)):
        for step in steps:
            step()


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _start_helper(module: str, cleanup: ExitStack) -> None:
    # In a frozen or embedded application, the executable is not Python.
    if usable_cores() < 2 or "python" not in Path(sys.executable or "").name.lower():
        return
    command, nowhere = [sys.executable, "-c", _HELPER, module, *sys.path], subprocess.DEVNULL
    with suppress(OSError):  # this process then compiles everything
        process = subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere)
        cleanup.enter_context(process)
        cleanup.callback(process.kill)
