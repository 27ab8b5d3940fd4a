"""Measure `auto` against its targets for speed, gap and memory. Exits 1 if it misses one.

python -m benchmarks.solver_targets [compiling] [proofs] [families] [large] [huge] [stopping]
    [threads]
"""

import os
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from multiprocessing import get_context
from typing import TypeVar

import changeover
from benchmarks.solver_instances import paper, products, route
from workers.usage import UsageMeter

ALPHAS = (0.25, 0.5, 0.75)
SEED = 2026
Outcome = TypeVar("Outcome")


def report(what: str, figure: str, met: bool) -> bool:
    print(f"{what:46} {figure}  {'ok' if met else 'MISSED'}", flush=True)
    return met


def in_new_process(function: Callable[..., Outcome], *arguments: object) -> Outcome:
    """Peak memory and compilation both count from the start of a process."""
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def first_use_seconds(cache: str) -> float:
    os.environ["NUMBA_CACHE_DIR"] = cache
    began = time.monotonic()
    changeover.solve(paper(12, SEED))
    return time.monotonic() - began


def long_run(jobs: int, alpha: float) -> tuple[float, float, float]:
    """The gap and the gain over NEH in per cent, and the peak memory in MB."""
    meter, instance = UsageMeter(), paper(jobs, SEED)
    result = changeover.solve(instance, alpha=alpha, time_limit=60)
    neh = changeover.solve(instance, alpha=alpha, method="neh")
    return (
        100 * result.gap,
        100 * (1 - result.objective / neh.objective),
        meter.read().peak_memory_bytes / 1e6,
    )


def compiling() -> list[bool]:
    with tempfile.TemporaryDirectory() as cache:
        first, second = (in_new_process(first_use_seconds, cache) for _ in range(2))
    print(f"first use: {first:.1f} s, then {second:.1f} s")
    return []  # it has no target


def proofs() -> list[bool]:
    met = []
    for jobs, limit in [(12, 1), (30, 5), (50, 45), (100, 60)]:
        for alpha in ALPHAS:
            results = [
                changeover.solve(
                    changeover.generate(jobs, due_range, seed), alpha=alpha, time_limit=limit
                )
                for due_range, seed in product((1, 2), (SEED, SEED + 1))
            ]
            figures = ", ".join(
                f"{result.solve_seconds:.2f} s" if result.optimal else f"gap {result.gap:.3%}"
                for result in results
            )
            proved = all(result.optimal for result in results)
            met.append(report(f"{jobs} jobs, alpha {alpha}: proved in {limit} s", figures, proved))
    return met


def families() -> list[bool]:
    met = []
    for jobs, alpha in product((200, 500, 1000), ALPHAS):
        gap = changeover.solve(products(jobs, SEED), alpha=alpha, time_limit=10).gap
        what = f"families, {jobs} jobs, alpha {alpha}: gap 1.5%"
        met.append(report(what, f"gap {gap:.2%}", gap <= 0.015))
    return met


def large() -> list[bool]:
    met = []
    for alpha in ALPHAS:
        gap, gain, peak = in_new_process(long_run, 1000, alpha)
        figures = f"gap {gap:.4f}%, {gain:.2f}% below NEH, {peak:.0f} MB"
        what = f"1000 jobs, alpha {alpha}: gap 0.05%, 500 MB"
        met.append(report(what, figures, gap <= 0.05 and peak < 500))
    return met


def huge() -> list[bool]:
    gap, gain, peak = in_new_process(long_run, 10_000, 0.5)
    figures = f"gap {gap:.4f}%, {gain:.2f}% below NEH, {peak:.0f} MB"
    return [report("10,000 jobs: below NEH, 3 GB", figures, gain > 0 and peak < 3000)]


class WatchedStop(threading.Event):
    """Never set. The longest wait between two looks at it is the longest that a cancel takes."""

    longest_wait = 0.0
    _last_look: float | None = None

    def is_set(self) -> bool:
        now = time.monotonic()
        self.longest_wait = max(self.longest_wait, now - (self._last_look or now))
        self._last_look = now
        return False


def stopping() -> list[bool]:
    met = []
    for kind, jobs in [
        (paper, 100),
        (products, 100),
        (products, 3000),
        (paper, 1000),
        (paper, 10_000),
    ]:
        stop = WatchedStop()
        changeover.solve(kind(jobs, SEED), alpha=0.25, time_limit=10, stop=stop)
        what = f"{kind.__name__}, {jobs} jobs: stops within 0.2 s"
        met.append(report(what, f"{stop.longest_wait:.3f} s at worst", stop.longest_wait < 0.2))
    return met


def threads() -> list[bool]:
    met = []
    changeover.solve(paper(12, SEED))
    for kind, jobs, alpha in [(paper, 1000, 0.25), (products, 500, 0.5), (route, 1000, 1.0)]:
        instance = kind(jobs, SEED)
        one = changeover.solve(instance, alpha=alpha, time_limit=5)
        before = time.process_time()
        two = changeover.solve(instance, alpha=alpha, time_limit=5, threads=2)
        cores = (time.process_time() - before) / two.solve_seconds
        change = two.objective / one.objective - 1
        figures = f"{cores:.2f} cores; objective {change:+.3%}, gap {one.gap:.3%} to {two.gap:.3%}"
        met.append(report(f"{kind.__name__}, {jobs} jobs: two threads", figures, cores > 1.6))
    return met


def main(usage: str, *all_checks: Callable[[], list[bool]]) -> None:
    checks = {check.__name__: check for check in all_checks}
    chosen = sys.argv[1:] or list(checks)
    if not set(chosen) <= set(checks):
        sys.exit(usage)
    outcomes = [met for name in chosen for met in checks[name]()]
    sys.exit(0 if all(outcomes) else 1)


if __name__ == "__main__":
    main(__doc__, compiling, proofs, families, large, huge, stopping, threads)
