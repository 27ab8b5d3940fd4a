"""The methods `auto` and `exact` on linked lines."""

from functools import cached_property

from changeover._model.dispatching import dispatched
from changeover._model.generator import generate
from changeover._model.instance import Instance, changed
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.link_bounds import latest_before_successors
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.rules import START_RULES, edd_order
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general import parts
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.shop import Shop, shop_of
from changeover._solvers.general.portfolio import Portfolio
from changeover._solvers.linked.enumeration import Enumeration, enumerates
from changeover._solvers.linked.kernels.plant import Plant, plant_of
from changeover._solvers.linked.search import LinkedSearch
from changeover._solvers.linked.unlinked_start import search_unlinked, starts_unlinked, unlinked

# The model takes about this many seconds to time a job, and gets this share of a solve for that.
_SECONDS_A_JOB, _TIMING_SHARE = 20e-6, 0.04


def run(task: Task) -> None:
    _LinkedPortfolio(task).run()


def warm_up(instance: Instance, settings: SolveSettings) -> None:
    """Take a first step on a sample with each kernel that this solve will need."""
    if starts_unlinked(instance):
        parts.warm_up(unlinked(instance), settings)
    parts.warm_up_bounds(instance, settings.goal)
    task = parts.sample_task(changed(generate(4), can_pause=[False] * 4))
    plant = plant_of(task.instance, shop_of(task.instance))
    successors = run_to_end(best_successors(plant.shop))
    next(LinkedSearch(task, Budget(task), plant, successors, 0).run())
    if enumerates(instance, settings) and (enumeration := Enumeration(task, plant).start()):
        next(enumeration.work)


class _Starts(Computation):
    """Its plans prove nothing, so those that are left when the task stops need not be timed."""

    def hand_in(self, task: Task) -> bool:
        has_gained = False
        while self.found and not task.interrupted():
            has_gained |= task.offer_untangled(self.found.pop())
        return has_gained


class _Throttled(Computation):
    """It hands its plans in only now and then, since the model takes long to time each."""

    def __init__(self, search: LinkedSearch, budget: Budget) -> None:
        super().__init__(search.run(), search.found)
        self._budget, self._due = budget, 0.0

    def hand_in(self, task: Task) -> bool:
        if not self.found or self._budget.spent < self._due:
            return False
        self._due = self._budget.spent + _SECONDS_A_JOB * len(task.instance) / _TIMING_SHARE
        return task.offer(self.found.pop())


class _LinkedPortfolio(Portfolio):
    _STARTS = _Starts

    def run(self) -> None:
        super().run()
        for computation in self._search.computations:
            for plan in computation.found:
                self._task.offer(plan)

    @cached_property
    def _plant(self) -> Plant:
        return plant_of(self._task.instance, self._shop)

    def _offer_rules(self) -> None:
        """A solve that is stopped early tries only the first rule, so that one is by due date."""
        task = self._task
        for rule in ({"edd": edd_order} | START_RULES).values():
            if task.best is not None and task.interrupted():
                return
            fixed = task.settings.fixed
            plan = dispatched(task.instance, rule(task), fixed, must_hurry=task.interrupted)
            if task.best is None or not task.interrupted():
                task.offer(plan)

    def _new_proof(self) -> Enumeration | None:
        task = self._task
        return Enumeration(task, self._plant) if enumerates(task.instance, task.settings) else None

    def _shop_for_starts(self) -> Shop:
        """A predecessor is as urgent as its successors, though it may have no due date."""
        jobs = self._shop.jobs.copy()
        jobs["due"] = latest_before_successors(self._task.instance, jobs["due"])
        return self._shop._replace(jobs=jobs)

    def _prepare(self) -> None:
        super()._prepare()
        task = self._task
        if starts_unlinked(task.instance) and task.start is None and not task.should_stop():
            search_unlinked(task, self._budget)

    def _start_search(self) -> Computation:
        number = len(self._search.computations)
        search = LinkedSearch(self._task, self._budget, self._plant, self._successors, number)
        return _Throttled(search, self._budget)

    def _end_without_proof(self) -> None:
        self._task.note("There are too many plans of these linked lines to try them all.")
        self._proof_first = False
