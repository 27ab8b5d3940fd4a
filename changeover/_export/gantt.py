"""A Gantt chart with a row for each job, so that each end can be held against its due date."""

from collections import Counter
from datetime import UTC
from typing import Any

import numpy as np
from matplotlib import dates
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import XKCD_COLORS
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, MaxNLocator

from changeover._checks import Times
from changeover._export.pictures import BLUE, INK, MUTED, RED, caption, figure_text, titled_figure
from changeover._export.tables import moment
from changeover._schedule import Schedule

# Red is kept for lateness, and grey for setups.
_FAMILY_COLOURS = (
    *(BLUE, "#F2A03D", "#4E9F50", "#8E6BBF", "#3DB7B0", "#9C6B4E"),
    *("#E48AC0", "#B5B82E", "#8FC1EA", "#1F3F77", "#A5D68F", "#5E3C6E"),
)
_OTHER_FAMILIES = "#D9CFB8"
_OUTLINE: dict[str, Any] = {"edgecolor": INK, "linewidth": 0.4}
_SETUP: dict[str, Any] = {
    "facecolor": "#E4E7EB",
    "edgecolor": MUTED,
    "linewidth": 0,
    "hatch": "//////",
}
# Beyond this the rows are too thin for names, and the chart shows the shape of the plan.
_MOST_NAMED_JOBS = 120
_ROW_INCHES = 0.2


def draw(schedule: Schedule, title: str | None) -> Figure:
    jobs = len(schedule.order)
    is_named = jobs <= _MOST_NAMED_JOBS
    height = 2.2 + _ROW_INCHES * max(jobs, 8) if is_named else 9
    figure = titled_figure(height, title or "Plan", _subtitle(schedule))
    axes = figure.subplots()
    origin, scale = _set_up_time_axis(axes, schedule)
    setup_start, start, end = (
        origin + scale * x for x in (schedule.setup_start, schedule.start, schedule.end)
    )
    colours, legend = bar_colours(schedule)
    # Thin rows show only by their outline.
    outline = _OUTLINE if is_named else {"edgecolor": colours, "linewidth": 1.2}
    _bars(axes, setup_start, start, **_SETUP)
    _bars(axes, start, end, facecolor=colours, **outline)
    legend.append(Patch(label="Setup", **_SETUP))

    due = schedule.instance.due[schedule.order]
    # One far due date must not squeeze the plan into a corner.
    horizon = min(np.nanmax([schedule.makespan, *due]), 1.5 * schedule.makespan) or 1.0
    legend += _due_marks(axes, schedule, origin + scale * due, end, origin + scale * horizon)
    axes.set_xlim(origin - 0.005 * scale * horizon, origin + 1.015 * scale * horizon)
    axes.set_ylim(jobs + 0.7, 0.3)
    axes.grid(axis="both" if is_named else "x")
    if is_named:
        axes.set_yticks(range(1, jobs + 1), [caption(name, 28) for name in schedule.sequence])
        axes.tick_params(axis="y", length=0)
    else:
        axes.set_ylabel("Position in the sequence")
    labels = [str(handle.get_label()) for handle in legend]
    figure.legend(legend, labels, loc="outside lower center", ncols=min(len(legend), 6))
    return figure


def _subtitle(schedule: Schedule) -> str:
    calendar, jobs = schedule.instance.calendar, len(schedule.order)
    unit = f" {calendar.time_unit}" if calendar else ""
    late = f"{schedule.late_jobs:,} late, by up to {figure_text(schedule.max_lateness)}{unit}"
    return (
        f"{jobs:,} job{'s' * (jobs > 1)}, makespan {figure_text(schedule.makespan)}{unit}, setups "
        f"{figure_text(schedule.total_setup)}; {late if schedule.late_jobs else 'none late'}"
    )


def _set_up_time_axis(axes: Axes, schedule: Schedule) -> tuple[float, float]:
    """Where time 0 is on the axis, and how long a unit of time is there."""
    calendar = schedule.instance.calendar
    if calendar is None:
        axes.xaxis.set_major_locator(MaxNLocator(10, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: figure_text(value)))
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


def bar_colours(schedule: Schedule) -> tuple[list[str], list[Artist]]:
    """By family, the largest first, so that two plans of one instance have the same colours."""
    families = schedule.instance._family_of_each_job()
    if families is None:
        return [BLUE], [Patch(color=BLUE, label="Processing")]
    largest = [name for name, _ in Counter(families).most_common()]
    colour_of = dict(zip(largest, _FAMILY_COLOURS, strict=False))
    # On a paint line, "White" must not be drawn in blue.
    named = {name: colour for name in colour_of if (colour := _colour_named_in(name))}
    if 2 * len(set(named.values())) > len(colour_of):
        spare = iter(_FAMILY_COLOURS[3:] + _FAMILY_COLOURS[:3])
        colour_of = {name: named.get(name) or next(spare) for name in colour_of}
    legend: list[Artist] = [
        Patch(facecolor=x, label=caption(name, 22), **_OUTLINE) for name, x in colour_of.items()
    ]
    if len(largest) > len(colour_of):
        legend.append(Patch(color=_OTHER_FAMILIES, label="Other families"))
    return [colour_of.get(families[job], _OTHER_FAMILIES) for job in schedule.order], legend


def _colour_named_in(name: str) -> str | None:
    candidates = (f"xkcd:{text}" for text in (name.lower(), *name.lower().split()))
    return next((colour for colour in candidates if colour in XKCD_COLORS), None)


def _bars(axes: Axes, left: Times, right: Times, **style: Any) -> None:
    rows = np.arange(1, len(left) + 1)
    corners = [(left, rows - 0.36), (right, rows - 0.36), (right, rows + 0.36), (left, rows + 0.36)]
    boxes = np.array(corners).transpose(2, 0, 1)
    axes.add_collection(PolyCollection(list(boxes), zorder=3, **style))


def _due_marks(axes: Axes, schedule: Schedule, due: Times, end: Times, edge: float) -> list[Artist]:
    rows, is_late = np.arange(1, len(due) + 1), schedule.lateness > 0
    is_named = len(due) <= _MOST_NAMED_JOBS
    if is_named:
        axes.hlines(rows[is_late], due[is_late], end[is_late], RED, linewidth=0.8, zorder=2)
    legend: list[Artist] = []
    for label, chosen, marker, colour in (
        ("Due", ~is_late & (due <= edge), "D", INK),
        ("Due, and missed", is_late, "D", RED),
        ("Due after the chart", due > edge, ">", INK),
    ):
        if chosen.any():
            size = 18 if is_named else 4
            place = np.minimum(due[chosen], edge)
            axes.scatter(place, rows[chosen], size, colour, marker=marker, linewidths=0, zorder=4)
            legend.append(
                Line2D([], [], color=colour, marker=marker, markersize=4, linestyle="", label=label)
            )
    return legend
