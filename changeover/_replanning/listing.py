"""Reading a list of orders for a replan, in the way that the earlier files were read."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from changeover._formats.options import LINK_ROLES, LIST_ROLES, ReadOptions
from changeover._formats.reading import Source, name_of, read_book, read_jobs_file
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.assembly import Book, instance_of
from changeover._formats.tables.cells.grid import text_of
from changeover._formats.tables.cells.headings import columns_named, looks_like
from changeover._formats.tables.remembering import NothingOpenError, tables_of
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.job_fields import job_fields_of_kind
from changeover._model.provenance import ClosedOrder, Provenance
from changeover._replanning.orders import Orders, orders_of
from changeover._replanning.usual_links import roles_in


@dataclass(frozen=True)
class Listing:
    """A list of orders as it was read. Without an `instance`, none of them is open.

    Attributes:
        has_own_setups: The instance has changeovers that came with it, and no tables for them.
        names_lines: It says by itself where each order can run.
        has_rates: Its times are from quantities and rates, which are given by line.
        has_progress, has_amounts: It says how far each order is, and even how much is made.
        lacks: The headings of inherited columns that it does not have.
        roles: Those of its columns that link its orders, or that could.
    """

    name: str
    instance: Instance | None = None
    orders: Orders = field(default_factory=dict)
    closed: dict[str, ClosedOrder] = field(default_factory=dict)
    has_own_setups: bool = False
    names_lines: bool = False
    has_rates: bool = False
    has_progress: bool = False
    has_amounts: bool = False
    lacks: Sequence[str] = ()
    roles: Collection[str] = LINK_ROLES

    def reopens(self, closed: ClosedOrder) -> bool:
        """Whether a closed order is open again if this list has it. Mostly that takes a status."""
        return closed.said_by == "absence" or (self.has_progress and closed.said_by != "hand")


def read_listing(
    source: Source | Instance,
    setups: Source | None,
    known: Provenance,
    given: ReadOptions,
    options: ReadOptions,
    log: ReadingLog,
) -> Listing:
    """Read a file or take an instance. Of the `options`, only the `given` ones must fit it."""
    if isinstance(source, Instance):
        return _of_instance(source, source.name or "the orders", options, log)
    name, content = name_of(source), read_jobs_file(source, options, log, tables_only=bool(setups))
    if isinstance(content, Instance):
        return _of_instance(content, name, options, log)
    setups_book = None if setups is None else read_book(setups, options, log)
    columns = options.columns
    options = _fitted(options, given, content, setups_book or tables_of(known.setups or ()))
    lacks = [columns[role] for role in columns if role not in options.columns]
    rates = tables_of(known.rates) if _has_quantities(content, options) else []
    # These are for the lines, which the replan sets up itself.
    options = replace(
        options, has_rates=bool(rates), initial_state=None, shifts=None, closed=None, open=None
    )
    own_log = ReadingLog()
    try:
        instance = instance_of(content, setups_book, rates, options, own_log, known)
    except NothingOpenError as finished:
        return Listing(name, closed=finished.closed, has_progress=True)
    log.notes += own_log.notes
    log.offers += own_log.offers
    log.facts += [x for x in own_log.facts if not x[0].startswith(("Setups", "Initial state"))]
    has_lost_tables = provenance_of(instance).setups is None and bool(
        setups or known.setups is not None
    )
    names_lines = bool(
        options.columns.get("line")
        or provenance_of(instance).has_times_by_line
        or Feature.SEVERAL_LINES not in data_of(instance).features
    )
    listing = _of_instance(instance, name, options, log)
    return replace(
        listing,
        roles=roles_in(listing.orders, options.columns),
        has_own_setups=has_lost_tables,
        names_lines=names_lines,
        has_rates=bool(rates),
        lacks=lacks,
    )


def _of_instance(instance: Instance, name: str, options: ReadOptions, log: ReadingLog) -> Listing:
    known, features = provenance_of(instance), data_of(instance).features
    if features & {Feature.CLOSED_HOURS, Feature.EXTRA_SHIFTS}:
        log.note(name, "its own shifts and closed periods do not count; the plan keeps its own")
    if features & {Feature.CREWS, Feature.CLEANING}:
        hints = f"{options.hint('crews')} and {options.hint('cleaning')}"
        log.note(name, f"its own crews and cleaning do not count; {hints} change those of the plan")
    orders = orders_of(instance, _moments(instance, name, options))
    has_progress = any(order.known.status for order in orders.values())
    return Listing(
        name,
        instance,
        {job: replace(order, initial={}) for job, order in orders.items()},
        known.closed,
        has_own_setups=known.setups is None,
        names_lines=Feature.NAMED_LINES in features,
        has_progress=has_progress,
        has_amounts=has_progress and bool(known.options.get("columns", {}).get("done")),
    )


def _moments(instance: Instance, name: str, options: ReadOptions) -> dict[str, Times]:
    """The instance's points in time, on the new plan's clock."""
    own, calendar, offset = instance.calendar, options.calendar, -options.elapsed
    if own is not None and calendar is not None:
        if own.time_unit != calendar.time_unit:
            reason = (
                f"its times are in {own.time_unit}, and those of the plan in {calendar.time_unit}"
            )
            raise InputError(f"{name}: {reason}")
        start: datetime = own.start if calendar.start.tzinfo else own.start.replace(tzinfo=None)
        offset = calendar.time_of(start)
    values = data_of(instance).job_values
    return {x: values[x] + offset for x in job_fields_of_kind("moment")}


def _fitted(options: ReadOptions, given: ReadOptions, book: Book, setups: Book) -> ReadOptions:
    """Leave out an inherited sheet or column that this file lacks."""
    headings, setup_headings = _top_texts(book), _top_texts(setups)

    def is_there(role: str, heading: str) -> bool:
        texts = (
            headings + setup_headings if role in (*LIST_ROLES, "line", "attribute") else headings
        )
        return role in given.columns or not heading or bool(columns_named(heading, texts))

    columns = {
        role: heading for role, heading in options.columns.items() if is_there(role, heading)
    }
    has_sheet = folded(options.sheet or "") in {folded(table.sheet or "") for table in book}
    return replace(options, columns=columns, sheet=options.sheet if has_sheet else given.sheet)


def _has_quantities(book: Book, options: ReadOptions) -> bool:
    """Whether rates can give the times. If not, the list must have times of its own."""
    is_named = options.columns.get("quantity")
    has_heading = is_named or any(looks_like(text, "quantity") for text in _top_texts(book))
    return bool(has_heading) and not options.columns.get("processing")


def _top_texts(book: Book) -> list[str]:
    cells = (cell for table in book for row in table.top_rows for cell in table.rows[row])
    return [*dict.fromkeys(" ".join(text_of(cell).split()) for cell in cells)]
