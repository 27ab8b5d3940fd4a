"""Benchmark schedules, which say when each suite runs."""

from contextlib import suppress
from datetime import timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from changeover._model import shown, storable_text
from service.benchmarks.cron import local_time_zone, next_slot
from service.benchmarks.planned_runs import plan_benchmark
from service.benchmarks.suites import Suite, built_in_suite, checked_name
from service.records.benchmarks import BenchmarkScheduleRecord, SlotRecord
from service.records.fields import copy_fields
from service.runtime.errors import ConflictError, NotFoundError
from service.store.database import Database, insert_if_absent, now
from service.store.models import BenchmarkSchedule, BenchmarkSlot

EVERY_NIGHT = "0 2 * * *"

# A scheduler takes seconds to notice a slot, and may take a while to generate its instances.
_OVERDUE_AFTER = timedelta(minutes=5)


def add_schedule(
    db: Database,
    suite: Suite,
    actor: str,
    *,
    name: str | None = None,
    cron: str = EVERY_NIGHT,
    time_zone: str | None = None,
    revive: bool = True,
) -> BenchmarkScheduleRecord:
    """Add a schedule. A suite file's text is stored, as the scheduler may be on another host.

    Without `revive`, the name of a schedule that was removed counts as taken.
    """
    name = checked_name(suite.name if name is None else name, "name")
    time_zone = local_time_zone() if time_zone is None else time_zone
    plan_benchmark(db, suite)  # Report a faulty suite now, and not when it is first due.
    with db.writing() as session:
        values = {
            "suite": suite.name,
            "suite_text": None if suite.is_built_in else suite.text,
            "cron": " ".join(cron.split()),
            "time_zone": time_zone,
            "next_slot": next_slot(cron, time_zone, now(session)),
            "removed": False,
            "changed_by": actor,
            "changed_at": now(session),
        }
        is_new = insert_if_absent(session, BenchmarkSchedule, name=name, **values)
        schedule = session.get_one(BenchmarkSchedule, name, with_for_update=True)
        if not (is_new or (revive and schedule.removed)):
            raise ConflictError(
                f"name: there is already a schedule {shown(name)}; "
                "resume it, remove it, or choose another name",
                field="name",
            )
        for column, value in values.items():
            setattr(schedule, column, value)
        return _record(session, schedule)


def add_nightly_once(db: Database, actor: str) -> None:
    """Add the `nightly` schedule in a new installation. An operator's changes to it are kept."""
    with suppress(ConflictError):
        add_schedule(db, built_in_suite("nightly"), actor, revive=False)


def list_schedules(db: Database) -> list[BenchmarkScheduleRecord]:
    kept = select(BenchmarkSchedule).where(~BenchmarkSchedule.removed)
    with db.reading() as session:
        schedules = session.scalars(kept.order_by(BenchmarkSchedule.name)).all()
        return [_record(session, schedule) for schedule in schedules]


def pause_schedule(db: Database, name: str, actor: str) -> BenchmarkScheduleRecord:
    with db.writing() as session:
        schedule = _to_change(session, name, actor)
        schedule.next_slot = None
        return _record(session, schedule)


def resume_schedule(db: Database, name: str, actor: str) -> BenchmarkScheduleRecord:
    """Resume a schedule. The slots that passed during the pause are not caught up."""
    with db.writing() as session:
        schedule = _to_change(session, name, actor)
        if schedule.next_slot is None:
            schedule.next_slot = next_slot(schedule.cron, schedule.time_zone, now(session))
        return _record(session, schedule)


def remove_schedule(db: Database, name: str, actor: str) -> None:
    """Remove a schedule. Its benchmarks are kept, and one that is under way continues."""
    with db.writing() as session:
        schedule = _to_change(session, name, actor)
        schedule.next_slot, schedule.removed = None, True


def _to_change(session: Session, name: str, actor: str) -> BenchmarkSchedule:
    schedule = session.get(BenchmarkSchedule, storable_text(name, "name"), with_for_update=True)
    if schedule is None or schedule.removed:
        raise NotFoundError(f"name: there is no schedule {shown(name)}", field="name")
    schedule.changed_by, schedule.changed_at = actor, now(session)
    return schedule


def _record(session: Session, schedule: BenchmarkSchedule) -> BenchmarkScheduleRecord:
    slots = select(BenchmarkSlot).where(BenchmarkSlot.schedule == schedule.name)
    last = session.scalar(slots.order_by(BenchmarkSlot.slot.desc()).limit(1))
    due = schedule.next_slot
    return copy_fields(
        BenchmarkScheduleRecord,
        schedule,
        paused=due is None,
        overdue=due is not None and now(session) - due > _OVERDUE_AFTER,
        last_slot=last and copy_fields(SlotRecord, last),
    )
