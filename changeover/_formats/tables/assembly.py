"""Builds an instance from a table of jobs, and the tables of changeovers and rates."""

from dataclasses import replace

from msgspec import structs

from changeover._formats.options import ReadOptions
from changeover._formats.plan_columns import PLAN_SHEET, is_crew_list
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.grid import Table
from changeover._formats.tables.cells.headings import Header, columns_named
from changeover._formats.tables.changeovers.by_position import unlabelled
from changeover._formats.tables.changeovers.finding_setups import (
    find_setups,
    has_list_with_setup_column,
)
from changeover._formats.tables.changeovers.linking import check_sheets_of_lines
from changeover._formats.tables.jobs.job_table import JobTable, read_job_table
from changeover._formats.tables.jobs.statuses import RowProgress, read_progress
from changeover._formats.tables.jobs.steps import note_partly_closed, with_steps
from changeover._formats.tables.joining import Joiner
from changeover._formats.tables.layout.blocks import split_off_setups
from changeover._formats.tables.layout.sheets import (
    job_sheet,
    rates_sheet,
    setup_sheets,
    setups_beside,
)
from changeover._formats.tables.layout.unread import note_passed_over, note_unread
from changeover._formats.tables.lines.link_options import describe_links, with_links
from changeover._formats.tables.lines.named_lines import lines_of
from changeover._formats.tables.lines.rates import Rates
from changeover._formats.tables.lines.started import with_started_first
from changeover._formats.tables.plans import exported
from changeover._formats.tables.remembering import (
    NothingOpenError,
    closed_orders,
    kept_setups,
    kept_table,
    tables_of,
)
from changeover._model.checks import listed
from changeover._model.errors import InputError
from changeover._model.instance import Instance
from changeover._model.provenance import Provenance

Book = list[Table]


def instance_of(
    book: Book,
    setups_book: Book | None,
    rates_book: Book | None,
    options: ReadOptions,
    log: ReadingLog,
    inherited: Provenance | None = None,
) -> Instance:
    """Build the instance. Without `setups_book`, changeovers are sought in the jobs' `book`.

    A replan gives what it has `inherited`, whose changeovers count where none are found.
    """
    table, header = job_sheet(book, options)
    others = [sheet for sheet in book if sheet is not table]
    if setups_book is None and (parts := _on_the_same_sheet(table, header, others, options)):
        (table, header), others = job_sheet([parts[0]], options), [parts[1]]
        corner = parts[1].address(0, 0)
        log.note(table.name, f"the changeovers are read from the table that begins at {corner}")
    jobs = with_steps(read_job_table(table, header, options, log), options, log)
    log.fact("Jobs", f"{table.name} ({table.form})")
    log.fact("Jobs layout", f"{len(jobs.rows):,} jobs, header in row {table.numbers[header.row]}")
    progress = read_progress(jobs, options, log)
    jobs = _still_open(jobs, progress, options, log)
    if jobs.derived:
        options, rates_book = exported.with_calendar_of(jobs, options, log), None
        copies = [x for x in others if x.rows and x.rows[0] == table.rows[header.row]]
        copies += [x for x in others if x.rows and is_crew_list(x.sheet, [*map(str, x.rows[0])])]
        others = [sheet for sheet in others if sheet not in copies]
        if copies and table.sheet == PLAN_SHEET:
            log.note(table.name, "only this sheet is read, and not those of the single lines")
    beside = note_passed_over(others, setups_book, rates_book, options, log)
    others = setups_book or others
    known = Provenance(options=options.inherited)
    kept = tables_of(inherited.setups or ()) if inherited and not setups_book else []
    own_setup = _own_setup_column(jobs, others + kept, options)
    if own_setup is not None:
        columns = {role: heading for role, heading in options.columns.items() if role != "setup"}
        options = replace(options, columns=columns)
    readings = unlabelled(others, jobs, options)
    if setups_book and not readings:
        readings = setup_sheets(setups_book, options, needed=True)
    elif others and not readings:
        readings = setups_beside(jobs, others, options)
    if readings and kept and all(table.rows != readings[0].table.rows for table in kept):
        log.note(readings[0].table.name, "its changeovers count in place of the earlier plan's")
    if readings or inherited is None:
        _check_has_setups(jobs, others, bool(readings) or own_setup is not None, options, log)
        # Changeovers that are matched by position say nothing of another list.
        known = structs.replace(
            known, setups=None if options.by_position else kept_setups(readings)
        )
    else:
        known = structs.replace(known, setups=inherited.setups)
        readings = [x for each in kept for x in find_setups(each, options)]
        if not readings:
            options = replace(options, default_setup=options.default_setup or 0.0)
    rates = Rates(rates_sheet(rates_book), jobs, options, log) if rates_book else None
    if rates:
        known = structs.replace(known, rates=[kept_table(rates.table)])
    lines = lines_of(jobs, readings, rates, options, log)
    if options.setups_sheet is None and not jobs.derived:
        check_sheets_of_lines(others, lines.options.names, readings)
    joiner = Joiner(lines, own_setup, progress, options, log)
    instance = joiner.instance(readings, rates, known, needs_ids=inherited is not None)
    if not jobs.derived:
        read = [table, *joiner.setup_tables, *([rates.table] if rates else [])]
        note_unread([*beside, *(setups_book or ())], read, options, log)
    if inherited is None:
        instance = with_links(instance, lines.options, options, log)
        instance = with_started_first(instance, table.name, options, log)
    with joiner.placing_errors():
        instance = lines.options.with_hours(instance, log)
    if inherited is None:
        describe_links(instance, table.name, options.unit, log)
    if jobs.derived and inherited is None:
        exported.note_lost_links(jobs, instance, options, log)
        exported.note_other_times(lines.jobs, instance, options, log)
    return instance


def _still_open(
    jobs: JobTable, progress: dict[int, RowProgress], options: ReadOptions, log: ReadingLog
) -> JobTable:
    rows = [row for row in jobs.rows if row not in progress or progress[row].is_open]
    if not rows:
        id_column, product = (jobs.only_column(role, options) for role in ("id", "family"))
        raise NothingOpenError(jobs.table, closed_orders(jobs, progress, id_column or 0, product))
    if left_out := len(jobs.rows) - len(rows):
        count = f"{left_out:,} of the {'steps' if jobs.steps else 'orders'}"
        log.note(jobs.table.name, f"left out, as they are done or cancelled: {count}")
        note_partly_closed(jobs, {row: x.status for row, x in progress.items()}, log)
    return replace(jobs, rows=rows)


def _check_has_setups(
    jobs: JobTable, others: Book, are_found: bool, options: ReadOptions, log: ReadingLog
) -> None:
    unread = listed([sheet.sheet for sheet in others])
    if not are_found and options.default_setup is None:
        sheets = f" (nor is a labelled matrix or a from/to list on {unread})" if others else ""
        raise InputError(
            f"{jobs.table.name}: holds jobs, and no changeovers{sheets}; give their table with "
            f"{options.hint('setups')}",
            field="setups",
        )
    if others and not are_found and not jobs.derived:
        log.note(jobs.table.file, f"no changeovers were found on {unread}, so all get the default")


def _on_the_same_sheet(
    table: Table, header: Header, others: Book, options: ReadOptions
) -> tuple[Table, Table] | None:
    """Split changeovers off the jobs' sheet, if the user names it or no other sheet has any."""
    wanted = options.setups_sheet
    is_named = wanted is not None and folded(wanted) == folded(table.sheet or "")
    parts = split_off_setups(table, header, options) if is_named or wanted is None else None
    if is_named and parts is None:
        reason = "holds the jobs, and no changeovers that stand apart by a blank row or column"
        raise options.refusal("setups_sheet", f"{table.name} {reason}")
    is_needless = parts and not is_named and others and setup_sheets(others, options, needed=False)
    return None if is_needless else parts


def _own_setup_column(jobs: JobTable, others: Book, options: ReadOptions) -> int | None:
    """The column that the user named `setup`, unless a list of changeovers has that heading."""
    wanted = options.columns.get("setup")
    if not wanted or has_list_with_setup_column(others, options):
        return None
    # An export has its own "Setup", and has renamed the planner's.
    headings = [x.removesuffix(" (input)") for x in jobs.header.headings]
    for column in jobs.derived.values():
        headings[column] = ""
    return next(iter(columns_named(wanted, headings)), None)
