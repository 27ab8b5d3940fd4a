"""Reads a sequence that a user wrote: a list of job ids, or a table with a column of them."""

from collections import Counter

from changeover._formats.reading_log import ReadingLog, listed
from changeover._formats.tables.grid import Table, text_of
from changeover._formats.tables.headings import names_a_job
from changeover._formats.tables.matching import match
from changeover._model.errors import InputError
from changeover._model.instance import Instance


def as_ids(instance: Instance, typed: list[str], place: str) -> list[str]:
    """Match typed text to job ids. Text that matches no job is kept, for `evaluate` to report."""
    found = match(
        list(instance.ids), list(dict.fromkeys(typed)), place, ReadingLog(), once_each=False
    )
    return [instance.ids[found[text]] if text in found else text for text in typed]


def sequence_in(book: list[Table], instance: Instance) -> list[str]:
    """Return the ids in the column, or the single row, that names the most jobs.

    The cells before the first job id are taken as headings.
    """
    known = set(instance.ids)
    best: tuple[int, bool] = (0, False)
    sequences: list[list[str]] = []
    for table in book:
        rows = range(len(table.rows))
        width = Counter(map(len, table.rows)).most_common(1)[0][0]
        lines = [[table.text(row, column) for row in rows] for column in range(width)]
        for line in lines if len(rows) > 1 else [list(map(text_of, table.rows[0]))]:
            ids = as_ids(instance, list(filter(None, line)), table.name)
            first = next((at for at, name in enumerate(ids) if name in known), len(ids))
            # Where jobs are numbered, a column of positions names them all too.
            score = len(known.intersection(ids)), any(map(names_a_job, ids[:first]))
            if score > best:
                best, sequences = score, []
            if score == best and ids[first:] not in sequences:
                sequences.append(ids[first:])
    if best[0] == 0:
        raise InputError(f"{book[0].file}: no column holds the job ids {listed(instance.ids)}")
    if len(sequences) > 1:
        raise InputError(
            f'{book[0].file}: several columns hold the job ids; give one the heading "Job"'
        )
    return sequences[0]
