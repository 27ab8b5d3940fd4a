"""Time the paper's methods on generated instances. Exits 1 if one misses its target.

python benchmarks/paper_methods.py [--jobs N] [--seeds COUNT] [METHOD ...]
"""

import argparse
import statistics
import sys

import changeover

HEURISTICS = ["spt", "edd", "mst", "sst", "neh", "tabu", "random"]
ALPHAS = [0.25, 0.5, 0.75]
# Seconds once compiled, by method and number of jobs. Tabu's time includes the rules and NEH.
TARGETS = {("tabu", 1000): 0.5, ("random", 1000): 30.0}


def solve_each(method: str, jobs: int, seeds: int, time_limit: float) -> list[changeover.Result]:
    """One instance for each seed, taking the paper's due-date ranges and weights in turn."""
    return [
        changeover.solve(
            changeover.generate(jobs, due_range=1 + seed % 2, seed=seed),
            alpha=ALPHAS[seed % len(ALPHAS)],
            method=method,
            time_limit=time_limit,
            seed=seed,
        )
        for seed in range(seeds)
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description="Time the paper's methods.")
    parser.add_argument("methods", nargs="*", default=HEURISTICS, metavar="METHOD")
    parser.add_argument("--jobs", type=int, default=1000)
    parser.add_argument("--seeds", type=int, default=6, help="how many instances")
    parser.add_argument("--time-limit", type=float, default=60)
    arguments = parser.parse_args()

    missed = False
    print(f"{'method':10} {'median s':>9} {'slowest s':>10} {'mean gap':>9} {'proved':>7}  target")
    for method in arguments.methods:
        results = solve_each(method, arguments.jobs, arguments.seeds, arguments.time_limit)
        seconds = [result.solve_seconds for result in results]
        verdict = ""
        if target := TARGETS.get((method, arguments.jobs)):
            met = max(seconds) < target and all(r.stop_reason != "time_limit" for r in results)
            verdict = f"under {target:g} s: {'met' if met else 'MISSED'}"
            missed |= not met
        print(
            f"{method:10} {statistics.median(seconds):9.3f} {max(seconds):10.3f} "
            f"{statistics.mean(result.gap for result in results):9.2%} "
            f"{sum(result.optimal for result in results):7}  {verdict}",
            flush=True,
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
