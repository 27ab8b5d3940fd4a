"""A few good and diverse sequences, which are recombined into new starting points."""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Order

_SIZE = 8
# Two sequences are alike if a job's positions in them differ, on average, by less than this share
# of the length.
_ALIKE = 0.02
# Once the population is full, these shares of starts are random and the best known sequence.
_RANDOM_SHARE, _BEST_SHARE = 0.12, 0.08


class _Member(NamedTuple):
    cost: float
    order: Order
    position_of: Order


class Population:
    def __init__(self, random: np.random.Generator, *, from_best: bool) -> None:
        """Start empty. With `from_best`, the first and a few later starts are the best known."""
        self._random, self._from_best = random, from_best
        self._members: list[_Member] = []
        self._starts = 0
        self.starts_since_gain = 0

    def next_start(self, best_known: Order) -> Order:
        self._starts += 1
        self.starts_since_gain += 1
        draw = self._random.random()
        if self._from_best and (self._starts == 1 or draw > 1 - _BEST_SHARE):
            return best_known
        filling = len(self._members) < _SIZE and self._starts < 2 * _SIZE
        if filling or len(self._members) < 2 or draw < _RANDOM_SHARE:
            return self._random.permutation(len(best_known))
        one, other = self._random.choice(len(self._members), 2, replace=False)
        return self._crossed(self._members[one].order, self._members[other].order)

    def add(self, order: Order, cost: float) -> None:
        """Add a sequence. It competes with the member that it resembles, or else with the worst."""
        members, newcomer = self._members, _Member(cost, order, np.argsort(order))
        if not members or cost < members[0].cost:
            self.starts_since_gain = 0
        distances = [np.abs(newcomer.position_of - member.position_of).mean() for member in members]
        if distances and min(distances) < _ALIKE * len(order):
            nearest = int(np.argmin(distances))
            members[nearest] = min(members[nearest], newcomer, key=lambda member: member.cost)
        else:
            members.append(newcomer)
        members.sort(key=lambda member: member.cost)
        del members[_SIZE:]

    def _crossed(self, one: Order, other: Order) -> Order:
        """Keep a stretch of `one`, often its front, and put the other jobs in `other`'s order."""
        first, stop = np.sort(self._random.integers(0, len(one) + 1, 2))
        first = 0 if self._random.random() < 0.5 else first
        rest = other[~np.isin(other, one[first:stop])]
        return np.concatenate([rest[:first], one[first:stop], rest[first:]])
