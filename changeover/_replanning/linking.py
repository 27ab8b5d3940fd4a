"""The predecessors of the orders that are left, and the waits that are still running."""

from dataclasses import replace
from itertools import chain, pairwise
from math import inf

import numpy as np
from msgspec import structs

from changeover._model.rounding import tidy
from changeover._replanning.clock import Clock
from changeover._replanning.orders import Order, Orders, after_predecessors
from changeover._replanning.standing import Progress
from changeover._replanning.steps import steps_by_order

_OUT_OF_TURN = "Started or done before a predecessor has ended, which later jobs still wait for"
_AFTER_ABSENT = "After an order that the list no longer has, which is taken to have ended by now"
_AFTER_DROPPED = "After an order that is dropped, and so now after that one's own predecessors"
_RELINKED = "With other tools or fewer predecessors than before, by the list"


def link(progress: Progress, earlier: Orders, clock: Clock, *, has_steps: bool) -> None:
    """Leave each order only the predecessors that it still has to wait for.

    One that is closed gives way to its own, and starts the order's wait when it ends.
    """
    orders, closed = progress.orders, progress.closed
    after = _named_predecessors(progress, earlier, has_steps)
    # For an order that is closed or has started: the open ones that it hands on, and its last end.
    handed_on, ended = dict[str, tuple[str, ...]](), dict[str, float]()
    for job in after_predecessors([*orders, *(x for x in earlier if x in closed)], after):
        names = [x for x in after[job] if x in after]
        direct, indirect = [x for x in names if x in orders], (handed_on.get(x, ()) for x in names)
        binding = tuple(dict.fromkeys(chain(direct, *indirect)))
        last_end = max((ended.get(x, -inf) for x in names), default=-inf)
        status = progress.verdicts[job].status if job in progress.verdicts else None
        if status in ("started", "done") and binding:
            progress.remark(_OUT_OF_TURN, job)
        if job not in orders:
            record = closed[job]
            handed_on[job], ended[job] = binding, last_end if record.ended is None else record.ended
            if record.status == "done":
                closed[job] = structs.replace(record, after=binding)
        elif status == "started":
            handed_on[job] = binding
            orders[job] = replace(orders[job], after=()).knowing(unplanned_predecessors=(*names,))
        else:
            gone, old = tuple(x for x in names if x not in orders), earlier.get(job)
            until = _end_of_wait(orders[job], old, last_end, clock)
            order = replace(orders[job], after=binding).with_values(waits_until=until)
            orders[job] = order.knowing(unplanned_predecessors=gone)
            _remark_on_changes(progress, job, earlier)


def _named_predecessors(
    progress: Progress, earlier: Orders, has_steps: bool
) -> dict[str, tuple[str, ...]]:
    """By order, open or closed. A list need no longer name a predecessor that is closed."""
    after = {job: record.after for job, record in progress.closed.items()}
    # The steps of one order may come from several lists.
    steps = steps_by_order(progress.orders).values() if has_steps else ()
    step_before = {job: [before] for jobs in steps for before, job in pairwise(jobs)}
    for job, order in progress.orders.items():
        closed = [x for x in earlier[job].after if x in progress.closed] if job in earlier else []
        after[job] = tuple(dict.fromkeys([*order.after, *step_before.get(job, ()), *closed]))
    return after


def _end_of_wait(order: Order, old: Order | None, last_end: float, clock: Clock) -> float:
    """When its wait is over, or 0 if it is by now. An instance may know no more than that time."""
    wait, until, now = order.values["wait"], order.values["waits_until"], clock.start
    if old is not None and old.values["waits_until"] > now:
        until = old.values["waits_until"] + (wait - old.values["wait"])
    if last_end > -inf:
        over = np.array(last_end - clock.elapsed + now + wait)
        until = max(until, float(tidy(over, clock.elapsed + wait)))
    return until if until > now else 0.0


def _remark_on_changes(progress: Progress, job: str, earlier: Orders) -> None:
    order, old = progress.orders[job], earlier.get(job)
    just_closed = [progress.closed[x] for x in order.known.unplanned_predecessors if x in earlier]
    if any(x.said_by == "absence" for x in just_closed):
        progress.remark(_AFTER_ABSENT, job)
    if any(x.said_by != "absence" and x.status == "cancelled" and x.after for x in just_closed):
        progress.remark(_AFTER_DROPPED, job)
    if old is not None:
        lost = set(old.after).difference(order.after, old.known.unplanned_predecessors)
        if set(old.tools) != set(order.tools) or any(x in progress.orders for x in lost):
            progress.remark(_RELINKED, job)
