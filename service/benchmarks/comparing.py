"""Two benchmarks side by side."""

from service.benchmarks.catalog import benchmark_record, find_benchmark
from service.benchmarks.regressions import find_regressions
from service.benchmarks.results import load_best_known, load_results, method_figures, pair_up
from service.benchmarks.suites import stored_definition
from service.records.arithmetic import grouped, mean
from service.records.benchmarks import BenchmarkComparison, MethodComparison
from service.store.database import Database


def compare_two_benchmarks(db: Database, first_id: int, second_id: int) -> BenchmarkComparison:
    """Compare two benchmarks over the pairs of runs with the same problem, method and seed."""
    with db.reading() as session:
        first, second = find_benchmark(session, first_id), find_benchmark(session, second_id)
        records = benchmark_record(session, first), benchmark_record(session, second)
        old, new = load_results(session, first_id), load_results(session, second_id)
        best_known = load_best_known(session, second_id)
        tolerances = stored_definition(second.suite_text).tolerances
    pairs = [pair for pair in pair_up(old, new) if pair.old.succeeded and pair.new.succeeded]
    methods = [
        MethodComparison(
            method=label,
            same_limits=all(pair.old.settings == pair.new.settings for pair in own),
            better=sum(pair.change < 0 for pair in own),
            same=sum(pair.change == 0 for pair in own),
            worse=sum(pair.change > 0 for pair in own),
            change=mean(pair.change for pair in own),
            first=method_figures([pair.old for pair in own], best_known),
            second=method_figures([pair.new for pair in own], best_known),
        )
        for label, own in grouped(pairs, lambda pair: pair.new.label).items()
    ]
    return BenchmarkComparison(
        first=records[0],
        second=records[1],
        methods=methods,
        unpaired=[len(old) - len(pairs), len(new) - len(pairs)],
        findings=find_regressions(old, new, tolerances, first_id),
    )
