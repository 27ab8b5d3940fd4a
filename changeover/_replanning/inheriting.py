"""The tables, options and lines that a replan takes over unless they are given again."""

from dataclasses import replace
from typing import Any

from msgspec import structs

from changeover._formats.options import ReadOptions
from changeover._formats.reading import read_book
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.changeovers.attributes import attributes_of
from changeover._formats.tables.changeovers.finding_setups import has_list_with_setup_column
from changeover._formats.tables.layout.sheets import rates_sheet, setup_sheets
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._formats.tables.products import ProductTables
from changeover._formats.tables.remembering import kept_setups, kept_table
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.options import values_of
from changeover._model.provenance import Provenance
from changeover._replanning.clock import Clock
from changeover._replanning.news import News


def inherited_options(earlier: Instance, given: ReadOptions, clock: Clock) -> ReadOptions:
    """The given options over those with which the earlier plan's files were read."""
    known, data = provenance_of(earlier), data_of(earlier)
    values: dict[str, Any] = values_of(known.options, ReadOptions)
    if earlier.calendar or known.orders:
        unit = (
            earlier.calendar.time_unit if earlier.calendar else values.get("time_unit", "minutes")
        )
        if given.time_unit not in (None, unit):
            raise given.refusal("time_unit", f"the plan counts in {unit}, and a replan keeps that")
        if unit != given.unit:
            values["time_unit"] = unit
    for name, value in given.inherited.items():
        values[name] = {**values.get(name, {}), **value} if isinstance(value, dict) else value
    lines = data.line_names if Feature.NAMED_LINES in data.features else []
    if given.lines is not None:
        lines = values["lines"] = _given_lines(lines, given)
    start = clock.calendar.start if clock.calendar else None
    elapsed = clock.elapsed - clock.start
    values["known_jobs"] = (*earlier.ids, *known.closed)
    return replace(given, **values, start=start, elapsed=elapsed, known_lines=tuple(lines))


def inherited_tables(
    earlier: Instance, news: News, options: ReadOptions, log: ReadingLog
) -> Provenance:
    """The earlier provenance with the given tables. Changeovers beside a list are read later."""
    known = provenance_of(earlier)
    if news.rates is not None:
        rates = [kept_table(rates_sheet(read_book(news.rates, options, log)))]
        is_other = [x.rows for x in rates] != [x.rows for x in known.rates]
        if is_other and news.orders is None:
            log.note(
                rates[0].file, "the plan's orders keep their times until their list is given again"
            )
        known = structs.replace(known, rates=rates)
    if news.setups is not None and news.orders is None:
        book, columns = read_book(news.setups, options, log), dict(options.columns)
        if not has_list_with_setup_column(book, options):
            columns.pop("setup", None)
        readings = (
            []
            if options.by_position
            else setup_sheets(book, replace(options, columns=columns), needed=True)
        )
        earlier_tables = ProductTables(known, [], options, ReadingLog())
        is_by_others = [*map(folded, attributes_of(readings))] != [
            *map(folded, earlier_tables.attributes)
        ]
        if is_by_others or not (setups := kept_setups(readings)):
            raise options.refusal("setups", "this table can only be read with the whole order list")
        known = structs.replace(known, setups=setups)
    return known


def _given_lines(lines: list[str], given: ReadOptions) -> list[str]:
    """Some of the earlier lines, or else some of them and new ones."""
    try:
        return LineOptions(lines, given).names
    except InputError:
        names = LineOptions([], given).names
        if set(names).isdisjoint(lines):
            raise
        return names
