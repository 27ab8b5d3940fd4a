"""How far a plan expects each of its jobs to be at a time."""

from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Self

import numpy as np

from changeover._model.instance import data_of, provenance_of
from changeover._model.rounding import LATE_ABOVE, tidy
from changeover._model.schedule import Schedule, timing_of


class Stage(Enum):
    NOT_BEGUN, CHANGING_OVER, SET_UP, RUNNING, ENDED = range(5)


@dataclass(frozen=True)
class Planned:
    """A job's times in the plan. `begin`, of its changeover, and `end` count from now.

    Attributes:
        is_due: It was to start by now.
        open_for: How long its line has been open since it was to start.
    """

    setup: float
    processing: float
    begin: float
    end: float
    is_due: bool
    open_for: float


@dataclass(frozen=True)
class Expectation:
    """A job's stage, with the working time that is left of its changeover or its processing."""

    planned: Planned = field(compare=False)
    stage: Stage
    time_left: float = 0.0

    def only(self, stage: Stage) -> Self:
        """The job has got no further than this stage."""
        return self if self.stage.value <= stage.value else replace(self, stage=stage, time_left=0)


def expectations(schedule: Schedule, now: float) -> dict[str, Expectation]:
    timing, data = timing_of(schedule), data_of(schedule.instance)
    rounding, expected, going_on = LATE_ABOVE * now, {}, _under_way_at_start(schedule)
    worked_by_now = [float(hours.work_by(np.array(now))) for hours in data.hours]
    for at, (job, line) in enumerate(zip(schedule.sequence, schedule.line.tolist(), strict=True)):
        setup, processing = float(timing.setup[at]), float(timing.processing[at])
        begin, start, end = (float(x[at]) for x in (timing.setup_start, timing.start, timing.end))
        left = float(timing.work[at]) - worked_by_now[line]
        is_due, open_for = start <= now + rounding, max(processing - left, 0.0)
        planned = Planned(setup, processing, begin - now, end - now, is_due, open_for)
        has_begun = begin < now - rounding or job in going_on
        if end <= now + rounding:
            expected[job] = Expectation(planned, Stage.ENDED)
        elif start < now - rounding or (job in going_on and not setup):
            expected[job] = Expectation(planned, Stage.RUNNING, _within(left, processing, end))
        elif setup and timing.setup_end[at] <= now + rounding:
            expected[job] = Expectation(planned, Stage.SET_UP)
        elif setup and has_begun:
            left = setup - (worked_by_now[line] - data.hours[line].work_by(np.array(begin)))
            expected[job] = Expectation(planned, Stage.CHANGING_OVER, _within(left, setup, end))
        elif has_begun and data.links.tools[schedule.order[at]]:
            # It needed no changeover, and has its tools while it waits to fit into a shift.
            expected[job] = Expectation(planned, Stage.SET_UP)
        else:
            expected[job] = Expectation(planned, Stage.NOT_BEGUN)
    return expected


def _under_way_at_start(schedule: Schedule) -> set[str]:
    """These are still under way, even if their lines have been closed since."""
    instance, going_on = schedule.instance, set()
    known, has_begun = provenance_of(instance), data_of(instance).job_values["has_begun"]
    for line, jobs in zip(instance.lines, timing_of(schedule).lines, strict=True):
        for job in jobs[:1]:
            name, state = instance.ids[job], known.states.get(line.name)
            is_pinned = known.under_way.get(line.name, [])[:1] == [name]
            if is_pinned or (has_begun[job] and (state is None or state.job == name)):
                going_on.add(name)
    return going_on


def _within(left: float, whole: float, end: float) -> float:
    """Keep the rounding of the earlier clock from taking work past a due date or a closing time."""
    rounded = float(tidy(np.array(left), end))
    if rounded >= whole or rounded == round(rounded, 6):
        return min(rounded, whole)
    return max(0.0, rounded - LATE_ABOVE * end / 8)
