"""The link between an instance's times and the clock on the wall."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import numpy as np

from changeover._model.checks import Times, shown
from changeover._model.errors import InputError

SECONDS_PER_UNIT = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86_400}
_MICROSECOND = timedelta(microseconds=1)


@dataclass(frozen=True)
class Calendar:
    """Puts an instance's times on the calendar.

    Args:
        start: The date and hour of time 0. With a time zone, clock changes count.
        time_unit: "seconds", "minutes", "hours" or "days".

    Raises:
        InputError: The unit is none of these, or `start` is not a datetime whose zone, if any, is
            a named `zoneinfo.ZoneInfo` or a `datetime.timezone`.
    """

    start: datetime
    time_unit: str = "minutes"

    def __post_init__(self) -> None:
        if not isinstance(self.start, datetime):
            raise InputError(f"start: {shown(self.start)} is not a datetime", field="start")
        zone = self.start.tzinfo
        # Any other kind of zone could not be written to a file.
        if not (isinstance(zone, timezone | None) or (isinstance(zone, ZoneInfo) and zone.key)):
            raise InputError(
                "start: its time zone must be a named zoneinfo.ZoneInfo or a datetime.timezone",
                field="start",
            )
        if not isinstance(self.time_unit, str) or self.time_unit not in SECONDS_PER_UNIT:
            units = ", ".join(SECONDS_PER_UNIT)
            raise InputError(
                f"time_unit: {shown(self.time_unit)} is not one of {units}", field="time_unit"
            )

    @property
    def unit(self) -> timedelta:
        """How long one unit of the instance's time is."""
        return timedelta(seconds=SECONDS_PER_UNIT[self.time_unit])

    def moment_of(self, time: float) -> datetime:
        """The date and hour at which the instance's clock shows `time`."""
        elapsed = float(time) * self.unit
        if self.start.tzinfo is None:
            return self.start + elapsed
        # Through UTC, because adding to a zoned time skips the clock changes.
        return (self.start.astimezone(UTC) + elapsed).astimezone(self.start.tzinfo)

    def time_of(self, moment: datetime) -> float:
        """The instance's time at `moment`, which is in the start's zone unless it has its own.

        An hour that a clock change skips or repeats is read by the clock before the change.
        """
        start = self.start
        if start.tzinfo is not None:
            moment = moment.replace(tzinfo=moment.tzinfo or start.tzinfo).astimezone(UTC)
            start = start.astimezone(UTC)
        return (moment - start) / self.unit


def times_on_wall_clock(calendar: Calendar, midnight: datetime, minutes: Times) -> Times:
    """`time_of` for many moments, which the wall clock shows these `minutes` after `midnight`."""
    microseconds = 60e6 * minutes + (midnight - calendar.start.replace(tzinfo=None)) / _MICROSECOND
    if (zone := calendar.start.tzinfo) is not None:

        def change(moment: datetime) -> float:
            offsets = [
                x or timedelta() for x in (zone.utcoffset(moment), calendar.start.utcoffset())
            ]
            return (offsets[0] - offsets[1]) / _MICROSECOND

        days = (minutes // (24 * 60)).astype(int)
        by_day = np.array([change(midnight + timedelta(day)) for day in range(days.max() + 2)])
        changes = by_day[days]
        is_day_of_change = changes != by_day[days + 1]
        moments = (midnight + timedelta(minutes=x) for x in minutes[is_day_of_change].tolist())
        changes[is_day_of_change] = [*map(change, moments)]
        microseconds -= changes
    return microseconds / (calendar.unit / _MICROSECOND)
