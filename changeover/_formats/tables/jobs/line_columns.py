"""A table of jobs that has a column of processing times for each line."""

import re
from dataclasses import replace

from changeover._formats.options import LINK_ROLES, NAMED_ROLES, ReadOptions
from changeover._formats.spelling import lines_named_in, series_of, words
from changeover._formats.tables.cells.grid import Table, text_of
from changeover._formats.tables.cells.headings import Header, looks_like
from changeover._formats.tables.cells.numbers import is_nothing, is_number
from changeover._formats.tables.cells.rate_units import names_a_rate
from changeover._formats.tables.cells.totals import may_name_a_total
from changeover._formats.tables.cells.unit_names import TIME_WORDS
from changeover._formats.tables.cells.units import names_a_time

_TIME = f"time|times|duration|processing|run|on|in|{'|'.join(x for x in TIME_WORDS if x[1:])}"
_AROUND_THE_NAME = re.compile(rf"^(({_TIME})[ _:-]+)+|([ _:,-]+({_TIME}))+$", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[（]([^()\[\]（）]*)[)\]）]")
_LINE_SERIES = {"line", "machine", "press", "l", "m", "hat", "makine"}
# A job would need all of these, and not just one.
_STEP_SERIES = {"step", "op", "operation", "stage", "phase", "week", "day", "shift"}
_SAMPLE_ROWS = 200


def with_line_times(table: Table, header: Header, options: ReadOptions) -> Header:
    """Take columns as the lines' times if the options name those lines, or the headings show it."""
    if options.has_rates or "processing" in options.columns:
        return header
    free = free_columns(table, header)
    lines = _evident_lines(header, free)
    for column in free:
        if len(named := lines_named_in(header.heading(column), options.typed_lines)) == 1:
            lines[column] = named[0]
    if not lines or len(set(lines.values())) < len(lines):
        return header
    lines = dict(sorted(lines.items()))
    return replace(header, columns=header.columns | {"processing": [*lines]}, lines=lines)


def free_columns(table: Table, header: Header) -> list[int]:
    """The columns that have no other role, and hold numbers or nothing."""
    taken = {at for role, some in header.columns.items() if role != "processing" for at in some}
    rows = range(header.row + 1, len(table.rows))[:_SAMPLE_ROWS]
    # A line may well be called Cooling or Mould.
    roles = [x for x in (*NAMED_ROLES, "quantity", "rate", "setup") if x not in LINK_ROLES]

    def is_free(column: int, heading: str) -> bool:
        if not heading or is_number(heading) or column in taken or may_name_a_total(heading):
            return False
        cells = [cell for row in rows if not is_nothing(cell := table.cell(row, column))]
        has_numbers = not cells or any(text_of(cell)[0].isdigit() for cell in cells)
        return has_numbers and not any(looks_like(heading, role) for role in roles)

    return [at for at, heading in enumerate(header.headings) if is_free(at, heading)]


def _evident_lines(header: Header, free: list[int]) -> dict[int, str]:
    """Know "Line 1, Line 2", "Saw 1 (min), Saw 2 (min)" and "Time on Saw, Time on Mill"."""
    names = {at: _name_in(header.heading(at)) for at in free}
    timed = [at for at in free if _is_timed(header.heading(at), names[at])]
    columns = timed or [at for at in free if series_of(names[at]) in _LINE_SERIES]
    series = {series_of(names[at]) for at in columns}
    is_one_series = len(series) == 1 and series.isdisjoint({None, *_STEP_SERIES})
    are_said_to_be = all("on" in words(header.heading(at)) for at in columns)
    is_evident = len(columns) > 1 and (is_one_series or are_said_to_be)
    return {at: names[at] for at in columns} if is_evident else {}


def _is_timed(heading: str, name: str) -> bool:
    rest = heading.replace(name, " ")
    return (names_a_time(rest) or names_a_time(heading)) and not names_a_rate(heading)


def _name_in(heading: str) -> str:
    """What is left of a heading without its words for a time and its unit."""
    text = _BRACKETED.sub(lambda x: "" if names_a_time(x[0]) else f" {x[1]} ", heading)
    return _AROUND_THE_NAME.sub("", " ".join(text.split())) or heading
