"""Builds an instance from a table of jobs, and the tables of changeovers and rates."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from changeover._formats.options import PROGRESS_ROLES, ReadOptions
from changeover._formats.plan_columns import HEADINGS, PLAN_SHEET, columns_of_export
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.grid import Table, column_letters
from changeover._formats.tables.cells.headings import Header, columns_named
from changeover._formats.tables.changeovers.by_position import unlabelled
from changeover._formats.tables.changeovers.finding_setups import (
    find_setups,
    has_list_with_setup_column,
)
from changeover._formats.tables.changeovers.line_setups import LineSetups
from changeover._formats.tables.changeovers.matching import Link, choose_link, families_of
from changeover._formats.tables.changeovers.own_setups import SetupGroups
from changeover._formats.tables.changeovers.setups import Matrix, Setups
from changeover._formats.tables.jobs.job_table import JobTable, job_ids, read_job_table
from changeover._formats.tables.jobs.statuses import RowProgress, read_progress
from changeover._formats.tables.jobs.unused import note_unused
from changeover._formats.tables.layout.blocks import split_off_setups
from changeover._formats.tables.layout.sheets import job_sheet, setup_sheets
from changeover._formats.tables.lines.job_numbers import JobNumbers
from changeover._formats.tables.lines.named_lines import Lines, lines_of, readings_of
from changeover._formats.tables.lines.rates import Rates, rates_sheet
from changeover._formats.tables.lines.started import with_started_first
from changeover._formats.tables.plans import exported
from changeover._formats.tables.remembering import (
    NothingOpenError,
    closed_orders,
    kept_setups,
    kept_table,
    tables_of,
)
from changeover._model.checks import Times, first, listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, instance_with, with_provenance
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.line import Line
from changeover._model.provenance import OpenOrder, Provenance
from changeover._model.rounding import tidy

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
    jobs = read_job_table(table, header, options, log)
    log.fact("Jobs", f"{table.name} ({table.form})")
    log.fact("Jobs layout", f"{len(jobs.rows):,} jobs, header in row {table.numbers[header.row]}")
    progress = read_progress(jobs, options, log)
    jobs = _still_open(jobs, progress, options, log)
    if jobs.derived:
        options, rates_book = exported.with_calendar_of(jobs, options), None
        copies = [x for x in others if x.rows and x.rows[0] == table.rows[header.row]]
        others = [sheet for sheet in others if sheet not in copies]
        if copies and table.sheet == PLAN_SHEET:
            log.note(table.name, "only this sheet is read, and not those of the single lines")
    others = setups_book or others
    known = Provenance(options=options.inherited)
    kept = tables_of(inherited.setups or ()) if inherited and not setups_book else []
    own_setup = _own_setup_column(jobs, others + kept, options)
    if own_setup is not None:
        columns = {role: heading for role, heading in options.columns.items() if role != "setup"}
        options = replace(options, columns=columns)
    readings = unlabelled(others, jobs, options)
    if others and not readings:
        readings = setup_sheets(others, options, needed=setups_book is not None)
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
    rates = Rates(rates_book, jobs, options, log) if rates_book else None
    if rates_book:
        known = structs.replace(known, rates=[kept_table(rates_sheet(rates_book))])
    lines = lines_of(jobs, readings, rates, options, log)
    assembly = _Assembly(lines, own_setup, progress, options, log)
    instance = assembly.instance(readings, rates, known, needs_ids=inherited is not None)
    if inherited is None:
        instance = with_started_first(instance, table.name, options, log)
    instance = lines.options.with_hours(instance, log)
    if jobs.derived and inherited is None:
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
        log.note(
            jobs.table.name, f"left out, as they are done or cancelled: {left_out:,} of the orders"
        )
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


class _Assembly:
    def __init__(
        self,
        lines: Lines,
        own_setup: int | None,
        progress: dict[int, RowProgress],
        options: ReadOptions,
        log: ReadingLog,
    ) -> None:
        self._progress = progress
        self._lines, self._jobs, self._options, self._log = lines, lines.jobs, options, log
        self._numbers = JobNumbers(lines.jobs, own_setup, options, log)
        self._line_column = lines.jobs.only_column("line", options)

    def instance(
        self, readings: list[Setups], rates: Rates | None, known: Provenance, *, needs_ids: bool
    ) -> Instance:
        """Make the instance, and add its orders to what is `known` of its provenance."""
        jobs, numbers, line_names = self._jobs, self._numbers, self._lines.options.names
        processing = self._processing(rates)
        job_values = numbers.job_values(total_processing=float(processing.min(axis=0).sum()))
        links = self._links(readings)
        link = next(filter(None, links), None)
        key = link.column if link else jobs.only_column("family", self._options)
        id_column = self._id_column(key)
        if id_column is None and needs_ids:
            hint = self._options.column_hint("id")
            reason = f"a replan tells orders apart by their ids; name that column with {hint}"
            raise InputError(f"{jobs.table.name}: {reason}", field="columns")
        if id_column is None:
            ids = [f"Row {jobs.table.numbers[row]}" for row in jobs.rows]
        else:
            ids = job_ids(jobs, id_column, self._options)
        family_column = None if key == id_column else key
        families = None if family_column is None else self._families(family_column, link, ids)
        labels = families or ids
        setups = LineSetups(jobs, labels, self._options, self._log, by_family=bool(families))
        groups = SetupGroups(labels, setups.names, numbers.own_setups())
        lines = []
        for name, own_link, times in zip(line_names, links, processing, strict=True):
            state = self._lines.options.state_of(name)
            found = setups.of_line(own_link, name, state, times < np.inf)
            table, initial = groups.table(found.between), groups.initial(found.initial)
            if jobs.derived and state is None:
                initial = exported.initial_setups(jobs, labels, self._options, self._log)
            lines.append(Line(name, processing=times, setup=table, initial_setup=initial))
        extra = self._extra_columns(id_column, family_column, families, groups.of_job != labels)
        roles = {*self._options.columns, *jobs.header.columns, *numbers.columns}
        used = [
            id_column,
            family_column,
            self._line_column,
            *numbers.all_columns,
            *self._progress_columns,
        ]
        note_unused(jobs, roles, used, self._options, self._log)
        self._describe(id_column, family_column, len(groups.names), list(extra))
        self._describe_units(numbers.units | setups.units)
        instance = instance_with(
            job_values,
            processing=None,
            setup=None,
            ids=ids,
            families=families and groups.of_job,
            family_names=families and groups.names,
            extra_columns=extra,
            calendar=self._options.calendar,
            lines=lines,
        )
        quantities = numbers.columns.get("quantity")
        inherited = dict(known.options)
        if self._options.lines is not None:
            inherited["lines"] = line_names
        if link and family_column is not None:
            # A short list may have too few products for its column to be found by them.
            inherited["columns"] = {
                "family": jobs.header.heading(family_column),
                **inherited.get("columns", {}),
            }
        provenance = structs.replace(
            known,
            options=inherited,
            quantity_heading=jobs.header.heading(quantities[0]) if quantities else None,
            states=self._lines.options.states,
            orders=dict(zip(ids, self._open_orders(labels), strict=True)),
            closed=closed_orders(jobs, self._progress, id_column, key),
        )
        return with_provenance(instance, provenance)

    @property
    def _progress_columns(self) -> list[int]:
        return [at for role in PROGRESS_ROLES for at in self._jobs.header.columns.get(role, [])]

    def _open_orders(self, products: list[str]) -> Iterator[OpenOrder]:
        quantities, own = self._numbers.quantities(), self._numbers.own_setups()
        for job, row in enumerate(self._jobs.rows):
            quantity = None if quantities is None else float(quantities[job])
            order = OpenOrder(products[job], quantity, 0.0 if own is None else float(own[job]))
            if progress := self._progress.get(row):
                quantity, share = progress.quantity or quantity, progress.share_left
                order = OpenOrder(order.product, quantity, order.own_setup, share, progress.status)
            yield order

    def _processing(self, rates: Rates | None) -> Times:
        """Return the times by line and job, with infinity where the line cannot run the job."""
        names = self._lines.options.names
        times = self._numbers.processing(rates, names)
        times = np.where(self._lines.may_run & ~np.isnan(times), times, np.inf)
        if (job := first(times.min(axis=0) == np.inf)) is not None:
            allowed = [x for x, may in zip(names, self._lines.may_run[:, job], strict=True) if may]
            reason = f"no line can run this job, as it has no rate on {listed(allowed)}"
            raise self._jobs.error(job, self._numbers.all_columns[0], reason, "rates")
        if self._progress:
            times = tidy(times * [self._progress[row].share_left for row in self._jobs.rows])
        return times

    def _links(self, readings: list[Setups]) -> list[Link | None]:
        """Choose each line's table of changeovers, and the column of the jobs with its labels."""
        names, options = self._lines.options.names, self._options
        taken = self._numbers.all_columns + self._jobs.header.columns.get("line", [])
        taken += self._progress_columns
        own = [tuple(readings_of(name, names, readings)) for name in names]
        if readings and () in own and options.default_setup is None:
            reason = f"no sheet holds the changeovers of {shown(names[own.index(())])}"
            raise InputError(f"{readings[0].table.file}: {reason}", field="setups")
        links = {x: choose_link(self._jobs, x, taken, options) for x in dict.fromkeys(own) if x}
        if len({link.column for link in links.values()}) > 1:
            reason = "its sheets must name the products in the same way"
            raise InputError(f"{readings[0].table.file}: {reason}", field="setups")
        return [links.get(some) for some in own]

    def _id_column(self, key: int | None) -> int | None:
        """Return the column of job ids, if there is one.

        If no heading names it, use the first column or else `key`, if its values are unique.
        """
        jobs = self._jobs
        named = jobs.header.columns.get("id", [])
        if named or "id" in self._options.columns:
            return key if key in named else next(iter(named), None)
        for column in (0, key):
            if column is not None and column not in (*self._numbers.all_columns, self._line_column):
                texts = jobs.texts(column)
                if all(texts) and len(set(map(folded, texts))) == len(texts):
                    return column
        return None

    def _families(self, column: int, link: Link | None, ids: list[str]) -> list[str]:
        setups = link.setups if link else None
        labels = self._jobs.texts(column)
        if "" in labels:
            heading = shown(self._jobs.header.heading(column))
            if self._options.default_setup is None:
                hint = self._options.hint("default_setup")
                reason = f"the job has no {heading}; fill it in, or give {hint} for its changeovers"
                raise self._jobs.error(labels.index(""), column, reason, "default_setup")
            blank = listed([job for job, label in zip(ids, labels, strict=True) if not label])
            self._log.note(
                self._jobs.table.name, f"without a {heading}, each is a family of its own: {blank}"
            )
            labels = [label or f"({job})" for job, label in zip(ids, labels, strict=True)]
        return families_of(labels, setups.targets if isinstance(setups, Matrix) else ())

    def _extra_columns(
        self,
        id_column: int | None,
        family_column: int | None,
        families: list[str] | None,
        are_families_split: bool,
    ) -> dict[str, list[str]]:
        """Return the columns that are carried through to the export.

        The family column is among them, so that the export has it under the planner's heading.
        """
        jobs, numbers = self._jobs, self._numbers
        replaced = ("processing", *JOB_FIELDS)
        ours = [id_column, *(at for role in replaced for at in numbers.columns.get(role, []))]
        ours += [*jobs.derived.values(), columns_of_export(jobs.header.headings)[0].get("line")]
        # An export's times are what is left, so reading its progress again would count it twice.
        ours += self._progress_columns
        extra: dict[str, list[str]] = {}
        for column in range(jobs.width):
            if column in ours:
                continue
            heading, texts = jobs.header.heading(column), jobs.texts(column)
            if column == family_column and families:
                if heading == HEADINGS["family"] and not are_families_split:
                    continue
                texts = families
            if heading in extra:
                heading = f"{heading} ({column_letters(column)})"
            if any(texts) or jobs.table.text(jobs.header.row, column):
                extra[heading] = texts
        return extra

    def _describe(
        self, id_column: int | None, family_column: int | None, labels: int, extra: list[str]
    ) -> None:
        log, heading = self._log, self._jobs.header.heading
        columns: dict[str, Sequence[int | None]] = {
            "id": [id_column],
            **{role: self._numbers.columns.get(role, []) for role in ("processing", "due")},
            "family": [family_column],
            **self._numbers.columns,
            "line": [self._line_column],
        }
        found = [
            f"{role} {shown(heading(at))}"
            for role in columns
            for at in columns[role]
            if at is not None
        ]
        log.fact("Columns", ", ".join(found))
        if extra:
            log.fact("Kept for the export", listed(extra, 12))
        log.fact("Setups apply", "by job" if family_column is None else f"by family ({labels:,})")

    def _describe_units(self, units: dict[str, str | None]) -> None:
        unit = self._options.unit
        self._log.fact("Time unit", unit)
        converted = [f"{what} from {x}" for what, x in units.items() if x not in (None, unit)]
        if converted:
            unnamed = [what for what, named in units.items() if named is None]
            rest = f"; no unit is named for {' or '.join(unnamed)}, so {unit} are assumed"
            text = f"converted to {unit}: {', '.join(converted)}{rest if unnamed else ''}"
            self._log.note(self._jobs.table.name, text)
