"""Plans and frontiers as files for people. The packages that write them are imported late."""

import os
from collections.abc import Collection, Mapping
from pathlib import Path

from changeover._export.spreadsheets import Sheet, csv_bytes, json_bytes, xlsx_bytes
from changeover._export.tables import (
    crew_sheets,
    frontier_sheet,
    line_sheets,
    plan_document,
    plan_sheet,
    summary_of,
)
from changeover._formats.files import naming_errors, replacing, shown_name
from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.schedule import Schedule
from changeover._model.terms import label_of
from changeover._solvers.core.result import Frontier

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "svg": "image/svg+xml",
    "png": "image/png",
}


def export(result: Schedule | Frontier, path: str | os.PathLike[str]) -> None:
    """Write a plan or a frontier as a table or a picture.

    Args:
        result: A `Schedule`, such as that of a `Result`, or a `Frontier`.
        path: Where to write it. The ending chooses the format: .csv, .xlsx, .json, .svg or .png.

    Raises:
        InputError: The ending is none of these, or the file cannot be written.
    """
    if not isinstance(result, Schedule | Frontier):
        raise InputError(f"result: {shown(result)} is not a Schedule or a Frontier", field="result")
    path = Path(path)
    save(rendered(result, format_of(path)), path)


def format_of(path: Path, formats: Collection[str] = MEDIA_TYPES) -> str:
    """The format that the file's ending names. Raises InputError unless it is one of `formats`."""
    ending = path.suffix.lower().removeprefix(".")
    if ending not in formats:
        reason = f"the name must end in one of .{', .'.join(formats)}"
        raise InputError(f"{shown_name(path)}: {reason}", field="format")
    return ending


def save(data: bytes, path: Path) -> None:
    with naming_errors(path), replacing(path) as file:
        file.write(data)


def rendered(
    result: Schedule | Frontier,
    file_format: str,
    *,
    title: str | None = None,
    about: Mapping[str, object] | None = None,
    current: Schedule | None = None,
) -> bytes:
    """Return a file's bytes. `about` joins the summary, and a frontier's plot marks `current`."""
    instance = (result.schedules[0] if isinstance(result, Frontier) else result).instance
    title = title or instance.name
    if file_format in ("svg", "png"):
        from changeover._export import frontier_plot, gantt, pictures

        with pictures.plot_style():
            if isinstance(result, Frontier):
                return pictures.saved(frontier_plot.draw(result, title, current), file_format)
            return pictures.saved(gantt.draw(result, title), file_format)
    summary = {**(about or {}), **summary_of(result)}
    if file_format == "json":
        return json_bytes({**summary, **plan_document(result)})
    if isinstance(result, Frontier):
        sheet = frontier_sheet(result)
    else:
        sheet = plan_sheet(result, has_numbers=file_format == "xlsx")
    if file_format == "csv":
        return csv_bytes(sheet)
    facts = [[label_of(key), value] for key, value in summary.items()]
    lists = [] if isinstance(result, Frontier) else line_sheets(result, sheet) + crew_sheets(result)
    return xlsx_bytes([sheet, *lists, Sheet("Summary", ["Figure", "Value"], facts)])
