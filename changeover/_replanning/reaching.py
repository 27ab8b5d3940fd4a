"""How far each job of the earlier plan has got, where the news on some jobs bears on others.

The plan speaks for a job of which nothing is said. But such a job has not begun if it waits for one
that has not ended, and it is done if a job that needs it to end has started.
"""

from collections.abc import Mapping
from heapq import heapreplace
from itertools import pairwise
from math import inf

from changeover._model.plan import Plan
from changeover._model.provenance import Status
from changeover._model.rounding import LATE_ABOVE
from changeover._replanning.expecting import Expectation, Stage
from changeover._replanning.orders import Orders, after_predecessors
from changeover._replanning.verdicts import Verdict

_STATUS_AT: dict[Stage, Status] = {Stage.ENDED: "done", Stage.RUNNING: "started"}
_BEGUN = ("started", "done")


class Reach:
    """Holds what is `said` of some jobs against what is `expected` of all.

    Attributes:
        verdicts, reached: For each job, its status, and how far the plan can have brought it.
        implied: The jobs that are done only because a later one has started.
    """

    def __init__(
        self,
        plan: Plan,
        orders: Orders,
        expected: dict[str, Expectation],
        said: dict[str, Verdict],
        copies: Mapping[str, int],
    ) -> None:
        self._orders, self._expected, self._said = orders, expected, said
        self._ahead = {job: ahead for jobs in plan.values() for ahead, job in pairwise(jobs)}
        self._after = {
            job: [x for x in order.after if x not in order.known.unplanned_predecessors]
            for job, order in orders.items()
        }
        self.verdicts, self.reached = dict[str, Verdict](), dict[str, Expectation]()
        self.implied: list[str] = []
        in_turn = self._in_turn()
        self._follow(in_turn, self._needed_by_begun(in_turn), self._without_tools(copies))

    def _in_turn(self) -> list[str]:
        """Each job comes after its predecessors, and after the one ahead of it on its line."""
        with_ahead = {job: [*self._after[job], ahead] for job, ahead in self._ahead.items()}
        return after_predecessors(self._orders, self._after | with_ahead)

    def _needed_by_begun(self, in_turn: list[str]) -> set[str]:
        """The jobs that must have ended for those that are said to have started."""
        needed = set[str]()
        for job in reversed(in_turn):
            said = self._said.get(job)
            is_gone = said is None or said.status == "cancelled"
            if (said and said.status in _BEGUN) or (is_gone and job in needed):
                needed.update(self._after[job])
        return needed

    def _without_tools(self, copies: Mapping[str, int]) -> set[str]:
        """The jobs that have not got a tool, as another has kept it for longer than planned."""
        free = {tool: [-inf] * count for tool, count in copies.items()}
        users = [job for job, order in self._orders.items() if order.tools]
        kept, without = set[str](), set[str]()
        for job in sorted(users, key=self._span):
            (begin, end), said = self._span(job), self._said.get(job)
            tools = self._orders[job].tools
            if said is not None and said.status not in _BEGUN:
                continue
            taken = (x for x in tools if x in kept and free[x][0] > begin + LATE_ABOVE * abs(begin))
            if said is None and any(taken):
                without.add(job)
                continue
            if said is not None and said.status == "started":
                end = inf
                kept.update(tools)
            for tool in tools:
                heapreplace(free[tool], max(end, free[tool][0]))
        return without

    def _span(self, job: str) -> tuple[float, float]:
        planned = self._expected[job].planned
        return planned.begin, planned.end

    def _follow(self, in_turn: list[str], needed: set[str], without_tools: set[str]) -> None:
        # Those that have not ended, or that come after such a job on their line or by their links.
        holds_line, holds_successors = set[str](), set[str]()
        for job in in_turn:
            reached, verdict = self._expected[job], self._said.get(job)
            is_behind = self._ahead.get(job) in holds_line
            is_unready = not holds_successors.isdisjoint(self._after[job])
            if is_behind or job in without_tools:
                reached = reached.only(Stage.NOT_BEGUN)
            elif is_unready:
                sets_up_early = reached.planned.setup and not self._orders[job].tools
                reached = reached.only(Stage.SET_UP if sets_up_early else Stage.NOT_BEGUN)
            has_ended = reached.stage == Stage.ENDED
            if verdict is None or (verdict.unless_ended and (has_ended or job in needed)):
                status = "done" if job in needed else _STATUS_AT.get(reached.stage, "waiting")
                verdict = Verdict(status, "plan")
                self.implied += [job] if job in needed and not has_ended else []
            self.verdicts[job], self.reached[job] = verdict, reached
            if is_behind or verdict.is_open:
                holds_line.add(job)
            if is_unready or verdict.is_open:
                holds_successors.add(job)
