"""The problem as a PyJobShop model, for whole numbers and a goal of one level."""

from collections.abc import Mapping

import numpy as np
from pyjobshop import Model, ScheduledTask, Solution

from changeover import Instance, Schedule

# PyJobShop weighs the lateness of every job, and has no use for waiting under these terms.
_WEIGHTS = {
    "weighted_lateness": "weight_total_tardiness",
    "total_setup": "weight_total_setup_time",
    "makespan": "weight_makespan",
}


def solve_with_pyjobshop(
    start: Schedule, level: Mapping[str, float], time_limit: float, threads: int
) -> tuple[list[int], float, float]:
    """Return an order, a bound and the seconds taken. Building the model is not timed.

    It gets `start` as a hint, and is credited with it if it finds nothing better.
    """
    instance: Instance = start.instance
    model = Model()
    machine = model.add_machine()
    tasks = []
    for processing, due, weight in zip(
        instance.processing, instance.due, instance.weight, strict=True
    ):
        tasks.append(model.add_task(model.add_job(int(weight), due_date=int(due))))
        model.add_mode(tasks[-1], machine, int(processing))
    for before, job in np.argwhere(instance.setup).tolist():
        model.add_setup_time(machine, tasks[before], tasks[job], int(instance.setup[before, job]))
    # A task that is over before any other can start stands for the initial state.
    state = model.add_task(model.add_job(0, due_date=0), latest_start=0)
    model.add_mode(state, machine, 0)
    for task, setup in zip(tasks, instance.initial_setup, strict=True):
        model.add_setup_time(machine, state, task, int(setup))
        model.add_setup_time(machine, task, state, 1)
    model.set_objective(**{_WEIGHTS[term]: int(factor) for term, factor in level.items()})

    places = np.argsort(start.order)
    hint = [
        ScheduledTask(job, [0], int(start.start[at]), int(start.end[at]))
        for job, at in enumerate(places)
    ]
    solution = Solution(model.data(), [*hint, ScheduledTask(len(tasks), [0], 0, 0)])
    result = model.solve(
        time_limit=time_limit,
        display=False,
        num_workers=threads,
        initial_solution=solution,
        interleave_search=threads == 1,
    )
    if result.objective == float("inf"):
        return start.order.tolist(), 0.0, result.runtime
    starts = [task.start for task in result.best.tasks[: len(tasks)]]
    return np.argsort(starts).tolist(), result.lower_bound, result.runtime


def solve_shop_with_pyjobshop(
    instance: Instance, time_limit: float, threads: int
) -> tuple[float, float, float]:
    """Return the makespan, a bound and the seconds, for predecessors and tools without setups."""
    if instance.setup.any() or instance.initial_setup.any() or instance.release.any():
        raise ValueError("the model has no setups and no release dates")
    model = Model()
    machines = [model.add_machine() for _ in instance.lines]
    tools = {name: model.add_renewable(copies) for name, copies in instance.tool_copies.items()}
    tasks = {job: model.add_task() for job in instance.ids}
    for job, (task, names) in enumerate(zip(tasks.values(), instance.tools, strict=True)):
        for line, machine in zip(instance.lines, machines, strict=True):
            if line.processing[job] < np.inf:
                resources = [machine, *(tools[name] for name in names)]
                model.add_mode(task, resources, int(line.processing[job]), [0] + [1] * len(names))
    for task, others, wait in zip(tasks.values(), instance.after, instance.wait, strict=True):
        for other in others:
            model.add_end_before_start(tasks[other], task, int(wait))
    # Without a hint, CP-SAT mostly finds better plans on one thread if it does not interleave.
    result = model.solve(time_limit=time_limit, display=False, num_workers=threads)
    return result.objective, result.lower_bound, result.runtime
