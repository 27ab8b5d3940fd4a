"""Which parts of the general solver suit a plant and a goal, and compiling only those."""

import numpy as np

from changeover._model.generator import generate
from changeover._model.goal import Goal
from changeover._model.instance import Instance
from changeover._model.terms import TERMS
from changeover._solvers.budget import Budget
from changeover._solvers.general.kernels import labels
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.plant import Plant, plant_of
from changeover._solvers.general.proof.labelling import Labelling
from changeover._solvers.general.proof.least_setup import MOST_FAMILIES
from changeover._solvers.general.proof.subtours import subtours
from changeover._solvers.general.search.annealing_search import AnnealingSearch
from changeover._solvers.general.search.base import Search
from changeover._solvers.general.search.population_search import PopulationSearch
from changeover._solvers.options import SolveSettings
from changeover._solvers.task import Task
from changeover._solvers.work import run_to_end

# With fewer jobs than this to a family, batches play too small a part for annealing to pay.
_JOBS_PER_FAMILY = 1.5


def search_for(plant: Plant) -> type[Search]:
    has_batches = len(plant.jobs) >= _JOBS_PER_FAMILY * _families(plant)
    return AnnealingSearch if has_batches else PopulationSearch


def bounds_setups(plant: Plant, goal: Goal) -> bool:
    return bool({"total_setup", "makespan"} & set(goal.terms)) and _families(plant) <= MOST_FAMILIES


def warm_up(instance: Instance, goal: Goal) -> None:
    """Take a first step on a sample with each kernel that this solve will need."""
    wanted, sample = plant_of(instance), generate(4)
    settings = SolveSettings(method="", goal=Goal.of_terms("total_completion"), iterations=1)
    task, plant = Task(sample, settings), plant_of(sample)
    task.raise_term_bounds(dict.fromkeys(TERMS, 0.0))
    task.offer(np.arange(len(sample)))
    successors = run_to_end(best_successors(plant))
    next(search_for(wanted)(task, Budget(task), plant, successors, 0).run())
    if len(instance) <= labels.MOST_JOBS and (labelling := Labelling(task, plant).start()):
        next(labelling.work)
    if bounds_setups(wanted, goal):
        subtours(1, np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64), np.zeros(0))


def _families(plant: Plant) -> int:
    return len(np.unique(plant.jobs["family"]))
