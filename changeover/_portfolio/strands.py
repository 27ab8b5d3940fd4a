"""Pieces of work that take turns on the threads."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field

from changeover._checks import Order
from changeover._portfolio.budget import Budget
from changeover._work import Work


@dataclass
class Strand:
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
class Discipline:
    """One way of making progress. `start` opens a new strand, or has none to offer just now."""

    start: Callable[[], Strand | None]
    share: float = 1.0
    spent: float = 0.0
    # Spending over share. The discipline with the lowest has the next turn.
    dues: float = 0.0
    strands: list[Strand] = field(default_factory=list)

    def strand(self, index: int) -> Strand | None:
        if index == len(self.strands) and (started := self.start()):
            self.strands.append(started)
        return self.strands[index] if index < len(self.strands) else None

    def charge(self, cost: float) -> None:
        self.spent += cost
        self.dues += cost / self.share
        self.strands = [strand for strand in self.strands if not strand.done]


def deal_turns(
    disciplines: list[Discipline], threads: int, length: float
) -> list[tuple[Discipline, Strand]]:
    """A strand for each thread, from the disciplines that have had least for their share."""
    turns: list[tuple[Discipline, Strand]] = []
    dealt = [0] * len(disciplines)
    willing, passed_over = list(range(len(disciplines))), []
    while willing and len(turns) < threads:
        index = min(
            willing,
            key=lambda at: disciplines[at].dues + dealt[at] * length / disciplines[at].share,
        )
        if strand := disciplines[index].strand(dealt[index]):
            turns.append((disciplines[index], strand))
            dealt[index] += 1
        else:
            willing.remove(index)
            passed_over.append(disciplines[index])
    # A discipline with nothing to do must not save up turns.
    least_dues = min((discipline.dues for discipline, _ in turns), default=0.0)
    for discipline in passed_over:
        discipline.dues = max(discipline.dues, least_dues)
    return turns
