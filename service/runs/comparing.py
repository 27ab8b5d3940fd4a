"""Runs side by side. Only runs on the same problem are ranked against each other."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from changeover import InputError
from changeover._solvers import relative_gap
from service.records.arithmetic import excess, grouped, tolerance
from service.records.comparisons import RankedRun, RunGroup
from service.records.goals import ProblemKey, goal_fields
from service.records.runs import BestKnownRecord
from service.runs import history
from service.store.database import Database
from service.store.instances import full_instance_id
from service.store.models.runs import Run

MOST_RUNS = 200


def compare_runs(db: Database, run_ids: Sequence[int]) -> list[RunGroup]:
    if not 0 < len(run_ids) <= MOST_RUNS:
        raise InputError(f"run_ids: give 1 to {MOST_RUNS} runs", field="run_ids")
    with db.reading() as session:
        loading = history.loading_best_result()
        runs = [history.find_run(session, run_id, loading) for run_id in dict.fromkeys(run_ids)]
        return [_group(session, same) for same in grouped(runs, lambda run: run.problem).values()]


def compare_methods(db: Database, instance_id: str) -> list[RunGroup]:
    """Each method's best run on the instance, for each goal. Of equal runs, the quickest counts."""
    with db.reading() as session:
        on_instance = Run.instance_id == full_instance_id(session, instance_id)
        solved = select(Run).where(on_instance, Run.objective.is_not(None))
        runs = sorted(session.scalars(solved.options(history.loading_best_result())), key=_merit)
        groups = grouped(runs, lambda run: run.problem).values()
        return [
            _group(session, [same[0] for same in grouped(group, lambda run: run.method).values()])
            for group in sorted(groups, key=lambda same: same[0].settings.goal.weights or ())
        ]


def on_problem(problem: ProblemKey) -> list[ColumnElement[bool]]:
    return [getattr(Run, column) == value for column, value in problem._asdict().items()]


def best_known(session: Session, problem: ProblemKey) -> BestKnownRecord | None:
    """The best objective of any run on the problem, and the best bound that it leaves standing."""
    solved = select(Run).where(*on_problem(problem), Run.objective.is_not(None))
    first_best = solved.order_by(Run.objective, Run.id).limit(1)
    best = session.scalar(first_best.options(history.loading_best_result()))
    if best is None or best.objective is None:
        return None
    credible = Run.lower_bound <= best.objective + tolerance(best.objective, best.rounding_error)
    bound = session.scalar(select(func.max(Run.lower_bound)).where(*on_problem(problem), credible))
    bound = None if bound is None else min(bound, best.objective)
    return BestKnownRecord(
        instance_id=problem.instance_id,
        **goal_fields(best.settings.goal),
        objective=best.objective,
        lower_bound=bound,
        gap=relative_gap(best.objective, bound),
        run_id=best.id,
    )


def _merit(run: Run) -> tuple[bool, float, bool, float, int]:
    """A sort key that puts the best run first."""
    seconds = run.solve_seconds or 0.0
    return run.objective is None, run.objective or 0.0, not run.optimal, seconds, run.id


def _group(session: Session, runs: list[Run]) -> RunGroup:
    first, best = runs[0], best_known(session, runs[0].problem)
    objectives = [run.objective for run in runs if run.objective is not None]

    def ranked(run: Run) -> RankedRun:
        own, error = run.objective, run.rounding_error
        ahead = (own is not None and x < own and excess(own, x, error) != 0 for x in objectives)
        return RankedRun(
            rank=None if own is None else 1 + sum(ahead),
            gap_to_best_known=excess(own, best["objective"] if best else None, error),
            run=history.run_record(run, with_sequence=False),
        )

    return RunGroup(
        instance_id=first.instance_id,
        instance_name=first.instance_name,
        jobs=first.jobs,
        **goal_fields(first.settings.goal),
        best_known=best,
        runs=[ranked(run) for run in sorted(runs, key=_merit)],
    )
