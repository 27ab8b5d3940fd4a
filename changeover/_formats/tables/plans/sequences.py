"""Reads a plan that a user wrote: a list of job ids, or a table with a column of them."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import takewhile

from changeover._formats.plan_columns import PLAN_SHEET
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.grid import Table, text_of
from changeover._formats.tables.cells.headings import looks_like, names_a_job
from changeover._formats.tables.changeovers.matching import match
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of
from changeover._model.plan import Plan


def as_ids(ids: Sequence[str], typed: list[str], place: str) -> list[str]:
    """Match typed text to job ids. Text that matches no job is kept, for `evaluate` to report."""
    labels = list(dict.fromkeys(typed))
    found = match(list(ids), labels, place, ReadingLog(), once_each=False)
    return [ids[found[text]] if text in found else text for text in typed]


def plan_in(book: list[Table], instance: Instance) -> list[str] | Plan:
    """Read a plan. Lines are named beside the jobs, above their columns, or by their sheets."""
    names, tables = data_of(instance).line_names, [x for x in book if x.sheet == PLAN_SHEET] or book
    if (tour := _tour_in(book[0], instance)) is not None:
        return tour
    if len(names) == 1:
        return _sequence_in(tables, instance)[0]
    line_of = {folded(name): name for name in names}
    for table, row in ((x, row) for x in tables for row in x.top_rows):
        heads = {at: line_of.get(folded(text_of(x))) for at, x in enumerate(table.rows[row])}
        if len(set(heads.values()) - {None}) == sum(cell != "" for cell in table.rows[row]) > 1:
            below = range(row + 1, len(table.rows))
            return {
                line: as_ids(
                    instance.ids, [x for y in below if (x := table.text(y, at))], table.name
                )
                for at, line in heads.items()
                if line
            }
    sheets = {line_of[key]: x for x in tables if (key := folded(x.sheet or "")) in line_of}
    if sheets:
        return {line: _sequence_in([table], instance)[0] for line, table in sheets.items()}
    ids, table, rows = _sequence_in(tables, instance)
    column = _line_column(table, rows, line_of)
    if column is None:
        return ids
    plan: Plan = {name: [] for name in names}
    for job, row in zip(ids, rows, strict=True):
        if (text := folded(table.text(row, column))) not in line_of:
            reason = f"{shown(table.text(row, column))} is not one of the lines {listed(names)}"
            raise table.error(row, column, reason)
        plan[line_of[text]].append(job)
    return plan


def _tour_in(table: Table, instance: Instance) -> list[str] | None:
    """Read a TSPLIB tour, if there is one, starting from the one node that is no job."""
    tokens = [word for row in table.rows for cell in row for word in text_of(cell).split()]
    sections = [at for at, word in enumerate(tokens) if word.rstrip(":") == "TOUR_SECTION"]
    if not sections:
        return None
    nodes = [*takewhile(lambda x: x not in ("-1", "EOF"), tokens[sections[0] + 1 :])]
    nodes = as_ids(instance.ids, [x for x in nodes if x != ":"], table.name)
    known = set(instance.ids)
    if len(nodes) > 1 and nodes[0] == nodes[-1]:
        nodes.pop()
    start = next((at for at, node in enumerate(nodes) if node not in known), None)
    return nodes if start is None else nodes[start + 1 :] + nodes[:start]


def _line_column(table: Table, rows: list[int], lines: Collection[str]) -> int | None:
    """The first column that is headed like one of lines, or else one that holds their names."""
    if len(table.rows) == 1:
        return None
    columns = range(max(map(len, table.rows)))
    headed = [
        x for x in columns if any(looks_like(table.text(y, x), "line") for y in range(rows[0]))
    ]
    counts = {x: sum(folded(table.text(row, x)) in lines for row in rows) for x in columns}
    return max(headed or [x for x in columns if counts[x]], key=counts.__getitem__, default=None)


def _sequence_in(book: list[Table], instance: Instance) -> tuple[list[str], Table, list[int]]:
    """Return the ids in the column, or the single row, that names the most jobs, and their rows.

    The cells before the first job id are taken as headings.
    """
    known = set(instance.ids)
    best: tuple[int, bool] = (0, False)
    sequences: list[tuple[list[str], Table, list[int]]] = []
    for table in book:
        rows = range(len(table.rows))
        width = Counter(map(len, table.rows)).most_common(1)[0][0]
        lines = [[table.text(row, column) for row in rows] for column in range(width)]
        if len(rows) == 1:
            lines = [list(map(text_of, table.rows[0]))]
        for line in lines:
            ids = as_ids(instance.ids, list(filter(None, line)), table.name)
            first = next((at for at, name in enumerate(ids) if name in known), len(ids))
            # Where jobs are numbered, a column of positions names them all too.
            score = len(known.intersection(ids)), any(map(names_a_job, ids[:first]))
            if score > best:
                best, sequences = score, []
            if score == best and all(ids[first:] != other for other, *_ in sequences):
                filled = [row for row, text in enumerate(line) if text]
                sequences.append((ids[first:], table, filled[first:]))
    if best[0] == 0:
        raise InputError(f"{book[0].file}: no column holds the job ids {listed(instance.ids)}")
    if len(sequences) > 1:
        raise InputError(
            f'{book[0].file}: several columns hold the job ids; give one the heading "Job"'
        )
    return sequences[0]
