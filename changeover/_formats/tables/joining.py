"""Joins each job to its times, changeovers and lines, once the tables have been found."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from msgspec import structs

from changeover._formats.options import PROGRESS_ROLES, ROLE_OF_KEY, ReadOptions
from changeover._formats.plan_columns import HEADINGS, columns_of_export
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.grid import Table, column_letters
from changeover._formats.tables.changeovers.attributes import families_by
from changeover._formats.tables.changeovers.line_setups import LineSetups
from changeover._formats.tables.changeovers.linking import Link, links_by_line
from changeover._formats.tables.changeovers.matching import families_of
from changeover._formats.tables.changeovers.matrix import Matrix
from changeover._formats.tables.changeovers.own_setups import SetupGroups
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import job_ids
from changeover._formats.tables.jobs.predecessors import Predecessors
from changeover._formats.tables.jobs.statuses import RowProgress
from changeover._formats.tables.jobs.tools import read_tools
from changeover._formats.tables.jobs.unused import note_family_of_tools, note_unused
from changeover._formats.tables.lines.job_numbers import JobNumbers
from changeover._formats.tables.lines.named_lines import Lines
from changeover._formats.tables.lines.rates import Rates
from changeover._formats.tables.plans import exported
from changeover._formats.tables.remembering import closed_orders
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, first, listed, shown
from changeover._model.errors import InputError, JobError
from changeover._model.instance import Instance, instance_with, with_provenance
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.line import Line
from changeover._model.provenance import OpenOrder, Provenance
from changeover._model.rounding import tidy
from changeover._model.time_words import rough_length


class Joiner:
    """Once it has made the instance, `setup_tables` are those that it took changeovers from."""

    def __init__(
        self,
        lines: Lines,
        own_setup: int | None,
        progress: dict[int, RowProgress],
        options: ReadOptions,
        log: ReadingLog,
    ) -> None:
        self._progress = progress
        self.setup_tables: set[Table] = set()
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
        attributes = link.attributes if link else {}
        key = link.column if link else jobs.only_column("family", self._options)
        key = None if attributes else key
        id_column = self._id_column(key)
        if id_column is None and needs_ids:
            hint = self._options.column_hint("id")
            reason = f"a replan tells orders apart by their ids; name that column with {hint}"
            raise InputError(f"{jobs.table.name}: {reason}", field="columns")
        if id_column is None:
            ids = [f"Row {jobs.table.numbers[row]}" for row in jobs.rows]
        else:
            ids = job_ids(jobs, id_column, self._options)
        predecessors = self._predecessors(id_column, ids)
        family_column = None if key == id_column and not jobs.steps else key
        families = None if family_column is None else self._families(family_column, link, ids)
        families = families_by(jobs, attributes, self._log) if attributes else families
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
        extra = self._extra_columns(
            id_column, family_column, [*attributes.values()], families, groups.of_job != labels
        )
        roles = {*self._options.columns, *jobs.header.columns, *numbers.columns}
        used = [
            id_column,
            family_column,
            self._line_column,
            *numbers.all_columns,
            *self._columns_of(*PROGRESS_ROLES, "after", "step", "tool"),
            *attributes.values(),
        ]
        if family_column is not None and line_names[1:]:
            note_family_of_tools(jobs, family_column, self._options, self._log)
        note_unused(jobs, roles, used, self._options, self._log)
        self._describe(
            id_column, [family_column, *attributes.values()], len(groups.names), list(extra)
        )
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
            after=predecessors.planned,
            tools=read_tools(jobs, family_column, bool(link), self._options, self._log),
        )
        quantities = numbers.quantities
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
            quantity_heading=quantities.heading if quantities else None,
            quantity_unit=quantities.only_unit if quantities else None,
            has_times_by_line=bool(jobs.header.lines),
            summary=self._summary(processing),
            states=self._lines.options.states,
            orders=dict(zip(ids, self._open_orders(labels, predecessors), strict=True)),
            closed=closed_orders(jobs, self._progress, id_column, key),
        )
        return with_provenance(instance, provenance)

    @contextmanager
    def placing_errors(self) -> Iterator[None]:
        """Name the row of a job that the instance refuses in the block."""
        try:
            yield
        except JobError as error:
            column = self._columns_of("pause", "processing")[0]
            raise self._jobs.error(error.job, column, error.reason, error.field) from None

    def _columns_of(self, *roles: str) -> list[int]:
        return [at for role in roles for at in self._jobs.header.columns.get(role, [])]

    def _predecessors(self, id_column: int | None, ids: list[str]) -> Predecessors:
        jobs = self._jobs
        if id_column is None and (named := self._columns_of("after")):
            hint = self._options.column_hint("id")
            raise jobs.heading_error(named[0], f"names jobs by their ids; name those with {hint}")
        listed_ids = dict(zip(jobs.rows, ids, strict=True))
        if id_column is not None:
            rows = sorted({*self._progress, *self._lines.listed_rows})
            listed_ids = {row: name for row in rows if (name := jobs.id_at(row, id_column))}
        predecessors = Predecessors(jobs, listed_ids, self._options, self._log)
        predecessors.note_unplanned(self._progress)
        self._progress = predecessors.possible_progress(self._progress)
        return predecessors

    def _open_orders(self, products: list[str], predecessors: Predecessors) -> Iterator[OpenOrder]:
        quantities, own = self._numbers.quantities, self._numbers.own_setups()
        for job, row in enumerate(self._jobs.rows):
            order = OpenOrder(products[job], own_setup=0.0 if own is None else float(own[job]))
            if others := predecessors.unplanned[job]:
                order = structs.replace(order, unplanned_predecessors=tuple(others))
            if quantities is not None:
                quantity, unit = float(quantities.numbers[job]), str(quantities.units[job])
                order = structs.replace(order, quantity=quantity, unit=unit)
            if progress := self._progress.get(row):
                quantity_known = progress.quantity or order.quantity
                share, status = progress.share_left, progress.status
                order = structs.replace(
                    order, quantity=quantity_known, share_left=share, status=status
                )
            yield order

    def _processing(self, rates: Rates | None) -> Times:
        """Return the times by line and job, with infinity where the line cannot run the job."""
        names = self._lines.options.names
        times = self._numbers.processing(rates, names)
        times = np.where(self._lines.may_run & ~np.isnan(times), times, np.inf)
        if (job := first(times.min(axis=0) == np.inf)) is not None:
            allowed = [x for x, may in zip(names, self._lines.may_run[:, job], strict=True) if may]
            what, field = ("time", None) if self._jobs.header.lines else ("rate", "rates")
            reason = f"no line can run this job, as it has no {what} on {listed(allowed)}"
            raise self._jobs.error(job, self._numbers.all_columns[0], reason, field)
        if self._progress:
            times = tidy(times * [self._progress[row].share_left for row in self._jobs.rows])
        return times

    def _links(self, readings: list[Setups]) -> list[Link | None]:
        """Choose each line's table of changeovers, and the column of the jobs with its labels."""
        names, options = self._lines.options.names, self._options
        taken = self._numbers.all_columns + self._columns_of("line", "after", *PROGRESS_ROLES)
        links = links_by_line(self._jobs, names, readings, taken, options, self._log)
        self.setup_tables = {y.setups.table for x in links if x for y in (x, *x.allowed)}
        if options.combine and not any(link and link.attributes for link in links):
            reason = "counts only for a list of changeovers that has a column of attributes"
            self._log.note(options.place_of("combine"), reason)
        return links

    def _id_column(self, key: int | None) -> int | None:
        """Return the column of job ids, if there is one.

        If no heading names it, use the first column or else `key`, if its values are unique.
        """
        jobs = self._jobs
        named = jobs.header.columns.get("id", [])
        if named or "id" in self._options.columns:
            return key if key in named else next(iter(named), None)
        taken = self._numbers.all_columns + self._columns_of("line", "after")
        for column in (0, key):
            if column is not None and column not in taken:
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
        attributes: list[int],
        families: list[str] | None,
        are_families_split: bool,
    ) -> dict[str, list[str]]:
        """Return the columns that are carried through to the export.

        The family column is among them, so that the export has it under the planner's heading.
        """
        jobs, numbers = self._jobs, self._numbers
        replaced = ("processing", *(ROLE_OF_KEY.get(name, name) for name in JOB_FIELDS))
        # The ids of steps are our own, so their orders' ids come back too.
        ours = [] if jobs.steps else [id_column]
        ours += [at for role in replaced for at in numbers.columns.get(role, [])]
        ours += [
            at for at in self._columns_of("after", "tool") if at not in (family_column, *attributes)
        ]
        ours += [*jobs.derived.values(), columns_of_export(jobs.header.headings)[0].get("line")]
        # An export's times are what is left, so reading its progress again would count it twice.
        ours += self._columns_of(*PROGRESS_ROLES)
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
        self, id_column: int | None, families: list[int | None], labels: int, extra: list[str]
    ) -> None:
        log, heading = self._log, self._jobs.header.heading
        columns: dict[str, Sequence[int | None]] = {
            "id": [id_column],
            **{role: self._numbers.columns.get(role, []) for role in ("processing", "due")},
            "family": families,
            **self._numbers.columns,
            **{role: self._columns_of(role) for role in ("line", "after", "step", "tool")},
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
        log.fact("Setups apply", "by job" if families == [None] else f"by family ({labels:,})")

    def _summary(self, processing: Times) -> str:
        (lines, jobs), steps = processing.shape, self._jobs.steps
        orders = len({steps[row].order for row in self._jobs.rows}) if steps else jobs
        in_steps = f" in {jobs:,} steps" if orders < jobs else ""
        seconds = float(processing.min(axis=0).sum()) * SECONDS_PER_UNIT[self._options.unit]
        return (
            f"{orders:,} order{'' if orders == 1 else 's'}{in_steps}, {rough_length(seconds)} of "
            f"work on {lines} line{'' if lines == 1 else 's'}; times are {self._numbers.formula}"
        )

    def _describe_units(self, units: dict[str, str | None]) -> None:
        unit = self._options.unit
        self._log.fact("Time unit", unit)
        converted = [f"{what} from {x}" for what, x in units.items() if x not in (None, unit)]
        if converted:
            unnamed = [what for what, named in units.items() if named is None]
            rest = f"; no unit is named for {' or '.join(unnamed)}, so {unit} are assumed"
            text = f"converted to {unit}: {', '.join(converted)}{rest if unnamed else ''}"
            self._log.note(self._jobs.table.name, text)
