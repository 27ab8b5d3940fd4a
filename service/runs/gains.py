"""The planner's own order: recording it, and what a solved run gains over it."""

from dataclasses import replace

from changeover import Instance, Schedule, evaluate
from service.queue import leases
from service.queue.leases import Checkpoint, Holder, Spent
from service.queue.reports import order_report
from service.records.kinds import GIVEN_ORDER
from service.records.plans import GainRecord, gain_of
from service.records.requests import EVALUATE, RunRequest
from service.records.runs import SUCCEEDED, RunRecord
from service.runs import history, submitting
from service.runs.comparing import best_known
from service.runs.rescoring import with_all_figures
from service.runtime.liveness import live_holder_id
from service.store import instances
from service.store.database import Database


def record_order(
    db: Database, source: Instance | str, request: RunRequest, actor: str
) -> RunRecord:
    """Score `request.start_from`, or else the instance's own order, as a finished run."""
    instance = source if isinstance(source, Instance) else instances.load_instance(db, source)
    schedule = evaluate(instance, request.start_from)
    request = replace(request, kind=EVALUATE)
    return record_schedule(db, submitting.check_request(db, source, request), schedule, actor)


def record_schedule(
    db: Database, checked: submitting.CheckedRequest, schedule: Schedule, actor: str
) -> RunRecord:
    report = order_report(schedule, checked.settings.goal)
    with live_holder_id(db.settings) as holder:
        lease = submitting.start_here(db, checked, Holder(holder, actor))
        leases.release(db, lease, Checkpoint("solving", Spent(), report=report), "succeeded")
    return history.get_run(db, lease.run_id)


def own_order(db: Database, instance_id: str) -> RunRecord | None:
    """The order that was last recorded for this instance."""
    recorded = history.RunFilter(status=SUCCEEDED, method=GIVEN_ORDER, instance_id=instance_id)
    newest = history.list_runs(db, recorded, limit=1, with_sequence=True)
    if not newest or not newest[0]["lines"]:  # An erased run has no plan.
        return None
    whole: list[RunRecord] = with_all_figures(db, instance_id, newest)
    return whole[0]


def get_gain(db: Database, run: RunRecord) -> GainRecord | None:
    """What a run gains over the recorded order. For such an order, what the best run gains."""
    if run["objective"] is None:
        return None
    if run["method"] != GIVEN_ORDER:
        before = own_order(db, run["instance_id"])
        return None if before is None else gain_of(before, run)
    with db.reading() as session:
        own = history.find_run(session, run["run_id"])
        best = best_known(session, own.problem)
        if best is None or history.find_run(session, best["run_id"]).sort_key >= own.sort_key:
            return None
    return gain_of(run, history.get_run(db, best["run_id"], with_sequence=False))
