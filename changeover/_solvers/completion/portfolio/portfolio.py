"""The methods `auto` and `exact`, which share the budget among the searches and the proof."""

from concurrent.futures import ThreadPoolExecutor

from changeover._solvers.completion.portfolio.families import Families
from changeover._solvers.completion.portfolio.proof import Proof
from changeover._solvers.completion.portfolio.searches import Searches
from changeover._solvers.completion.portfolio.warm_up import warm_up as warm_up
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.registry import find_method
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Component, Computation, run_alone, take_turns

# The searches get this many seconds for each job before the proof starts, because the proof is much
# faster with a good incumbent.
_HEAD_START_PER_JOB = 0.0005
# The searches are stale when they have gone this many times as long without a better sequence as
# it took to find the last one, the head start included.
_STALE_AFTER = 3
# The proof's share of the budget, by whether a branch has a stored graph (so that a proof is within
# reach) and whether the searches are stale.
_PROOF_SHARE = {(False, False): 0.25, (False, True): 0.5, (True, False): 0.5, (True, True): 0.9}
_LEAST_PROOF_SHARE, _MOST_PROOF_SHARE = 0.1, 0.9
# The proof is outdone while its gap is this many times that of the bound for families. With up to
# this many jobs it can still catch up.
_OUTDONE, _MOST_JOBS_TO_CATCH_UP = 5, 100
# The part of the searches' share that goes to the one that suits the instance.
_FAVOURED_SHARE = 0.85
# The share of the work on families, beside 1 for all the rest.
_FAMILY_SHARE_AT_FIRST, _FAMILY_SHARE_AHEAD, _FAMILY_SHARE_BEHIND = 5.0, 2.0, 0.15


def run(task: Task) -> None:
    """Start from the NEH sequence, and run the searches and the proof until the task stops."""
    find_method("neh").load().run(task)
    if task.should_stop():
        return
    portfolio = _Portfolio(task)
    with ThreadPoolExecutor(max(1, task.settings.threads - 1)) as pool:
        portfolio.run(pool)


class _Portfolio:
    def __init__(self, task: Task) -> None:
        self._task, self._proof_first = task, task.settings.proof_first
        self._budget = Budget(task)
        self._searches, self._proof = Searches(task, self._budget), Proof(task)
        self._local_search = Component(self._searches.start_local_search)
        self._beam_search = Component(self._start_beam)
        self._proof_steps = Component(self._proof.start_step)
        self._families = Families(task, self._budget, self._searches)
        self._family_steps = Component(self._start_family_step)
        self._head_start = min(_HEAD_START_PER_JOB * len(task.instance), self._budget.total / 10)
        self._searched_until_last_gain = 0.0

    def run(self, pool: ThreadPoolExecutor) -> None:
        task = self._task
        run_alone(self._searches.prepare(), task, self._budget)
        while not task.should_stop():
            self._searches.collect_beams()
            self._take_turns(pool)
            self._proof.collect_steps()
            self._families.collect()
            if self._proof_first and self._proof.exhausted and not self._families.is_preparing:
                task.note("A proof would need more memory than the exact method may use.")
                task.stop_because("memory_limit")

    def _take_turns(self, pool: ThreadPoolExecutor) -> None:
        for component, has_gained in take_turns(self._components(), self._task, self._budget, pool):
            if has_gained and component is not self._proof_steps:
                self._searched_until_last_gain = self._searched

    def _components(self) -> list[Component]:
        """Update the shares, and return the components that may take a turn."""
        stale = self._searched > _STALE_AFTER * (self._searched_until_last_gain + self._head_start)
        proof_share = _PROOF_SHARE[self._proof.has_stored_graph, stale]
        if self._searches.beams_are_competitive:  # then a wider beam gains less than a better bound
            proof_share = max(proof_share, 0.5)
        if self._proof_is_outdone:
            proof_share = _LEAST_PROOF_SHARE
        self._proof_steps.share = _MOST_PROOF_SHARE if self._proof_first else proof_share
        beam_share = (
            _FAVOURED_SHARE if self._searches.beams_are_competitive else 1 - _FAVOURED_SHARE
        )
        beam_share = 0.5 if stale else beam_share
        self._beam_search.share = (1 - self._proof_steps.share) * beam_share
        self._local_search.share = (1 - self._proof_steps.share) * (1 - beam_share)
        self._family_steps.share = self._family_share()
        if self._searched < self._head_start:
            self._proof_steps.time_per_share = self._family_steps.time_per_share = min(
                self._local_search.time_per_share, self._beam_search.time_per_share
            )
            return [self._local_search, self._beam_search]
        return [self._family_steps, self._proof_steps, self._local_search, self._beam_search]

    @property
    def _proof_is_outdone(self) -> bool:
        objective, proof = self._task.objective, self._proof
        is_behind = objective - proof.bound > _OUTDONE * (objective - self._families.bound)
        is_large = len(self._task.instance) > _MOST_JOBS_TO_CATCH_UP
        return is_behind and is_large and not proof.has_stored_graph

    def _family_share(self) -> float:
        if self._families.is_preparing:
            return _FAMILY_SHARE_AT_FIRST
        leads = self._families.beams_are_competitive and not self._proof.has_stored_graph
        return _FAMILY_SHARE_AHEAD if leads and not self._proof_first else _FAMILY_SHARE_BEHIND

    @property
    def _searched(self) -> float:
        return self._local_search.spent + self._beam_search.spent

    def _start_beam(self) -> Computation | None:
        threads = self._task.settings.threads
        return self._searches.start_beam(self._beam_search.spent, self._beam_search.share * threads)

    def _start_family_step(self) -> Computation | None:
        steps = self._family_steps
        threads = self._task.settings.threads
        return self._families.start(steps.spent, threads * steps.share / (1 + steps.share))
