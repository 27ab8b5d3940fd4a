"""Checking that what is stored is still what was computed."""

import math
from collections.abc import Iterator

from sqlalchemy import select

from changeover import InputError, Instance, evaluate
from changeover._formats import content_hash
from changeover._solvers import relative_gap
from service.records.runs import FIGURES, FINAL_STATUSES, SUCCEEDED, VerdictRecord
from service.runs import history
from service.store import instances
from service.store.database import Database
from service.store.models import Event, Run

# Another machine or NumPy may add the same numbers in another order.
_TOLERANCE = 1e-9


def verify_run(db: Database, run_id: int) -> VerdictRecord:
    """Check the instance against its hash, re-score the schedules, and check the events."""
    instance_id = history.get_run(db, run_id, with_sequence=False)["instance_id"]
    return _verdict(db, run_id, _intact_instance(db, instance_id))


def verify_all(db: Database) -> Iterator[VerdictRecord]:
    """Instance by instance, so that each is unpacked once and only one is in memory."""
    with db.reading() as session:
        runs = session.execute(select(Run.instance_id, Run.id).order_by(Run.instance_id, Run.id))
        runs_of: dict[str, list[int]] = {}
        for instance_id, run_id in runs:
            runs_of.setdefault(instance_id, []).append(run_id)
    for instance_id, run_ids in runs_of.items():
        instance = _intact_instance(db, instance_id)
        for run_id in run_ids:
            yield _verdict(db, run_id, instance)
        del instance


def _intact_instance(db: Database, instance_id: str) -> Instance | str:
    """The instance, or what is wrong with it."""
    try:
        instance = instances.load_instance(db, instance_id)
    except InputError as error:
        return f"the stored instance cannot be read: {error}"
    if content_hash(instance) != instance_id:
        return "the stored instance does not match its hash"
    return instance


def _verdict(db: Database, run_id: int, instance: Instance | str) -> VerdictRecord:
    try:
        with db.reading() as session:
            run = history.find_run(session, run_id)
            events = select(Event.status).where(Event.run_id == run_id).order_by(Event.id)
            problems = [*_event_problems(run, list(session.scalars(events))), *_claim_problems(run)]
            session.expunge_all()
    except ValueError as error:  # JSON that no longer parses
        problems = [f"the stored run cannot be read: {error}"]
    else:
        problems += [instance] if isinstance(instance, str) else _score_problems(run, instance)
    return VerdictRecord(run_id=run_id, ok=not problems, problems=problems)


def _event_problems(run: Run, statuses: list[str]) -> Iterator[str]:
    last = statuses[-1] if statuses else "without events"
    if last != run.status:
        yield f"status is {run.status}, but the events leave it {last}"
    if any(status in FINAL_STATUSES for status in statuses[:-1]):
        yield "there are events after the one that ended it"


def _claim_problems(run: Run) -> Iterator[str]:
    if not run.results and (run.status == SUCCEEDED or run.objective is not None):
        yield "its schedule is missing"
    if run.objective is not None and (run.lower_bound or 0) > run.objective:
        yield f"lower_bound {run.lower_bound!r} is above the objective {run.objective!r}"
    if run.optimal and (run.objective is None or run.lower_bound != run.objective):
        yield "it is marked optimal, but its bound does not reach its objective"
    yield from _mismatch("gap", run.gap, relative_gap(run.objective, run.lower_bound))


def _score_problems(run: Run, instance: Instance) -> Iterator[str]:
    for result in run.results:
        try:
            schedule = evaluate(instance, result.sequence or [])
            objective = schedule.objective(run.alpha, run.beta)
        except InputError as error:
            yield f"the stored schedule cannot be scored: {error}"
            continue
        if result is run.results[0]:
            yield from _mismatch("objective", run.objective, objective)
        for name in FIGURES:
            yield from _mismatch(name, getattr(result, name), getattr(schedule, name))


def _mismatch(name: str, stored: float | None, computed: float | None) -> Iterator[str]:
    if stored is None or computed is None:
        agree = stored == computed
    else:
        agree = math.isclose(stored, computed, rel_tol=_TOLERANCE)
    if not agree:
        yield f"{name} is stored as {stored!r}, but comes out as {computed!r}"
