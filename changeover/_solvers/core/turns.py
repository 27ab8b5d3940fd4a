"""Pieces of work that take turns on the threads."""

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from changeover._model.checks import Order
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import Work

# Turns start short, which suits small instances, and grow with the time spent. The two limits are
# in seconds.
_SHORTEST_TURN, _LONGEST_TURN, _TURN_SHARE = 0.001, 0.05, 0.05


@dataclass
class Computation:
    """Resumable work that changes no shared state during a turn.

    The sequences that it finds wait in `found` until all threads have ended their turns. So the
    outcome does not depend on how the threads interleave.
    """

    work: Work[None]
    found: list[Order]
    done: bool = False

    def take_turn(self, length: float, budget: Budget, interrupted: Callable[[], bool]) -> float:
        """Work for about `length` of the budget, and return the amount actually spent."""
        began, effort, cost = time.monotonic(), 0, 0.0
        while cost < length and not self.done and not interrupted():
            step = next(self.work, None)
            self.done = step is None
            effort += step or 0
            cost = budget.cost_of(effort + 1, time.monotonic() - began)
        return cost

    def hand_in(self, task: Task) -> bool:
        """Offer the sequences to the task. Returns whether any was an improvement."""
        gains = [task.offer_untangled(order) for order in reversed(self.found)]
        self.found.clear()
        return any(gains)


@dataclass
class Component:
    """One algorithm of the portfolio. `start` gives its next computation, if it has one."""

    start: Callable[[], Computation | None]
    share: float = 1.0
    spent: float = 0.0
    # Time spent divided by share. The component with the lowest value has the next turn.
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


def take_turns(
    components: list[Component], task: Task, budget: Budget, pool: ThreadPoolExecutor
) -> list[tuple[Component, bool]]:
    """Give each thread a turn, and offer the task what was found.

    Returns who had a turn, and whether it found a better sequence.
    """
    length = min(_LONGEST_TURN, max(_SHORTEST_TURN, _TURN_SHARE * budget.spent))
    turns = _assign_turns(components, task.settings.threads, length)
    others = [
        pool.submit(computation.take_turn, length, budget, task.interrupted)
        for _, computation in turns[1:]
    ]
    costs = [turns[0][1].take_turn(length, budget, task.interrupted)]
    costs += [other.result() for other in others]
    for (component, _), cost in zip(turns, costs, strict=True):
        component.charge(cost)
    budget.charge(max(costs))
    return [(component, computation.hand_in(task)) for component, computation in turns]


def run_alone(computation: Computation, task: Task, budget: Budget) -> None:
    """Give one computation every turn until it is done or the task stops."""
    while not computation.done and not task.should_stop():
        budget.charge(computation.take_turn(_LONGEST_TURN, budget, task.interrupted))
        computation.hand_in(task)


def _assign_turns(
    components: list[Component], threads: int, length: float
) -> list[tuple[Component, Computation]]:
    """Choose a computation for each thread, favouring the lowest `time_per_share`."""
    turns: list[tuple[Component, Computation]] = []
    assigned = [0] * len(components)
    candidates, passed_over = list(range(len(components))), []
    while candidates and len(turns) < threads:
        index = min(
            candidates,
            key=lambda at: (
                components[at].time_per_share + assigned[at] * length / components[at].share
            ),
        )
        if computation := components[index].computation(assigned[index]):
            turns.append((components[index], computation))
            assigned[index] += 1
        else:
            candidates.remove(index)
            passed_over.append(components[index])
    # A component with nothing to do must not save up turns.
    least_time_per_share = min((component.time_per_share for component, _ in turns), default=0.0)
    for component in passed_over:
        component.time_per_share = max(component.time_per_share, least_time_per_share)
    return turns
