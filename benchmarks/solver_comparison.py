"""Run our methods beside OR-Tools CP-SAT, PyJobShop or PyVRP, and print the table in Markdown.

python -m benchmarks.solver_comparison {cpsat,pyjobshop,pyjobshop-linked,pyvrp}
    [--time-limit SECONDS] [--threads COUNT] [--max-jobs N] [--files SHOP ...]
"""

import argparse
import math
import sys
from importlib.util import find_spec
from pathlib import Path

import changeover
from benchmarks.linked_instances import job_shop, shared_tools, stages
from benchmarks.solver_instances import ON_TIME, orders, paper, products, route, week
from benchmarks.solver_targets import in_new_process
from changeover._model import GoalOptions
from changeover._solvers.core.rules import RULES

# Kind, jobs and alpha.
CASES = [
    (paper, 12, 0.5),
    (paper, 30, 0.5),
    (paper, 100, 0.5),
    (paper, 300, 0.25),
    (paper, 1000, 0.25),
    (products, 40, 0.5),
    (products, 200, 0.5),
    (route, 50, 1.0),
    (route, 200, 1.0),
]
GOAL_CASES = [
    (orders, 12, "weighted_lateness + 10*total_setup"),
    (orders, 40, "weighted_lateness + 10*total_setup"),
    (orders, 200, "weighted_lateness + 10*total_setup"),
    (orders, 40, "total_setup"),
    (paper, 60, "weighted_lateness"),
    (paper, 60, "makespan"),
]
WEEK_CASES = [(week, jobs, ON_TIME) for jobs in (200, 1000, 3000)]
LINKED_CASES = [
    (job_shop, 200, "makespan"),
    (stages, 250, "makespan"),
    (shared_tools, 200, "makespan"),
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
    return cells_of(figures)


def with_pyjobshop(*arguments: object) -> tuple[list[int], float, float]:
    from benchmarks.pyjobshop_model import solve_with_pyjobshop

    return solve_with_pyjobshop(*arguments)


def compare_goal(instance: changeover.Instance, text: str, limit: float, threads: int) -> list[str]:
    goal = GoalOptions(minimize=text).goal()
    by_rule = (changeover.solve(instance, minimize=text, method=rule) for rule in RULES)
    start = min(by_rule, key=lambda result: result.objective)
    ours = changeover.solve(instance, minimize=text, time_limit=limit, threads=threads)
    # OR-Tools carries its own HiGHS, which cannot be loaded beside ours.
    order, *theirs = in_new_process(
        with_pyjobshop, start.schedule, dict(goal.levels[0]), limit, threads
    )
    figures = [(x.objective, x.lower_bound, x.solve_seconds) for x in (start, ours)]
    return cells_of([*figures, (goal.score(changeover.Schedule(instance, order)), *theirs)])


def shop_with_pyjobshop(*arguments: object) -> tuple[float, float, float]:
    from benchmarks.pyjobshop_model import solve_shop_with_pyjobshop

    return solve_shop_with_pyjobshop(*arguments)


def compare_shop(instance: changeover.Instance, text: str, limit: float, threads: int) -> list[str]:
    """Each cell has the makespan and the bound."""
    ours = changeover.solve(instance, minimize=text, time_limit=limit, threads=threads)
    theirs = in_new_process(shop_with_pyjobshop, instance, limit, threads)
    pairs = [(ours.objective, ours.lower_bound), theirs[:2]]
    return [f"{x:,.0f}, bound {bound:,.0f}" if x < math.inf else "no plan" for x, bound in pairs]


def compare_week(instance: changeover.Instance, text: str, limit: float, threads: int) -> list[str]:
    """Each cell has the late orders and the changeover. PyVRP has only one thread."""
    from benchmarks.pyvrp_model import solve_with_pyvrp

    schedules = [
        changeover.solve(instance, minimize=text, method="edd").schedule,
        changeover.solve(instance, minimize=text, time_limit=limit, threads=threads).schedule,
        solve_with_pyvrp(instance, limit),
    ]
    return [f"{x.late_jobs:,.0f} late, {x.total_setup:,.0f} min" for x in schedules]


def cells_of(figures: list[tuple[float, float, float]]) -> list[str]:
    best = min(objective for objective, _, _ in figures)
    if max(bound for _, bound, _ in figures) > best * (1 + 1e-9):
        sys.exit(f"A bound is above a schedule that was found: {figures}")
    return [cell(*figure, best) for figure in figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rival", choices=["cpsat", "pyjobshop", "pyjobshop-linked", "pyvrp"])
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--max-jobs", type=int, default=3000)
    parser.add_argument("--files", nargs="+", help="shops for pyjobshop-linked, in place of ours")
    options = parser.parse_args()
    if options.rival == "cpsat":
        package, cases, cells_for = "ortools", CASES, compare
        headings = ["Instance", "α", *(f"`{method}`" for method in METHODS), "CP-SAT"]
    elif options.rival == "pyvrp":
        package, cases, cells_for = "pyvrp", WEEK_CASES, compare_week
        headings = ["Instance", "Goal", "`edd`", "`auto`", "PyVRP"]
    elif options.rival == "pyjobshop-linked":
        package, cases, cells_for = "pyjobshop", LINKED_CASES, compare_shop
        headings = ["Instance", "Goal", "`auto`", "PyJobShop"]
    else:
        package, cases, cells_for = "pyjobshop", GOAL_CASES, compare_goal
        headings = ["Instance", "Goal", "Best rule", "`auto`", "PyJobShop"]
    if find_spec(package) is None:
        extra = options.rival.removesuffix("-linked")
        sys.exit(f"That is an optional extra. Install it with: pip install '.[{extra}]'")
    print("| " + " | ".join(headings) + " |\n" + "|---" * len(headings) + "|")
    rows = (
        (x.__name__, x(jobs, SEED), goal) for x, jobs, goal in cases if jobs <= options.max_jobs
    )
    if options.files:
        rows = ((Path(x).stem, changeover.read_instance(x), "makespan") for x in options.files)
    for name, instance, goal in rows:
        cells = cells_for(instance, goal, options.time_limit, options.threads)
        print(f"| {name}, {len(instance)} jobs | {goal} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
