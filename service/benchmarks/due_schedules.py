"""Starts each due benchmark exactly once, however many schedulers are running.

One transaction advances the schedule, records the slot and queues the runs. So a scheduler that
dies half way has changed nothing, and the slot is still due.
"""

import logging
from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from changeover import InputError
from service.benchmarks.cron import next_slot
from service.benchmarks.planned_runs import plan_benchmark
from service.benchmarks.starting import add_benchmark, prepare_requests
from service.benchmarks.suites import built_in_suite, parse_suite
from service.benchmarks.verdicts import record_verdicts
from service.records.benchmarks import SlotRecord
from service.records.fields import copy_fields
from service.runtime.errors import ServiceError, UnavailableError
from service.runtime.text import first_line
from service.store.database import Database, insert_if_absent, now
from service.store.models import Benchmark, BenchmarkSchedule, BenchmarkSlot

log = logging.getLogger(__name__)

STARTED, SKIPPED, FAILED = "started", "skipped", "failed"


def start_due_schedules(db: Database, moment: datetime | None = None) -> dict[str, SlotRecord]:
    """Start the due benchmarks, and return the slots that this call took, by schedule name.

    `moment` replaces the database's clock if it is given.
    """
    with db.reading() as session:
        moment = moment or now(session)
        due = select(BenchmarkSchedule).where(BenchmarkSchedule.next_slot <= moment)
        schedules = session.scalars(due.order_by(BenchmarkSchedule.name)).all()
    if schedules:
        record_verdicts(db)  # A benchmark that has just ended must not count as under way.
    slots = {schedule.name: _fire(db, schedule, moment) for schedule in schedules}
    return {name: copy_fields(SlotRecord, slot) for name, slot in slots.items() if slot is not None}


def _fire(db: Database, schedule: BenchmarkSchedule, moment: datetime) -> BenchmarkSlot | None:
    following = benchmark_id = error = None
    try:
        # Count from now and not from the slot, so that missed slots cause only one catch-up.
        following = next_slot(schedule.cron, schedule.time_zone, moment)
        benchmark_id = _still_under_way(db, schedule)
        if benchmark_id is None:
            return _start(db, schedule, moment, following)
    except UnavailableError:
        raise  # the slot stays due
    except Exception as fault:  # one schedule's fault must not stop the others
        error = first_line(fault)
        if not isinstance(fault, InputError | ServiceError):
            log.exception("Schedule %r failed with an unexpected error.", schedule.name)
    with db.writing() as session:
        slot = _take_slot(session, schedule, moment, following, FAILED if error else SKIPPED)
        if slot is not None:
            slot.benchmark_id, slot.error = benchmark_id, error
        return slot


def _start(
    db: Database, schedule: BenchmarkSchedule, moment: datetime, following: datetime
) -> BenchmarkSlot | None:
    name, text = schedule.suite, schedule.suite_text
    plan = plan_benchmark(db, built_in_suite(name) if text is None else parse_suite(name, text))
    requests = prepare_requests(db, plan)
    with db.writing() as session:
        slot = _take_slot(session, schedule, moment, following, STARTED)
        if slot is not None:
            actor = f"schedule {schedule.name}"
            benchmark, is_new = add_benchmark(db, session, plan, requests, actor, schedule.name)
            slot.benchmark_id, slot.outcome = benchmark.id, STARTED if is_new else SKIPPED
        return slot


def _take_slot(
    session: Session,
    schedule: BenchmarkSchedule,
    moment: datetime,
    following: datetime | None,
    outcome: str,
) -> BenchmarkSlot | None:
    """Advance the schedule and record its slot.

    Returns None if another scheduler was first, or if the schedule has changed meanwhile.
    """
    moved_on = session.scalar(
        update(BenchmarkSchedule)
        .where(BenchmarkSchedule.name == schedule.name)
        .where(BenchmarkSchedule.next_slot == schedule.next_slot)
        .values(next_slot=following)
        .returning(BenchmarkSchedule.name)
    )
    key = {"schedule": schedule.name, "slot": schedule.next_slot}
    if moved_on is not None and insert_if_absent(
        session, BenchmarkSlot, **key, fired_at=moment, outcome=outcome
    ):
        return session.get_one(BenchmarkSlot, key)
    return None


def _still_under_way(db: Database, schedule: BenchmarkSchedule) -> int | None:
    own = select(Benchmark.id).where(Benchmark.schedule == schedule.name)
    with db.reading() as session:
        return session.scalar(own.where(Benchmark.under_way.is_not(None)).limit(1))
