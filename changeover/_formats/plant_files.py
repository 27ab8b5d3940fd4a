"""Reading the files and options of a plant before there are any orders to go with them."""

from datetime import UTC, datetime
from itertools import islice

from changeover._formats.link_words import cleaning_text
from changeover._formats.options import ReadOptions
from changeover._formats.reading import Source, read_book
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, lines_named_in
from changeover._formats.tables.cells.grid import Table
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.numbers import is_amount, is_number
from changeover._formats.tables.cells.times import has_plain_numbers
from changeover._formats.tables.cells.totals import names_a_total
from changeover._formats.tables.cells.units import time_unit
from changeover._formats.tables.changeovers.attributes import checked_attributes
from changeover._formats.tables.changeovers.full_matrix import unknown_state
from changeover._formats.tables.changeovers.matching import match
from changeover._formats.tables.changeovers.pair_list import PairList
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.changeovers.wildcards import is_wildcard
from changeover._formats.tables.layout.sheets import rates_sheet, setup_sheets
from changeover._formats.tables.lines.line_options import LineOptions, refusing
from changeover._formats.tables.lines.link_options import cleaning_by_line
from changeover._formats.tables.lines.rates import Rates
from changeover._formats.tables.products import as_jobs
from changeover._model.calendar import Calendar
from changeover._model.checks import listed
from changeover._model.errors import InputError
from changeover._model.line import DEFAULT_LINE
from changeover._model.shifts import checked_shifts
from changeover._model.time_words import moment_text

_MOST_NAMED = 12
_SAMPLE_CELLS = 1000
_OTHER_LINES = "other lines"


def read_plant(setups: Source | None, rates: Source | None, options: ReadOptions) -> ReadingLog:
    """Say how a plant is read, and raise InputError for what no orders could mend."""
    log, readings = ReadingLog(), list[Setups]()
    if setups is not None:
        book = read_book(setups, options, log)
        readings = setup_sheets(book, options, needed=not options.by_position)
    if readings:
        _describe_setups(readings, options, log)
    table = None if rates is None else _read_rates(read_book(rates, options, log), options, log)
    lines = _lines(table, readings, options, log)
    for line in lines.names:
        if (state := lines.state_of(line)) is not None:
            _check_state(state, readings, options)
        _describe(line, lines, options, log)
    if _has_other_lines(table, lines, options):
        _describe(_OTHER_LINES, lines, options, log)
    _describe_links(lines, options, log)
    return log


def _describe_setups(readings: list[Setups], options: ReadOptions, log: ReadingLog) -> None:
    setups = readings[0]
    log.fact("Setups", f"{setups.table.name} ({setups.table.form})")
    setups.describe(options, log)
    if has_plain_numbers([*islice(setups.time_cells(), _SAMPLE_CELLS)]):
        log.fact("Setups are in", time_unit(setups.unit_texts, options, log) or options.unit)
    if not checked_attributes(readings, options):
        sources, targets = set(setups.sources), [x for x in setups.targets if not is_wildcard(x)]
        if products := [x for x in targets if x in sources] or targets:
            log.fact("Products", listed(products, _MOST_NAMED))


def _read_rates(book: list[Table], options: ReadOptions, log: ReadingLog) -> Rates:
    """One product's fault gets a note, as that product may never be ordered."""
    table = rates_sheet(book)
    labels = _products_in(table)
    rates = Rates(table, as_jobs(labels), options, log)
    faults, tried = [], labels[:_MOST_NAMED]
    for some in (labels, *([label] for label in tried)):
        try:
            rates.speeds(as_jobs(some), rates.lines or [DEFAULT_LINE])
        except InputError as error:
            faults.append(error)
        else:
            log.notes += [f"{fault}" for fault in faults[:1]]
            return rates
    raise faults[0]


def _products_in(table: Table) -> list[str]:
    """The labels of the rows with rates: those under a heading like Product, or else the first."""
    # The header is the first row with several cells, and it may number its lines.
    full = [row for row, cells in enumerate(table.rows) if len(cells) - cells.count("") > 1]
    rows = [row for row in full[1:] if any(map(is_amount, table.rows[row]))]
    above = range(rows[0] if rows else 0)
    texts = [[table.text(row, column) for row in above] for column in range(4)]
    named = [at for at, some in enumerate(texts) if any(looks_like(x, "family") for x in some)]
    others = [at for at, some in enumerate(texts) if not any(looks_like(x, "line") for x in some)]
    columns = ([x for row in rows if (x := table.text(row, at))] for at in (*named, *others))
    if not (labels := next(filter(None, columns), None)):
        raise InputError(f"{table.name}: has no products with rates", field="rates")
    return [label for label in dict.fromkeys(labels) if not names_a_total(label)] or labels


def _lines(
    rates: Rates | None, readings: list[Setups], options: ReadOptions, log: ReadingLog
) -> LineOptions:
    """Unless the rates or an option say which lines there are, the orders may name any."""
    named = list(rates.lines) if rates else []
    if options.lines is None and (rates is None or rates.is_for_any_line):
        for setups in readings:
            if isinstance(setups, PairList):
                setups.seek_lines(options, is_wanted=options.columns.get("line") != "")
            named += setups.lines
        typed = LineOptions.named_in(options)
        in_sheets = (y for x in readings for y in lines_named_in(x.table.sheet or "", typed))
        known = set(map(folded, (*named, *in_sheets)))
        unknown = [line for line in typed if folded(line) not in known]
        if unknown and not options.columns.get("line"):
            log.note("the plant", f"no file of it names {listed(unknown)}, so its orders must")
        named = [*{folded(line): line for line in (*typed, *named)}.values()]
    lines = LineOptions(named, options)
    if lines.names != [DEFAULT_LINE]:
        more = ", and any that the orders name" if _has_other_lines(rates, lines, options) else ""
        log.fact("Lines", listed(lines.names, _MOST_NAMED) + more)
    return lines


def _has_other_lines(rates: Rates | None, lines: LineOptions, options: ReadOptions) -> bool:
    """Whether the orders name the lines, and the plant says something of just some."""
    are_named_by_orders = options.columns.get("line") and rates is None and options.lines is None
    return bool(are_named_by_orders) and lines.names == LineOptions.named_in(options)


def _check_state(state: str, readings: list[Setups], options: ReadOptions) -> None:
    sources = [*dict.fromkeys(label for setups in readings for label in setups.sources)]
    is_open = any(map(is_wildcard, sources)) or any(setups.attributes for setups in readings)
    is_needed = readings and options.default_setup is None and not is_open
    if is_needed and not match([state], sources, "", ReadingLog(), once_each=False):
        raise unknown_state(readings[0].table, state, sources, options)


def _describe_links(lines: LineOptions, options: ReadOptions, log: ReadingLog) -> None:
    if lines.without_crew() and options.crews is None:
        log.note(options.place_of("no_crew"), f"changes nothing without {options.hint('crews')}")
    for line, rule in cleaning_by_line({name: {} for name in lines.names}, lines, options).items():
        if rule:
            label = "Cleaning" if lines.names == [DEFAULT_LINE] else f"Cleaning of {line}"
            log.fact(label, cleaning_text(rule, options.unit))


def _describe(line: str, lines: LineOptions, options: ReadOptions, log: ReadingLog) -> None:
    """Check a line's hours, and say them in words."""
    with refusing(options, "shifts"):
        hours = list(checked_shifts(lines.shifts_of(line), "shifts"))
    # Any start will do for dates. Plain numbers count from each week's own.
    calendar = options.calendar or Calendar(datetime(2000, 1, 1, tzinfo=UTC), options.unit)
    for name in ("closed", "open"):
        for period in lines.periods(name, line, calendar):
            ends = " to ".join(moment_text(calendar, x) for x in (period.start, period.end))
            is_numbers = all(map(is_number, period.text.split("/")))
            hours.append(f"{name} from {period.text.replace('/', ' to ') if is_numbers else ends}")
    if len(hours) > _MOST_NAMED:
        hours[_MOST_NAMED:] = [f"{len(hours) - _MOST_NAMED:,} more"]
    if hours:
        log.fact("Hours" if lines.names == [DEFAULT_LINE] else f"Hours of {line}", "; ".join(hours))
