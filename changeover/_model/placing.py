"""Placing the jobs of linked lines one after another: the state of the plant, and one step.

`linked_timing.py` says which line goes next.
"""

import math
from heapq import heapreplace
from typing import NamedTuple

from changeover._model.instance import Instance, data_of
from changeover._model.line_clock import EARLY, LATE, LineClock
from changeover._model.plan import NO_JOB

NO_CREW = NO_TOOL = -1


class Offer(NamedTuple):
    """What a line's next job needs, whatever the other lines do meanwhile.

    Attributes:
        earliest: When its changeover can begin, if its tools and a crew are free by then.
        ready, predecessor: When the job may start, and the job whose end decides that, if any.
    """

    line: int
    job: int
    setup: float
    is_forbidden: bool
    processing: float
    earliest: float
    ready: float
    predecessor: int
    needs_crew: bool


class Placed(NamedTuple):
    """The times of a job. `begin` and `start` may still lie in closed hours.

    Attributes:
        tool, tool_free, tool_user: Its tool that was free last, when, and the job that had it.
        crew, crew_free, crew_user: The same for its crew.
    """

    setup: float
    is_forbidden: bool
    is_cleaning: bool
    processing: float
    ready: float
    predecessor: int
    tool: int
    tool_free: float
    tool_user: int
    crew: int
    crew_free: float
    crew_user: int
    begin: float
    set_up: float
    start: float
    end: float


class PlantState:
    """The lines, tools and crews after the jobs that have been placed so far.

    Attributes:
        ends: When each job ends, or None until it is placed.
        free, last: By line, when its last job ends, and that job.
    """

    def __init__(self, instance: Instance) -> None:
        data, lines = data_of(instance), instance.lines
        self._lines, self._links = lines, data.links
        clocks = {hours: LineClock(hours) for hours in set(data.hours)}
        self._clocks = [clocks[hours] for hours in data.hours]
        self._rows, self._ready = data.row_of_job.tolist(), data.ready.tolist()
        self._held, self._wait, self._can_pause, self._has_begun = (
            data.job_values[x].tolist() for x in ("held_until", "wait", "can_pause", "has_begun")
        )
        self._every, self._takes = (
            [line.cleaning.get(key, math.inf) for line in lines] for key in ("every", "takes")
        )
        self._since_cleaning = [line.cleaning.get("since", 0.0) for line in lines]
        self._needs_crew = [bool(data.links.crews and line.needs_crew) for line in lines]
        # Heaps of when each copy or crew is free, with its number and the job that had it.
        used = {tool for tools in data.links.tools for tool in tools}
        copies = [*data.links.copies.values()]
        self._copies = {tool: _unused(copies[tool]) for tool in used}
        self._crews = _unused(data.links.crews or 0)
        self._kept_crews: dict[int, int] = {}
        self.ends: list[float | None] = [None] * len(instance)
        self.free, self.last = [0.0] * len(lines), [NO_JOB] * len(lines)

    def is_under_way(self, line: int, job: int) -> bool:
        return bool(self._has_begun[job]) and self.last[line] == NO_JOB

    def keep_crew(self, line: int, job: int) -> None:
        """Leave a crew with a changeover that is under way, though its job may not be placed soon.

        One with tools needs its predecessors done, so it is placed at once and gets a crew then.
        """
        setup = self._lines[line].initial_setup.item(job)
        is_spare = self._needs_crew[line] and len(self._kept_crews) < len(self._crews)
        if is_spare and 0 < setup < math.inf and not self._links.tools[job]:
            crew = self._kept_crews[job] = self._crews[0][1]
            heapreplace(self._crews, (self._clocks[line].end_of(self._held[job], setup), crew, job))

    def ready_of(self, job: int) -> tuple[float, int]:
        """When a job whose predecessors are placed may start, and which of them decides that."""
        ready, predecessor = self._ready[job], NO_JOB
        for other in self._links.predecessors[job]:
            if (time := self.ends[other] + self._wait[job]) > ready:
                ready, predecessor = time, other
        return ready, predecessor

    def offer(self, line: int, job: int) -> Offer:
        own, last, since = self._lines[line], self.last[line], self._since_cleaning[line]
        if last == NO_JOB:
            setup = own.initial_setup.item(job)
        else:
            setup = own.setup.item(self._rows[last], self._rows[job])
        is_forbidden, is_under_way = setup == math.inf, self.is_under_way(line, job)
        setup, processing = 0.0 if is_forbidden else setup, own.processing.item(job)
        if since and since + processing > self._every[line] * LATE and not is_under_way:
            setup = max(setup, self._takes[line])
        ready, predecessor = self.ready_of(job)
        earliest = max(self.free[line], ready if self._links.tools[job] else self._held[job])
        needs_crew = self._needs_crew[line] and setup > 0 and job not in self._kept_crews
        return Offer(
            line, job, setup, is_forbidden, processing, earliest, ready, predecessor, needs_crew
        )

    def tools_free(self, job: int) -> float:
        return max((self._copies[x][0][0] for x in self._links.tools[job]), default=0.0)

    @property
    def crew_free(self) -> float:
        return self._crews[0][0] if self._crews else 0.0

    def opening(self, offer: Offer) -> float:
        """When the changeover can begin as things stand, with the line open."""
        return self._clocks[offer.line].opening(self._begin(offer))

    def times(self, offer: Offer) -> tuple[float, float, float, float]:
        """When the changeover would begin and end, and the job start and end."""
        clock, begin = self._clocks[offer.line], self._begin(offer)
        set_up = clock.end_of(begin, offer.setup)
        start = max(set_up, offer.ready)
        if not self._can_pause[offer.job]:
            start = clock.fitting(start, offer.processing)
        return begin, set_up, start, clock.end_of(start, offer.processing)

    def place(self, offer: Offer) -> Placed:
        line, job, setup, is_forbidden, processing, _, ready, predecessor, needs_crew = offer
        times = _, set_up, _, end = self.times(offer)
        tool, crew = (NO_TOOL, 0.0, NO_JOB), (self._kept_crews.get(job, NO_CREW), 0.0, NO_JOB)
        for each in self._links.tools[job]:
            copies = self._copies[each]
            free, _, user = heapreplace(copies, (end, copies[0][1], job))
            tool = (each, free, user) if free > tool[1] else tool
        if needs_crew:
            free, number, user = heapreplace(self._crews, (set_up, self._crews[0][1], job))
            crew = number, free, user
        is_cleaning = setup >= self._takes[line] * EARLY
        since = 0.0 if is_cleaning else self._since_cleaning[line]
        self._since_cleaning[line] = since + processing
        self.ends[job], self.free[line], self.last[line] = end, end, job
        return Placed(
            setup, is_forbidden, is_cleaning, processing, ready, predecessor, *tool, *crew, *times
        )

    def _begin(self, offer: Offer) -> float:
        begin = offer.earliest
        if offer.needs_crew and self._crews[0][0] > begin:
            begin = self._crews[0][0]
        for tool in self._links.tools[offer.job]:
            begin = max(begin, self._copies[tool][0][0])
        return begin


def _unused(count: int) -> list[tuple[float, int, int]]:
    return [(0.0, number, NO_JOB) for number in range(count)]
