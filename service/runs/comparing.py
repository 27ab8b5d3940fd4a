"""Runs side by side. Only runs on the same problem are ranked against each other."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from changeover import InputError
from changeover._solvers import relative_gap
from service.records.arithmetic import grouped
from service.records.comparisons import RankedRun, RunGroup
from service.records.goals import ProblemKey, goal_fields
from service.records.runs import BestKnownRecord, RunRecord
from service.records.scores import level_record, objectives_in, sort_key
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


def two_plans(db: Database, run_ids: Sequence[int]) -> tuple[RunRecord, RunRecord] | None:
    """The older run and the newer, if these are exactly two and both have a plan."""
    if len(set(run_ids)) != 2:
        return None
    older, newer = (history.get_run(db, run_id) for run_id in sorted(set(run_ids)))
    return (older, newer) if older["lines"] and newer["lines"] else None


def compare_methods(db: Database, instance_id: str) -> list[RunGroup]:
    """Each method's best run on the instance, for each goal. Of equal runs, the quickest counts."""
    with db.reading() as session:
        on_instance = Run.instance_id == full_instance_id(session, instance_id)
        solved = select(Run).where(on_instance, Run.objective.is_not(None))
        runs = sorted(session.scalars(solved.options(history.loading_best_result())), key=_merit)
        bests = [same[0] for same in grouped(runs, lambda run: (run.problem, run.method)).values()]
        bests.sort(key=lambda run: (run.settings.goal.weights or (), run.goal))
        return [_group(session, same) for same in grouped(bests, lambda run: run.problem).values()]


def on_problem(problem: ProblemKey) -> list[ColumnElement[bool]]:
    return [getattr(Run, column) == value for column, value in problem._asdict().items()]


def best_known(session: Session, problem: ProblemKey) -> BestKnownRecord | None:
    """The best plan of any run on the problem, and the best bounds that it leaves standing."""
    rows = session.execute(
        select(Run.id, Run.objective, Run.lower_bound, Run.later_levels, Run.forbidden_changeovers)
        .where(*on_problem(problem), Run.objective.is_not(None))
        .order_by(Run.id)
    ).all()
    if not rows:
        return None
    claims = {x.id: [level_record(x.objective, x.lower_bound), *x.later_levels] for x in rows}
    best_id = min(rows, key=lambda x: sort_key(objectives_in(claims[x.id]), x[-1])).id
    best = history.find_run(session, best_id, history.loading_best_result())
    levels = best.score.with_bounds(claims.values())
    objective, bound = best.score.objectives[0], levels[0]["lower_bound"]
    return BestKnownRecord(
        instance_id=problem.instance_id,
        **goal_fields(best.settings.goal),
        objective=objective,
        lower_bound=bound,
        gap=relative_gap(objective, bound),
        levels=levels,
        run_id=best.id,
    )


def _merit(run: Run) -> tuple[bool, list[float], bool, float, int]:
    """A sort key that puts the best run first."""
    return run.objective is None, run.sort_key, not run.optimal, run.solve_seconds or 0.0, run.id


def _group(session: Session, runs: list[Run]) -> RunGroup:
    first, best = runs[0], best_known(session, runs[0].problem)
    scores = {run.id: run.score for run in runs if run.objective is not None}

    def ranked(run: Run) -> RankedRun:
        own = scores.get(run.id)
        return RankedRun(
            rank=own and 1 + sum(own.compared_with(other) > 0 for other in scores.values()),
            gap_to_best_known=own and best and own.excess_over(objectives_in(best["levels"])),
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
