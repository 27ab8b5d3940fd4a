"""A search's present plan as linked lists, with its times and those of the plan on trial."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.decorators import as_uint32, inner_kernel
from changeover._solvers.general.kernels.shop import Records, records
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.turns import empty_tree

KEPT, TRIAL = 0, 1
_FEWEST_STEPS_A_SNAPSHOT = 8
_EFFORT_A_LEVEL = 10


class State(NamedTuple):
    """The arrays with two rows have the `KEPT` plan in the first, and the `TRIAL` in the second.

    Attributes:
        places: By node, its `line`, the nodes `before` and `after` it, and about when it runs. Each
            line's list is a ring through its start. An edit changes these at once.
        times: By node, what the timing gave. `step` counts the jobs that were placed before it.
            `cause` is the predecessor that it waits for, if any. `cost` leaves out the setup that
            the table gives. The second row holds only where it is from the present `trial`.
        order: The jobs by step.
        totals: The plan's `makespan` and `cost`, with the parts `for_setups` and `for_times`.
        lasts, pools, sums: Snapshots, for every `stride` steps, from which a trial can begin: each
            line's last node, when each crew and copy is free, and the costs so far.
        lines, free, tree, changed: While a plan is timed, each line's state and offer, when each
            crew and copy is free, the lines' turns, and the lines that need a new offer.
        slack: What `find_slack` gives for the kept plan, if the trial `has_slack`.
        trial: One record, with its `number`, the step at which it `began`, and the `effort` so far.
        turn_effort: The effort of entering a turn in the tree.
    """

    places: Records
    times: Records
    order: Order
    totals: Records
    lasts: Order
    pools: Times
    sums: Records
    lines: Records
    free: Times
    tree: Records
    changed: Order
    slack: Records
    trial: Records
    stride: int
    turn_effort: int


def empty_state(plant: Plant) -> State:
    jobs, lines, pooled = len(plant.shop.jobs), len(plant.lines), len(plant.pool_stops)
    stride = max(_FEWEST_STEPS_A_SNAPSHOT, (lines + pooled) // 4)
    snapshots = 2, 1 + jobs // stride
    places = records(
        jobs + lines,
        start=float,
        end=float,
        **dict.fromkeys(("before", "after", "line", "edit"), np.int64),
    )
    times = records(
        (2, jobs + lines),
        **dict.fromkeys(("begin", "start", "end", "since", "cost", "setup"), float),
        **dict.fromkeys(("period", "step", "cause", "trial"), np.int64),
    )
    times["step"][:, jobs:] = -1
    for name in ("since", "period"):
        times[name][:, jobs:] = plant.lines[name]
    lasts = np.zeros((*snapshots, lines), dtype=np.int64) + jobs + np.arange(lines)
    offers = records(
        lines,
        **dict.fromkeys(("free", "since", "tie_break", "earliest", "begin", "ready"), float),
        **dict.fromkeys(("setup", "plain_setup"), float),
        **dict.fromkeys(("last", "period", "job", "awaited", "cause"), np.int64),
        **dict.fromkeys(("needs_crew", "keeps_crew"), bool),
    )
    return State(
        places=places,
        times=times,
        order=np.zeros((2, jobs), dtype=np.int64),
        totals=records(2, makespan=float, cost=float, for_setups=float, for_times=float),
        lasts=lasts,
        pools=np.zeros((*snapshots, pooled)),
        sums=records(snapshots, for_setups=float, for_times=float),
        lines=offers,
        free=np.zeros(pooled),
        tree=empty_tree(lines),
        changed=np.zeros(lines + 1, dtype=np.int64),
        slack=records(jobs, deadline=float, latest_start=float, latest_end=float),
        trial=records(1, number=int, began=int, effort=int, has_slack=bool),
        stride=stride,
        turn_effort=_EFFORT_A_LEVEL * (1 + (lines - 1).bit_length()),
    )


@inner_kernel
def load(places: Records, plan: Order, jobs: int) -> None:
    """Make the lists those of `plan`."""
    line, last = 0, jobs
    for index in range(len(plan) + 1):
        is_end = index == len(plan) or plan[index] == NO_JOB
        node = jobs + line if is_end else plan[index]
        places[last].after, places[node].before, places[node].line = node, last, line
        line += is_end
        last = jobs + line if is_end else node


@inner_kernel
def save(places: Records, plan: Order, jobs: int) -> None:
    node = jobs
    for index in range(len(plan)):
        node = places[as_uint32(node)].after
        plan[index] = node if node < jobs else NO_JOB
        node += node >= jobs
