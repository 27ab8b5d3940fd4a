"""Methods that wait or misbehave on cue. They use no processor time and need no compiling.

Each first offers its start, or else the jobs in reverse, and adds a line to `starts.jsonl`.
"""

import json
import os
import signal
import sys
import time
from pathlib import Path
from types import ModuleType

import numpy as np

from changeover._solvers.core.registry import Method

ENTRIES = {}


def scripted(behaviour):
    def run(task):
        task.offer(np.arange(len(task.instance))[::-1] if task.start is None else task.start)
        start = {
            "pid": os.getpid(),
            "seed": task.settings.seed,
            "time_limit": task.settings.time_limit,
            "start": None if task.start is None else task.start.tolist(),
        }
        with Path("starts.jsonl").open("a") as starts:
            starts.write(json.dumps(start) + "\n")
        behaviour(task)

    name = behaviour.__name__
    module = sys.modules[f"changeover._solvers.{name}"] = ModuleType(name)
    module.run = run
    ENTRIES[name] = Method(name, behaviour.__doc__, name, takes_start=True)


@scripted
def gated(task):
    """Works until the file `gate` or `gate-SEED` exists, and then finds the SPT order."""
    while not (Path("gate").exists() or Path(f"gate-{task.settings.seed}").exists()):
        if task.interrupted():
            return
        time.sleep(0.02)
    task.note("The gate was opened.")
    task.offer(np.argsort(task.problem.processing, kind="stable"))


@scripted
def fickle(task):
    """Finds the SPT order, but with its ends swapped once a file named `weaken` exists."""
    order = np.argsort(task.problem.processing, kind="stable")
    if Path("weaken").exists():
        order[[0, -1]] = order[[-1, 0]]
    task.offer(order)


@scripted
def stubborn(task):
    """Heeds neither its time limit nor a cancel."""
    time.sleep(3600)


@scripted
def raising(task):
    """Has a bug."""
    print("Chatter on stdout must not reach the supervisor's pipe.")
    raise ZeroDivisionError("the scripted bug")


@scripted
def hungry(task):
    """Asks for more memory than there is."""
    np.empty(2**60, dtype=np.uint8)


@scripted
def crashing(task):
    """Dies as native code does."""
    import resource

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    signal.raise_signal(signal.SIGSEGV)
