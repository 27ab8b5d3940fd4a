"""A Gantt chart, with a row for each of several lines or for each job of a single one."""

from datetime import UTC
from typing import Any

import numpy as np
from matplotlib import dates
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.patheffects import withStroke
from matplotlib.ticker import FuncFormatter, MaxNLocator

from changeover._export.colours import family_colours
from changeover._export.links import idle_stretches
from changeover._export.pictures import BLUE, INK, MUTED, RED, caption, number_text, titled_figure
from changeover._export.tables import closed_periods, longest_open_stretches, moment
from changeover._model.checks import Times
from changeover._model.instance import data_of
from changeover._model.schedule import Schedule, timing_of

_OUTLINE: dict[str, Any] = {"edgecolor": INK, "linewidth": 0.4}
_SETUP: dict[str, Any] = {
    "facecolor": "#E4E7EB",
    "edgecolor": MUTED,
    "linewidth": 0,
    "hatch": "//////",
}
_CLEANING: dict[str, Any] = {**_SETUP, "facecolor": "white", "edgecolor": INK, "hatch": "xxxxxx"}
_CLEANING_MARK: dict[str, Any] = {"color": INK, "marker": "v", "markersize": 4, "linestyle": ""}
# It lies over the bars, so that a job that pauses shows as paler meanwhile.
_CLOSED: dict[str, Any] = {"facecolor": "#D5D9DE", "alpha": 0.85, "linewidth": 0, "zorder": 3.5}
_NAME: dict[str, Any] = {
    **{"rotation": 90, "ha": "center", "va": "center", "fontsize": 6, "zorder": 5},
    "path_effects": [withStroke(linewidth=1.5, foreground="white")],
}
# A name needs this share of the chart's width, and a row that is as tall as with this many lines.
_NAME_SHARE, _MOST_TALL_LINES = 0.009, 10
# Beyond this the rows are too thin for names, and the chart shows the shape of the plan.
_MOST_NAMED_JOBS = 120
_ROW_INCHES = 0.2


def draw(schedule: Schedule, title: str | None) -> Figure:
    jobs, lines = len(schedule.order), len(schedule.instance.lines)
    is_named = jobs <= _MOST_NAMED_JOBS
    height = 2.2 + _ROW_INCHES * max(jobs, 8) if is_named else 9
    if lines > 1:
        height = 2.2 + lines * min(max(8 / lines, 0.3), 1.1)
    figure = titled_figure(height, title or "Plan", _subtitle(schedule))
    axes = figure.subplots()
    origin, scale = _set_up_time_axis(axes, schedule)
    setup_start, setup_end, start, end = (
        origin + scale * x
        for x in (schedule.setup_start, schedule.setup_end, schedule.start, schedule.end)
    )
    rows = 1 + (schedule.line if lines > 1 else np.arange(jobs))
    colours, legend = _bar_colours(schedule)
    # Thin bars are visible only by their outline, so it takes their colour.
    thin = {"edgecolor": colours, "linewidth": 1.2 if lines == 1 else 0}
    outline = _OUTLINE if jobs <= _MOST_NAMED_JOBS * lines else thin
    _bars(axes, rows, setup_start, setup_end, **_SETUP)
    _bars(axes, rows, start, end, facecolor=colours, **outline)
    legend.append(Patch(label="Setup", **_SETUP))
    if data_of(schedule.instance).is_linked:
        legend += _link_marks(axes, schedule, rows, origin, scale)

    due, horizon = schedule.instance.due[schedule.order], schedule.makespan or 1.0
    if lines > 1:
        legend += _line_marks(axes, schedule, origin, scale, horizon)
    else:
        # One far due date must not squeeze the plan into a corner.
        horizon = min(np.nanmax([schedule.makespan, *due]), 1.5 * schedule.makespan) or 1.0
        span = origin, origin + scale * horizon
        legend += _due_marks(axes, schedule, origin + scale * due, end, span)
    closed = closed_periods(schedule, 1.015 * horizon)
    for line, periods in enumerate(closed):
        middle, reach = (line + 1, 0.5) if lines > 1 else (jobs / 2, jobs)
        left, right = origin + scale * periods.T
        _bars(axes, np.full(len(left), middle), left, right, reach, **_CLOSED)
    if any(map(len, closed)):
        legend.append(Patch(label="Closed", **_CLOSED))
    axes.set_xlim(origin - 0.005 * scale * horizon, origin + 1.015 * scale * horizon)
    axes.set_ylim((lines if lines > 1 else jobs) + 0.7, 0.3)
    axes.grid(axis="both" if is_named and lines == 1 else "x")
    if is_named or lines > 1:
        names = list(schedule.lines) if lines > 1 else schedule.sequence
        axes.set_yticks(range(1, len(names) + 1), [caption(name, 28) for name in names])
        axes.tick_params(axis="y", length=0)
    else:
        axes.set_ylabel("Position in the sequence")
    labels = [str(handle.get_label()) for handle in legend]
    figure.legend(legend, labels, loc="outside lower center", ncols=min(len(legend), 6))
    return figure


def _subtitle(schedule: Schedule) -> str:
    calendar, jobs = schedule.instance.calendar, len(schedule.order)
    unit = f" {calendar.time_unit}" if calendar else ""
    noun = "jobs" if jobs > 1 else "job"
    late = f"{schedule.late_jobs:,} late, by up to {number_text(schedule.max_lateness)}{unit}"
    return (
        f"{jobs:,} {noun}, makespan {number_text(schedule.makespan)}{unit}, setups "
        f"{number_text(schedule.total_setup)}; {late if schedule.late_jobs else 'none late'}"
    )


def _set_up_time_axis(axes: Axes, schedule: Schedule) -> tuple[float, float]:
    """Format the axis. Returns the coordinate of time 0, and the length of one time unit."""
    calendar = schedule.instance.calendar
    if calendar is None:
        axes.xaxis.set_major_locator(MaxNLocator(10, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: number_text(value)))
        axes.set_xlabel("Time")
        return 0.0, 1.0
    moment(calendar, 2 * schedule.makespan)  # refuses a plan that runs off the calendar
    zone = calendar.start.tzinfo or UTC
    locator = dates.AutoDateLocator(zone, minticks=6, maxticks=14)  # type: ignore[no-untyped-call]
    days = ["%Y", "%b", "%a %d %b", "%H:%M", "%H:%M", "%H:%M:%S"]
    firsts = ["", "%Y", "%a %d %b", "%a %d %b", "%H:%M", "%H:%M"]
    labels = dates.ConciseDateFormatter(locator, zone, days, zero_formats=firsts, show_offset=False)  # type: ignore[no-untyped-call]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(labels)
    axes.set_xlabel(f"From {calendar.start:%A %d %B %Y, %H:%M %Z}".strip())
    return float(dates.date2num(calendar.start)), calendar.unit.total_seconds() / 86_400  # type: ignore[no-untyped-call]


def _bar_colours(schedule: Schedule) -> tuple[list[str], list[Artist]]:
    colours, legend = family_colours(schedule)
    if not legend:
        return [BLUE], [Patch(color=BLUE, label="Processing")]
    return colours, [
        Patch(facecolor=colour, label=caption(name, 22), **_OUTLINE) for name, colour in legend
    ]


def _bars(
    axes: Axes, rows: np.ndarray, left: Times, right: Times, reach: float = 0.36, **style: Any
) -> None:
    top, bottom = rows - reach, rows + reach
    corners = np.array([(left, top), (right, top), (right, bottom), (left, bottom)])
    axes.add_collection(PolyCollection(list(corners.transpose(2, 0, 1)), **{"zorder": 3, **style}))


def _link_marks(
    axes: Axes, schedule: Schedule, rows: np.ndarray, origin: float, scale: float
) -> list[Artist]:
    """Draw a line through the time that each job waited, and mark the cleanings."""
    legend: list[Artist] = []
    waiting, free = idle_stretches(schedule)
    if len(waiting):
        left, right = origin + scale * free, origin + scale * schedule.start[waiting]
        legend.append(axes.hlines(rows[waiting], left, right, MUTED, label="Waiting", lw=0.8))
    if (is_cleaning := timing_of(schedule).is_cleaning).any():
        times = schedule.setup_start, schedule.setup_end
        left, right = (origin + scale * x[is_cleaning] for x in times)
        _bars(axes, rows[is_cleaning], left, right, **_CLEANING)
        # In a long plan the bar is too thin to tell from a setup.
        legend += axes.plot(
            left, rows[is_cleaning] - 0.42, label="Cleaning", zorder=5, **_CLEANING_MARK
        )
    return legend


def _line_marks(
    axes: Axes, schedule: Schedule, origin: float, scale: float, horizon: float
) -> list[Artist]:
    """Name the jobs that have room for it, and underline the late ones."""
    rows, names = schedule.line + 1, schedule.sequence
    if len(schedule.instance.lines) <= _MOST_TALL_LINES:
        left, right = longest_open_stretches(schedule).T
        for job in np.flatnonzero(right - left > _NAME_SHARE * horizon):
            place = origin + scale * (left[job] + _NAME_SHARE * horizon * 0.6), rows[job]
            axes.text(*place, caption(names[job], 12), **_NAME)
    is_late = schedule.lateness > 0
    start, end = (origin + scale * times[is_late] for times in (schedule.start, schedule.end))
    _bars(axes, rows[is_late] + 0.42, start, end, 0.04, color=RED, zorder=5)
    return [Patch(color=RED, label="Late")] if is_late.any() else []


def _due_marks(
    axes: Axes, schedule: Schedule, due: Times, end: Times, span: tuple[float, float]
) -> list[Artist]:
    """Mark each due date. One outside the chart's `span` gets an arrow at that edge."""
    places = due.clip(*span)
    rows, is_late = np.arange(1, len(due) + 1), schedule.lateness > 0
    is_named = len(due) <= _MOST_NAMED_JOBS
    if is_named:
        axes.hlines(rows[is_late], places[is_late], end[is_late], RED, linewidth=0.8, zorder=2)
    legend: list[Artist] = []
    for label, chosen, marker, colour in (
        ("Due", ~is_late & (due == places), "D", INK),
        ("Due, and missed", is_late & (due == places), "D", RED),
        ("Overdue at the start", due < places, "<", RED),
        ("Due after the chart", due > places, ">", INK),
    ):
        if chosen.any():
            size = 18 if is_named else 4
            axes.scatter(
                places[chosen], rows[chosen], size, colour, marker=marker, linewidths=0, zorder=4
            )
            legend.append(
                Line2D([], [], color=colour, marker=marker, markersize=4, linestyle="", label=label)
            )
    return legend
