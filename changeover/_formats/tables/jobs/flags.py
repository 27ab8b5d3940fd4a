"""Columns that say yes or no of each job, such as whether it can pause."""

import re

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, words
from changeover._formats.tables.cells.numbers import is_nothing
from changeover._formats.tables.cells.yes_no import yes_or_no
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.checks import Times, shown

_MARKS = {"1": True, "1.0": True, "x": True, "0": False, "0.0": False}
# Under a heading with such words, Yes means that a job cannot pause.
_AGAINST_PAUSES = re.compile(
    r"\b(no|not|non\w*|never|without|can ?t|cannot|don ?t|mustn ?t|no(pause|split|break|stop)\w*"
    r"|un(interrupt|broken|split|paus|unterbr)\w*|continuous\w*|one (go|piece|run|shift)"
    r"|forbid\w*|prohibit\w*|disallow\w*|atomic|indivisible|kein\w*|nicht|ohne|am stuck"
    r"|sans|sin|sem|senza|bez|geen|\w+(siz|suz|maz|mez))\b"
)


def read_flags(jobs: JobTable, column: int) -> Times:
    """Return 1 for yes, 0 for no, and NaN for a blank."""
    flags = np.full(len(jobs.rows), np.nan)
    for job, text in enumerate(jobs.texts(column)):
        if (answer := _answer(text)) is not None:
            flags[job] = answer
        elif not is_nothing(text):
            raise jobs.error(job, column, f"{shown(text)} is not Yes or No")
    return flags


def are_flags(texts: list[str]) -> bool:
    return all(_answer(text) is not None for text in texts)


def read_pauses(jobs: JobTable, column: int, options: ReadOptions, log: ReadingLog) -> Times:
    """Whether each job can pause, with NaN for a blank. The heading says what Yes means."""
    heading, flags = jobs.header.heading(column), read_flags(jobs, column)
    # "Pause (yes/no)" says nothing against pauses.
    spelled = re.sub(r"\byes (or )?no\b|\bno (or )?yes\b", "", " ".join(words(heading)))
    is_opposite = bool(_AGAINST_PAUSES.search(spelled))
    if not jobs.derived:
        can = {True: "can", False: "cannot"}
        text = f"under {shown(heading)}, Yes means that a job {can[not is_opposite]} pause"
        if np.isnan(flags).any():
            text += f", and a blank that it {can[options.can_pause is not False]}"
        log.note(jobs.table.name, text)
    return 1 - flags if is_opposite else flags


def _answer(text: str) -> bool | None:
    return _MARKS.get(folded(text), yes_or_no(text))
