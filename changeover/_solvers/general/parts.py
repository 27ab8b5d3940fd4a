"""Which parts of the general solver suit a shop and a goal, and compiling only those."""

import numpy as np

from changeover._model.generator import generate
from changeover._model.goal import Goal
from changeover._model.instance import Instance, data_of
from changeover._model.terms import TERMS
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels import labels
from changeover._solvers.general.kernels.dispatching import dispatched_plan
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.shop import Shop, shop_of
from changeover._solvers.general.kernels.staying import staying_jobs
from changeover._solvers.general.proof.labelling import Labelling
from changeover._solvers.general.proof.least_setup import MOST_FAMILIES, LeastSetup
from changeover._solvers.general.proof.line_loads import MOST_JOBS, LineLoads
from changeover._solvers.general.proof.subtours import subtours
from changeover._solvers.general.search.annealing_search import (
    FEWEST_REBUILT,
    AnnealingSearch,
    pays_to_rebuild,
)
from changeover._solvers.general.search.base import Search
from changeover._solvers.general.search.population_search import PopulationSearch

# With fewer jobs than this to a family, batches play too small a part for annealing to pay.
_JOBS_PER_FAMILY = 1.5
# Labelling ends in time on few instances of this size.
_SELDOM_LABELLED = 30


def search_for(shop: Shop) -> type[Search]:
    has_batches = len(shop.jobs) >= _JOBS_PER_FAMILY * len(np.unique(shop.jobs["family"]))
    anneals = has_batches or len(shop.lines) > 1 or shop.counts_moves
    return AnnealingSearch if anneals else PopulationSearch


def bounds_setups(instance: Instance, goal: Goal) -> bool:
    """Whether `LeastSetup` takes the instance, and has a bound for one of the goal's terms."""
    data = data_of(instance)
    is_taken = (
        data.features <= LeastSetup.FEATURES and len(np.unique(data.row_of_job)) <= MOST_FAMILIES
    )
    return is_taken and bool({"total_setup", "makespan"} & set(goal.terms))


def bounds_loads(instance: Instance, goal: Goal) -> bool:
    """Whether `LineLoads` takes the instance, and the goal has the makespan of several lines."""
    lines, jobs = len(instance.lines), len(instance)
    is_taken = data_of(instance).features <= LineLoads.FEATURES and 1 < jobs <= MOST_JOBS
    return is_taken and lines > 1 and "makespan" in goal.terms


def labels_it(instance: Instance, settings: SolveSettings) -> bool:
    """Whether `Labelling` takes the instance and the goal."""
    data, goal = data_of(instance), settings.goal
    # Kernels take a line as open past the horizon of its shifts, which can only add earliness.
    layouts = (hours.whole for hours in data.hours)
    is_due_later = any(x.is_cut_short and (instance.due > x.horizon).any() for x in layouts)
    if not data.features <= Labelling.FEATURES or (is_due_later and "max_earliness" in goal.terms):
        return False
    return len(instance) <= (labels.MOST_JOBS if settings.proof_first else _SELDOM_LABELLED)


def warm_up(instance: Instance, settings: SolveSettings) -> None:
    """Take a first step on a sample with each kernel that this solve will need."""
    wanted = shop_of(instance, goal=settings.goal)
    staying_jobs(wanted, np.zeros(0, dtype=np.int64))
    sample = generate(FEWEST_REBUILT if pays_to_rebuild(wanted) else 4)
    task, shop = sample_task(sample), shop_of(sample)
    if len(instance.lines) > 1:
        dispatched_plan(shop, np.arange(len(sample)))
    successors = run_to_end(best_successors(shop))
    search = search_for(wanted)(task, Budget(task), shop, successors, 0).run()
    for _ in range(2):  # annealing has two kernels, which take turns
        next(search)
    if labels_it(instance, settings) and (labelling := Labelling(task, shop).start()):
        next(labelling.work)
    warm_up_bounds(instance, settings.goal)


def sample_task(sample: Instance) -> Task:
    """A task with a plan, for an instance of one line."""
    one_step = SolveSettings(method="", goal=Goal.of_terms("total_completion"), iterations=1)
    task = Task(sample, one_step)
    task.raise_term_bounds(dict.fromkeys(TERMS, 0.0))
    task.offer(np.arange(len(sample)))
    return task


def warm_up_bounds(instance: Instance, goal: Goal) -> None:
    if bounds_setups(instance, goal):
        subtours(1, np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64), np.zeros(0))
