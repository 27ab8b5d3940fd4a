"""Which parts of the general solver suit a plant and a goal, and compiling only those."""

import numpy as np

from changeover._model.generator import generate
from changeover._model.goal import Goal
from changeover._model.instance import Instance
from changeover._model.terms import TERMS
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.task import Task
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels import labels
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.plant import Plant, plant_of
from changeover._solvers.general.proof.labelling import Labelling
from changeover._solvers.general.proof.least_setup import MOST_FAMILIES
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


def search_for(plant: Plant) -> type[Search]:
    has_batches = len(plant.jobs) >= _JOBS_PER_FAMILY * _families(plant)
    return AnnealingSearch if has_batches or len(plant.lines) > 1 else PopulationSearch


def bounds_setups(plant: Plant, goal: Goal) -> bool:
    return bool({"total_setup", "makespan"} & set(goal.terms)) and _families(plant) <= MOST_FAMILIES


def labels_it(instance: Instance, goal: Goal, proof_first: bool) -> bool:
    """Kernels take a line as open past the horizon of its shifts, which can only add earliness."""
    is_due_later = any(x.is_cut_short and (instance.due > x.horizon).any() for x in instance._hours)
    is_small = len(instance) <= (labels.MOST_JOBS if proof_first else _SELDOM_LABELLED)
    return is_small and not (is_due_later and "max_earliness" in goal.terms)


def compile_parts(instance: Instance, goal: Goal, *, proof_first: bool) -> None:
    """Take a first step on a sample with each kernel that this solve will need."""
    wanted = plant_of(instance)
    sample = generate(FEWEST_REBUILT if pays_to_rebuild(wanted) else 4)
    settings = SolveSettings(method="", goal=Goal.of_terms("total_completion"), iterations=1)
    task, plant = Task(sample, settings), plant_of(sample)
    task.raise_term_bounds(dict.fromkeys(TERMS, 0.0))
    task.offer(np.arange(len(sample)))
    successors = run_to_end(best_successors(plant))
    search = search_for(wanted)(task, Budget(task), plant, successors, 0).run()
    for _ in range(2):  # annealing has two kernels, which take turns
        next(search)
    if labels_it(instance, goal, proof_first) and (labelling := Labelling(task, plant).start()):
        next(labelling.work)
    if bounds_setups(wanted, goal):
        subtours(1, np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64), np.zeros(0))


def _families(plant: Plant) -> int:
    return len(np.unique(plant.jobs["family"]))
