"""Measure the solver for linked lines against its targets. Exits 1 if it misses one.

python -m benchmarks.linked_targets [compiling] [memory] [stopping] [threads]
"""

import changeover
from benchmarks.goal_targets import long_run, print_first_use, stops_in_time, uses_two_threads
from benchmarks.linked_instances import moulds, two_steps
from benchmarks.solver_instances import ON_TIME
from benchmarks.solver_targets import SEED, in_new_process, main, report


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


def stopping() -> list[bool]:
    sizes = (1000, 3000, 10_000)
    return [stops_in_time(kind, jobs, ON_TIME) for jobs in sizes for kind in (moulds, two_steps)]


def threads() -> list[bool]:
    return [uses_two_threads(kind) for kind in (moulds, two_steps)]


if __name__ == "__main__":
    main(__doc__, compiling, memory, stopping, threads)
