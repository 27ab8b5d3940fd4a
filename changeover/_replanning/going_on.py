"""How the work under way goes on where lines are linked."""

from collections import Counter
from dataclasses import replace

import numpy as np

from changeover._model.checks import read_only
from changeover._model.features import Feature
from changeover._model.instance import Instance, changed, data_of
from changeover._model.line import Line
from changeover._model.line_clock import LATE, LineClock
from changeover._model.plan import FixedJobs, Plan, sequence_of
from changeover._replanning.standing import Progress

SHARING_FEATURES = {Feature.TOOLS, Feature.CREWS}
_TOO_FEW_COPIES = "Under way with a tool that has too few copies, and so planned to take turns"


def interrupted(instance: Instance, progress: Progress, start: float) -> list[str]:
    """The running jobs that cannot pause, and whose lines close before they end or are gone."""
    data, jobs = data_of(instance), []
    for job, line in progress.running.items():
        order = progress.orders[job]
        if order.values["can_pause"]:
            continue
        if line not in data.line_names:
            jobs.append(job)
            continue
        clock = LineClock(data.hours[data.line_names.index(line)])
        left = order.times[line]
        if left and clock.end_of(start, left) > (start + left) * LATE:
            jobs.append(job)
    return jobs


def with_work_under_way(
    instance: Instance, progress: Progress, pinned: FixedJobs, plan: Plan
) -> Instance:
    """Let work under way keep its tools and crews, and waiting lines their turns in the `plan`."""
    features = data_of(instance).features
    if not features & {*SHARING_FEATURES, Feature.CLEANING}:
        return instance
    index_of = {job: at for at, job in enumerate(instance.ids)}
    begun = {
        line.name: index_of[job]
        for line in instance.lines
        if (job := _begun_on(line, instance, progress, pinned)) in index_of
    }
    idle_for = np.zeros(len(instance))
    for line, jobs in plan.items() if features & SHARING_FEATURES else ():
        for first in [index_of[x] for x in jobs if x in index_of][:1]:
            idle_for[first] = 0.0 if line in begun else progress.idle_for[line]
    _remark_on_copies(instance, progress, [*begun.values()])
    return changed(
        instance,
        lines=tuple(_cleaned_for_others(line, begun) for line in instance.lines),
        has_begun=np.isin(np.arange(len(instance)), [*begun.values()]).tolist(),
        idle_for=idle_for,
    )


def _begun_on(line: Line, instance: Instance, progress: Progress, pinned: FixedJobs) -> str | None:
    first, state = pinned.first.get(line.name, [])[:1], progress.states.get(line.name)
    if under_way := progress.under_way.get(line.name):
        return first[0] if first == under_way[:1] else None
    # A job that is not ready is not pinned, but its changeover has the crew all the same.
    has_crew = instance.crews and line.needs_crew and state and state.changeover_left
    is_elsewhere = state and state.job in sequence_of(pinned.first) and first != [state.job]
    return state.job if state and has_crew and not is_elsewhere else None


def _cleaned_for_others(line: Line, begun: dict[str, int]) -> Line:
    """No cleaning is put before a job that has begun, so it is part of its setup on other lines."""
    since = line.cleaning.get("since")
    others = [job for name, job in begun.items() if name != line.name]
    if not since:
        return line
    initial = line.initial_setup.copy()
    for job in others:
        if line.cleaning["every"] * LATE < since + line.processing[job] < np.inf:
            initial[job] = max(initial[job], line.cleaning["takes"])
    return replace(line, initial_setup=read_only(initial))


def _remark_on_copies(instance: Instance, progress: Progress, begun: list[int]) -> None:
    tools, copies = instance.tools, instance.tool_copies
    in_use = Counter(tool for job in begun for tool in tools[job])
    for job in begun:
        if any(in_use[tool] > copies[tool] for tool in tools[job]):
            progress.remark(_TOO_FEW_COPIES, instance.ids[job])
