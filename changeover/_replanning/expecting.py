"""How far a plan expects each of its jobs to be at a time."""

from enum import Enum
from typing import NamedTuple

import numpy as np

from changeover._model.instance import data_of, provenance_of
from changeover._model.rounding import LATE_ABOVE, tidy
from changeover._model.schedule import Schedule, timing_of


class Stage(Enum):
    NOT_BEGUN, CHANGING_OVER, SET_UP, RUNNING, ENDED = range(5)


class Expectation(NamedTuple):
    """A job's stage, with the working time that is left of its changeover or its processing."""

    stage: Stage
    time_left: float = 0.0


def expectations(schedule: Schedule, now: float) -> dict[str, Expectation]:
    timing, instance = timing_of(schedule), schedule.instance
    hours, under_way = data_of(instance).hours, provenance_of(instance).under_way
    rounding, expected = LATE_ABOVE * now, {}
    for at, (job, line) in enumerate(zip(schedule.sequence, schedule.line.tolist(), strict=True)):
        setup, processing = float(timing.setup[at]), float(timing.processing[at])
        # What was under way at the plan's start still is, though its line has been closed since.
        is_first = at == 0 or schedule.line[at - 1] != line
        was_under_way = is_first and under_way.get(instance.lines[line].name, [])[:1] == [job]
        if timing.end[at] <= now + rounding:
            expected[job] = Expectation(Stage.ENDED)
        elif timing.start[at] < now - rounding or (was_under_way and not setup):
            left = timing.work[at] - hours[line].work_by(np.array(now))
            expected[job] = Expectation(Stage.RUNNING, _within(left, processing, timing.end[at]))
        elif setup and timing.setup_end[at] <= now + rounding:
            expected[job] = Expectation(Stage.SET_UP)
        elif setup and (timing.setup_start[at] < now - rounding or was_under_way):
            begun, worked = hours[line].work_by(np.array([timing.setup_start[at], now]))
            left = setup - (worked - begun)
            expected[job] = Expectation(Stage.CHANGING_OVER, _within(left, setup, timing.end[at]))
        else:
            expected[job] = Expectation(Stage.NOT_BEGUN)
    return expected


def _within(left: float, whole: float, end: float) -> float:
    """Keep the rounding of the earlier clock from taking work past a due date or a closing time."""
    rounded, end = float(tidy(np.array(left), end)), float(end)
    if rounded >= whole or rounded == round(rounded, 6):
        return min(rounded, whole)
    return max(0.0, rounded - LATE_ABOVE * end / 8)
