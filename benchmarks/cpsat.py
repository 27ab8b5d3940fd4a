"""The problem as an OR-Tools CP-SAT model, for whole-number times and weights in quarters."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from ortools.sat.python import cp_model

from changeover import Instance, Schedule, evaluate

_QUARTERS = 4


@dataclass(frozen=True)
class Answer:
    schedule: Schedule
    lower_bound: float
    seconds: float


def solve_with_cpsat(
    instance: Instance, alpha: float, start: Schedule, time_limit: float, threads: int
) -> Answer:
    """A circuit through the jobs, given `start` as a full hint. Building the model is not timed."""
    jobs, depot = len(instance), len(instance)
    processing = instance.processing.astype(int).tolist()
    setup = np.vstack([instance.setup, instance.initial_setup]).astype(int).tolist()
    due = np.nan_to_num(instance.due).astype(int).tolist()
    horizon = sum(processing) + int(np.max(setup, axis=0).sum())

    model = cp_model.CpModel()
    ends = [model.new_int_var(processing[job], horizon, "") for job in range(jobs)]
    earliness = model.new_int_var(0, max(due), "")
    hinted = set(pairwise([depot, *start.order.tolist(), depot]))
    arcs = {}
    for before in range(jobs + 1):
        for job in (job for job in range(jobs + 1) if job != before):
            arcs[before, job] = used = model.new_bool_var("")
            model.add_hint(used, (before, job) in hinted)
            if job != depot:
                ready = 0 if before == depot else ends[before]
                # An equality, since the machine may not stand idle.
                model.add(
                    ends[job] == ready + setup[before][job] + processing[job]
                ).only_enforce_if(used)
    model.add_circuit([(*arc, used) for arc, used in arcs.items()])
    # Redundant, but it gives CP-SAT its scheduling propagators and completion-time cuts.
    model.add_no_overlap(
        model.new_fixed_size_interval_var(end - length, length, "")
        for end, length in zip(ends, processing, strict=True)
    )
    for job, end in zip(start.order.tolist(), start.end.tolist(), strict=True):
        model.add(earliness >= due[job] - ends[job])
        model.add_hint(ends[job], int(end))
    model.add_hint(earliness, int(start.max_earliness))
    weight = round(_QUARTERS * alpha)
    model.minimize(weight * sum(ends) + (_QUARTERS - weight) * earliness)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = time_limit, threads
    # Left alone, one worker would run neither the neighbourhood searches nor the full relaxation.
    solver.parameters.interleave_search, solver.parameters.linearization_level = threads == 1, 2
    schedule, bound = start, 0.0
    if solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        following = {before: job for (before, job), used in arcs.items() if solver.value(used)}
        order = [following[depot]]
        while len(order) < jobs:
            order.append(following[order[-1]])
        schedule = evaluate(instance, [instance.ids[job] for job in order])
        bound = solver.best_objective_bound / _QUARTERS
    return Answer(schedule, bound, solver.wall_time)
