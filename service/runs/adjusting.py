"""Changing a run's plan by hand."""

from dataclasses import replace

from changeover import InputError, Schedule, evaluate
from changeover._model import FixedJobs, Plan, fixed_jobs
from service.records.goals import goal_of
from service.records.kinds import ADJUSTED
from service.records.requests import EVALUATE, RunRequest
from service.records.runs import RunRecord
from service.runs import history, submitting
from service.runs.gains import record_schedule
from service.store import instances
from service.store.database import Database


def adjusted_schedule(db: Database, run: RunRecord, plan: Plan, pins: FixedJobs) -> Schedule:
    """Score a plan, and refuse it unless it fits the run's instance and keeps the `pins`."""
    schedule = evaluate(instances.load_instance(db, run["instance_id"]), plan)
    if not fixed_jobs(schedule.instance, pins.first, pins.last).are_kept_in(schedule.lines):
        raise InputError(
            "sequence: the pinned jobs must stay at the ends of their lines", field="sequence"
        )
    return schedule


def keep_adjusted(
    db: Database, run: RunRecord, plan: Plan, pins: FixedJobs, actor: str
) -> RunRecord:
    """Record the plan as a run that continues this one, with the same goal."""
    schedule = adjusted_schedule(db, run, plan, pins)
    request = RunRequest(EVALUATE, minimize=str(goal_of(run)), instance_name=run["instance_name"])
    checked = submitting.check_request(db, run["instance_id"], request)
    fixed = fixed_jobs(schedule.instance, pins.first, pins.last)
    checked = replace(
        checked,
        instance=replace(checked.instance, provenance=history.get_provenance(db, run["run_id"])),
        request=replace(request, from_run=run["run_id"]),
        settings=replace(checked.settings, method=ADJUSTED, fixed=fixed),
        start_plan=schedule.lines,
    )
    return record_schedule(db, checked, schedule, actor)
