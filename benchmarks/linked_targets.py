"""Measure the solver for linked lines against its targets. Exits 1 if it misses one.

python -m benchmarks.linked_targets [compiling] [memory] [stopping] [threads]
"""

import threading
import time
from itertools import product

import changeover
from benchmarks.goal_targets import long_run, print_first_use, uses_two_threads
from benchmarks.linked_instances import moulds, two_steps
from benchmarks.solver_instances import ON_TIME
from benchmarks.solver_targets import SEED, in_new_process, main, report

# In seconds. They fall on the first plan, the other starts and the search.
_CANCELS_AFTER = (0.05, 0.3, 0.7, 1.5, 3, 5, 8, 12)


def compiling() -> list[bool]:
    for kind in (two_steps, moulds):
        print_first_use(kind, 200)
    return []  # it has no target


def memory() -> list[bool]:
    met = []
    for jobs, seconds, most in ((1000, 10, 500), (10_000, 60, 1000)):
        for kind in (moulds, two_steps):
            instance = kind(jobs, SEED)
            objectives, peak = in_new_process(long_run, instance, seconds)
            by_rule = changeover.solve(instance, minimize=ON_TIME, method="edd").levels
            edd = " / ".join(f"{level.objective:,.0f}" for level in by_rule)
            figures = f"{peak:.0f} MB, {objectives}; edd {edd}"
            what = f"{kind.__name__}, {jobs:,} jobs on {len(instance.lines)} lines: {most} MB"
            met.append(report(what, figures, peak < most))
    return met


def seconds_to_cancel(instance: changeover.Instance, after: float) -> float:
    """The time from a cancel until the result is there, which includes timing the last plan."""
    stop, cancelled = threading.Event(), []

    def cancel() -> None:
        cancelled.append(time.monotonic())
        stop.set()

    timer = threading.Timer(after, cancel)
    timer.start()
    changeover.solve(instance, minimize=ON_TIME, time_limit=20, stop=stop)
    ended = time.monotonic()
    timer.join()
    return max(0.0, ended - cancelled[0])


def stopping() -> list[bool]:
    met = []
    for jobs, kind in product((1000, 3000, 10_000), (moulds, two_steps)):
        instance = kind(jobs, SEED)
        changeover.solve(instance, minimize=ON_TIME, iterations=1)
        waits = [seconds_to_cancel(instance, after) for after in _CANCELS_AFTER]
        what = f"{kind.__name__}, {jobs:,} jobs: stops within 0.2 s"
        met.append(report(what, ", ".join(f"{wait:.2f}" for wait in waits), max(waits) < 0.2))
    return met


def threads() -> list[bool]:
    return [uses_two_threads(kind) for kind in (moulds, two_steps)]


if __name__ == "__main__":
    main(__doc__, compiling, memory, stopping, threads)
