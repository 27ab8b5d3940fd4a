"""Run our methods beside OR-Tools CP-SAT, and print the table in Markdown.

python -m benchmarks.solver_comparison [--time-limit SECONDS] [--threads COUNT] [--max-jobs N]
"""

import argparse
import sys
from importlib.util import find_spec

import changeover
from benchmarks.solver_instances import paper, plant, route

# Kind, jobs and alpha.
CASES = [
    (paper, 12, 0.5),
    (paper, 30, 0.5),
    (paper, 100, 0.5),
    (paper, 300, 0.25),
    (paper, 1000, 0.25),
    (plant, 40, 0.5),
    (plant, 200, 0.5),
    (route, 50, 1.0),
    (route, 200, 1.0),
]
METHODS = ["tabu", "exact", "auto"]
SEED = 2026


def cell(objective: float, bound: float, seconds: float, best: float) -> str:
    if bound >= objective:
        return f"optimal in {seconds:.2f} s"
    gap = f"gap {100 * (1 - bound / objective):.2f}" if bound > 0 else "no bound"
    return f"+{100 * (objective / best - 1):.3f}, {gap}"


def compare(instance: changeover.Instance, alpha: float, limit: float, threads: int) -> list[str]:
    from benchmarks.cpsat import solve_with_cpsat

    results = [
        changeover.solve(instance, alpha=alpha, method=method, time_limit=limit, threads=threads)
        for method in METHODS
    ]
    figures = [(result.objective, result.lower_bound, result.solve_seconds) for result in results]
    start = changeover.solve(instance, alpha=alpha, method="neh").schedule
    answer = solve_with_cpsat(instance, alpha, start, limit, threads)
    figures.append((answer.schedule.objective(alpha), answer.lower_bound, answer.seconds))
    best = min(objective for objective, _, _ in figures)
    if max(bound for _, bound, _ in figures) > best * (1 + 1e-9):
        sys.exit(f"A bound is above a schedule that was found: {figures}")
    return [cell(*figure, best) for figure in figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--max-jobs", type=int, default=1000)
    options = parser.parse_args()
    if find_spec("ortools") is None:
        sys.exit("CP-SAT is an optional extra. Install it with: pip install '.[cpsat]'")
    headings = ["Instance", "α", *(f"`{method}`" for method in METHODS), "CP-SAT"]
    print("| " + " | ".join(headings) + " |\n" + "|---" * len(headings) + "|")
    for kind, jobs, alpha in (case for case in CASES if case[1] <= options.max_jobs):
        cells = compare(kind(jobs, SEED), alpha, options.time_limit, options.threads)
        print(f"| {kind.__name__}, {jobs} jobs | {alpha:g} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
