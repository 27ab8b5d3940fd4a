"""The timetable of benchmarks. A schedule's name may hold a slash, hence `:path`."""

from pydantic import Field

from service.api import intake
from service.api.context import Actor, Db
from service.api.routes.benchmarks import SuiteChoice
from service.api.routes.common import Body, topic
from service.benchmarks import schedules
from service.records.benchmarks import BenchmarkScheduleRecord

router = topic("Schedules", "/schedules")


class ScheduleRequest(SuiteChoice):
    name: str | None = Field(None, description="The suite's, unless given.")
    cron: str = Field(schedules.EVERY_NIGHT, max_length=200)
    time_zone: str | None = Field(None, description="The server's, unless given.")


class ScheduleChange(Body):
    paused: bool


@router.get("")
def list_schedules(db: Db) -> list[BenchmarkScheduleRecord]:
    return schedules.list_schedules(db)


@router.post("", status_code=201)
def add_schedule(asked: ScheduleRequest, db: Db, actor: Actor) -> BenchmarkScheduleRecord:
    """Run a suite whenever the cron expression says so."""
    return intake.add_schedule(
        db, asked.chosen(), actor, name=asked.name, cron=asked.cron, time_zone=asked.time_zone
    )


@router.patch("/{name:path}")
def change_schedule(
    name: str, change: ScheduleChange, db: Db, actor: Actor
) -> BenchmarkScheduleRecord:
    """Pause or resume a schedule. The slots that pass during a pause are not caught up."""
    switch = schedules.pause_schedule if change.paused else schedules.resume_schedule
    return switch(db, name, actor)


@router.delete("/{name:path}", status_code=204)
def remove_schedule(name: str, db: Db, actor: Actor) -> None:
    """Remove a schedule. Its benchmarks stay, and one that is under way goes on."""
    schedules.remove_schedule(db, name, actor)
