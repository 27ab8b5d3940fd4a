"""Runs and benchmarks side by side. Only runs with the same instance and weights are ranked."""

from collections.abc import Sequence

from typing_extensions import TypedDict

from changeover import InputError
from service import history
from service.benchmarks.arithmetic import excess, grouped, mean
from service.benchmarks.catalog import benchmark_record, find_benchmark
from service.benchmarks.records import BenchmarkComparison, MethodComparison
from service.benchmarks.regressions import find_regressions
from service.benchmarks.results import (
    Problem,
    load_best_known,
    load_results,
    method_figures,
    pair_up,
)
from service.benchmarks.suites import stored_definition
from service.records import BestKnownRecord, RunRecord
from service.store.database import Database

MOST_RUNS = 200


class RankedRun(TypedDict):
    """Equal objectives share a rank. A run with no schedule has none."""

    rank: int | None
    gap_to_best_known: float | None
    run: RunRecord


class RunGroup(TypedDict):
    """The runs on one instance with one pair of weights, the best first."""

    instance_id: str
    instance_name: str | None
    jobs: int
    alpha: float
    beta: float
    best_known: BestKnownRecord | None
    runs: list[RankedRun]


def compare_runs(db: Database, run_ids: Sequence[int]) -> list[RunGroup]:
    if not 0 < len(run_ids) <= MOST_RUNS:
        raise InputError(f"run_ids: give 1 to {MOST_RUNS} runs", field="run_ids")
    runs = [history.get_run(db, run_id, with_sequence=False) for run_id in dict.fromkeys(run_ids)]
    return [_group(db, group) for group in grouped(runs, _problem_of).values()]


def compare_methods(db: Database, instance_id: str) -> list[RunGroup]:
    """Each method's best run on the instance, for each pair of weights; of equals the quickest."""
    runs = history.list_runs(db, history.RunFilter(instance_id=instance_id), limit=None)
    solved = sorted((run for run in runs if run["objective"] is not None), key=_standing)
    return [
        _group(db, [same[0] for same in grouped(group, lambda run: run["method"]).values()])
        for _, group in sorted(grouped(solved, _problem_of).items())
    ]


def compare_benchmarks(db: Database, first_id: int, second_id: int) -> BenchmarkComparison:
    """Every figure is over the pairs of runs with the same problem, method and seed."""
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
            same_limits=all(pair.old.limits == pair.new.limits for pair in own),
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


def _problem_of(run: RunRecord) -> Problem:
    return Problem(run["instance_id"], run["alpha"], run["beta"])


def _standing(run: RunRecord) -> tuple[bool, float, bool, float, int]:
    objective, seconds = run["objective"], run["solve_seconds"] or 0.0
    return objective is None, objective or 0.0, not run["optimal"], seconds, run["run_id"]


def _group(db: Database, runs: list[RunRecord]) -> RunGroup:
    problem = _problem_of(runs[0])
    best_known = history.best_known(db, *problem)
    best = None if best_known is None else best_known["objective"]
    objectives = [run["objective"] for run in runs if run["objective"] is not None]

    def rank(objective: float | None) -> int | None:
        if objective is None:
            return None
        return 1 + sum(other < objective and excess(objective, other) != 0 for other in objectives)

    return RunGroup(
        instance_id=problem.instance_id,
        instance_name=runs[0]["instance_name"],
        jobs=runs[0]["jobs"],
        alpha=problem.alpha,
        beta=problem.beta,
        best_known=best_known,
        runs=[
            RankedRun(
                rank=rank(run["objective"]),
                gap_to_best_known=excess(run["objective"], best),
                run=run,
            )
            for run in sorted(runs, key=_standing)
        ],
    )
