"""Finds the sheets that hold the jobs and the changeovers. A CSV file counts as one sheet."""

from changeover._formats.options import LIST_ROLES, ReadOptions
from changeover._formats.plan_columns import PLAN_SHEET, columns_of_export
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.grid import HEADER_SEARCH_ROWS, Table, text_of
from changeover._formats.tables.cells.headings import Header
from changeover._formats.tables.changeovers.finding_setups import find_list_header, find_setups
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import find_job_header, no_job_header
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError


def job_sheet(book: list[Table], options: ReadOptions) -> tuple[Table, Header]:
    tables = _candidates(book, "sheet", options)
    found = [(table, header) for table in tables if (header := find_job_header(table, options))]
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
            "coordinates and Cicirello's wtsds"
        )
    others = [table for table in tables if not find_setups(table, options)]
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
