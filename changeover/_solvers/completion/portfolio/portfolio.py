"""Shares a solve's budget among local search, beam search and the proof."""

from concurrent.futures import ThreadPoolExecutor

from changeover._solvers.completion.portfolio.budget import Budget
from changeover._solvers.completion.portfolio.proof import Proof
from changeover._solvers.completion.portfolio.searches import Searches
from changeover._solvers.completion.portfolio.turns import Component, Computation, deal_turns
from changeover._solvers.registry import find_method
from changeover._solvers.task import Task

# Turns start short, for the small instances, and grow with the run. In seconds.
_SHORTEST_TURN, _LONGEST_TURN, _TURN_SHARE = 0.001, 0.05, 0.05
# The searches get this long for each job before the proof starts: it thrives on a good sequence.
_HEAD_START_PER_JOB = 0.0005
# The searches are stale when they have gone this many times as long without a better sequence as
# it took to find the last one, the head start included.
_STALE_AFTER = 3
# The proof's share, by whether it is within reach and whether the searches are stale.
_PROOF_SHARE = {(False, False): 0.25, (False, True): 0.5, (True, False): 0.5, (True, True): 0.9}
_MOST_PROOF_SHARE = 0.9
# The part of the searches' share that goes to the one that suits the instance.
_FAVOURED_SHARE = 0.85


def run_portfolio(task: Task, *, proof_first: bool) -> None:
    """With `proof_first` the proof gets most of the budget, and the solve ends when it does."""
    find_method("neh").load().run(task)
    if task.should_stop():
        return
    portfolio = _Portfolio(task, proof_first)
    with ThreadPoolExecutor(max(1, task.settings.threads - 1)) as helpers:
        portfolio.run(helpers)


class _Portfolio:
    def __init__(self, task: Task, proof_first: bool) -> None:
        self._task, self._proof_first = task, proof_first
        self._budget = Budget(task)
        self._searches, self._proof = Searches(task, self._budget), Proof(task)
        self._walking = Component(self._searches.start_walk)
        self._beaming = Component(self._start_beam)
        self._proving = Component(self._proof.start_step)
        self._head_start = min(_HEAD_START_PER_JOB * len(task.instance), self._budget.total / 10)
        self._searched_until_last_gain = 0.0

    def run(self, helpers: ThreadPoolExecutor) -> None:
        task, preparation = self._task, self._searches.prepare()
        while not preparation.done and not task.should_stop():
            self._budget.charge(
                preparation.take_turn(_LONGEST_TURN, self._budget, task.interrupted)
            )
            self._collect(preparation)
        while not task.should_stop():
            self._searches.settle()
            self._take_turns(helpers)
            self._proof.settle()
            if self._proof_first and self._proof.exhausted:
                task.note("A proof would need more memory than the exact method may use.")
                task.stop_because("memory_limit")

    def _take_turns(self, helpers: ThreadPoolExecutor) -> None:
        budget, interrupted = self._budget, self._task.interrupted
        length = min(_LONGEST_TURN, max(_SHORTEST_TURN, _TURN_SHARE * budget.spent))
        turns = deal_turns(self._components(), self._task.settings.threads, length)
        others = [
            helpers.submit(computation.take_turn, length, budget, interrupted)
            for _, computation in turns[1:]
        ]
        costs = [turns[0][1].take_turn(length, budget, interrupted)]
        costs += [other.result() for other in others]
        for (component, computation), cost in zip(turns, costs, strict=True):
            component.charge(cost)
            if self._collect(computation) and component is not self._proving:
                self._searched_until_last_gain = self._searched
        budget.charge(max(costs))

    def _components(self) -> list[Component]:
        """Those that may have a turn, with their shares brought up to date."""
        stale = self._searched > _STALE_AFTER * (self._searched_until_last_gain + self._head_start)
        proving = _PROOF_SHARE[self._proof.within_reach, stale]
        if self._searches.beams_suit:  # then a wider beam gains less than a better bound
            proving = max(proving, 0.5)
        self._proving.share = _MOST_PROOF_SHARE if self._proof_first else proving
        beaming = _FAVOURED_SHARE if self._searches.beams_suit else 1 - _FAVOURED_SHARE
        beaming = 0.5 if stale else beaming
        self._beaming.share = (1 - self._proving.share) * beaming
        self._walking.share = (1 - self._proving.share) * (1 - beaming)
        if self._searched < self._head_start:
            self._proving.time_per_share = min(
                self._walking.time_per_share, self._beaming.time_per_share
            )
            return [self._walking, self._beaming]
        return [self._proving, self._walking, self._beaming]

    @property
    def _searched(self) -> float:
        return self._walking.spent + self._beaming.spent

    def _start_beam(self) -> Computation | None:
        threads = self._task.settings.threads
        return self._searches.start_beam(self._beaming.spent, self._beaming.share * threads)

    def _collect(self, computation: Computation) -> bool:
        """Whether the computation found a better sequence."""
        gains = [self._task.offer(order) for order in reversed(computation.found)]
        computation.found.clear()
        return any(gains)
