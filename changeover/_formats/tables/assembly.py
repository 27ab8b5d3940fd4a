"""Builds an instance from a table of jobs and a table of changeovers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from changeover._formats.options import NAMED_ROLES, ReadOptions
from changeover._formats.plan_columns import HEADINGS
from changeover._formats.reading_log import ReadingLog, listed
from changeover._formats.spelling import folded
from changeover._formats.tables.changeovers import ChangeoverReader, Changeovers
from changeover._formats.tables.dates import parse_moment
from changeover._formats.tables.due_columns import due_columns
from changeover._formats.tables.due_dates import OVERDUE_HEADING, DueDates
from changeover._formats.tables.grid import Table, column_letters
from changeover._formats.tables.headings import looks_like
from changeover._formats.tables.jobs import JobTable, job_ids, read_job_table
from changeover._formats.tables.matching import choose_link, families_of, suggestion
from changeover._formats.tables.setups import Matrix, Setups
from changeover._formats.tables.sheets import job_sheet, setup_sheets
from changeover._formats.tables.times import TimeReader, is_number
from changeover._model.checks import Times, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance


def instance_of(
    book: list[Table], setups_book: list[Table] | None, options: ReadOptions, log: ReadingLog
) -> Instance:
    """Build the instance.

    Without `setups_book`, changeovers are sought on `book`'s other sheets.
    """
    table, header = job_sheet(book, options)
    jobs = read_job_table(table, header, options, log)
    log.fact("Jobs", f"{table.name} ({table.form})")
    log.fact("Jobs layout", f"{len(jobs.rows):,} jobs, header in row {table.numbers[header.row]}")
    if jobs.derived:
        options = _with_calendar_of_export(jobs, options)
    others = setups_book or [sheet for sheet in book if sheet is not table]
    readings = setup_sheets(others, options, needed=setups_book is not None) if others else []
    unread = listed([sheet.sheet for sheet in others])
    if not readings and options.default_setup is None:
        sheets = f" (nor is a labelled matrix or a from/to list on {unread})" if others else ""
        raise InputError(
            f"{table.name}: holds jobs, and no changeovers{sheets}; give their table with "
            f"{options.hint('setups')}",
            field="setups",
        )
    if others and not readings and not jobs.derived:
        log.note(table.file, f"no changeovers were found on {unread}, so all get the default")
    return _Assembly(jobs, options, log).instance(readings)


def _with_calendar_of_export(jobs: JobTable, options: ReadOptions) -> ReadOptions:
    """Take the start and the time unit from an exported plan, unless the options give them."""
    texts = [text for text in jobs.texts(jobs.derived["setup_start"]) if not is_number(text)]
    moments = [moment for text in texts if (moment := parse_moment(text))]
    is_whole = len(moments) == len(jobs.rows) and len({x.tzinfo is None for x in moments}) == 1
    return replace(
        options,
        start=options.start or (min(moments) if is_whole else None),
        time_unit=options.time_unit or jobs.unit(jobs.derived["setup"]),
    )


class _Assembly:
    def __init__(self, jobs: JobTable, options: ReadOptions, log: ReadingLog) -> None:
        self._jobs, self._options, self._log = jobs, options, log
        self._processing = jobs.only_column("processing", options) or 0
        self._due = due_columns(jobs, options, log)
        self._times = [self._processing, *self._due]
        self._weight = jobs.only_column("weight", options)
        self._numbers = [at for at in (*self._times, self._weight) if at is not None]
        cells = [cell for at in self._numbers for cell in jobs.cells(at)]
        self._reader = TimeReader(jobs.table, cells, options, log, never_grouped=bool(jobs.derived))
        # For each column or table that holds plain numbers, the unit that it names, if any.
        self._units = {
            shown(jobs.header.heading(column)): jobs.unit(column)
            for column in self._times
            if any(map(is_number, jobs.cells(column)))
        }

    def instance(self, readings: list[Setups]) -> Instance:
        jobs, options = self._jobs, self._options
        processing, due, overdue = self._read_times()
        link = choose_link(jobs, readings, self._numbers, options) if readings else None
        key = link.column if link else jobs.only_column("family", options)
        id_column = self._id_column(key)
        if id_column is None:
            ids = [f"Row {jobs.table.numbers[row]}" for row in jobs.rows]
        else:
            ids = job_ids(jobs, id_column, options)
        family_column = None if key == id_column else key
        families = (
            None
            if family_column is None
            else self._families(family_column, link.setups if link else None)
        )
        names = list(dict.fromkeys(families or ids))
        if link is None:
            changeovers = self._all_alike(names)
        else:
            changeovers = self._read_changeovers(
                link.setups, link.column, families or ids, names, families is not None
            )
        row_of = {name: row for row, name in enumerate(names)}
        extra = self._extra_columns(id_column, family_column, families)
        if overdue:
            extra[OVERDUE_HEADING] = [overdue.get(job, "") for job in range(len(ids))]
        self._offer_columns(extra)
        self._describe(id_column, family_column, len(names), list(extra))
        return Instance(
            processing,
            changeovers.between,
            due,
            weight=self._read_weights(),
            initial_setup=changeovers.initial[[row_of[name] for name in families or ids]],
            ids=ids,
            families=families,
            family_names=families and names,
            extra_columns=extra,
            calendar=options.calendar,
        )

    def _read_times(self) -> tuple[Times, Times | None, dict[int, str]]:
        jobs, column, options = self._jobs, self._processing, self._options
        reader, unit = self._reader, jobs.unit(column)
        processing = reader.read(
            jobs.cells(column),
            lambda job: (jobs.rows[job], column),
            jobs.header.heading(column),
            unit,
        )
        for job in np.flatnonzero(np.isnan(processing))[:1].tolist():
            raise jobs.error(job, column, "the job has no processing time")
        if not self._due:
            return processing, None, {}
        dates = DueDates(jobs, self._due, options, self._log)
        due = dates.read(reader, float(processing.sum()))
        heading = shown(jobs.header.heading(self._due[0]))
        if dates.are_dates:
            self._units.pop(heading, None)
        if (
            options.time_unit is None
            and unit not in (None, options.unit)
            and self._units.get(heading, unit) is None
        ):
            raise jobs.table.error(
                jobs.header.row,
                self._due[0],
                f"the processing times are in {unit}, and {heading} names no unit; "
                f"say what it is in with {options.hint('time_unit')}",
                "time_unit",
            )
        return processing, due, dates.overdue

    def _read_weights(self) -> Times | None:
        jobs, column = self._jobs, self._weight
        if column is None:
            return None
        weights = self._reader.amounts(jobs.cells(column), lambda job: (jobs.rows[job], column))
        return np.nan_to_num(weights, nan=1.0)

    def _offer_columns(self, unused: Iterable[str]) -> None:
        options, jobs = self._options, self._jobs
        for role, heading in product(NAMED_ROLES, unused):
            if role not in {*options.columns, *jobs.header.columns} and looks_like(heading, role):
                self._log.offers.append((role, heading))
                self._log.note(
                    jobs.table.name,
                    f"{shown(heading)} does not count in the plan; if it is each job's {role}, "
                    f"give {options.column_hint(role, heading)}",
                )

    def _id_column(self, key: int | None) -> int | None:
        """Return the column of job ids, if there is one.

        If no heading names it, use the first column or else `key`, if its values are unique.
        """
        jobs = self._jobs
        named = jobs.header.columns.get("id", [])
        if named or "id" in self._options.columns:
            return key if key in named else next(iter(named), None)
        for column in (0, key):
            if column is not None and column not in self._numbers:
                texts = jobs.texts(column)
                if all(texts) and len(set(map(folded, texts))) == len(texts):
                    return column
        return None

    def _families(self, column: int, setups: Setups | None) -> list[str]:
        labels = self._jobs.texts(column)
        if "" in labels:
            heading = shown(self._jobs.header.heading(column))
            raise self._jobs.error(labels.index(""), column, f"the job has no {heading}")
        return families_of(labels, setups.targets if isinstance(setups, Matrix) else ())

    def _all_alike(self, names: list[str]) -> Changeovers:
        default, state = self._options.default_setup or 0.0, self._options.initial_state
        between = np.full((len(names), len(names)), float(default))
        np.fill_diagonal(between, 0)
        self._log.fact("Setups", f"{default:g} for every change")
        changes = [state is not None and folded(name) != folded(state) for name in names]
        return Changeovers(between, np.array(changes) * default)

    def _read_changeovers(
        self, setups: Setups, column: int, labels: list[str], names: list[str], by_family: bool
    ) -> Changeovers:
        options, log = self._options, self._log
        log.fact("Setups", f"{setups.table.name} ({setups.table.form})")
        setups.describe(log)
        reader = ChangeoverReader(setups, names, options, log)
        if unknown := reader.unknown_names:
            others = f", nor {listed(unknown[1:])}" if unknown[1:] else ""
            absent = f"does not have {shown(unknown[0])}{suggestion(unknown[0], setups.sources)}"
            if options.default_setup is None:
                raise self._jobs.error(
                    labels.index(unknown[0]),
                    column,
                    f"{setups.table.name} {absent}{others}; add what is missing, or give "
                    f"{options.hint('default_setup')}",
                    "default_setup",
                )
            log.note(setups.table.name, f"{absent}{others}")
        changeovers = reader.read(by_family=by_family)
        if reader.has_plain_numbers:
            self._units[setups.table.name] = setups.unit
        return changeovers

    def _extra_columns(
        self, id_column: int | None, family_column: int | None, families: list[str] | None
    ) -> dict[str, list[str]]:
        """Return the columns that are only carried through to the export.

        The family column is among them, so that the export has it under the planner's heading.
        """
        jobs = self._jobs
        extra: dict[str, list[str]] = {}
        for column in range(jobs.width):
            if column in (id_column, *self._numbers, *jobs.derived.values()):
                continue
            heading, texts = jobs.header.heading(column), jobs.texts(column)
            if column == family_column and families:
                if heading == HEADINGS["family"]:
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
        log, unit, heading = self._log, self._options.unit, self._jobs.header.heading
        columns: dict[str, Sequence[int | None]] = {
            "id": [id_column],
            "processing": [self._processing],
            "due": self._due,
            "family": [family_column],
            "weight": [self._weight],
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
        log.fact("Time unit", unit)
        converted = [f"{what} from {x}" for what, x in self._units.items() if x not in (None, unit)]
        if converted:
            unnamed = [what for what, named in self._units.items() if named is None]
            rest = f"; no unit is named for {' or '.join(unnamed)}, so {unit} are assumed"
            text = f"converted to {unit}: {', '.join(converted)}{rest if unnamed else ''}"
            log.note(self._jobs.table.name, text)
