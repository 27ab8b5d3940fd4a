"""The figures that the scripts in static/js/charts draw. None means that there is nothing yet."""

from typing import Any, Literal

from service.records.benchmarks import TrendRecord
from service.records.runs import FIGURES, FINAL_STATUSES, RunRecord
from service.runs import frontiers, gains, history
from service.store.database import Database

Figures = dict[str, Any] | None


def trace_figures(db: Database, run: RunRecord) -> Figures:
    """It ends with where the run stands now. A method that only ever has one plan gets none."""
    points = history.get_trace(db, run["run_id"])
    if len(points) < (2 if run["status"] in FINAL_STATUSES else 1):
        return None
    seconds = max(points[-1]["seconds"], run["solve_seconds"] or 0)
    return {"points": [*points, {"seconds": seconds, **_only(run, "objective", "lower_bound")}]}


def frontier_figures(db: Database, run: RunRecord, *, marks_plan: bool = False) -> Figures:
    """With `marks_plan`, `chosen` is the point whose plan is in the record of the run."""
    frontier = frontiers.get_frontier(db, run["run_id"])
    if not frontier["points"]:
        return None
    own = (x["point"] for x in frontier["points"] if x["sequence"] == run.get("sequence"))
    own_order = gains.own_order(db, run["instance_id"])
    return {
        "run_id": run["run_id"],
        "exact": frontier["exact"],
        "points": [_only(point, "point", *FIGURES) for point in frontier["points"]],
        "own_order": own_order and _only(own_order, *FIGURES),
        "chosen": next(own, None) if marks_plan else None,
    }


def trend_figures(trend: TrendRecord) -> dict[str, Figures]:
    """By the title of each chart."""
    if len(trend["points"]) < 2:
        return {}
    return {
        "Mean distance above the best known": _trend(trend, "gap_to_best_known", 100, "%"),
        "Mean time": _trend(trend, "seconds", 1, "s"),
    }


def _trend(
    trend: TrendRecord, measure: Literal["gap_to_best_known", "seconds"], scale: int, unit: str
) -> Figures:
    points, lines = trend["points"], []
    for method in trend["methods"]:
        means = [x["methods"][method][measure] if method in x["methods"] else None for x in points]
        lines.append(
            {
                "method": method,
                "values": [mean and scale * mean for mean in means],
                "regressed": [method in point["regressed_methods"] for point in points],
            }
        )
    benchmarks = [_only(point, "benchmark_id", "started_at", "version") for point in points]
    return {"unit": unit, "benchmarks": benchmarks, "lines": lines}


def _only(record: Any, *names: str) -> dict[str, Any]:
    return {name: record[name] for name in names}
