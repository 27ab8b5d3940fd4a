"""The frontier as a staircase: nothing is known below it or to its left."""

from operator import attrgetter

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from changeover._export.pictures import BLUE, RED, number_text, titled_figure
from changeover._model.schedule import Schedule
from changeover._model.terms import TERMS
from changeover._solvers.core.result import Frontier

# Points closer than this share of the plot would have their numbers on top of each other.
_LABEL_SPACING = 0.025


def draw(frontier: Frontier, title: str | None, current: Schedule | None) -> Figure:
    count = len(frontier.schedules)
    standing = "proved complete" if frontier.exact else "the best found, not proved complete"
    subtitle = f"{count:,} non-dominated schedule{'s' if count > 1 else ''}: {standing}"
    figure = titled_figure(7, title or "Frontier", subtitle)
    axes = figure.subplots()
    place_of = attrgetter(*frontier.between)
    points = np.array([place_of(schedule) for schedule in frontier.schedules])
    axes.step(*points.T, where="post", color=BLUE, alpha=0.4, linewidth=1)
    axes.plot(*points.T, "o", color=BLUE, markersize=5, label="Frontier")
    if current is not None:
        axes.plot(*place_of(current), "X", color=RED, markersize=9, label="Your own order")
        axes.legend(frameon=True)
    spans = np.ptp([axes.get_xlim(), axes.get_ylim()], axis=1)
    labelled = np.full(2, np.inf)
    for number, point in enumerate(points, 1):
        if np.abs((point - labelled) / spans).max() > _LABEL_SPACING:
            axes.annotate(str(number), tuple(point), (5, 5), textcoords="offset points", size=8)
            labelled = point
    calendar = frontier.schedules[0].instance.calendar
    unit = f" ({calendar.time_unit})" if calendar else ""
    for axis, name in zip((axes.xaxis, axes.yaxis), frontier.between, strict=True):
        axis.set_label_text(TERMS[name].label + (unit if TERMS[name].unit == "time" else ""))
        axis.set_major_formatter(FuncFormatter(lambda value, _: number_text(value)))
    axes.grid()
    return figure
