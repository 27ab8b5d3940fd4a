"""Tells the rows that are jobs from notes, totals and repeated headers."""

import re
from datetime import date
from functools import cached_property

from changeover._formats.plan_columns import columns_of_export
from changeover._formats.spelling import folded, words
from changeover._formats.tables.cells.grid import Cell, Table, text_of
from changeover._formats.tables.cells.headings import Header
from changeover._formats.tables.cells.numbers import is_nothing
from changeover._formats.tables.cells.totals import RunningSum, may_name_a_total, names_a_total
from changeover._formats.tables.cells.unit_names import TIME_WORDS

_REMARK = re.compile(r"[#*(]\D|(notes?|not|notlar|remarks?|aciklama)\b|\W+$", re.IGNORECASE)
_UNKNOWN = re.compile(r"#.*|\?+|tb[acd]|nan|-?inf(inity)?|unknown|belirsiz", re.IGNORECASE)
_SAMPLE_ROWS = 200
_DIGIT = re.compile(r"\d")


class RowClassifier:
    """Tells jobs from notes. A doubtful row counts as a job, so that its fault is reported.

    It has to be asked about the rows in their order. `doubtful_totals` are those that it took for
    jobs, though they may be totals.
    """

    def __init__(self, table: Table, header: Header) -> None:
        self._table, self._header = table, header
        self._id = header.columns.get("id", header.columns.get("family", [0]))[0]
        self._times = [*header.lines] or header.columns["processing"][:1]
        self._due = header.columns.get("due", [])
        self._steps = header.columns.get("step", [])
        self._is_export = bool(columns_of_export(header.headings)[1])
        self._sums = {column: RunningSum() for column in self._times}
        self._jobs: list[int] = []
        self.doubtful_totals: list[int] = []

    def is_job(self, row: int) -> bool:
        is_job = self._is_job(row, is_first=not self._jobs)
        if is_job:
            self._jobs.append(row)
        for column, running in self._sums.items():
            if is_job:
                running.add(self._table.cell(row, column))
            else:
                running.begin_group()
        return is_job

    def _time(self, row: int) -> str:
        texts = [self._table.text(row, column) for column in self._times]
        return next(filter(_DIGIT.search, texts), texts[0])

    def _is_job(self, row: int, *, is_first: bool) -> bool:
        texts = [text_of(cell) for cell in self._table.rows[row]]
        name, processing = self._table.text(row, self._id), self._time(row)
        if folded(processing) == folded(self._header.heading(self._times[0])):
            return False  # the header again, at the top of a printed page
        has_time = bool(_DIGIT.search(processing))
        filled = [text for text in texts if text]
        if self._is_export and has_time and self._table.text(row, 0).isdigit():
            return True
        is_step = has_time and any(_DIGIT.search(self._table.text(row, x)) for x in self._steps)
        if is_step and not name:
            return True  # an order may be named only on its first row
        label = name if name and "id" in self._header.columns else filled[0]
        if names_a_total(label) or label.endswith(":") or self._is_total(row, name, label):
            return False
        if len(filled) == 1 and not (has_time and len(processing.split()) < 3):
            return bool(name) and not (self._is_remark(name) or self._is_unlike_the_ids(name))
        if is_first and self._is_remark(name) and processing[:1].isalpha():
            return False
        if is_first and not has_time and any(word in TIME_WORDS for word in words(processing)):
            return False
        if has_time or any(_DIGIT.search(self._table.text(row, at)) for at in self._due):
            return True
        if name and self._is_remark(name):
            return False
        if _UNKNOWN.fullmatch(processing) or is_nothing(processing):
            return bool(name)
        # Words in place of a time: under the header, they describe the column.
        return not is_first or bool(_DIGIT.search(name))

    def _is_total(self, row: int, name: str, label: str) -> bool:
        """Know a total in any language: by its sum, its label, and lacking what jobs have."""
        table, is_last = self._table, row == len(self._table.rows) - 1
        has_word = may_name_a_total(label)
        if _DIGIT.search(name) and not has_word:
            return False
        summed = min(x.rows_summed_by(table.cell(row, at)) for at, x in self._sums.items())
        if not (self._jobs and (summed or has_word)):
            return False
        if not name:
            return has_word or summed > (1 if is_last else 2)
        first = self._jobs[0]
        if _DIGIT.search(name) and not summed:
            return False
        # A total has no product, customer or date.
        texts = [at for at, x in enumerate(table.rows[first]) if _is_description(x)]
        texts = [at for at in texts if at not in (self._id, *self._times)]
        is_bare = bool(texts) and not any(table.text(row, at) for at in texts)
        is_unlike = all(_DIGIT.search(table.text(at, self._id)) for at in self._jobs[:_SAMPLE_ROWS])
        is_all_there_is = not texts and len(words(label)) == 1
        if has_word and (summed > 1 or is_bare or (is_unlike and (summed or is_all_there_is))):
            return True
        is_whole_sum = summed > (1 if is_last else 2) and len(name) > 1
        if is_whole_sum and (is_bare or (is_unlike and not texts and summed > 2)):
            return True
        if has_word or (is_whole_sum and is_last and summed > 2):
            self.doubtful_totals.append(row)
        return False

    def _is_unlike_the_ids(self, name: str) -> bool:
        return not _DIGIT.search(name) and all(map(_DIGIT.search, self._ids))

    def _is_remark(self, text: str) -> bool:
        most_words = max((len(name.split()) for name in self._ids), default=1)
        return bool(_REMARK.match(text)) or len(text.split()) > most_words

    @cached_property
    def _ids(self) -> list[str]:
        """The ids in a sample of the rows that are clearly jobs."""
        rows = range(self._header.row + 1, len(self._table.rows))[:_SAMPLE_ROWS]
        times = {row: self._time(row) for row in rows}
        names = (self._table.text(row, self._id) for row in rows if times[row][:1].isdigit())
        return list(filter(None, names))


def _is_description(cell: Cell) -> bool:
    return isinstance(cell, date) or (isinstance(cell, str) and any(map(str.isalpha, cell)))
