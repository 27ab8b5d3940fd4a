"""Reading a frontier back. One is asked for like any run, with the kind "frontier"."""

from typing import cast

from changeover import InputError
from changeover._model import sequence_of
from changeover._solvers import terms_between
from service.records.goals import goal_of
from service.records.plans import FrontierRecord
from service.records.requests import FRONTIER
from service.records.runs import RunRecord, figures_in
from service.records.scores import level_record
from service.runs import history
from service.runs.rescoring import with_all_figures
from service.runtime.errors import NotFoundError
from service.store.database import Database


def get_frontier(db: Database, run_id: int) -> FrontierRecord:
    """Return a run's frontier. Until the run has ended, it has the points found so far."""
    with db.reading() as session:
        run = history.find_run(session, run_id)
        if run.kind != FRONTIER:
            raise InputError(f"run_id: run {run_id} is not a frontier", field="run_id")
        between = terms_between(run.settings.goal)
        results = sorted(run.results, key=lambda result: result.figures[between[0]])
        is_exact = run.detail.extra.get("exact", False)
    points = [
        {"point": number, "sequence": sequence_of(x.plan), "lines": x.plan, **x.figures}
        for number, x in enumerate(results, 1)
    ]
    whole = with_all_figures(db, run.instance_id, points)
    return FrontierRecord(between=list(between), exact=is_exact, points=whole)


def at_point(db: Database, run: RunRecord, point: int) -> RunRecord:
    """The record that the run would have if this point of its frontier were its result."""
    points = get_frontier(db, run["run_id"])["points"]
    if point > len(points):
        raise NotFoundError(f"point: run {run['run_id']} has no point {point}", field="point")
    chosen = points[point - 1]
    levels = [level_record(x, None) for x in goal_of(run).objectives(figures_in(chosen))]
    return cast(RunRecord, {**run, **chosen, "objective": levels[0]["objective"], "levels": levels})
