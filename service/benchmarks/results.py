"""The figures of a benchmark's runs, in the one shape that reports and verdicts work on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import and_, func, select
from sqlalchemy.orm import Session

from service.records.arithmetic import excess, mean
from service.records.benchmarks import MethodFigures
from service.records.requests import ProblemKey
from service.records.runs import SUCCEEDED
from service.store.models import BenchmarkEntry, Run, RunResult


class Limits(NamedTuple):
    method: str
    time_limit: float | None
    iterations: int | None
    threads: int
    target_gap: float


@dataclass(frozen=True)
class RunFigures:
    """The figures from `objective` on mean something only for a run that succeeded."""

    run_id: int
    status: str
    problem: ProblemKey
    jobs: int
    due_range: int | None
    label: str
    seed: int
    limits: Limits
    objective: float
    total_completion: float
    max_earliness: float
    lower_bound: float | None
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
        """By what share the objective rose. A rise from 0 counts as 100%."""
        share = excess(self.new.objective, self.old.objective)
        return 1.0 if share is None else share


def load_results(session: Session, benchmark_id: int) -> list[RunFigures]:
    rows = session.execute(
        select(Run, BenchmarkEntry, RunResult.total_completion, RunResult.max_earliness)
        .join(BenchmarkEntry, BenchmarkEntry.run_id == Run.id)
        .outerjoin(RunResult, and_(RunResult.run_id == Run.id, RunResult.position == 0))
        .where(BenchmarkEntry.benchmark_id == benchmark_id)
        .order_by(Run.id)
    )
    return [
        RunFigures(
            run_id=run.id,
            status=run.status,
            problem=ProblemKey(run.instance_id, run.alpha, run.beta),
            jobs=run.jobs,
            due_range=entry.due_range,
            label=entry.label,
            seed=run.seed,
            limits=Limits(run.method, run.time_limit, run.iterations, run.threads, run.target_gap),
            objective=run.objective or 0.0,
            total_completion=total_completion or 0.0,
            max_earliness=max_earliness or 0.0,
            lower_bound=run.lower_bound,
            gap=run.gap,
            optimal=run.optimal,
            stop_reason=run.stop_reason,
            seconds=run.solve_seconds or 0.0,
            cpu_seconds=run.cpu_seconds or 0.0,
            was_restarted=run.lease_number > 1,
        )
        for run, entry, total_completion, max_earliness in rows
    ]


def load_best_known(session: Session, benchmark_id: int) -> dict[ProblemKey, float]:
    """The best objective in the whole history, for each problem on the benchmark's instances."""
    instances = (
        select(Run.instance_id)
        .join(BenchmarkEntry, BenchmarkEntry.run_id == Run.id)
        .where(BenchmarkEntry.benchmark_id == benchmark_id)
        .correlate(None)
    )
    rows = session.execute(
        select(Run.instance_id, Run.alpha, Run.beta, func.min(Run.objective))
        .where(Run.instance_id.in_(instances))
        .group_by(Run.instance_id, Run.alpha, Run.beta)
    )
    return {
        ProblemKey(instance_id, alpha, beta): best
        for instance_id, alpha, beta, best in rows
        if best is not None
    }


def pair_up(old: Iterable[RunFigures], new: Iterable[RunFigures]) -> list[Pair]:
    """The runs with the same problem, label and seed."""
    earlier = {(result.problem, result.label, result.seed): result for result in old}
    return [
        Pair(counterpart, result)
        for result in new
        if (counterpart := earlier.get((result.problem, result.label, result.seed)))
    ]


def method_figures(
    results: Sequence[RunFigures], best_known: Mapping[ProblemKey, float]
) -> MethodFigures:
    done = [result for result in results if result.succeeded]
    return MethodFigures(
        runs=len(done),
        proved=sum(result.optimal for result in done),
        objective=mean(result.objective for result in done),
        total_completion=mean(result.total_completion for result in done),
        max_earliness=mean(result.max_earliness for result in done),
        gap=mean(result.gap for result in done),
        gap_to_best_known=mean(
            excess(result.objective, best_known.get(result.problem)) for result in done
        ),
        seconds=mean(result.seconds for result in done),
    )
