"""The data that the scripts in static/js/charts draw. None means that there is nothing yet."""

from typing import Any

from changeover._model import TERMS
from service.records.benchmarks import TrendRecord
from service.records.runs import FINAL_STATUSES, RunRecord, figures_in
from service.runs import frontiers, gains, history
from service.store.database import Database
from service.views.benchmarks import TREND_MEASURES, Measure

ChartData = dict[str, Any] | None


def trace_figures(db: Database, run: RunRecord) -> ChartData:
    """The run's trace up to where it stands now. A method that only ever has one plan gets none."""
    points = history.get_trace(db, run["run_id"])
    if len(points) < (2 if run["status"] in FINAL_STATUSES else 1):
        return None
    seconds = max(points[-1]["seconds"], run["solve_seconds"] or 0)
    return {"points": [*points, {"seconds": seconds, **_only(run, "objective", "lower_bound")}]}


def frontier_figures(db: Database, run: RunRecord, *, marks_plan: bool = False) -> ChartData:
    """The run's frontier. With `marks_plan`, `chosen` is the point whose plan is in `run`."""
    frontier = frontiers.get_frontier(db, run["run_id"])
    if not frontier["points"]:
        return None
    own = (x["point"] for x in frontier["points"] if x["lines"] == run.get("lines"))
    own_order = gains.own_order(db, run["instance_id"])
    return {
        "run_id": run["run_id"],
        "exact": frontier["exact"],
        "labels": {name: term.label for name, term in TERMS.items()},
        "between": frontier["between"],
        "points": [_only(point, "point", *TERMS) for point in frontier["points"]],
        "own_order": own_order and figures_in(own_order),
        "chosen": next(own, None) if marks_plan else None,
    }


def trend_figures(trend: TrendRecord) -> dict[str, ChartData]:
    """The charts of a trend, by title."""
    if len(trend["points"]) < 2:
        return {}
    return {title: _trend(trend, *measure) for title, measure in TREND_MEASURES.items()}


def _trend(trend: TrendRecord, measure: Measure, scale: int, unit: str) -> ChartData:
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
