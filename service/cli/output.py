"""Writing to the terminal. Text goes through `cell` or `tell`, and so never acts as markup."""

import json
import sys
from collections.abc import Iterable
from datetime import datetime

from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from service.runtime.text import printable, printable_lines
from service.views.wording import NOTHING

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

# Into a pipe or a file, lines are not folded to fit a screen.
_UNFOLDED_WIDTH = 10_000
_STATUS_STYLES = {"running": "cyan", "succeeded": "green", "failed": "red", "cancelled": "yellow"}


def display(*parts: RenderableType) -> None:
    console = Console(
        markup=False, emoji=False, width=None if sys.stdout.isatty() else _UNFOLDED_WIDTH
    )
    with console.capture() as captured:
        for part in parts:
            console.print(part, highlight=False)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2 if sys.stdout.isatty() else None))


def tell(message: str) -> None:
    """Progress, warnings and errors, which stay out of the way of the output."""
    print(printable_lines(message), file=sys.stderr, flush=True)


def cell(value: object, style: str = "") -> Text:
    return Text(NOTHING if value is None else printable(str(value)), style)


def paragraph(text: str | None, style: str = "") -> Text:
    return Text(printable_lines(text or ""), style)


def status_cell(status: str) -> Text:
    return cell(status, _STATUS_STYLES.get(status, ""))


def table(*headings: str, numeric: Iterable[str] = (), folding: Iterable[str] = ()) -> Table:
    """On a narrow screen only the `folding` columns give way, so that no figure is cut."""
    result = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in headings:
        result.add_column(
            heading,
            justify="right" if heading in numeric else "left",
            no_wrap=heading not in folding,
            overflow="fold",
        )
    return result


def facts(rows: Iterable[tuple[str, Text | str | None]]) -> Table:
    """Labels beside values. A row without a value is left out."""
    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="dim", no_wrap=True)
    grid.add_column(overflow="fold")
    for label, value in rows:
        if value is not None:
            grid.add_row(label, value if isinstance(value, Text) else cell(value))
    return grid


def local_time(timestamp: str, pattern: str = "%Y-%m-%d %H:%M:%S %Z") -> str:
    return datetime.fromisoformat(timestamp).astimezone().strftime(pattern)
