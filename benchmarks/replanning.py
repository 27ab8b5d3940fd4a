"""Measure what a replan adds to the solver's time, and how few jobs it moves. Exits 1 on a miss.

python -m benchmarks.replanning [overhead] [moves]
"""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np

import changeover
from benchmarks.solver_instances import ON_TIME
from benchmarks.solver_targets import SEED, main, report

PRODUCTS = [f"P{number}" for number in range(60)]
MONDAY, SHIFTS = datetime(2027, 3, 15, 6), "Mon-Fri 06:00-22:00"
NOW, BREAKDOWN = "2027-03-16T10:00", "L1=2027-03-16T10:00/18:00"
_OPEN_MINUTES = 5 * 16 * 60


def write_week(folder: Path, orders: int, lines: int, load: float) -> None:
    """Write a week whose orders fill this share of the lines' hours, without their changeovers."""
    random, names = np.random.default_rng(SEED), [f"L{at + 1}" for at in range(lines)]
    products = PRODUCTS[: max(10, orders // 16)]
    rates = random.integers(500, 700, (len(products), lines))
    setups = random.integers(5, 40, (len(products), len(products))) * (1 - np.eye(len(products)))
    cases = random.uniform(0.4, 1.6, orders) * load * _OPEN_MINUTES * lines / orders * 10
    dues = [MONDAY + timedelta(days=int(day), hours=16) for day in random.integers(0, 5, orders)]
    tables: dict[str, list[list[Any]]] = {
        "rates": [
            ["Product (cases an hour)", *names],
            *([x, *row] for x, row in zip(products, rates, strict=True)),
        ],
        "setups": [["", *products], *([x, *row] for x, row in zip(products, setups, strict=True))],
        "orders": [
            ["Order", "Product", "Cases", "Due"],
            *([f"O{at}", random.choice(products), int(cases[at]), x] for at, x in enumerate(dues)),
        ],
    }
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)


def beside_the_solver(folder: Path, *arguments: str) -> float:
    """The seconds that a command takes from start to end, less those of its solver."""
    command = [str(Path(sys.executable).with_name("changeover")), *arguments]
    began = time.monotonic()
    printed = subprocess.run(
        [*command, "--time-limit", "1", "--json"],
        cwd=folder,
        env=os.environ | {"CHANGEOVER_HOME": str(folder / "home")},
        capture_output=True,
        check=True,
    )
    return float(time.monotonic() - began - json.loads(printed.stdout)["solve_seconds"])


def overhead() -> list[bool]:
    tables = "--setups", "setups.csv", "--rates", "rates.csv"
    solve = "solve", "orders.csv", *tables, "--shifts", SHIFTS, "--start", MONDAY.isoformat()
    replan = "replan", "1", "orders.csv", "--now", NOW, "--closed", BREAKDOWN
    with tempfile.TemporaryDirectory() as name:
        write_week(folder := Path(name), 1000, 10, 0.7)
        first, later = (
            statistics.median(beside_the_solver(folder, *command) for _ in range(5))
            for command in ((*solve, "--minimize", ON_TIME), replan)
        )
    figures = f"{later:.2f} s, where solve adds {first:.2f} s"
    return [report("1000 orders on 10 lines: adds under 2 s", figures, later < 2)]


def moves() -> list[bool]:
    for orders, lines, load in ((120, 3, 0.7), (120, 3, 0.8), (1000, 10, 0.8), (1000, 10, 0.88)):
        with tempfile.TemporaryDirectory() as name:
            write_week(folder := Path(name), orders, lines, load)
            tables = {role: folder / f"{role}.csv" for role in ("setups", "rates")}
            week = changeover.read_instance(
                folder / "orders.csv", **tables, start=MONDAY, shifts=SHIFTS
            )
        plan, outcomes = changeover.solve(week, minimize=ON_TIME), []
        for choice in ("least", "few", "any"):
            later = changeover.replan(plan, now=NOW, closed=BREAKDOWN, moves=choice)
            assert later is not None
            figures = later.schedule.weighted_lateness, later.schedule.moved_jobs
            outcomes.append("{}: {:,.0f} late, {} moved".format(choice, *figures))
        print(f"{orders} orders on {lines} lines, {load:.0%} full: {'; '.join(outcomes)}")
    return []  # it has no target


if __name__ == "__main__":
    main(__doc__, overhead, moves)
