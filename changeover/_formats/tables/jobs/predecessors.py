"""Which jobs of a table are after which, by its columns of predecessors and of steps."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from itertools import pairwise

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.cells.numbers import is_nothing, is_number
from changeover._formats.tables.jobs.job_table import JobTable, Step
from changeover._formats.tables.jobs.statuses import RowProgress
from changeover._formats.tables.jobs.steps import rows_by_order, step_in, step_number
from changeover._model.checks import listed, shown
from changeover._model.links import circle_in, circle_text

_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+")


class Predecessors:
    """The links between the `jobs` that are planned, given the id of each row that is `listed`.

    Attributes:
        planned: For each job, the ids of its predecessors. In place of one that is not planned,
            it has that one's predecessors.
        unplanned: For each job, the ids of its predecessors that are not planned.
    """

    def __init__(
        self, jobs: JobTable, listed: Mapping[int, str], options: ReadOptions, log: ReadingLog
    ) -> None:
        self._jobs, self._options, self._log = jobs, options, log
        self._column = jobs.only_column("after", options)
        self._ids = [listed[row] for row in jobs.rows]
        self.planned: list[list[str]] = [[] for _ in jobs.rows]
        self.unplanned: list[list[str]] = [[] for _ in jobs.rows]
        self._row_of = {job: row for row, job in listed.items()}
        self._row_of |= dict(zip(self._ids, jobs.rows, strict=True))
        if self._column is None and not jobs.steps:
            return
        self._before: dict[str, list[str]] = {}
        self._last_step: dict[str, str] = {}
        self._step_words = {""}
        if jobs.steps:
            self._chain_steps()
            texts = jobs.texts(jobs.header.columns["step"][0])
            self._step_words |= {step[0] for step in map(step_number, texts) if step}
        self._names = KnownNames([*self._row_of, *options.known_jobs, *self._last_step])
        self._has_noted_spelling = False
        self._link()
        self._refuse_circle()

    def note_unplanned(self, progress: Mapping[int, RowProgress]) -> None:
        """Say which predecessors are not waited for. A replan knows those that the list lacks."""
        by_reason: dict[str, dict[str, None]] = {}
        for other in (x for others in self.unplanned for x in others if x in self._row_of):
            known = progress.get(self._row_of[other])
            reason: str = known.status if known and not known.is_open else "for other lines"
            by_reason.setdefault(reason, {})[other] = None
        for reason, others in by_reason.items():
            if reason != "done" or not self._options.known_jobs:
                text = f"no job waits for predecessors that are {reason}: {listed([*others])}"
                self._log.note(self._jobs.table.name, text)

    def possible_progress(self, progress: Mapping[int, RowProgress]) -> dict[int, RowProgress]:
        """An ERP may call all of an order's steps started. Only the first open one can be."""
        possible, early = dict(progress), []
        for row, job_id, others in zip(self._jobs.rows, self._ids, self.planned, strict=True):
            if others and row in progress and progress[row].status == "started":
                possible[row] = progress[row]._replace(status="waiting")
                early.append(job_id)
        if early:
            reason = "taken as waiting, and not as started, as their predecessors are not done"
            self._log.note(self._jobs.table.name, f"{reason}: {listed(early)}")
        return possible

    def _chain_steps(self) -> None:
        """Put each step after the one before. A later list may lack an order's first steps."""
        steps, others = self._jobs.steps, dict[str, list[Step]]()
        known = (step_in(job) for job in self._options.known_jobs if job not in self._row_of)
        for step in sorted(known, key=lambda step: step.number or 0):
            others.setdefault(step.order, []).append(step)
            self._last_step[step.order] = step.job_id
        for order, rows in rows_by_order(self._jobs).items():
            first = steps[rows[0]].number or 0
            earlier = [
                x for x in others.get(order, ()) if x.number is not None and x.number < first
            ]
            chain = [step.job_id for step in (*earlier[-1:], *(steps[row] for row in rows))]
            self._before |= {later: [sooner] for sooner, later in pairwise(chain)}
            self._last_step[order] = chain[-1]

    def _link(self) -> None:
        is_planned, direct = set(self._ids), dict[str, list[str]]()
        for job, job_id in enumerate(self._ids):
            found, waiting = dict[str, None](), [job_id]
            for each in waiting:
                if each not in direct:
                    direct[each] = [*self._before.get(each, ()), *self._named_by(each)]
                new = dict.fromkeys(other for other in direct[each] if other not in found)
                found |= new
                waiting += [other for other in new if other not in is_planned]
            self.planned[job] = [other for other in found if other in is_planned]
            self.unplanned[job] = [x for x in dict.fromkeys(direct[job_id]) if x not in is_planned]

    def _named_by(self, job_id: str) -> list[str]:
        """The jobs that the cell of this one names."""
        row, table = self._row_of.get(job_id), self._jobs.table
        if row is None or self._column is None or not (text := table.text(row, self._column)):
            return []
        names = self._names.split(text)
        if _THOUSANDS.fullmatch(text) and self._names.meant_by(whole := text.replace(",", "")):
            if names != [text] and all(map(self._names.meant_by, names)):
                reason = f"could be the job {whole} or several; leave the comma out, or write ';'"
                raise table.error(row, self._column, f"{shown(text)} {reason}")
            names = names if names == [text] else [whole]
        return [job for name in names for job in self._meant_by(name, row, self._column)]

    def _meant_by(self, name: str, row: int, column: int) -> list[str]:
        found, table = self._candidates(name, row), self._jobs.table
        if len(found) > 1:
            reason = f"{shown(name)} could be any of {listed(found)}; write the one that is meant"
            raise table.error(row, column, reason)
        if found or is_nothing(name) or name == "0":
            return found
        parts = name.split()
        if parts[1:] and all(self._candidates(part, row) for part in parts):
            return [job for part in parts for job in self._meant_by(part, row, column)]
        if row not in self._jobs.rows:
            return []  # what a closed order was after has often left the list
        near = get_close_matches(name, [*self._row_of, *self._last_step], n=1, cutoff=0.75)
        advice = "; if it is done, take it out of this cell"
        if is_number(name) and not name.isdecimal():
            advice = "; if a spreadsheet made a number of this, format it as text and type it again"
        guess = f" (did you mean {shown(near[0])}?)" if near else ""
        raise table.error(row, column, f"there is no job {shown(name)}{guess}{advice}")

    def _candidates(self, name: str, row: int) -> list[str]:
        """An order stands for its last step, and a bare number for a step of the row's order."""
        found = self._names.meant_by(name)
        if found and not self._has_noted_spelling and folded(found[0]) != folded(name):
            self._has_noted_spelling = True
            reason = "predecessors are matched without their leading zeros or accents, such as"
            self._log.note(self._jobs.table.name, f"{reason} {shown(name)} to {shown(found[0])}")
        found = [x if x in self._row_of else self._last_step.get(x, x) for x in found]
        if own := self._jobs.steps.get(row):
            order, _, number = name.rpartition("/")
            # WO-20 is no step, though Op 20 is one where the steps are written like that.
            step = step_number(number)
            if step and step[0] in self._step_words and not (order and found):
                found += self._names.meant_by(Step(order.strip() or own.order, step[1]).job_id)
        return [*dict.fromkeys(found)]

    def _refuse_circle(self) -> None:
        index_of = {job_id: job for job, job_id in enumerate(self._ids)}
        if circle := circle_in([[index_of[x] for x in others] for others in self.planned]):
            # Steps alone make no circle.
            assert self._column is not None
            texts = self._jobs.texts(self._column)
            at = next((at for at, job in enumerate(circle) if texts[job]), 0)
            reason = circle_text(self._ids, circle[at:] + circle[:at])
            raise self._jobs.error(circle[at], self._column, f"jobs are in a circle: {reason}")
