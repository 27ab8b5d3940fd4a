"""What links jobs across lines: their predecessors, and the tools and crews that they share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from changeover._model import checks
from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.limits import (
    MAX_COPIES,
    MAX_CREWS,
    MAX_PREDECESSORS,
    MAX_TOOLS,
    MAX_TOOLS_A_JOB,
)

# The lists of names that each job has, with their descriptions. They are keys of a job in files.
JOB_LISTS = {
    "after": "The ids of the jobs that must end before it starts.",
    "tools": "It holds one copy of each, from the start of its changeover to its end.",
}
_MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class Links:
    """The links of an instance, by index.

    Attributes:
        predecessors: For each job, those that must end before it starts, in rising order.
        tools: For each job, its tools as places in `copies`.
        copies: How many there are of each tool, by its name. It may have tools that no job needs.
        crews: How many changeovers can be under way at once, or None for any number.
    """

    predecessors: tuple[tuple[int, ...], ...]
    tools: tuple[tuple[int, ...], ...]
    copies: Mapping[str, int]
    crews: int | None


def checked_links(
    ids: Sequence[str], after: Any, tools: Any, tool_copies: Any, crews: Any
) -> Links:
    """Check the arguments of `Instance` that have these names."""
    predecessors = _predecessors(ids, _names_by_job(after, "after", ids))
    needed = _names_by_job(tools, "tools", ids)
    for job, names in enumerate(needed):
        if len(names) > MAX_TOOLS_A_JOB:
            reason = f"{len(names):,} is over the limit of {MAX_TOOLS_A_JOB} for one job"
            raise InputError(f"tools[{job}] ({shown(ids[job])}): {reason}", field="tools")
    copies = {name: 1 for names in needed for name in names}
    copies |= checked_copies({} if tool_copies is None else tool_copies, "tool_copies")
    if len(copies) > MAX_TOOLS:
        reason = f"{len(copies):,} is over the limit of {MAX_TOOLS:,}"
        raise InputError(f"tools: {reason}", field="tools")
    # In one order, so that the hash does not depend on how they were listed.
    copies = dict(sorted(copies.items()))
    number_of = {name: at for at, name in enumerate(copies)}
    return Links(
        predecessors,
        tuple(tuple(sorted(number_of[name] for name in names)) for names in needed),
        copies,
        None if crews is None else checks.whole_number(crews, "crews", 1, MAX_CREWS),
    )


def checked_copies(given: Any, field: str) -> dict[str, int]:
    if not isinstance(given, Mapping):
        raise InputError(f"{field}: expected a number of copies by each tool's name", field=field)
    copies = {}
    for tool, count in given.items():
        name = checks.label(tool, field)
        if checks.is_number(count) and count == 0:
            reason = f"the tool {shown(name)} has no copies, so no job that needs it could run"
            raise InputError(f"{field}: {reason}", field=field)
        copies[name] = checks.whole_number(count, f"{field}[{shown(name)}]", 1, MAX_COPIES)
    return copies


def checked_names(given: Any, field: str) -> tuple[str, ...]:
    """One job's list of names, without repeats. A single name stands for a list of it."""
    if given is None:
        return ()
    if isinstance(given, str) or checks.is_number(given):
        return (checks.label(given, field),)
    checks.length(given, field)
    return tuple(dict.fromkeys(checks.labels(given, field)))


def predecessors_first(jobs: Iterable[int], predecessors: Sequence[Sequence[int]]) -> list[int]:
    """Keep the order of `jobs`, but pull each one's predecessors in just ahead of it.

    A link that would close a circle is passed over.
    """
    order, is_seen = [], [False] * len(predecessors)
    for first in jobs:
        path = [] if is_seen[first] else [(first, iter(predecessors[first]))]
        is_seen[first] = True
        while path:
            other = next((x for x in path[-1][1] if not is_seen[x]), None)
            if other is None:
                order.append(path.pop()[0])
            else:
                is_seen[other] = True
                path.append((other, iter(predecessors[other])))
    return order


def direct_predecessors(predecessors: Sequence[Sequence[int]]) -> list[list[int]]:
    """Leave out each predecessor that another is after. The later one decides a job's wait."""
    order = predecessors_first(range(len(predecessors)), predecessors)
    rank, ancestors = {job: at for at, job in enumerate(order)}, [0] * len(order)
    direct: list[list[int]] = [[] for _ in order]
    for job in order:
        for other in sorted(predecessors[job], key=rank.__getitem__, reverse=True):
            if not ancestors[job] >> other & 1:
                direct[job].append(other)
                ancestors[job] |= ancestors[other] | 1 << other
    return direct


def successors_of(predecessors: Sequence[Sequence[int]]) -> list[list[int]]:
    successors: list[list[int]] = [[] for _ in predecessors]
    for job, others in enumerate(predecessors):
        for other in others:
            successors[other].append(job)
    return successors


def circle_in(predecessors: Sequence[Sequence[int]]) -> list[int]:
    """Jobs of which each is after the next, and the last after the first. There may be none."""
    successors, waits_for = successors_of(predecessors), [*map(len, predecessors)]
    free = [job for job, count in enumerate(waits_for) if not count]
    for job in free:
        for other in successors[job]:
            waits_for[other] -= 1
            if not waits_for[other]:
                free.append(other)
    # Each job that is left has a predecessor that is left, so a walk along those comes round.
    job, path = next((at for at, count in enumerate(waits_for) if count), -1), dict[int, int]()
    while job >= 0 and job not in path:
        path[job] = len(path)
        job = next(other for other in predecessors[job] if waits_for[other])
    return [*path][path.get(job, 0) :]


def circle_text(ids: Sequence[str], circle: list[int]) -> str:
    """What `circle_in` has found, in words."""
    names = [shown(ids[job]) for job in circle]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1:,} more in turn"]
    return f"{names[0]} is after {', which is after '.join([*names[1:], names[0]])}"


def _names_by_job(given: Any, field: str, ids: Sequence[str]) -> list[tuple[str, ...]]:
    if given is None:
        return [()] * len(ids)
    checks.one_per_job(given, field, len(ids))
    return [checked_names(names, f"{field}[{job}]") for job, names in enumerate(given)]


def _predecessors(ids: Sequence[str], after: list[tuple[str, ...]]) -> tuple[tuple[int, ...], ...]:
    if not (total := sum(map(len, after))):
        return ((),) * len(ids)
    if total > MAX_PREDECESSORS:
        reason = f"{total:,} predecessors in all is over the limit of {MAX_PREDECESSORS:,}"
        raise InputError(f"after: {reason}", field="after")
    index_of = {job_id: index for index, job_id in enumerate(ids)}
    for job, names in enumerate(after):
        if unknown := [name for name in names if name not in index_of]:
            reason = f"there is no job {shown(unknown[0])}"
            raise InputError(f"after[{job}] ({shown(ids[job])}): {reason}", field="after")
    predecessors = tuple(tuple(sorted(index_of[name] for name in names)) for names in after)
    if circle := circle_in(predecessors):
        raise InputError(f"after: jobs are in a circle: {circle_text(ids, circle)}", field="after")
    return predecessors
