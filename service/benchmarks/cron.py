"""When a cron expression is next due, in a time zone."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError

from changeover import InputError
from changeover._model import shown

_FIELDS = ("minute", "hour", "day", "month", "weekday")


def next_slot(cron: str, time_zone: str, after: datetime) -> datetime:
    """Return the first time after `after` at which the expression is due, in UTC.

    As in Debian's cron, a time of day that a clock change skips is due when the clocks jump, and
    one that it repeats is due only the first time.
    """
    quoted = shown(cron)
    if len(cron.split()) != len(_FIELDS):
        raise InputError(
            f"cron: {quoted} is not five fields ({', '.join(_FIELDS)}), such as '0 2 * * *'",
            field="cron",
        )
    local = after.astimezone(_zone(time_zone))
    try:
        # During a repeated hour, CronSim first offers the slots of that hour's first pass.
        slots = (slot.astimezone(UTC) for slot in CronSim(cron, local))
        return next(slot for slot in slots if slot > after)
    except (CronSimError, ValueError) as error:
        raise InputError(f"cron: {quoted}: {str(error).lower()}", field="cron") from None
    except StopIteration:
        raise InputError(f"cron: {quoted} is never due", field="cron") from None


def local_time_zone() -> str:
    """Return the name of this machine's time zone, or "UTC" if it has none."""
    from tzlocal import get_localzone_name

    try:
        return _zone(get_localzone_name() or "UTC").key
    except (LookupError, ValueError):
        return "UTC"


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (LookupError, ValueError, OSError):
        raise InputError(
            f"time_zone: {shown(name)} is not a name such as Europe/Istanbul or UTC",
            field="time_zone",
        ) from None
