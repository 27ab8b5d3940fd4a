"""Pictures of a report and of a trend. Importing this loads Matplotlib, so do it late."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from changeover import InputError
from changeover._export import MUTED, RED, caption, plot_style, saved, titled_figure
from service.benchmarks.wording import reference_text, title_of
from service.records.arithmetic import grouped
from service.records.benchmarks import ReportRecord, ReportRow, TrendRecord
from service.views.reports import goal_key

# Okabe and Ito's colours, which the colour-blind can tell apart, and a marker for each.
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#1F2933", "#56B4E9", "#D55E00", "#8C8C8C")
_MARKERS = "os^Dvph"
# Errors are drawn on a logarithmic scale that is linear below this many per cent, so 0 has a place.
_LINEAR_BELOW = 0.01
_PUBLISHED: dict[str, Any] = {
    "marker": "_",
    "markersize": 9,
    "markeredgewidth": 1.5,
    "linestyle": ":",
}
_REGRESSED: dict[str, Any] = {
    "marker": "o",
    "markersize": 15,
    "fillstyle": "none",
    "color": RED,
    "linestyle": "",
}

_Styles = dict[str, dict[str, Any]]


def plot_report(report: ReportRecord, file_format: str) -> bytes:
    erased = report["benchmark"]["erased_runs"]
    if not report["methods"]:
        reason = "all of the benchmark's runs are erased, so there is nothing to draw"
        raise InputError(f"format: {reason}", field="format")
    with plot_style():
        counts = f"Problems: {report['problems']:,}." + (
            f" Erased runs: {erased:,}." if erased else ""
        )
        against = reference_text(report["reference"])
        subtitle = caption(f"{counts} Errors are against {against}.", 140)
        figure = titled_figure(8.5, title_of(report["benchmark"]), subtitle)
        (errors, by_weights), (gaps, times) = figure.subplots(2, 2)
        styles = _styles(report["methods"])
        for method, rows in grouped(report["by_jobs"], lambda row: row["method"]).items():
            sizes, style = [row["jobs"] or 0 for row in rows], styles[method]
            errors.plot(sizes, _scaled([row["error"] for row in rows], 100), **style)
            gaps.plot(sizes, _scaled([row["gap"] for row in rows], 100), **style)
            times.plot(sizes, _scaled([row["seconds"] or None for row in rows]), **style)
            for size, row in zip(sizes, rows, strict=True):
                _mark_published(errors, size, _scaled(row["published_error"] or [], 100), style)
                _mark_published(times, size, _scaled(row["published_seconds"] or []), style)
        _draw_stems(by_weights, report["by_weights"], styles)
        _set_up(errors, "Mean error by size, %", scale="linear")
        _set_up(by_weights, "Mean error by weights, %", scale="linear")
        _set_up(gaps, "Mean proven gap, %", scale="symlog")
        _set_up(times, "Mean time, seconds", scale="log")
        for axes in (errors, gaps, times):
            _put_sizes_on(axes, report["by_jobs"])
        drawn = report["by_jobs"] + report["by_weights"]
        in_paper = any(row["published_error"] or row["published_seconds"] for row in drawn)
        paper = Line2D([], [], color=MUTED, label="published", **_PUBLISHED)
        _add_legend(figure, styles, [paper] if in_paper else [])
        return saved(figure, file_format)


def plot_trend(trend: TrendRecord, file_format: str) -> bytes:
    points = trend["points"]
    with plot_style():
        days = " to ".join(dict.fromkeys(p["started_at"][:10] for p in points[:1] + points[-1:]))
        figure = titled_figure(5.4, f"Trend of {trend['suite']}", days)
        quality, gaps, times = figure.subplots(1, 3)
        styles, ids = _styles(trend["methods"]), [point["benchmark_id"] for point in points]
        for method, style in styles.items():
            figures = [point["methods"][method] for point in points]
            lines = {
                quality: _scaled([each["gap_to_best_known"] for each in figures], 100),
                gaps: _scaled([each["gap"] for each in figures], 100),
                times: _scaled([each["seconds"] or None for each in figures]),
            }
            for axes, values in lines.items():
                axes.plot(ids, values, **style)
                for point, value in zip(points, values, strict=True):
                    if method in point["regressed_methods"]:
                        axes.plot(point["benchmark_id"], value, **_REGRESSED)
        _set_up(quality, "Mean distance above the best known, %", scale="symlog")
        _set_up(gaps, "Mean proven gap, %", scale="symlog")
        _set_up(times, "Mean time, seconds", scale="log")
        for axes in (quality, gaps, times):
            axes.set_xlabel("Benchmark")
            axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, min_n_ticks=1))
        _add_legend(figure, styles, [Line2D([], [], label="regressed", **_REGRESSED)])
        return saved(figure, file_format)


def _styles(methods: list[str]) -> _Styles:
    # Hollow markers, so that methods with the same figures can all be seen.
    shared = {"markersize": 7, "fillstyle": "none", "markeredgewidth": 1.2, "linewidth": 1.3}
    return {
        method: {"color": colour, "marker": marker, **shared}
        for method, colour, marker in zip(methods, cycle(_COLOURS), cycle(_MARKERS))
    }


def _draw_stems(axes: Axes, rows: list[ReportRow], styles: _Styles) -> None:
    heading, text_of = goal_key(rows)
    groups = grouped(rows, text_of)
    methods, width = list(styles), 0.7 / len(styles)
    for centre, group in enumerate(groups.values()):
        for row in group:
            style = styles[row["method"]]
            place = centre + (methods.index(row["method"]) - (len(methods) - 1) / 2) * width
            (error,) = _scaled([row["error"]], 100)
            axes.plot([place, place], [0, error], markevery=[1], **style)
            _mark_published(axes, place, _scaled(row["published_error"] or [], 100), style)
    axes.set_xlim(-0.5, len(groups) - 0.5)
    axes.set_xticks(range(len(groups)), [goal.replace(" ", "\n") for goal in groups])
    axes.set_xlabel(heading)


def _scaled(values: Sequence[float | None], factor: float = 1) -> list[float]:
    return [math.nan if value is None else factor * value for value in values]


def _mark_published(axes: Axes, place: float, ends: list[float], style: dict[str, Any]) -> None:
    if ends:
        axes.plot([place, place], ends, color=style["color"], **_PUBLISHED)


def _set_up(axes: Axes, title: str, scale: str) -> None:
    axes.set_title(title, loc="left", size=10)
    axes.grid()
    if not math.isfinite(axes.dataLim.ymax):  # no run has succeeded
        return
    if scale == "symlog":
        axes.set_yscale(scale, linthresh=_LINEAR_BELOW, linscale=0.5)
        axes.set_ylim(-_LINEAR_BELOW / 4, 2 * max(axes.dataLim.ymax, _LINEAR_BELOW))
    elif scale == "log":
        axes.set_yscale(scale)
        lowest, highest = (math.log10(end) for end in axes.dataLim.intervaly)
        axes.set_ylim(10 ** math.floor(lowest - 0.1), 10 ** math.ceil(highest + 0.1))
    axes.yaxis.set_major_formatter(FuncFormatter(_tick_text))
    axes.yaxis.set_minor_locator(NullLocator())


def _tick_text(value: float, _: int) -> str:
    return f"{value:,.9f}".rstrip("0").removesuffix(".")


def _put_sizes_on(axes: Axes, rows: list[ReportRow]) -> None:
    sizes = sorted({row["jobs"] or 0 for row in rows})
    axes.set_xlabel("Jobs")
    if sizes[-1] > 20 * sizes[0]:
        axes.set_xscale("log")
        axes.xaxis.set_minor_locator(NullLocator())
    shown = sizes[::-1][:: math.ceil(len(sizes) / 10)]
    axes.set_xticks(shown, [str(size) for size in shown])


def _add_legend(figure: Figure, styles: _Styles, more: list[Line2D]) -> None:
    handles = [Line2D([], [], label=method, **style) for method, style in styles.items()] + more
    labels = [str(handle.get_label()) for handle in handles]
    figure.legend(handles, labels, loc="outside lower center", ncols=min(len(handles), 9))
