"""Reading a frontier back. One is asked for like any run, with the kind "frontier"."""

from changeover import InputError
from service.records.plans import FrontierRecord, PointRecord
from service.records.requests import FRONTIER
from service.records.runs import copy_fields
from service.runs import history
from service.store.database import Database


def get_frontier(db: Database, run_id: int) -> FrontierRecord:
    """Until the run has ended, the points found so far."""
    with db.reading() as session:
        run = history.find_run(session, run_id)
        if run.kind != FRONTIER:
            raise InputError(f"run_id: run {run_id} is not a frontier", field="run_id")
        results = sorted(run.results, key=lambda result: result.total_completion)
        points: list[PointRecord] = [
            copy_fields(PointRecord, result, point=number)
            for number, result in enumerate(results, 1)
        ]
        return FrontierRecord(exact=run.detail.extra.get("exact", False), points=points)
