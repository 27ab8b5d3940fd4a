"""A script that reads a workbook's values with calamine, from stdin to a pickle on stdout.

It is a process of its own because calamine holds a sheet as one rectangle, and aborts if memory
runs out. A stray cell far from the others could otherwise end a whole server. It imports nothing
of Changeover, so that it starts quickly.
"""

import io
import pickle
import resource
import sys
from contextlib import suppress
from typing import Any


def main(most_cells: int, most_memory: int) -> None:
    """Write each sheet's name, whether it is hidden, and its rows; or None for too many cells."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (most_memory, most_memory))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets, count = [], 0
    for about in book.sheets_metadata:
        sheet = book.get_sheet_by_name(about.name) if about.typ == SheetTypeEnum.WorkSheet else None
        rows: dict[int, list[Any]] = {}
        if sheet and sheet.start:
            # It gives the rows from the first, but the columns only from the first that is used.
            margin = [""] * sheet.start[1]
            for number, cells in enumerate(sheet.iter_rows()):
                if cells.count("") < len(cells):
                    while cells[-1] == "":
                        cells.pop()
                    rows[number] = margin + cells
                    if (count := count + len(rows[number])) > most_cells:
                        return pickle.dump(None, sys.stdout.buffer)
        sheets.append((about.name, about.visible != SheetVisibleEnum.Visible, rows))
    return pickle.dump(sheets, sys.stdout.buffer)


if __name__ == "__main__":
    sys.path[:] = sys.argv[3:]
    main(*map(int, sys.argv[1:3]))
