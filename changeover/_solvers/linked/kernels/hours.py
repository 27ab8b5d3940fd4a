"""The kernels' form of `LineClock`. Each takes a period that is not too late, and moves it on."""

import math

from changeover._model.line_clock import EARLY, LATE
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel
from changeover._solvers.general.kernels.shop import Records


@inline_kernel
def opening(periods: Records, period: int, clock: float) -> tuple[float, int]:
    while periods[as_uint32(period)].closes <= clock * LATE:
        period += 1
    return fast_max(clock, periods[as_uint32(period)].opens), period


@inline_kernel
def end_of(periods: Records, period: int, clock: float, work: float) -> tuple[float, int]:
    if work <= 0:
        return clock, period
    clock, period = opening(periods, period, clock)
    clock += work
    while clock > periods[as_uint32(period)].closes * LATE:
        clock += periods[as_uint32(period + 1)].opens - periods[as_uint32(period)].closes
        period += 1
    return clock, period


@inline_kernel
def fitting(periods: Records, period: int, clock: float, work: float) -> tuple[float, int]:
    if work <= 0:
        return clock, period
    clock, period = opening(periods, period, clock)
    while clock + work > periods[as_uint32(period)].closes * LATE:
        period += 1
        clock = periods[as_uint32(period)].opens
    return clock, period


@inline_kernel
def start_for(periods: Records, period: int, clock: float, work: float) -> float:
    """The latest start of work that is to be done by `clock`, which leaves it time enough."""
    if clock == math.inf:
        return clock
    while (
        periods[as_uint32(period)].closes < clock and periods[as_uint32(period + 1)].opens < clock
    ):
        period += 1
    closes = periods[as_uint32(period)].closes
    clock = (clock if clock < closes else closes) - work
    while clock < periods[as_uint32(period)].opens * EARLY and periods[as_uint32(period)].opens > 0:
        clock -= periods[as_uint32(period)].opens - periods[as_uint32(period - 1)].closes
        period -= 1
    return clock
