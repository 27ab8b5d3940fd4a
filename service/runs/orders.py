"""A run's plan order by order: when it ends and what is late, and what it cost against another."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import cast

from changeover import InputError, Instance, Schedule, compare
from changeover._export import crew_numbers, moment
from changeover._formats import has_calendar, unpack
from changeover._model import schedule_of, timing_of, with_provenance
from changeover._replanning import Placement, placements_in
from service.records.orders import (
    ChangesRecord,
    OutlineRecord,
    PlacementRecord,
    PlannedJobRecord,
    ShiftedRecord,
)
from service.records.runs import RunRecord
from service.runs import history
from service.store import instances
from service.store.database import Database


def load_instance_of(db: Database, run: RunRecord) -> Instance:
    """A run's instance, which remembers what the run does."""
    instance = instances.load_instance(db, run["instance_id"])
    return with_provenance(instance, history.get_provenance(db, run["run_id"]))


def load_schedule(db: Database, run: RunRecord) -> Schedule:
    if not run["lines"]:
        raise InputError(
            f"run_id: run {run['run_id']} ({run['status']}) has no plan", field="run_id"
        )
    return schedule_of(load_instance_of(db, run), run["lines"])


def get_outline(db: Database, run: RunRecord) -> OutlineRecord | None:
    """None unless the run has a plan on a calendar. Only then is its instance unpacked."""
    packed = b"".join(instances.read_packed(db, run["instance_id"])) if run["lines"] else None
    if packed is None or not has_calendar(packed):
        return None
    schedule = schedule_of(unpack(packed), run["lines"] or {})
    calendar = schedule.instance.calendar
    assert calendar is not None
    late = [each for each in placements_in(schedule).values() if each.lateness]
    return OutlineRecord(
        time_unit=calendar.time_unit,
        start=calendar.start.isoformat(),
        end=moment(calendar, schedule.makespan).isoformat(),
        late=[_record(each) for each in sorted(late, key=lambda each: -each.lateness)],
        waits=dict(Counter(each.reason for each in schedule.waited_for if each).most_common()),
    )


def get_plan(db: Database, run: RunRecord) -> list[PlannedJobRecord]:
    """Each job in running order, line after line."""
    schedule = load_schedule(db, run)
    calendar = schedule.instance.calendar

    def when(times: Iterable[float]) -> list[str | float]:
        return [moment(calendar, x).isoformat() if calendar else float(x) for x in times]

    columns: dict[str, Sequence[object]] = {
        "setup_start": when(schedule.setup_start),
        "setup_end": when(schedule.setup_end),
        "cleaning": timing_of(schedule).is_cleaning.tolist(),
        "crew": crew_numbers(schedule),
        "waited_for": [each and each._asdict() for each in schedule.waited_for],
    }
    return [
        cast(PlannedJobRecord, {**_record(placement), **{x: columns[x][at] for x in columns}})
        for at, placement in enumerate(placements_in(schedule).values())
    ]


def get_changes(db: Database, before: RunRecord, after: RunRecord) -> ChangesRecord:
    later = load_schedule(db, after)
    if before["instance_id"] == after["instance_id"] and before["lines"]:
        changes = compare(schedule_of(later.instance, before["lines"]), later)
    else:
        changes = compare(load_schedule(db, before), later)
    calendar = later.instance.calendar
    return ChangesRecord(
        before_run_id=before["run_id"],
        after_run_id=after["run_id"],
        time_unit=calendar.time_unit if calendar else None,
        newly_late=_shifted(changes.newly_late),
        newly_on_time=_shifted(changes.newly_on_time),
        moved=_shifted(changes.moved),
        new=[*map(_record, changes.new)],
        gone=[*map(_record, changes.gone)],
    )


def cost_of_replan(db: Database, run: RunRecord) -> ChangesRecord | None:
    """A replan against the plan before it. None for another run, or if either has no plan."""
    if run["replan_start"] is None or run["from_run_id"] is None or not run["lines"]:
        return None
    earlier = history.get_run(db, run["from_run_id"])
    return get_changes(db, earlier, run) if earlier["lines"] else None


def _shifted(pairs: list[tuple[Placement, Placement]]) -> list[ShiftedRecord]:
    return [ShiftedRecord(before=_record(before), after=_record(after)) for before, after in pairs]


def _record(placement: Placement) -> PlacementRecord:
    fields = vars(placement).items()
    return cast(
        PlacementRecord, {x: y.isoformat() if isinstance(y, datetime) else y for x, y in fields}
    )
