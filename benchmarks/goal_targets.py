"""Measure the general solver against its targets. Exits 1 if it misses one.

python -m benchmarks.goal_targets [compiling] [proofs] [changeovers] [memory] [stopping] [threads]
    [lines]
"""

import os
import statistics
import tempfile
import time
from collections.abc import Callable
from datetime import datetime
from itertools import product

import numpy as np

import changeover
from benchmarks.solver_instances import ON_TIME, orders, paper, route
from benchmarks.solver_targets import SEED, WatchedStop, in_new_process, main, report
from changeover._model import TERMS, generate_orders
from workers.usage import UsageMeter

# It makes an instance from a number of jobs and a seed.
Kind = Callable[[int, int], changeover.Instance]


def first_use_seconds(cache: str, instance: changeover.Instance) -> float:
    os.environ["NUMBA_CACHE_DIR"] = cache
    began = time.monotonic()
    changeover.solve(instance, minimize=ON_TIME, iterations=1)
    return time.monotonic() - began


def print_first_use(kind: Kind, jobs: int) -> None:
    with tempfile.TemporaryDirectory() as cache:
        cold, warm = (in_new_process(first_use_seconds, cache, kind(jobs, SEED)) for _ in range(2))
    print(f"first use, {kind.__name__}, {jobs} jobs: {cold:.1f} s, then {warm:.1f} s")


def compiling() -> list[bool]:
    for kind, jobs in product((orders, paper), (30, 100)):
        print_first_use(kind, jobs)
    return []  # it has no target


def random_problem(jobs: int, seed: int) -> tuple[changeover.Instance, str]:
    """Up to three levels of up to three terms each, with short or long setups and due dates."""
    random = np.random.default_rng(seed)
    decimals, families = random.choice([0, 3]), random.choice([jobs, jobs, 4])

    def times(most: float, *shape: int) -> np.ndarray:
        return random.uniform(0, most, shape).round(decimals)

    processing, longest = 1 + times(100, jobs), random.choice([10, 50, 200])
    span = processing.sum() + 0.3 * jobs * longest
    instance = changeover.Instance(
        processing,
        times(longest, families, families),
        times(span * random.choice([0.3, 0.7, 1, 1.5]), jobs)
        + int(span * random.choice([0, 0.3, 0.6])),
        weight=random.integers(0, 10, jobs),
        initial_setup=times(longest, jobs),
        families=[str(job % families) for job in range(jobs)],
        family_names=[*map(str, range(families))],
    )
    levels = [
        random.choice(list(TERMS), random.choice([1, 1, 2, 3]), replace=False)
        for _ in range(random.integers(1, 4))
    ]
    return instance, ", ".join(
        " + ".join(f"{random.choice([1, 1, 0.5, 3, 10, 100])}*{term}" for term in level)
        for level in levels
    )


def proofs_of(what: str, problems: list[tuple[changeover.Instance, str]], limit: float) -> bool:
    results = [
        changeover.solve(instance, minimize=goal, time_limit=limit) for instance, goal in problems
    ]
    seconds, proved = [result.solve_seconds for result in results], sum(x.optimal for x in results)
    median, longest = statistics.median(seconds), max(seconds)
    figures = f"{proved} of {len(results)}; median {median:.2f} s, longest {longest:.2f} s"
    return report(f"{what}: proved in {limit} s", figures, proved == len(results))


def proofs() -> list[bool]:
    return [proofs_of("15 jobs, any goal", [random_problem(15, seed) for seed in range(300)], 10)]


def changeovers() -> list[bool]:
    weeks = [(generate_orders(150, 30, 2, seed), "total_setup") for seed in range(20)]
    return [proofs_of("30 products, least changeover", weeks, 2)]


def long_run(instance: changeover.Instance, seconds: float) -> tuple[str, float]:
    meter = UsageMeter()
    result = changeover.solve(instance, minimize=ON_TIME, time_limit=seconds)
    objectives = " / ".join(f"{level.objective:,.0f}" for level in result.levels)
    return objectives, meter.read().peak_memory_bytes / 1e6


def memory() -> list[bool]:
    objectives, peak = in_new_process(long_run, generate_orders(10_000, 60, 2, SEED), 20)
    return [
        report("10,000 orders in 60 families: 500 MB", f"{peak:.0f} MB, {objectives}", peak < 500)
    ]


def on_lines(instance: changeover.Instance, count: int, seed: int) -> changeover.Instance:
    """Lines of other speeds and hours, each of which cannot run about a third of the jobs."""
    random, jobs = np.random.default_rng(seed), len(instance)
    may_run = random.random((count, jobs)) < 0.7
    may_run[random.integers(count, size=jobs), np.arange(jobs)] = True
    times = np.where(may_run, instance.processing * random.uniform(0.8, 1.2, (count, 1)), np.inf)
    families, due = instance.families, instance.due / count * 2
    return changeover.Instance(
        None,
        families.setup if families else instance.setup,
        due,
        weight=instance.weight,
        release=(due * random.random(jobs) * (random.random(jobs) < 0.3)).round(),
        families=[families.names[row] for row in families.of_job],
        family_names=families.names if families else None,
        calendar=changeover.Calendar(datetime(2027, 3, 15, 6)),
        shifts="Mon-Fri 06:00-22:00",
        lines=[
            changeover.Line(f"L{at}", processing=own.round(), closed=[[60 * at, 60 * at + 90]])
            for at, own in enumerate(times)
        ],
    )


def lines() -> list[bool]:
    problems = [random_problem(9, seed) for seed in range(200)]
    problems = [(on_lines(x, 3, seed), goal) for seed, (x, goal) in enumerate(problems)]
    met = [proofs_of("9 jobs on 3 lines, any goal", problems, 10)]
    for jobs, count, seconds in ((1000, 10, 10), (10_000, 10, 60), (10_000, 100, 20)):
        week = with_shifts(jobs, SEED, count)
        objectives, peak = in_new_process(long_run, week, seconds)
        what = f"{jobs:,} orders on {count} lines: 500 MB"
        met.append(report(what, f"{peak:.0f} MB, {objectives}", peak < 500))
    return met


def with_shifts(jobs: int, seed: int, lines: int = 10) -> changeover.Instance:
    return on_lines(generate_orders(jobs, 60, 2, seed), lines, seed)


def stops_in_time(kind: Kind, jobs: int, goal: str) -> bool:
    stop = WatchedStop()
    changeover.solve(kind(jobs, SEED), minimize=goal, time_limit=5, stop=stop)
    # Work after the last look at it would delay a cancel just as much.
    stop.is_set()
    what = f"{kind.__name__}, {jobs} jobs: stops within 0.2 s"
    return report(what, f"{stop.longest_wait:.3f} s at worst", stop.longest_wait < 0.2)


def stopping() -> list[bool]:
    cases = [
        (paper, 28, "total_lateness + max_earliness"),
        (route, 1000, "total_setup"),
        (paper, 5000, ON_TIME),
        (orders, 10_000, ON_TIME),
        (with_shifts, 10_000, ON_TIME),
    ]
    return [stops_in_time(*case) for case in cases]


def uses_two_threads(kind: Kind) -> bool:
    instance = kind(200, SEED)
    changeover.solve(instance, minimize=ON_TIME, iterations=1)
    before = time.process_time()
    result = changeover.solve(instance, minimize=ON_TIME, time_limit=4, threads=2)
    cores = (time.process_time() - before) / result.solve_seconds
    return report(f"{kind.__name__}, 200 jobs: two threads", f"{cores:.2f} cores", cores > 1.6)


def threads() -> list[bool]:
    return [uses_two_threads(kind) for kind in (orders, paper)]


if __name__ == "__main__":
    main(__doc__, compiling, proofs, changeovers, memory, stopping, threads, lines)
