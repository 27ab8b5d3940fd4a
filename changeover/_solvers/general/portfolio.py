"""The methods `auto` and `exact`. They share the budget among the search and the proofs."""

from concurrent.futures import ThreadPoolExecutor
from typing import Protocol

from changeover._model.checks import Order
from changeover._model.instance import data_of
from changeover._model.replanning import carried_order
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.rules import START_RULES
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Component, Computation, run_alone, take_turns
from changeover._solvers.core.work import Work
from changeover._solvers.general.kernels.dispatching import dispatched_plan
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.shop import Shop, shop_of
from changeover._solvers.general.parts import bounds_loads, bounds_setups, labels_it, search_for
from changeover._solvers.general.parts import warm_up as warm_up
from changeover._solvers.general.proof.bounding import Bounding
from changeover._solvers.general.proof.labelling import Labelling
from changeover._solvers.general.proof.least_setup import LeastSetup
from changeover._solvers.general.proof.line_loads import LineLoads
from changeover._solvers.general.search.starts import batched_plans

# The search gets this many seconds for each job before the proofs start, because they are much
# faster with a good plan to beat.
_HEAD_START_PER_JOB = 0.002
# Shares of the budget, where the search has 1. A proof gets the second if it could end the solve.
_SMALL_SHARE, _EVEN_SHARE, _LARGE_SHARE = 0.05, 1.0, 9.0
# The bound on the makespan of several lines mostly ends soon, and seldom proves a plan.
_LOADS_SHARE = 0.2
# Labelling ends in time on nearly all instances of this size.
_SURELY_LABELLED = 18


class Proof(Protocol):
    """What goes through all plans, in one way or another."""

    @property
    def is_exhausted(self) -> bool: ...

    def start(self) -> Computation | None: ...


def run(task: Task) -> None:
    Portfolio(task).run()


class Portfolio:
    """The solver for linked lines puts its own search and proof in it."""

    _STARTS = Computation

    def __init__(self, task: Task) -> None:
        self._task, self._proof_first, self._budget = task, task.settings.proof_first, Budget(task)
        self._shop = shop_of(task.instance, task.settings.fixed, task.goal)
        self._jobs = len(task.instance)
        self._search = Component(self._start_search)

    def run(self) -> None:
        """Start from the best dispatching rule, and search and prove until the task stops."""
        task = self._task
        if "moved_jobs" in task.goal.terms and data_of(task.instance).earlier_plan:
            task.offer(carried_order(task.instance, task.settings.fixed))
        self._offer_rules()
        if task.should_stop():
            return
        self._add_proofs()
        self._prepare()
        with ThreadPoolExecutor(max(1, task.settings.threads - 1)) as pool:
            while not task.should_stop():
                take_turns(self._components(), task, self._budget, pool)
                if self._proof_first and self._has_no_proof_left() and not task.optimal:
                    self._end_without_proof()

    def _offer_rules(self) -> None:
        for rule in START_RULES.values():
            if len(self._shop.lines) > 1:
                self._task.offer(dispatched_plan(self._shop, rule(self._task)))
            else:
                self._task.offer_sequence(rule(self._task))

    def _add_proofs(self) -> None:
        task, shop = self._task, self._shop
        self._proof = self._new_proof()
        self._proving = Component(self._proof.start if self._proof else lambda: None)
        self._least_setup = setups = LeastSetup(task, shop)
        self._tours = Component(lambda: None)
        if bounds_setups(task.instance, task.goal):
            work = Bounding(setups.run(), setups.found, term_bounds=setups.bounds)
            self._tours.computations.append(work)
        self._loads = Component(lambda: None, share=_LOADS_SHARE)
        if bounds_loads(task.instance, task.goal):
            loads = LineLoads(task, shop)
            self._loads.computations.append(Bounding(loads.run(), [], term_bounds=loads.bounds))

    def _new_proof(self) -> Proof | None:
        task = self._task
        return Labelling(task, self._shop) if labels_it(task.instance, task.settings) else None

    def _end_without_proof(self) -> None:
        self._task.note(
            "A proof would need more memory than the exact method may use. "
            "The method auto searches for longer."
        )
        self._task.stop_because("memory_limit")

    def _shop_for_starts(self) -> Shop:
        return self._shop

    def _prepare(self) -> None:
        def work() -> Work[None]:
            self._successors = yield from best_successors(self._shop)
            yield from batched_plans(self._shop_for_starts(), found)

        found = list[Order]()
        run_alone(self._STARTS(work(), found), self._task, self._budget)

    def _start_search(self) -> Computation:
        number = len(self._search.computations)
        search = search_for(self._shop)(
            self._task, self._budget, self._shop, self._successors, number
        )
        return Computation(search.run(), search.found)

    def _components(self) -> list[Component]:
        """Update the shares, and return the components that may take a turn."""
        if self._has_head_start():
            for proof in (self._tours, self._loads, self._proving):
                proof.time_per_share = self._search.time_per_share
            return [self._search]
        is_sure = self._proof_first or self._jobs <= _SURELY_LABELLED
        self._proving.share = _LARGE_SHARE if is_sure else _EVEN_SHARE / 2
        self._tours.share = _SMALL_SHARE
        if self._is_down_to_setups() and not self._least_setup.is_waiting:
            self._tours.share = _LARGE_SHARE if self._proof_first else _EVEN_SHARE
        return [self._tours, self._loads, self._proving, self._search]

    def _has_head_start(self) -> bool:
        return self._search.spent < min(_HEAD_START_PER_JOB * self._jobs, self._budget.total / 10)

    def _is_down_to_setups(self) -> bool:
        """Whether a bound on the setups could prove the first level that has no proof."""
        pairs = zip(self._task.goal.levels, self._task.levels, strict=True)
        terms = next((dict(level) for level, outcome in pairs if not outcome.optimal), {})
        is_unconstrained = terms.keys() >= set(self._task.settings.goal.terms[:1])
        return terms.keys() <= {"total_setup", "makespan"} and (
            is_unconstrained or not self._least_setup.is_branching
        )

    def _has_no_proof_left(self) -> bool:
        is_proving = self._proof is not None and not self._proof.is_exhausted
        is_cutting = self._tours.computations and self._is_down_to_setups()
        return not (self._has_head_start() or is_proving or is_cutting)
