"""Runs side by side. Only runs with the same instance and weights are ranked."""

from collections.abc import Sequence

from changeover import InputError
from service.records.arithmetic import excess, grouped
from service.records.comparisons import RankedRun, RunGroup
from service.records.requests import ProblemKey
from service.records.runs import RunRecord
from service.runs import history
from service.store.database import Database

MOST_RUNS = 200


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


def _problem_of(run: RunRecord) -> ProblemKey:
    return ProblemKey(run["instance_id"], run["alpha"], run["beta"])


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
