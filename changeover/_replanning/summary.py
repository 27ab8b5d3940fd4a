"""The few lines in which a replan says what it took as done, under way, new and gone."""

from collections.abc import Sequence

from changeover._model.checks import listed, shown
from changeover._model.line import Line
from changeover._model.plan import FixedJobs, sequence_of
from changeover._model.time_words import length_of_time, moment_text
from changeover._replanning.clock import Clock
from changeover._replanning.orders import Orders
from changeover._replanning.standing import Progress

_MOST_NAMED, _MOST_LINES = 8, 12


def summary_of(
    progress: Progress, earlier: Orders, pinned: FixedJobs, lines: Sequence[Line], clock: Clock
) -> list[str]:
    """The sentences, given the earlier plan's orders, and the new `pinned` jobs and `lines`."""

    def having(status: str) -> list[str]:
        return [job for job, verdict in progress.verdicts.items() if verdict.status == status]

    new = [job for job in progress.orders if job not in earlier]
    sentences = [
        f"Taken as done by {moment_text(clock.calendar, clock.start)}: {_named(having('done'))}."
    ]
    under_way = [
        _under_way_text(progress, job, line, clock)
        + ("" if job in pinned.first.get(line, ()) else ", and free to move")
        for line, jobs in progress.under_way.items()
        for job in jobs
    ]
    states = [
        f"{shown(line)} for {shown(state.product)}"
        for line, state in progress.states.items()
        if line not in progress.under_way
    ]
    waits = [
        f"{shown(job)} until {moment_text(clock.calendar, order.values['waits_until'])}"
        for job, order in progress.orders.items()
        if order.values["waits_until"] > clock.start
    ]
    unit = clock.calendar.time_unit if clock.calendar else None
    cleanings = [
        f"{length_of_time(line.cleaning.get('since', 0.0), unit)} on {shown(line.name)}"
        for line in lines
        if line.cleaning
    ]
    for label, parts in (
        ("Under way", under_way),
        ("Set up", states),
        ("Waiting after a predecessor that is done", waits),
        ("Processing since the last cleaning", cleanings),
    ):
        more = [f"{len(parts) - _MOST_LINES:,} more"] if len(parts) > _MOST_LINES else []
        sentences += [f"{label}: {'; '.join(parts[:_MOST_LINES] + more)}."] if parts else []
    begun = set(sequence_of(progress.under_way))
    pins = [x for x in sequence_of(pinned.first) + sequence_of(pinned.last) if x not in begun]
    groups = {"New": new, "Gone": having("cancelled"), "Pinned": pins, **progress.remarks}
    return sentences + [f"{label}: {_named(jobs)}." for label, jobs in groups.items() if jobs]


def _under_way_text(progress: Progress, job: str, line: str, clock: Clock) -> str:
    unit, state = clock.calendar.time_unit if clock.calendar else None, progress.states.get(line)
    left = f"{length_of_time(progress.orders[job].times[line], unit)} left"
    if state is not None and state.job == job and state.changeover_left:
        left = f"{length_of_time(state.changeover_left, unit)} of its changeover left"
    return f"{shown(job)} on {shown(line)} with {left}"


def _named(jobs: list[str]) -> str:
    return listed(jobs, _MOST_NAMED) or "nothing"
