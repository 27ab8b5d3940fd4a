"""The timing rule for linked lines, which settles who gets a tool or a crew first.

A line's next job can be placed once its predecessors are. Of all lines, the one whose changeover
can begin first is placed. In a tie, the line that became free last goes first, and then the one
that is listed first. Work that is under way when the plan starts goes before all else.
"""

from heapq import heappop, heappush, heapreplace
from itertools import pairwise

from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._model.links import circle_in
from changeover._model.placing import Offer, Placed, PlantState
from changeover._model.plan import JobsByLine
from changeover._model.rounding import without_noise

_MOST_NAMED = 6


def place_all(instance: Instance, lines: JobsByLine) -> list[Placed]:
    """Time a whole plan, and return its jobs line after line.

    Raises InputError if jobs wait for each other.
    """
    state, predecessors = PlantState(instance), data_of(instance).links.predecessors
    idle_for = data_of(instance).job_values["idle_for"]
    placed: list[list[Placed]] = [[] for _ in lines]
    # A line's turn only gets later as others take tools and crews, so it is checked when it is due.
    turns: list[tuple[float, float, int, Offer]] = []
    waiting_for: dict[int, list[int]] = {}

    def turn_of(offer: Offer) -> float:
        is_under_way = state.is_under_way(offer.line, offer.job)
        return -1.0 if is_under_way else without_noise(state.opening(offer))

    def go_on(line: int) -> None:
        if len(placed[line]) == len(lines[line]):
            return
        job = lines[line][len(placed[line])]
        for other in predecessors[job]:
            if state.ends[other] is None:
                waiting_for.setdefault(other, []).append(line)
                return
        offer = state.offer(line, job)
        free = state.free[line] if placed[line] else -idle_for.item(job)
        heappush(turns, (turn_of(offer), -without_noise(free), line, offer))

    for line, jobs in enumerate(lines):
        if jobs and state.is_under_way(line, jobs[0]):
            state.keep_crew(line, jobs[0])
    for line in range(len(lines)):
        go_on(line)
    while turns:
        turn, tie_break, line, offer = turns[0]
        if (later := turn_of(offer)) > turn:
            heapreplace(turns, (later, tie_break, line, offer))
            continue
        heappop(turns)
        placed[line].append(state.place(offer))
        for other in (line, *waiting_for.pop(offer.job, ())):
            go_on(other)
    if waiting_for:
        raise InputError(f"plan: {mutual_waits(instance, lines)}", field="plan")
    return [job for jobs in placed for job in jobs]


def mutual_waits(instance: Instance, lines: JobsByLine) -> str | None:
    """Say which jobs wait for each other if each line runs its jobs in this order, if any do."""
    predecessors = data_of(instance).links.predecessors
    circle = circle_in(with_line_order(instance, lines)) if any(predecessors) else []
    if not circle:
        return None
    # It is told from a job that waits for a predecessor, and without those that only stand between.
    links = [
        (x, y) for x, y in zip(circle, circle[1:] + circle, strict=False) if y in predecessors[x]
    ]
    line_of = {
        job: line.name for line, jobs in zip(instance.lines, lines, strict=True) for job in jobs
    }
    parts = []
    for (job, needed), (ahead, _) in zip(links[:_MOST_NAMED], links[1:] + links, strict=False):
        part = f"{shown(instance.ids[job])} needs {shown(instance.ids[needed])} to end first"
        if needed != ahead:
            part += f", which comes after {shown(instance.ids[ahead])} on {shown(line_of[needed])}"
        parts.append(part)
    more = f"; and {len(links) - _MOST_NAMED:,} more" if len(links) > _MOST_NAMED else ""
    return f"jobs wait for each other: {'; '.join(parts)}{more}"


def with_line_order(instance: Instance, lines: JobsByLine) -> list[tuple[int, ...]]:
    """Each job's predecessors, and then the job before it on its line."""
    before = [*data_of(instance).links.predecessors]
    for jobs in lines:
        for earlier, job in pairwise(jobs):
            before[job] += (earlier,)
    return before
