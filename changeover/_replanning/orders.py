"""Orders one by one, so that those of several instances can be put together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np
from msgspec import structs

from changeover._model.checks import Times
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.links import predecessors_first
from changeover._model.provenance import OpenOrder
from changeover._model.rounding import tidy

# A rush order weighs this many times as much as the heaviest ordinary one.
_RUSH_FACTOR = 100
# Each replan works these job fields out for itself.
SET_ANEW = ("has_begun", "idle_for")


@dataclass(frozen=True)
class Order:
    """An order that is not done.

    Attributes:
        times: What is left of it on each line that can run it.
        values: Its job fields by name, on the new instance's clock.
        extra: Its cells of the extra columns.
        initial: By line, its setup if it ran first in the earlier plan.
        after, tools: The ids of its predecessors, which may be closed, and the names of its tools.
    """

    known: OpenOrder
    times: dict[str, float]
    values: dict[str, float]
    extra: dict[str, str] = field(default_factory=dict)
    initial: dict[str, float] = field(default_factory=dict)
    after: tuple[str, ...] = ()
    tools: tuple[str, ...] = ()

    @property
    def product(self) -> str:
        return self.known.product

    def knowing(self, **changes: Any) -> Self:
        return replace(self, known=structs.replace(self.known, **changes))

    def with_values(self, **values: float) -> Self:
        return replace(self, values=self.values | values)

    def whole_time(self, line: str) -> float:
        return self.times[line] / self.known.share_left

    def with_share_left(self, share: float) -> Self:
        times = tidy(np.array([*self.times.values()]) * (share / self.known.share_left))
        left = dict(zip(self.times, times.tolist(), strict=True))
        return replace(self.knowing(share_left=share), times=left)

    def with_time_left(self, line: str, time: float) -> Self:
        """Leave this much on one line, and as much in proportion on the others."""
        if not (self.times[line] and time):
            return replace(self, times=dict.fromkeys(self.times, time))
        scaled = self.with_share_left(time / self.whole_time(line))
        return replace(scaled, times=scaled.times | {line: time})


# By id.
Orders = dict[str, Order]


def orders_of(instance: Instance, moments: dict[str, Times] | None = None) -> Orders:
    """An instance's jobs. `moments` replace those of its job fields that are points in time."""
    data, known = data_of(instance), provenance_of(instance)
    values = {name: x.tolist() for name, x in {**data.job_values, **(moments or {})}.items()}
    times = {line.name: line.processing.tolist() for line in instance.lines}
    initial = {line.name: line.initial_setup.tolist() for line in instance.lines}
    orders, families = {}, data.job_families or instance.ids
    after, tools = instance.after, instance.tools
    for at, job in enumerate(instance.ids):
        record = known.orders.get(job, OpenOrder(families[at]))
        orders[job] = Order(
            record,
            {line: times[line][at] for line in times if times[line][at] < np.inf},
            {name: values[name][at] for name in JOB_FIELDS},
            {heading: cells[at] for heading, cells in instance.extra_columns.items()},
            {line: initial[line][at] for line in initial},
            (*after[at], *record.unplanned_predecessors),
            tools[at],
        )
    return orders


def have_predecessors(orders: Orders) -> bool:
    """Those that are closed count too."""
    return any(order.after for order in orders.values())


def names_predecessors(instance: Instance) -> bool:
    """The same for an instance's jobs. `orders_of` would be slow on a large plan."""
    known = provenance_of(instance).orders
    records = (known[job] for job in instance.ids if job in known)
    return any(instance.after) or any(record.unplanned_predecessors for record in records)


def after_predecessors(jobs: Iterable[str], after: Mapping[str, Iterable[str]]) -> list[str]:
    """As `predecessors_first`, for ids. A predecessor that is no key of `after` is passed over."""
    ids = list(after)
    index_of = {job: at for at, job in enumerate(ids)}
    before = [[index_of[x] for x in after[job] if x in index_of] for job in ids]
    return [ids[at] for at in predecessors_first((index_of[job] for job in jobs), before)]


def with_rush_weights(orders: Orders) -> Orders:
    """Weigh all rush orders alike, above the ordinary ones."""
    ordinary = (x.values["weight"] for x in orders.values() if not x.known.is_rush)
    weight = _RUSH_FACTOR * (max(ordinary, default=0.0) or 1.0)
    return {
        job: x.with_values(weight=weight) if x.known.is_rush else x for job, x in orders.items()
    }
