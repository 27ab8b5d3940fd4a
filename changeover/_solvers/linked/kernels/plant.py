"""What links the lines of a shop, in the form that the kernels take."""

import math
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from changeover._model.instance import Instance, data_of
from changeover._model.links import direct_predecessors, successors_of
from changeover._model.plan import NO_JOB
from changeover._solvers.general.kernels.shop import Records, Shop, records
from changeover._solvers.general.search.merging import MergedShop

FREE, FIXED_FIRST, FIXED_LAST = range(3)


class Plant(NamedTuple):
    """A shop with its links. Times are on the clock.

    A node is a job, or the start of a line. The start of line k has the number of jobs plus k.

    Attributes:
        nodes: Each job's lists are stretches of `lists`, which follow each other in this order:
            `predecessors`, `successors`, `lines` that can run it, and `tools`, up to `stop`. A tool
            is given by where its copies begin among those of all tools. `home` is the node before
            the job in the earlier plan.
        lines: The rule for cleaning, whether the line `needs_crew`, and its first open `period`.
        periods: The open periods of each set of hours in order. The last of a set never `closes`.
        pool_stops: For the place where a tool's copies begin, that where they stop. The crews come
            first, as if they were a tool.
    """

    shop: Shop
    nodes: Records
    lists: NDArray[np.uint32]
    lines: Records
    periods: Records
    pool_stops: NDArray[np.uint32]


def plant_of(instance: Instance, shop: Shop) -> Plant:
    data, jobs = data_of(instance), len(instance)
    stretches = ("predecessors", "successors", "lines", "tools", "stop")
    nodes = records(
        jobs + len(instance.lines),
        **dict.fromkeys(("held", "wait", "idle_for"), float),
        home=np.int64,
        **dict.fromkeys(stretches, np.uint32),
        **dict.fromkeys(("can_pause", "has_begun", "has_tools"), bool),
        fixed=np.uint8,
    )
    for name in ("wait", "can_pause", "has_begun", "idle_for"):
        nodes[name][:jobs] = data.job_values[name]
    nodes["held"][:jobs], nodes["home"][:jobs] = data.job_values["held_until"], _homes(shop)
    for row, count in zip(shop.fixed, shop.lines["fixed_first"], strict=True):
        nodes["fixed"][row[row != NO_JOB]] = FIXED_LAST
        nodes["fixed"][row[:count]] = FIXED_FIRST

    pool_stops, tools = _pools(instance)
    nodes["has_tools"][:jobs] = [*map(bool, data.links.tools)]
    predecessors = direct_predecessors(data.links.predecessors)
    able = [x.nonzero()[0].tolist() for x in np.isfinite(shop.on_line["processing"].T)]
    by_job = zip(predecessors, successors_of(predecessors), able, tools, strict=True)
    lists = [some for own in by_job for some in (*own, ())]
    starts = np.cumsum([0, *map(len, lists)])[:-1].reshape(jobs, -1)
    for name, column in zip(stretches, starts.T, strict=True):
        nodes[name][:jobs] = column
    lines, periods = _lines(instance)
    in_one = np.fromiter(chain.from_iterable(lists), dtype=np.uint32)
    return Plant(shop, nodes, in_one, lines, periods, pool_stops)


def merged_plant(plant: Plant, merged: MergedShop) -> Plant:
    """The plant for merged jobs, which have no predecessors, and whose members have like tools."""
    jobs, starts = len(plant.shop.jobs), merged.starts[:-1]
    nodes = np.concatenate([plant.nodes[merged.members[starts]], plant.nodes[jobs:]])
    nodes["held"][: len(starts)] = np.maximum.reduceat(plant.nodes["held"][merged.members], starts)
    return plant._replace(shop=merged.shop, nodes=nodes.astype(plant.nodes.dtype))


def _pools(instance: Instance) -> tuple[NDArray[np.uint32], list[list[int]]]:
    """`pool_stops`, and each job's tools. One with a copy for each of its jobs is left out."""
    links = data_of(instance).links
    users = np.bincount([x for own in links.tools for x in own] or [0], minlength=len(links.copies))
    stops, start_of = [links.crews or 1] * (links.crews or 1), {}
    for tool, copies in enumerate(links.copies.values()):
        if copies < users[tool]:
            start_of[tool] = len(stops)
            stops += [len(stops) + copies] * copies
    tools = [[start_of[x] for x in own if x in start_of] for own in links.tools]
    return np.array(stops, dtype=np.uint32), tools


def _lines(instance: Instance) -> tuple[Records, Records]:
    data = data_of(instance)
    rows, first_period = list[tuple[float, float, float]](), {}
    for hours in dict.fromkeys(data.hours):
        closes, opens = hours.whole.closed.T.tolist()
        first_period[hours] = len(rows)
        rows += zip([0.0, *opens], [*closes, math.inf], hours.whole.closed_for, strict=True)
    periods = records(len(rows), opens=float, closes=float, closed_for=float)
    periods[:] = rows
    rule = dict.fromkeys(("every", "takes", "since"), float)
    lines = records(len(instance.lines), **rule, period=np.uint32, needs_crew=bool)
    for name, default in zip(rule, (math.inf, math.inf, 0.0), strict=True):
        lines[name] = [line.cleaning.get(name, default) for line in instance.lines]
    lines["period"] = [first_period[hours] for hours in data.hours]
    lines["needs_crew"] = [bool(data.links.crews and x.needs_crew) for x in instance.lines]
    return lines, periods


def _homes(shop: Shop) -> NDArray[np.int64]:
    lines, places = shop.jobs["earlier_line"].astype(np.int64), shop.jobs["earlier_position"]
    order, homes = np.lexsort((places, lines)), np.zeros(len(lines), dtype=np.int64)
    homes[order] = np.roll(order, 1)
    return np.where(lines < 0, NO_JOB, np.where(places == 1, len(lines) + lines, homes))
