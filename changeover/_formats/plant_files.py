"""Checking the files and options of a plant before there are any orders to go with them."""

from changeover._formats.options import ReadOptions
from changeover._formats.reading import Source, read_book
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.layout.sheets import setup_sheets
from changeover._formats.tables.lines.line_options import refusing
from changeover._model.shifts import checked_shifts


def check_plant(setups: Source | None, rates: Source | None, options: ReadOptions) -> None:
    """Check a plant's files and shifts, and raise InputError for what no orders could mend."""
    log = ReadingLog()
    if setups is not None:
        setup_sheets(read_book(setups, options, log), options, needed=not options.by_position)
    if rates is not None:
        read_book(rates, options, log)
    with refusing(options, "shifts"):
        checked_shifts([text.rpartition("=")[2] for text in options.shifts or ()], "shifts")
