"""The setups as a tour that visits each family once for each of its jobs.

Node 0 is the initial state, from which each line leaves and to which it returns for free. On a
single line the fixed jobs belong to that node too, and their setups to its arcs.
"""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.plan import NO_JOB
from changeover._solvers.general.kernels.shop import Shop, unmarked


class Network(NamedTuple):
    """The nodes and arcs of the tour. An arc costs what it does on its cheapest line."""

    costs: Times
    visits: Order
    node_of_job: Order
    initial_setup: Times
    lines: int

    def arcs_of(self, plan: Order) -> tuple[Order, Order]:
        nodes = np.concatenate([[0], np.where(plan == NO_JOB, 0, self.node_of_job[plan]), [0]])
        is_arc = (nodes[:-1] | nodes[1:]) > 0
        return nodes[:-1][is_arc], nodes[1:][is_arc]


def network_of(shop: Shop) -> Network:
    is_free = np.ones(len(shop.jobs), dtype=bool)
    if len(shop.lines) == 1:
        is_free[shop.fixed[0]] = False
    families, can_run = shop.jobs["family"], shop.on_line["processing"] < np.inf
    used, family, sizes = np.unique(families[is_free], return_inverse=True, return_counts=True)
    node_of_job = np.zeros(len(is_free), dtype=np.int64)
    node_of_job[is_free] = family + 1
    costs = np.full((len(used) + 1,) * 2, np.inf)
    for table, runs_here in zip(shop.lines["table"], can_run, strict=True):
        nodes = np.unique(node_of_job[runs_here & is_free])
        arcs, pairs = np.ix_(nodes, nodes), np.ix_(used[nodes - 1], used[nodes - 1])
        costs[arcs] = np.minimum(costs[arcs], unmarked(shop.setups[table][pairs], np.inf))
    initial = unmarked(shop.on_line["initial_setup"], np.inf)
    initial_setup, visits = initial.min(axis=0, initial=np.inf, where=can_run), np.append(1, sizes)
    costs[1:, 0] = 0
    if not is_free.all():
        table = unmarked(shop.setups[0], np.inf)
        first, last = np.split(shop.fixed[0], [shop.lines["fixed_first"][0]])
        if len(first):
            initial_setup = initial_setup[first[0]] + table[families[first[-1]], families]
        if len(last):
            costs[1:, 0] = table[used, families[last[0]]]
        costs[1:, 0] += sum(table[families[x[:-1]], families[x[1:]]].sum() for x in (first, last))
    np.minimum.at(costs[0], family + 1, initial_setup[is_free])
    (single,) = (visits == 1).nonzero()
    costs[single, single] = np.inf
    return Network(costs, visits, node_of_job, initial_setup, len(shop.lines))


def patched(costs: Times, sources: Order, targets: Order) -> Order:
    """Join subtours by exchanging the targets of two arcs, as Karp (1979) does. Returns targets."""
    targets, tour_of = targets.copy(), np.arange(len(costs))
    for source, target in set(zip(sources.tolist(), targets.tolist(), strict=True)):
        if tour_of[source] != tour_of[target]:
            tour_of[tour_of == tour_of[source]] = tour_of[target]
    _, distinct = np.unique(sources * len(costs) + targets, return_index=True)
    while len((counts := np.unique_counts(tour_of)).values) > 1:
        smallest = counts.values[counts.counts.argmin()]
        is_inside = tour_of[sources[distinct]] == smallest
        inside, outside = distinct[is_inside, np.newaxis], distinct[~is_inside]
        added = costs[sources[inside], targets[outside]] - costs[sources[inside], targets[inside]]
        added += (
            costs[sources[outside], targets[inside]] - costs[sources[outside], targets[outside]]
        )
        row, column = divmod(int(added.argmin()), len(outside))
        pair = [inside[row, 0], outside[column]]
        targets[pair] = targets[pair[::-1]]
        tour_of[tour_of == smallest] = tour_of[sources[pair[1]]]
    return targets


def plan_along(network: Network, sources: Order, targets: Order, plan: Order) -> Order:
    """Walk each arc of a tour once, by Hierholzer's method. A family's jobs keep their order."""
    leaving: list[list[int]] = [[] for _ in network.visits]
    for source, target in zip(sources.tolist(), targets.tolist(), strict=True):
        leaving[source].append(target)
    path, nodes = [0], []
    while path:
        if leaving[path[-1]]:
            path.append(leaving[path[-1]].pop())
        else:
            nodes.append(path.pop())
    nodes = nodes[-2:0:-1]
    places = np.flatnonzero(network.node_of_job[plan])
    jobs, plan = plan[places], plan.copy()
    openers = jobs[network.node_of_job[jobs] == nodes[0]]
    first = openers[network.initial_setup[openers].argmin()]
    jobs = np.append(first, jobs[jobs != first])
    by_node = np.argsort(network.node_of_job[jobs], kind="stable")
    plan[places[np.argsort(nodes, kind="stable")]] = jobs[by_node]
    return plan
