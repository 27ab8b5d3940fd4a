"""What one plan costs against another, order by order."""

from dataclasses import dataclass
from datetime import datetime
from math import isnan

from changeover._export.tables import moment
from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.instance import data_of, provenance_of
from changeover._model.moves import moved_between
from changeover._model.schedule import Schedule


@dataclass(frozen=True)
class Placement:
    """Where and when an order runs. Its times are dates where the plan has a calendar.

    Attributes:
        follows: The job before it on its line, if there is one.
        lateness: In the instance's unit; 0 if it is on time.
    """

    job: str
    product: str | None
    line: str
    follows: str | None
    start: datetime | float
    end: datetime | float
    due: datetime | float | None
    lateness: float


@dataclass(frozen=True)
class Changes:
    """What `compare` returns. Each order is a pair of its placements before and after.

    A placement has the `job`, its `product` and `line`, the job that it `follows`, its `start`,
    `end` and `due` date, and its `lateness`.

    Attributes:
        newly_late, newly_on_time: Of the orders that are in both plans.
        moved: The fewest of those that must move to turn one plan into the other.
        new: Where the orders run that only the later plan has.
        gone: Where those ran that it lacks, apart from those that a replan took as done.
    """

    newly_late: list[tuple[Placement, Placement]]
    newly_on_time: list[tuple[Placement, Placement]]
    moved: list[tuple[Placement, Placement]]
    new: list[Placement]
    gone: list[Placement]


def compare(before: Schedule, after: Schedule) -> Changes:
    """Say what a plan costs against another: which orders are newly late, and what has moved.

    Args:
        before, after: The two plans, whose orders may differ.

    Raises:
        InputError: One of them is not a `Schedule`.
    """
    for name, value in (("before", before), ("after", after)):
        if not isinstance(value, Schedule):
            raise InputError(f"{name}: {shown(value)} is not a Schedule", field=name)
    old, new = placements_in(before), placements_in(after)
    both = {job: (old[job], new[job]) for job in new if job in old}
    done = {job for job, x in provenance_of(after.instance).closed.items() if x.status == "done"}
    return Changes(
        newly_late=[(was, now) for was, now in both.values() if now.lateness and not was.lateness],
        newly_on_time=[
            (was, now) for was, now in both.values() if was.lateness and not now.lateness
        ],
        moved=[both[job] for job in moved_between(before.lines, after.lines)],
        new=[new[job] for job in new if job not in old],
        gone=[old[job] for job in old if job not in new and job not in done],
    )


def placements_in(schedule: Schedule) -> dict[str, Placement]:
    """By job, in running order."""
    instance, sequence = schedule.instance, schedule.sequence
    data, known, calendar = data_of(instance), provenance_of(instance).orders, instance.calendar

    def when(time: float) -> datetime | float:
        return moment(calendar, time) if calendar else time

    families, lines, placements = data.job_families, schedule.line.tolist(), {}
    columns = (
        schedule.order,
        schedule.start,
        schedule.end,
        instance.due[schedule.order],
        schedule.lateness,
    )
    for at, (index, start, end, due, lateness) in enumerate(
        zip(*(x.tolist() for x in columns), strict=True)
    ):
        job = sequence[at]
        placements[job] = Placement(
            job,
            (known[job].product if job in known else families[index]) if families else None,
            data.line_names[lines[at]],
            sequence[at - 1] if at and lines[at - 1] == lines[at] else None,
            when(start),
            when(end),
            None if isnan(due) else when(due),
            lateness,
        )
    return placements
