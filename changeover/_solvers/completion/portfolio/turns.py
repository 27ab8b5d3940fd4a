"""Pieces of work that take turns on the threads."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field

from changeover._model.checks import Order
from changeover._solvers.completion.portfolio.budget import Budget
from changeover._solvers.work import Work


@dataclass
class Computation:
    """Touches nothing shared during a turn: what it finds waits in `found` until all have ended.

    That is why the outcome does not depend on how the threads happen to interleave.
    """

    work: Work[None]
    found: list[Order]
    done: bool = False

    def take_turn(self, length: float, budget: Budget, interrupted: Callable[[], bool]) -> float:
        """Work for about `length` of the budget, and return what it came to."""
        began, effort, cost = time.monotonic(), 0, 0.0
        while cost < length and not self.done and not interrupted():
            step = next(self.work, None)
            self.done = step is None
            effort += step or 0
            cost = budget.cost_of(effort + 1, time.monotonic() - began)
        return cost


@dataclass
class Component:
    """One algorithm of the portfolio. `start` gives its next computation, if it has one."""

    start: Callable[[], Computation | None]
    share: float = 1.0
    spent: float = 0.0
    # Spending over share. The component with the lowest has the next turn.
    time_per_share: float = 0.0
    computations: list[Computation] = field(default_factory=list)

    def computation(self, index: int) -> Computation | None:
        if index == len(self.computations) and (started := self.start()):
            self.computations.append(started)
        return self.computations[index] if index < len(self.computations) else None

    def charge(self, cost: float) -> None:
        self.spent += cost
        self.time_per_share += cost / self.share
        self.computations = [
            computation for computation in self.computations if not computation.done
        ]


def deal_turns(
    components: list[Component], threads: int, length: float
) -> list[tuple[Component, Computation]]:
    """A computation for each thread, from the components that have had least for their share."""
    turns: list[tuple[Component, Computation]] = []
    dealt = [0] * len(components)
    willing, passed_over = list(range(len(components))), []
    while willing and len(turns) < threads:
        index = min(
            willing,
            key=lambda at: (
                components[at].time_per_share + dealt[at] * length / components[at].share
            ),
        )
        if computation := components[index].computation(dealt[index]):
            turns.append((components[index], computation))
            dealt[index] += 1
        else:
            willing.remove(index)
            passed_over.append(components[index])
    # A component with nothing to do must not save up turns.
    least_time_per_share = min((component.time_per_share for component, _ in turns), default=0.0)
    for component in passed_over:
        component.time_per_share = max(component.time_per_share, least_time_per_share)
    return turns
