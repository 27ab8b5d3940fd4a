"""Finds the sheets that hold the jobs and the changeovers. A CSV file counts as one sheet."""

import re

from changeover._formats.options import LIST_ROLES, ReadOptions
from changeover._formats.plan_columns import PLAN_SHEET, columns_of_export
from changeover._formats.spelling import folded, loose, words
from changeover._formats.tables.cells.grid import HEADER_SEARCH_ROWS, Table, text_of
from changeover._formats.tables.cells.headings import Header
from changeover._formats.tables.changeovers.finding_setups import find_list_header, find_setups
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.changeovers.wildcards import is_wildcard
from changeover._formats.tables.jobs.job_table import JobTable, find_job_header, no_job_header
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError

_CHANGEOVER_WORDS = re.compile("set.?up|change.?over|cleaning|hazirlik|gecis|rust")


def job_sheet(book: list[Table], options: ReadOptions) -> tuple[Table, Header]:
    tables = _candidates(book, "sheet", options)
    found = [(table, header) for table in tables if (header := find_job_header(table, options))]
    if not found:
        # Lines head the columns of rates too, and labels like M1 those of a matrix.
        rest = [x for x in tables if not (is_named_rates(x) or holds_setups(x, options))]
        found = [(x, y) for x in rest if (y := find_job_header(x, options, by_line=True))]
    # An exported workbook repeats its plan on a sheet for each line.
    plans = [x for x in found if x[0].sheet == PLAN_SHEET and columns_of_export(x[1].headings)[1]]
    found = plans or found
    # "Time" heads a column of a from/to list too, and a list of products may have run times.
    unlike_lists = [pair for pair in found if not _is_pair_list(*pair, options)]
    found = unlike_lists or [pair for pair in found if "id" in pair[1].columns]
    found = [pair for pair in found if "id" in pair[1].columns] or found
    found = [pair for pair in found if len(pair[1].columns) > 1] or found
    if len(found) > 1:
        raise InputError(
            f"{book[0].file}: the sheets {listed([table.sheet for table, _ in found])} each hold "
            f"jobs; choose with {options.hint('sheet')}",
            field="sheet",
        )
    if found:
        return found[0]
    if _is_no_table(tables[0]):
        raise InputError(
            f"{tables[0].name}: is in no format that Changeover knows. It reads tables with a "
            "header (CSV, TSV, .xlsx, .xls, .ods), its own .json and .npz files, TSPLIB, lists of "
            "coordinates, flexible job shops and Cicirello's wtsds"
        )
    others = [table for table in tables if not holds_setups(table, options)]
    if not others:
        raise InputError(
            f"{tables[0].name}: has no processing times, and looks like changeovers; give the "
            f"jobs first, and this file as {options.hint('setups')}"
        )
    raise no_job_header(_largest(others), options)


def setup_sheets(book: list[Table], options: ReadOptions, *, needed: bool) -> list[Setups]:
    """Return every way to read changeovers from the book.

    Finding none is an error if they are `needed`, or if the options name a sheet for them.
    """
    tables = _candidates(book, "setups_sheet", options)
    readings = [setups for table in tables for setups in find_setups(table, options)]
    if not readings and (needed or options.setups_sheet is not None):
        hints = ", ".join(options.column_hint(role) for role in LIST_ROLES)
        raise InputError(
            f"{_largest(tables).name}: is neither a matrix with the same labels along its top and "
            'down its side, nor a list with the columns "from", "to" and a time; name other '
            f"headings with {hints}",
            field="setups",
        )
    return readings


def setups_beside(jobs: JobTable, sheets: list[Table], options: ReadOptions) -> list[Setups]:
    """As `setup_sheets`, for the sheets beside the jobs, which may be about anything.

    With a default, there need be no changeovers, so a sheet has to be for these jobs to count.
    """
    if options.setups_sheet is not None:
        return setup_sheets(sheets, options, needed=False)
    labels = {loose(text) for column in range(jobs.width) for text in jobs.texts(column)} - {""}
    readings = []
    for sheet in _candidates(sheets, "setups_sheet", options):
        is_named_so = _CHANGEOVER_WORDS.search(loose(sheet.sheet or ""))
        try:
            found = find_setups(sheet, options)
        except InputError:
            texts = (loose(x) for cells in sheet.rows for x in cells if isinstance(x, str))
            if is_named_so or not labels.isdisjoint(texts):
                raise
            continue
        is_ours = any(x.loose_labels & labels or any(map(is_wildcard, x.sources)) for x in found)
        if is_ours or is_named_so or options.default_setup is None:
            readings += found
    return readings


def is_named_rates(table: Table) -> bool:
    return not {"rate", "rates", "speeds"}.isdisjoint(words(table.sheet or ""))


def rates_sheet(book: list[Table]) -> Table:
    tables = [table for table in book if not table.is_hidden] or book
    named = [*filter(is_named_rates, tables)]
    if len(named or tables) > 1:
        sheets = listed([table.sheet for table in tables])
        reason = f"which of the sheets {sheets} holds the rates? Name only that one 'Rates'"
        raise InputError(f"{book[0].file}: {reason}", field="rates")
    return (named or tables)[0]


def holds_setups(sheet: Table, options: ReadOptions) -> bool:
    try:
        return bool(find_setups(sheet, options))
    except InputError:  # a fault in a table that may not be used must not stop the reading
        return True


def _largest(tables: list[Table]) -> Table:
    return max(tables, key=lambda table: sum(map(len, table.rows)))


def _is_no_table(table: Table) -> bool:
    """Whether it is text in which no row has two cells with words, as a header would."""
    rows = table.rows[:HEADER_SEARCH_ROWS]
    worded = (sum(any(map(str.isalpha, text_of(cell))) for cell in row) for row in rows)
    return table.separator is not None and max(worded) < 2


def _is_pair_list(table: Table, header: Header, options: ReadOptions) -> bool:
    pairs = find_list_header(table, options)
    return pairs is not None and pairs.row == header.row and "due" not in header.columns


def _candidates(book: list[Table], option: str, options: ReadOptions) -> list[Table]:
    wanted = getattr(options, option)
    if wanted is None:
        return [table for table in book if not table.is_hidden] or book
    if book[0].sheet is None:
        raise options.refusal(option, f"{book[0].file} is not a workbook, and has no sheets")
    for table in book:
        if folded(table.sheet or "") == folded(wanted):
            return [table]
    sheets = listed([table.sheet for table in book], 12)
    raise options.refusal(option, f"{book[0].file} has no sheet {shown(wanted)} among {sheets}")
