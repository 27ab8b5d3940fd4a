"""The figures of a benchmark's runs, in the one shape that reports and verdicts work on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

from sqlalchemy import select
from sqlalchemy.orm import Session

from changeover._model import TERMS, Figures, Objectives
from changeover._solvers import SolveSettings
from service.records.arithmetic import grouped, mean
from service.records.benchmarks import MethodFigures
from service.records.goals import ProblemKey
from service.records.runs import SUCCEEDED, LevelRecord
from service.records.scores import Score, objectives_in, sort_key
from service.runs.history import loading_best_result
from service.store.models import BenchmarkEntry, Run


@dataclass(frozen=True)
class RunFigures:
    """One run of a benchmark. The figures from `score` on mean something only if it succeeded."""

    run_id: int
    status: str
    problem: ProblemKey
    jobs: int
    due_range: int | None
    label: str
    settings: SolveSettings
    score: Score
    levels: list[LevelRecord]
    figures: Figures
    gap: float | None
    optimal: bool
    stop_reason: str | None
    seconds: float
    cpu_seconds: float
    was_restarted: bool

    @property
    def succeeded(self) -> bool:
        return self.status == SUCCEEDED


class Pair(NamedTuple):
    old: RunFigures
    new: RunFigures

    @property
    def change(self) -> float:
        """By what share the first level that differs rose. A rise from 0 counts as 100%."""
        share = self.new.score.excess_over(self.old.score.objectives)
        return 1.0 if share is None else share


def load_results(session: Session, benchmark_id: int) -> list[RunFigures]:
    rows = session.execute(
        select(Run, BenchmarkEntry)
        .join(BenchmarkEntry, BenchmarkEntry.run_id == Run.id)
        .options(loading_best_result())
        .where(BenchmarkEntry.benchmark_id == benchmark_id)
        .order_by(Run.id)
    )
    return [
        RunFigures(
            run_id=run.id,
            status=run.status,
            problem=run.problem,
            jobs=run.jobs,
            due_range=entry.due_range,
            label=entry.label,
            settings=run.settings,
            score=run.score,
            levels=run.levels,
            figures=run.results[0].figures if run.results else {},
            gap=run.gap,
            optimal=run.optimal,
            stop_reason=run.stop_reason,
            seconds=run.solve_seconds or 0.0,
            cpu_seconds=run.cpu_seconds or 0.0,
            was_restarted=run.lease_number > 1,
        )
        for run, entry in rows
    ]


def load_best_known(session: Session, benchmark_id: int) -> dict[ProblemKey, Objectives]:
    """The best objectives in the whole history, for each problem on the benchmark's instances."""
    instances = (
        select(Run.instance_id)
        .join(BenchmarkEntry, BenchmarkEntry.run_id == Run.id)
        .where(BenchmarkEntry.benchmark_id == benchmark_id)
        .correlate(None)
    )
    problem = [getattr(Run, column) for column in ProblemKey._fields]
    solved = (
        Run.instance_id.in_(instances),
        Run.objective.is_not(None),
        Run.forbidden_changeovers == 0,
    )
    rows = session.execute(select(Run.objective, Run.later_levels, *problem).where(*solved))
    return {
        key: min(((first, *objectives_in(later)) for first, later, *_ in same), key=sort_key)
        for key, same in grouped(rows, lambda row: ProblemKey(*row[2:])).items()
    }


def pair_up(old: Iterable[RunFigures], new: Iterable[RunFigures]) -> list[Pair]:
    """Pair the runs that have the same problem, label and seed."""
    earlier = {(result.problem, result.label, result.settings.seed): result for result in old}
    return [
        Pair(counterpart, result)
        for result in new
        if (counterpart := earlier.get((result.problem, result.label, result.settings.seed)))
    ]


def method_figures(
    results: Sequence[RunFigures], best_known: Mapping[ProblemKey, Objectives]
) -> MethodFigures:
    done = [result for result in results if result.succeeded]
    means = MethodFigures(
        runs=len(done),
        proved=sum(result.optimal for result in done),
        objective=mean(result.score.objectives[0] for result in done),
        gap=mean(result.gap for result in done),
        gap_to_best_known=mean(x.score.excess_over(best_known.get(x.problem)) for x in done),
        seconds=mean(result.seconds for result in done),
    )
    figures = {name: mean(result.figures.get(name) for result in done) for name in TERMS}
    return cast(MethodFigures, means | figures)
