"""Where the orders and the lines stand at the time of a replan."""

from dataclasses import dataclass, field
from typing import NamedTuple

from changeover._model.plan import Plan
from changeover._model.provenance import ClosedOrder, LineState
from changeover._replanning.orders import Orders
from changeover._replanning.verdicts import Verdict


class Work(NamedTuple):
    """A changeover that is done or under way, and the processing that has followed it."""

    setup: float
    processing: float


@dataclass
class Progress:
    """Where things stand now.

    Attributes:
        orders: Those that are left to do.
        closed: All that were done or dropped along the chain.
        verdicts: For each order of the earlier plan, and any other that the news speaks of.
        under_way: By line, the orders that have started, or whose changeover has.
        work: By line, what it has done since the earlier plan began.
        idle_for: By line, the time since its last job ended.
        running: The orders that go on as the earlier plan has them, with their lines.
        remarks: The orders that each of these sentences is about.
    """

    closed: dict[str, ClosedOrder]
    states: dict[str, LineState]
    orders: Orders = field(default_factory=dict)
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    under_way: Plan = field(default_factory=dict)
    work: dict[str, list[Work]] = field(default_factory=dict)
    idle_for: dict[str, float] = field(default_factory=dict)
    running: dict[str, str] = field(default_factory=dict)
    remarks: dict[str, list[str]] = field(default_factory=dict)

    def remark(self, sentence: str, job: str) -> None:
        self.remarks.setdefault(sentence, []).append(job)
