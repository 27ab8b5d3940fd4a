"""The lines that tables name, and which of them may run each job."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from changeover._formats.options import ReadOptions
from changeover._formats.plan_columns import columns_of_export
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, line_names_in
from changeover._formats.tables.changeovers.matching import suggestion
from changeover._formats.tables.changeovers.pair_list import PairList
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import JobTable, no_column
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._formats.tables.lines.rates import Rates
from changeover._model.checks import listed, shown


@dataclass(frozen=True)
class Lines:
    """The lines to plan, the `jobs` that are for them, and `may_run` by line and job.

    `listed_rows` also has the jobs that are for other lines.
    """

    options: LineOptions
    jobs: JobTable
    may_run: NDArray[np.bool_]
    listed_rows: list[int]


def lines_of(
    jobs: JobTable,
    readings: Sequence[Setups],
    rates: Rates | None,
    options: ReadOptions,
    log: ReadingLog,
) -> Lines:
    column, asked = jobs.only_column("line", options), options.columns.get("line")
    named_by = asked, options.lines, options.known_lines, rates and rates.lines, jobs.header.lines
    has_lines = column is not None or any(named_by)
    for setups in readings:
        if isinstance(setups, PairList):
            setups.seek_lines(options, is_wanted=has_lines and asked != "")
    tables = [table for table in (rates, *readings[:1]) if table and table.lines]
    if asked and column is None and not any(setups.lines for setups in readings):
        raise no_column(jobs.table, jobs.header, "line", options)
    # A table with nothing for other lines says which lines there are.
    closed_lists = [table.lines for table in tables if not table.is_for_any_line]
    if jobs.header.lines:
        closed_lists.insert(0, [*jobs.header.lines.values()])
    defined = closed_lists[0] if closed_lists else [x for table in tables for x in table.lines]
    defined = [*options.known_lines, *defined]
    spelling = {key: name for name in reversed(defined) if (key := folded(name))}
    exported = columns_of_export(jobs.header.headings)[0].get("line")
    is_whole = column is not None and column == exported
    cells = [] if column is None else jobs.texts(column)
    names_in = {
        text: [text] if (is_whole and text) or folded(text) in spelling else line_names_in(text)
        for text in dict.fromkeys(cells)
    }
    for text, names in names_in.items():
        for name in names:
            if closed_lists and folded(name) not in spelling:
                assert column is not None
                known = suggestion(name, defined) or f" among {listed([*dict.fromkeys(defined)])}"
                raise jobs.error(
                    cells.index(text), column, f"there is no line {shown(name)}{known}"
                )
            spelling.setdefault(folded(name), name)
    in_cells = [name for names in names_in.values() for name in names]
    order = [*in_cells, *defined] if is_whole else [*defined, *sorted(in_cells, key=_natural)]
    named = [*dict.fromkeys(spelling[folded(name)] for name in order)]
    chosen = LineOptions(named, options)
    keys = [*map(folded, chosen.names)]
    allowed = {
        text: np.isin(keys, [*map(folded, names)] or keys) for text, names in names_in.items()
    }
    if not cells:
        return Lines(chosen, jobs, np.ones((len(keys), len(jobs.rows)), dtype=bool), jobs.rows)
    may_run = np.column_stack([allowed[text] for text in cells])
    is_planned = may_run.any(axis=0)
    if not is_planned.any():
        raise options.refusal("lines", f"no job is for {listed(chosen.names)}")
    rows = np.array(jobs.rows)
    if others := [jobs.table.numbers[row] for row in rows[~is_planned]]:
        log.note(jobs.table.name, f"left out, as they are for other lines: rows {listed(others)}")
    return Lines(
        chosen, replace(jobs, rows=rows[is_planned].tolist()), may_run[:, is_planned], jobs.rows
    )


def _natural(name: str) -> tuple[int, str]:
    """A sort key that puts Line 2 before Line 10."""
    return len(name), folded(name)
