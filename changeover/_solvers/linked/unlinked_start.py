"""A plan to start from, by the general solver with the links left out.

That solver is far quicker, and its plan is a good one wherever the links seldom hold a line up.
"""

from dataclasses import replace

from changeover._model.instance import Instance, changed, data_of
from changeover._model.links import checked_links
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.task import Task
from changeover._solvers.core.term_bounds import term_bounds
from changeover._solvers.general import portfolio

# With fewer jobs, the linked search does as well by itself.
_FEWEST_JOBS = 100
# The task learns of no better plan meanwhile, so a long solve gives it only so many seconds a job.
_SHARE, _MOST_SECONDS_A_JOB = 0.25, 0.02


def starts_unlinked(instance: Instance) -> bool:
    """Whether it pays. Without its predecessors, a plan says too little about when jobs run."""
    data = data_of(instance)
    has_setups = any(table.any() for table in data.tables)
    return len(instance) >= _FEWEST_JOBS and has_setups and not any(data.links.predecessors)


def unlinked(instance: Instance) -> Instance:
    pairs = zip(instance.lines, data_of(instance).processing, strict=True)
    lines = tuple(replace(line, processing=times, cleaning={}) for line, times in pairs)
    links = checked_links(instance.ids, None, None, None, None)
    return changed(instance, lines=lines, links=links, can_pause=None, waits_until=None)


def search_unlinked(task: Task, budget: Budget) -> None:
    """Spend a share of the budget, and offer the task what is found."""
    settings = task.settings
    share = min(_SHARE, _MOST_SECONDS_A_JOB * len(task.instance) / budget.total)
    iterations = settings.iterations and max(1, round(share * settings.iterations))
    time_limit = settings.time_limit and share * task.seconds_left
    settings = replace(
        settings, method="auto", iterations=iterations, time_limit=time_limit, gap=0.0
    )
    own = task.part(unlinked(task.instance), settings)
    own.raise_term_bounds(term_bounds(own.instance))
    portfolio.run(own)
    task.offer(own.best_plan)
    budget.charge(share * budget.total)
