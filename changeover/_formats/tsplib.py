"""TSPLIB's TSP, ATSP and SOP files, and bare lists of coordinates.

The first node is the initial state, and each other node is a job that takes no time. The formats
and distances are those of G. Reinelt's "TSPLIB 95".
"""

import re
from collections.abc import Callable

import numpy as np

from changeover._formats.number_lines import numbers_in
from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, check_job_count
from changeover._model.links import circle_in, circle_text, direct_predecessors

_KEYWORD_LINE = re.compile(r"^[ \t]*([A-Z][A-Z_]+)[ \t]*(?::(.*))?$", re.MULTILINE)
_SECTION = re.compile(r"^[ \t]*(NODE_COORD|EDGE_WEIGHT)_SECTION", re.MULTILINE)
_COORDINATE_LINES = re.compile(
    r"(?:\s*+[-+\d.eE]++(?:[ \t]++[-+\d.eE]++){2}[ \t]*+(?:\n|\Z))++\s*(EOF\s*)?"
)
_ROUNDINGS: dict[str, Callable[[Times], Times]] = {
    "nearest": lambda distances: np.floor(distances + 0.5),
    "down": np.floor,
    "up": np.ceil,
    "none": lambda distances: distances,
}
# TSPLIB's own figures, which the published optima depend on.
_PI, _EARTH_RADIUS = 3.141592, 6378.388


def _euclidean(point: Times, points: Times) -> Times:
    distances: Times = np.sqrt(((points - point) ** 2).sum(axis=1))
    return distances


def _geographical(point: Times, points: Times) -> Times:
    """Measure distances on the Earth, between coordinates in degrees and minutes as DDD.MM."""
    here, there = (_PI * (np.trunc(x) + 5 * (x - np.trunc(x)) / 3) / 180 for x in (point, points))
    across = np.cos(here[1] - there[:, 1])
    apart, together = np.cos(here[0] - there[:, 0]), np.cos(here[0] + there[:, 0])
    cosine = ((1 + across) * apart - (1 - across) * together) / 2
    distances: Times = _EARTH_RADIUS * np.arccos(np.clip(cosine, -1, 1))
    return distances


# The distances from one point to all, and how TSPLIB rounds them.
_METRICS: dict[str, tuple[Callable[[Times, Times], Times], str]] = {
    "EUC": (_euclidean, "nearest"),
    "CEIL": (_euclidean, "up"),
    "MAN": (lambda point, points: np.abs(points - point).sum(axis=1), "nearest"),
    "MAX": (lambda point, points: np.abs(points - point).max(axis=1), "nearest"),
    "ATT": (lambda point, points: np.sqrt(((points - point) ** 2).sum(axis=1) / 10), "up"),
    "GEO": (_geographical, "up"),
}


def recognises(text: str) -> bool:
    return bool(_SECTION.search(text) or _COORDINATE_LINES.fullmatch(text))


def parse(text: str, name: str, options: ReadOptions, log: ReadingLog) -> Instance:
    if not _SECTION.search(text):
        rows = len(text.split()) // 3
        text = f"DIMENSION: {rows}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n{text}"
    parts = _parts(text)
    kind = _part(parts, "TYPE", "TSP").split()[0]
    if kind not in ("TSP", "ATSP", "TRP", "SOP"):
        raise InputError(f"TYPE: {shown(kind)} is not TSP, ATSP or SOP")
    dimension = _part(parts, "DIMENSION")
    if not re.fullmatch("[1-9][0-9]{0,9}", dimension):
        raise InputError(f"DIMENSION: {shown(dimension)} is not a number of nodes")
    nodes = int(dimension)
    check_job_count(nodes - 1)
    if kind == "SOP":
        return _sequential_ordering(parts, nodes, name, options, log)
    if _part(parts, "EDGE_WEIGHT_TYPE") == "EXPLICIT":
        ids = [str(node) for node in range(1, nodes + 1)]
        distances = _ROUNDINGS[options.rounding or "none"](_explicit(parts, nodes))
    else:
        ids, distances = _from_coordinates(parts, nodes, name, options, log)
    np.fill_diagonal(distances, 0)
    log.fact("Instance", f"{name} (TSPLIB, {nodes:,} nodes)")
    log.note(
        name,
        f"node {ids[0]} is the initial state, and the way back to it is ignored; there are no due "
        "dates, so with alpha 1 the objective is the total latency",
    )
    if "FIXED_EDGES_SECTION" in parts:
        log.note(name, "the fixed edges are ignored")
    return Instance(
        np.zeros(nodes - 1),
        distances[1:, 1:],
        initial_setup=distances[0, 1:],
        ids=ids[1:],
        name=parts.get("NAME") or None,
    )


def _sequential_ordering(
    parts: dict[str, str], nodes: int, name: str, options: ReadOptions, log: ReadingLog
) -> Instance:
    """A path from the first node to the last. In a row, -1 marks the nodes that come before."""
    layout, section = _part(parts, "EDGE_WEIGHT_FORMAT", "FULL_MATRIX"), "EDGE_WEIGHT_SECTION"
    if layout != "FULL_MATRIX":
        raise InputError(f"EDGE_WEIGHT_FORMAT: an SOP needs FULL_MATRIX, not {shown(layout)}")
    numbers = numbers_in(_part(parts, section), section)
    # TSPLIB's own files repeat the dimension here. The first cost would be 0.
    numbers = numbers[1:] if numbers[0] == nodes else numbers
    if len(numbers) != nodes**2:
        raise InputError(f"{section}: has {len(numbers):,} costs, but {nodes**2:,} are needed")
    costs = numbers.reshape(nodes, nodes)
    np.fill_diagonal(costs, 0)
    is_after = costs == -1
    for faults, reason in (
        ((costs < 0) & ~is_after, "is negative, and only -1 marks a predecessor"),
        (is_after[:1], "puts a node before the first"),
    ):
        for row, column in np.argwhere(faults)[:1] + 1:
            raise InputError(f"{section}: row {row}, column {column} {reason}")
    is_after[-1, :-1] = True
    costs = np.where(is_after, np.inf, _ROUNDINGS[options.rounding or "none"](costs))
    ids = [str(node) for node in range(2, nodes + 1)]
    predecessors = [np.flatnonzero(row).tolist() for row in is_after[1:, 1:]]
    if circle := circle_in(predecessors):
        raise InputError(f"{section}: nodes are in a circle: {circle_text(ids, circle)}")
    log.fact("Instance", f"{name} (TSPLIB, sequential ordering of {nodes:,} nodes)")
    log.note(
        name,
        f"node 1 is the initial state, and node {nodes} comes last; published results are for "
        f"{options.hint('minimize', 'total_setup')}",
    )
    return Instance(
        np.zeros(nodes - 1),
        costs[1:, 1:],
        initial_setup=costs[0, 1:],
        ids=ids,
        name=parts.get("NAME") or None,
        # The files also list those that follow from others, which would only slow the timing.
        after=[[ids[other] for other in others] for others in direct_predecessors(predecessors)],
    )


def _parts(text: str) -> dict[str, str]:
    """Return the value of each keyword, and the body of each section."""
    pieces = _KEYWORD_LINE.split(text)
    return {
        key: f"{value or ''}{body if key.endswith('_SECTION') else ''}".strip()
        for key, value, body in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True)
    }


def _part(parts: dict[str, str], key: str, default: str = "") -> str:
    if not (parts.get(key) or default):
        raise InputError(f"{key}: is missing")
    return parts.get(key) or default


def _from_coordinates(
    parts: dict[str, str], nodes: int, name: str, options: ReadOptions, log: ReadingLog
) -> tuple[list[str], Times]:
    kind = parts["EDGE_WEIGHT_TYPE"]
    metric = re.sub("_[23]D$", "", kind)
    if metric not in _METRICS:
        raise InputError(
            f"EDGE_WEIGHT_TYPE: {shown(kind)} is not EXPLICIT, or one of {', '.join(_METRICS)}"
        )
    width = 4 if kind.endswith("3D") else 3
    section = "NODE_COORD_SECTION"
    table = numbers_in(_part(parts, section), section, nodes * width).reshape(nodes, width)
    measure, usual = _METRICS[metric]
    if options.rounding is None:
        log.note(
            name,
            f"distances are rounded as in TSPLIB ({usual}); results on minimum latency are "
            f"often published for {options.hint('rounding', 'down')}",
        )
    rounded, points = _ROUNDINGS[options.rounding or usual], table[:, 1:]
    distances = np.empty((nodes, nodes))
    for row, point in enumerate(points):
        distances[row] = rounded(measure(point, points))
    if metric == "GEO" and options.rounding is None:
        distances = np.maximum(distances, 1)  # TSPLIB adds 1 and rounds down
    return [f"{node:.15g}" for node in table[:, 0]], distances


def _explicit(parts: dict[str, str], nodes: int) -> Times:
    layout, section = _part(parts, "EDGE_WEIGHT_FORMAT"), "EDGE_WEIGHT_SECTION"
    if layout == "FULL_MATRIX":
        return numbers_in(_part(parts, section), section, nodes * nodes).reshape(nodes, nodes)
    found = re.fullmatch("(UPPER|LOWER)(_DIAG)?_(ROW|COL)", layout)
    if found is None:
        raise InputError(f"EDGE_WEIGHT_FORMAT: {shown(layout)} is not a format of TSPLIB")
    has_diagonal = found[2] is not None
    count = nodes * (nodes + 1 if has_diagonal else nodes - 1) // 2
    weights = numbers_in(_part(parts, section), section, count)
    # The matrix is symmetric, so one triangle by columns is the other by rows.
    triangle = np.tri(nodes, k=0 if has_diagonal else -1, dtype=bool)
    if (found[1] == "UPPER") == (found[3] == "ROW"):
        triangle = triangle.T
    distances = np.zeros((nodes, nodes))
    distances[triangle] = weights
    return distances + distances.T
