"""How each method has done from one benchmark to the next."""

from sqlalchemy import select

from changeover._model import whole_number
from service.benchmarks.catalog import count_erased, find_benchmark
from service.benchmarks.results import load_best_known, load_results, method_figures
from service.records.arithmetic import grouped
from service.records.benchmarks import INCOMPLETE, TrendPoint, TrendRecord
from service.records.fields import timestamp
from service.store.database import Database
from service.store.models import Benchmark

_MOST_POINTS = 1000


def get_trend(db: Database, benchmark_id: int, *, limit: int = 30) -> TrendRecord:
    """The last finished benchmarks with the same runs as this one, oldest first.

    Means over other instances or limits would not be comparable, so those are left out, as are
    benchmarks with erased runs.
    """
    whole_number(limit, "limit", 1, _MOST_POINTS)
    with db.reading() as session:
        given = find_benchmark(session, benchmark_id)
        series = select(Benchmark).where(
            Benchmark.suite == given.suite,
            Benchmark.fingerprint == given.fingerprint,
            Benchmark.outcome != INCOMPLETE,
        )
        best_known = load_best_known(session, benchmark_id)
        points = []
        for benchmark in session.scalars(series.order_by(Benchmark.id.desc()).limit(limit)).all():
            if count_erased(session, benchmark):
                continue
            assert benchmark.verdict is not None
            by_label = grouped(load_results(session, benchmark.id), lambda run: run.label)
            regressed = {finding["method"] for finding in benchmark.verdict["findings"]}
            figures = {label: method_figures(runs, best_known) for label, runs in by_label.items()}
            points.append(
                TrendPoint(
                    benchmark_id=benchmark.id,
                    started_at=timestamp(benchmark.started_at),
                    version=benchmark.version,
                    outcome=benchmark.verdict["outcome"],
                    regressed_methods=sorted(regressed),
                    methods=figures,
                )
            )
        methods = list(points[0]["methods"]) if points else []
        return TrendRecord(suite=given.suite, methods=methods, points=points[::-1])
