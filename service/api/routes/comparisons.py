"""Runs, methods and benchmarks side by side."""

from typing import Annotated

from fastapi import Query

from service.api.context import HEAVY, Db
from service.api.routes.common import topic
from service.benchmarks.comparing import compare_two_benchmarks
from service.records.benchmarks import BenchmarkComparison
from service.records.comparisons import RunGroup
from service.records.orders import ChangesRecord
from service.runs import comparing, history, orders

router = topic("Comparisons", "/comparisons")


@router.get("/runs")
def compare_runs(
    run_id: Annotated[
        list[int], Query(max_length=comparing.MOST_RUNS, description="Once for each run.")
    ],
    db: Db,
) -> list[RunGroup]:
    """A ranking for each instance and goal among the runs."""
    return comparing.compare_runs(db, run_id)


@router.get("/plans", dependencies=[HEAVY])
def compare_plans(before: int, after: int, db: Db) -> ChangesRecord:
    """What one run's plan costs against another's: what is newly late, and what has moved."""
    return orders.get_changes(db, history.get_run(db, before), history.get_run(db, after))


@router.get("/methods")
def compare_methods(instance_id: str, db: Db) -> list[RunGroup]:
    """Each method's best run on an instance, and the best known, for each goal."""
    return comparing.compare_methods(db, instance_id)


@router.get("/benchmarks")
def compare_benchmarks(first: int, second: int, db: Db) -> BenchmarkComparison:
    """How the second benchmark stands to the first, over the runs that both have."""
    return compare_two_benchmarks(db, first, second)
