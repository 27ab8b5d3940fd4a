"""Writing to the terminal. Text goes through `display` or `tell`, and so never acts as markup."""

import json
import sys
from collections.abc import Callable
from typing import Any

from rich.console import Console

from service.cli.drawing import draw_facts, draw_table, text_of
from service.runtime.text import printable_lines
from service.views.tables import Cell, Fact, Table

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

# Into a pipe or a file, lines are not folded to fit a screen.
_UNFOLDED_WIDTH = 10_000


def display(*parts: Cell | Table | list[Fact]) -> None:
    """Print each part on lines of its own."""
    console = Console(
        markup=False,
        emoji=False,
        highlight=False,
        width=None if sys.stdout.isatty() else _UNFOLDED_WIDTH,
    )
    with console.capture() as captured:
        for part in parts:
            if isinstance(part, Table):
                console.print(draw_table(part))
            else:
                console.print(draw_facts(part) if isinstance(part, list) else text_of(part))
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2 if sys.stdout.isatty() else None))


def print_record(record: object, as_json: bool, *parts: Cell | Table | list[Fact]) -> None:
    """Print the record as JSON, or else `parts`."""
    if as_json:
        print_json(record)
    else:
        display(*parts)


def print_list(
    records: list[Any], as_json: bool, table: Callable[[list[Any]], Table], if_empty: str
) -> None:
    if records or as_json:
        print_record(records, as_json, table(records))
    else:
        tell(if_empty)


def tell(message: str) -> None:
    """Print progress, a warning or an error on stderr, out of the way of the output."""
    print(printable_lines(message), file=sys.stderr, flush=True)
