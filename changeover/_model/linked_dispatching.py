"""Making a whole plan for linked lines, in which no jobs wait for each other."""

from collections.abc import Callable
from functools import cached_property
from heapq import heappop, heappush

import numpy as np

from changeover._model.checks import Times, listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._model.linked_timing import mutual_waits, with_line_order
from changeover._model.links import predecessors_first, successors_of
from changeover._model.placing import PlantState
from changeover._model.plan import JobsByLine

# A forbidden changeover is a last resort, so it is taken to last this long.
_FORBIDDEN = 1e200


def linked_dispatched(
    instance: Instance,
    first: JobsByLine,
    placed: JobsByLine,
    last: JobsByLine,
    waiting: list[int],
    must_hurry: Callable[[], bool],
) -> JobsByLine:
    """As `dispatched`, but a job's predecessors are pulled in ahead of it.

    The `placed` jobs keep their lines and their order as far as their links allow. Raises
    InputError if no way is found to keep the jobs that are fixed `first` and `last`.
    """
    given = [[*x, *y, *z] for x, y, z in zip(first, placed, last, strict=True)]
    if not waiting and not mutual_waits(instance, given):
        return given
    if reason := mutual_waits(instance, [x + y for x, y in zip(first, last, strict=True)]):
        field = "first" if any(first) else "last"
        raise InputError(f"{field}: with these fixed, {reason}", field=field)
    # The lines take turns, so that a new predecessor comes in about when it is needed.
    in_turn = sorted((at / len(jobs), job) for jobs in placed for at, job in enumerate(jobs))
    wanted = [job for jobs in first for job in jobs] + [job for _, job in in_turn] + waiting
    wanted += [job for jobs in last for job in jobs]
    order = predecessors_first(wanted, with_line_order(instance, given))
    order = predecessors_first(order, data_of(instance).links.predecessors)
    return _Dispatcher(instance, first, placed, last, order).run(must_hurry)


class _Dispatcher:
    """A line opens to the other jobs once its first jobs are placed, and closes for its last."""

    def __init__(
        self,
        instance: Instance,
        first: JobsByLine,
        placed: JobsByLine,
        last: JobsByLine,
        order: list[int],
    ) -> None:
        self._instance, self._data = instance, data_of(instance)
        self._first, self._last = first, last
        self._own_line = {job: line for line, jobs in enumerate(placed) for job in jobs}
        fixed = [x + y for x, y in zip(first, last, strict=True)]
        self._fixed_line = {job: line for line, jobs in enumerate(fixed) for job in jobs}
        self._closing = {jobs[0] for jobs in last if jobs}
        self._before = before = with_line_order(instance, fixed)
        self._successors, self._waits_for = successors_of(before), [*map(len, before)]
        self._rank = {job: at for at, job in enumerate(order)}
        self._state, self._lines = PlantState(instance), list[list[int]]([] for _ in first)
        self._is_open = np.array([not jobs for jobs in first])
        # By job and line.
        self._processing: Times = np.column_stack(self._data.processing)
        self._initial = np.column_stack([line.initial_setup for line in instance.lines])
        # By line: the setups from its last job, and when that ends.
        self._setups = np.full((len(first), len(self._data.least_setups)), np.nan)
        self._free = np.zeros(len(first))
        self._needs_crew = np.array([line.needs_crew for line in instance.lines])

    def run(self, must_hurry: Callable[[], bool]) -> JobsByLine:
        due = sorted((self._rank[job], job) for job in self._rank if not self._waits_for[job])
        put_off, is_hurried = list[int](), False
        for count in range(len(self._rank)):
            is_hurried = is_hurried or (count % 256 == 255 and must_hurry())
            line = None
            while due and line is None:
                job = heappop(due)[1]
                if (line := self._line_for(job, is_hurried)) is None:
                    put_off.append(job)
            if line is None:
                put_off.remove(job := self._closing_job(put_off))
                line = self._fixed_line[job]
                self._is_open[line] = False
            freed = self._append(job, line, is_hurried)
            if self._first[line][-1:] == [job]:
                self._is_open[line], freed, put_off = True, freed + put_off, []
            for other in freed:
                heappush(due, (self._rank[other], other))
        return self._lines

    def _line_for(self, job: int, is_hurried: bool) -> int | None:
        """The line for a job whose predecessors are placed, or None if it has to be put off."""
        if job in self._fixed_line:
            return None if job in self._closing else self._fixed_line[job]
        if job in self._own_line and self._is_open[self._own_line[job]]:
            return self._own_line[job]
        state, processing = self._state, np.where(self._is_open, self._processing[job], np.inf)
        if processing.min() == np.inf:
            return None
        if is_hurried:
            return int((self._free + processing).argmin())
        setups = self._setups[:, self._data.row_of_job[job]]
        setups = np.where(np.isnan(setups), self._initial[job], setups).clip(max=_FORBIDDEN)
        crew_free = np.where(self._needs_crew & (setups > 0), state.crew_free, 0.0)
        begin = np.maximum(np.maximum(self._free, crew_free), state.tools_free(job))
        # These are never too late, so only the earliest need be worked out.
        ends, checked = np.maximum(begin + setups, state.ready_of(job)[0]) + processing, set()
        while (line := int(ends.argmin())) not in checked and ends[line] < _FORBIDDEN:
            ends[line] = state.times(state.offer(line, job))[-1]
            checked.add(line)
        return line

    def _closing_job(self, put_off: list[int]) -> int:
        """Of the jobs that would close a line, one that leaves each other job a line to run on."""
        has_line = set(self._fixed_line).union(*self._lines)
        left = [job for job in self._rank if job not in has_line]
        is_closed = ~self._is_open & [
            len(x) >= len(y) for x, y in zip(self._lines, self._first, strict=True)
        ]
        can_run = (self._processing[left] < np.inf) & ~is_closed
        closing = [job for job in put_off if job in self._closing]
        for job in sorted(closing, key=self._closing_order.index):
            if np.delete(can_run, self._fixed_line[job], axis=1).any(axis=1).all():
                return job
        raise self._refusal(put_off, left)

    @cached_property
    def _closing_order(self) -> list[int]:
        """The jobs that close lines, in an order that is found by planning from the end."""
        successors, order = [*map(len, self._successors)], list[int]()
        is_open = np.array([not jobs for jobs in self._last])
        due, put_off = [job for job, count in enumerate(successors) if not count], list[int]()
        while due:
            job = due.pop()
            if (
                job not in self._fixed_line
                and not np.isfinite(self._processing[job, is_open]).any()
            ):
                put_off.append(job)
                continue
            if job in self._closing:
                order.append(job)
                is_open[self._fixed_line[job]], due, put_off = True, due + put_off, []
            for other in self._before[job]:
                successors[other] -= 1
                if not successors[other]:
                    due.append(other)
        return [*self._closing.difference(order), *reversed(order)]

    def _refusal(self, put_off: list[int], left: list[int]) -> InputError:
        ids, closing = self._instance.ids, [job for job in put_off if job in self._closing]
        if stuck := [job for job in put_off if job not in closing]:
            ahead = [
                first[len(done)]
                for first, done, time in zip(
                    self._first, self._lines, self._processing[stuck[0]], strict=True
                )
                if time < np.inf and len(done) < len(first)
            ]
            reason = (
                f"{shown(ids[stuck[0]])} can run only behind {listed([ids[x] for x in ahead])}, "
                "but has to end before"
            )
            return InputError(
                f"first: the fixed jobs go against their order: {reason}", field="first"
            )
        reason = (
            f"{listed([ids[x] for x in left])} must wait for {listed([ids[x] for x in closing])}, "
            "and no line would be left"
        )
        return InputError(f"last: the fixed jobs go against their order: {reason}", field="last")

    def _append(self, job: int, line: int, is_hurried: bool) -> list[int]:
        """Place a job, and return those that then wait for no other."""
        self._lines[line].append(job)
        if is_hurried:
            self._free[line] += self._processing[job, line]
        else:
            self._free[line] = self._state.place(self._state.offer(line, job)).end
            self._setups[line] = self._instance.lines[line].setup[self._data.row_of_job[job]]
        for other in self._successors[job]:
            self._waits_for[other] -= 1
        return [
            other for other in dict.fromkeys(self._successors[job]) if not self._waits_for[other]
        ]
