"""Finding the sets of nodes that a fractional tour leaves less than once."""

import numpy as np
from numpy.typing import NDArray

from changeover._model.checks import Order, Times
from changeover._solvers.compiling.decorators import inner_kernel, kernel

Sets = NDArray[np.bool_]

_MOST_SETS = 60
# A tour crosses a set's border at least twice. Sets that fall short by less are not worth a cut.
_TOO_LITTLE = 2 - 1e-3
# The search gives up after this many steps, which still finds the subtours of a whole solution.
_MOST_STEPS = 40_000_000


def subtours(nodes: int, sources: Order, targets: Order, flows: Times) -> Sets:
    """Find sets of nodes that the flows leave too seldom, and return a row for each."""
    weights = np.zeros((nodes, nodes))
    weights[sources, targets] = flows
    weights = weights + weights.T
    np.fill_diagonal(weights, 0)
    sets, groups = np.zeros((_MOST_SETS, nodes), dtype=np.bool_), np.arange(nodes)
    count = _shrink(weights, weights.sum(axis=1), groups, groups.copy(), np.zeros(nodes), sets)
    return sets[:count]


@kernel
def _shrink(
    weights: Times, degrees: Times, groups: Order, alive: Order, pulls: Times, sets: Sets
) -> int:
    """Merge nodes in ways that keep a minimum cut, and list each group whose degree is too low.

    The first way is by Padberg and Rinaldi (1990), and the second by Stoer and Wagner (1997).
    """
    size, count, steps, at, passed = len(alive), 0, 0, 0, 0
    while size > 2 and count < len(sets) and steps < _MOST_STEPS:
        at %= size
        partner, node = -1, alive[at]
        for other in range(size):
            weight = 2 * weights[node, alive[other]] + 1e-9
            if (
                other != at
                and weight > 2e-9
                and (weight >= degrees[node] or weight >= degrees[alive[other]])
            ):
                partner = other
        steps += size
        if partner < 0 and passed < size:
            at, passed = at + 1, passed + 1
            continue
        if partner < 0:
            _order_by_adjacency(weights, alive, size, pulls)
            at, partner, node, steps = size - 2, size - 1, alive[size - 2], steps + size * size
        merged, size, passed = alive[partner], size - 1, 0
        alive[partner] = alive[size]
        degrees[node] += degrees[merged] - 2 * weights[node, merged]
        for other in range(len(groups)):
            weights[node, other] += weights[merged, other]
            weights[other, node] = weights[node, other]
            groups[other] = node if groups[other] == merged else groups[other]
            sets[count, other] = groups[other] == node
        count += degrees[node] < _TOO_LITTLE
    return count


@inner_kernel
def _order_by_adjacency(weights: Times, alive: Order, size: int, pulls: Times) -> None:
    """Order the nodes so that each next one is the most tied to those before it."""
    for rank in range(size):
        pulls[alive[rank]] = 0.0
    for rank in range(1, size):
        best = rank
        for other in range(rank, size):
            pulls[alive[other]] += weights[alive[rank - 1], alive[other]]
            best = other if pulls[alive[other]] > pulls[alive[best]] else best
        alive[rank], alive[best] = alive[best], alive[rank]
