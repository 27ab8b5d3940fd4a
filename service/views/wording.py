"""Figures and runs in words, the same on a terminal and on a page."""

from service.records.runs import RunRecord

NOTHING = "-"
STOP_REASONS = {
    "optimal": "proved optimal",
    "gap": "reached the wanted gap",
    "time_limit": "reached the time limit",
    "iterations": "used up its iterations",
    "memory_limit": "reached its memory limit",
}


def number(value: float | None) -> str:
    if value is None:
        return NOTHING
    if 1 <= abs(value) < 1e15:
        return f"{value:,.3f}".rstrip("0").removesuffix(".")
    return f"{value:.6g}"


def percent(share: float | None) -> str:
    if share is None:
        return NOTHING
    # A gap that is not closed must not read as 0.
    return "<0.001%" if 0 < share < 1e-5 else f"{share:.{3 if share < 0.01 else 2}%}"


def duration(seconds: float | None) -> str:
    if seconds is None:
        return NOTHING
    if seconds < 100:
        return f"{seconds:.{2 if seconds < 10 else 1}f} s"
    minutes, seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min {seconds:02} s"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def lateness_warning(run: RunRecord) -> str | None:
    if not run["late_jobs"]:
        return None
    return (
        f"{run['late_jobs']:,} of {counted(run['jobs'], 'job')} "
        f"{'ends' if run['late_jobs'] == 1 else 'end'} late, by up to "
        f"{number(run['max_lateness'])}. The objective does not punish lateness."
    )
