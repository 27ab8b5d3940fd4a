"""A run as a file: its plan, or its frontier."""

import re
from dataclasses import dataclass

from changeover import Frontier, InputError, Schedule, evaluate
from changeover._export import MEDIA_TYPES, rendered
from changeover._model import whole_number
from changeover._solvers import terms_between
from service.records.goals import goal_fields, goal_of
from service.records.requests import FRONTIER
from service.runs import history
from service.runs.frontiers import get_frontier
from service.runs.gains import own_order
from service.runs.orders import load_instance_of
from service.store.database import Database

_LONGEST_STEM = 60


@dataclass(frozen=True)
class Export:
    """A file. `file_name` holds nothing that a user typed, and `title` adds the run's name."""

    data: bytes
    media_type: str
    file_name: str
    title: str


def export_run(db: Database, run_id: int, file_format: str, *, point: int | None = None) -> Export:
    """Export a run's plan in one of `MEDIA_TYPES`. A frontier gives its points, or one's plan."""
    run = history.get_run(db, run_id)
    if run["lines"] is None:
        raise InputError(f"run_id: run {run_id} ({run['status']}) has no schedule", field="run_id")
    if point is not None and run["kind"] != FRONTIER:
        raise InputError(f"point: run {run_id} is not a frontier", field="point")
    instance = load_instance_of(db, run)
    about: dict[str, object] = {
        "run_id": run_id,
        "status": run["status"],
        "instance_id": run["instance_id"],
        "instance_name": run["instance_name"],
        "method": run["method"],
    }
    name, current = f"run {run_id}", None
    result: Schedule | Frontier
    if run["kind"] != FRONTIER:
        result = evaluate(instance, run["lines"])
        about |= goal_fields(goal_of(run))
        about |= {key: run[key] for key in ("objective", "lower_bound", "gap", "optimal")}
    elif point is not None:
        points = get_frontier(db, run_id)["points"]
        whole_number(point, "point", 1, len(points))
        result = evaluate(instance, points[point - 1]["lines"])
        name, about["point"] = f"{name} point {point}", point
    else:
        found = get_frontier(db, run_id)
        schedules = tuple(evaluate(instance, each["lines"]) for each in found["points"])
        between = terms_between(goal_of(run))
        result = Frontier(schedules, found["exact"], run["solve_seconds"] or 0.0, between)
        if recorded := own_order(db, run["instance_id"]):
            current = evaluate(instance, recorded["lines"])
    title = name.capitalize()
    if run["instance_name"]:
        title += f": {run['instance_name']}"
    data = rendered(result, file_format, title=title, about=about, current=current)
    file_name = f"{name.replace(' ', '-')}.{file_format}"
    words = re.findall(r"\w+", re.sub(r"\.[a-z]{3,4}$", "", run["instance_name"] or ""))
    stem = "-".join(words)[:_LONGEST_STEM]
    return Export(data, MEDIA_TYPES[file_format], file_name, f"{stem}-{file_name}".lstrip("-"))
