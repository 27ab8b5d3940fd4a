"""Tables of figures that may be wider than the screen."""

import shutil
import sys
from collections.abc import Sequence

from rich.cells import cell_len
from rich.console import Group, RenderableType
from rich.text import Text

from service.cli.output import cell, table

_GAP = 2


def figure_table(
    headings: Sequence[str], rows: Sequence[Sequence[Text | str]], keys: int
) -> RenderableType:
    """Columns that do not fit go on below, with the first `keys` again, so no figure is cut.

    A heading such as "neh (paper)" is stacked, and its column stays with the one before it.
    """
    stacked = [heading.replace(" (", "\n(") for heading in headings]
    lines = [[value if isinstance(value, Text) else cell(value) for value in row] for row in rows]
    widths = [
        max([*map(cell_len, heading.split("\n")), *(line[at].cell_len for line in lines)]) + _GAP
        for at, heading in enumerate(stacked)
    ]
    screen = shutil.get_terminal_size().columns if sys.stdout.isatty() else sum(widths)
    blocks: list[list[int]] = []
    for at in range(keys, len(stacked)):
        if "\n" in stacked[at] and blocks:
            blocks[-1].append(at)
        else:
            blocks.append([at])

    parts = [[*range(keys), *blocks[0]]]
    for block in blocks[1:]:
        if sum(widths[at] for at in parts[-1] + block) - _GAP > screen:
            parts.append([*range(keys)])
        parts[-1] += block

    drawn: list[RenderableType] = []
    for columns in parts:
        part = table(*(stacked[at] for at in columns), numeric=stacked[keys:])
        for line in lines:
            part.add_row(*(line[at] for at in columns))
        drawn += ["", part]
    return Group(*drawn[1:])
